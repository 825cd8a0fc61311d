import { describe, expect, test } from 'vitest';
import { readOrbits } from '../../../src/formats/asteroids/read-orbits.ts';
import { writeOrbits } from '../../../src/formats/asteroids/write-orbits.ts';
import { runStudy, tableCsv } from '../../../src/index.ts';
import { geodeticOf, siteFrame } from '../../../src/physics/sky/site.ts';
import { findObservatory } from '../../../src/physics/asteroids/observatories.ts';
import { sourceDirection } from '../../../src/physics/sky/celestial.ts';
import { sunDirection } from '../../../src/physics/sky/sun.ts';
import { FIT_FILES } from '../../../src/studies/asteroid-chebyshev/files.ts';
import { SEXAGESIMAL_FORMATS } from '../../../src/ui/studies/asteroid-ephemeris/formats.ts';
import { figureValues } from '../../reference/inputs.ts';
import { CURVE, KEP_TABLE } from '../formats/asteroids/samples.ts';
import { nearEarth } from '../physics/asteroids/flybys.ts';

const run = (scenario, files = {}) => runStudy(scenario, { files, workers: 1 });
const cells = (table, key) => Array.from(table.columns[key].values);
const FROM_FILE = { kind: 'file', file: 'orbits.csv' };
const RUBIN = geodeticOf(findObservatory('X05').earthFixedKm);

describe('the survey', () => {
  const survey = (changes = {}) => ({
    study: 'asteroid-survey',
    orbits: { kind: 'generated', count: 1500 },
    visits: { kind: 'generated', region: 'ecliptic' },
    ...changes,
  });

  test('its counts, its tables and its curve agree', async () => {
    const result = await run(survey({ minDetections: 2 }));
    const { observations, objects, completeness } = result.tables;
    const figures = figureValues(result);
    const depths = cells(observations, 'depthMag');
    expect(figures.detectionCount).toBe(
      cells(observations, 'apparentMag').filter((mag, row) => mag <= depths[row]).length,
    );
    expect(figures.detectionCount).toBeLessThan(figures.observationCount);
    expect(figures.seenCount).toBeGreaterThan(50);
    const limits = cells(objects, 'limitHMag');
    expect(
      cells(objects, 'hMag').filter((hMag, row) => limits[row] !== null && hMag <= limits[row]),
    ).toHaveLength(figures.seenCount);
    const curve = cells(completeness, 'clonedPercent');
    expect(curve[0]).toBeCloseTo(
      cells(objects, 'observationCount').filter((count) => count >= 2).length / 15,
      9,
    );
    expect(curve.at(-1)).toBe(0);
  });

  test('streaks ten times as wide spoil about ten times as much', async () => {
    const constellations = [{ shells: [{ altitudeKm: 8000, planes: 20, satellitesPerPlane: 30 }] }];
    const spoilt = async (streakWidthArcsec) => {
      const scenario = survey({
        orbits: { kind: 'generated', count: 5000 },
        model: 'twoBody',
        constellations,
        streakWidthArcsec,
      });
      return cells((await run(scenario)).tables.observations, 'isSpoilt');
    };
    const [narrow, wide] = [await spoilt(360), await spoilt(3600)];
    expect(narrow.every((isSpoilt, row) => !isSpoilt || wide[row])).toBe(true);
    const ratio = wide.filter(Boolean).length / narrow.filter(Boolean).length;
    expect(ratio).toBeGreaterThan(5);
    expect(ratio).toBeLessThan(20);
  });

  test('own colours are used, and what they lack is left blank and reported', async () => {
    const colors = {
      kind: 'own',
      spectra: [{ sed: 'mine', file: 'flat' }],
      bands: [{ band: 'r', file: 'v' }],
      reference: 'v',
    };
    const { tables, warnings } = await run(survey({ colors, defaultSed: 'mine' }), {
      flat: '300 1\n900 1',
      v: CURVE,
    });
    const bands = cells(tables.observations, 'band');
    expect(bands).toContain('r');
    expect(cells(tables.observations, 'colorMag')).toEqual(
      bands.map((band) => (band === 'r' ? 0 : NaN)),
    );
    expect(warnings.join()).toMatch(/no colour for the band "[giz]"/);
  });
});

describe('the ephemeris', () => {
  test('a site gives what its code gives, and altitudes agree with the sky routines', async () => {
    const scenario = {
      study: 'asteroid-ephemeris',
      times: { stepDays: 0.3, count: 4 },
      detail: 'full',
    };
    const { ephemeris } = (await run(scenario)).tables;
    const bySite = (await run({ ...scenario, observer: { kind: 'site', ...RUBIN } })).tables
      .ephemeris;
    cells(ephemeris, 'timeUtc').forEach((timeUtc, row) => {
      const at = (key) => cells(ephemeris, key)[row];
      const unixS = Date.parse(timeUtc) / 1000;
      expect(cells(bySite, 'raDeg')[row]).toBeCloseTo(at('raDeg'), 9);
      const place = { raDeg: at('raDeg'), decDeg: at('decDeg') };
      expect(
        Math.abs(at('altitudeDeg') - sourceDirection(siteFrame(RUBIN), place, unixS).elevationDeg),
      ).toBeLessThan(0.01);
      expect(
        Math.abs(at('sunAltitudeDeg') - sunDirection(siteFrame(RUBIN), unixS).elevationDeg),
      ).toBeLessThan(0.02);
    });
  });

  test('the Moon is full at the eclipse of 2026-03-03', async () => {
    const times = { startUtc: '2026-03-03T11:34:00Z', count: 1 };
    const { tables } = await run({
      study: 'asteroid-ephemeris',
      observer: { kind: 'code', code: '500' },
      times,
      detail: 'full',
    });
    expect(cells(tables.ephemeris, 'moonPhase')[0]).toBeGreaterThan(0.99998);
  });

  test('an object is found by a part of its id, and a wrong id is refused', async () => {
    const withId = (id) =>
      run(
        { study: 'asteroid-ephemeris', object: { ...FROM_FILE, id }, times: { count: 1 } },
        { 'orbits.csv': KEP_TABLE },
      );
    expect((await withId('SEC')).tables.ephemeris.label).toBe('Ephemeris of second');
    await expect(withId('third')).rejects.toThrow(/object\.id: No id holds "third"/);
  });
});

test('converted orbits can be read back, and a parabola is left out of KEP', async () => {
  const text =
    'name q e i om w tp epoch\nround 2 0.2 5 10 20 61000 61000\nopen 1 1 5 10 20 61000 61000';
  const scenario = { study: 'asteroid-orbits', orbits: FROM_FILE, format: 'KEP' };
  const result = await run(scenario, { 'orbits.csv': text });
  expect(cells(result.tables.leftOut, 'id')).toEqual(['open']);
  expect(readOrbits(tableCsv(result, result.tables.orbits), 'refuse').at(0)).toMatchObject({
    id: 'round',
    aAu: 2.5,
    meanAnomalyDeg: 0,
  });
});

describe('the Chebyshev fit', () => {
  const fit = (body, changes) =>
    run(
      {
        study: 'asteroid-chebyshev',
        task: { kind: 'fit', orbits: FROM_FILE, startUtc: 'MJD 61000', ...changes },
      },
      { 'orbits.csv': writeOrbits([body]) },
    );

  test('its file gives the ephemeris within the tolerance between the samples of a flyby', async () => {
    const body = nearEarth(61002, [0.003, 0, 0.001], [0, 0.005, 0]);
    const files = {
      'orbits.csv': writeOrbits([body]),
      fit: await FIT_FILES[0].write(await fit(body, { spanDays: 4, toleranceMas: 5 })),
    };
    const times = { startUtc: 'MJD 61000', stepDays: 0.0397, count: 100 };
    const read = (
      await run(
        { study: 'asteroid-chebyshev', task: { kind: 'lookup', file: 'fit', times } },
        files,
      )
    ).tables.ephemerides;
    const direct = (await run({ study: 'asteroid-ephemeris', object: FROM_FILE, times }, files))
      .tables.ephemeris;
    for (const key of ['raDeg', 'decDeg']) {
      const errorsMas = cells(read, key).map(
        (deg, row) => 3.6e6 * Math.abs(deg - cells(direct, key)[row]),
      );
      expect(Math.max(...errorsMas)).toBeLessThan(5.5);
    }
  });

  test('the segments after an impact go to the failure file', async () => {
    const result = await fit(nearEarth(61000, [0.01, 0, 0], [-0.005, 0, 0]), {
      spanDays: 3,
      segmentDays: 1,
    });
    expect(result.verdict.tone).toBe('fail');
    expect(result.warnings.join()).toMatch(/"close" hits the Earth/);
    expect(await FIT_FILES[2].write(result)).toBe(
      'obj_id t_start t_end\nclose 61001.0000000000 61002.0000000000\nclose 61002.0000000000 61003.0000000000\n',
    );
    expect(await FIT_FILES[1].write(result)).toMatch(
      /^obj_id segNum t_start t_end length pos geo_dist vmag elong\nclose 1 61000\.0{10} /,
    );
  });

  test('too large a fit is refused before it starts', async () => {
    const task = { kind: 'fit', orbits: { kind: 'generated', count: 100_000 } };
    await expect(run({ study: 'asteroid-chebyshev', task })).rejects.toThrow(
      /more than 200,000 segments/,
    );
  });
});

test('places are written in sexagesimal, with carries and a sign under one degree', () => {
  const { raDeg, decDeg } = SEXAGESIMAL_FORMATS;
  expect([88.79294, 359.9999999].map(raDeg)).toEqual(['05 55 10.306', '00 00 00.000']);
  expect([-0.5, 7.9999999].map(decDeg)).toEqual(['−00 30 00.00', '+08 00 00.00']);
});
