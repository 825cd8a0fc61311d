// Frequency reuse on a hexagonal grid.
import { InputError, requireRange } from '../errors.ts';

export type Axial = readonly [q: number, r: number];

/** To the six neighbours, anticlockwise. */
export const HEX_STEPS: Axial[] = [
  [1, 0],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [0, -1],
  [1, -1],
];

/** For each reuse factor i² + ij + j², the move (i, j) to the next cell of the same slot. */
const SHIFTS = new Map<number, Axial>([
  [1, [1, 0]],
  [3, [1, 1]],
  [4, [2, 0]],
  [7, [2, 1]],
  [9, [3, 0]],
  [12, [2, 2]],
  [13, [3, 1]],
  [16, [4, 0]],
  [19, [3, 2]],
]);

export const REUSE_FACTORS = [...SHIFTS.keys()];

/** Gives the slot of a cell from its coordinates about the station cell, whose slot is the anchor. */
export function reuseSlots(reuseFactor: number, anchorSlot: number): (axial: Axial) => number {
  const shift = SHIFTS.get(reuseFactor);
  if (!shift) {
    const allowed = REUSE_FACTORS.join(', ');
    throw new InputError(`The reuse factor must be one of ${allowed}; got ${reuseFactor}.`);
  }
  requireRange('anchorSlot', anchorSlot, 0, reuseFactor - 1);
  const [i, j] = shift;
  const wrap = (value: number): number => ((value % reuseFactor) + reuseFactor) % reuseFactor;
  const classOf = ([q, r]: Axial): number =>
    wrap((i + j) * q + j * r) * reuseFactor + wrap(i * r - j * q);

  // Classes are numbered as a breadth-first walk meets them.
  const classes = [classOf([0, 0])];
  const queue: Axial[] = [[0, 0]];
  for (const [q, r] of queue) {
    for (const step of HEX_STEPS) {
      const next: Axial = [q + step[0], r + step[1]];
      if (classes.includes(classOf(next))) continue;
      classes.push(classOf(next));
      queue.push(next);
    }
  }
  return (axial) => wrap(classes.indexOf(classOf(axial)) + anchorSlot);
}
