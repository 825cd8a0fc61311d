// Invented hills for examples: fractal value noise, the same for a place whoever asks.
import { randomStream } from '../random.ts';
import { degreeTile } from './height-grid.ts';
import type { TileMaker } from './terrain.ts';

const INTERVALS = 480;
const BASE_HEIGHT_M = 60;

/** Lattice cells in a degree, and the height that each scale adds at most. */
const OCTAVES: [cells: number, heightM: number][] = [
  [4, 330],
  [9, 210],
  [19, 120],
  [41, 60],
  [83, 28],
  [170, 10],
];

const SEED = 452;
const TABLE_SIZE = 256;

let table: Float32Array | undefined;

/** A number from 0 to 1 for each lattice point. */
function latticeValue(north: number, east: number): number {
  table ??= Float32Array.from({ length: TABLE_SIZE ** 2 }, randomStream(SEED));
  return table[(north & (TABLE_SIZE - 1)) * TABLE_SIZE + (east & (TABLE_SIZE - 1))];
}

function ease(share: number): number {
  return share * share * (3 - 2 * share);
}

function noise(north: number, east: number): number {
  const row = Math.floor(north);
  const column = Math.floor(east);
  const up = ease(north - row);
  const across = ease(east - column);
  const below = (1 - across) * latticeValue(row, column) + across * latticeValue(row, column + 1);
  const above =
    (1 - across) * latticeValue(row + 1, column) + across * latticeValue(row + 1, column + 1);
  return below + up * (above - below);
}

export const generatedTile: TileMaker = (southDeg, westDeg) => {
  const size = INTERVALS + 1;
  const heightsM = new Float32Array(size * size).fill(BASE_HEIGHT_M);
  for (const [cells, heightM] of OCTAVES) {
    // Each scale is turned by its own angle, so that no ridge follows the lattice.
    const [cos, sin] = [cells * Math.cos(cells), cells * Math.sin(cells)];
    for (let row = 0; row < size; row++) {
      const north = southDeg + 1 - row / INTERVALS;
      for (let column = 0; column < size; column++) {
        const east = 0.7 * (westDeg + column / INTERVALS);
        const value = noise(cos * north - sin * east, sin * north + cos * east);
        heightsM[row * size + column] += heightM * value;
      }
    }
  }
  return degreeTile('made', southDeg, westDeg, heightsM);
};
