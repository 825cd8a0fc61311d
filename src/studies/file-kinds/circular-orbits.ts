import { readCircularOrbits } from '../../formats/interferometry/model-tables.ts';
import { countOf } from '../../formats/number-text.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeCircularOrbits(bytes: Uint8Array): FileSummary {
  return {
    headline: countOf(readCircularOrbits(bytes).length, 'circular orbit'),
    warnings: [],
    skipped: [],
  };
}
