import { describe, expect, test } from 'vitest';
import { readElements } from '../../../src/formats/elements/read.ts';
import { writeTle } from '../../../src/formats/elements/write-tle.ts';
import { readFitsUnits } from '../../../src/formats/fits/header.ts';
import { parseTime } from '../../../src/formats/time-text.ts';
import { nestedMap } from '../../../src/physics/sky/healpix.ts';
import { sum } from '../../../src/physics/statistics.ts';
import { formatUtc, unixSOfMjd } from '../../../src/physics/time/scales.ts';
import { openDocument } from '../../../src/studies/documents.ts';
import { loadDefinition } from '../../../src/studies/registry.ts';
import { figureOf, numbersOf } from '../../../src/studies/result.ts';
import { checkScenario } from '../../../src/studies/scenario.ts';
import { studyContext } from '../../reference/inputs.ts';
import { headerWith } from '../formats/fits/samples.ts';
import { opsimSample, VISITS_CSV } from '../formats/visits/samples.ts';
import { elementSet } from '../support.ts';

const SCENE = { site: { preset: 'rubin' }, constellation: { preset: 'oneweb-phase2' } };

async function run(given, files = {}) {
  const scenario = await checkScenario({ ...SCENE, ...given });
  const { default: computation } = await import(
    `../../../src/studies/${given.study}/computation.ts`
  );
  const kept = new Map();
  const cached = async (slot, key, make) => kept.get(slot) ?? kept.set(slot, make()).get(slot);
  const context = { ...studyContext(files), cached };
  const parts = [];
  for (const task of (await computation.plan(scenario, context)).tasks) {
    parts.push(await computation.run(task, scenario, context));
  }
  const provenance = { scenario, version: '0', backends: [], tasksDone: 1, taskCount: 1 };
  return { ...(await computation.merge(parts, scenario, context)), provenance };
}

const runVisits = (csv, visits = {}, more = {}) =>
  run(
    { study: 'streaks', visits: { kind: 'file', file: 'v.csv', ...visits }, ...more },
    { 'v.csv': csv },
  );
const exportOf = async (result, index) =>
  (await loadDefinition(result.provenance.scenario.study)).exporters[index].write(result);

describe('a survey', () => {
  const generated = run({ study: 'streaks' });

  async function visitsCsv(timeName, shiftOf) {
    const { visits } = (await generated).tables;
    const [mjds, ras, decs, waits] = ['mjd_utc', 'raDeg', 'decDeg', 'waitS'].map((key) =>
      numbersOf(visits, key),
    );
    const rows = Array.from(mjds, (mjd, row) =>
      [row, mjd + shiftOf(waits[row]) / 86_400, ras[row], decs[row], 34].join(),
    );
    return [`id,${timeName},ra,dec,visitTime`, ...rows].join('\n');
  }

  test('generated visits are high in a dark sky, and say that they are generated', async () => {
    const { tables, verdict, warnings } = await generated;
    expect(Math.max(...numbersOf(tables.visits, 'sunElevationDeg'))).toBeLessThan(-12);
    expect(Math.min(...numbersOf(tables.visits, 'elevationDeg'))).toBeGreaterThanOrEqual(20);
    expect(verdict.text).toMatch(/of \d+ generated visits/);
    expect(warnings).toEqual([]);
  });

  test('every table adds up to the totals, and the pixels lost follow from the length', async () => {
    const result = await generated;
    const { streaks, bySun, byHour, byNight } = result.tables;
    const lengthDeg = figureOf(result, 'totalLengthDeg');
    for (const table of [streaks, bySun, byHour, byNight]) {
      expect(sum(numbersOf(table, 'lengthDeg'))).toBeCloseTo(lengthDeg, 6);
    }
    const areaDeg2 = figureOf(result, 'visitCount') * Math.PI * 1.75 ** 2;
    expect(figureOf(result, 'lostPercent')).toBeCloseTo(
      (100 * lengthDeg * (10 / 3600)) / areaDeg2,
      5,
    );
  });

  test('visits that are moved by their waits get the streaks that were promised', async () => {
    const result = await generated;
    const moved = await runVisits(await visitsCsv('mjd_utc', (waitS) => waitS), {}, { slackS: 0 });
    expect(figureOf(moved, 'totalStreaks')).toBe(figureOf(result, 'totalStreaksAfter'));
    expect(figureOf(moved, 'totalStreaks')).toBeLessThan(figureOf(result, 'totalStreaks') / 2);
    expect(Math.max(...numbersOf(result.tables.visits, 'waitS'))).toBeLessThanOrEqual(30);
  });

  test("Rubin's times are read as TAI with a warning, unless the user says", async () => {
    const csv = await visitsCsv('observationStartMJD', () => 37);
    const lengthDeg = figureOf(await generated, 'totalLengthDeg');
    const assumed = await runVisits(csv);
    expect(figureOf(assumed, 'totalLengthDeg')).toBeCloseTo(lengthDeg, 2);
    expect(assumed.warnings.join()).toMatch(/time scale is ambiguous.*read as TAI/);
    const told = await runVisits(csv, { timeScale: 'utc' });
    expect(figureOf(told, 'totalLengthDeg')).not.toBeCloseTo(lengthDeg, 0);
    expect(told.warnings).toEqual([]);
  });

  test('a contradicted scale and an empty selection are refused; the wrong site is noticed', async () => {
    await expect(runVisits('mjd_tai,ra,dec\n61056.1,1,1', { timeScale: 'utc' })).rejects.toThrow(
      /says that its times are TAI/,
    );
    await expect(runVisits(VISITS_CSV, { filter: { bands: ['u'] } })).rejects.toThrow(
      /leaves none/,
    );
    const { warnings } = await runVisits(VISITS_CSV, {}, { site: { preset: 'aat' } });
    expect(warnings.join()).toMatch(/3 visits are in daylight/);
    const { verdict } = await runVisits('mjd_utc,ra,dec\n61056.1,1,80');
    expect(verdict).toEqual({ text: expect.stringMatching(/outside the sky/), tone: 'fail' });
  });

  test('the exported TLEs repeat a study by the recipe', async () => {
    const result = await run({
      study: 'streaks',
      design: { recipe: 'rubin', bstarPerEarthRadius: 5e-5 },
    });
    const tle = await exportOf(result, 0);
    expect(readElements(tle).sets[0].bstarPerEarthRadius).toBeCloseTo(5e-5, 10);
    const again = await run(
      { study: 'streaks', constellation: { kind: 'elements', file: 't' } },
      { t: tle },
    );
    expect(figureOf(again, 'totalLengthDeg')).toBeCloseTo(figureOf(result, 'totalLengthDeg'), 6);
    expect(again.warnings.join()).toMatch(/15 days/);
  });
});

describe('a frame', () => {
  const frame = (exposure, more = {}) =>
    run({ study: 'frame', camera: { widthDeg: 6 }, exposure, ...more });

  test('an exposure in the next gap is clean, and one a little earlier is not', async () => {
    const result = await frame({});
    expect(figureOf(result, 'streakCount')).toBeGreaterThan(0);
    const gapS = parseTime(result.figures.nextGapUtc.value);
    expect(figureOf(await frame({ timeUtc: formatUtc(gapS) }), 'streakCount')).toBe(0);
    expect(figureOf(await frame({ timeUtc: formatUtc(gapS - 0.3) }), 'streakCount')).toBe(1);
  });

  test('the time may be that of the middle', async () => {
    const middle = await frame({ timeUtc: '2026-01-16T00:51:00Z', timeMarks: 'middle' });
    expect(middle.tables.crossings).toEqual((await frame({})).tables.crossings);
  });

  test('magnitudes follow the range, and the effective one the rate', async () => {
    const { crossings } = (await frame({})).tables;
    const [magnitude, effective, rangeKm, rate] = [
      'magnitude',
      'effectiveMagnitude',
      'rangeKm',
      'rateDegS',
    ].map((key) => numbersOf(crossings, key)[0]);
    expect(magnitude).toBeCloseTo(
      7 + 5 * Math.log10(rangeKm / 550) + 0.12 * (rangeKm / 1205 - 1),
      2,
    );
    expect(effective - magnitude).toBeCloseTo(2.5 * Math.log10((rate * 120 * 3600) / 0.8), 6);
  });

  test('the search for gaps ends at sunrise', async () => {
    const { figures } = await frame({ timeUtc: '2026-01-16T09:30:00Z', raDeg: 200, decDeg: -30 });
    // The Sun's centre rises there at 10:00 UTC.
    expect(figures.searchedS.value / 60).toBeCloseTo(30, -0.7);
  });

  test('a sky that is empty for want of satellites is not called clean', async () => {
    const constellation = { kind: 'elements', file: 't', filter: { maxAgeDays: 1 } };
    const { verdict } = await run(
      { study: 'frame', constellation },
      { t: writeTle([elementSet()]) },
    );
    expect(verdict).toEqual({ text: expect.stringMatching(/No satellite passes/), tone: 'fail' });
  });

  test('a field below the horizon is not called clean', async () => {
    const { verdict, figures } = await frame({ decDeg: 80 });
    expect(verdict.text).toMatch(/outside the sky/);
    expect(figures.nextGapS.value).toBeNull();
  });
});

describe('tracks', () => {
  test('nothing is lit in the clean span, but something is before it', async () => {
    const at = (startUtc) =>
      run({
        study: 'sky-tracks',
        constellation: { preset: 'starlink-gen1' },
        times: { startUtc, stepS: 60, count: 10 },
        includeUnlit: false,
      });
    const cleanS = parseTime(
      (await at('2026-01-16T01:00Z')).tables.sunLimits.columns.cleanFromUtc.values[0],
    );
    expect((await at(formatUtc(cleanS + 300))).tables.positions.columns.id.values).toHaveLength(0);
    expect(
      (await at(formatUtc(cleanS - 2400))).tables.positions.columns.id.values,
    ).not.toHaveLength(0);
  });

  test('too many positions are refused before any is computed', async () => {
    await expect(
      run({ study: 'sky-tracks', times: { count: 10_000 }, minElevationDeg: 0 }),
    ).rejects.toThrow(/limit is 1,000,000/);
  });

  test('designed satellites that drag has lowered are reported', async () => {
    const after = (epochUtc) =>
      run({
        study: 'sky-tracks',
        constellation: { shells: [{ altitudeKm: 340, planes: 2 }], epochUtc },
        design: { recipe: 'rubin', bstarPerEarthRadius: 5e-5 },
      });
    expect((await after('2026-01-01')).warnings).toEqual([]);
    expect((await after('2023-10-01')).warnings.join()).toMatch(
      /lowered satellites by up to [56]\d km/,
    );
  });

  test('a satellite that has decayed is reported', async () => {
    const t = writeTle([elementSet({ bstarPerEarthRadius: 0.9 })]);
    const { warnings } = await run(
      { study: 'sky-tracks', constellation: { kind: 'elements', file: 't' } },
      { t },
    );
    expect(warnings.join()).toMatch(/1 satellite was left out/);
  });
});

describe('maps', () => {
  const MAPS = { study: 'avoidance', constellation: { preset: 'oneweb-gen1' }, durationS: 1200 };

  test('a window of the whole night is the forecast of that window alone', async () => {
    const night = await run({ ...MAPS, wholeNight: true });
    const startUtc = formatUtc(unixSOfMjd(numbersOf(night.tables.steps, 'mjdUtc')[200]), 0);
    const [within, alone] = await Promise.all(
      [true, false].map((wholeNight) => run({ ...MAPS, startUtc, wholeNight })),
    );
    expect(figureOf(alone, 'total')).toBeGreaterThan(100);
    expect(within.grids.forecast.values).toEqual(alone.grids.forecast.values);
  });

  test('track length is the rate summed over time, and smoothing keeps the sum', async () => {
    const result = await run({ ...MAPS, weight: 'path' });
    const times = { startUtc: '2026-01-16T00:50:00Z', stepS: 5, count: 240 };
    const { positions } = (
      await run({
        study: 'sky-tracks',
        constellation: MAPS.constellation,
        times,
        includeUnlit: false,
      })
    ).tables;
    const total = figureOf(result, 'total');
    expect(total / (5 * sum(numbersOf(positions, 'rateDegS')))).toBeCloseTo(1, 2);
    expect((-4 * sum(result.grids.reward.values)) / total).toBeCloseTo(1, 2);
  });

  test.each(['ring', 'nested'])('the FITS file holds the map in %s order', async (ordering) => {
    const result = await run({ ...MAPS, ordering });
    const bytes = await exportOf(result, 0);
    const [, { header, dataOffset }] = readFitsUnits(bytes);
    expect([header.get('NSIDE'), header.get('ORDERING'), bytes.length % 2880]).toEqual([
      32,
      ordering.toUpperCase(),
      0,
    ]);
    const data = new DataView(bytes.buffer, dataOffset);
    const { values } = result.grids.reward;
    expect(values.map((_, pixel) => data.getFloat64(8 * pixel))).toEqual(
      ordering === 'ring' ? values : nestedMap(32, values),
    );
  });
});

test('dropped files open their study', async () => {
  const studyOf = async (name, bytes) => (await openDocument({ name, bytes }))?.scenarios[0].study;
  expect(await studyOf('plan.csv', Buffer.from(VISITS_CSV))).toBe('streaks');
  expect(await studyOf('baseline.db', await opsimSample())).toBe('streaks');
  expect(await studyOf('m42.fit', headerWith())).toBe('frame');
});

test('an image that names no observatory keeps the one in use', async () => {
  const open = await checkScenario({ study: 'sky-tracks', site: { preset: 'aat' } });
  const siteAfter = async (bytes) =>
    (await openDocument({ name: 'm42.fits', bytes }, open)).scenarios[0].site;
  expect(await siteAfter(headerWith({ 'OBSGEO-B': undefined }))).toEqual(open.site);
  expect(await siteAfter(headerWith())).toMatchObject({ longitudeDeg: -70.73 });
});
