// The part of the sky that one visit covers. Edges count as inside.
import { cosDeg, DEG_PER_RAD, RAD_PER_DEG, wrap180 } from '../angles.ts';
import { type Equatorial, equatorialUnitVector } from '../sky/celestial.ts';
import { extent, mean } from '../statistics.ts';
import { fieldAxes } from '../survey/field.ts';
import { angleBetweenDeg, transform } from '../vector.ts';

export interface Field extends Equatorial {
  /** The position angle of the camera's +y, from north through east. */
  rotationDeg: number;
}

export interface Footprint {
  /** No point further than this from the centre is inside. */
  outerRadiusDeg: number;
  contains(field: Field, point: Equatorial): boolean;
}

export type Corner = readonly [x: number, y: number];

/** The corners of a convex detector in any order, as longitude and latitude from the axis in rad. */
export type Detector = Corner[];

const GRID_CELLS = 32;

export function circleFootprint(radiusDeg: number): Footprint {
  return {
    outerRadiusDeg: radiusDeg,
    contains: (field, point) =>
      angleBetweenDeg(equatorialUnitVector(field), equatorialUnitVector(point)) <= radiusDeg,
  };
}

/** It follows the lines of right ascension and declination, and does not rotate. */
export function rectangleFootprint(halfWidthDeg: number, halfHeightDeg: number): Footprint {
  return {
    // Any point is reached by going along the field's parallel, and then along a meridian.
    outerRadiusDeg: halfWidthDeg + halfHeightDeg,
    contains: (field, point) =>
      Math.abs(point.decDeg - field.decDeg) <= halfHeightDeg &&
      Math.abs(wrap180(point.raDeg - field.raDeg)) * cosDeg(field.decDeg) <= halfWidthDeg,
  };
}

/** Gnomonic, on the camera's axes. Null for the far half of the sky. */
function focalPlanePoint(field: Field, point: Equatorial): Corner | null {
  const [x, y, depth] = transform(fieldAxes(field, field.rotationDeg), equatorialUnitVector(point));
  return depth > 0 ? [x / depth, y / depth] : null;
}

/** On the focal plane, anticlockwise. */
function polygonOf(detector: Detector): Corner[] {
  const corners = detector.map(([x, y]): Corner => [Math.tan(x), Math.tan(y) / Math.cos(x)]);
  const [middleX, middleY] = [0, 1].map((axis) => mean(corners.map((corner) => corner[axis])));
  const bearing = ([x, y]: Corner): number => Math.atan2(y - middleY, x - middleX);
  return corners.sort((a, b) => bearing(a) - bearing(b));
}

function isInPolygon(polygon: Corner[], [x, y]: Corner): boolean {
  return polygon.every((from, index) => {
    const to = polygon[(index + 1) % polygon.length];
    return (to[0] - from[0]) * (y - from[1]) >= (to[1] - from[1]) * (x - from[0]);
  });
}

export function cameraFootprint(detectors: Detector[], maxRadiusDeg: number | null): Footprint {
  const polygons = detectors.map(polygonOf);
  const [, farthest] = extent(polygons.flat().map((corner) => Math.hypot(...corner)));
  const radius = Math.min(farthest, (maxRadiusDeg ?? Infinity) * RAD_PER_DEG);
  const cellOf = (coordinate: number): number =>
    Math.min(GRID_CELLS - 1, Math.floor((GRID_CELLS * (coordinate + farthest)) / (2 * farthest)));

  const cells = Array.from({ length: GRID_CELLS ** 2 }, (): Corner[][] => []);
  for (const polygon of polygons) {
    const [columns, rows] = [0, 1].map((axis) =>
      extent(polygon.map((corner) => cellOf(corner[axis]))),
    );
    for (let row = rows[0]; row <= rows[1]; row++) {
      for (let column = columns[0]; column <= columns[1]; column++) {
        cells[row * GRID_CELLS + column].push(polygon);
      }
    }
  }
  return {
    outerRadiusDeg: Math.atan(radius) * DEG_PER_RAD,
    contains(field, point) {
      const place = focalPlanePoint(field, point);
      if (!place || Math.hypot(...place) > radius) return false;
      const near = cells[cellOf(place[1]) * GRID_CELLS + cellOf(place[0])];
      return near.some((polygon) => isInPolygon(polygon, place));
    },
  };
}

const RAFT_PITCH_DEG = 0.705;
const DETECTOR_PITCH_DEG = 0.2347;
const DETECTOR_SIZE_DEG = [0.2221, 0.2261];

/** The LSST camera as designed: 3 × 3 detectors in each of 5 × 5 rafts, less the corner rafts. */
export function lsstDetectors(): Detector[] {
  const lines = [-2, -1, 0, 1, 2].flatMap((raft) =>
    [-1, 0, 1].map((detector) => ({
      isOuter: Math.abs(raft) === 2,
      middleDeg: raft * RAFT_PITCH_DEG + detector * DETECTOR_PITCH_DEG,
    })),
  );
  const edgesRad = (middleDeg: number, axis: number): number[] =>
    [-0.5, 0.5].map((side) => (middleDeg + side * DETECTOR_SIZE_DEG[axis]) * RAD_PER_DEG);
  return lines.flatMap((column) =>
    lines
      .filter((row) => !(row.isOuter && column.isOuter))
      .map((row) =>
        edgesRad(column.middleDeg, 0).flatMap((x) =>
          edgesRad(row.middleDeg, 1).map((y): Corner => [x, y]),
        ),
      ),
  );
}
