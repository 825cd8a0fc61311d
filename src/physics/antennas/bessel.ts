/** Here the power series and the asymptotic series are both good to about 1e−11. */
const SERIES_LIMIT = 13;

function powerSeries(order: 0 | 1, x: number): number {
  let term = order === 0 ? 1 : x / 2;
  let total = term;
  for (let k = 1; Math.abs(term) > 1e-18; k++) {
    term *= -(x * x) / (4 * k * (k + order));
    total += term;
  }
  return total;
}

/** Hankel's expansion, Abramowitz and Stegun 9.2.5. */
function asymptoticSeries(order: 0 | 1, x: number): number {
  let [even, odd, term] = [1, 0, 1];
  for (let k = 1; k < 2 * SERIES_LIMIT && Math.abs(term) > 1e-17; k++) {
    term *= (4 * order - (2 * k - 1) ** 2) / (8 * k * x);
    const signed = k % 4 < 2 ? term : -term;
    if (k % 2 === 0) even += signed;
    else odd += signed;
  }
  const phase = x - (order / 2 + 0.25) * Math.PI;
  return Math.sqrt(2 / (Math.PI * x)) * (even * Math.cos(phase) - odd * Math.sin(phase));
}

/** The Bessel function of the first kind, for x ≥ 0. */
export function besselJ(order: 0 | 1, x: number): number {
  return x < SERIES_LIMIT ? powerSeries(order, x) : asymptoticSeries(order, x);
}

/** 2 J1(x)/x: the far field of an evenly lit circular aperture, 1 on its axis. */
export function airyAmplitude(x: number): number {
  return Math.abs(x) < 1e-8 ? 1 : (2 * besselJ(1, Math.abs(x))) / Math.abs(x);
}

/** The n-th positive zero of J1, from 1, by Newton's method from McMahon's estimate. */
export function besselJ1Zero(n: number): number {
  const estimate = (n + 0.25) * Math.PI;
  let x = estimate - 3 / (8 * estimate);
  for (let round = 0; round < 4; round++) {
    x -= besselJ(1, x) / (besselJ(0, x) - besselJ(1, x) / x);
  }
  return x;
}
