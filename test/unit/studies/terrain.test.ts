import { geoArea, geoContains } from 'd3-geo';
import { XMLParser } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { readHorizon } from '../../../src/formats/horizon.ts';
import { checkScenario, runStudy } from '../../../src/index.ts';
import { median } from '../../../src/physics/statistics.ts';
import { p452 } from '../../../src/physics/terrain/p452/loss.ts';
import { linkProfile } from '../../../src/physics/terrain/profile.ts';
import { openDocument } from '../../../src/studies/documents.ts';
import { openTerrain } from '../../../src/studies/ground/ground.ts';
import { budgetOf } from '../../../src/studies/ground/budget.ts';
import { radioOf } from '../../../src/studies/ground/link.ts';
import { tableCsv } from '../../../src/studies/result-files.ts';
import { figureOf } from '../../../src/studies/result.ts';
import { separationKm } from '../../../src/studies/terrain-path/along.ts';
import { sweep } from '../../../src/studies/terrain-path/sweep.ts';
import zone from '../../../src/studies/zone/computation.ts';
import { zoneGeoJson, zoneKml } from '../../../src/studies/zone/files.ts';
import { mapGridOf } from '../../../src/studies/zone/outline.ts';
import { studyContext } from '../../reference/inputs.ts';
import {
  climateMapText,
  hgtBytes,
  hillsM,
  landCoverBytes,
  PROFILE_CSV,
} from '../terrain-support.ts';

const files = {
  'N50E006.hgt': hgtBytes((row, column) =>
    Math.abs(row - 580) < 2 && column < 700 ? -32768 : hillsM(row, column),
  ),
  // Land in the west, falling to a sea floor in the east.
  'N57E011.hgt': hgtBytes((row, column) => (500 - column) / 4),
  // Town and forest in the north; sea and no data in the south.
  'cover.tif': landCoverBytes([
    [1, 24],
    [44, 48],
  ]),
  'path.csv': PROFILE_CSV,
  'DN50.TXT': climateMapText((row) => 20 + row),
  'N050.TXT': climateMapText((row, column) => 300 + column / 2),
};
const run = (scenario) => runStudy(scenario, { files, workers: 1 });

const IN_HILLS = {
  site: { latitudeDeg: 50.5, longitudeDeg: 6.5 },
  terrain: { kind: 'files', tiles: ['N50E006.hgt'] },
};
const SMALL_MAP = { columns: 41, rows: 41, resolutionArcsec: 20 };

/** For some of the pixels, how far the map is from P.452 on each one's own profile. */
async function errorsDb(scenario) {
  const result = await run({ study: 'zone', ...scenario });
  const values = result.provenance.scenario;
  const terrain = await openTerrain(values.terrain, studyContext(files));
  const grid = mapGridOf(result);
  const pixels = Array.from({ length: 120 }, (_, index) => 1 + 14 * index);
  return pixels.map((pixel) => {
    const place = grid.placeOf(pixel % 41, Math.floor(pixel / 41));
    const { profile, centre } = linkProfile(terrain, grid.centre, place, 90);
    const input = {
      ...radioOf(values, 0, 0),
      deltaN: 45,
      n0: 325,
      midLatitudeDeg: centre.latitudeDeg,
    };
    return Math.abs(result.grids.lossDb.values[pixel] - p452({ ...input, profile }).totalDb);
  });
}

describe('the zone', () => {
  test.each([
    ['in hills', { ...IN_HILLS, map: SMALL_MAP }],
    ['next to the telescope', { ...IN_HILLS, map: { ...SMALL_MAP, resolutionArcsec: 0.7 } }],
    ['across the date line', { site: { latitudeDeg: -17, longitudeDeg: 179.98 }, map: SMALL_MAP }],
    [
      'on a coast',
      {
        site: { latitudeDeg: 57.5, longitudeDeg: 11.4 },
        terrain: { kind: 'files', tiles: ['N57E011.hgt'], hasSea: true },
        map: { ...SMALL_MAP, resolutionArcsec: 36 },
        transmitter: { heightM: 3 },
      },
    ],
  ])('%s, pixels are close to their exact paths', async (_, scenario) => {
    const errors = await errorsDb(scenario);
    expect(median(errors)).toBeLessThan(0.1);
    expect(errors.filter((errorDb) => errorDb > 1).length).toBeLessThan(0.05 * errors.length);
  });

  test('over a smooth Earth it is the disc within the separation distance', async () => {
    const shared = { terrain: { kind: 'smooth' }, transmitter: { powerDbw: -80 } };
    const path = await run({ study: 'terrain-path', ...shared, position: { distanceKm: 60 } });
    const map = { columns: 121, rows: 121, resolutionArcsec: 30 };
    const result = await run({ study: 'zone', title: '<b>&', ...shared, map, stepM: 200 });
    const radiusKm = figureOf(path, 'separationKm');
    expect(figureOf(result, 'zoneReachKm') / radiusKm).toBeCloseTo(1, 1);
    expect(figureOf(result, 'zoneAreaKm2') / (Math.PI * radiusKm ** 2)).toBeCloseTo(1, 1);

    // d3 winds rings the other way round from GeoJSON.
    const [[ring, ...holes], ...others] = JSON.parse(zoneGeoJson(result)).features[0].geometry
      .coordinates;
    const disc = { type: 'Polygon', coordinates: [ring.toReversed()] };
    expect([holes, others]).toEqual([[], []]);
    expect((geoArea(disc) * 6371 ** 2) / (Math.PI * radiusKm ** 2)).toBeCloseTo(1, 1);
    expect(geoContains(disc, [6.88362, 50.52484])).toBe(true);
    const [placemark] = new XMLParser().parse(zoneKml(result)).kml.Document.Placemark;
    expect(placemark.name).toBe('<b>&');
    expect(placemark.MultiGeometry.Polygon.outerBoundaryIs.LinearRing.coordinates).toBe(
      ring.join(' '),
    );
  });

  test('missing tiles are named, and so are voids and assumed sea level', async () => {
    const scenario = { study: 'zone', ...IN_HILLS, map: { ...SMALL_MAP, resolutionArcsec: 70 } };
    await expect(run(scenario)).rejects.toThrow(
      /missing in N50E005, N50E007\..*of 57\.2″ the map would fit/,
    );
    const fitting = await run({ ...scenario, map: { ...SMALL_MAP, resolutionArcsec: 57.2 } });
    expect(figureOf(fitting, 'zoneAreaKm2')).toBeGreaterThan(0);
    const { warnings } = await run({
      ...scenario,
      terrain: { ...IN_HILLS.terrain, missing: 'sea-level' },
    });
    expect(warnings.join()).toMatch(/N50E005, N50E007, so sea level.*voids/);
  });

  test('a sea that is taken for land is pointed out', async () => {
    const flooded = hgtBytes((_, column) => Math.max(0, (500 - column) / 4));
    const scenario = { study: 'zone', ...IN_HILLS, map: SMALL_MAP };
    const { warnings } = await runStudy(scenario, {
      files: { 'N50E006.hgt': flooded },
      workers: 1,
    });
    expect(warnings.join()).toContain('at exactly 0 m, and is taken for land');
  });

  test('each pixel has its own land cover and climate, as its path does', async () => {
    const shared = {
      site: IN_HILLS.site,
      terrain: { kind: 'smooth' },
      transmitter: { heightM: 2, clutter: 'village' },
      propagation: {
        edition: 16,
        climate: { kind: 'maps', deltaNFile: 'DN50.TXT', n0File: 'N050.TXT' },
      },
      stepM: 500,
    };
    const landCover = { file: 'cover.tif' };
    const map = { columns: 2, rows: 2, resolutionArcsec: 1800, squarePixels: false };
    const result = await run({ study: 'zone', ...shared, landCover, map });
    expect(result.warnings.join()).toContain('no data at 1 place,');
    for (const [pixel, clutter] of ['none', 'village', 'urban', 'coniferousTrees'].entries()) {
      const position = { kind: 'coordinates', ...mapGridOf(result).placeOf(pixel % 2, pixel >> 1) };
      const path = { study: 'terrain-path', ...shared, position };
      const chosen = await run({ ...path, transmitter: { heightM: 2, clutter } });
      expect(figureOf(await run({ ...path, landCover }), 'lossDb')).toBe(
        figureOf(chosen, 'lossDb'),
      );
      expect(result.grids.lossDb.values[pixel]).toBeCloseTo(figureOf(chosen, 'lossDb'), 1);
    }
  });

  test('another frequency, height, percentage and edition read no terrain', async () => {
    const kept = new Map();
    const context = {
      ...studyContext(files),
      async stored(label, key, make) {
        const name = JSON.stringify([label, key]);
        if (!kept.has(name)) kept.set(name, structuredClone(await make()));
        return kept.get(name);
      },
    };
    const draw = async (changes) => {
      const values = await checkScenario({
        study: 'zone',
        ...IN_HILLS,
        map: SMALL_MAP,
        ...changes,
      });
      const { tasks } = await zone.plan(values, context);
      const parts = await Promise.all(tasks.map((task) => zone.run(task, values, context)));
      return (await zone.merge(parts, values, context)).grids.lossDb.values;
    };
    await draw({});
    context.readFile = () => Promise.reject(new Error('The terrain was read again.'));
    const changes = {
      transmitter: { frequencyMHz: 5000, heightM: 3 },
      telescope: { heightM: 12 },
      propagation: { edition: 16, timePercent: 20 },
    };
    const fresh = await run({ study: 'zone', ...IN_HILLS, map: SMALL_MAP, ...changes });
    expect(await draw(changes)).toEqual(fresh.grids.lossDb.values);
  });

  test('a dropped tile opens a map inside it, or joins the open study', async () => {
    const file = { name: 'N50E006.hgt', bytes: files['N50E006.hgt'] };
    const [alone] = (await openDocument(file)).scenarios;
    expect(figureOf(await run(alone), 'zoneAreaKm2')).toBeGreaterThan(0);
    const open = await checkScenario({ study: 'horizon', site: { preset: 'westerbork' } });
    const [joined] = (await openDocument(file, open)).scenarios;
    expect(joined).toMatchObject({ site: open.site, terrain: { tiles: [{ name: file.name }] } });
    const far = await checkScenario({ study: 'horizon', site: { preset: 'gbt' } });
    expect((await openDocument(file, far)).scenarios).toEqual([alone]);
  });
});

describe('the path', () => {
  test('the separation distance is past the last place that breaks the limit', () => {
    const distanceKm = Float64Array.of(1, 2, 3, 4, 5);
    const lossDb = Float64Array.of(100, 160, 140, 170, 165);
    expect([90, 150, 168].map((dB) => separationKm(distanceKm, lossDb, dB))).toEqual([1, 4, null]);
  });

  test('the budget counts gains, further loss and the share in the band', async () => {
    const values = await checkScenario({
      study: 'terrain-path',
      transmitter: { powerDbw: '20 dBm', gainDbi: 15, bandwidthMHz: 270, extraLossDb: 12 },
      telescope: { gainDbi: -5 },
    });
    // RA.769 gives −205 dBW for 27 MHz at 1413.5 MHz.
    expect(budgetOf(values).thresholdDbw).toBeCloseTo(-204.5, 1);
    expect(budgetOf(values).unattenuatedDbw).toBeCloseTo(-10 - 10 + 15 - 12 - 5, 9);
  });

  test.each([
    // −255 dB(W/m²/Hz) over 27 MHz, on λ²/4π = −24.46 dB(m²).
    [{ kind: 'continuum', values: 'published' }, -205.15],
    // 1 % of k × 22 K × 27 MHz.
    [{ kind: 'vlbi' }, -160.86],
  ])('the threshold %j is %d dBW', async (protection, thresholdDbw) => {
    const values = await checkScenario({ study: 'terrain-path', protection });
    expect(budgetOf(values).thresholdDbw).toBeCloseTo(thresholdDbw, 2);
  });

  test('a path of a few steps has its loss, though no loss along it', async () => {
    const result = await run({ study: 'terrain-path', position: { distanceKm: 0.05 } });
    expect(figureOf(result, 'lossDb')).toBeCloseTo(92.4 + 20 * Math.log10(1.4135 * 0.0583), 0);
    expect(result.tables.along.columns.lossDb.values).toHaveLength(0);
  });

  test('a profile file gives the same loss from either end, and its last point is the whole path', async () => {
    const from = (startsAt, telescopeM, transmitterM) =>
      run({
        study: 'terrain-path',
        profile: { file: 'path.csv', startsAt },
        telescope: { heightM: telescopeM },
        transmitter: { heightM: transmitterM },
      });
    const [out, back] = [await from('telescope', 50, 5), await from('transmitter', 5, 50)];
    expect(figureOf(out, 'lossDb')).toBeCloseTo(figureOf(back, 'lossDb'), 9);
    expect(figureOf(out, 'seaFraction')).toBeCloseTo(7.75 / 18, 9);
    expect(out.tables.along.columns.lossDb.values.at(-1)).toBe(figureOf(out, 'lossDb'));
  });

  test("ITU's maps are read at the middle of the path", async () => {
    const result = await run({
      study: 'terrain-path',
      site: { latitudeDeg: 0, longitudeDeg: 29.9 },
      terrain: { kind: 'smooth' },
      position: { kind: 'coordinates', latitudeDeg: 0, longitudeDeg: 30.1 },
      propagation: { climate: { kind: 'maps', deltaNFile: 'DN50.TXT', n0File: 'N050.TXT' } },
    });
    expect([figureOf(result, 'deltaN'), figureOf(result, 'n0')]).toEqual([
      expect.closeTo(80),
      expect.closeTo(310),
    ]);
  });

  test('a sweep ends on what the study gives there', async () => {
    const scenario = { study: 'terrain-path', stepM: 300 };
    const { columns } = await sweep(
      'transmitterHeightM',
      await checkScenario(scenario),
      studyContext(),
    );
    const tall = await run({ ...scenario, transmitter: { heightM: 300 } });
    expect(columns.lossDb.values.at(-1)).toBeCloseTo(figureOf(tall, 'lossDb'), 9);
  });

  test.each([
    [{ transmitter: { frequencyMHz: 50 } }, /100.*100,?000/],
    [{ propagation: { timePercent: 60 } }, /0\.001.*50/],
    [{ propagation: { timePercent: 0.001, period: 'worst-month' } }, /of the year/],
    [{ transmitter: { clutter: 'urban' } }, /P\.452-16/],
    [{ landCover: { file: 'cover.tif' } }, /P\.452-16/],
  ])('%j is refused with what is allowed', async (changes, message) => {
    await expect(run({ study: 'terrain-path', ...changes })).rejects.toThrow(message);
  });
});

test("the horizon's CSV is a mask that the satellite studies read", async () => {
  const result = await run({ study: 'horizon', ...IN_HILLS, rangeKm: 5, azimuthCount: 100 });
  const { azimuthDeg, elevationDeg } = result.tables.horizon.columns;
  expect(readHorizon(tableCsv(result, result.tables.horizon))).toEqual({
    azimuthsDeg: azimuthDeg.values,
    elevationsDeg: elevationDeg.values,
  });
  expect(azimuthDeg.values).toHaveLength(100);
});

describe('a dropped file', () => {
  const drop = async (name, content, open) =>
    (await openDocument({ name, bytes: Buffer.from(content) }, open)).scenarios[0];

  test.each([
    ['cover.tif', files['cover.tif'], { study: 'zone', landCover: { legend: 'corine' } }],
    ['a.csv', PROFILE_CSV, { study: 'terrain-path', profile: { startsAt: 'transmitter' } }],
    [
      'a.csv',
      'angle,gain\n0,30\n9,1\n',
      { study: 'patterns', antennas: [{ pattern: { kind: 'table' } }] },
    ],
  ])('%s opens its study: %#', async (name, content, expected) => {
    expect(await drop(name, content)).toMatchObject(expected);
  });

  test("ITU's two maps join the open study one by one", async () => {
    const open = await checkScenario({ study: 'terrain-path', transmitter: { heightM: 7 } });
    const first = await drop('DN50.TXT', files['DN50.TXT'], open);
    expect(first.propagation.climate.n0File).toEqual({ name: 'N050.TXT', sha256: null });
    const both = await drop('n050.txt', files['N050.TXT'], first);
    expect(both.transmitter.heightM).toBe(7);
    expect(both.propagation.climate).toMatchObject({
      deltaNFile: first.propagation.climate.deltaNFile,
      n0File: { name: 'n050.txt', sha256: expect.any(String) },
    });
  });

  test('an exported profile gives the loss that it came from', async () => {
    const result = await run({ study: 'terrain-path', stepM: 300 });
    const csv = tableCsv(result, result.tables.profile);
    const again = await runStudy(await drop('own.csv', csv), {
      files: { 'own.csv': csv },
      workers: 1,
    });
    expect(figureOf(again, 'lossDb')).toBeCloseTo(figureOf(result, 'lossDb'), 4);
  });
});
