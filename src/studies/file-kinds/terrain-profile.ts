import { countOf, formatNumber } from '../../formats/number-text.ts';
import { readProfileCsv } from '../../formats/terrain/profile-csv.ts';
import { extent } from '../../physics/statistics.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeProfile(bytes: Uint8Array): FileSummary {
  const { distanceKm, heightM } = readProfileCsv(bytes);
  const [low, high] = extent(heightM).map((value) => formatNumber(value));
  const length = formatNumber(distanceKm[distanceKm.length - 1]);
  const headline = `${countOf(heightM.length, 'point')} over ${length} km, from ${low} to ${high} m`;
  return { headline, warnings: [], skipped: [] };
}
