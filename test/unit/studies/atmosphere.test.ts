import { expect, test } from 'vitest';
import { atmosphereFields } from '../../../src/studies/atmosphere/fields.ts';
import { reportOf } from '../../../src/studies/atmosphere/report.ts';
import { checkValue } from '../../../src/studies/schema/check.ts';
import { figureValues } from '../../reference/inputs.ts';

const report = (values) =>
  reportOf(checkValue(atmosphereFields, { spectrum: { points: 3 }, ...values }));

test('a geometric elevation is turned into the apparent one', () => {
  const figures = figureValues(
    report({ path: { elevationDeg: 0, elevationIs: 'geometric', targetHeightKm: 550 } }),
  );
  expect(figures.apparentElevationDeg).toBeCloseTo(0.55466, 3);
  expect(figures.geometricElevationDeg).toBe(0);
});

test('the air behind an aircraft shines but does not absorb its signal', () => {
  const [aircraft, star] = [3, null].map((targetHeightKm) =>
    figureValues(report({ path: { targetHeightKm } })),
  );
  expect(aircraft.attenuationDb).toBeLessThan(0.8 * star.attenuationDb);
  expect(aircraft.brightnessK).toBe(star.brightnessK);
});

test('from a mountain the curves go down to the sea horizon', () => {
  const { tables, grids } = report({ path: { siteHeightM: 4200, elevationDeg: -1 } });
  const { elevationDeg, attenuationDb } = tables.elevations.columns;
  expect(elevationDeg.values[0]).toBeCloseTo(-1.86, 1);
  expect(attenuationDb.values).toEqual(attenuationDb.values.toSorted((a, b) => b - a));
  expect(Array.from(grids.attenuation.values.slice(-3))).toEqual(
    Array.from(tables.spectrum.columns.zenithAttenuationDb.values),
  );
});

test('a humidity is met at the site, and weather that cannot be is pointed out', () => {
  const humid = report({ site: { preset: 'alma' }, air: { relativeHumidityPercent: 20 } });
  expect(humid.figures.relativeHumidityPercent.value).toBeCloseTo(20, 9);
  expect(humid.warnings).toEqual([]);
  const { warnings } = report({
    site: { preset: 'alma' },
    air: { profile: 'highLatitudeWinter', precipitableWaterMm: 3 },
  });
  expect(warnings).toEqual([
    expect.stringContaining('mid latitude'),
    expect.stringContaining('% humidity'),
  ]);
  expect(() => report({ air: { precipitableWaterMm: 1, relativeHumidityPercent: 1 } })).toThrow(
    /not both/,
  );
});
