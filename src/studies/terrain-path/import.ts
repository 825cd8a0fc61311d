import { findProfileHeader, readProfileCsv } from '../../formats/terrain/profile-csv.ts';
import { decodeText } from '../../formats/text.ts';
import type { Imported, NamedBytes } from '../study.ts';

export function importProfile(file: NamedBytes): Imported {
  readProfileCsv(file.bytes);
  // This study's own export of a profile has that column, and runs the other way from ITU's.
  const isOwn = findProfileHeader(decodeText(file.bytes))?.names.includes('fresnelradiusm');
  const profile = { file: file.name, startsAt: isOwn ? 'telescope' : 'transmitter' };
  return {
    scenarios: [{ study: 'terrain-path', title: file.name, profile }],
    files: [file],
    notes: [
      `The profile is taken to start at the ${profile.startsAt}.`,
      'It has no place of its own: set the observatory, whose latitude decides how often the air ducts.',
    ],
    addTo: (open) => (open.study === 'terrain-path' ? { ...open, title: '', profile } : null),
  };
}
