// Sorts cells into small tiles, so that each tile need try only the satellites near it.
import { cosDeg, sinDeg } from '../angles.ts';
import { extent } from '../statistics.ts';
import { add, angleBetweenDeg, unit, type Vec3 } from '../vector.ts';
import { type CandidateLists, TILE_CELLS } from './candidates.ts';

export interface Tiling {
  /** For each cell, its tile × TILE_CELLS + its lane. */
  places: Int32Array;
  /** Unit vectors from the Earth's centre, and the angle about each that holds the tile. */
  tiles: { centre: Vec3; radiusDeg: number }[];
}

/** From the Earth's centre: a satellite can serve nothing further than `reachDeg` from `direction`. */
export interface ServiceCap {
  direction: Vec3;
  reachDeg: number;
}

/** Halves the cells across their longest side until each part fills one tile. */
export function tileCells(directions: Vec3[]): Tiling {
  const tiling: Tiling = { places: new Int32Array(directions.length), tiles: [] };

  function split(cells: number[]): void {
    const own = cells.map((cell) => directions[cell]);
    if (cells.length <= TILE_CELLS) {
      cells.forEach((cell, lane) => {
        tiling.places[cell] = tiling.tiles.length * TILE_CELLS + lane;
      });
      // The first counts twice, so that cells all round the globe cannot cancel.
      const centre = unit(own.reduce(add, own[0]));
      const radiusDeg = Math.max(...own.map((direction) => angleBetweenDeg(direction, centre)));
      tiling.tiles.push({ centre, radiusDeg });
      return;
    }
    const sides = [0, 1, 2].map((axis) => {
      const [low, high] = extent(own.map((direction) => direction[axis]));
      return high - low;
    });
    const axis = sides.indexOf(Math.max(...sides));
    cells.sort((a, b) => directions[a][axis] - directions[b][axis]);
    const half = TILE_CELLS * Math.ceil(cells.length / (2 * TILE_CELLS));
    split(cells.slice(0, half));
    split(cells.slice(half));
  }

  if (directions.length > 0) split([...directions.keys()]);
  return tiling;
}

const CAP_WORDS = 5;

export function listCandidates({ places, tiles }: Tiling, caps: ServiceCap[]): CandidateLists {
  const words = new Float64Array(CAP_WORDS * caps.length);
  let widestDeg = 0;
  caps.forEach(({ direction, reachDeg }, satellite) => {
    words.set([...direction, cosDeg(reachDeg), sinDeg(reachDeg)], CAP_WORDS * satellite);
    widestDeg = Math.max(widestDeg, reachDeg);
  });

  const tileStarts = new Int32Array(tiles.length + 1);
  const satellites: number[] = [];
  for (let tile = 0; tile < tiles.length; tile++) {
    const { centre, radiusDeg } = tiles[tile];
    const [x, y, z] = centre;
    const cos = cosDeg(radiusDeg);
    const sin = sinDeg(radiusDeg);
    const takesAll = radiusDeg + widestDeg >= 180;
    for (let satellite = 0, at = 0; at < words.length; satellite++, at += CAP_WORDS) {
      const cosApart = x * words[at] + y * words[at + 1] + z * words[at + 2];
      const cosTouching = cos * words[at + 3] - sin * words[at + 4];
      if (cosApart >= cosTouching || takesAll) satellites.push(satellite);
    }
    tileStarts[tile + 1] = satellites.length;
  }
  return {
    satelliteCount: caps.length,
    places,
    tileStarts,
    satellites: new Int32Array(satellites),
  };
}
