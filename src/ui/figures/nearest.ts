import { type Direction, localUnitVector } from '../../physics/sky/site.ts';
import { angleBetweenDeg } from '../../physics/vector.ts';

const REACH_DEG = 3;

/** Of some rows, the one that a pointer is on, or null. */
export function nearestRow(
  rows: Iterable<number>,
  directionOf: (row: number) => Direction,
  pointer: Direction,
): number | null {
  const target = localUnitVector(pointer);
  let [nearest, leastDeg]: [number | null, number] = [null, REACH_DEG];
  for (const row of rows) {
    const direction = directionOf(row);
    if (Math.abs(direction.elevationDeg - pointer.elevationDeg) > leastDeg) continue;
    const angleDeg = angleBetweenDeg(localUnitVector(direction), target);
    if (angleDeg < leastDeg) [nearest, leastDeg] = [row, angleDeg];
  }
  return nearest;
}
