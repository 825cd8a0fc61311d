import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shellSumFloat64 } from '../../../src/compute/float64/shell-sum.ts';
import { shellSumWasm } from '../../../src/compute/wasm/shell-sum.ts';
import { easternSights } from '../../../src/physics/optical/sky-grid.ts';
import { bodyVector } from '../../../src/physics/optical/sphere.ts';
import { detectorOf, measureOf } from '../../../src/physics/optical/tally.ts';

const INSTRUMENT = {
  exposureS: 30,
  fieldLengthDeg: 2,
  fieldWidthDeg: 1,
  fieldShape: 'rectangle',
  resolutionArcsec: 1,
  limitMag: 20,
  saturationMag: 18,
  trailFraction: 0.01,
};

const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);

const shells = fc.array(
  fc.record({
    count: fc.integer({ min: 1, max: 50_000 }),
    altitudeKm: fc.oneof(tenths(100, 1500), fc.constantFrom(20_180, 35_786)),
    inclinationDeg: fc.oneof(tenths(0, 180), fc.constantFrom(0, 87.9, 90, 180)),
    mag550: tenths(-4, 9),
  }),
  { minLength: 1, maxLength: 4 },
);

test('WASM SIMD equals float64 for any shell, site and output, but for cells on an edge', async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(
      shells,
      fc.oneof(tenths(-90, 90), fc.constantFrom(0, 88, -90)),
      tenths(60, 300),
      fc.constantFrom('trails', 'inField', 'loss', 'density', 'trailDensity', 'diffuse'),
      fc.constantFrom('all', 'detected', 'oversaturated', 'notDetected'),
      async (shells, latitudeDeg, hourAngleDeg, output, selection) => {
        const input = {
          shells,
          latitudeDeg,
          detector: detectorOf(INSTRUMENT),
          measure: measureOf(output, selection, INSTRUMENT),
          // 450 sights: the last block is not full.
          sights: easternSights(15, latitudeDeg),
          suns: Float64Array.from(bodyVector({ hourAngleDeg, declinationDeg: -11 })),
          withMirrors: true,
        };
        const [exact, fast] = [shellSumFloat64(input), await shellSumWasm(input)];
        expect(fast.length).toBe(exact.length);
        expect(fast.every(Number.isFinite)).toBe(true);
        const off = exact.filter((value, cell) => Math.abs(fast[cell] - value) > 2e-3 * value);
        expect(off.length).toBeLessThanOrEqual(4);
        compared += exact.filter((value) => value > 0).length;
      },
    ),
    { numRuns: 150 },
  );
  expect(compared).toBeGreaterThan(20_000);
});

test('each sight may have its own Sun, and there may be no sight at all', async () => {
  const input = {
    shells: [{ count: 1000, altitudeKm: 550, inclinationDeg: 53, mag550: 7 }],
    latitudeDeg: 0,
    detector: detectorOf(INSTRUMENT),
    measure: measureOf('density', 'all', INSTRUMENT),
    sights: Float64Array.of(1, 0, 0, 1, 0, 0),
    suns: Float64Array.of(-1, 0, 0, 0, 1, 0),
  };
  const [midnight, dusk] = await shellSumWasm(input);
  expect(midnight).toBe(0);
  expect(dusk / shellSumFloat64(input)[1]).toBeCloseTo(1, 3);
  expect(await shellSumWasm({ ...input, sights: new Float64Array(), suns: null })).toHaveLength(0);
});
