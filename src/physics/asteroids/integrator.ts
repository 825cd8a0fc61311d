// N-body motion about the barycentre, where Mercury's tug on the Sun does not shorten the steps.
// Steps are powers of two days on one grid. So each object takes the steps that it needs, whatever
// others are followed with it, and yet the planets are placed only once for all that share a step.
import { AU_KM } from '../constants.ts';
import { countAtOrBelow } from '../statistics.ts';
import { norm } from '../vector.ts';
import { BODIES, describeOutOfRange, hasPlanetsAt } from './bodies.ts';
import { type Piece, PIECE_TERMS, pieceState } from './chebyshev.ts';
import {
  END_POSITION_WEIGHTS,
  END_VELOCITY_WEIGHTS,
  NODE_COUNT,
  NODE_VALUES,
  NODES,
  type NodeSolver,
  TERM_WEIGHTS,
} from './collocation.ts';
import { conicState } from './conics.ts';
import {
  addStates,
  ECLIPTIC_TO_ICRS,
  type Elements,
  LIGHT_AU_PER_DAY,
  type State,
  SUN_MU,
  turnState,
} from './orbit.ts';
import { sunState } from './planets.ts';
import { bodiesAtNodes } from './step-bodies.ts';
import type { Span, Trajectory } from './trajectory.ts';

/**
 * Both are shares of the distance from the barycentre. The first holds the last two terms of a step's
 * series, and keeps the error under 3 km in 15 years for orbits inside Jupiter's.
 */
const SERIES_TOLERANCE = 1e-12;
const ITERATION_TOLERANCE = 1e-12;

/** A step is doubled once its last terms are this far inside the tolerance. */
const GROWTH_SHARE = 0.02;

const MAX_STEP_DAYS = 256;
const MIN_STEP_DAYS = 2 ** -24;
const ENCOUNTER_STEP_DAYS = 1;
const MAX_STEPS = 100_000;
const MAX_LIGHT_DAYS = 3650;

/** A time that is meant as the end of the span may have been rounded past it. */
const ROUNDING_DAYS = 1e-6;

function weigh(weights: Float64Array, accelerations: Float64Array, axis: number): number {
  let total = 0;
  for (let node = 0; node < NODE_COUNT; node++) {
    total += weights[node] * accelerations[axis * NODE_COUNT + node];
  }
  return total;
}

/** Solves a step, and gives its error as a share of what is allowed. */
function tryStep(solver: NodeSolver, middleMjd: number, halfDays: number): number {
  const { start, accelerations } = solver;
  const distanceAu = Math.sqrt(start[0] * start[0] + start[1] * start[1] + start[2] * start[2]);
  solver.bodies.set(bodiesAtNodes(middleMjd, halfDays));
  if (!solver.solve(halfDays, ITERATION_TOLERANCE * distanceAu)) return Infinity;
  let square = 0;
  for (let term = PIECE_TERMS - 2; term < PIECE_TERMS; term++) {
    for (let axis = 0; axis < 3; axis++) {
      const size = weigh(TERM_WEIGHTS[term], accelerations, axis);
      square += size * size;
    }
  }
  return (Math.sqrt(square) * halfDays * halfDays) / (SERIES_TOLERANCE * distanceAu);
}

function pieceOf({ start, accelerations }: NodeSolver, middleMjd: number, halfDays: number): Piece {
  const coefficients = new Float64Array(3 * PIECE_TERMS);
  for (let axis = 0; axis < 3; axis++) {
    for (let term = 0; term < PIECE_TERMS; term++) {
      coefficients[3 * term + axis] =
        halfDays * halfDays * weigh(TERM_WEIGHTS[term], accelerations, axis);
    }
    coefficients[axis] += start[axis] + halfDays * start[3 + axis];
    coefficients[3 + axis] += halfDays * start[3 + axis];
  }
  return { middleMjd, halfDays, coefficients };
}

function moveToEnd({ start, accelerations }: NodeSolver, halfDays: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const fall = halfDays * weigh(END_POSITION_WEIGHTS, accelerations, axis);
    start[axis] += halfDays * (2 * start[3 + axis] + fall);
    start[3 + axis] += halfDays * weigh(END_VELOCITY_WEIGHTS, accelerations, axis);
  }
}

/** The first node of the step that lies inside a body. */
function findImpact({ bodies, positions }: NodeSolver): { name: string; node: number } | null {
  for (let node = 0; node < NODE_COUNT; node++) {
    for (const [body, { name, radiusKm }] of BODIES.entries()) {
      const apart = (at: number): number => bodies[body * NODE_VALUES + at] - positions[at];
      const distanceAu = norm([
        apart(node),
        apart(node + NODE_COUNT),
        apart(node + 2 * NODE_COUNT),
      ]);
      if (distanceAu * AU_KM < radiusKm) return { name, node };
    }
  }
  return null;
}

interface Leg {
  pieces: Piece[];
  /** How far the motion is known. */
  reachedMjd: number;
  fault: string | null;
}

/** Goes from the epoch to one end of the span, and keeps the pieces that lie in the span. */
function integrateLeg(orbit: Elements, direction: 1 | -1, span: Span, solver: NodeSolver): Leg {
  const goalMjd = direction > 0 ? span.lastMjd : span.firstMjd;
  const pieces: Piece[] = [];
  const stopped = (what: string, reachedMjd: number): Leg => {
    const isShort = direction * (goalMjd - reachedMjd) > 0;
    return {
      pieces,
      reachedMjd,
      fault: isShort ? `${what} at MJD ${reachedMjd.toFixed(3)}` : null,
    };
  };
  let mjd = orbit.epochMjd;
  const heliocentric = turnState(ECLIPTIC_TO_ICRS, conicState(orbit, mjd));
  const { positionAu, velocityAuPerDay } = addStates(heliocentric, sunState(mjd));
  solver.start.set([...positionAu, ...velocityAuPerDay]);
  const radianDays = Math.sqrt(norm(heliocentric.positionAu) ** 3 / SUN_MU);
  let stepDays = Math.min(MAX_STEP_DAYS, 2 ** Math.floor(Math.log2(radianDays / 2)));

  for (let steps = 0; direction * (goalMjd - mjd) > 0; steps++) {
    if (stepDays < MIN_STEP_DAYS || steps > MAX_STEPS) return stopped('needs too short steps', mjd);
    const endMjd = direction * stepDays * (Math.floor((direction * mjd) / stepDays) + 1);
    const halfDays = (endMjd - mjd) / 2;
    const middleMjd = endMjd - halfDays;
    const error = tryStep(solver, middleMjd, halfDays);
    if (!(error <= 1)) {
      while (stepDays >= 2 * Math.abs(halfDays) && stepDays >= MIN_STEP_DAYS) stepDays /= 2;
      continue;
    }
    if (Math.max(mjd, endMjd) >= span.firstMjd && Math.min(mjd, endMjd) <= span.lastMjd) {
      pieces.push(pieceOf(solver, middleMjd, halfDays));
    }
    const impact = stepDays < ENCOUNTER_STEP_DAYS ? findImpact(solver) : null;
    if (impact) return stopped(`hits ${impact.name}`, middleMjd + halfDays * NODES[impact.node]);
    moveToEnd(solver, halfDays);
    mjd = endMjd;
    if (error < GROWTH_SHARE && stepDays < MAX_STEP_DAYS && mjd % (2 * stepDays) === 0)
      stepDays *= 2;
  }
  return { pieces, reachedMjd: mjd, fault: null };
}

class IntegratedTrajectory implements Trajectory {
  readonly origin = 'barycentre';
  readonly firstMjd: number;
  readonly lastMjd: number;
  readonly fault: string | null;
  private readonly pieces: Piece[];
  private readonly startsMjd: Float64Array;

  constructor(backwards: Leg, forwards: Leg) {
    this.pieces = [...backwards.pieces.toReversed(), ...forwards.pieces];
    this.startsMjd = Float64Array.from(
      this.pieces,
      (piece) => piece.middleMjd - Math.abs(piece.halfDays),
    );
    this.firstMjd = Math.max(backwards.reachedMjd, this.startsMjd.at(0) ?? Infinity);
    this.lastMjd = forwards.reachedMjd;
    this.fault = forwards.fault ?? backwards.fault;
  }

  stateAt(mjd: number): State {
    return pieceState(this.pieceAt(mjd), mjd);
  }

  isInEncounter(mjd: number): boolean {
    return 2 * Math.abs(this.pieceAt(mjd).halfDays) <= ENCOUNTER_STEP_DAYS;
  }

  private pieceAt(mjd: number): Piece {
    return this.pieces[Math.max(0, countAtOrBelow(this.startsMjd, mjd) - 1)];
  }
}

/** Follows an orbit from its epoch over `span`, and far enough back for the light time. */
export function integrateOrbit(orbit: Elements, span: Span, solver: NodeSolver): Trajectory {
  const { epochMjd } = orbit;
  const still: Leg = { pieces: [], reachedMjd: epochMjd, fault: null };
  if (!hasPlanetsAt(epochMjd)) {
    const fault = `has no n-body orbit: its epoch ${describeOutOfRange(epochMjd)}`;
    return new IntegratedTrajectory(still, { ...still, fault });
  }
  // Twice the two-body distance leaves room for any perturbation.
  const farthestAu = 2 * norm(conicState(orbit, span.firstMjd).positionAu) + 10;
  const wanted = {
    lastMjd: span.lastMjd + ROUNDING_DAYS,
    firstMjd: span.firstMjd - Math.min(MAX_LIGHT_DAYS, farthestAu / LIGHT_AU_PER_DAY),
  };
  return new IntegratedTrajectory(
    epochMjd > wanted.firstMjd ? integrateLeg(orbit, -1, wanted, solver) : still,
    epochMjd < wanted.lastMjd ? integrateLeg(orbit, 1, wanted, solver) : still,
  );
}
