import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  parseFitsCards,
  readFitsUnits,
  writeFitsHeader,
} from '../../../../src/formats/fits/header.ts';
import { concatBytes } from '../../../../src/formats/gzip.ts';
import { isInputError } from '../../../../src/physics/errors.ts';

const SIMPLE = ['SIMPLE', true];
const image = writeFitsHeader([
  SIMPLE,
  ['BITPIX', -32],
  ['NAXIS', 2],
  ['NAXIS1', 40],
  ['NAXIS2', 20],
]);
const twoUnits = concatBytes([
  image,
  new Uint8Array(5760),
  writeFitsHeader([['XTENSION', 'IMAGE']]),
]);

test('cards have the fixed format', () => {
  const bytes = writeFitsHeader([
    SIMPLE,
    ['EPOCH', { real: 2000 }, 'year'],
    ['TINY', 1e-9],
    ['OBJECT', 'M31'],
  ]);
  const cards = new TextDecoder().decode(bytes).match(/.{80}/g);
  expect(bytes).toHaveLength(2880);
  expect(cards.slice(0, 5).map((card) => card.trimEnd())).toEqual([
    'SIMPLE  =                    T',
    'EPOCH   =               2000.0 / year',
    'TINY    =               1.0E-9',
    "OBJECT  = 'M31     '",
    'END',
  ]);
});

test('values come back as they were written', () => {
  const values = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    fc.integer(),
    fc.boolean(),
    fc.string({ maxLength: 30 }).map((text) => text.trimEnd()),
  );
  fc.assert(
    fc.property(values, (value) => {
      const [{ header }] = readFitsUnits(writeFitsHeader([SIMPLE, ['KEY', value, "it's / so"]]));
      expect(header.get('KEY')).toBe(value);
    }),
    { seed: 1 },
  );
});

test('the next header is found behind the data', () => {
  const units = readFitsUnits(twoUnits);
  expect(units.map(({ dataOffset }) => dataOffset)).toEqual([2880, 11_520]);
  expect(units[1].header.get('XTENSION')).toBe('IMAGE');
});

test('HIERARCH and Fortran exponents are read', () => {
  const header = parseFitsCards(['HIERARCH ESO TEL GEOLAT = -2.46D1 / deg', 'COMMENT no value']);
  expect([...header]).toEqual([['ESO TEL GEOLAT', -24.6]]);
});

test('a damaged file gives headers or an InputError', () => {
  const edits = fc.array(fc.tuple(fc.nat(480), fc.nat(255)), { maxLength: 20 });
  fc.assert(
    fc.property(edits, fc.nat(twoUnits.length), (changes, length) => {
      const bytes = twoUnits.slice(0, length);
      for (const [at, byte] of changes) bytes[at] = byte;
      try {
        return readFitsUnits(bytes).length > 0;
      } catch (error) {
        return isInputError(error);
      }
    }),
    { seed: 1 },
  );
});
