import { expect, test } from 'vitest';
import { cosDeg, sinDeg } from '../../../../src/physics/angles.ts';
import { s1528TaylorAntenna } from '../../../../src/physics/antennas/s1528-taylor.ts';
import { arrayBeam, rigidBeam } from '../../../../src/physics/beams/beam-shape.ts';
import { antennaOfTable } from '../../../../src/physics/beams/pattern-table.ts';
import { toDb } from '../../../../src/physics/decibels.ts';

const forward = (deg) => [sinDeg(deg), 0, cosDeg(deg)];
const sideways = (deg) => [0, sinDeg(deg), cosDeg(deg)];

test('an elliptical beam keeps its planes as it is steered', () => {
  const sizes = { radialSizeM: 2, transverseSizeM: 0.7 };
  const antenna = s1528TaylorAntenna({
    frequencyMHz: 2000,
    maxGainDbi: 30,
    sideLobeRatioDb: 20,
    lobes: 4,
    ...sizes,
  });
  const beam = rigidBeam(antenna);
  expect(toDb(beam.relativeGain(forward(40), forward(43)))).toBeCloseTo(
    antenna.gainDbi(3, 0) - 30,
    9,
  );
  expect(toDb(beam.relativeGain(sideways(40), sideways(43)))).toBeCloseTo(
    antenna.gainDbi(3, 90) - 30,
    9,
  );
});

test('an array loses the gain of its element as it scans, and broadens', () => {
  const widths = { azimuthBeamwidthDeg: 80, elevationBeamwidthDeg: 80 };
  const beam = arrayBeam({
    element: { maxGainDbi: 5, frontToBackDb: 30, sideLobeLimitDb: 30, ...widths },
    array: { columns: 8, rows: 8, columnSpacingWavelengths: 0.5, rowSpacingWavelengths: 0.5 },
  });
  expect(toDb(beam.peakGain(forward(0)))).toBeCloseTo(5 + toDb(64), 9);
  expect(toDb(beam.peakGain(sideways(40)))).toBeCloseTo(2 + toDb(64), 9);
  expect(beam.relativeGain(forward(40), forward(35))).toBeGreaterThan(
    beam.relativeGain(forward(0), forward(5)),
  );
});

test('in an az/el table azimuth runs along x, and elevation along y', () => {
  const axes = [
    [-180, 0, 180],
    [-90, 0, 90],
  ].map((anglesDeg) => ({ anglesDeg, wraps: false }));
  const gainsDbi = Float64Array.of(0, 0, 0, -90, 0, -45, 0, -180, 0);
  const antenna = antennaOfTable({ layout: 'azEl', axes, gainsDbi, peakGainDbi: 0 });
  const gains = [0, 90, 180, 270].map((aroundDeg) => antenna.gainDbi(10, aroundDeg));
  [-10, -5, 0, -10].forEach((gainDbi, cut) => expect(gains[cut]).toBeCloseTo(gainDbi, 9));
});
