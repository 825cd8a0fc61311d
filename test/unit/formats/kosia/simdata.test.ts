import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSimdata } from '../../../../src/formats/kosia/simdata.ts';
import { isInputError } from '../../../../src/physics/errors.ts';
import { simdataBytes } from './samples.ts';

test('the curve is read back, whatever follows it', () => {
  const lists = fc.array(fc.float({ noNaN: true }), { minLength: 1 });
  const property = fc.property(lists, fc.constantFrom('<f4', '<f8'), (levelsDb, type) => {
    const curve = { levelsDb, percents: levelsDb.map((_, index) => 100 - index) };
    expect(readSimdata(simdataBytes(curve, type))).toEqual(curve);
  });
  fc.assert(property, { seed: 7 });
});

test('pickled records are refused', () => {
  const bytes = simdataBytes({ levelsDb: [1], percents: [100] }, '|O');
  expect(() => readSimdata(bytes)).toThrow('not a list of numbers');
});

test('a damaged file gives a curve or a message', () => {
  const whole = simdataBytes({ levelsDb: [-20, -10], percents: [100, 5] });
  const places = fc.nat(whole.length - 1);
  const property = fc.property(places, fc.nat(255), places, (at, byte, length) => {
    try {
      const damaged = Uint8Array.from(whole).fill(byte, at, at + 1);
      return readSimdata(damaged.subarray(0, length + 100)).percents.length > 0;
    } catch (error) {
      return isInputError(error);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});
