import { looksLikeHorizon, looksLikePointingTable } from '../../formats/sniff.ts';
import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'passes',
  name: 'Passes and crossings',
  question: 'Which satellites cross my beam tonight, and when is it quiet?',
  family: 'At the telescope',
  order: 20,
  manualPage: 'passes',
  importers: [
    {
      recognises: (_, start) =>
        start.startsWith('{') && /"(facility|reservationWindow|antennaPositionTimes)"/.test(start),
      read: async (file) => (await import('./import.ts')).importSopp(file),
    },
    {
      recognises: (_, start) =>
        /downlink_low/i.test(start) || /^.*\bid\b.*[,;\t]"? *frequency.*\bbandwidth/im.test(start),
      read: async (file) => (await import('./import.ts')).importTransmitters(file),
    },
    {
      recognises: (_, start) => looksLikePointingTable(start),
      read: async (file) => (await import('./import.ts')).importPointingTable(file),
    },
    {
      recognises: (_, start) => looksLikeHorizon(start),
      read: async (file) => (await import('./import.ts')).importHorizon(file),
    },
  ],
};

export default entry;
