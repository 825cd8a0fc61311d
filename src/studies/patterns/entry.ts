import type { StudyEntry } from '../study.ts';

const MAX_TITLE_LINES = 50;

function isPatternHeader(line: string): boolean {
  const names = line.split(/[,;\t|]/).map((cell) => cell.replaceAll('"', '').trim());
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
      recognises: (_, start) => start.split('\n', MAX_TITLE_LINES).some(isPatternHeader),
      read: async (file) => (await import('./import.ts')).importPattern(file),
    },
  ],
};

export default entry;
