import { InputError, requireFinite, requirePositive, requireRange } from '../errors.ts';
import { type Course, courseBetween, Geodesic, type Place } from './geodesic.ts';
import { type Gaps, Survey, type Terrain } from './terrain.ts';
import { COASTAL, INLAND, SEA, zonesOfHeights } from './zones.ts';

const MIN_PROFILE_POINTS = 4;
export const MAX_PROFILE_POINTS = 100_000;
/** The longest path that P.452 covers. */
const MAX_PATH_KM = 10_000;
/** Places closer than this count as one. */
export const MIN_PATH_M = 1;
const MIN_INTERVALS = 4;

/** The ground from P.452's transmitter to its receiver. */
export interface Profile {
  /** From 0, rising. */
  distanceKm: ArrayLike<number>;
  /** Above mean sea level. */
  heightM: ArrayLike<number>;
  /** Trees and buildings, above the ground. Default: none. */
  coverM?: ArrayLike<number>;
  /** 1 coastal land, 2 inland, 3 sea. Default: inland. */
  zone?: ArrayLike<number>;
}

export interface LinkProfile extends Course {
  profile: Profile;
  centre: Place;
  gaps: Gaps;
}

/** Refuses a point that cannot follow one at `previousKm`, which is null for the first. */
export function checkProfilePoint(
  point: { distanceKm: number; heightM: number; coverM: number; zone: number },
  previousKm: number | null,
): void {
  const { distanceKm, heightM, coverM, zone } = point;
  requireRange('The distance in km', distanceKm, 0, MAX_PATH_KM);
  if (previousKm === null && distanceKm !== 0) {
    throw new InputError(`The first distance must be 0; got ${distanceKm}.`);
  }
  if (previousKm !== null && distanceKm <= previousKm) {
    throw new InputError(`Distances must rise, but ${distanceKm} km follows ${previousKm} km.`);
  }
  requireRange('The height in m', heightM, -11_000, 9000);
  requireRange('The ground cover in m', coverM, 0, 1000);
  if (zone !== COASTAL && zone !== INLAND && zone !== SEA) {
    throw new InputError(`The zone must be 1 (A1), 2 (A2) or 3 (B); got ${zone}.`);
  }
}

export function checkPointCount(count: number): void {
  if (count >= MIN_PROFILE_POINTS && count <= MAX_PROFILE_POINTS) return;
  throw new InputError(
    `A profile needs from ${MIN_PROFILE_POINTS} to ${MAX_PROFILE_POINTS} points; this one has ${count}.`,
  );
}

export function checkProfile({ distanceKm, heightM, coverM, zone }: Profile): void {
  checkPointCount(distanceKm.length);
  if ([heightM, coverM, zone].some((values) => values && values.length !== distanceKm.length)) {
    throw new InputError('The columns of the profile differ in length.');
  }
  for (let index = 0; index < distanceKm.length; index++) {
    const point = {
      distanceKm: distanceKm[index],
      heightM: heightM[index],
      coverM: coverM?.[index] ?? 0,
      zone: zone?.[index] ?? INLAND,
    };
    checkProfilePoint(point, index > 0 ? distanceKm[index - 1] : null);
  }
}

function mapProfile(
  { distanceKm, heightM, coverM, zone }: Profile,
  change: (values: ArrayLike<number>) => Float64Array,
): Profile & { distanceKm: Float64Array } {
  return {
    distanceKm: change(distanceKm),
    heightM: change(heightM),
    coverM: coverM && change(coverM),
    zone: zone && change(zone),
  };
}

/** The same ground, from its other end. */
export function reverseProfile(profile: Profile): Profile {
  const reversed = mapProfile(profile, (values) => Float64Array.from(values).reverse());
  const [lengthKm] = reversed.distanceKm;
  return { ...reversed, distanceKm: reversed.distanceKm.map((atKm) => lengthKm - atKm) };
}

/** Up to and including a point. */
export function cutProfile(profile: Profile, lastIndex: number): Profile {
  return mapProfile(profile, (values) => new Float64Array(values).subarray(0, lastIndex + 1));
}

/** The course between two places, if P.452 can be used on it at this step. */
export function courseOfPath(from: Place, to: Place, stepM: number): Course {
  requirePositive('stepM', stepM);
  const course = courseBetween(from, to);
  requireFinite('The distance', course.distanceM);
  if (course.distanceM < MIN_PATH_M) throw new InputError('The two ends are at the same place.');
  const lengthKm = Math.round(course.distanceM / 1000);
  if (lengthKm > MAX_PATH_KM) {
    throw new InputError(`The path is ${lengthKm} km long; P.452 goes up to ${MAX_PATH_KM} km.`);
  }
  if (course.distanceM / stepM > MAX_PROFILE_POINTS - 1) {
    throw new InputError(
      `${lengthKm} km at a step of ${stepM} m is more than ${MAX_PROFILE_POINTS} points. Take a longer step.`,
    );
  }
  return course;
}

export function intervalCount(distanceM: number, stepM: number): number {
  return Math.max(MIN_INTERVALS, Math.ceil(distanceM / stepM));
}

/** The ground between two places, in equal intervals of at most `stepM`. */
export function linkProfile(terrain: Terrain, from: Place, to: Place, stepM: number): LinkProfile {
  const course = courseOfPath(from, to, stepM);
  const line = new Geodesic(from, course.bearingDeg);
  const count = intervalCount(course.distanceM, stepM) + 1;
  const intervalM = course.distanceM / (count - 1);
  const survey = new Survey(terrain);
  const heightM = survey.along(line, intervalM, count);
  const profile = {
    distanceKm: heightM.map((_, index) => (index * intervalM) / 1000),
    heightM,
    zone: terrain.hasSea ? zonesOfHeights(heightM, intervalM / 1000) : undefined,
  };
  return { ...course, profile, centre: line.at(course.distanceM / 2), gaps: survey.finish() };
}
