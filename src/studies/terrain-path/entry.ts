import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'terrain-path',
  name: 'Path over terrain',
  question: 'How much of a ground transmitter reaches my telescope?',
  family: 'Radio engineering',
  order: 61,
  manualPage: 'terrain',
  importers: [
    {
      recognises: (_, start) =>
        /^"?(d ?\(km\)|dist\w* ?\(?km\)?)"?\s*[,;\t]\s*"?(h|terrain)/im.test(start),
      read: async (file) => (await import('./import.ts')).importProfile(file),
    },
  ],
};

export default entry;
