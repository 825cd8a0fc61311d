// A field of view, and the tangent plane in which its edges and great circles are straight.
import { atan2Deg, cosDeg, DEG_PER_RAD, RAD_PER_DEG, sinDeg } from '../angles.ts';
import { requirePositive, requireRange } from '../errors.ts';
import { type Equatorial, equatorialUnitVector } from '../sky/celestial.ts';
import { add, cross, type Matrix3, scale, type Vec3 } from '../vector.ts';

/** The height of a rectangle runs along its position angle. */
export type FieldShape =
  | { kind: 'circle'; radiusDeg: number }
  | { kind: 'rectangle'; widthDeg: number; heightDeg: number };

/** These keep every field well inside one hemisphere, as the tangent plane needs. */
export const MAX_FIELD_RADIUS_DEG = 75;
export const MAX_FIELD_SIDE_DEG = 130;

export function tanDeg(angleDeg: number): number {
  return Math.tan(angleDeg * RAD_PER_DEG);
}

export function checkFieldShape(shape: FieldShape): void {
  const [sizes, limitDeg] =
    shape.kind === 'circle'
      ? [{ radiusDeg: shape.radiusDeg }, MAX_FIELD_RADIUS_DEG]
      : [{ widthDeg: shape.widthDeg, heightDeg: shape.heightDeg }, MAX_FIELD_SIDE_DEG];
  for (const [name, sizeDeg] of Object.entries<number>(sizes)) {
    requirePositive(name, sizeDeg);
    requireRange(name, sizeDeg, 0, limitDeg);
  }
}

/** From the centre to the furthest point. */
export function outerRadiusDeg(shape: FieldShape): number {
  if (shape.kind === 'circle') return shape.radiusDeg;
  return atan2Deg(Math.hypot(tanDeg(shape.widthDeg / 2), tanDeg(shape.heightDeg / 2)), 1);
}

export function fieldAreaDeg2(shape: FieldShape): number {
  const steradians =
    shape.kind === 'circle'
      ? 4 * Math.PI * sinDeg(shape.radiusDeg / 2) ** 2
      : 4 * Math.asin(sinDeg(shape.widthDeg / 2) * sinDeg(shape.heightDeg / 2));
  return steradians * DEG_PER_RAD ** 2;
}

/**
 * Turns ICRS vectors onto a field's axes: across it, up it, and toward its centre. At a position
 * angle of 0 the first two are east and north.
 */
export function fieldAxes(centre: Equatorial, positionAngleDeg: number): Matrix3 {
  const ahead = equatorialUnitVector(centre);
  const east: Vec3 = [-sinDeg(centre.raDeg), cosDeg(centre.raDeg), 0];
  const north = cross(ahead, east);
  const [sin, cos] = [sinDeg(positionAngleDeg), cosDeg(positionAngleDeg)];
  return [
    add(scale(east, cos), scale(north, -sin)),
    add(scale(east, sin), scale(north, cos)),
    ahead,
  ];
}
