import { describe, expect, test } from 'vitest';
import { toDb } from '../../../../src/physics/decibels.ts';
import { sum } from '../../../../src/physics/statistics.ts';
import { angleBetweenDeg, subtract } from '../../../../src/physics/vector.ts';
import computation from '../../../../src/studies/beams/computation.ts';
import epfd from '../../../../src/studies/epfd/computation.ts';
import { checkScenario } from '../../../../src/studies/scenario.ts';
import { studyContext } from '../../../reference/inputs.ts';
import { columnOf, runBeams, smallBeams, worstGapDb } from './support.ts';

const run = async (emission, changes, options) =>
  runBeams(await smallBeams(emission, changes), options);
const instantOf = async (emission, changes) =>
  computation.queries.instant(
    { system: 0, timeS: 5 },
    await smallBeams(emission, changes),
    studyContext(),
  );

const BUSY = {
  power: { kind: 'eirp', variation: 'uniform' },
  spectrum: { reuseFactor: 3 },
  cells: { activityPercent: 30, activityMode: 'channel' },
  mitigations: {
    avoidance: { isOn: true, theta1Deg: 4, theta2Deg: 12, radiusKm: 900 },
    pfdCap: { isOn: true },
  },
};

test.each(['maxElevation', 'random'])(
  'WASM SIMD agrees with float64, selecting by %s',
  async (selection) => {
    const emission = { ...BUSY, links: { nco: 2, nbeam: 8, selection } };
    const [mixed, exact] = [await run(emission), await run(emission, {}, { backend: 'float64' })];
    expect(columnOf(mixed, 'series', 'links')).toEqual(columnOf(exact, 'series', 'links'));
    expect(worstGapDb(mixed, exact)).toBeLessThan(0.005);
  },
);

test('how the steps are cut into tasks makes no difference', async () => {
  const emission = { ...BUSY, links: { nbeam: 8, selection: 'random' } };
  const cut = ([task]) =>
    [
      [0, 5],
      [5, 17],
      [17, 24],
    ].map((steps) => ({ ...task, steps }));
  const [whole, pieces] = [await run(emission), await run(emission, {}, { cut })];
  expect(worstGapDb(whole, pieces)).toBeLessThan(0.001);
  expect(columnOf(pieces, 'sizing', 'epsilonPercent')).toEqual(
    columnOf(whole, 'sizing', 'epsilonPercent'),
  );
});

test('histograms hold every sample, those left over after the last observation too', async () => {
  const result = await run(BUSY, { durationS: 30 });
  const { cellCount, iterations, satelliteCount } = result.figures;
  expect(iterations.value).toBe(2);
  expect(sum(columnOf(result, 'epfdCounts', 'totalCount'))).toBe(30 * cellCount.value);
  expect(sum(columnOf(result, 'beamCounts', 'fleetCount'))).toBeCloseTo(
    30 * satelliteCount.value,
    6,
  );
});

test.each([
  ['fixed', 1, 0, 0.01],
  ['converged', 1, 0.5, 0.03],
  ['converged', 4, 2, 0.1],
])(
  'an emitter without beams gives what the data-loss study gives, %s at %s s',
  async (averaging, stepS, leadS, toleranceDb) => {
    const constellation = { preset: 'starlink-gen1' };
    const emitter = { eirpDbw: -60 };
    const common = {
      site: { preset: 'effelsberg' },
      band: { frequencyMHz: 10_650 },
      integrationS: 120,
      iterations: 1,
      grid: { minElevationDeg: 30 },
    };
    const orbits = { kind: 'constellation', constellation };
    const systems = [{ orbits, emission: { kind: 'plain', emitter } }];
    const startUtc = `2026-01-01T00:00:0${leadS}Z`;
    const own = await run({}, { ...common, systems, durationS: 120, averaging, stepS, startUtc });
    const values = await checkScenario({
      study: 'epfd',
      ...common,
      averaging: { kind: averaging },
      startUtc: '2026-01-01T00:00:00Z',
      startSpreadS: 0,
      systems: [{ constellation, emitter }],
    });
    const parts = [await epfd.run(0, values, studyContext())];
    const other = await epfd.merge(parts, values, studyContext());
    expect(worstGapDb(own, other)).toBeLessThan(toleranceDb);
    expect(own.warnings.some((text) => text.includes('factor of two'))).toBe(averaging === 'fixed');
  },
);

test.each([false, true])('a cell against time has its average, avoiding: %s', async (isOn) => {
  const mitigations = { avoidance: { ...BUSY.mitigations.avoidance, isOn } };
  const values = await smallBeams({ ...BUSY, mitigations }, { iterations: 2, durationS: 30 });
  const { grids, figures } = await runBeams(values);
  const question = { cell: 40, iteration: 3 };
  const series = await computation.queries.timeSeries(question, values, studyContext());
  expect(series.meanDbwM2).toBeCloseTo(grids.averages.values[3 * figures.cellCount.value + 40], 3);
});

test('each row of the mitigation table is the run with that mitigation in use', async () => {
  const mitigations = { quietZone: { radiusKm: 700 }, avoidance: { theta1Deg: 6, theta2Deg: 9 } };
  const cells = { activityPercent: 60 };
  const compared = await run(
    { mitigations, cells, links: { nbeam: null } },
    { compareMitigations: true },
  );
  const quiet = await run({
    mitigations: { quietZone: { isOn: true, radiusKm: 700 } },
    cells,
    links: { nbeam: null },
  });
  const table = (key) => columnOf(compared, 'mitigations', key);
  expect(table('mitigation')).toEqual([
    'None',
    'Quiet zone',
    'Guard band',
    'Surface PFD cap',
    'Boresight avoidance',
    'All together',
  ]);
  expect(table('marginDb').slice(0, 2)).toEqual([
    compared.figures.marginDb.value,
    quiet.figures.marginDb.value,
  ]);
  const kept = quiet.figures.meanLinks.value / compared.figures.meanLinks.value;
  expect(table('linksLostPercent')[1]).toBeCloseTo(100 * (1 - kept), 6);
  expect([table('linksLostPercent')[2], table('capacityLostPercent')[2]]).toEqual([
    0,
    expect.closeTo(100 / 14, 6),
  ]);
  expect(table('backOffDb')[3]).toBeGreaterThan(6.5);
});

test('with activity by channel, a cell needs a beam if any of its channels is on', async () => {
  const spectrum = { reuseFactor: 7 };
  const long = { durationS: 300, integrationS: 300 };
  const runs = [];
  for (const activityMode of ['cell', 'channel']) {
    const result = await run(
      { spectrum, links: { nbeam: null }, cells: { activityPercent: 50, activityMode } },
      long,
    );
    runs.push(columnOf(result, 'service', 'demand')[0] / result.figures.earthCellCount.value);
  }
  expect(runs).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0.75, 1)]);
});

test('a power that varies at random in dB has the mean that follows from it', async () => {
  const long = { durationS: 600, integrationS: 600 };
  const beam = { model: { kind: 'constant', peakGainDbi: 0 } };
  const meanOf = async (variation) =>
    sum(
      columnOf(
        await run({ beam, power: { kind: 'eirp', variation, spreadDb: 10 } }, long),
        'series',
        'pfdDbwM2',
      ).map((db) => 10 ** (db / 10)),
    );
  const fixed = await meanOf('fixed');
  expect(toDb((await meanOf('uniform')) / fixed)).toBeCloseTo(toDb(0.9 / Math.LN10), 1);
  const byRangeDb = toDb((await meanOf('slantRange')) / fixed);
  expect(byRangeDb).toBeLessThan(-0.1);
  expect(byRangeDb).toBeGreaterThan(-4);
});

test('no other beam of its satellite lies within the guard angle of the aimed one', async () => {
  const nearestDeg = async (guardAngleDeg) => {
    const { satellites, stationKm } = await instantOf({
      links: { nbeam: null, guardAngleDeg },
      cells: { spacingKm: 200 },
    });
    const { positionKm, targetsKm } = satellites.find((one) => one.targetsKm.includes(stationKm));
    const offDeg = (targetKm) =>
      angleBetweenDeg(subtract(targetKm, positionKm), subtract(stationKm, positionKm));
    return Math.min(...targetsKm.filter((targetKm) => targetKm !== stationKm).map(offDeg));
  };
  expect(await nearestDeg(0)).toBeLessThan(20);
  expect(await nearestDeg(20)).toBeGreaterThanOrEqual(20);
});

test('the radio horizon lets in satellites just under the geometric one', async () => {
  const systems = [{ orbits: { preset: 'wrc27-system-3' }, emission: { kind: 'nadirCosine' } }];
  const { satellites } = await instantOf({}, { systems, receiver: { radioHorizonTecu: 30 } });
  const lowestDeg = Math.min(...satellites.map(({ elevationDeg }) => elevationDeg));
  expect(lowestDeg).toBeGreaterThan(-0.574);
  expect(lowestDeg).toBeLessThan(-0.3);
});

test('2-D pattern files that are round give what their 1-D cuts give', async () => {
  const common = {
    scepter_antenna_pattern_format: 'v1',
    normalisation: 'relative',
    peak_gain_source: 'explicit',
    peak_gain_dbi: 30,
  };
  const [anglesDeg, gainsDb] = [
    [0, 3, 8, 40, 180],
    [0, -3, -20, -35, -45],
  ];
  const files = {
    cut: JSON.stringify({
      ...common,
      kind: '1d_axisymmetric',
      grid_deg: anglesDeg,
      gain_db: gainsDb,
    }),
    grid: JSON.stringify({
      ...common,
      kind: '2d',
      grid_mode: 'theta_phi',
      theta_grid_deg: anglesDeg,
      phi_grid_deg: [-180, 180],
      gain_db: gainsDb.map((db) => [db, db]),
    }),
  };
  const runWith = (patternFile) =>
    run(
      { beam: { patternFile }, mitigations: { pfdCap: { isOn: true } } },
      { receiver: { patternFile } },
      { files },
    );
  expect(worstGapDb(await runWith('grid'), await runWith('cut'))).toBeLessThan(0.03);
});

test.each([7, 8])('WRC-27 system %i, whose orbits are high, serves its cells', async (number) => {
  const orbits = { preset: `wrc27-system-${number}` };
  const emission = { cells: { spacingKm: 1500 }, links: { nbeam: null } };
  const { satellites } = await instantOf({}, { systems: [{ orbits, emission }] });
  expect(satellites.flatMap(({ targetsKm }) => targetsKm).length).toBeGreaterThan(30);
});

test('systems and groups add in linear units', async () => {
  const system = { emission: { kind: 'nadirCosine' } };
  const groups = [{ name: 'Pair', systems: [1, 3] }];
  const [one, three] = [
    await run({}, { systems: [system] }),
    await run({}, { systems: [system, system, system], groups }),
  ];
  expect(worstGapDb(three, one, toDb(3))).toBeLessThan(1e-4);
  expect(
    worstGapDb({ grids: { averages: three.grids.group1Averages } }, one, toDb(2)),
  ).toBeLessThan(1e-4);
});

test('it warns of what the cutoff hides', async () => {
  const { warnings } = await run({ mitigations: { guardBand: { isOn: true, channels: 3 } } });
  expect(warnings.join()).toMatch(/leaves out 11 channels entirely.*where now there is none/);
});

describe('refusals before the run', () => {
  const plan = async (emission, changes) =>
    computation.plan(await smallBeams(emission, changes), studyContext());
  test.each([
    [{ spectrum: { channelMHz: 100 } }, {}, 'No channel of 100 MHz fits'],
    [{ mitigations: { guardBand: { isOn: true, channels: 14 } } }, {}, 'No channel is left'],
    [{ mitigations: { quietZone: { isOn: true, radiusKm: 9000 } } }, {}, 'Make the zone smaller'],
    [{ mitigations: { avoidance: { theta1Deg: 5 } } }, {}, 'must not be wider'],
    [{ cells: { spacingKm: 2 } }, {}, /Set a spacing of at least \d+ km/],
    [
      { cells: { spacingKm: null }, beam: { model: { kind: 'constant' } } },
      {},
      'Give their spacing',
    ],
    [{}, { durationS: 1e6, integrationS: 2000, rawSeries: 'all' }, 'keep fewer raw series'],
    [{}, { durationS: 2e6, iterations: 10 }, 'lengthen the step'],
    [{}, { groups: [{ systems: [2] }] }, 'List systems from 1 to 1'],
  ])('%j %j', (emission, changes, message) =>
    expect(plan(emission, changes)).rejects.toThrow(message),
  );
});

test('the avoidance row of the table is warned of, if the step is long for its cone', async () => {
  const mitigations = { avoidance: { theta1Deg: 0.5 } };
  const [plain, compared] = await Promise.all(
    [false, true].map((compareMitigations) =>
      run({ mitigations }, { stepS: 6, compareMitigations }),
    ),
  );
  expect(plain.warnings.join()).not.toContain('in a step');
  expect(compared.warnings.join()).toMatch(/with boresight avoidance, .* Take steps under 1.6 s/);
});

test('a plan of one channel is compared without a guard band', async () => {
  const result = await run(
    { spectrum: { startMHz: 2685 } },
    { stepS: 6, compareMitigations: true },
  );
  expect(columnOf(result, 'mitigations', 'mitigation')).toEqual([
    'None',
    'Quiet zone',
    'Surface PFD cap',
    'Boresight avoidance',
    'All together',
  ]);
});
