import { readProfileCsv } from '../../formats/terrain/profile-csv.ts';
import type { Imported, NamedBytes } from '../study.ts';

export function importProfile(file: NamedBytes): Imported {
  readProfileCsv(file.bytes);
  return {
    scenarios: [{ study: 'terrain-path', title: file.name, profile: { file: file.name } }],
    files: [file],
    notes: [
      'The profile is taken to start at the transmitter.',
      'It has no place of its own: set the observatory, whose latitude decides how often the air ducts.',
    ],
    addTo: (open) =>
      open.study === 'terrain-path' ? { ...open, title: '', profile: { file: file.name } } : null,
  };
}
