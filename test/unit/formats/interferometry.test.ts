import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  checkAntennaFrame,
  readAntennaTable,
} from '../../../src/formats/interferometry/antenna-table.ts';
import { writeTrackRegions } from '../../../src/formats/interferometry/ds9.ts';
import {
  readCatalogueNumbers,
  readCircularOrbits,
  readGroundSites,
  readSkyModel,
  readSpectra,
} from '../../../src/formats/interferometry/model-tables.ts';
import { mutationsOf, valueOrRefusal } from '../support.ts';

const sample = (name) => readFileSync(`test/samples/tabsim/${name}`, 'utf8');
const SEEDED = { seed: 8, numRuns: 150 };
const within = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);

const TABLES = [
  ['field.skymodel', (content) => readSkyModel(content, 'gaussian')],
  ['orbits.ole', readCircularOrbits],
  ['orbits.rfimodel', readSpectra],
  ['masts.loc', readGroundSites],
];

describe.each(TABLES)('%s', (name, read) => {
  test('reads alike as a European spreadsheet saves it', () => {
    const text = sample(name)
      .replace(/,(?! )/g, ';')
      .replaceAll('.', ',')
      .replaceAll('\n', '\r\n');
    expect(read(Buffer.from(`\uFEFFMy table\r\n\r\n${text}`, 'utf16le'))).toEqual(
      read(sample(name)),
    );
  });
});

test.each([
  ...TABLES.map(([name, read]) => [name, read, sample(name)]),
  ['an antenna table', readAntennaTable, sample('five.enu.txt')],
  ['a list of numbers', readCatalogueNumbers, 'norad\n25544\n44714 # one\n'],
])('%s, when damaged, is read or refused', (_name, read, text) =>
  fc.assert(
    fc.asyncProperty(
      mutationsOf(text),
      async (damaged) => void (await valueOrRefusal(() => read(damaged))),
    ),
    SEEDED,
  ),
);

test('numbers survive a round trip through each table', () => {
  const row = fc.tuple(fc.nat(99_999), within(-90, 90), within(-180, 180), within(1e5, 1e6));
  const rows = fc.array(row, { minLength: 2, maxLength: 5 });
  fc.assert(
    fc.property(rows, fc.constantFrom(' ', '\t', ',', ', ', ';'), (all, gap) => {
      const table = (header, cells) =>
        [header, ...all.map((one) => cells(...one).join(','))].join('\n');
      const positionsM = all.map((one) => one.slice(1));
      expect(
        readAntennaTable(positionsM.map((one) => one.join(gap)).join('\n')).positionsM,
      ).toEqual(positionsM);

      const sites = readGroundSites(
        table('longitude,loc_id,elevation,latitude', (id, a, b) => [b, id, 5, a]),
      );
      expect(sites.map((one) => [one.id, one.latitudeDeg, one.longitudeDeg])).toEqual(
        all.map((one) => one.slice(0, 3)),
      );
      const orbits = readCircularOrbits(
        table('sat_id,inclination,lon_asc_node,elevation,periapsis', (...one) => [...one, 0]),
      );
      expect(
        orbits.map((one) => [one.id, one.inclinationDeg, one.ascendingNodeDeg, one.altitudeM]),
      ).toEqual(all);
      const sources = readSkyModel(
        table('n,I,Q,U,V,a,f,ra,dec', (id, a, b, c) => [0, id, 0, 0, 0, 0, c, b, a]),
        'point',
      );
      expect(sources.map((one) => [one.fluxJy, one.decDeg, one.raDeg, one.referenceHz])).toEqual(
        all,
      );
      const { linesById } = readSpectra(
        table('sat_id,sig_type,power,freq,band_width', (id, _a, _b, c) => [1, 'gauss', id, c, c]),
      );
      expect(linesById.get(1).map((one) => [one.peakWPerHz, one.widthHz])).toEqual(
        all.map((one) => [one[0], one[3]]),
      );
      expect(readCatalogueNumbers(table('id', (id) => [id]))).toEqual(all.map(([id]) => id));
    }),
    SEEDED,
  );
});

test('an antenna table may have a header and decimal commas', () => {
  expect(readAntennaTable('x\ty\tz\n1,5\t2\t3\t12\tA\n4\t5,25\t6\t12\tB')).toEqual({
    positionsM: [
      [1.5, 2, 3],
      [4, 5.25, 6],
    ],
    names: ['A', 'B'],
    diameterM: 12,
  });
});

test('a sky model without a header keeps its first source', () => {
  expect(readSkyModel(sample('field.skymodel').replace(/.*\n/, ''), 'point')).toHaveLength(2);
});

test('rows of another signal type are reported and skipped', () => {
  const { linesById, skipped } = readSpectra(
    sample('orbits.rfimodel').replace('Relay,gauss', 'Relay,box'),
  );
  expect([...linesById.keys()]).toEqual([1]);
  expect(skipped).toEqual(['Line 4: sig_type "box" is not "gauss".']);
});

test.each([
  [() => readAntennaTable('1O 2 3\n4 5 6\n7 8 9'), /Line 1 must start with three numbers/],
  [() => readAntennaTable('1 2 3\n1,250.5 5 6'), /Line 2 must start with three numbers/],
  [() => readAntennaTable('1 2 3'), /At least two antennas/],
  [
    () => checkAntennaFrame(readAntennaTable(sample('five.enu.txt')), 'itrf'),
    /not on the Earth's surface/,
  ],
  [() => readGroundSites(sample('masts.loc').replaceAll('"', '')), /Line 2: It has more fields/],
  [
    () => readCircularOrbits(sample('orbits.ole').replace('8000000', '8000')),
    /Line 3: elevation must be from/,
  ],
  [
    () => readSkyModel(sample('field.skymodel').replace('ra,dec', 'dec,ra'), 'point'),
    /in this order/,
  ],
  [
    () => readSkyModel(sample('field.skymodel').replace('\n1,', '\nTotal,'), 'point'),
    /Line 3: A row of totals/,
  ],
  [() => readCatalogueNumbers('1\nISS'), /Line 2/],
])('bad input is refused with its place and cause (%#)', (read, message) => {
  expect(read).toThrow(message);
});

test('a name cannot add a region of its own', () => {
  const points = [1, 2].map((raDeg) => ({ raDeg, decDeg: 0 }));
  expect(
    writeTrackRegions([{ name: 'a};\ncircle', points }])
      .split('\n')
      .slice(3),
  ).toEqual(['line(1.000000,0.000000,2.000000,0.000000) # text={a   circle}', '']);
});
