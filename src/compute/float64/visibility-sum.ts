import { listBaselines } from '../../physics/interferometry/array.ts';
import {
  RUN_WORDS,
  TERM_KINDS,
  TERM_PLANES,
  type VisibilitySumInput,
} from '../visibility-sum-input.ts';

/** Below this, the closed forms lose more to rounding than the first terms of their series omit. */
const SMALL_SWEEP_RAD = 1e-3;

/** The mean of exp(2ixs) for s from −½ to ½. */
function flatMean(x: number): number {
  return Math.abs(x) < SMALL_SWEEP_RAD ? 1 - (x * x) / 6 : Math.sin(x) / x;
}

/** The mean of s exp(2ixs) there, over i. */
function slopeMean(x: number): number {
  return Math.abs(x) < SMALL_SWEEP_RAD ? x / 6 : (Math.sin(x) - x * Math.cos(x)) / (2 * x * x);
}

export function visibilitySumFloat64(input: VisibilitySumInput): Float64Array {
  const { antennaCount, runs, terms } = input;
  const baselines = listBaselines(antennaCount, input.autocorrelations);
  const runCount = runs.length / RUN_WORDS;
  const sums = new Float64Array(2 * runCount * baselines.length);
  const cosines = new Float64Array(antennaCount);
  const sines = new Float64Array(antennaCount);

  for (let run = 0; run < runCount; run++) {
    const [kind, first, count] = runs.subarray(run * RUN_WORDS);
    for (let term = first; term < first + count; term++) {
      const [amplitudes, turns, a, b] = [0, 1, 2, 3].map((plane) =>
        terms.subarray((term * TERM_PLANES + plane) * antennaCount),
      );
      for (let antenna = 0; antenna < antennaCount; antenna++) {
        cosines[antenna] = Math.cos(2 * Math.PI * turns[antenna]);
        sines[antenna] = Math.sin(2 * Math.PI * turns[antenna]);
      }

      let at = 2 * run * baselines.length;
      for (const [p, q] of baselines) {
        let weightRe = amplitudes[p] * amplitudes[q];
        let weightIm = 0;
        if (kind === TERM_KINDS.swept) {
          const x = Math.PI * (a[p] - a[q]);
          weightRe = (weightRe + (b[p] * b[q]) / 12) * flatMean(x);
          weightIm = (amplitudes[p] * b[q] + amplitudes[q] * b[p]) * slopeMean(x);
        } else if (kind !== TERM_KINDS.point) {
          const square = (a[p] - a[q]) ** 2 + (b[p] - b[q]) ** 2;
          weightRe *= kind === TERM_KINDS.gaussian ? Math.exp(-square) : (1 + square) ** -1.5;
        }
        const fringeRe = cosines[p] * cosines[q] + sines[p] * sines[q];
        const fringeIm = sines[p] * cosines[q] - cosines[p] * sines[q];
        sums[at++] += weightRe * fringeRe - weightIm * fringeIm;
        sums[at++] += weightRe * fringeIm + weightIm * fringeRe;
      }
    }
  }
  return sums;
}
