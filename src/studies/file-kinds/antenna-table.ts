import { readAntennaTable } from '../../formats/interferometry/antenna-table.ts';
import { countOf } from '../../formats/number-text.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeAntennaTable(bytes: Uint8Array): FileSummary {
  return {
    headline: countOf(readAntennaTable(bytes).names.length, 'antenna'),
    warnings: [],
    skipped: [],
  };
}
