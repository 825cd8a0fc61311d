// The bodies at the nodes of a step. Objects step on one grid, so most steps are met many times.
import { BODIES } from './bodies.ts';
import { NODE_COUNT, NODE_VALUES, NODES } from './collocation.ts';
import { barycentricPositions } from './planets.ts';

type KeptSteps = Map<number, { halfDays: number; bodies: Float64Array }>;

/**
 * Short steps mostly belong to one object's encounter or perihelion, so they are kept apart and
 * cannot crowd out the shared ones. Both together take up to 45 MB.
 */
const LONG_STEPS = { kept: new Map() as KeptSteps, most: 13_000 };
const SHORT_STEPS = { kept: new Map() as KeptSteps, most: 1000 };
const MIN_LONG_HALF_DAYS = 0.5;

function placeBodies(middleMjd: number, halfDays: number): Float64Array {
  const bodies = new Float64Array(BODIES.length * NODE_VALUES);
  for (let node = 0; node < NODE_COUNT; node++) {
    const positions = barycentricPositions(middleMjd + halfDays * NODES[node]);
    for (let body = 0; body < BODIES.length; body++) {
      for (let axis = 0; axis < 3; axis++) {
        bodies[body * NODE_VALUES + axis * NODE_COUNT + node] = positions[body][axis];
      }
    }
  }
  return bodies;
}

/** In the layout of `NodeSolver.bodies`. */
export function bodiesAtNodes(middleMjd: number, halfDays: number): Float64Array {
  const { kept, most } = Math.abs(halfDays) < MIN_LONG_HALF_DAYS ? SHORT_STEPS : LONG_STEPS;
  const key = halfDays > 0 ? middleMjd : -middleMjd;
  const known = kept.get(key);
  if (known?.halfDays === halfDays) return known.bodies;

  const bodies = placeBodies(middleMjd, halfDays);
  if (kept.size >= most) kept.clear();
  kept.set(key, { halfDays, bodies });
  return bodies;
}
