import { hasHeader } from '../../formats/sniff.ts';
import type { StudyEntry } from '../study.ts';

function isPatternHeader(names: string[]): boolean {
  const has = (name: RegExp): boolean => names.some((one) => name.test(one));
  return names.length <= 4 && has(/^(off|theta|angle)/i) && has(/^gain/i);
}

const entry: StudyEntry = {
  id: 'patterns',
  name: 'Antenna patterns',
  question: 'What gain does an antenna have in each direction?',
  family: 'Radio engineering',
  order: 51,
  manualPage: 'antennas',
  importers: [
    {
      recognises: (_, start) => hasHeader(start, isPatternHeader),
      read: async (file) => (await import('./import.ts')).importPattern(file),
    },
  ],
};

export default entry;
