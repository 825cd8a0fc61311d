// What one pointing receives from single samples.
import {
  addWide,
  all,
  backPairs,
  frontPairs,
  inverseLength,
  maxLane,
  minLane,
  mulAdd,
  secondOfPairs,
  squaredChord,
  sumLanes,
  sumWide,
} from '../simd';
import { beamChord, clusterEntries, clusterRows, gain, jumpChords } from './gain';
import { BLOCK_BYTES, FLUX, MIDDLE_U, SHARE, SPAN, SWEEP, X, Y, Z } from './samples';
import { EAST, fluxFrom, NORTH, polynomial, U_PER_STEP, UP } from './span';
import { ORIGIN, sorted, SORTED_MOTION_BYTES, sortedMotions } from './tree';

/** No point of a stretch is further than this share of it from one of its four Gauss nodes. */
const NODE_GAP: f32 = 0.17;
const HALVINGS_AT_A_JUMP = 3;
const MAX_HALVINGS = 18;

let gainTable: usize = 0;
export let clusterTable: usize = 0;

export function setReceiver(gains: usize, clusters: usize): void {
  gainTable = gains;
  clusterTable = clusters;
}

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

function sumInstants(pointing: usize, first: i32, end: i32): f64 {
  const table = gainTable;
  let total = f64x2.splat(0);
  for (let index = first; index < end; index++) {
    const block = sorted + index * BLOCK_BYTES;
    const gains = gain(table, squaredDistances(block, pointing));
    total = addWide(total, f32x4.mul(v128.load(block, FLUX), gains));
  }
  return sumWide(total);
}

/** A moving sample is a small cluster: it is refined if its middle could be off by too much. */
function sumConverged(pointing: usize, first: i32, end: i32, budget: f32): f64 {
  const table = gainTable;
  let total: f64 = 0;
  for (let index = first; index < end; index++) {
    const block = sorted + index * BLOCK_BYTES;
    const motion = sortedMotions + index * SORTED_MOTION_BYTES;
    const flux = v128.load(block, FLUX);
    const squared = squaredDistances(block, pointing);
    const rows = clusterRows(f32x4.mul(v128.load(motion, SWEEP), all(0.5)));
    const entries = clusterEntries(clusterTable, rows, squared);
    const errors = secondOfPairs(frontPairs(entries), backPairs(entries));
    const coarse = f32x4.gt(f32x4.mul(flux, errors), all(budget));
    total += sumLanes(v128.andnot(f32x4.mul(flux, gain(table, squared)), coarse));
    for (let lanes = i32x4.bitmask(coarse); lanes !== 0; lanes &= lanes - 1) {
      total += refined(table, pointing, load<usize>(motion + 4 * ctz(lanes), ORIGIN));
    }
  }
  return total;
}

/** The sum over the sorted blocks from `first` up to `end`. */
// @inline
export function sumSamples(pointing: usize, first: i32, end: i32, budget: f32): f64 {
  return sortedMotions !== 0
    ? sumConverged(pointing, first, end, budget)
    : sumInstants(pointing, first, end);
}
