import { describe, expect, test } from 'vitest';
import { writeOmmCsv } from '../../../src/formats/elements/write-omm.ts';
import { runStudy } from '../../../src/index.ts';
import { cosDeg } from '../../../src/physics/angles.ts';
import { sum } from '../../../src/physics/statistics.ts';
import { sunMovedTo, sunOf } from '../../../src/studies/analytic/sun.ts';
import { CONSTELLATION_PRESETS } from '../../../src/studies/blocks/constellation-presets.ts';
import { constellationField } from '../../../src/studies/blocks/constellation.ts';
import { INSTRUMENT_PRESETS } from '../../../src/studies/blocks/instrument-presets.ts';
import { instrumentField } from '../../../src/studies/blocks/instrument.ts';
import { overlaysOf } from '../../../src/studies/compare.ts';
import { checkValue } from '../../../src/studies/schema/check.ts';
import { elementSet } from '../support.ts';

const run = (scenario, options) => runStudy(scenario, { workers: 1, ...options });
const sky = (more, options) =>
  run(
    {
      study: 'optical-sky',
      instrument: { preset: 'LSST' },
      constellations: [{ preset: 'SL1' }],
      cellDeg: 3,
      ...more,
    },
    options,
  );
const columnOf = (result, table, key) => Array.from(result.tables[table].columns[key].values);
const MIDNIGHT = { kind: 'hour-angle', hourAngleDeg: 180 };

test('every preset is valid, under an id of its own', () => {
  for (const [field, presets] of [
    [constellationField, CONSTELLATION_PRESETS],
    [instrumentField, INSTRUMENT_PRESETS],
  ]) {
    expect(new Set(presets.map(({ id }) => id)).size).toBe(presets.length);
    for (const { id } of presets) expect(checkValue(field, { preset: id }).name).not.toBe('');
  }
});

describe('the sky', () => {
  test.each(['trails', 'inField', 'loss', 'density', 'trailDensity', 'diffuse', 'scattered'])(
    'has a map of %s that equals the single directions, east and west',
    async (output) => {
      const moreDirections = [
        { azimuthDeg: 271.5, elevationDeg: 40.5 },
        { azimuthDeg: 31.5, elevationDeg: 70.5 },
      ];
      const result = await sky({ output, moreDirections, sun: { elevationDeg: -17 } });
      const exact = columnOf(result, 'directions', output).slice(2);
      const { values } = result.grids.map;
      expect(values[13 * 120 + 90] / exact[0]).toBeCloseTo(1, 2);
      expect(values[23 * 120 + 10] / exact[1]).toBeCloseTo(1, 2);
    },
  );

  test('has a map whose mean is that of the table', async () => {
    const result = await sky({ cellDeg: 0.5, sun: { elevationDeg: -15 } });
    const weights = Array.from({ length: 120 }, (_, row) => cosDeg(30 + (row + 0.5) / 2));
    const rowMean = (row) =>
      sum(result.grids.map.values.subarray(720 * row, 720 * (row + 1))) / 720;
    const mean = sum(weights.map((weight, row) => weight * rowMean(60 + row))) / sum(weights);
    expect(mean / columnOf(result, 'almucantars', 'trails')[1]).toBeCloseTo(1, 2);
  });

  test('is lit in the west in the evening, and in the east in the morning', async () => {
    const moreDirections = [90, 270].map((azimuthDeg) => ({ azimuthDeg, elevationDeg: 25 }));
    const [evening, morning] = await Promise.all(
      ['evening', 'morning'].map(async (half) =>
        columnOf(await sky({ moreDirections, sun: { half } }), 'directions', 'trails').slice(2),
      ),
    );
    expect(evening[0]).toBe(0);
    expect(morning[1]).toBe(0);
    expect(morning[0] / evening[1]).toBeCloseTo(1, 9);
  });

  test('keeps its colour scale while the Sun moves', async () => {
    const [early, late] = await Promise.all([sky(), sky({ sun: MIDNIGHT })]);
    expect(late.figures.scaleMax.value).toBe(early.figures.scaleMax.value);
    expect(late.verdict.text).toContain('detects no satellite');
  });

  test('counts unlit satellites for a thermal instrument, but not their light', async () => {
    const result = await sky({ instrument: { preset: 'VISIR', seesUnlit: true }, sun: MIDNIGHT });
    expect(result.figures.litCount.value).toBe(0);
    expect(result.figures.detectedTrails.value).toBeGreaterThan(0);
    expect(Math.min(...result.grids.map.values)).toBeGreaterThan(0);
    expect(columnOf(result, 'directions', 'diffuse')).toEqual([0, 0]);
  });

  test('is a hundred times brighter with satellites five magnitudes brighter', async () => {
    const [own, bright] = await Promise.all([sky(), sky({ brightness: { mag550: 2 } })]);
    for (const key of ['diffuse', 'scattered']) {
      expect(
        columnOf(bright, 'directions', key)[1] / columnOf(own, 'directions', key)[1],
      ).toBeCloseTo(100, 3);
    }
  });

  test('stops a loss at 100 % in words, but not in the data', async () => {
    const result = await sky({
      instrument: { preset: 'VST' },
      brightness: { mag550: -4 },
      sun: { elevationDeg: -5 },
      constellations: [{ preset: 'SL' }],
    });
    expect(result.verdict.text).toContain('loses 100 %');
    expect(columnOf(result, 'almucantars', 'loss')[1]).toBeGreaterThan(100);
  });

  test('takes element sets as the shell that they fill', async () => {
    const sets = Array.from({ length: 40 }, (_, id) => elementSet({ id: id + 1, raanDeg: 9 * id }));
    const files = {
      'sets.csv': writeOmmCsv([
        ...sets,
        elementSet({ id: 99, meanMotionRevPerDay: 2, eccentricity: 0.7 }),
      ]),
    };
    const real = await sky({ constellations: [{ kind: 'elements', file: 'sets.csv' }] }, { files });
    const shells = [{ planes: 40, satellitesPerPlane: 1, altitudeKm: 551.5 }];
    const designed = await sky({ constellations: [{ shells }] });
    expect(real.figures.detectedTrails.value / designed.figures.detectedTrails.value).toBeCloseTo(
      1,
      2,
    );
    expect(real.warnings.join()).toContain('1 object left out');
  });

  test('warns of a depression entered as an elevation, and refuses a Sun that cannot be', async () => {
    expect((await sky({ sun: { elevationDeg: 24 } })).warnings.join()).toContain(
      'must be negative',
    );
    await expect(sky({ sun: { elevationDeg: -80 } })).rejects.toThrow('never stands at -80°');
  });
});

test('a Sun given by time stays so when it is dragged', () => {
  const site = { latitudeDeg: -24.62, longitudeDeg: -70.4 };
  const moved = sunMovedTo({ kind: 'time', timeUtc: '2027-03-21T00:30:00Z' }, site, 200);
  expect(moved.timeUtc).toMatch(/^2027-03-21T06:/);
  expect(sunOf(moved, site).hourAngleDeg).toBeCloseTo(200, 1);
});

test('a late cell of the calendar equals the sky at that instant', async () => {
  const blocks = {
    instrument: { preset: 'LSST' },
    constellations: [{ preset: 'OW' }],
    site: { latitudeDeg: -30, longitudeDeg: -75 },
  };
  const year = await run({
    study: 'optical-calendar',
    ...blocks,
    target: { raDeg: 0, decDeg: -90 },
  });
  // 27 October, at 20:00 mean solar time.
  const cell = 299 * 288 + 96;
  const instant = await sky({
    ...blocks,
    sun: { kind: 'time', timeUtc: '2027-10-28T01:00:00Z' },
    moreDirections: [{ azimuthDeg: 180, elevationDeg: year.grids.targetElevationDeg.values[cell] }],
  });
  expect(year.grids.sunElevationDeg.values[cell]).toBeCloseTo(
    instant.figures.sunElevationDeg.value,
    2,
  );
  expect(
    year.grids.calendar.values[cell] / columnOf(instant, 'directions', 'trails')[2],
  ).toBeCloseTo(1, 2);
  expect(sum(columnOf(year, 'months', 'usefulH'))).toBeCloseTo(year.figures.usefulH.value, 6);
});

test('the calendar says so if the target is never high enough', async () => {
  const { verdict } = await run({
    study: 'optical-calendar',
    site: { preset: 'vlt' },
    target: { decDeg: 80 },
    dayCount: 3,
  });
  expect(verdict.text).toContain('never above 30°');
});

test('a cell of the Earth map equals the count at that site', async () => {
  const shared = {
    constellations: [{ preset: 'SL1' }],
    sun: { kind: 'time', timeUtc: '2027-01-15T01:00:00Z' },
  };
  const { grids } = await run({ study: 'optical-earth', ...shared });
  const site = await sky({ ...shared, site: { latitudeDeg: -31, longitudeDeg: -67 } });
  expect(site.figures.litCount.value).toBeGreaterThan(1);
  expect(grids.litCount.values[29 * 180 + 56] / site.figures.litCount.value).toBeCloseTo(1, 5);
});

test('the dots average to the smooth model, in number and in glow', async () => {
  const shared = { site: { preset: 'vlt' }, constellations: [{ preset: 'SLOWGWAK' }] };
  const smooth = await sky(shared);
  // One instant has too few satellites near the zenith for its glow to be within 5 %.
  const instants = [];
  for (let round = 0; round < 12; round++) {
    instants.push(await run({ study: 'optical-dots', ...shared, elapsedS: 733 * round }));
  }
  const meanOf = (key) => sum(instants.map(({ figures }) => figures[key].value)) / instants.length;
  expect(meanOf('litCount') / smooth.figures.litCountAboveHorizon.value).toBeCloseTo(1, 1);
  expect(meanOf('scatteredAtZenith') / columnOf(smooth, 'directions', 'scattered')[0]).toBeCloseTo(
    1,
    1,
  );
  expect(sum(columnOf(instants[0], 'magnitudes', 'count'))).toBe(
    instants[0].figures.litCount.value,
  );
});

test.each([
  ['optical-sky', { cellDeg: 3 }],
  ['optical-calendar', { dayCount: 3 }],
  ['optical-earth', { cellDeg: 5 }],
])('two results of %s can be compared as a map', async (study, more) => {
  const [a, b] = await Promise.all(
    ['OW1', 'AK'].map((preset) => run({ study, constellations: [{ preset }], ...more })),
  );
  expect(overlaysOf(a, b).filter(({ kind }) => kind === 'map')).toHaveLength(1);
});
