import { cosDeg, DEG_PER_RAD } from '../angles.ts';
import { EARTH_RADIUS_KM } from '../constants.ts';
import { requirePositive, requireRange } from '../errors.ts';

/**
 * The elevation of the Sun below which no satellite up to `altitudeKm` is sunlit at or above
 * `minElevationDeg`, on a spherical Earth. Null if the Sun never gets so low.
 */
export function sunLimitDeg(altitudeKm: number, minElevationDeg: number): number | null {
  requirePositive('altitudeKm', altitudeKm);
  requireRange('minElevationDeg', minElevationDeg, 0, 90);
  const ratio = EARTH_RADIUS_KM / (EARTH_RADIUS_KM + altitudeKm);
  const arcsRad = Math.acos(ratio) + Math.acos(ratio * cosDeg(minElevationDeg));
  const limitDeg = minElevationDeg - arcsRad * DEG_PER_RAD;
  return limitDeg < -90 ? null : limitDeg;
}
