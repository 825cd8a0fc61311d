import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPatternFile } from '../../../../src/formats/scepter/pattern.ts';
import { antennaOfTable, tableGainDbi } from '../../../../src/physics/beams/pattern-table.ts';
import { mutationsOf, valueOrRefusal } from '../../support.ts';

const fileOf = (rest) =>
  JSON.stringify({
    scepter_antenna_pattern_format: 'v1',
    kind: '2d',
    grid_mode: 'theta_phi',
    normalisation: 'relative',
    peak_gain_source: 'explicit',
    peak_gain_dbi: 30,
    theta_grid_deg: [0, 5, 180],
    phi_grid_deg: [-180, 180],
    gain_db: [
      [0, 0],
      [-9, -12],
      [-40, -40],
    ],
    ...rest,
  });

test('every gain that is written is read back at its angles', () => {
  const row = fc.array(fc.integer({ min: -80, max: 0 }), { minLength: 2, maxLength: 2 });
  const property = fc.property(fc.array(row, { minLength: 3, maxLength: 3 }), (gain_db) => {
    const table = readPatternFile(fileOf({ gain_db }));
    const read = [0, 5, 180].map((theta) =>
      [-180, 180].map((phi) => tableGainDbi(table, theta, phi) - 30),
    );
    expect(read).toEqual(gain_db);
  });
  fc.assert(property, { seed: 6 });
});

test('a file saved as UTF-16 reads the same', () => {
  expect(readPatternFile(Buffer.from(`\ufeff${fileOf()}`, 'utf16le'))).toEqual(
    readPatternFile(fileOf()),
  );
});

test('the table sets the peak if the file says so, with a warning', () => {
  const absolute = { normalisation: 'absolute', peak_gain_source: 'lut', peak_gain_dbi: 2 };
  expect(readPatternFile(fileOf(absolute))).toMatchObject({
    peakGainDbi: 0,
    warnings: [expect.stringContaining('2.0 dB')],
  });
});

test.each([
  [{ scepter_antenna_pattern_format: 'v2' }, 'must be one of v1'],
  [{ theta_grid_deg: [0, 190, 180] }, 'theta_grid_deg falls at 180°'],
  [{ phi_grid_deg: [-180, 180, 180, 180] }, 'three times'],
  [
    {
      gain_db: [
        [0, 0],
        [0, null],
        [0, 0],
      ],
    },
    'gain_db must hold only finite numbers',
  ],
])('%j is refused', (change, message) => {
  expect(() => readPatternFile(fileOf(change))).toThrow(message);
});

test('a damaged file gives finite gains or a refusal', async () => {
  const property = fc.asyncProperty(mutationsOf(fileOf()), async (text) => {
    const table = await valueOrRefusal(() => readPatternFile(text));
    if (table) expect(Number.isFinite(antennaOfTable(table).gainDbi(7, 200))).toBe(true);
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});
