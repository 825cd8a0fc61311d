// The cells of a sky map: rows of elevation from the horizon up, and in each row four times as many
// columns of azimuth, eastwards from north.
import { cosDeg, sinDeg } from '../angles.ts';
import { type Cell, skyCells } from '../sky/grid.ts';
import type { Direction } from '../sky/site.ts';
import { localAxes } from './sphere.ts';

export function skyGrid(rows: number): Cell[] {
  return skyCells(
    Array.from({ length: rows }, (_, row) => ({
      lowDeg: (90 * row) / rows,
      highDeg: (90 * (row + 1)) / rows,
      cellCount: 4 * rows,
    })),
  );
}

export function skyGridIndex(rows: number, { azimuthDeg, elevationDeg }: Direction): number {
  const row = Math.min(rows - 1, Math.floor((rows * elevationDeg) / 90));
  return 4 * rows * row + (Math.floor((rows * azimuthDeg) / 90) % (4 * rows));
}

/** The unit vectors to the centres of the eastern cells, three numbers each, as in sphere.ts. */
export function easternSights(rows: number, latitudeDeg: number): Float64Array {
  const [, north, up] = localAxes(latitudeDeg);
  const columns = 2 * rows;
  const centreDeg = (index: number): number => (90 * (index + 0.5)) / rows;
  const sines = Float64Array.from({ length: columns }, (_, index) => sinDeg(centreDeg(index)));
  const cosines = Float64Array.from({ length: columns }, (_, index) => cosDeg(centreDeg(index)));
  const sights = new Float64Array(3 * rows * columns);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const at = 3 * (row * columns + column);
      const northward = cosines[row] * cosines[column];
      sights[at] = northward * north[0] + sines[row] * up[0];
      sights[at + 1] = cosines[row] * sines[column];
      sights[at + 2] = northward * north[2] + sines[row] * up[2];
    }
  }
  return sights;
}

/** From values for `easternSights` and then for their mirror images to values for `skyGrid`. */
export function unfoldSky(halves: ArrayLike<number>, rows: number): Float32Array {
  const columns = 2 * rows;
  const map = new Float32Array(halves.length);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      map[2 * row * columns + column] = halves[row * columns + column];
      map[2 * (row + 1) * columns - 1 - column] = halves[(rows + row) * columns + column];
    }
  }
  return map;
}
