import { neededColumnCount } from '../../formats/visits/columns.ts';
import type { Importer, StudyEntry } from '../study.ts';

const DATABASE_NAME = /\.(db3?|sqlite3?)(\.gz)?$/i;
const MAX_TITLE_LINES = 50;

function hasVisitsHeader(start: string): boolean {
  return start
    .toLowerCase()
    .split('\n', MAX_TITLE_LINES)
    .map((line) => line.split(/[,;\t|]/).map((name) => name.replaceAll('"', '').trim()))
    .some(
      (names) =>
        neededColumnCount(names) === 3 ||
        names.includes('observationstartmjd') ||
        names.includes('fieldra'),
    );
}

const visitsImporter: Importer = {
  recognises: (name, start) => DATABASE_NAME.test(name) || hasVisitsHeader(start),
  read(file) {
    const visits = { kind: 'file', file: file.name };
    const scenario = {
      study: 'streaks',
      site: { preset: 'rubin' },
      camera: { preset: 'rubin' },
      constellation: { preset: 'starlink-gen2-2022' },
      visits,
    };
    return Promise.resolve({
      scenarios: [scenario],
      files: [file],
      notes: ['A visits file names no observatory, camera or satellites: check those in the form.'],
      addTo: (open) => ('visits' in open ? { ...open, title: '', visits } : null),
    });
  },
};

const entry: StudyEntry = {
  id: 'streaks',
  name: 'Streaks in a survey',
  question: "Which of my survey's visits get a streak?",
  family: 'Optical astronomy',
  order: 40,
  manualPage: 'streaks',
  importers: [visitsImporter],
};

export default entry;
