import { describe, expect, test } from 'vitest';
import { beamwidthDeg } from '../../../src/physics/antennas/antenna.ts';
import { extent } from '../../../src/physics/statistics.ts';
import { createAntenna } from '../../../src/studies/blocks/antenna-model.ts';
import { patternsFields } from '../../../src/studies/patterns/fields.ts';
import { gainMap, gainMapOf } from '../../../src/studies/patterns/gain-map.ts';
import { reportOf } from '../../../src/studies/patterns/report.ts';
import { checkValue } from '../../../src/studies/schema/check.ts';

const KINDS = Object.keys(patternsFields.fields.antennas.item.fields.pattern.options);

test.each(KINDS)('%s has a gain everywhere, the same in both frames, and a true peak', (kind) => {
  const antenna = createAntenna({ kind }, 3500);
  const { gainsDbi } = gainMapOf(antenna, 90, 37);
  expect(gainsDbi.some(Number.isNaN)).toBe(false);
  expect(extent(gainsDbi)[1]).toBeCloseTo(antenna.peakGainDbi, 6);
  expect(antenna.gainDbi(17, 90)).toBeCloseTo(antenna.panelGainDbi(17, 0), 6);
  expect(antenna.gainDbi(17, 180)).toBeCloseTo(antenna.panelGainDbi(0, -17), 6);
  expect(() => antenna.gainDbi(181)).toThrow(/0 to 180/);
});

describe('beamwidths', () => {
  test('follow the parabola of a dish at any level', () => {
    const dish = createAntenna({ kind: 'ra1631', diameterM: 100 }, 299.792458);
    expect(beamwidthDeg(dish, 'azimuth')).toBeCloseTo(0.69282, 5);
    expect(beamwidthDeg(dish, 'elevation', 12)).toBeCloseTo(2 * 0.69282, 5);
    expect(beamwidthDeg(dish, 'azimuth', 90)).toBeNull();
  });

  test('are taken through a tilted peak', () => {
    const sector = createAntenna(
      { kind: 'f1336', mechanicalDowntiltDeg: 8, elevationBeamwidthDeg: 10 },
      900,
    );
    expect(sector.peakGainDbi).toBeCloseTo(18, 9);
    expect(beamwidthDeg(sector, 'elevation')).toBeCloseTo(10, 6);
  });
});

test.each([
  { steerAzimuthDeg: 50, steerElevationDeg: -20 },
  { steerAzimuthDeg: 60, columnSpacingWavelengths: 0.9 },
  {
    steerElevationDeg: -25,
    subarrayRows: 3,
    rowSpacingWavelengths: 2.1,
    rows: 4,
    subarrayDowntiltDeg: 3,
  },
])('the peak of a steered array is the highest point of its map: %j', (values) => {
  const antenna = createAntenna({ kind: 'm2101', ...values }, 3500);
  const highestDbi = extent(gainMapOf(antenna, 90, 181).gainsDbi)[1];
  expect(antenna.peakGainDbi).toBeGreaterThanOrEqual(highestDbi);
  expect(antenna.peakGainDbi - highestDbi).toBeLessThan(0.2);
});

test('an elliptical Taylor beam is narrower across its longer side', () => {
  const antenna = createAntenna(
    { kind: 's1528Taylor', radialSizeM: 1.2, transverseSizeM: 0.6 },
    11_700,
  );
  expect(beamwidthDeg(antenna, 'azimuth') / beamwidthDeg(antenna, 'elevation')).toBeCloseTo(2, 2);
});

test('F.699 runs on to −20 dBi above 70 GHz, and a frequency out of range is refused', () => {
  const dish = createAntenna({ kind: 'f699', dishDiameterM: 0.6 }, 80_000);
  expect([119.99, 120].map((angleDeg) => dish.gainDbi(angleDeg))).toEqual([
    expect.closeTo(-20, 1),
    -20,
  ]);
  expect(() => createAntenna({ kind: 'f699' }, 90_000)).toThrow(/from 100 to 86000/);
  expect(() => createAntenna({ kind: 'f1336' }, 10_000)).toThrow(/from 400 to 6000/);
});

test('a table that does not hold together is refused', () => {
  const table = (values) => () => createAntenna({ kind: 'table', ...values }, 1000);
  expect(table({ offAxisDeg: [0, 5], gainDbi: [1] })).toThrow(/2 angles and 1 gains/);
  expect(table({ offAxisDeg: [5, 0], gainDbi: [1, 2] })).toThrow(/must rise/);
  expect(table({ kind: 'grid', offAxisDeg: [0], aroundDeg: [0, 90], gainDbi: [[1], [2]] })).toThrow(
    /same in every cut/,
  );
});

test('the explorer tells twins apart, and maps a beam that points straight down', async () => {
  const pattern = { kind: 'f1336', mechanicalDowntiltDeg: 89 };
  const values = checkValue(patternsFields, { antennas: [{ pattern }, { pattern }] });
  expect(new Set(reportOf(values).tables.antennas.columns.name.values).size).toBe(2);
  expect((await gainMap({ index: 1, extent: 'beam' }, values)).elevationsDeg[0]).toBeCloseTo(
    -90,
    9,
  );
});
