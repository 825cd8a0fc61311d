import { readHorizon } from '../../formats/horizon.ts';
import type { Imported, NamedBytes } from '../study.ts';

const NOTES = ["It is now the observatory's horizon mask."];

/** A mask goes on the observatory of the open study, or else of the data-loss study. */
export function importHorizon(file: NamedBytes): Imported {
  readHorizon(file.bytes);
  const horizon = file.name;
  return {
    scenarios: [{ study: 'epfd', site: { horizon } }],
    files: [file],
    notes: NOTES,
    notesOfAdding: NOTES,
    addTo(open) {
      const { site } = open as { site?: object };
      return site && 'horizon' in site ? { ...open, site: { ...site, horizon } } : null;
    },
  };
}
