import type { Importer, StudyEntry } from '../study.ts';

const importers: Importer[] = [
  {
    recognises: (name, start) =>
      /\.(sh|bat|cmd)$/i.test(name) || /--(vic|inter)_tle_file\b/.test(start),
    read: async (file) => (await import('./kosia.ts')).importCommands(file),
  },
  {
    recognises: (name, start) => /\.(py|simdata)$/i.test(name) || /^<run_mode>/m.test(start),
    read: async (file) => (await import('./kosia.ts')).explainOtherFile(file),
  },
];

const entry: StudyEntry = {
  id: 'link',
  name: 'Interference between systems (I/N)',
  question: 'How often does another constellation raise the noise floor of my links?',
  family: 'Radio engineering',
  order: 70,
  manualPage: 'link',
  importers,
};

export default entry;
