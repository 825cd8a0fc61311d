import { wrap180 } from '../angles.ts';
import { InputError } from '../errors.ts';
import type { Geodesic, Place } from './geodesic.ts';
import {
  type Bounds,
  columnOf,
  covers,
  degreeTile,
  type HeightGrid,
  interpolateM,
  overlap,
  rowOf,
  tileName,
} from './height-grid.ts';

/** Makes the one-degree square with this south-west corner. */
export type TileMaker = (southDeg: number, westDeg: number) => HeightGrid;

export const seaLevelTile: TileMaker = (southDeg, westDeg) =>
  degreeTile('made', southDeg, westDeg, new Int16Array(4));

export interface TerrainOptions {
  /** Stands in where no grid covers. Without it, a path that goes there is refused. */
  elsewhere?: TileMaker;
  /** Raises what is below 0 m to 0 m, and takes it for sea. */
  hasSea?: boolean;
}

const MAX_NAMED_TILES = 12;

export function listTiles(names: string[]): string {
  const more = names.length - MAX_NAMED_TILES;
  const shown = names.toSorted().slice(0, MAX_NAMED_TILES).join(', ');
  return more > 0 ? `${shown} and ${more} more` : shown;
}

export function missingTerrainError(names: string[], hint = ''): InputError {
  const remedy =
    'Add or fetch tiles that cover it, keep to the covered area, or assume sea level there.';
  const sentences = [`Terrain is missing in ${listTiles(names)}.`, remedy, hint];
  return new InputError(sentences.join(' ').trim());
}

/** Heights from several grids, of which the first that covers a point is used. */
export class Terrain {
  readonly grids: HeightGrid[];
  readonly hasSea: boolean;
  private readonly elsewhere: TileMaker | undefined;
  private readonly made = new Map<number, HeightGrid>();

  constructor(grids: HeightGrid[], { elsewhere, hasSea = false }: TerrainOptions = {}) {
    this.grids = grids;
    this.elsewhere = elsewhere;
    this.hasSea = hasSea;
  }

  gridAt(latitudeDeg: number, longitudeDeg: number): HeightGrid | null {
    const { grids } = this;
    for (let index = 0; index < grids.length; index++) {
      if (covers(grids[index].bounds, latitudeDeg, longitudeDeg)) return grids[index];
    }
    if (!this.elsewhere) return null;
    const southDeg = Math.floor(latitudeDeg);
    const westDeg = Math.floor(wrap180(longitudeDeg));
    const key = 1000 * southDeg + westDeg;
    const tile = this.made.get(key) ?? this.elsewhere(southDeg, westDeg);
    this.made.set(key, tile);
    return tile;
  }

  /** The grid that gives every height in a box, if one does. */
  gridOver(box: Bounds): HeightGrid | null {
    const grid = this.gridAt(box.southDeg, box.westDeg);
    if (!grid || !covers(grid.bounds, box.northDeg, box.eastDeg)) return null;
    for (const earlier of this.grids) {
      if (earlier === grid) break;
      if (overlap(earlier.bounds, box)) return null;
    }
    return grid;
  }

  /** As the data have it. Null in a void or outside the coverage. */
  heightM({ latitudeDeg, longitudeDeg }: Place): number | null {
    const grid = this.gridAt(latitudeDeg, longitudeDeg);
    const heightM = grid
      ? interpolateM(grid, rowOf(grid, latitudeDeg), columnOf(grid, longitudeDeg))
      : NaN;
    return Number.isNaN(heightM) ? null : heightM;
  }
}

/** Where heights had to be made up. */
export interface Gaps {
  voidCount: number;
  /** Squares, or parts of squares, that were taken to be at sea level. */
  assumedTiles: string[];
}

export function joinGaps(all: Gaps[]): Gaps {
  return {
    voidCount: all.reduce((total, gaps) => total + gaps.voidCount, 0),
    assumedTiles: [...new Set(all.flatMap((gaps) => gaps.assumedTiles))],
  };
}

/** Takes heights for profiles, and keeps account of voids and of what is not covered. */
export class Survey {
  readonly terrain: Terrain;
  private voidCount = 0;
  private readonly missing = new Set<string>();
  private readonly assumed = new Set<string>();

  constructor(terrain: Terrain) {
    this.terrain = terrain;
  }

  /** Null outside the coverage, which `finish` then refuses. */
  gridAt(latitudeDeg: number, longitudeDeg: number): HeightGrid | null {
    const grid = this.terrain.gridAt(latitudeDeg, longitudeDeg);
    if (grid) this.noteUse(grid);
    else this.missing.add(tileName(latitudeDeg, longitudeDeg));
    return grid;
  }

  noteUse({ format, bounds }: HeightGrid): void {
    if (format === 'made' && this.terrain.grids.length > 0) {
      this.assumed.add(tileName(bounds.southDeg, bounds.westDeg));
    }
  }

  /** Heights at `count` even steps from the start of a line. */
  along(line: Geodesic, stepM: number, count: number): Float64Array {
    return this.at(Array.from({ length: count }, (_, index) => line.at(index * stepM)));
  }

  /** Heights at evenly spaced places. */
  at(places: Place[]): Float64Array {
    const heightsM = new Float64Array(places.length);
    for (const [index, { latitudeDeg, longitudeDeg }] of places.entries()) {
      const grid = this.gridAt(latitudeDeg, longitudeDeg);
      if (!grid) continue;
      heightsM[index] = interpolateM(grid, rowOf(grid, latitudeDeg), columnOf(grid, longitudeDeg));
    }
    this.mend(heightsM);
    return heightsM;
  }

  /** Bridges voids and floods the sea. */
  mend(heightsM: Float32Array | Float64Array): void {
    if (heightsM.includes(NaN)) this.bridge(heightsM);
    if (!this.terrain.hasSea) return;
    for (let index = 0; index < heightsM.length; index++) {
      heightsM[index] = Math.max(0, heightsM[index]);
    }
  }

  /** Linearly; through a void at an end, the nearest height holds. */
  private bridge(heightsM: Float32Array | Float64Array): void {
    const { length } = heightsM;
    for (let index = 0; index < length; index++) {
      if (!Number.isNaN(heightsM[index])) continue;
      const before = index - 1;
      let after = index;
      while (after < length && Number.isNaN(heightsM[after])) after++;
      if (before < 0 && after === length) {
        throw new InputError('The terrain data have no heights there, only voids.');
      }
      const fromM = heightsM[before < 0 ? after : before];
      const toM = heightsM[after === length ? before : after];
      this.voidCount += after - index;
      for (; index < after; index++) {
        heightsM[index] = fromM + ((toM - fromM) * (index - before)) / (after - before);
      }
    }
  }

  /** One height, or in a void the one given. */
  mendedM(heightM: number, nearbyM: number): number {
    if (!Number.isNaN(heightM)) return this.terrain.hasSea ? Math.max(0, heightM) : heightM;
    this.voidCount++;
    return nearbyM;
  }

  /** Refuses if any height was asked for outside the coverage. */
  finish(): Gaps {
    if (this.missing.size > 0) throw missingTerrainError([...this.missing]);
    return { voidCount: this.voidCount, assumedTiles: [...this.assumed] };
  }
}
