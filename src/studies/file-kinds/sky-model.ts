import { readSkyModel } from '../../formats/interferometry/model-tables.ts';
import { countOf } from '../../formats/number-text.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeSkyModel(bytes: Uint8Array): FileSummary {
  return {
    headline: countOf(readSkyModel(bytes, 'point').length, 'source'),
    warnings: [],
    skipped: [],
  };
}
