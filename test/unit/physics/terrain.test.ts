import { expect, test } from 'vitest';
import { wrap180 } from '../../../src/physics/angles.ts';
import { courseBetween } from '../../../src/physics/terrain/geodesic.ts';
import { degreeTile } from '../../../src/physics/terrain/height-grid.ts';
import { MapGrid } from '../../../src/physics/terrain/map-grid.ts';
import { locationDeviate } from '../../../src/physics/terrain/normal.ts';
import { clutterOfLandCover } from '../../../src/physics/terrain/land-cover.ts';
import { skyline } from '../../../src/physics/terrain/skyline.ts';
import { seaLevelTile, Survey, Terrain } from '../../../src/physics/terrain/terrain.ts';
import { zoneRuns, zonesOfHeights } from '../../../src/physics/terrain/zones.ts';

test('normal quantiles match the tables, far into the tail', () => {
  expect(locationDeviate(97.5)).toBeCloseTo(1.959963985, 8);
  expect(locationDeviate(1e-4)).toBeCloseTo(-4.753424309, 8);
});

test('nearly antipodal places are refused', () => {
  const from = { latitudeDeg: 0, longitudeDeg: 0 };
  expect(() => courseBetween(from, { latitudeDeg: 0.3, longitudeDeg: 179.8 })).toThrow('antipodal');
});

test.each([
  [50.5, 6.5, 30],
  [-17, 179.5, 600],
  [70, -20, 300],
])(
  'the courses of a map around %d°, %d° are those of the geodesics',
  (latitudeDeg, longitudeDeg, resolutionArcsec) => {
    const size = { columns: 40, rows: 31, resolutionArcsec, squarePixels: true };
    const grid = new MapGrid({ latitudeDeg, longitudeDeg }, size);
    const { distanceM, bearingDeg } = grid.courses();
    const backBearingDeg = grid.backBearingsDeg(bearingDeg);
    for (let pixel = 0; pixel < distanceM.length; pixel += 7) {
      const exact = courseBetween(grid.centre, grid.placeOf(pixel % 40, Math.floor(pixel / 40)));
      expect(Math.abs(distanceM[pixel] / exact.distanceM - 1)).toBeLessThan(1e-5);
      expect(Math.abs(wrap180(bearingDeg[pixel] - exact.bearingDeg))).toBeLessThan(1e-3);
      expect(Math.abs(wrap180(backBearingDeg[pixel] - exact.backBearingDeg))).toBeLessThan(1e-3);
    }
  },
);

test('voids are bridged and counted, and a profile of voids alone is refused', () => {
  const survey = new Survey(new Terrain([]));
  const heightsM = Float64Array.of(NaN, 10, NaN, NaN, 40, NaN);
  survey.mend(heightsM);
  expect([...heightsM]).toEqual([10, 10, 20, 30, 40, 40]);
  expect(survey.finish().voidCount).toBe(4);
  expect(() => survey.mend(Float64Array.of(NaN, NaN))).toThrow('only voids');
});

test('a tile at the date line is found by either longitude', () => {
  const terrain = new Terrain([degreeTile('hgt', -17, -180, Int16Array.of(0, 100, 0, 100))]);
  const heightM = (longitudeDeg) => terrain.heightM({ latitudeDeg: -16.5, longitudeDeg });
  expect([180, -179.75, 180.25, 179.9].map(heightM)).toEqual([0, 25, 25, null]);
});

test('the coast is low land beside the sea, and each point owns half of both its intervals', () => {
  const zone = zonesOfHeights([20, 300, 50, 0, 0, 5, 150], 2);
  expect([...zone]).toEqual([2, 2, 1, 3, 3, 1, 2]);
  const runs = zoneRuns([0, 2, 4, 6, 8, 10, 12], zone);
  expect(Object.fromEntries(Object.entries(runs).map(([key, values]) => [key, values[6]]))).toEqual(
    {
      seaFraction: 4 / 12,
      dtmKm: 5,
      dlmKm: 3,
      txCoastKm: 5,
      rxCoastKm: 3,
    },
  );
});

test('over the sea, the horizon has the dip and the distance of the textbook', () => {
  const { elevationDeg, distanceKm } = skyline(new Terrain([], { elsewhere: seaLevelTile }), {
    site: { latitudeDeg: 57, longitudeDeg: 11 },
    antennaHeightM: 100,
    earthRadiusFactor: 1,
    stepM: 100,
    rangeKm: 50,
    azimuthsDeg: [270],
  });
  expect(distanceKm[0]).toBeCloseTo(3.57 * Math.sqrt(100), 1);
  expect(60 * elevationDeg[0]).toBeCloseTo(-1.926 * Math.sqrt(100), 1);
});

test('land cover gives a clutter class, and water none', () => {
  expect([312, 124, 512].map((code) => clutterOfLandCover('corine', code))).toEqual([
    'coniferousTrees',
    'industrial',
    null,
  ]);
  expect(clutterOfLandCover('igbp', 13)).toBe('urban');
});
