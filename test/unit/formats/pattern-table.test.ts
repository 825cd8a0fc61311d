import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  MAX_TABLE_POINTS,
  readPatternTable,
  writePatternTable,
} from '../../../src/formats/pattern-table.ts';
import { createAntenna } from '../../../src/studies/blocks/antenna-model.ts';
import { modelOfTableFile } from '../../../src/studies/blocks/antenna-models/table-file.ts';
import { mutationsOf, valueOrRefusal } from '../support.ts';

const SAMPLE =
  'aroundDeg,offAxisDeg,gainDbi\n0,0,30\n0,2.5,12\n0,180,-8\n90,0,30\n90,2.5,20.5\n90,180,-8\n';
const GRID = {
  offAxisDeg: [0, 2.5, 180],
  aroundDeg: [0, 90],
  gainDbi: [
    [30, 12, -8],
    [30, 20.5, -8],
  ],
};

const rising = (max) =>
  fc
    .uniqueArray(fc.nat(8 * max - 1), { minLength: 2, maxLength: 6 })
    .map((eighths) => eighths.map((eighth) => eighth / 8).sort((a, b) => a - b));

test('a table survives a round trip', () => {
  const grids = fc.tuple(
    rising(180),
    rising(360),
    fc.infiniteStream(fc.integer({ min: -9000, max: 9000 })),
  );
  fc.assert(
    fc.property(grids, ([offAxisDeg, aroundDeg, levels]) => {
      const gainDbi = aroundDeg.map(() => offAxisDeg.map(() => levels.next().value / 100));
      const grid = { offAxisDeg, aroundDeg, gainDbi };
      expect(readPatternTable(writePatternTable(grid))).toEqual(grid);
    }),
    { seed: 1 },
  );
});

test('a damaged file gives an antenna or a refusal', async () => {
  await fc.assert(
    fc.asyncProperty(mutationsOf(SAMPLE), async (text) => {
      const model = await valueOrRefusal(() => modelOfTableFile(text));
      if (model) expect(Number.isFinite(createAntenna(model, 1000).gainDbi(7, 45))).toBe(true);
    }),
    { seed: 2, numRuns: 400 },
  );
});

test('a spreadsheet’s file, in any order and with a closing cut, reads as the clean one', () => {
  const [header, ...rows] = `${SAMPLE}360,0,30\n360,2.5,12\n360,180,-8`.split('\n');
  const text = ['My antenna', '', header.toUpperCase(), ...rows.reverse()].join('\r\n');
  expect(
    readPatternTable(
      Buffer.from(`\uFEFF${text.replaceAll(',', ';').replaceAll('.', ',')}`, 'utf16le'),
    ),
  ).toEqual(GRID);
});

test.each([
  ['angle,level\n0,1', /needs a header/],
  ['offAxisDeg,gainDbi\n', /no points/],
  ['offAxisDeg,gainDbi\n0,30\n1,5,12', /Line 3 has more values/],
  ['offAxisDeg,gainCo,gainCross\n0,30,1', /only one of the columns/],
  ['offAxisDeg,gainDbi\n0,30\n0,29\n0,28', /need a column aroundDeg/],
  [SAMPLE.replace('90,2.5', '90,3'), /cut at 90° must have the same/],
  [`offAxisDeg,gainDbi\n${'1,2\n'.repeat(MAX_TABLE_POINTS + 1)}`, /at most 20000 points/],
])('refusal %# names its cause', (text, message) => {
  expect(() => readPatternTable(text)).toThrow(message);
});
