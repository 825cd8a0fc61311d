import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeCsv } from '../../../src/formats/csv.ts';
import { readHorizon } from '../../../src/formats/horizon.ts';
import { readPointingTable } from '../../../src/formats/pointing-table.ts';
import { readTransmitters } from '../../../src/formats/transmitters.ts';
import { exampleScenario } from '../../../src/index.ts';
import { isBackup } from '../../../src/storage/backup.ts';
import { openDocument } from '../../../src/studies/documents.ts';
import { mutationsOf, valueOrRefusal } from '../support.ts';

const HORIZON = 'Skyline\r\n\r\nAzimuth (°);Elevation (°)\r\n0;1,5\r\n180;4\r\n';
const POINTING = 'time,az,el\n2026-03-01 20:00,10,40\n2026-03-01 21:00,50,45\n';

const open = (content, scenario) =>
  openDocument({ name: 'dropped.csv', bytes: Buffer.from(content) }, scenario);

test('a dropped horizon joins the open site, and a pointing table opens the passes study', async () => {
  const epfd = await exampleScenario('epfd');
  const [masked] = (await open(HORIZON, epfd)).scenarios;
  expect(masked).toMatchObject({ study: 'epfd', site: { name: 'Effelsberg' } });
  expect(masked.site.horizon.sha256).toMatch(/^[0-9a-f]{64}$/);

  const [passes] = (await open(Buffer.from(`\uFEFF${POINTING}`, 'utf16le'), epfd)).scenarios;
  expect(passes).toMatchObject({
    study: 'passes',
    window: { startUtc: '2026-03-01T20:00:00Z', endUtc: '2026-03-01T21:00:00Z' },
    pointing: { kind: 'path', points: [{ azimuthDeg: 10 }, { azimuthDeg: 50 }] },
  });
});

test('a long gzipped file is known by its start', async () => {
  const rows = Array.from({ length: 30_000 }, (_, row) => `${row / 100},${Math.sin(row)}`);
  const { scenarios } = await open(gzipSync(`az,el\n${rows.join('\n')}`));
  expect(scenarios[0].site.horizon.name).toBe('dropped.csv');
});

test('a library archive is told from other files', async () => {
  expect(await isBackup(new Blob([readFileSync('test/samples/v1/library.zip')]))).toBe(true);
  expect(await isBackup(new Blob(['library.json']))).toBe(false);
});

test.each([
  ['a result', readFileSync('test/samples/v1/epfd.result.json', 'utf8')],
  ['a scenario with its data', readFileSync('test/samples/v1/with-data.json', 'utf8')],
  ['a pointing table', POINTING],
])('%s, damaged, opens or is refused', (_, text) =>
  fc.assert(
    fc.asyncProperty(mutationsOf(text), async (damaged) => {
      const opened = await valueOrRefusal(() => open(damaged));
      expect(opened?.scenarios[0].version ?? 1).toBe(1);
    }),
    { numRuns: 60 },
  ),
);

test('any horizon, pointing table and transmitter list comes back from CSV', () => {
  const row = fc.record({
    azimuthDeg: fc.nat(359),
    elevationDeg: fc.integer({ min: -900, max: 900 }).map((tenths) => tenths / 10),
    frequencyMHz: fc.integer({ min: 1, max: 1e7 }).map((kHz) => kHz / 1000),
  });
  const tables = fc.uniqueArray(row, { minLength: 1, selector: ({ azimuthDeg }) => azimuthDeg });
  fc.assert(
    fc.property(tables, (given) => {
      const rows = given.toSorted((a, b) => a.azimuthDeg - b.azimuthDeg);
      const timeUtc = '2026-01-01T00:00:00Z';
      const csv = writeCsv([
        ['time', 'azimuth', 'elevation', 'id', 'frequency'],
        ...rows.map((one, id) => [timeUtc, one.azimuthDeg, one.elevationDeg, id, one.frequencyMHz]),
      ]);
      expect(rows).toMatchObject(
        readPointingTable(csv, 1000).map(({ azimuthDeg, elevationDeg }) => ({
          azimuthDeg,
          elevationDeg,
        })),
      );
      expect(readHorizon(csv).elevationsDeg).toEqual(rows.map((one) => one.elevationDeg));
      expect([...readTransmitters(csv).list.values()].map(([one]) => one.frequencyMHz)).toEqual(
        rows.map((one) => one.frequencyMHz),
      );
    }),
  );
});
