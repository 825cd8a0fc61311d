import { readOrbits } from '../../formats/asteroids/read-orbits.ts';
import { countOf } from '../../formats/number-text.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeOrbits(bytes: Uint8Array): FileSummary {
  const { count, format, layout, warnings, skipped } = readOrbits(bytes);
  return { headline: `${countOf(count, 'orbit')}, ${format} (${layout})`, warnings, skipped };
}
