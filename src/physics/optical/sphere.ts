// The frame of the analytic model: a spherical Earth with the site on its surface. The x axis
// passes through the site's meridian on the equator, y points east and z north.
import { atan2Deg, cosDeg, DEG_PER_RAD, sinDeg, wrap360 } from '../angles.ts';
import { InputError, requireFinite, requireRange } from '../errors.ts';
import { type Direction, directionOf, localUnitVector } from '../sky/site.ts';
import { sunEarthFixedKm } from '../sky/sun.ts';
import { type Matrix3, transform, transpose, type Vec3 } from '../vector.ts';

/** The model's own constants, as published with it. */
export const MU_KM3_S2 = 398_600.5;
export const SPIN_RAD_S = 7.292114992e-5;

/** The hour angle is positive to the west: for the Sun, 0° is noon and 180° midnight. */
export interface HourAngleDec {
  hourAngleDeg: number;
  declinationDeg: number;
}

/** The rows are east, north and up. */
export function localAxes(latitudeDeg: number): Matrix3 {
  requireRange('latitudeDeg', latitudeDeg, -90, 90);
  const [sin, cos] = [sinDeg(latitudeDeg), cosDeg(latitudeDeg)];
  return [
    [0, 1, 0],
    [-sin, 0, cos],
    [cos, 0, sin],
  ];
}

export function sightVector(latitudeDeg: number, direction: Direction): Vec3 {
  requireFinite('azimuthDeg', direction.azimuthDeg);
  requireRange('elevationDeg', direction.elevationDeg, 0, 90);
  return transform(transpose(localAxes(latitudeDeg)), localUnitVector(direction));
}

export function bodyVector({ hourAngleDeg, declinationDeg }: HourAngleDec): Vec3 {
  requireFinite('hourAngleDeg', hourAngleDeg);
  requireRange('declinationDeg', declinationDeg, -90, 90);
  const level = cosDeg(declinationDeg);
  return [level * cosDeg(hourAngleDeg), -level * sinDeg(hourAngleDeg), sinDeg(declinationDeg)];
}

export function bodyDirection(latitudeDeg: number, body: HourAngleDec): Direction {
  return directionOf(transform(localAxes(latitudeDeg), bodyVector(body)));
}

/** From 0° to 180°; NaN if a body of this declination never stands at that elevation. */
export function settingHourAngleDeg(
  latitudeDeg: number,
  declinationDeg: number,
  elevationDeg: number,
): number {
  const above = sinDeg(elevationDeg) - sinDeg(latitudeDeg) * sinDeg(declinationDeg);
  const cosine = above / (cosDeg(latitudeDeg) * cosDeg(declinationDeg));
  // Rounding must not refuse the very lowest or highest point.
  return Math.acos(Math.abs(cosine) < 1 + 1e-12 ? clampToUnit(cosine) : NaN) * DEG_PER_RAD;
}

/** The evening Sun at an elevation. */
export function sunAtElevation(
  latitudeDeg: number,
  declinationDeg: number,
  elevationDeg: number,
): HourAngleDec {
  requireRange('elevationDeg', elevationDeg, -90, 90);
  const hourAngleDeg = settingHourAngleDeg(latitudeDeg, declinationDeg, elevationDeg);
  if (!Number.isNaN(hourAngleDeg)) return { hourAngleDeg, declinationDeg };
  const lowestDeg = Math.abs(latitudeDeg + declinationDeg) - 90;
  const highestDeg = 90 - Math.abs(latitudeDeg - declinationDeg);
  throw new InputError(
    `The Sun never stands at ${elevationDeg}° there: at latitude ${latitudeDeg}° and declination ` +
      `${declinationDeg}° it stays between ${lowestDeg.toFixed(1)}° and ${highestDeg.toFixed(1)}°.`,
  );
}

export function sunAtTime(unixS: number, longitudeDeg: number): HourAngleDec {
  const [x, y, z] = sunEarthFixedKm(unixS);
  return {
    hourAngleDeg: wrap360(longitudeDeg - atan2Deg(y, x)),
    declinationDeg: atan2Deg(z, Math.hypot(x, y)),
  };
}

/** Apparent solar time, from 0 to 24. */
export function solarTimeH(sunHourAngleDeg: number): number {
  return wrap360(180 + sunHourAngleDeg) / 15;
}

export function clampToUnit(value: number): number {
  if (value > 1) return 1;
  return value < -1 ? -1 : value;
}
