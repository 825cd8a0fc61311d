import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'visibility',
  name: 'Interferometer',
  question: 'What do passing satellites do to my visibilities and my image?',
  family: 'Radio astronomy',
  order: 25,
  manualPage: 'visibility',
  importers: [
    {
      recognises: (_name, start) =>
        /^["']?(telescope|observation|ast_sources|rfi_sources)["']? *:/m.test(start),
      read: async (file) => (await import('./import-config.ts')).importConfig(file),
    },
    {
      recognises: (name) => /\.(rfimodel|skymodel|ole|loc|itrf(\.txt)?|enu(\.txt)?)$/i.test(name),
      read: async (file) => (await import('./import-model.ts')).importModel(file),
    },
  ],
};

export default entry;
