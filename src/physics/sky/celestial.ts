import { atan2Deg, cosDeg, RAD_PER_DEG, sinDeg, wrap360 } from '../angles.ts';
import { requireFinite, requireRange } from '../errors.ts';
import { centuriesSinceJ2000 } from '../time/scales.ts';
import {
  add,
  type Matrix3,
  multiply,
  rotationX,
  subtract,
  transform,
  transpose,
  unit,
  type Vec3,
} from '../vector.ts';
import {
  icrsToMeanOfDate,
  meanObliquityDeg,
  meanOfDateToTeme,
  temeToEarthFixed,
} from './precession.ts';
import { type Direction, directionOf, localUnitVector, type SiteFrame } from './site.ts';
import { sunOnEcliptic } from './sun.ts';

/** A position on ICRS axes. */
export interface Equatorial {
  raDeg: number;
  decDeg: number;
}

const ABERRATION_RAD = (20.49552 / 3600) * RAD_PER_DEG;
const EARTH_ORBIT_ECCENTRICITY = 0.016709;

export function equatorialUnitVector({ raDeg, decDeg }: Equatorial): Vec3 {
  requireFinite('raDeg', raDeg);
  requireRange('decDeg', decDeg, -90, 90);
  return [cosDeg(decDeg) * cosDeg(raDeg), cosDeg(decDeg) * sinDeg(raDeg), sinDeg(decDeg)];
}

export function equatorialOf([x, y, z]: Vec3): Equatorial {
  return { raDeg: wrap360(atan2Deg(y, x)), decDeg: atan2Deg(z, Math.hypot(x, y)) };
}

/** The Earth's velocity over that of light, on the mean axes of date. */
function annualAberration(unixS: number): Vec3 {
  const centuries = centuriesSinceJ2000(unixS);
  const sunDeg = sunOnEcliptic(unixS).longitudeDeg;
  const perihelionDeg = 102.937 + 1.7195 * centuries;
  return transform(rotationX(-meanObliquityDeg(centuries)), [
    ABERRATION_RAD * (sinDeg(sunDeg) - EARTH_ORBIT_ECCENTRICITY * sinDeg(perihelionDeg)),
    ABERRATION_RAD * (EARTH_ORBIT_ECCENTRICITY * cosDeg(perihelionDeg) - cosDeg(sunDeg)),
    0,
  ]);
}

function temeToLocal(frame: SiteFrame, unixS: number): Matrix3 {
  return multiply(frame.toLocal, temeToEarthFixed(unixS));
}

/** Where a distant source appears, as a TEME unit vector. It drifts by under 0.04″ an hour. */
export function apparentTeme(source: Equatorial, unixS: number): Vec3 {
  const ofDate = transform(icrsToMeanOfDate(unixS), equatorialUnitVector(source));
  return transform(meanOfDateToTeme(unixS), unit(add(ofDate, annualAberration(unixS))));
}

/** Where to point at a distant source: precession, nutation and aberration, but no refraction. */
export function sourceDirection(frame: SiteFrame, source: Equatorial, unixS: number): Direction {
  return directionOf(transform(temeToLocal(frame, unixS), apparentTeme(source, unixS)));
}

/** The inverse of `sourceDirection`: it places a satellite among the stars of an image. */
export function sourceAt(frame: SiteFrame, direction: Direction, unixS: number): Equatorial {
  const toLocal = multiply(temeToLocal(frame, unixS), meanOfDateToTeme(unixS));
  const apparent = transform(transpose(toLocal), localUnitVector(direction));
  const ofDate = subtract(apparent, annualAberration(unixS));
  return equatorialOf(transform(transpose(icrsToMeanOfDate(unixS)), ofDate));
}
