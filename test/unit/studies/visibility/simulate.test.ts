import { describe, expect, test } from 'vitest';
import { runScenario } from '../../../../src/cli/run-study.ts';
import { sourceAt } from '../../../../src/physics/sky/celestial.ts';
import { directionOf } from '../../../../src/physics/sky/site.ts';
import { mean, standardDeviation } from '../../../../src/physics/statistics.ts';
import { figureOf, numbersOf } from '../../../../src/studies/result.ts';
import { checkScenario, exampleScenario } from '../../../../src/studies/scenario.ts';
import computation from '../../../../src/studies/visibility/computation.ts';
import { openScene } from '../../../../src/studies/visibility/scene.ts';
import { studyContext } from '../../../reference/inputs.ts';
import { smallArray, visibilitiesOf, worstDifference } from './support.ts';

const NOISE_JY = 420 / Math.sqrt(2 * 209e3 * 2);
const LOW_SHELL = { shells: [{ planes: 12, satellitesPerPlane: 12 }] };

const run = (scenario) => runScenario(scenario, { workers: 1 });
const sceneOf = async (scenario) => openScene(await checkScenario(scenario), studyContext());

/** Points the array at where the highest satellite of a shell is at a time. */
async function aimedAtLowSatellite(timeS, changes) {
  const all = { constellation: LOW_SHELL, maxSeparationDeg: 180 };
  const scene = await sceneOf(smallArray({ ...changes, emitters: [all] }));
  const [{ id, direction }] = scene.emitters
    .map(({ id, trajectory }) => ({ id, direction: directionOf(trajectory.positionM(timeS)) }))
    .sort((a, b) => b.direction.elevationDeg - a.direction.elevationDeg);
  const target = sourceAt(scene.telescope.frame, direction, scene.startUnixS + timeS);
  return { id, observation: { ...changes.observation, ...target } };
}

describe('following the fringe', () => {
  test.each([
    ['airy', 6000, 1e-10],
    ['airy', 100, 1e-11],
    ['ra1631', 2000, 1e-11],
    ['none', 3000, 1e-11],
  ])(
    'gives the mean of many samples as a low satellite crosses the %s beam of a %i m array',
    async (beam, diameterM, eirpWPerHz) => {
      const array = { diameterM, antennaCount: 4 };
      const aim = await aimedAtLowSatellite(2.3, {
        array,
        observation: { integrationCount: 3, channelCount: 1 },
      });
      const emitters = [{ constellation: LOW_SHELL, ids: [aim.id], spectrum: { eirpWPerHz } }];
      const scenario = smallArray({
        array,
        dish: { beam },
        observation: { ...aim.observation, autocorrelations: true },
        emitters,
      });
      const followed = await visibilitiesOf(scenario);
      const sampled = await visibilitiesOf(
        { ...scenario, averaging: { kind: 'fixed', sampleCount: 12_001 } },
        { backend: 'float64' },
      );
      expect(worstDifference(sampled.interference)).toBeGreaterThan(20 * NOISE_JY);
      expect(worstDifference(followed.interference, sampled.interference)).toBeLessThan(
        0.01 * NOISE_JY,
      );
    },
  );

  test('counts a satellite only for the share of an integration in which it is up', async () => {
    const scenario = smallArray({
      array: { antennaCount: 2 },
      dish: { beam: 'none' },
      observation: {
        integrationS: 300,
        integrationCount: 2,
        channelCount: 1,
        autocorrelations: true,
      },
      emitters: [{ constellation: LOW_SHELL, spectrum: { eirpWPerHz: 1e-12 } }],
    });
    const { emitters } = await sceneOf(scenario);
    expect(emitters.some(({ trajectory }) => trajectory.inView[0][0] > 0)).toBe(true);
    const followed = await visibilitiesOf(scenario);
    const sampled = await visibilitiesOf({
      ...scenario,
      averaging: { kind: 'fixed', sampleCount: 3001 },
    });
    expect(followed.interference[0] / sampled.interference[0]).toBeCloseTo(1, 3);
  });
});

test('a satellite that crosses the target in a fraction of a second is found', async () => {
  const { id, observation } = await aimedAtLowSatellite(37.3, {
    observation: { integrationCount: 60 },
  });
  const { emitters } = await sceneOf(
    smallArray({ observation, emitters: [{ constellation: LOW_SHELL, maxSeparationDeg: 0.05 }] }),
  );
  expect(emitters.map((emitter) => emitter.id)).toEqual([id]);
});

test('satellites are chosen by name or by number, and then the lowest numbers are kept', async () => {
  const idsOf = async (choice) => {
    const group = {
      constellation: { preset: 'gps' },
      maxSeparationDeg: 180,
      minElevationDeg: -90,
      ...choice,
    };
    return (await sceneOf(smallArray({ emitters: [group] }))).emitters.map(({ id }) => id);
  };
  expect(await idsOf({ names: ['s1-p2-'], ids: [24] })).toEqual([5, 6, 7, 8, 24]);
  expect(await idsOf({ ids: [24, 3, 9], maxCount: 2 })).toEqual([3, 9]);
});

test('an integration is the same in whatever chunk it lies', async () => {
  const scenario = smallArray({ gains: { scatterPercent: 3, phaseDriftDeg: 20, phaseTimeS: 5 } });
  const [whole, last] = [
    await visibilitiesOf(scenario),
    await visibilitiesOf(scenario, { first: 4, count: 2 }),
  ];
  expect(last.observed).toEqual(whole.observed.slice(-last.observed.length));
});

test('the summaries do not depend on how the run is cut into tasks', async () => {
  const [values, context] = [await checkScenario(smallArray()), studyContext()];
  const reportOf = async (...tasks) => {
    const parts = [];
    for (const [first, count] of tasks)
      parts.push(await computation.run({ first, count }, values, context));
    return computation.merge(parts, values, context);
  };
  const [one, two] = [await reportOf([0, 6]), await reportOf([0, 4], [4, 2])];
  for (const table of ['integrations', 'channels', 'baselines']) {
    const [a, b] = [one, two].map(({ tables }) => numbersOf(tables[table], 'interferenceJy'));
    expect(worstDifference(a, b)).toBeLessThan(1e-9);
  }
  expect(
    worstDifference(one.grids.withInterference.values, two.grids.withInterference.values),
  ).toBeLessThan(1e-4);
});

test('noise has its σ in the data and in the image, and alone trips 1.1 % of the flags', async () => {
  const scenario = smallArray({
    array: { antennaCount: 30 },
    observation: { integrationCount: 100 },
    sources: [],
    emitters: [],
  });
  expect(standardDeviation((await visibilitiesOf(scenario)).noise) / NOISE_JY).toBeCloseTo(1, 2);
  const result = await run(scenario);
  expect(figureOf(result, 'flaggedPercent')).toBeCloseTo(1.11, 0.7);
  expect(
    standardDeviation(result.grids.withoutInterference.values) / figureOf(result, 'imageNoiseJy'),
  ).toBeCloseTo(1, 0.8);
  expect(result.verdict.text).toMatch(/^No interference/);
});

test("without noise, flags go by the sky's own changes", async () => {
  const scenario = smallArray({
    array: { antennaCount: 2 },
    observation: { sefdJy: 0, integrationCount: 60, integrationS: 10, channelCount: 1 },
    sources: [{ kind: 'single', raDeg: 27.2, fluxJy: 20 }],
  });
  const { sky, interference, flags } = await visibilitiesOf(scenario);
  const parts = [0, 1].map((part) => sky.filter((_, at) => at % 2 === part));
  const deviationJy = Math.hypot(...parts.map(standardDeviation)) * Math.sqrt(59 / 60);
  expect(mean(flags)).toBeGreaterThan(0);
  expect(mean(flags)).toBeLessThan(1);
  expect(flags).toEqual(
    flags.map(
      (_, at) => Math.hypot(interference[2 * at], interference[2 * at + 1]) > 3 * deviationJy,
    ),
  );
});

test('a source shows in the image at its flux and place, through gains', async () => {
  const source = { kind: 'single', raDeg: 27.1, decDeg: -30.05, fluxJy: 2 };
  const image = { pixels: 256, fieldDeg: 0.3 };
  const changes = {
    array: { antennaCount: 12 },
    dish: { beam: 'none' },
    sources: [source],
    gains: { scatterPercent: 10 },
  };
  const { values } = (await run(smallArray({ ...changes, image }))).grids.withoutInterference;
  const peak = values.indexOf(worstDifference(values));
  expect(values[peak]).toBeCloseTo(2, 1);
  expect([peak % 256, peak >> 8]).toEqual([128 - 74, 128 + 43]);
});

test.each([
  [{ averaging: { kind: 'fixed', sampleCount: 1 } }, /With 1 sample an integration/],
  [{ observation: { decDeg: 80 } }, /below the horizon/],
  [{ array: { diameterM: 100_000 } }, /The images hold only/],
  [{ emitters: [{ constellation: { preset: 'gps' }, ids: [99] }] }, /GPS lacks 1 chosen satellite/],
])('a doubtful result carries a warning (%#)', async (changes, warning) => {
  expect((await run(smallArray(changes))).warnings.join('\n')).toMatch(warning);
});

test.each([
  [{ array: { antennaCount: 500 }, observation: { channelCount: 64 } }, /past the limit/],
  [{ observation: { integrationS: 600, integrationCount: 145 } }, /at most 24 hours/],
  [{ observation: { sefdJy: 0 } }, /sources\[0\]: Without noise/],
])('an impossible scenario is refused (%#)', async (changes, message) => {
  await expect(run(smallArray(changes))).rejects.toThrow(message);
});

test.each(['low-frequency', 'mast'])(
  'the example %s shows interference, without a warning',
  async (id) => {
    const result = await run(await exampleScenario('visibility', id));
    expect(result.warnings).toEqual([]);
    expect(figureOf(result, 'imageErrorJy')).toBeGreaterThan(3 * figureOf(result, 'imageNoiseJy'));
  },
);

test('a satellite that crosses the beam between two centres is reported at its closest', async () => {
  const aim = await aimedAtLowSatellite(4, {
    observation: { integrationS: 8, integrationCount: 2 },
  });
  const emitters = [{ constellation: LOW_SHELL, ids: [aim.id], spectrum: { eirpWPerHz: 1e-9 } }];
  const result = await run(smallArray({ observation: aim.observation, emitters }));
  expect(Math.min(...numbersOf(result.tables.tracks, 'separationDeg'))).toBeGreaterThan(1);
  expect(figureOf(result, 'closestDeg')).toBeLessThan(0.03);
  // 1e-9 W/Hz from under 2000 km, in the main lobe.
  expect(numbersOf(result.tables.emitters, 'peakJy')[0]).toBeGreaterThan(2000);
});

test('a transmitter beyond the horizon is warned of', async () => {
  const warningsAt = async (latitudeDeg) =>
    (await run(smallArray({ emitters: [{ kind: 'ground', latitudeDeg }] }))).warnings.join();
  expect(await warningsAt(-28)).toMatch(/far below the horizon, such as Transmitter 1 at 30\d km/);
  expect(await warningsAt(-30.9)).not.toMatch(/horizon/);
});

test('a preset array brings its site and its dish', async () => {
  expect(
    await checkScenario({ study: 'visibility', array: { preset: 'vla-d-like' } }),
  ).toMatchObject({
    array: { antennaCount: 27, site: { name: 'Very Large Array' } },
    dish: { diameterM: 25 },
  });
});
