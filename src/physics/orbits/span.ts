import type { Vec3 } from '../vector.ts';

/**
 * A stretch of one satellite's track, as a polynomial of degree 7 through SGP4 positions.
 * Times count from the start of the window. Positions are east, north and up from the site.
 */
export interface Span {
  /** The satellite's index in its fleet. */
  member: number;
  startS: number;
  endS: number;
  /** The polynomial's variable is (time − `originS`) / `unitS`. */
  originS: number;
  unitS: number;
  /** Rising powers for east, then for north, then for up. */
  coefficientsKm: number[];
}

export const SPAN_TERMS = 8;

/** Row k gives the coefficient of uᵏ from values at u = −3.5, −2.5 … 3.5. */
const LAGRANGE_WEIGHTS = ((): Float64Array => {
  const nodes = Array.from({ length: SPAN_TERMS }, (_, node) => node - 3.5);
  const weights = new Float64Array(SPAN_TERMS * SPAN_TERMS);
  nodes.forEach((own, column) => {
    let basis = [1];
    for (const other of nodes.filter((node) => node !== own)) {
      const before = basis;
      basis = [0, ...before].map(
        (raised, k) => (raised - other * (before[k] ?? 0)) / (own - other),
      );
    }
    basis.forEach((weight, power) => (weights[power * SPAN_TERMS + column] = weight));
  });
  return weights;
})();

/** The coefficients of the polynomial through eight positions one unit of time apart. */
export function fitPositions(positionsKm: Vec3[]): number[] {
  const coefficientsKm = new Array<number>(3 * SPAN_TERMS);
  for (let power = 0; power < SPAN_TERMS; power++) {
    let east = 0;
    let north = 0;
    let up = 0;
    for (let node = 0; node < SPAN_TERMS; node++) {
      const weight = LAGRANGE_WEIGHTS[power * SPAN_TERMS + node];
      const position = positionsKm[node];
      east += weight * position[0];
      north += weight * position[1];
      up += weight * position[2];
    }
    coefficientsKm[power] = east;
    coefficientsKm[SPAN_TERMS + power] = north;
    coefficientsKm[2 * SPAN_TERMS + power] = up;
  }
  return coefficientsKm;
}

export function spanVariable(span: Span, timeS: number): number {
  return (timeS - span.originS) / span.unitS;
}

export function spanPositionKm(span: Span, timeS: number): Vec3 {
  const u = spanVariable(span, timeS);
  const terms = span.coefficientsKm;
  let east = 0;
  let north = 0;
  let up = 0;
  for (let power = SPAN_TERMS - 1; power >= 0; power--) {
    east = east * u + terms[power];
    north = north * u + terms[SPAN_TERMS + power];
    up = up * u + terms[2 * SPAN_TERMS + power];
  }
  return [east, north, up];
}

export function spanVelocityKmS(span: Span, timeS: number): Vec3 {
  const u = spanVariable(span, timeS);
  const terms = span.coefficientsKm;
  let east = 0;
  let north = 0;
  let up = 0;
  for (let power = SPAN_TERMS - 1; power >= 1; power--) {
    east = east * u + power * terms[power];
    north = north * u + power * terms[SPAN_TERMS + power];
    up = up * u + power * terms[2 * SPAN_TERMS + power];
  }
  return [east / span.unitS, north / span.unitS, up / span.unitS];
}
