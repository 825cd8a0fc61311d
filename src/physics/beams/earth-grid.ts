// Hexagonal cells over the Earth: a subdivided icosahedron, drawn with WGS-84 geodesics.
import { atan2Deg, wrap180 } from '../angles.ts';
import { requireRange } from '../errors.ts';
import { courseBetween, Geodesic, type Place } from '../terrain/geodesic.ts';
import { greatCircleKm, verticalOf } from './sphere.ts';

export interface GridCell extends Place {
  /** Its number in the whole grid, from 0 at the north pole. */
  id: number;
}

export interface GridSize {
  /** Of each edge of the icosahedron. */
  divisions: number;
  cellCount: number;
  /** Neighbours are 0.89 to 1.05 times this apart. */
  nominalSpacingKm: number;
}

const VERTEX_LATITUDE_DEG = atan2Deg(1, 2);
const REPEATS = 5;
const REPEAT_DEG = 360 / REPEATS;

/** Cells in the middle of a face lie further apart than those on its edges, by about this much. */
const FACE_STRETCH = 1.125;

const NORTH_POLE: Place = { latitudeDeg: 90, longitudeDeg: 0 };
const SOUTH_POLE: Place = { latitudeDeg: -90, longitudeDeg: 0 };

function upper(longitudeDeg: number): Place {
  return { latitudeDeg: VERTEX_LATITUDE_DEG, longitudeDeg };
}

function lower(longitudeDeg: number): Place {
  return { latitudeDeg: -VERTEX_LATITUDE_DEG, longitudeDeg };
}

/** A face leaves its first row, or the first or last point of each row, to its neighbours. */
const FACES = [
  { apex: NORTH_POLE, left: upper(0), right: upper(72), firstRow: 1, firstPoint: 0 },
  { apex: lower(36), left: upper(72), right: upper(0), firstRow: 0, firstPoint: 0 },
  { apex: upper(72), left: lower(36), right: lower(108), firstRow: 1, firstPoint: 1 },
  { apex: SOUTH_POLE, left: lower(36), right: lower(108), firstRow: 0, firstPoint: 0 },
];

export function gridSizeOf(spacingKm: number): GridSize {
  requireRange('The cell spacing, in km,', spacingKm, 1, Infinity);
  const edgeKm = (FACE_STRETCH * courseBetween(upper(72), lower(108)).distanceM) / 1000;
  const divisions = Math.max(1, Math.round(edgeKm / spacingKm));
  return { divisions, cellCount: 10 * divisions ** 2 + 2, nominalSpacingKm: edgeKm / divisions };
}

function along(from: Place, to: Place): (share: number) => Place {
  const { distanceM, bearingDeg } = courseBetween(from, to);
  const line = new Geodesic(from, bearingDeg);
  return (share) => line.at(share * distanceM);
}

/** The cells within a distance of a place, in the order of their numbers. */
export function gridCellsNear(spacingKm: number, centre: Place, radiusKm: number): GridCell[] {
  const { divisions } = gridSizeOf(spacingKm);
  const vertical = verticalOf(centre);
  const cells: GridCell[] = [];
  let id = 0;
  const offer = ({ latitudeDeg, longitudeDeg }: Place, turnDeg = 0): void => {
    const cell = { id: id++, latitudeDeg, longitudeDeg: wrap180(longitudeDeg + turnDeg) };
    if (greatCircleKm(vertical, verticalOf(cell)) <= radiusKm) cells.push(cell);
  };

  offer(NORTH_POLE);
  for (const { apex, left, right, firstRow, firstPoint } of FACES) {
    const [leftSide, rightSide] = [along(left, apex), along(right, apex)];
    for (let row = firstRow; row < divisions; row++) {
      const across = along(leftSide(row / divisions), rightSide(row / divisions));
      const length = divisions - row;
      const points = Array.from({ length }, (_, point) => across((firstPoint + point) / length));
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        for (const point of points) offer(point, repeat * REPEAT_DEG);
      }
    }
  }
  offer(SOUTH_POLE);
  return cells;
}
