// One step of an orbit by collocation at 12 Gauss–Legendre nodes, of order 24 at the step's end.
// The accelerations at the nodes are found by Picard iteration, so all nodes can go side by side.
// Time runs over u from −1 to 1. Arrays hold x at every node, then y, then z.
import { BODIES } from './bodies.ts';
import { chebyshevBasis, evaluateSeries, integrateSeries, PIECE_TERMS } from './chebyshev.ts';
import { solveLinear } from './linear-system.ts';
import { LIGHT_AU_PER_DAY, SUN_MU } from './orbit.ts';

export const NODE_COUNT = PIECE_TERMS - 2;
export const NODE_VALUES = 3 * NODE_COUNT;

/** The planets pull weakly, so their pull is found again only once in this many sweeps. */
const SWEEPS_A_ROUND = 3;
const MAX_SWEEPS = 24;

function legendreRoot(index: number): number {
  let u = -Math.cos((Math.PI * (index + 0.75)) / (NODE_COUNT + 0.5));
  for (let round = 0; round < 6; round++) {
    let [value, last] = [u, 1];
    for (let n = 2; n <= NODE_COUNT; n++) {
      [value, last] = [((2 * n - 1) * u * value - (n - 1) * last) / n, value];
    }
    u -= (value * (u * u - 1)) / (NODE_COUNT * (u * value - last));
  }
  return u;
}

export const NODES = Float64Array.from({ length: NODE_COUNT }, (_, index) => legendreRoot(index));

/** For a unit acceleration at each node in turn, the series of the velocity and of the position. */
const RESPONSES = ((): { velocity: number[]; position: number[] }[] => {
  const nodes = Array.from(NODES);
  const series = solveLinear(
    nodes.map((u) => chebyshevBasis(NODE_COUNT, u).values),
    nodes.map((_, row) => nodes.map((_, column) => Number(row === column))),
  );
  return nodes.map((_, source) => {
    const velocity = integrateSeries(series.map((row) => row[source]));
    return { velocity, position: integrateSeries(velocity) };
  });
})();

/** [source node][place]. */
function weightsAt(quantity: 'velocity' | 'position', places: Iterable<number>): Float64Array {
  return Float64Array.from(
    RESPONSES.flatMap((response) =>
      Array.from(places, (u) => evaluateSeries(response[quantity], [-1, 1], u).value),
    ),
  );
}

export const POSITION_WEIGHTS = weightsAt('position', NODES);
export const VELOCITY_WEIGHTS = weightsAt('velocity', NODES);
export const END_POSITION_WEIGHTS = weightsAt('position', [1]);
export const END_VELOCITY_WEIGHTS = weightsAt('velocity', [1]);

/** [term][source node]: the Chebyshev terms of the position. */
export const TERM_WEIGHTS = Array.from({ length: PIECE_TERMS }, (_, term) =>
  Float64Array.from(RESPONSES, ({ position }) => position[term]),
);

/** The arrays that a step works in, and the routine that fills them. All is barycentric. */
export interface NodeSolver {
  /** In: position and velocity at the start. */
  start: Float64Array;
  /** In: the positions of each of `BODIES` at the nodes. */
  bodies: Float64Array;
  positions: Float64Array;
  accelerations: Float64Array;
  /** Gives whether the iteration settled within `toleranceAu`. */
  solve(halfDays: number, toleranceAu: number): boolean;
}

const [Y, Z] = [NODE_COUNT, 2 * NODE_COUNT];

/** The definition that the SIMD kernel follows. */
export class PlainSolver implements NodeSolver {
  readonly start = new Float64Array(6);
  readonly bodies = new Float64Array(BODIES.length * NODE_VALUES);
  readonly positions = new Float64Array(NODE_VALUES);
  readonly accelerations = new Float64Array(NODE_VALUES);
  private readonly velocities = new Float64Array(NODE_VALUES);
  private readonly perturbations = new Float64Array(NODE_VALUES);

  solve(halfDays: number, toleranceAu: number): boolean {
    const tolerance = toleranceAu / (halfDays * halfDays);
    this.perturbations.fill(0);
    for (let at = 0; at < NODE_VALUES; at++) {
      this.positions[at] = this.start[Math.floor(at / NODE_COUNT)];
    }
    this.pullOfSun();
    let [shift, lastShift] = [0, 0];
    for (let sweep = 1; sweep <= MAX_SWEEPS; sweep++) {
      this.place(halfDays);
      if (sweep % SWEEPS_A_ROUND === 0) [shift, lastShift] = [this.perturb(halfDays), shift];
      const change = this.pullOfSun();
      // The next shift of the perturbations would be about shift² / lastShift.
      if (change < tolerance && shift * shift < tolerance * lastShift) return true;
    }
    return false;
  }

  private integrate(weights: Float64Array, axis: number, node: number): number {
    let total = 0;
    for (let source = 0; source < NODE_COUNT; source++) {
      total += weights[source * NODE_COUNT + node] * this.accelerations[axis * NODE_COUNT + source];
    }
    return total;
  }

  private place(halfDays: number): void {
    for (let axis = 0; axis < 3; axis++) {
      for (let node = 0; node < NODE_COUNT; node++) {
        const drift = this.start[3 + axis] * (NODES[node] + 1);
        const fall = halfDays * this.integrate(POSITION_WEIGHTS, axis, node);
        this.positions[axis * NODE_COUNT + node] = this.start[axis] + halfDays * (drift + fall);
      }
    }
  }

  /** Sets the accelerations to the Sun's pull plus the perturbations. Gives the largest change. */
  private pullOfSun(): number {
    const { bodies, positions, accelerations, perturbations } = this;
    let change = 0;
    for (let node = 0; node < NODE_COUNT; node++) {
      const pull = this.pullOf(0, node);
      for (let at = node; at < NODE_VALUES; at += NODE_COUNT) {
        const next = pull * (bodies[at] - positions[at]) + perturbations[at];
        change = Math.max(change, Math.abs(next - accelerations[at]));
        accelerations[at] = next;
      }
    }
    return change;
  }

  private squaredDistance(body: number, node: number): number {
    const { bodies, positions } = this;
    const at = body * NODE_VALUES + node;
    const x = bodies[at] - positions[node];
    const y = bodies[at + Y] - positions[node + Y];
    const z = bodies[at + Z] - positions[node + Z];
    return x * x + y * y + z * z;
  }

  /** μ/r³. */
  private pullOf(body: number, node: number): number {
    const square = this.squaredDistance(body, node);
    return BODIES[body].mu / (square * Math.sqrt(square));
  }

  /** Finds the planets' pull and the Sun's relativistic term. Gives the largest change. */
  private perturb(halfDays: number): number {
    const { bodies, positions, velocities, perturbations } = this;
    const pulls = new Float64Array(BODIES.length);
    let change = 0;
    for (let node = 0; node < NODE_COUNT; node++) {
      let [squaredSpeed, outward] = [0, 0];
      for (let axis = 0, at = node; axis < 3; axis++, at += NODE_COUNT) {
        velocities[at] =
          this.start[3 + axis] + halfDays * this.integrate(VELOCITY_WEIGHTS, axis, node);
        squaredSpeed += velocities[at] * velocities[at];
        outward += velocities[at] * (positions[at] - bodies[at]);
      }
      for (let body = 0; body < BODIES.length; body++) pulls[body] = this.pullOf(body, node);
      const strength = pulls[0] / LIGHT_AU_PER_DAY ** 2;
      const radial = (4 * SUN_MU) / Math.sqrt(this.squaredDistance(0, node)) - squaredSpeed;

      for (let at = node; at < NODE_VALUES; at += NODE_COUNT) {
        let next =
          strength * (radial * (positions[at] - bodies[at]) + 4 * outward * velocities[at]);
        for (let body = 1; body < BODIES.length; body++) {
          next += pulls[body] * (bodies[body * NODE_VALUES + at] - positions[at]);
        }
        change = Math.max(change, Math.abs(next - perturbations[at]));
        perturbations[at] = next;
      }
    }
    return change;
  }
}
