import { readGroundSites } from '../../formats/interferometry/model-tables.ts';
import { countOf } from '../../formats/number-text.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeGroundSites(bytes: Uint8Array): FileSummary {
  return { headline: countOf(readGroundSites(bytes).length, 'site'), warnings: [], skipped: [] };
}
