// The masses that pull on a small body. Gravitational parameters are those of DE405, in au³/d².
import { InputError } from '../errors.ts';
import { SUN_MU } from './orbit.ts';

/** The Sun comes first: the force routines rely on that. */
export const BODIES = [
  { id: 'sun', name: 'the Sun', mu: SUN_MU, radiusKm: 695_700 },
  { id: 'mercury', name: 'Mercury', mu: 4.912547451e-11, radiusKm: 2440 },
  { id: 'venus', name: 'Venus', mu: 7.243452486e-10, radiusKm: 6052 },
  { id: 'earth', name: 'the Earth', mu: 8.88769239e-10, radiusKm: 6371 },
  { id: 'moon', name: 'the Moon', mu: 1.093189566e-11, radiusKm: 1737 },
  { id: 'mars', name: 'Mars', mu: 9.549535106e-11, radiusKm: 3390 },
  { id: 'jupiter', name: 'Jupiter', mu: 2.82534591e-7, radiusKm: 69_911 },
  { id: 'saturn', name: 'Saturn', mu: 8.459715186e-8, radiusKm: 58_232 },
  { id: 'uranus', name: 'Uranus', mu: 1.292024917e-8, radiusKm: 25_362 },
  { id: 'neptune', name: 'Neptune', mu: 1.524358901e-8, radiusKm: 24_622 },
] as const;

export type BodyId = (typeof BODIES)[number]['id'];

/** 1900-01-01 and 2101-01-01. */
const PLANET_RANGE_MJD = [15_020, 88_434] as const;

export function hasPlanetsAt(mjd: number): boolean {
  return mjd >= PLANET_RANGE_MJD[0] && mjd <= PLANET_RANGE_MJD[1];
}

export function describeOutOfRange(mjd: number): string {
  const [first, last] = PLANET_RANGE_MJD;
  return `MJD ${Number(mjd.toFixed(3))} is outside the years 1900 to 2100 (MJD ${first} to ${last}), for which the planets are known`;
}

export function requirePlanetsAt(mjd: number): void {
  if (!hasPlanetsAt(mjd)) throw new InputError(`${describeOutOfRange(mjd)}.`);
}
