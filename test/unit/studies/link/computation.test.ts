import { describe, expect, test } from 'vitest';
import { checkScenario, exampleScenario, runStudy } from '../../../../src/index.ts';
import computation from '../../../../src/studies/link/computation.ts';
import { curvesOf } from '../../../../src/studies/link/curves.ts';
import { stretchAround } from '../../../../src/studies/link/series.ts';
import { figureOf, numbersOf } from '../../../../src/studies/result.ts';
import { StudyHost } from '../../../../src/studies/host.ts';
import { studyContext } from '../../../reference/inputs.ts';

const system = (preset, changes = {}) => ({
  constellation: { preset },
  model: { preset: 'steered-terminal' },
  minElevationDeg: 15,
  geoExclusionDeg: 8,
  ...changes,
});

const scenarioOf = (changes = {}, strategy = 'longestHold') => ({
  study: 'link',
  site: { latitudeDeg: 30, longitudeDeg: 10 },
  durationH: 3,
  stepS: 5,
  victim: system('iridium-next', { strategy }),
  interferer: system('oneweb-gen1', { strategy }),
  ...changes,
});

const run = (changes) => runStudy(scenarioOf(changes), { workers: 1 });
const cells = (table, key) => Array.from(table.columns[key].values);

describe.each(['longestHold', 'random', 'highestElevation'])('%s', (strategy) => {
  test('the result is the same however the run is cut, and in whatever order', async () => {
    const job = { scenario: await checkScenario(scenarioOf({}, strategy)), files: {} };
    const reportOf = async (cuts, hostOf) => {
      const parts = [];
      for (let index = cuts.length - 2; index >= 0; index--) {
        const stretch = { firstStep: cuts[index], endStep: cuts[index + 1] };
        parts[index] = (await hostOf().run({ ...job, backend: 'auto' }, stretch)).part;
      }
      return hostOf().merge({ ...job, backend: 'auto' }, parts);
    };
    const kept = new StudyHost();
    const whole = await reportOf([0, 2160], () => kept);
    expect(new Set(cells(whole.tables.series, 'interfererSatellite')).size).toBeGreaterThan(10);
    expect(await reportOf([0, 1, 333, 720, 1501, 2160], () => new StudyHost())).toEqual(whole);
    expect(await reportOf([0, 719, 1441, 2160], () => kept)).toEqual(whole);
  });
});

test('steps with no satellite are counted, shown, and change the basis', async () => {
  const [linked, all] = await Promise.all([run(), run({ basis: 'all' })]);
  const gaps = cells(linked.tables.series, 'victimSatellite').filter(Number.isNaN).length;
  expect(gaps).toBeGreaterThan(100);
  expect(figureOf(linked, 'victimGapSteps')).toBe(gaps);
  expect(cells(linked.tables.cover, 'steps')).toEqual([2160 - gaps, gaps, 0, 0, 0, 0]);
  expect(linked.warnings.join()).toContain(`no usable satellite at ${gaps} steps`);

  const over = cells(linked.tables.series, 'downlinkIOverNDb').filter((db) => db >= -12.2).length;
  expect(over).toBeGreaterThan(0);
  expect(cells(linked.tables.criteria, 'percent')[0]).toBeCloseTo((100 * over) / (2160 - gaps));
  expect(cells(all.tables.criteria, 'percent')[0]).toBeCloseTo((100 * over) / 2160);
  expect(all.verdict.text).toContain('of all the time');
});

test('with no link there is no pass', async () => {
  const { verdict } = await run({ victim: system('iridium-next', { minElevationDeg: 90 }) });
  expect(verdict).toEqual({
    tone: 'neutral',
    text: 'There is nothing to judge: the victim never has a usable satellite.',
  });
});

test.each([
  ['iOverNDb', 1],
  ['cOverNPlusIDb', -1],
])('a criterion on %s flips where its margin says', async (ratio, sign) => {
  const at = (levelDb) => run({ criteria: [{ ratio, levelDb, allowedPercent: 2 }] });
  const edgeDb = -sign * figureOf(await at(0), 'marginDb');
  expect((await at(edgeDb + sign * 1e-6)).verdict.tone).toBe('pass');
  expect((await at(edgeDb - sign * 1e-6)).verdict.tone).toBe('fail');
});

test('a thinned series keeps each peak, and leads back to the same steps', async () => {
  const [full, thin] = [await run(), await run({ seriesRows: 50 })];
  expect(thin.figures).toEqual(full.figures);
  expect(curvesOf(thin)).toEqual(curvesOf(full));
  const levelsDb = numbersOf(full.tables.series, 'uplinkIOverNDb');
  const peaks = cells(thin.tables.series, 'uplinkIOverNStep').map((step) => levelsDb[step] ?? NaN);
  expect(peaks).toEqual(cells(thin.tables.series, 'uplinkIOverNDb'));

  const question = { step: 1500, ...stretchAround(thin.tables.series, 2160, 1500, 201) };
  const { scenario } = thin.provenance;
  const { nearby } = await computation.queries.instant(question, scenario, studyContext());
  expect(cells(nearby, 'uplinkIOverNDb')).toEqual([...levelsDb.slice(1400, 1601)]);
});

test('the terms of the budget add up to the ratios of the series', async () => {
  const atmosphere = { kind: 'zenith', downlinkDb: 0.4 };
  const { tables } = await run({ atmosphere, budgetFirstStep: 900, budgetSteps: 300 });
  const row = cells(tables.downlinkBudget, 'iOverNDb').findIndex(Number.isFinite);
  const term = (key) => tables.downlinkBudget.columns[key].values[row];
  const receivedDbw =
    term('interferenceEirpDbw') -
    term('interferenceFreeSpaceLossDb') -
    term('interferenceAtmosphereDb') +
    term('interferenceReceiveGainDbi');
  expect(term('interferenceAtmosphereDb')).toBeGreaterThan(0.4);
  expect(term('interferenceReceivedPowerDbw')).toBeCloseTo(receivedDbw, 3);
  const densityDb = receivedDbw - 10 * Math.log10(1e6 * term('interferenceBandwidthMHz'));
  const iOverNDb = tables.series.columns.downlinkIOverNDb.values[900 + row];
  expect(densityDb - term('noiseDbwPerHz')).toBeCloseTo(iOverNDb, 3);
});

test('P.676 gives a zenith loss of about 0.05 dB in Ku band', async () => {
  const { sources } = await run({ durationH: 0.1, atmosphere: { kind: 'profile' } });
  expect(sources.join()).toMatch(
    /Zenith loss: 0\.05\d dB down and 0\.07\d dB up, from ITU-R P.676/,
  );
});

test('power control gives the PFD margin that it was set for, and a limit names its source', async () => {
  const raised = { preset: 'ku-ngso', points: [{ limitDbwPerM2: -125 }] };
  const pfdLimits = [{ preset: 'ku-ngso' }, raised, { preset: 'ka-ngso' }];
  const { tables, warnings } = await run({ pfdLimits });
  // At 15° the control gives −125 dB(W/m²) in 1 MHz, and the limit is −121.
  expect(cells(tables.pfdLimits, 'marginDb')[0]).toBeCloseTo(4, 1);
  expect(cells(tables.pfdLimits, 'marginDb')[2]).toBeCloseTo(-3, 6);
  expect(cells(tables.pfdLimits, 'source')[0]).toMatch(/^47 CFR § 25.208\(b\)/);
  expect(cells(tables.pfdLimits, 'source')[2]).toMatch(/^Edited by the user/);
  expect(warnings.join()).toMatch(/The victim exceeds the PFD limit .* by up to 3.00 dB/);
  expect(warnings.join()).toContain('is not one for 11.2 GHz');
});

test('a step that is long for the beams is warned of', async () => {
  const warningsAt = async (stepS) => (await run({ durationH: 0.1, stepS })).warnings.join();
  expect(await warningsAt(10)).toContain('in-line peaks may be missed');
  expect(await warningsAt(1)).not.toContain('in-line peaks');
});

test('the number of tasks does not grow with the duration', async () => {
  const scenario = await checkScenario(scenarioOf({ durationH: '365 d', stepS: 1 }));
  const { tasks } = await computation.plan(scenario, studyContext());
  expect(tasks.length).toBeLessThanOrEqual(48);
  expect(tasks.at(-1).endStep).toBe(365 * 86_400);
});

test.each([
  [{ downlinkGHz: 0 }, 'downlinkGHz'],
  [{ durationH: '3000 d', stepS: 1 }, 'the limit is 100,000,000'],
  [{ budgetSteps: 1, budgetFirstStep: 2160 }, 'the last step of the run is 2159'],
  [{ pfdLimits: [{ points: [{ elevationDeg: 9 }, { elevationDeg: 5 }] }] }, 'point 2 falls'],
  [{ victim: { model: { station: { receive: { pointing: 'nadir' } } } } }, 'receive.pointing'],
])('%o is refused', async (changes, message) => {
  await expect(run(changes)).rejects.toThrow(message);
});

test.each(['two-sites', 'sparse'])('the example %s has something to judge', async (id) => {
  const scenario = { ...(await exampleScenario('link', id)), durationH: 0.25 };
  expect(figureOf(await runStudy(scenario, { workers: 1 }), 'marginDb')).not.toBeNaN();
});
