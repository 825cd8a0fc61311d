// The radio climate of ITU-R P.452: refractivity, and how often the air ducts.
import { cosDeg, wrap360 } from '../angles.ts';
import { InputError, requireRange } from '../errors.ts';
import type { Place } from './geodesic.ts';

export const MEAN_EARTH_RADIUS_KM = 6371;
/** The effective radius that is exceeded for β0 % of the time. */
export const BETA_RADIUS_KM = 3 * MEAN_EARTH_RADIUS_KM;
/** At this lapse rate, rays bend with the Earth. */
const DUCTING_DELTA_N = 157;

export interface Refractivity {
  /** The lapse through the lowest kilometre, in N-units; positive. */
  deltaN: number;
  /** At sea level, in N-units. */
  n0: number;
}

export const DEFAULT_REFRACTIVITY: Refractivity = { deltaN: 45, n0: 325 };

export type Climate = (place: Place) => Refractivity;

/** ITU's maps run from 90° N to 90° S, and from 0° to 360° E. */
export const CLIMATE_MAP = { rows: 121, columns: 241, spacingDeg: 1.5 };

function climateMapValue(map: ArrayLike<number>, place: Place): number {
  const { rows, columns, spacingDeg } = CLIMATE_MAP;
  requireRange('latitudeDeg', place.latitudeDeg, -90, 90);
  const row = (90 - place.latitudeDeg) / spacingDeg;
  const column = wrap360(place.longitudeDeg) / spacingDeg;
  const top = Math.min(Math.floor(row), rows - 2);
  const left = Math.floor(column);
  const inRow = (index: number): number =>
    map[index] + (column - left) * (map[index + 1] - map[index]);
  const north = inRow(top * columns + left);
  return north + (row - top) * (inRow((top + 1) * columns + left) - north);
}

export function climateOfMaps(deltaNMap: ArrayLike<number>, n0Map: ArrayLike<number>): Climate {
  return (place) => ({
    deltaN: climateMapValue(deltaNMap, place),
    n0: climateMapValue(n0Map, place),
  });
}

/** The median effective Earth radius, ae. */
export function effectiveRadiusKm(deltaN: number): number {
  if (!(deltaN >= 0 && deltaN < DUCTING_DELTA_N)) {
    throw new InputError(`deltaN must be from 0 to below ${DUCTING_DELTA_N}; got ${deltaN}.`);
  }
  return (MEAN_EARTH_RADIUS_KM * DUCTING_DELTA_N) / (DUCTING_DELTA_N - deltaN);
}

/** τ: from 0 with no inland run, to 1 with a long one. */
export function inlandness(dlmKm: number): number {
  return 1 - Math.exp(-4.12e-4 * dlmKm ** 2.41);
}

/** ln μ1, from the longest runs of land and of inland on a path. */
export function logLandFactor(dtmKm: number, dlmKm: number): number {
  const tau = inlandness(dlmKm);
  const sum = 10 ** (-dtmKm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau));
  return Math.min(0, 0.2 * Math.log(sum));
}

/** β0: the share of time in which the lowest 100 m have a lapse of over 100 N-units/km. */
export function ductingPercent(latitudeDeg: number, logLand: number): number {
  const latitude = Math.abs(latitudeDeg);
  if (latitude > 70) return 4.17 * Math.exp(1.3 * logLand);
  return Math.exp(Math.LN10 * (1.67 - 0.015 * latitude) + (0.065 + 0.0176 * latitude) * logLand);
}

/** The share of an average year that matches a share of the worst month. */
export function annualPercent(
  worstMonthPercent: number,
  latitudeDeg: number,
  seaFraction: number,
): number {
  requireRange('worstMonthPercent', worstMonthPercent, 0.001, 100);
  requireRange('seaFraction', seaFraction, 0, 1);
  const swing = Math.abs(cosDeg(2 * latitudeDeg)) ** 0.7;
  const factor = Math.sqrt(Math.abs(latitudeDeg) <= 45 ? 1.1 + swing : 1.1 - swing);
  const exponent =
    (Math.log10(worstMonthPercent * factor) - 0.186 * seaFraction - 0.444) /
    (0.816 + 0.078 * seaFraction);
  return Math.max(worstMonthPercent / 12, 10 ** exponent);
}
