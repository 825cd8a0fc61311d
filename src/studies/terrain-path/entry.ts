import type { StudyEntry } from '../study.ts';

const PROFILE_HEADER =
  /^[ "]*(d\b|d_|dist)[^,;\t|\n]*[,;\t|][ "]*(h\b|h_|height|terrain|elev|alt)/im;

const entry: StudyEntry = {
  id: 'terrain-path',
  name: 'Path over terrain',
  question: 'How much of a ground transmitter reaches my telescope?',
  family: 'Radio engineering',
  order: 61,
  manualPage: 'terrain',
  importers: [
    {
      recognises: (_, start) => PROFILE_HEADER.test(start),
      read: async (file) => (await import('./import.ts')).importProfile(file),
    },
  ],
};

export default entry;
