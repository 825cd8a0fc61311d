// A field of view and the tracks in it, in the tangent plane: north up, east to the left.
import { cosDeg, DEG_PER_RAD, sinDeg } from '../../physics/angles.ts';
import { type Equatorial, equatorialUnitVector } from '../../physics/sky/celestial.ts';
import type { Exposure } from '../../physics/streaks/exposure.ts';
import { fieldAxes, type FieldShape, tanDeg } from '../../physics/survey/field.ts';
import { transform } from '../../physics/vector.ts';
import { numbersOf, type Table } from '../../studies/result.ts';

export interface PlanePoint {
  eastDeg: number;
  northDeg: number;
}

export interface PlaneTrack {
  name: string;
  id: number;
  points: (PlanePoint & Equatorial & { timeS: number; name: string })[];
}

const CIRCLE_POINTS = 120;

export function fieldOutline(shape: FieldShape, { positionAngleDeg = 0 }: Exposure): PlanePoint[] {
  const inPlane = (angleDeg: number): number => tanDeg(angleDeg) * DEG_PER_RAD;
  if (shape.kind === 'circle') {
    return Array.from({ length: CIRCLE_POINTS + 1 }, (_, point) => ({
      eastDeg: inPlane(shape.radiusDeg) * sinDeg((360 * point) / CIRCLE_POINTS),
      northDeg: inPlane(shape.radiusDeg) * cosDeg((360 * point) / CIRCLE_POINTS),
    }));
  }
  const [across, up] = [inPlane(shape.widthDeg / 2), inPlane(shape.heightDeg / 2)];
  const [sin, cos] = [sinDeg(positionAngleDeg), cosDeg(positionAngleDeg)];
  const corners = [
    [across, up],
    [-across, up],
    [-across, -up],
    [across, -up],
    [across, up],
  ];
  return corners.map(([x, y]) => ({ eastDeg: x * cos + y * sin, northDeg: y * cos - x * sin }));
}

/** From a table of track points. */
export function planeTracks(table: Table, centre: Equatorial): PlaneTrack[] {
  const axes = fieldAxes(centre, 0);
  const [pieces, ids, times, ras, decs] = ['piece', 'id', 'timeS', 'raDeg', 'decDeg'].map((key) =>
    numbersOf(table, key),
  );
  const tracks: PlaneTrack[] = [];
  pieces.forEach((piece, row) => {
    const name = String(table.columns.name.values[row]);
    const place = { raDeg: ras[row], decDeg: decs[row] };
    const [east, north, ahead] = transform(axes, equatorialUnitVector(place));
    const [eastDeg, northDeg] = [east, north].map((side) => (side / ahead) * DEG_PER_RAD);
    tracks[piece] ??= { name, id: ids[row], points: [] };
    tracks[piece].points.push({ ...place, eastDeg, northDeg, timeS: times[row], name });
  });
  return tracks;
}
