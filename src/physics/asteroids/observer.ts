import { AU_KM, DAY_S, EARTH_RATE_RAD_S } from '../constants.ts';
import { icrsToMeanOfDate, temeToEarthFixed } from '../sky/precession.ts';
import type { TimeScale } from '../time/scales.ts';
import { cross, scale, transform, transpose, type Vec3 } from '../vector.ts';
import { requirePlanetsAt } from './bodies.ts';
import { instantOfMjd, terrestrialMjd } from './clock.ts';
import { addStates, type State, turnState } from './orbit.ts';
import { heliocentricState, sunState } from './planets.ts';

const SPIN_RAD_PER_DAY: Vec3 = [0, 0, EARTH_RATE_RAD_S * DAY_S];

/** An observatory at one instant, on ICRS axes. All objects seen then can share it. */
export interface Observer {
  unixS: number;
  mjdTt: number;
  heliocentric: State;
  barycentric: State;
  /** The Sun, from the barycentre. */
  sun: State;
}

/** UT1 is taken as UTC, and nutation and polar motion are left out: each is under 0.5 km. */
export function observerAt(earthFixedKm: Vec3, mjd: number, timeScale: TimeScale): Observer {
  requirePlanetsAt(mjd);
  const unixS = instantOfMjd(mjd, timeScale);
  const mjdTt = terrestrialMjd(mjd, timeScale);
  const positionAu = transform(transpose(temeToEarthFixed(unixS)), scale(earthFixedKm, 1 / AU_KM));
  const ofDate = { positionAu, velocityAuPerDay: cross(SPIN_RAD_PER_DAY, positionAu) };
  const geocentric = turnState(transpose(icrsToMeanOfDate(unixS)), ofDate);
  const heliocentric = addStates(heliocentricState('earth', mjdTt), geocentric);
  const sun = sunState(mjdTt);
  return { unixS, mjdTt, heliocentric, barycentric: addStates(heliocentric, sun), sun };
}
