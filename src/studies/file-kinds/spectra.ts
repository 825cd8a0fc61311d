import { readSpectra } from '../../formats/interferometry/model-tables.ts';
import { countOf } from '../../formats/number-text.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeSpectra(bytes: Uint8Array): FileSummary {
  const { linesById, skipped } = readSpectra(bytes);
  const warnings =
    skipped.length > 0 ? [`${countOf(skipped.length, 'row was', 'rows were')} skipped.`] : [];
  return {
    headline: `Spectra of ${countOf(linesById.size, 'emitter')}`,
    warnings,
    skipped: skipped.slice(0, 100),
  };
}
