// What one pointing receives from single samples.
import {
  addWide,
  all,
  inverseLength,
  maxLane,
  minLane,
  mulAdd,
  squaredChord,
  sumLanes,
  sumWide,
} from '../simd';
import { beamChord, gain, jumpChords } from './gain';
import { BLOCK_BYTES, FLUX, MIDDLE_U, SHARE, SPAN, SWEEP, X, Y, Z } from './samples';
import { EAST, fluxFrom, NORTH, polynomial, U_PER_STEP, UP } from './span';
import { ORIGIN, sorted, SORTED_MOTION_BYTES, sortedMotions } from './tree';

/** No point of a stretch is further than this share of it from one of its four Gauss nodes. */
const NODE_GAP: f32 = 0.17;
const HALVINGS_AT_A_JUMP = 3;
const MAX_HALVINGS = 18;

/** The squared chords from a pointing to the four directions of a block or a quad. */
// @inline
export function squaredDistances(block: usize, pointing: usize): v128 {
  return squaredChord(
    v128.load(block, X),
    v128.load(block, Y),
    v128.load(block, Z),
    v128.load32_splat(pointing, 0),
    v128.load32_splat(pointing, 4),
    v128.load32_splat(pointing, 8),
  );
}

/** The mean over a stretch of track, by four-point Gauss quadrature, halved while too coarse. */
function meanOver(
  table: usize,
  pointing: usize,
  span: usize,
  middleU: f32,
  halfU: f32,
  sweep: f32,
  halvings: i32,
): f32 {
  const u = mulAdd(f32x4(-0.8611363, -0.339981, 0.339981, 0.8611363), all(halfU), all(middleU));
  const east = polynomial(span + EAST, u);
  const north = polynomial(span + NORTH, u);
  const up = polynomial(span + UP, u);
  const inverseRange = inverseLength(east, north, up);
  const squared = squaredChord(
    f32x4.mul(east, inverseRange),
    f32x4.mul(north, inverseRange),
    f32x4.mul(up, inverseRange),
    v128.load32_splat(pointing, 0),
    v128.load32_splat(pointing, 4),
    v128.load32_splat(pointing, 8),
  );

  const nearest = sqrt<f32>(minLane(squared)) - NODE_GAP * sweep;
  const furthest = sqrt<f32>(maxLane(squared)) + NODE_GAP * sweep;
  const jumps = jumpChords(table);
  const crossesJump = v128.any_true(
    v128.and(f32x4.gt(jumps, all(max<f32>(0, nearest))), f32x4.lt(jumps, all(furthest))),
  );
  const isCoarse = sweep > max<f32>(0.6 * nearest, 0.5 * beamChord(table));
  if ((isCoarse && halvings < MAX_HALVINGS) || (crossesJump && halvings < HALVINGS_AT_A_JUMP)) {
    const quarterU = halfU / 2;
    const early = meanOver(
      table,
      pointing,
      span,
      middleU - quarterU,
      quarterU,
      sweep / 2,
      halvings + 1,
    );
    const late = meanOver(
      table,
      pointing,
      span,
      middleU + quarterU,
      quarterU,
      sweep / 2,
      halvings + 1,
    );
    return (early + late) / 2;
  }
  const received = f32x4.mul(fluxFrom(east, north, up, inverseRange), gain(table, squared));
  return sumLanes(f32x4.mul(received, f32x4(0.1739274, 0.3260726, 0.3260726, 0.1739274)));
}

function refined(table: usize, pointing: usize, motion: usize): f32 {
  const span = load<usize>(motion, SPAN);
  const share = load<f32>(motion, SHARE);
  const halfU = (share * load<f32>(span, U_PER_STEP)) / 2;
  const middleU = load<f32>(motion, MIDDLE_U);
  return share * meanOver(table, pointing, span, middleU, halfU, load<f32>(motion, SWEEP), 0);
}

// @inline
function isWithin(offsets: v128, jump: f32, reach: v128): v128 {
  return f32x4.lt(f32x4.abs(f32x4.sub(offsets, all(jump))), reach);
}

/** The lanes whose middle does not stand for their step: near the beam, or across a jump. */
// @inline
function needRefining(table: usize, jumps: v128, squared: v128, sweeps: v128): v128 {
  const offsets = f32x4.sqrt(squared);
  const reach = f32x4.mul(sweeps, all(0.5));
  const byDistance = f32x4.mul(f32x4.sub(offsets, reach), all(0.1));
  const isNear = f32x4.gt(sweeps, f32x4.pmax(byDistance, all(beamChord(table) / 8)));
  const atJump = v128.or(
    v128.or(
      isWithin(offsets, f32x4.extract_lane(jumps, 0), reach),
      isWithin(offsets, f32x4.extract_lane(jumps, 1), reach),
    ),
    v128.or(
      isWithin(offsets, f32x4.extract_lane(jumps, 2), reach),
      isWithin(offsets, f32x4.extract_lane(jumps, 3), reach),
    ),
  );
  return v128.or(isNear, atJump);
}

function sumInstants(table: usize, pointing: usize, first: i32, end: i32): f64 {
  let total = f64x2.splat(0);
  for (let index = first; index < end; index++) {
    const block = sorted + index * BLOCK_BYTES;
    const gains = gain(table, squaredDistances(block, pointing));
    total = addWide(total, f32x4.mul(v128.load(block, FLUX), gains));
  }
  return sumWide(total);
}

function sumConverged(table: usize, pointing: usize, first: i32, end: i32): f64 {
  const jumps = jumpChords(table);
  let total: f64 = 0;
  for (let index = first; index < end; index++) {
    const block = sorted + index * BLOCK_BYTES;
    const motion = sortedMotions + index * SORTED_MOTION_BYTES;
    const squared = squaredDistances(block, pointing);
    const coarse = needRefining(table, jumps, squared, v128.load(motion, SWEEP));
    total += sumLanes(v128.andnot(f32x4.mul(v128.load(block, FLUX), gain(table, squared)), coarse));
    for (let lanes = i32x4.bitmask(coarse); lanes != 0; lanes &= lanes - 1) {
      total += refined(table, pointing, load<usize>(motion + 4 * ctz(lanes), ORIGIN));
    }
  }
  return total;
}

/** The sum over the sorted blocks from `first` up to `end`. */
// @inline
export function sumSamples(table: usize, pointing: usize, first: i32, end: i32): f64 {
  return sortedMotions != 0
    ? sumConverged(table, pointing, first, end)
    : sumInstants(table, pointing, first, end);
}
