// Astrometric ICRS places, as in star catalogues: light time is applied, but not aberration, light
// bending or refraction.
import { atan2Deg, DEG_PER_RAD, wrap360 } from '../angles.ts';
import { AU_KM, DAY_S } from '../constants.ts';
import { add, angleBetweenDeg, dot, norm, scale, subtract, type Vec3 } from '../vector.ts';
import { magnitudeV, type PhaseLaw } from './brightness.ts';
import { shapeOf } from './conics.ts';
import type { Observer } from './observer.ts';
import {
  addStates,
  LIGHT_AU_PER_DAY,
  type Photometry,
  type State,
  subtractStates,
} from './orbit.ts';
import { covers, type Trajectory } from './trajectory.ts';

/** An object as the light that now arrives left it. */
export interface Sighting {
  /** From the observer to the object. */
  offsetAu: Vec3;
  barycentric: State;
  lightDays: number;
}

export interface Ephemeris {
  raDeg: number;
  decDeg: number;
  /** Times cos δ. */
  raRateDegPerDay: number;
  decRateDegPerDay: number;
  /** From the observer, not from the centre of the Earth. */
  rangeAu: number;
  rangeRateKmS: number;
  heliocentricAu: number;
  phaseDeg: number;
  elongationDeg: number;
  magV: number;
}

function drift({ positionAu, velocityAuPerDay }: State, days: number): State {
  return { positionAu: add(positionAu, scale(velocityAuPerDay, days)), velocityAuPerDay };
}

/** The state `days` before the observer's instant. Over so short a time the Sun goes straight. */
export function barycentricBefore(
  trajectory: Trajectory,
  { mjdTt, sun }: Pick<Observer, 'mjdTt' | 'sun'>,
  days: number,
): State {
  const state = trajectory.stateAt(mjdTt - days);
  return trajectory.origin === 'sun' ? addStates(state, drift(sun, -days)) : state;
}

/** One step of Newton's method on |r(t − τ) − R| = cτ. */
function lightTimeChange(state: State, observer: Observer, lightDays: number): number {
  const offsetAu = subtract(state.positionAu, observer.barycentric.positionAu);
  const rangeAu = norm(offsetAu);
  const receding = dot(offsetAu, state.velocityAuPerDay) / rangeAu;
  return (rangeAu - LIGHT_AU_PER_DAY * lightDays) / (LIGHT_AU_PER_DAY + receding);
}

/** Null where the trajectory is not known. Two steps give the light time to 1e-12 d. */
export function sight(trajectory: Trajectory, observer: Observer): Sighting | null {
  if (!covers(trajectory, observer.mjdTt)) return null;
  const roughDays = lightTimeChange(barycentricBefore(trajectory, observer, 0), observer, 0);
  if (!covers(trajectory, observer.mjdTt - roughDays)) return null;
  const rough = barycentricBefore(trajectory, observer, roughDays);
  const moreDays = lightTimeChange(rough, observer, roughDays);
  const barycentric = drift(rough, -moreDays);
  const offsetAu = subtract(barycentric.positionAu, observer.barycentric.positionAu);
  return { offsetAu, barycentric, lightDays: roughDays + moreDays };
}

export function heliocentricOf({ barycentric, lightDays }: Sighting, observer: Observer): State {
  return subtractStates(barycentric, drift(observer.sun, -lightDays));
}

export function trueAnomalyDeg(sighting: Sighting, observer: Observer): number {
  return wrap360(shapeOf(heliocentricOf(sighting, observer)).anomalyDeg);
}

export function ephemerisOf(
  sighting: Sighting,
  observer: Observer,
  body: Photometry,
  law: PhaseLaw,
): Ephemeris {
  const { offsetAu } = sighting;
  const velocity = sighting.barycentric.velocityAuPerDay;
  const observerVelocity = observer.barycentric.velocityAuPerDay;
  const rangeAu = norm(offsetAu);

  // The light time changes too. With that, the rates are the exact derivatives of the places.
  const receding = dot(offsetAu, velocity) / rangeAu;
  const rangeRate =
    (receding - dot(offsetAu, observerVelocity) / rangeAu) / (1 + receding / LIGHT_AU_PER_DAY);
  const motion = subtract(scale(velocity, 1 - rangeRate / LIGHT_AU_PER_DAY), observerVelocity);
  const x = offsetAu[0];
  const y = offsetAu[1];
  const z = offsetAu[2];
  const levelAu = Math.sqrt(x * x + y * y);
  const eastward = (x * motion[1] - y * motion[0]) / levelAu;
  const outward = (x * motion[0] + y * motion[1]) / levelAu;
  const northward = (levelAu * motion[2] - z * outward) / rangeAu;

  const fromSunAu = heliocentricOf(sighting, observer).positionAu;
  const heliocentricAu = norm(fromSunAu);
  const phaseDeg = angleBetweenDeg(fromSunAu, offsetAu);
  return {
    raDeg: wrap360(atan2Deg(y, x)),
    decDeg: atan2Deg(z, levelAu),
    raRateDegPerDay: (eastward / rangeAu) * DEG_PER_RAD,
    decRateDegPerDay: (northward / rangeAu) * DEG_PER_RAD,
    rangeAu,
    rangeRateKmS: (rangeRate * AU_KM) / DAY_S,
    heliocentricAu,
    phaseDeg,
    elongationDeg: 180 - angleBetweenDeg(observer.heliocentric.positionAu, offsetAu),
    magV: magnitudeV(body, heliocentricAu, rangeAu, phaseDeg, law),
  };
}

export function totalRateDegPerDay({ raRateDegPerDay, decRateDegPerDay }: Ephemeris): number {
  return Math.hypot(raRateDegPerDay, decRateDegPerDay);
}

/** The direction of motion, from north through east. */
export function positionAngleDeg({ raRateDegPerDay, decRateDegPerDay }: Ephemeris): number {
  return wrap360(atan2Deg(raRateDegPerDay, decRateDegPerDay));
}
