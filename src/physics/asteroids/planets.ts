// The series are far too slow for an inner loop, so each body is interpolated once, piece by piece
// as it is asked for, and shared by all objects. Times are MJD TT and axes are those of the ICRS.
import { sum } from '../statistics.ts';
import { add, scale, type Vec3 } from '../vector.ts';
import { BODIES, type BodyId } from './bodies.ts';
import { chebyshevBasis, type Piece, PIECE_TERMS, pieceState } from './chebyshev.ts';
import { addStates, type State } from './orbit.ts';
import {
  moonSampler,
  type NodeSampler,
  PIECE_NODES,
  planetSampler,
  VSOP87B,
} from './planet-series.ts';

const NODE_BASIS = PIECE_NODES.map((node) => chebyshevBasis(PIECE_TERMS, node).values);
const TOTAL_MU = sum(BODIES.map(({ mu }) => mu));

class BodyTable {
  private readonly pieces = new Map<number, Piece>();
  private readonly spanDays: number;
  private readonly makeSampler: (halfDays: number) => NodeSampler;
  private sampler: NodeSampler | undefined;

  constructor(spanDays: number, makeSampler: (halfDays: number) => NodeSampler) {
    this.spanDays = spanDays;
    this.makeSampler = makeSampler;
  }

  stateAt(mjd: number): State {
    const index = Math.floor(mjd / this.spanDays);
    return pieceState(this.pieces.get(index) ?? this.interpolate(index), mjd);
  }

  private interpolate(index: number): Piece {
    const halfDays = this.spanDays / 2;
    const middleMjd = index * this.spanDays + halfDays;
    const samples = (this.sampler ??= this.makeSampler(halfDays))(middleMjd);
    const coefficients = new Float64Array(3 * PIECE_TERMS);
    // Taking out a sample first keeps its rounding errors out of the velocity.
    const origin = samples[PIECE_TERMS / 2];
    coefficients.set(origin);
    for (let node = 0; node < PIECE_TERMS; node++) {
      for (let axis = 0; axis < 3; axis++) {
        const share = (samples[node][axis] - origin[axis]) / PIECE_TERMS;
        coefficients[axis] += share;
        for (let k = 1; k < PIECE_TERMS; k++) {
          coefficients[3 * k + axis] += 2 * share * NODE_BASIS[node][k];
        }
      }
    }
    const piece = { middleMjd, halfDays, coefficients };
    this.pieces.set(index, piece);
    return piece;
  }
}

function planetTable(id: keyof typeof VSOP87B, spanDays: number, smallest: number): BodyTable {
  return new BodyTable(spanDays, (halfDays) => planetSampler(VSOP87B[id], smallest, halfDays));
}

// The Earth carries the observer, and the giants set the Sun's velocity: they keep smaller terms.
const TABLES: Record<BodyId, BodyTable> = {
  sun: new BodyTable(
    64,
    (halfDays) => (middleMjd) =>
      PIECE_NODES.map((node) => sunAmong(heliocentricPositions(middleMjd + halfDays * node))),
  ),
  mercury: planetTable('mercury', 16, 1e-7),
  venus: planetTable('venus', 64, 1e-7),
  earth: planetTable('earth', 16, 1e-9),
  moon: new BodyTable(16, moonSampler),
  mars: planetTable('mars', 64, 1e-7),
  jupiter: planetTable('jupiter', 128, 1e-9),
  saturn: planetTable('saturn', 128, 1e-8),
  uranus: planetTable('uranus', 256, 1e-8),
  neptune: planetTable('neptune', 256, 1e-8),
};

export function heliocentricState(id: Exclude<BodyId, 'sun'>, mjd: number): State {
  const state = TABLES[id].stateAt(mjd);
  return id === 'moon' ? addStates(state, TABLES.earth.stateAt(mjd)) : state;
}

function heliocentricPositions(mjd: number): Vec3[] {
  return BODIES.map(({ id }) => (id === 'sun' ? [0, 0, 0] : heliocentricState(id, mjd).positionAu));
}

function sunAmong(heliocentric: Vec3[]): Vec3 {
  return heliocentric.reduce((sun, position, body) =>
    add(sun, scale(position, -BODIES[body].mu / TOTAL_MU)),
  );
}

/** The Sun, from the barycentre. */
export function sunState(mjd: number): State {
  return TABLES.sun.stateAt(mjd);
}

/** In the order of `BODIES`. */
export function barycentricPositions(mjd: number): Vec3[] {
  const sun = sunState(mjd).positionAu;
  return heliocentricPositions(mjd).map((position) => add(position, sun));
}
