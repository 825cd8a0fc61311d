import type { StudyEntry } from '../study.ts';

const RASTER_FILE = /\.hgt(\.gz)?$|\.tiff?$|^terrarium.*\.png$/i;
/** Named for a tile, for SRTM, or for a sheet of the world map of 1:1,000,000, as M32.zip is. */
const RASTER_ZIP = /(^[NS]\d\d[EW]\d{3}.*|\.hgt|srtm.*|^S?[A-U]\d\d)\.zip$/i;
const CLIMATE_FILE = /^(DN|N0)50\b.*\.txt$|P[._-]?452.*\.zip$/i;

const entry: StudyEntry = {
  id: 'zone',
  name: 'Coordination zone',
  question: 'Where would a ground transmitter break the limit at my telescope?',
  family: 'Radio engineering',
  order: 60,
  manualPage: 'terrain',
  importers: [
    {
      recognises: (name) => RASTER_FILE.test(name) || RASTER_ZIP.test(name),
      read: async (file) => (await import('./import.ts')).importRaster(file),
    },
    {
      recognises: (name) => CLIMATE_FILE.test(name),
      read: async (file) => (await import('./import.ts')).importClimate(file),
    },
  ],
};

export default entry;
