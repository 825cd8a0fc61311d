import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runScenario } from '../../../src/cli/run-study.ts';
import { writeTle } from '../../../src/formats/elements/write-tle.ts';
import { readPointingTable } from '../../../src/formats/pointing-table.ts';
import { readTransmitters } from '../../../src/formats/transmitters.ts';
import { checkScenario, tableCsv } from '../../../src/index.ts';
import { earthFixedState } from '../../../src/physics/orbits/look.ts';
import { Orbit } from '../../../src/physics/orbits/sgp4.ts';
import { directionOf, localPositionKm, siteFrame } from '../../../src/physics/sky/site.ts';
import { angleBetweenDeg } from '../../../src/physics/vector.ts';
import { slantLossOf } from '../../../src/studies/blocks/atmosphere.ts';
import { quietCalendar, soppJson } from '../../../src/studies/passes/exports.ts';
import { soppScenario } from '../../../src/studies/passes/import.ts';
import {
  elementSet,
  EPOCH_UNIX_S,
  mutationsOf,
  quietsky,
  scratchFolder,
  valueOrRefusal,
} from '../support.ts';

const sample = (name) => readFileSync(`test/samples/passes/${name}`, 'utf8');

const STUDY = {
  study: 'passes',
  site: { preset: 'westerbork' },
  window: { startUtc: '2026-01-01', durationH: 24 },
  constellations: [{ preset: 'iridium-next' }],
  pointing: { kind: 'track', preset: '3c286' },
  beam: { beamwidthDeg: 8 },
  quiet: { lengthMin: 45, minElevationDeg: 30 },
};
const run = (changes, options) => runScenario({ ...STUDY, ...changes }, { workers: 1, ...options });
const valuesOf = (table, key) => Array.from(table.columns[key].values);

const TLE = writeTle(
  [1, 2, 3].map((id) => elementSet({ id, name: `EXAMPLE-${id}`, raanDeg: 100 * id })),
);

test('busy and quiet time make up the window, and the quietest slot has the source up', async () => {
  const { figures, tables } = await run({});
  expect(figures.crossingCount.value).toBeGreaterThan(10);
  expect(
    valuesOf(tables.quiet, 'durationS').reduce((a, b) => a + b) + figures.busyS.value,
  ).toBeCloseTo(86400, 6);
  const [start, end] = ['start', 'end'].map((key) => valuesOf(tables.quietest, key)[0]);
  const during = valuesOf(tables.timeline, 'elevationDeg').filter((_, bin) => {
    const time = tables.timeline.columns.time.values[bin];
    return time > start && time < end;
  });
  expect(end - start).toBeCloseTo(2700, 5);
  expect(Math.min(...during)).toBeGreaterThan(30);
});

test('a crossing far shorter than a second is found, at the times that sampling SGP4 gives', async () => {
  const site = { latitudeDeg: 52, longitudeDeg: 7, heightM: 0 };
  const frame = siteFrame(site);
  const orbit = new Orbit(elementSet());
  const positionAt = (unixS) => localPositionKm(frame, earthFixedState(orbit, unixS).positionKm);
  const minutes = Array.from({ length: 1440 }, (_, minute) => EPOCH_UNIX_S + 60 * minute + 0.37);
  const hitUnixS = minutes.find((unixS) => directionOf(positionAt(unixS)).elevationDeg > 55);
  const inBeam = Array.from({ length: 2000 }, (_, step) => hitUnixS - 1 + step / 1000).filter(
    (unixS) => angleBetweenDeg(positionAt(unixS), positionAt(hitUnixS)) <= 0.05,
  );

  const changes = {
    site,
    constellations: [{ kind: 'elements', file: 'one.tle' }],
    pointing: { kind: 'fixed', ...directionOf(positionAt(hitUnixS)) },
    beam: { beamwidthDeg: 0.1 },
  };
  const { crossings } = (await run(changes, { files: { 'one.tle': writeTle([elementSet()]) } }))
    .tables;
  expect(valuesOf(crossings, 'durationS')[0]).toBeLessThan(0.2);
  expect(['start', 'closest', 'end'].map((key) => valuesOf(crossings, key))).toEqual(
    [inBeam[0], hitUnixS, inBeam.at(-1)].map((unixS) => [expect.closeTo(unixS, 2)]),
  );
});

test('a pass over midnight between two days of the window is one pass', async () => {
  const geostationary = {
    shells: [{ altitudeKm: 35786, inclinationDeg: 0, planes: 1, satellitesPerPlane: 4 }],
  };
  const { tables } = await run({
    constellations: [geostationary],
    window: { startUtc: '2026-01-01', durationH: 60 },
  });
  const lengthsS = valuesOf(tables.passes, 'end').map(
    (end, row) => end - tables.passes.columns.start.values[row],
  );
  expect(new Set(lengthsS)).toEqual(new Set([60 * 3600]));
});

test('a flat horizon mask gives the passes of an elevation mask', async () => {
  const files = { 'wall.csv': 'azimuthDeg,elevationDeg\n0,20\n' };
  const masked = await run({ site: { preset: 'westerbork', horizon: 'wall.csv' } }, { files });
  const limited = await run({ minElevationDeg: 20 });
  expect(valuesOf(masked.tables.passes, 'start')).toEqual(
    valuesOf(limited.tables.passes, 'start').map((start) => expect.closeTo(start, 2)),
  );
});

test('the atmosphere takes its loss at the elevation of the crossing', async () => {
  const atmosphere = { kind: 'opacity', zenithOpacity: 0.2 };
  const [clear, damp] = await Promise.all(
    [{}, { atmosphere }].map((more) => run({ power: { kind: 'dish', ...more } })),
  );
  const lossDb =
    valuesOf(clear.tables.crossings, 'receivedDbw')[0] -
    valuesOf(damp.tables.crossings, 'receivedDbw')[0];
  expect(lossDb).toBeGreaterThan(0.86);
  expect(lossDb).toBeCloseTo(
    slantLossOf(atmosphere, 1420, { heightM: 0 })(
      valuesOf(clear.tables.crossings, 'elevationDeg')[0],
    ),
    9,
  );
});

test.each([
  ['possible', ['EXAMPLE-1 in', 'EXAMPLE-3 unknown']],
  ['known', ['EXAMPLE-1 in']],
  ['all', ['EXAMPLE-1 in', 'EXAMPLE-2 out', 'EXAMPLE-3 unknown']],
])('a transmitter list keeps the %s', async (keep, expected) => {
  const files = { 'own.tle': TLE, 'list.json': sample('satnogs.json') };
  const changes = {
    constellations: [{ kind: 'elements', file: 'own.tle' }],
    beam: { frequencyMHz: 437 },
    transmitters: { file: 'list.json', keep },
  };
  const { passes } = (await run(changes, { files })).tables;
  const seen = valuesOf(passes, 'name').map(
    (name, row) => `${name} ${passes.columns.band.values[row]}`,
  );
  expect([...new Set(seen)].sort()).toEqual(expected);
});

test('a list too long to hold is refused before it starts', async () => {
  const changes = {
    constellations: [{ preset: 'starlink-gen2-2024' }],
    window: { durationH: 744 },
  };
  await expect(run(changes)).rejects.toThrow(
    /million passes; the limit is 3 million.*List every pass/,
  );
});

test('the calendar, the CSV and the JSON for SOPP hold the same events', async () => {
  const result = await run({
    site: { preset: 'westerbork', name: 'Dwingeloo; east,\nEND:VEVENT ☄'.repeat(3) },
  });
  const calendar = quietCalendar(result);
  const lasting = valuesOf(result.tables.usable, 'durationS').filter(
    (durationS) => durationS >= 62,
  );
  expect(calendar.match(/^END:VEVENT\r$/gm)).toHaveLength(lasting.length);
  expect(
    Math.max(...calendar.split('\r\n').map((line) => Buffer.byteLength(line))),
  ).toBeLessThanOrEqual(75);
  expect(calendar.replaceAll('\r\n ', '')).toContain(
    String.raw`on 3C 286 at Dwingeloo\; east\,\nEND:VEVENT ☄`,
  );

  const [first] = JSON.parse(soppJson(result)).interference;
  expect(tableCsv(result, result.tables.crossings)).toContain(
    `\n${first.satellite},${first.satellite_id},${first.start},${first.end},`,
  );
});

test("the command line runs SOPP's file, with the element sets beside it", async () => {
  const cwd = scratchFolder({ 'observation.json': sample('sopp.json'), 'satellites.tle': TLE });
  const { figures, provenance } = JSON.parse(
    (await quietsky(['run', 'observation.json'], { cwd })).stdout,
  );
  expect(figures.satelliteCount.value).toBe(3);
  expect(provenance.scenario).toMatchObject({
    site: { heightM: 986 },
    minElevationDeg: 5,
    pointing: { raDeg: 70.5 },
  });
});

describe('readers', () => {
  test('a transmitter list reads the same with a title, semicolons and decimal commas', () => {
    const clean = sample('transmitters.csv');
    const saved = `\uFEFFTransmitters\r\n${clean
      .replaceAll(',', ';')
      .replace(/(\d)\.(\d)/g, '$1,$2')
      .toUpperCase()}`;
    expect(readTransmitters(Buffer.from(saved, 'utf16le'))).toEqual(readTransmitters(clean));
    expect(readTransmitters(clean).list.get(1)).toEqual([
      { frequencyMHz: 437.5, bandwidthMHz: expect.closeTo(0.0096, 12), isSilent: false },
    ]);
  });

  test('a pointing table is read by column name, and names a bad line', () => {
    const text = 'Elevation;UTC time;Azimuth\n20,5;2026-01-01 20:00;350\n';
    expect(readPointingTable(text, 9)).toEqual([
      { timeUtc: '2026-01-01T20:00:00Z', azimuthDeg: 350, elevationDeg: 20.5 },
    ]);
    expect(() => readPointingTable(`${text}high;2026-01-01 20:01;1`, 9)).toThrow(
      /Line 3: The elevation "high"/,
    );
  });

  test.each([
    ['transmitters.csv', readTransmitters],
    ['satnogs.json', readTransmitters],
    ['pointing.csv', (text) => readPointingTable(text, 9)],
    ['sopp.json', (text) => checkScenario(soppScenario(text))],
  ])('%s, damaged, gives a value or a refusal', async (name, read) => {
    expect(await read(sample(name))).toBeTruthy();
    await fc.assert(
      fc.asyncProperty(
        mutationsOf(sample(name)),
        async (text) => void (await valueOrRefusal(() => read(text))),
      ),
    );
  });
});
