import { cosDeg, DEG_PER_RAD, sinDeg, wrap360 } from '../angles.ts';
import { InputError, requirePositive, requireRange } from '../errors.ts';
import type { Direction } from './site.ts';

export interface GridOptions {
  /** `s1586` is the table of ITU-R S.1586; `equal-area` is the grid of CRAF's scripts. */
  scheme: 's1586' | 'equal-area';
  minElevationDeg: number;
  maxElevationDeg: number;
  /** The size of an `equal-area` cell. */
  stepDeg?: number;
}

export interface Ring {
  lowDeg: number;
  highDeg: number;
  cellCount: number;
}

export interface Cell {
  azimuthLowDeg: number;
  azimuthHighDeg: number;
  elevationLowDeg: number;
  elevationHighDeg: number;
}

const S1586_RING_DEG = 3;
const S1586_CELLS = [
  120, 120, 120, 120, 120, 120, 120, 120, 120, 120, 90, 90, 90, 90, 90, 90, 72, 72, 72, 60, 60, 60,
  45, 40, 36, 30, 20, 15, 9, 3,
];

function s1586Rings(minDeg: number, maxDeg: number): Ring[] {
  return S1586_CELLS.map((cellCount, ring) => ({
    lowDeg: Math.max(minDeg, ring * S1586_RING_DEG),
    highDeg: Math.min(maxDeg, (ring + 1) * S1586_RING_DEG),
    cellCount,
  })).filter(({ lowDeg, highDeg }) => lowDeg < highDeg);
}

function equalAreaRings(minDeg: number, maxDeg: number, stepDeg: number): Ring[] {
  requirePositive('stepDeg', stepDeg);
  const ringCount = Math.max(1, Math.round((maxDeg - minDeg) / stepDeg));
  const edgeDeg = (ring: number): number => minDeg + ((maxDeg - minDeg) * ring) / ringCount;
  return Array.from({ length: ringCount }, (_, ring) => ({
    lowDeg: edgeDeg(ring),
    highDeg: edgeDeg(ring + 1),
    cellCount: Math.max(1, Math.round((360 * cosDeg(edgeDeg(ring + 0.5))) / stepDeg)),
  }));
}

/** The rings of a sky grid, from the lowest. */
export function skyRings(options: GridOptions): Ring[] {
  const { scheme, minElevationDeg, maxElevationDeg, stepDeg = S1586_RING_DEG } = options;
  requireRange('minElevationDeg', minElevationDeg, 0, 90);
  requireRange('maxElevationDeg', maxElevationDeg, 0, 90);
  if (minElevationDeg >= maxElevationDeg) {
    throw new InputError(
      `The lowest pointing (${minElevationDeg}°) must be below the highest (${maxElevationDeg}°).`,
    );
  }
  return scheme === 's1586'
    ? s1586Rings(minElevationDeg, maxElevationDeg)
    : equalAreaRings(minElevationDeg, maxElevationDeg, stepDeg);
}

/** Cells are numbered ring by ring, and within a ring eastwards from north. */
export function skyCells(rings: Ring[]): Cell[] {
  return rings.flatMap(({ lowDeg, highDeg, cellCount }) =>
    Array.from({ length: cellCount }, (_, place) => ({
      azimuthLowDeg: (360 * place) / cellCount,
      azimuthHighDeg: (360 * (place + 1)) / cellCount,
      elevationLowDeg: lowDeg,
      elevationHighDeg: highDeg,
    })),
  );
}

export function cellAreaDeg2({ lowDeg, highDeg, cellCount }: Ring): number {
  return (360 / cellCount) * DEG_PER_RAD * (sinDeg(highDeg) - sinDeg(lowDeg));
}

/** Draws `u` and `v`, uniform in [0, 1), give a direction uniform in solid angle. */
export function directionInCell(cell: Cell, u: number, v: number): Direction {
  const [sinLow, sinHigh] = [sinDeg(cell.elevationLowDeg), sinDeg(cell.elevationHighDeg)];
  return {
    azimuthDeg: cell.azimuthLowDeg + u * (cell.azimuthHighDeg - cell.azimuthLowDeg),
    elevationDeg: Math.asin(sinLow + v * (sinHigh - sinLow)) * DEG_PER_RAD,
  };
}

/** The cell whose lower edges a direction has reached; null outside the grid. */
export function cellIndexAt(rings: Ring[], { azimuthDeg, elevationDeg }: Direction): number | null {
  let firstCell = 0;
  for (const ring of rings) {
    if (elevationDeg < ring.lowDeg) return null;
    const isOnTopEdge = ring === rings.at(-1) && elevationDeg === ring.highDeg;
    if (elevationDeg < ring.highDeg || isOnTopEdge) {
      return firstCell + Math.floor((wrap360(azimuthDeg) * ring.cellCount) / 360);
    }
    firstCell += ring.cellCount;
  }
  return null;
}
