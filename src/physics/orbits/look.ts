import { EARTH_RATE_RAD_S } from '../constants.ts';
import { type Equatorial, equatorialOf } from '../sky/celestial.ts';
import { icrsToEarthFixed, temeToEarthFixed } from '../sky/precession.ts';
import { type Direction, directionOf, type SiteFrame } from '../sky/site.ts';
import { add, dot, norm, subtract, transform, transpose } from '../vector.ts';
import type { Orbit, State } from './sgp4.ts';

/** A satellite as seen from a site: geometric, with no light time, aberration or refraction. */
export interface Look extends Direction, Equatorial {
  rangeKm: number;
  /** Positive when receding. */
  rangeRateKmS: number;
}

/** The Earth-fixed state, or null where the satellite is absent. */
export function earthFixedState(orbit: Orbit, unixS: number): State | null {
  const teme = orbit.temeAt(unixS);
  if (!teme) return null;
  const rotation = temeToEarthFixed(unixS);
  const positionKm = transform(rotation, teme.positionKm);
  const [xKm, yKm] = positionKm;
  const velocityKmS = add(transform(rotation, teme.velocityKmS), [
    EARTH_RATE_RAD_S * yKm,
    -EARTH_RATE_RAD_S * xKm,
    0,
  ]);
  return { positionKm, velocityKmS };
}

export function lookAt(frame: SiteFrame, earthFixed: State, unixS: number): Look {
  const offsetKm = subtract(earthFixed.positionKm, frame.earthFixedKm);
  const rangeKm = norm(offsetKm);
  return {
    ...directionOf(transform(frame.toLocal, offsetKm)),
    ...equatorialOf(transform(transpose(icrsToEarthFixed(unixS)), offsetKm)),
    rangeKm,
    rangeRateKmS: dot(offsetKm, earthFixed.velocityKmS) / rangeKm,
  };
}
