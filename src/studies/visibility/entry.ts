import { modelKindOf } from '../../formats/interferometry/sniff.ts';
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
      recognises: (name, start) => modelKindOf(name, start) !== null,
      read: async (file) => (await import('./import-model.ts')).importModel(file),
    },
  ],
};

export default entry;
