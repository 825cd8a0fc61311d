import { expect, test } from 'vitest';
import { Compute } from '../../../src/compute/compute.ts';
import { gridHeights } from '../../../src/compute/grid-heights.ts';
import { readElevationFiles } from '../../../src/formats/terrain/elevation.ts';
import { tileFileName, tilesOver } from '../../../src/formats/terrain/terrarium-tiles.ts';
import { courseBetween, Geodesic } from '../../../src/physics/terrain/geodesic.ts';
import { LineCollector } from '../../../src/physics/terrain/grid-lines.ts';
import { degreeTile, VOID_M } from '../../../src/physics/terrain/height-grid.ts';
import { MapGrid } from '../../../src/physics/terrain/map-grid.ts';
import { RayLayer } from '../../../src/physics/terrain/ray.ts';
import { Survey, Terrain } from '../../../src/physics/terrain/terrain.ts';
import { hillsM, terrariumBytes } from '../terrain-support.ts';

const SIZE = 301;
const STEP_M = 250;

function hillyTile(Heights) {
  return (southDeg, westDeg) => {
    const heightsM = Heights.from({ length: SIZE * SIZE }, (_, index) =>
      index % 5003 === 0 ? VOID_M : hillsM(Math.floor(index / SIZE), index % SIZE),
    );
    return degreeTile('hgt', southDeg, westDeg, heightsM);
  };
}

async function terrariumUnder(grid) {
  const bytes = terrariumBytes(hillsM);
  const files = tilesOver([grid.bounds(20)], 7).map((tile) => ({
    name: tileFileName(tile),
    bytes,
  }));
  return new Terrain(await readElevationFiles(files));
}

const CASES = [
  [
    'int16 tiles with voids',
    50.3,
    6.2,
    () => new Terrain([], { elsewhere: hillyTile(Int16Array) }),
  ],
  [
    'float tiles on the date line',
    -78.2,
    179.7,
    () => new Terrain([], { elsewhere: hillyTile(Float32Array) }),
  ],
  ['Terrarium tiles', 67.9, 20.9, terrariumUnder],
];

test.each(CASES)(
  'rays over %s have the heights of exact geodesics',
  async (_, latitudeDeg, longitudeDeg, open) => {
    const centre = { latitudeDeg, longitudeDeg };
    const grid = new MapGrid(centre, {
      columns: 61,
      rows: 61,
      resolutionArcsec: 80,
      squarePixels: true,
    });
    const terrain = await open(grid);
    const lines = new LineCollector(new Survey(terrain), grid.bounds(), 0);
    const layer = new RayLayer(grid);
    const count = Math.floor(grid.reachM() / STEP_M);
    const exactM = [1, 44.4, 91, 200.7, 269, 359.9].flatMap((bearingDeg) => {
      layer.addRay(lines, bearingDeg, STEP_M, count);
      const line = new Geodesic(centre, bearingDeg);
      return Array.from({ length: count }, (_, step) => terrain.heightM(line.at(step * STEP_M)));
    });

    for (const backend of ['float64', 'wasm']) {
      const heightsM = await new Compute(backend).run(gridHeights, lines);
      expect(heightsM).toHaveLength(exactM.length);
      const errorsM = exactM.map((heightM, at) => Math.abs(heightsM[at] - heightM));
      expect(Math.max(...errorsM), backend).toBeLessThan(0.3);
    }
  },
);

test.each([
  [50.5, 10],
  [74, 1100],
])(
  'at %d°, with pixels of %d″, the courses to the pixels are those of geodesics',
  (latitudeDeg, resolutionArcsec) => {
    const map = { columns: 61, rows: 61, resolutionArcsec, squarePixels: false };
    const grid = new MapGrid({ latitudeDeg, longitudeDeg: 6.5 }, map);
    const { distanceM, bearingDeg } = grid.courses();
    for (let pixel = 1; pixel < distanceM.length; pixel += 37) {
      const exact = courseBetween(grid.centre, grid.placeOf(pixel % 61, Math.floor(pixel / 61)));
      expect(distanceM[pixel] / exact.distanceM).toBeCloseTo(1, 4);
      expect(bearingDeg[pixel]).toBeCloseTo(exact.bearingDeg, 2);
    }
  },
);
