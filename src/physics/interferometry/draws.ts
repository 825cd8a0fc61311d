import type { Random } from '../random.ts';

/** The first key of each random stream, so that equal seeds do not give equal numbers. */
export const STREAMS = { layout: 1, sky: 2, gains: 3, noise: 4 };

/** Standard normal numbers, by Marsaglia's polar method. */
export function normalDraws(random: Random, count: number): Float64Array {
  const draws = new Float64Array(count + (count % 2));
  for (let index = 0; index < count;) {
    const x = 2 * random() - 1;
    const y = 2 * random() - 1;
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const stretch = Math.sqrt((-2 * Math.log(square)) / square);
    draws[index++] = x * stretch;
    draws[index++] = y * stretch;
  }
  return draws.subarray(0, count);
}
