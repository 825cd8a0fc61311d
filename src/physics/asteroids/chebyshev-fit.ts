// Least-squares Chebyshev fits that are exact at both ends, so that segments join smoothly. This is
// the scheme of the JPL ephemerides (Newhall 1989).
import { InputError, requirePositive, requireRange } from '../errors.ts';
import { chebyshevBasis } from './chebyshev.ts';
import { solveLinear } from './linear-system.ts';

/** The weight of the squared residuals of the rates, against those of the values. */
const RATE_WEIGHT = 0.16;

/** The share of the span by which a sample may stray from even spacing. */
const SPACING_TOLERANCE = 1e-6;

export interface FitMatrices {
  /** [coefficient][point]. */
  valueMatrix: Float64Array[];
  /** For rates per unit of the scaled variable. Null for a fit without rates. */
  rateMatrix: Float64Array[] | null;
  /** The polynomials at the points: [point][coefficient]. */
  basis: Float64Array[];
}

export interface Fit {
  coefficients: Float64Array;
  /** Sample less fit. */
  residuals: Float64Array;
}

export function fitMatrices(
  pointCount: number,
  coefficientCount: number,
  withRates: boolean,
  weight = RATE_WEIGHT,
): FitMatrices {
  const kinds = withRates ? 2 : 1;
  requireRange('The number of coefficients', coefficientCount, 2 * kinds, kinds * pointCount);
  requirePositive('The weight of the rates', weight);
  const points = Array.from({ length: pointCount }, (_, point) =>
    chebyshevBasis(coefficientCount, -1 + (2 * point) / (pointCount - 1)),
  );
  const design = points.map(({ values }) => values);
  if (withRates) design.push(...points.map(({ slopes }) => slopes));
  const ends = [0, pointCount - 1, pointCount, 2 * pointCount - 1].slice(0, 2 * kinds);

  // The normal equations, bordered by one Lagrange multiplier for each end condition.
  const weighted = design[0].map((_, k) =>
    design.map((row, index) => row[k] * (index < pointCount ? 1 : weight)),
  );
  const normal = weighted.map((left, k) => [
    ...design[0].map((_, other) =>
      left.reduce((sum, cell, row) => sum + cell * design[row][other], 0),
    ),
    ...ends.map((row) => design[row][k]),
  ]);
  const conditions = ends.map((row) => [...design[row], ...ends.map(() => 0)]);
  const selectors = ends.map((end) => design.map((_, row) => Number(row === end)));
  const operator = solveLinear([...normal, ...conditions], [...weighted, ...selectors])
    .slice(0, coefficientCount)
    .map((row) => Float64Array.from(row));
  return {
    valueMatrix: operator.map((row) => row.slice(0, pointCount)),
    rateMatrix: withRates ? operator.map((row) => row.slice(pointCount)) : null,
    basis: points.map(({ values }) => Float64Array.from(values)),
  };
}

function dotProduct(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

/** `rates` are per unit of time, and `halfSpan` is in that unit. */
export function applyFit(
  { valueMatrix, rateMatrix, basis }: FitMatrices,
  values: Float64Array,
  rates: Float64Array | null,
  halfSpan: number,
  residuals: Float64Array = new Float64Array(values.length),
): Fit {
  const coefficients = new Float64Array(valueMatrix.length);
  for (let k = 0; k < coefficients.length; k++) {
    coefficients[k] = dotProduct(valueMatrix[k], values);
    if (rateMatrix && rates) coefficients[k] += halfSpan * dotProduct(rateMatrix[k], rates);
  }
  for (let point = 0; point < values.length; point++) {
    residuals[point] = values[point] - dotProduct(basis[point], coefficients);
  }
  return { coefficients, residuals };
}

export function largestSize(values: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) {
    largest = Math.max(largest, Math.abs(values[index]));
  }
  return largest;
}

/** Fits evenly spaced samples, with their rates if these are given. */
export function fitChebyshev(
  times: number[],
  values: number[],
  rates: number[] | null,
  coefficientCount: number,
): Fit & { rms: number; maxResidual: number } {
  const steps = times.length - 1;
  if (values.length !== times.length || (rates && rates.length !== times.length)) {
    throw new InputError('There must be one value, and one rate or none, for each time.');
  }
  const span = times[steps] - times[0];
  requirePositive('The span of the times', span);
  const strays = (time: number, step: number): boolean =>
    !(Math.abs((time - times[0]) / span - step / steps) <= SPACING_TOLERANCE);
  if (times.some(strays)) throw new InputError('The times must be evenly spaced.');

  const matrices = fitMatrices(times.length, coefficientCount, rates !== null);
  const fit = applyFit(
    matrices,
    Float64Array.from(values),
    rates && Float64Array.from(rates),
    span / 2,
  );
  const rms = Math.sqrt(dotProduct(fit.residuals, fit.residuals) / steps);
  return { ...fit, rms, maxResidual: largestSize(fit.residuals) };
}
