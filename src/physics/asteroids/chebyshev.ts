// Chebyshev series on [−1, 1]. The first coefficient is not halved.
import type { State } from './orbit.ts';

/** Planets and integrated orbits are both kept as pieces of this many terms for each axis. */
export const PIECE_TERMS = 14;

export interface ValueAndRate {
  value: number;
  rate: number;
}

/** The series at `t`, with its rate per unit of `t`. Outside the interval it extrapolates. */
export function evaluateSeries(
  coefficients: ArrayLike<number>,
  [start, end]: readonly [number, number],
  t: number,
): ValueAndRate {
  const u = (t - start - (end - t)) / (end - start);
  const { values, slopes } = chebyshevBasis(coefficients.length, u);
  let [value, slope] = [0, 0];
  for (let k = 0; k < coefficients.length; k++) {
    value += coefficients[k] * values[k];
    slope += coefficients[k] * slopes[k];
  }
  return { value, rate: (2 * slope) / (end - start) };
}

/** The same, but null outside the interval unless `extrapolate` is set. */
export function seriesWithin(
  coefficients: ArrayLike<number>,
  interval: readonly [number, number],
  t: number,
  extrapolate: boolean,
): ValueAndRate | null {
  const isInside = t >= interval[0] && t <= interval[1];
  return isInside || extrapolate ? evaluateSeries(coefficients, interval, t) : null;
}

/** The first `count` polynomials at `u`, and their derivatives. */
export function chebyshevBasis(count: number, u: number): { values: number[]; slopes: number[] } {
  const values = [1, u].slice(0, count);
  const slopes = [0, 1].slice(0, count);
  for (let k = 2; k < count; k++) {
    values.push(2 * u * values[k - 1] - values[k - 2]);
    slopes.push(2 * values[k - 1] + 2 * u * slopes[k - 1] - slopes[k - 2]);
  }
  return { values, slopes };
}

/** The series of the integral from −1, which has one term more. */
export function integrateSeries(coefficients: number[]): number[] {
  const at = (k: number): number => (k === 0 ? 2 : 1) * (coefficients.at(k) ?? 0);
  const terms = coefficients.map((_, k) => (at(k) - at(k + 2)) / (2 * (k + 1)));
  const constant = terms.reduce((total, term, k) => total + (k % 2 === 0 ? term : -term), 0);
  return [constant, ...terms];
}

/** A stretch of motion. `halfDays` is negative if it was integrated backwards. */
export interface Piece {
  middleMjd: number;
  halfDays: number;
  /** x, y and z of each term in turn, in au. */
  coefficients: Float64Array;
}

/** The inner loop of every ephemeris, so the three axes share one recurrence. */
export function pieceState({ middleMjd, halfDays, coefficients }: Piece, mjd: number): State {
  const u = (mjd - middleMjd) / halfDays;
  let x = coefficients[0];
  let y = coefficients[1];
  let z = coefficients[2];
  let slopeX = 0;
  let slopeY = 0;
  let slopeZ = 0;
  let value = u;
  let lastValue = 1;
  let slope = 1;
  let lastSlope = 0;
  for (let at = 3; at < 3 * PIECE_TERMS; at += 3) {
    x += coefficients[at] * value;
    y += coefficients[at + 1] * value;
    z += coefficients[at + 2] * value;
    slopeX += coefficients[at] * slope;
    slopeY += coefficients[at + 1] * slope;
    slopeZ += coefficients[at + 2] * slope;
    const nextValue = 2 * u * value - lastValue;
    const nextSlope = 2 * value + 2 * u * slope - lastSlope;
    lastValue = value;
    lastSlope = slope;
    value = nextValue;
    slope = nextSlope;
  }
  return {
    positionAu: [x, y, z],
    velocityAuPerDay: [slopeX / halfDays, slopeY / halfDays, slopeZ / halfDays],
  };
}
