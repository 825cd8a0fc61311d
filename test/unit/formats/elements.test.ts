import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readElements } from '../../../src/formats/elements/read.ts';
import { writeOmmCsv, writeOmmJson } from '../../../src/formats/elements/write-omm.ts';
import { writeTle } from '../../../src/formats/elements/write-tle.ts';
import { readHorizon } from '../../../src/formats/horizon.ts';
import { elementSet, mutationsOf, valueOrRefusal } from '../support.ts';

const SETS = [
  elementSet(),
  elementSet({ id: 270001, name: 'ÉXAMPLE 2', raanDeg: 200.5, bstarPerEarthRadius: -0.00002 }),
];

const rowsOf = (sets) => JSON.parse(writeOmmJson(sets));
const keyed = (sets, line) => rowsOf(sets).map((row) => Object.entries(row).map(line).join('\n'));

const TEXTS = {
  TLE: writeTle(SETS),
  'OMM CSV': writeOmmCsv(SETS),
  'OMM JSON': writeOmmJson(SETS),
  'OMM KVN': keyed(SETS, ([key, value]) => `${key} = ${value}`)
    .map((body) => `CCSDS_OMM_VERS = 3.0\n${body}\n`)
    .join(''),
  'OMM XML': `<ndm>${keyed(SETS, ([key, value]) => `<${key}>${value}</${key}>`)
    .map((body) => `<omm><data>${body}</data></omm>`)
    .join('\n')}</ndm>`,
};

const SAVINGS = {
  'with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'in UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'in big-endian UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'in Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'with CR LF and blank lines': (text) => `\r\n${text.replaceAll('\n', '\r\n\r\n')}`,
  gzipped: (text) => gzipSync(Buffer.from(text)),
};

describe.each(Object.entries(TEXTS))('%s', (format, text) => {
  test('is told by its content', () => {
    expect(readElements(text)).toMatchObject({
      format,
      sets: SETS,
      skippedCount: 0,
      badChecksumCount: 0,
    });
  });

  test.each(Object.keys(SAVINGS))('reads the same %s', (saving) => {
    expect(readElements(SAVINGS[saving](text)).sets).toEqual(SETS);
  });

  test('damaged, gives finite elements or a refusal', async () => {
    await fc.assert(
      fc.asyncProperty(mutationsOf(text), async (damaged) => {
        for (const set of (await valueOrRefusal(() => readElements(damaged)))?.sets ?? []) {
          const numbers = Object.values(set).filter((value) => typeof value === 'number');
          expect(numbers.filter(Number.isFinite)).toHaveLength(9);
        }
      }),
    );
  });
});

test('a spreadsheet export with a title, semicolons, decimal commas and lower case reads the same', () => {
  const [header, ...rows] = TEXTS['OMM CSV'].replaceAll(',', ';').split('\n');
  const text = [
    'My satellites;;',
    '',
    header.toLowerCase(),
    ...rows.map((row) => row.replace(/(\d)\.(\d)/g, '$1,$2')),
    ';;;',
  ].join('\r\n');
  expect(readElements(text)).toMatchObject({ sets: SETS, skippedCount: 0 });
});

test('a bad record is skipped with its line and its cause', () => {
  const { sets, skipped } = readElements(TEXTS['OMM CSV'].replace('15.05', 'fast'));
  expect(sets).toEqual([SETS[1]]);
  expect(skipped).toEqual([{ place: 'line 2', reason: 'MEAN_MOTION "fast" is not a number.' }]);
});

test("a date in a spreadsheet's own order is not guessed", () => {
  const text = TEXTS['OMM CSV'].replaceAll('2026-01-01T00:00:00.000000', '01/02/2026 00:00');
  expect(() => readElements(text)).toThrow(/line 2: EPOCH.*year first/);
});

test('an error page is refused with what it says', () => {
  const page = '<!DOCTYPE html><html><style>p{}</style><body><h1>403 Forbidden</h1></body></html>';
  expect(() => readElements(page)).toThrow(
    'This is a web page, not element sets. It says "403 Forbidden".',
  );
  expect(() => readElements('No GP data found')).toThrow(/"No GP data found"/);
});

test('any set survives OMM exactly, and TLE to its columns', () => {
  const share = fc.integer({ min: 0, max: 999_999_999 }).map((value) => value / 1e9);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 339_999 }), share, share, share, (id, a, b, c) => {
      const set = elementSet({
        id,
        epochUnixS: Math.round(a * 2e9) + 0.25,
        meanMotionRevPerDay: 0.5 + 16 * b,
        eccentricity: c,
        inclinationDeg: 180 * a,
        raanDeg: 359 * c,
        bstarPerEarthRadius: (b - 0.5) / 100,
      });
      expect(readElements(writeOmmJson([set])).sets).toEqual([set]);
      expect(readElements(writeOmmCsv([set])).sets).toEqual([set]);
      const {
        sets: [read],
        badChecksumCount,
      } = readElements(writeTle([set]));
      expect([read.id, badChecksumCount]).toEqual([id, 0]);
      expect(read.epochUnixS).toBeCloseTo(set.epochUnixS, 3);
      expect(read.raanDeg).toBeCloseTo(set.raanDeg, 3);
      expect(read.bstarPerEarthRadius).toBeCloseTo(set.bstarPerEarthRadius, 6);
    }),
  );
});

test('a number too large for a TLE is refused, and a name never becomes a formula', () => {
  expect(() => writeTle([elementSet({ id: 799501282 })])).toThrow(/Export as OMM/);
  expect(writeOmmCsv([elementSet({ name: '=1+1' })])).toContain(`"'=1+1"`);
});

describe('a horizon', () => {
  const text = 'azimuthDeg,elevationDeg\n180,2.5\n360,1\n90,4\n';

  test('is sorted, however it was saved', () => {
    const expected = { azimuthsDeg: [0, 90, 180], elevationsDeg: [1, 4, 2.5] };
    expect(readHorizon(text)).toEqual(expected);
    expect(readHorizon('Skyline\r\nEl (°);Az (°)\r\n2,5;180\r\n1;0\r\n4;90')).toEqual(expected);
  });

  test('names the line at fault, and never crashes', async () => {
    expect(() => readHorizon(text.replace('4', '95'))).toThrow(/Line 4: the elevation "95"/);
    await fc.assert(
      fc.asyncProperty(
        mutationsOf(text),
        async (damaged) => void (await valueOrRefusal(() => readHorizon(damaged))),
      ),
    );
  });
});
