import { describe, expect, test } from 'vitest';
import { specificAttenuations } from '../../../../src/physics/atmosphere/absorption.ts';
import { dryPressureHpa } from '../../../../src/physics/atmosphere/air.ts';
import { tabulateSlantLoss } from '../../../../src/physics/atmosphere/loss-table.ts';
import { referenceProfile } from '../../../../src/physics/atmosphere/profiles.ts';
import { RayTracer } from '../../../../src/physics/atmosphere/ray.ts';
import { slantPaths } from '../../../../src/physics/atmosphere/slant-path.ts';
import {
  precipitableWaterMm,
  withPrecipitableWater,
} from '../../../../src/physics/atmosphere/water.ts';
import { atmosphereField, slantLossOf } from '../../../../src/studies/blocks/atmosphere.ts';
import { checkValue } from '../../../../src/studies/schema/check.ts';

/** Windows, and the centres and wings of lines. */
const FREQUENCIES_GHZ = [
  0.15, 1.42, 22.23508, 31.5, 50.474214, 52.021429, 53.595775, 55, 60.306056, 115, 118.750334,
  183.310087, 230, 325.152888, 487.249273, 556.935985, 680, 1000,
];

/** The Recommendation's sum, with the absorption of every shell worked out on its own. */
function shellByShell(profile, ray) {
  const radiationK = (ghz, kelvin) => (0.04799243 * ghz) / Math.expm1((0.04799243 * ghz) / kelvin);
  const sums = FREQUENCIES_GHZ.map((ghz) => ({
    ghz,
    lossDb: 0,
    brightnessK: radiationK(ghz, 2.73),
  }));
  for (let shell = ray.lengthsKm.length - 1; shell >= 0; shell--) {
    const air = profile.airAt((ray.heightsKm[shell] + ray.heightsKm[shell + 1]) / 2);
    const specific = specificAttenuations(
      sums.map(({ ghz }) => ghz),
      { ...air, dryPressureHpa: dryPressureHpa(air) },
    );
    for (const [index, sum] of sums.entries()) {
      const lossDb =
        ray.lengthsKm[shell] * (specific[index].dryDbPerKm + specific[index].wetDbPerKm);
      const passed = 10 ** (-lossDb / 10);
      sum.lossDb += lossDb;
      sum.brightnessK =
        sum.brightnessK * passed + radiationK(sum.ghz, air.temperatureK) * (1 - passed);
    }
  }
  return sums;
}

const PROFILES = [
  'standard',
  'lowLatitude',
  'midLatitudeSummer',
  'midLatitudeWinter',
  'highLatitudeSummer',
  'highLatitudeWinter',
];

const PATHS = [
  [0, 0],
  [0, 90],
  [0.4, 7],
  [2.5, -1],
  [5.05, 45],
  [9.5, 1],
  [14, -3],
  [14, 30],
  [40, 10],
];

test.each(PROFILES)('%s: slabs agree with a sum over every shell', (name) => {
  const profile = referenceProfile(name);
  let [worstLoss, worstBrightness] = [0, 0];
  for (const [siteHeightKm, elevationDeg] of PATHS) {
    const [path] = slantPaths({
      profile,
      siteHeightKm,
      frequenciesGHz: FREQUENCIES_GHZ,
      elevationsDeg: [elevationDeg],
    });
    shellByShell(profile, new RayTracer(profile, siteHeightKm).trace(elevationDeg)).forEach(
      (sum, index) => {
        worstLoss = Math.max(worstLoss, Math.abs(path.attenuationDb[index] / sum.lossDb - 1));
        worstBrightness = Math.max(
          worstBrightness,
          Math.abs(path.brightnessTemperatureK[index] / sum.brightnessK - 1),
        );
      },
    );
  }
  expect(worstLoss).toBeLessThan(1e-4);
  // A ray that dips starts in a thick shell, whose one temperature is not quite that at the antenna.
  expect(worstBrightness).toBeLessThan(1e-3);
});

describe('the loss towards a satellite', () => {
  const profile = referenceProfile('lowLatitude');

  test.each([0, 4.2])(
    'from %d km, the table follows rays that are traced one by one',
    (siteHeightKm) => {
      const site = { profile, siteHeightKm, targetHeightKm: 550 };
      const lossDb = tabulateSlantLoss(site, 22.2);
      const tracer = new RayTracer(profile, siteHeightKm, 550);
      for (const geometricDeg of [
        -0.7 - siteHeightKm / 2.5,
        -0.21,
        0,
        0.37,
        2.9,
        11.1,
        47,
        88,
        90,
      ]) {
        const elevationsDeg = [tracer.apparentElevationDeg(geometricDeg)];
        const [path] = slantPaths({ ...site, frequenciesGHz: [22.2], elevationsDeg });
        expect(Math.abs(lossDb(geometricDeg) / path.attenuationDb[0] - 1)).toBeLessThan(2e-3);
      }
    },
  );

  test('the block gives none by default, and a loss that never rises from −5° to 90°', () => {
    expect(slantLossOf(checkValue(atmosphereField, {}), 1420, { heightM: 0 })).toBeNull();
    for (const kind of ['profile', 'opacity']) {
      for (const heightM of [-30, 0.001, 417, 5050]) {
        const lossDb = slantLossOf(checkValue(atmosphereField, { kind }), 11_700, { heightM });
        const lossesDb = Array.from({ length: 951 }, (_, step) => lossDb(step / 10 - 5));
        expect(lossesDb).toEqual(lossesDb.toSorted((a, b) => b - a));
        expect(lossesDb.at(-1)).toBeGreaterThan(0.005);
        expect(lossesDb[0] / lossesDb.at(-1)).toBeGreaterThan(30);
      }
    }
  });

  test('decibels are not taken for nepers', () => {
    expect(() => checkValue(atmosphereField, { kind: 'opacity', zenithOpacity: '3 dB' })).toThrow(
      /an opacity/,
    );
  });
});

test('water is scaled to the column above the site, and a duct is refused', () => {
  const standard = referenceProfile('standard');
  expect(precipitableWaterMm(withPrecipitableWater(standard, 5, 0.7), 5)).toBeCloseTo(0.7, 9);
  const sodden = withPrecipitableWater(standard, 0, 100);
  expect(() => new RayTracer(sodden, 0).trace(0)).toThrow(/duct/);
  expect(() => withPrecipitableWater(referenceProfile('midLatitudeWinter'), 12, 1)).toThrow(
    /no water vapour/,
  );
});

test('a target that no ray reaches is refused, with the range', () => {
  const tracer = new RayTracer(referenceProfile('standard'), 0);
  expect(() => tracer.apparentElevationDeg(-2)).toThrow(/from -0\.7\d+ to 90/);
  expect(() => new RayTracer(referenceProfile('standard'), 2, 1)).toThrow(/above the site/);
});
