import { readHorizon } from '../../formats/horizon.ts';
import { countOf, formatFixed } from '../../formats/number-text.ts';
import { extent } from '../../physics/statistics.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeHorizon(bytes: Uint8Array): FileSummary {
  const { elevationsDeg } = readHorizon(bytes);
  const [low, high] = extent(elevationsDeg).map((elevationDeg) => formatFixed(elevationDeg, 1));
  const headline = `A horizon of ${countOf(elevationsDeg.length, 'point')}, ${low}° to ${high}° high`;
  return { headline, warnings: [], skipped: [] };
}
