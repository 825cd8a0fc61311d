import { readCatalogueNumbers } from '../../formats/interferometry/model-tables.ts';
import { countOf } from '../../formats/number-text.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeCatalogueNumbers(bytes: Uint8Array): FileSummary {
  return {
    headline: countOf(readCatalogueNumbers(bytes).length, 'catalogue number'),
    warnings: [],
    skipped: [],
  };
}
