import { DAY_S, SGP4_MU_KM3_S2 } from '../constants.ts';

/** SGP4 mean elements, in TEME. */
export interface ElementSet {
  /** The catalogue number. It is unique only within one source. */
  id: number;
  name: string | null;
  /** The international designator, such as 1998-067A. */
  designator: string | null;
  epochUnixS: number;
  meanMotionRevPerDay: number;
  eccentricity: number;
  inclinationDeg: number;
  raanDeg: number;
  argPerigeeDeg: number;
  meanAnomalyDeg: number;
  bstarPerEarthRadius: number;
}

/** The most satellites that one file or one constellation may hold. */
export const MAX_SATELLITES = 1_000_000;

export function meanMotionRevPerDay(semiMajorAxisKm: number): number {
  return (Math.sqrt(SGP4_MU_KM3_S2 / semiMajorAxisKm ** 3) * DAY_S) / (2 * Math.PI);
}

export function semiMajorAxisKm(meanMotionRevPerDay: number): number {
  return Math.cbrt(SGP4_MU_KM3_S2 / ((2 * Math.PI * meanMotionRevPerDay) / DAY_S) ** 2);
}
