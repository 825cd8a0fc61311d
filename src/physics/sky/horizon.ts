import { wrap360 } from '../angles.ts';
import { countAtOrBelow } from '../statistics.ts';

/** The skyline of a site: linear between its points, and round through north. */
export interface Horizon {
  /** Rising, in [0, 360). */
  azimuthsDeg: number[];
  elevationsDeg: number[];
}

export function horizonElevationDeg(
  { azimuthsDeg, elevationsDeg }: Horizon,
  azimuthDeg: number,
): number {
  const count = azimuthsDeg.length;
  const after = countAtOrBelow(azimuthsDeg, wrap360(azimuthDeg)) % count;
  const before = (after + count - 1) % count;
  const gapDeg = wrap360(azimuthsDeg[after] - azimuthsDeg[before]) || 360;
  const share = wrap360(azimuthDeg - azimuthsDeg[before]) / gapDeg;
  return elevationsDeg[before] + share * (elevationsDeg[after] - elevationsDeg[before]);
}
