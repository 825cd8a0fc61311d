import type { StudyEntry } from '../study.ts';

const ELEVATION_FILE =
  /\.hgt(\.gz|\.zip)?$|\.tiff?$|^[NS]\d\d[EW]\d{3}.*\.zip$|^terrarium.*\.png$/i;

const entry: StudyEntry = {
  id: 'zone',
  name: 'Coordination zone',
  question: 'Where would a ground transmitter break the limit at my telescope?',
  family: 'Radio engineering',
  order: 60,
  manualPage: 'terrain',
  importers: [
    {
      recognises: (name) => ELEVATION_FILE.test(name),
      read: async (file) => (await import('./import.ts')).importTile(file),
    },
  ],
};

export default entry;
