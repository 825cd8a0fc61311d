import { cosDeg, DEG_PER_RAD } from '../angles.ts';
import { EARTH_RADIUS_KM } from '../constants.ts';
import { requirePositive, requireRange } from '../errors.ts';
import { semiMajorAxisKm } from '../orbits/elements.ts';
import type { Fleet } from '../orbits/fleet.ts';
import { familiesOf } from './families.ts';

/** For the Earth's flattening. */
const SUN_LIMIT_MARGIN_DEG = 1;

/** SGP4 may take a satellite this much further out than its elements say. */
const APOGEE_MARGIN = 1.01;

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

/** The altitude of the highest apogee. */
export function highestAltitudeKm(fleet: Fleet, members: number[]): number {
  let highestKm = EARTH_RADIUS_KM;
  for (const { elements } of familiesOf(fleet, members)) {
    const { meanMotionRevPerDay, eccentricity } = elements;
    highestKm = Math.max(highestKm, semiMajorAxisKm(meanMotionRevPerDay) * (1 + eccentricity));
  }
  return highestKm - EARTH_RADIUS_KM;
}

/** With the Sun lower than this, it is safe to say that none of the satellites shows. */
export function darkSunDeg(fleet: Fleet, members: number[], minElevationDeg: number): number {
  const apogeeKm = APOGEE_MARGIN * (EARTH_RADIUS_KM + highestAltitudeKm(fleet, members));
  const limitDeg = sunLimitDeg(apogeeKm - EARTH_RADIUS_KM, minElevationDeg);
  return (limitDeg ?? -Infinity) - SUN_LIMIT_MARGIN_DEG;
}
