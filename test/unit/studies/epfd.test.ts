import { expect, test } from 'vitest';
import { writeTle } from '../../../src/formats/elements/write-tle.ts';
import { checkScenario, runStudy, tableCsv } from '../../../src/index.ts';
import { timeSeries } from '../../../src/studies/epfd/series.ts';
import { figureValues, studyContext } from '../../reference/inputs.ts';
import { elementSet, smallStudy } from '../support.ts';

const run = (changes, options) => runStudy(smallStudy(changes), { workers: 1, ...options });
const figures = async (changes, options) => figureValues(await run(changes, options));
const iridium = (emitter) => ({ constellation: { preset: 'iridium-next' }, emitter });

test('emitting the largest permissible level leaves no margin', async () => {
  const emitter = {
    kind: 'field',
    fieldDbuvM: 30,
    referenceBandwidthMHz: 0.12,
    dutyCyclePercent: 40,
  };
  const { maxEmission } = await figures({ systems: [iridium(emitter)] });
  const atLimit = await figures({ systems: [iridium({ ...emitter, fieldDbuvM: maxEmission })] });
  expect(atLimit.marginDb).toBeCloseTo(0, 9);
  expect(Math.abs(atLimit.dataLossPercent - 2)).toBeLessThan(0.3);
});

test('a density and a duty cycle scale the power in the band', async () => {
  const plain = await figures({ systems: [iridium({ eirpDbw: -60 })] });
  const scaled = await figures({
    systems: [iridium({ eirpDbw: -60, referenceBandwidthMHz: 0.27, dutyCyclePercent: 10 })],
  });
  expect(scaled.meanDbwM2 - plain.meanDbwM2).toBeCloseTo(10, 9);
  expect(scaled.maxEirpDbw).toBeCloseTo(plain.maxEirpDbw, 9);
});

test('systems add, and each is held to 2 % and all to 5 %', async () => {
  const alone = await figures({ systems: [iridium({ eirpDbw: -60 })] });
  const over = iridium({ eirpDbw: alone.maxEmission + 0.5 });
  const result = await run({ systems: [over, iridium({ eirpDbw: -150 })] });
  expect(result.figures.dataLossPercent.value).toBeLessThan(5);
  expect(result.tables.systems.columns.compliant.values).toEqual([false, true]);
  expect(result.verdict.tone).toBe('fail');

  const twice = await figures({ systems: [iridium({ eirpDbw: -60 }), iridium({ eirpDbw: -60 })] });
  expect(twice.meanDbwM2 - alone.meanDbwM2).toBeCloseTo(3.0103, 4);
});

test.each([
  [{ kind: 'continuum', frequencyMHz: 151.525 }, -194.47],
  [{ kind: 'continuum', frequencyMHz: 151.525, values: 'published' }, -259 + 64.7],
  [{ kind: 'spectral-line', frequencyMHz: 1612 }, -194.57],
  [{ kind: 'custom', thresholdDbwM2: -170 }, -170],
])('the band %j has the threshold %f', async (band, expected) => {
  expect((await figures({ band, integrationS: 2000, iterations: 1 })).thresholdDbwM2).toBeCloseTo(
    expected,
    2,
  );
});

test('a seed repeats, more iterations keep the first, and another seed differs', async () => {
  const averages = async (changes) => Array.from((await run(changes)).grids.averages.values);
  const first = await averages({});
  expect((await averages({ iterations: 6 })).slice(0, first.length)).toEqual(first);
  expect(await averages({ seed: 2 })).not.toEqual(first);
});

test("a cell's time series has the mean that the study found there", async () => {
  const {
    grids,
    figures: { cellCount },
  } = await run({});
  const series = await timeSeries(
    { cell: 40, iteration: 2 },
    await checkScenario(smallStudy()),
    studyContext(),
  );
  expect(series.table.columns.timeS.values).toHaveLength(600);
  expect(series.meanDbwM2).toBeCloseTo(grids.averages.values[2 * cellCount.value + 40], 1);
});

test('a flat horizon mask does what an elevation limit does', async () => {
  const files = { 'wall.csv': 'azimuthDeg,elevationDeg\n0,15\n' };
  const masked = await figures({ site: { preset: 'effelsberg', horizon: 'wall.csv' } }, { files });
  const limited = await figures({ minSatelliteElevationDeg: 15 });
  expect(masked.meanVisible / limited.meanVisible).toBeCloseTo(1, 2);
  expect(masked.meanVisible).toBeLessThan(0.6 * (await figures({})).meanVisible);
});

test('the atmosphere takes its loss at the elevation of the satellite', async () => {
  const overhead = {
    site: { latitudeDeg: 0, longitudeDeg: 0 },
    minSatelliteElevationDeg: 80,
    iterations: 1,
    systems: [{ constellation: { preset: 'starlink-gen1' } }],
  };
  const clear = await figures(overhead);
  const damp = await figures({ ...overhead, atmosphere: { kind: 'opacity', zenithOpacity: 1 } });
  // One neper, times an airmass between those of 90° and 80°.
  expect(clear.meanDbwM2 - damp.meanDbwM2).toBeGreaterThan(4.34);
  expect(clear.meanDbwM2 - damp.meanDbwM2).toBeLessThan(4.42);
});

test('it warns of a coarse step, of stale elements and of skipped records', async () => {
  const coarse = await run({ band: { frequencyMHz: 10650 }, averaging: { kind: 'fixed' } });
  expect(coarse.warnings.join()).toMatch(/beam is 0.02° wide/);

  const files = {
    'old.tle': `${writeTle([elementSet()])}1 99999U this line has lost its partner entirely`,
  };
  const stale = await run(
    { systems: [{ constellation: { kind: 'elements', file: 'old.tle' } }], startUtc: '2026-03-01' },
    { files },
  );
  expect(stale.warnings.join()).toMatch(/1 record was skipped, the first at line 4.*59 days/);
});

test('a filter that leaves nothing is refused, not reported as compliant', async () => {
  const systems = [
    { constellation: { kind: 'elements', file: 'one.tle', filter: { nameIs: 'other' } } },
  ];
  await expect(
    run({ systems }, { files: { 'one.tle': writeTle([elementSet()]) } }),
  ).rejects.toThrow(/no satellite passes/);
});

test("users' text stays text in CSV", async () => {
  const name = '=cmd(),@x\n-1';
  const result = await run({ title: name, systems: [{ constellation: { preset: 'gps', name } }] });
  const csv = tableCsv(result, result.tables.systems);
  expect(
    csv
      .split('\n')
      .filter((line) => line.startsWith('#'))
      .join(''),
  ).not.toContain(',');
  expect(csv).toContain(`"'=cmd(),@x\n-1"`);
});

test('a run can be cancelled', async () => {
  const controller = new AbortController();
  const running = run(
    { iterations: 5000 },
    { signal: controller.signal, onProgress: ({ done }) => done === 2 && controller.abort() },
  );
  await expect(running).rejects.toMatchObject({ name: 'AbortError' });
});
