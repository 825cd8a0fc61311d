import type { StudyEntry } from '../study.ts';

/** Azimuth and elevation, and perhaps a distance. With a time it would be a pointing table. */
const MASK_HEADER =
  /^[ "]*az[^,;\t|\n]*[,;\t|][ "]*el[^,;\t|\n]*([,;\t|][ "]*dist[^,;\t|\n]*)?[,;\t| ]*$/im;

const entry: StudyEntry = {
  id: 'horizon',
  name: 'Horizon from terrain',
  question: 'How much of my sky do the hills hide?',
  family: 'Radio engineering',
  order: 62,
  manualPage: 'terrain',
  importers: [
    {
      recognises: (_, start) => MASK_HEADER.test(start),
      read: async (file) => (await import('./import.ts')).importHorizon(file),
    },
  ],
};

export default entry;
