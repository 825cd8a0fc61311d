// ITU-R P.2109: the loss between the outside and the inside of a building.
import { fromDb, toDb } from '../decibels.ts';
import { InputError, quote, requireRange } from '../errors.ts';
import { locationDeviate } from './normal.ts';

/** Coefficients of the two log-normal terms, as polynomials in log10 of the frequency in GHz. */
const BUILDINGS = {
  traditional: {
    first: { mean: [12.64, 3.72, 0.96], spread: [9.6, 2.0] },
    second: { mean: [9.1, -3.0], spread: [4.5, -2.0] },
  },
  thermallyEfficient: {
    first: { mean: [28.19, -3.0, 8.48], spread: [13.5, 3.8] },
    second: { mean: [27.8, -2.9], spread: [9.4, -2.1] },
  },
};

const ELEVATION_DB_PER_DEG = 0.212;
const FLOOR_DB = -3;

export type Building = keyof typeof BUILDINGS;

export interface BuildingEntry {
  building: Building;
  /** 0.08 to 100. */
  frequencyGHz: number;
  /** Of the path at the façade. */
  elevationDeg: number;
  /** The share of locations at which the loss is not exceeded. */
  locationPercent: number;
}

export function buildingEntryLossDb(options: BuildingEntry): number {
  const { building, frequencyGHz, elevationDeg, locationPercent } = options;
  if (!Object.hasOwn(BUILDINGS, building)) {
    const known = Object.keys(BUILDINGS).join(' or ');
    throw new InputError(`building must be ${known}; got ${quote(building)}.`);
  }
  requireRange('frequencyGHz', frequencyGHz, 0.08, 100);
  requireRange('elevationDeg', elevationDeg, -90, 90);
  const deviate = locationDeviate(locationPercent);

  const logFrequency = Math.log10(frequencyGHz);
  const evaluate = (coefficients: number[]): number =>
    coefficients.reduceRight((total, coefficient) => total * logFrequency + coefficient, 0);
  const { first, second } = BUILDINGS[building];
  const slantDb = ELEVATION_DB_PER_DEG * Math.abs(elevationDeg);
  const firstDb = evaluate(first.mean) + slantDb + deviate * evaluate(first.spread);
  const secondDb = evaluate(second.mean) + deviate * evaluate(second.spread);
  return toDb(fromDb(firstDb) + fromDb(secondDb) + fromDb(FLOOR_DB));
}
