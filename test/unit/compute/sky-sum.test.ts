import { describe, expect, test } from 'vitest';
import { skySumFloat64 } from '../../../src/compute/float64/sky-sum.ts';
import { skySumWasm } from '../../../src/compute/wasm/sky-sum.ts';
import { toDb } from '../../../src/physics/decibels.ts';
import { skySumInputs } from '../../../src/studies/epfd/averages.ts';
import { drawObservation, openScene } from '../../../src/studies/epfd/scene.ts';
import { checkScenario } from '../../../src/studies/scenario.ts';
import { studyContext } from '../../reference/inputs.ts';
import { smallStudy } from '../support.ts';

async function inputOf(changes) {
  const scene = await openScene(await checkScenario(smallStudy(changes)), studyContext());
  const [input] = skySumInputs(scene, scene.systems[0], drawObservation(scene, 0));
  return input;
}

const worstDb = (a, b) =>
  Math.max(...a.sums.map((sum, cell) => Math.abs(toDb(sum / b.sums[cell]))));
const system = (constellation, emitter = {}) => ({ systems: [{ constellation, emitter }] });
const FINE_GRID = { grid: { scheme: 'equal-area', stepDeg: 6 } };

const SCENES = {
  'a narrow beam': { band: { frequencyMHz: 10650 }, ...FINE_GRID },
  'a wide beam cut short': {
    antenna: { diameterM: 25, overlap: 'side-lobe' },
    band: { frequencyMHz: 151.525 },
    ...FINE_GRID,
  },
  'a dish of a few wavelengths': { antenna: { diameterM: 6 }, band: { frequencyMHz: 151.525 } },
  'a crowded sky': { ...system({ preset: 'starlink-gen1' }), integrationS: 200 },
  'a nadir beam': system({ preset: 'oneweb-gen1' }, { kind: 's1528-envelope', diameterM: 3 }),
  'a Taylor beam behind a mask': {
    ...system({ preset: 'oneweb-gen1' }, { kind: 's1528-taylor', diameterM: 3 }),
    minSatelliteElevationDeg: 20,
  },
  'satellites that stand still': {
    ...system({
      shells: [{ altitudeKm: 35786, inclinationDeg: 0, planes: 1, satellitesPerPlane: 3 }],
    }),
    ...FINE_GRID,
  },
  'an absorbing atmosphere': { band: { frequencyMHz: 22355 }, atmosphere: { kind: 'profile' } },
  'a mountain site': { minSatelliteElevationDeg: -3 },
};

describe.each(['fixed', 'converged'])(
  'with %s averaging, WASM SIMD is within 0.05 dB of float64',
  (kind) => {
    test.each(Object.keys(SCENES))('for %s', async (name) => {
      const input = await inputOf({ ...SCENES[name], averaging: { kind } });
      const [exact, fast] = [skySumFloat64(input), await skySumWasm(input)];
      expect(exact.visibleSteps).toBeGreaterThan(100);
      expect(fast.visibleSteps / exact.visibleSteps).toBeCloseTo(1, 3);
      expect(worstDb(fast, exact)).toBeLessThan(0.05);
    });
  },
);

test('the converged average is what a very small step gives, and 1 s is not', async () => {
  const changes = {
    ...system({ preset: 'oneweb-gen1' }),
    band: { frequencyMHz: 10650 },
    integrationS: 100,
    ...FINE_GRID,
  };
  const meanOf = async (averaging) => {
    const input = await inputOf({ ...changes, averaging });
    const { sums } = await skySumWasm(input);
    return { sums: sums.map((sum) => sum / input.sampling.stepCount) };
  };
  const fine = await meanOf({ kind: 'fixed', stepS: 0.02 });
  expect(worstDb(await meanOf({ kind: 'converged' }), fine)).toBeLessThan(0.05);
  expect(worstDb(await meanOf({ kind: 'fixed', stepS: 1 }), fine)).toBeGreaterThan(0.5);
});

test('an empty sky sums to nothing', async () => {
  const { sums, visibleSteps } = await skySumWasm({ ...(await inputOf({})), spans: [] });
  expect(visibleSteps).toBe(0);
  expect(new Set(sums)).toEqual(new Set([0]));
});
