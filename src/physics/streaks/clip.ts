// The part of one straight step of a satellite that lies in a field.
import { type FieldShape, tanDeg } from '../survey/field.ts';
import type { Vec3 } from '../vector.ts';

/** Shares of a step, from 0 to 1. It is empty if `from` is past `to`. */
export type Share = [from: number, to: number];

const NOTHING: Share = [1, 0];

/** Narrows a share to where a quantity that runs evenly from `first` to `last` is not negative. */
export function whereNotNegative(share: Share, first: number, last: number): Share {
  if (first >= 0 && last >= 0) return share;
  if (first < 0 && last < 0) return NOTHING;
  const zero = first / (first - last);
  const [from, to] = share;
  return first < 0 ? [Math.max(from, zero), to] : [from, Math.min(to, zero)];
}

function insideCircle(a: Vec3, b: Vec3, radius: number): Share {
  if (a[2] <= 0 || b[2] <= 0) return NOTHING;
  const [x, y] = [a[0] / a[2], a[1] / a[2]];
  const [dx, dy] = [b[0] / b[2] - x, b[1] / b[2] - y];
  const lengthSquared = dx * dx + dy * dy;
  if (lengthSquared === 0) return Math.hypot(x, y) <= radius ? [0, 1] : NOTHING;
  const nearest = -(x * dx + y * dy) / lengthSquared;
  const halfSquared = (radius ** 2 - (x * dy - y * dx) ** 2 / lengthSquared) / lengthSquared;
  if (halfSquared < 0) return NOTHING;
  const from = Math.max(0, nearest - Math.sqrt(halfSquared));
  const to = Math.min(1, nearest + Math.sqrt(halfSquared));
  if (from > to) return NOTHING;
  // Even steps in the tangent plane are not quite even steps in space.
  const inSpace = (share: number): number => (share * a[2]) / (share * a[2] + (1 - share) * b[2]);
  return [inSpace(from), inSpace(to)];
}

/** `a` and `b` are the ends of the step as seen from the site, on the axes of the field. */
export function insideField(shape: FieldShape, a: Vec3, b: Vec3): Share {
  if (shape.kind === 'circle') return insideCircle(a, b, tanDeg(shape.radiusDeg));
  let share: Share = [0, 1];
  for (const [axis, sideDeg] of [shape.widthDeg, shape.heightDeg].entries()) {
    const half = tanDeg(sideDeg / 2);
    for (const sign of [-1, 1]) {
      share = whereNotNegative(share, half * a[2] + sign * a[axis], half * b[2] + sign * b[axis]);
    }
  }
  return share;
}
