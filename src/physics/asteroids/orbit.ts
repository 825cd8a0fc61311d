// Orbits of small bodies: heliocentric, on the ecliptic and equinox of J2000, with times as MJD TT.
import { AU_KM, DAY_S, SPEED_OF_LIGHT_M_S } from '../constants.ts';
import { InputError, requireFinite, requirePositive, requireRange } from '../errors.ts';
import {
  add,
  cross,
  type Matrix3,
  norm,
  rotationX,
  subtract,
  transform,
  type Vec3,
} from '../vector.ts';

/** The square of the Gaussian constant, in au³/d². */
export const SUN_MU = 0.01720209895 ** 2;
export const LIGHT_AU_PER_DAY = ((SPEED_OF_LIGHT_M_S / 1000) * DAY_S) / AU_KM;

export const DEFAULT_H_MAG = 20;
export const DEFAULT_G = 0.15;

/** The years 1800 to 2200. */
const EPOCH_RANGE_MJD = [-21_503, 124_594] as const;

/** Far beyond any real orbit. They keep the arithmetic finite. */
const MAX_ECCENTRICITY = 1e4;
const DISTANCE_RANGE_AU = [1e-6, 1e6] as const;
const MAX_SPEED_AU_PER_DAY = 10;

const OBLIQUITY_DEG = 84_381.448 / 3600;
export const ECLIPTIC_TO_ICRS = rotationX(-OBLIQUITY_DEG);
export const ICRS_TO_ECLIPTIC = rotationX(OBLIQUITY_DEG);

export interface State {
  positionAu: Vec3;
  velocityAuPerDay: Vec3;
}

interface Conic {
  e: number;
  inclinationDeg: number;
  nodeDeg: number;
  argPeriDeg: number;
  epochMjd: number;
}

export interface CometaryElements extends Conic {
  format: 'COM';
  qAu: number;
  perihelionMjd: number;
}

/** A hyperbola has a negative `aAu`, and a mean anomaly that is signed and never wrapped. */
export interface KeplerianElements extends Conic {
  format: 'KEP';
  aAu: number;
  meanAnomalyDeg: number;
}

export interface CartesianElements extends State {
  format: 'CAR';
  epochMjd: number;
}

export type Elements = CometaryElements | KeplerianElements | CartesianElements;
export type OrbitFormat = Elements['format'];

export interface Photometry {
  hMag: number;
  g: number;
  /** The slope of a comet's total magnitude, which then replaces the H–G law. */
  cometK?: number;
}

/** `sed` is the spectral class, if one is known. */
export type SmallBody = Elements & Photometry & { id: string; sed: string | null };

/** The six elements of a format, in the order in which files list them. */
export function elementValues(orbit: Elements): number[] {
  if (orbit.format === 'CAR') return [...orbit.positionAu, ...orbit.velocityAuPerDay];
  const shape = [orbit.e, orbit.inclinationDeg, orbit.nodeDeg, orbit.argPeriDeg];
  return orbit.format === 'COM'
    ? [orbit.qAu, ...shape, orbit.perihelionMjd]
    : [orbit.aAu, ...shape, orbit.meanAnomalyDeg];
}

export function elementsOf(format: OrbitFormat, values: number[], epochMjd: number): Elements {
  if (format === 'CAR') {
    const [x, y, z, vx, vy, vz] = values;
    return { format, positionAu: [x, y, z], velocityAuPerDay: [vx, vy, vz], epochMjd };
  }
  const [size, e, inclinationDeg, nodeDeg, argPeriDeg, phase] = values;
  return format === 'COM'
    ? { format, qAu: size, e, inclinationDeg, nodeDeg, argPeriDeg, perihelionMjd: phase, epochMjd }
    : {
        format,
        aAu: size,
        e,
        inclinationDeg,
        nodeDeg,
        argPeriDeg,
        meanAnomalyDeg: phase,
        epochMjd,
      };
}

export function checkElements(orbit: Elements): void {
  for (const value of elementValues(orbit)) requireFinite('Each element', value);
  requireRange('The epoch (MJD, years 1800 to 2200)', orbit.epochMjd, ...EPOCH_RANGE_MJD);
  if (orbit.format === 'CAR') {
    const { positionAu, velocityAuPerDay } = orbit;
    requireRange('The distance from the Sun in au', norm(positionAu), ...DISTANCE_RANGE_AU);
    requireRange('The speed in au/d', norm(velocityAuPerDay), 0, MAX_SPEED_AU_PER_DAY);
    requirePositive('The angular momentum', norm(cross(positionAu, velocityAuPerDay)));
    return;
  }
  requireRange('The eccentricity', orbit.e, 0, MAX_ECCENTRICITY);
  requireRange('The inclination', orbit.inclinationDeg, 0, 180);
  const qAu = orbit.format === 'COM' ? orbit.qAu : orbit.aAu * (1 - orbit.e);
  if (orbit.format === 'KEP' && qAu <= 0) {
    throw new InputError(
      `a = ${orbit.aAu} does not fit e = ${orbit.e}: a hyperbola needs a < 0, and a parabola the COM form.`,
    );
  }
  requireRange('The perihelion distance in au', qAu, ...DISTANCE_RANGE_AU);
}

export function turnState(matrix: Matrix3, state: State): State {
  return {
    positionAu: transform(matrix, state.positionAu),
    velocityAuPerDay: transform(matrix, state.velocityAuPerDay),
  };
}

export function addStates(a: State, b: State): State {
  return {
    positionAu: add(a.positionAu, b.positionAu),
    velocityAuPerDay: add(a.velocityAuPerDay, b.velocityAuPerDay),
  };
}

export function subtractStates(a: State, b: State): State {
  return {
    positionAu: subtract(a.positionAu, b.positionAu),
    velocityAuPerDay: subtract(a.velocityAuPerDay, b.velocityAuPerDay),
  };
}
