import { describe, expect, test } from 'vitest';
import { apertureOf } from '../../../src/physics/radio/aperture.ts';
import { emcLimit } from '../../../src/physics/radio/emc-limits.ts';
import { ra769AtFrequency } from '../../../src/physics/radio/ra769.ts';
import { buildingEntryLossDb } from '../../../src/physics/terrain/building-entry.ts';
import { terrestrialClutterLossDb } from '../../../src/physics/terrain/clutter.ts';
import { convertUnit, parseQuantity } from '../../../src/physics/units/quantity.ts';
import { calculatorFields } from '../../../src/studies/calculator/fields.ts';
import { reportOf } from '../../../src/studies/calculator/report.ts';
import { checkValue } from '../../../src/studies/schema/check.ts';
import { figureValues } from '../../reference/inputs.ts';

const report = (calculator, units = []) =>
  reportOf(checkValue(calculatorFields, { calculator, answers: { units } }));
const figures = (calculator) => figureValues(report(calculator));
const OPTIONS = Object.entries(calculatorFields.fields.calculator.options);

/** Each calculator with each kind of its inner choice, if it has one. */
const VARIANTS = OPTIONS.flatMap(([kind, { fields }]) => {
  const [key, inner] = Object.entries(fields).find(([, field]) => field.type === 'variant') ?? [];
  return inner
    ? Object.keys(inner.options).map((option) => ({ kind, [key]: { kind: option } }))
    : [{ kind }];
});

test.each(VARIANTS)('%j answers with finite numbers and formulas', (calculator) => {
  const { figures: all, verdict, warnings } = report(calculator);
  for (const { value, note } of Object.values(all)) {
    expect(Number.isFinite(value)).toBe(true);
    expect(note).not.toBe('');
  }
  expect(verdict.text).not.toMatch(/NaN|undefined|– /);
  expect(warnings.length).toBe(calculator.receiver?.kind === 'between' ? 1 : 0);
});

describe.each(['link', 'loss', 'aperture', 'temperature', 'air', 'opacity'])('%s', (kind) => {
  test('any one quantity gives back all the others', () => {
    const first = figures({ kind });
    const { options } = calculatorFields.fields.calculator.options[kind].fields.known;
    for (const [option, { fields }] of Object.entries(options)) {
      const given = Object.fromEntries(Object.keys(fields).map((key) => [key, first[key]]));
      const again = figures({ kind, known: { kind: option, ...given } });
      for (const key in first)
        expect(Math.abs(again[key] - first[key])).toBeLessThan(1e-9 * (Math.abs(first[key]) || 1));
    }
  });
});

describe('answers in other units', () => {
  test('change what is shown, but not the figures that scripts read', () => {
    const result = report({ kind: 'link', known: { txPowerDbw: '2 W' } }, ['mW']);
    expect(result.verdict.text).toMatch(/^2000 mW sent/);
    expect(result.figures.txPowerDbw).toMatchObject({
      unit: 'dBW',
      value: expect.closeTo(3.0103, 4),
    });
  });

  test('dBd suits a gain, but neither a loss nor an efficiency', () => {
    const { shown } = report({ kind: 'aperture' }, ['dBd']).tables.answers.columns;
    expect(shown.values.filter((text) => text.includes('dBd'))).toEqual(['58.67 dBd']);
    expect(report({ kind: 'loss' }, ['dBd']).warnings).toEqual([
      'No answer here can be given in "dBd".',
    ]);
  });

  test('an unknown unit is refused, and zero keeps its linear unit', () => {
    expect(() => report({ kind: 'link' }, ['mhz'])).toThrow(/Answer in: "mhz" is not a known unit/);
    expect(
      report({ kind: 'temperature', known: { fluxDensityJy: 0 } }, ['dBK']).verdict.text,
    ).toContain('adds 0 K');
  });
});

test('Celsius, pressures and densities convert', () => {
  expect(parseQuantity('15 °C', 'K')).toBeCloseTo(288.15, 10);
  expect(convertUnit(263_150, 'mK', '°C')).toBeCloseTo(-10, 10);
  expect(parseQuantity('1 bar', 'hPa')).toBe(1000);
  expect(parseQuantity('1 Pa', 'W s/m3')).toBe(1);
  expect(parseQuantity('0.0075 kg/m³', 'g/m³')).toBeCloseTo(7.5, 10);
  expect(() => parseQuantity('15 °C', 'W')).toThrow(/a temperature/);
  expect(() => parseQuantity('7 mag', 'dB')).toThrow(/a magnitude/);
});

test('RA.769 holds across a band, is interpolated between bands, and refused beyond them', () => {
  const at = (frequencyMHz) => ra769AtFrequency('continuum', frequencyMHz, 2000);
  expect(at(1400).spfdDbwM2Hz).toBe(at(1427).spfdDbwM2Hz);
  const middle = at(Math.sqrt(1665 * 2695));
  expect(middle.spfdDbwM2Hz).toBeCloseTo((at(1665).spfdDbwM2Hz + at(2695).spfdDbwM2Hz) / 2, 9);
  expect(middle.bands.map((band) => band.frequencyMHz)).toEqual([1665, 2695]);
  expect(() => at(300_000)).toThrow(/from 13.385 to 270000/);
  expect(figures({ kind: 'ra769', integrationS: 200_000 }).publishedSpfdDbwM2Hz).toBe(-265);
});

test('noise across a band adds up, and a band edge takes the lower limit', () => {
  const { eirpDbw, broadbandEirpDbw } = figures({ kind: 'emc', noiseBandwidthMHz: 12 });
  expect(broadbandEirpDbw - eirpDbw).toBeCloseTo(20, 9);
  const at = (frequencyMHz) =>
    emcLimit({ standard: 'cispr32', equipmentClass: 'B', distanceM: 10, frequencyMHz }).fieldDbuvM;
  expect([230, 230.1, 1000].map(at)).toEqual([30, 37, 37].map((level) => expect.closeTo(level, 9)));
});

test('clutter and buildings pass each field on', () => {
  const path = { frequencyGHz: 26, distanceKm: 0.7, locationPercent: 10 };
  expect(figures({ kind: 'clutter', model: path }).lossDb).toBe(terrestrialClutterLossDb(path));
  const wall = {
    building: 'thermallyEfficient',
    frequencyGHz: 1.4,
    elevationDeg: 30,
    locationPercent: 90,
  };
  expect(figures({ kind: 'building', ...wall }).lossDb).toBe(buildingEntryLossDb(wall));
  expect(() => report({ kind: 'clutter', model: { frequencyGHz: '100 MHz' } })).toThrow(
    /0.5 to 67 GHz/,
  );
});

test('an antenna cannot be described twice, nor collect more than its area', () => {
  expect(() => apertureOf({ frequencyMHz: 1000, diameterM: 3, gainDbi: 20 })).toThrow(
    /exactly one/,
  );
  expect(() => apertureOf({ frequencyMHz: 1000, geometricAreaM2: 3, effectiveAreaM2: 4 })).toThrow(
    /from 0 to 3/,
  );
});
