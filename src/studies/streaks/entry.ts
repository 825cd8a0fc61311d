import { hasHeader } from '../../formats/sniff.ts';
import { neededColumnCount } from '../../formats/visits/columns.ts';
import type { Importer, StudyEntry } from '../study.ts';

const DATABASE_NAME = /\.(db3?|sqlite3?)(\.gz)?$/i;

/** One of OpSim's own names is enough: the reader then says which others are missing. */
function isVisitsHeader(names: string[]): boolean {
  return (
    neededColumnCount(names) === 3 ||
    names.includes('observationstartmjd') ||
    names.includes('fieldra')
  );
}

const visitsImporter: Importer = {
  recognises: (name, start) => DATABASE_NAME.test(name) || hasHeader(start, isVisitsHeader),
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
