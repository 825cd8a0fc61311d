// The standard normal distribution, with which ITU-R models interpolate between percentages.
import { InputError } from '../errors.ts';

/** Beyond this the series would lose the small tail to cancellation. */
const SERIES_LIMIT = 3;
const TERMS = 60;
const NEWTON_STEPS = 3;

function density(z: number): number {
  return Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
}

/** The probability of a value above z, for z near or above 0. */
function upperTail(z: number): number {
  if (z > SERIES_LIMIT) {
    let fraction = z;
    for (let k = TERMS; k >= 1; k--) fraction = z + k / fraction;
    return density(z) / fraction;
  }
  let series = 1;
  for (let k = TERMS; k >= 1; k--) series = 1 + (series * z * z) / (2 * k + 1);
  return 0.5 - density(z) * z * series;
}

/** I(x) of P.452: the quantile to within 0.00054, for probabilities up to 0.5. */
export function roughNormalQuantile(probability: number): number {
  const t = Math.sqrt(-2 * Math.log(probability));
  const numerator = (0.010328 * t + 0.802853) * t + 2.515516698;
  const denominator = ((0.001308 * t + 0.189269) * t + 1.432788) * t + 1;
  return numerator / denominator - t;
}

/** How many standard deviations above the median the value lies that `percent` do not exceed. */
export function locationDeviate(percent: number): number {
  if (!(percent > 0 && percent < 100)) {
    throw new InputError(`locationPercent must be above 0 and below 100; got ${percent}.`);
  }
  const tail = Math.min(percent, 100 - percent) / 100;
  let z = -roughNormalQuantile(tail);
  for (let step = 0; step < NEWTON_STEPS; step++) z += (upperTail(z) - tail) / density(z);
  return percent < 50 ? -z : z;
}
