import { describe, expect, test } from 'vitest';
import { TERM_KINDS, TERM_PLANES } from '../../../src/compute/visibility-sum-input.ts';
import { visibilitySum } from '../../../src/compute/visibility-sum.ts';
import { randomStream } from '../../../src/physics/random.ts';

function inputOf(kind, antennaCount, autocorrelations, reach) {
  const random = randomStream(antennaCount, kind);
  const sizes = [2, 1, reach, kind === TERM_KINDS.swept ? 1 : reach];
  const terms = new Float64Array(9 * TERM_PLANES * antennaCount).map(
    (_, at) => sizes[Math.floor(at / antennaCount) % TERM_PLANES] * (random() - 0.5),
  );
  return { antennaCount, autocorrelations, terms, runs: Uint32Array.of(kind, 0, 2, kind, 2, 7) };
}

describe.each(Object.entries(TERM_KINDS))('%s terms', (_name, kind) => {
  test.each([
    [2, false, 0.01],
    [5, true, 0.6],
    [8, false, 3],
    [19, true, 20],
  ])('WASM SIMD agrees with float64 for %i antennas', async (count, autocorrelations, reach) => {
    const input = inputOf(kind, count, autocorrelations, reach);
    const [exact, fast] = [visibilitySum.float64(input), await visibilitySum.wasm(input)];
    expect(fast).toHaveLength(exact.length);
    expect(Math.max(...exact.map(Math.abs))).toBeGreaterThan(0.05);
    expect(Math.max(...exact.map((value, at) => Math.abs(value - fast[at])))).toBeLessThan(3e-6);
  });
});

test.each([0, 1e-4, 0.3, 7.4])(
  'a term swept through %f turns is the mean of its samples',
  (sweep) => {
    const [amplitudes, turns, rises] = [
      [1.5, -0.8],
      [0.2, -0.1],
      [0.03, 0.02],
    ];
    const terms = Float64Array.of(...amplitudes, ...turns, sweep, 0, ...rises);
    const runs = Uint32Array.of(TERM_KINDS.swept, 0, 1);
    const [re, im] = visibilitySum.float64({
      antennaCount: 2,
      autocorrelations: false,
      terms,
      runs,
    });

    const mean = [0, 0];
    for (let sample = 0.5; sample < 10_000; sample++) {
      const s = sample / 10_000 - 0.5;
      const size = ((amplitudes[0] + rises[0] * s) * (amplitudes[1] + rises[1] * s)) / 10_000;
      const phase = 2 * Math.PI * (turns[0] - turns[1] + sweep * s);
      mean[0] += size * Math.cos(phase);
      mean[1] += size * Math.sin(phase);
    }
    expect(Math.hypot(re - mean[0], im - mean[1])).toBeLessThan(1e-5);
  },
);
