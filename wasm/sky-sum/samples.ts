// Interpolates the tracks into samples. The definition is in src/compute/float64/sky-sum.ts.
import { reserve } from '../memory';
import { addWide, all, clamp, dot, inverseLength, mulAdd, squaredLength, sumWide } from '../simd';
import {
  changeOverStep,
  EAST,
  FIRST_U,
  fluxFrom,
  NORTH,
  polynomial,
  SPAN_BYTES,
  STEP_COUNT,
  U_PER_STEP,
  UP,
} from './span';

// A block holds four samples, field by field: a direction and a flux. The flux of a sample that is
// not there is 0.
export const BLOCK_BYTES = 64;
export const X = 0;
export const Y = 16;
export const Z = 32;
export const FLUX = 48;

// Converged samples have a second block of the same size, which says how they move.
export const SWEEP = 0;
export const SHARE = 16;
export const MIDDLE_U = 32;
export const SPAN = 48;

export let blocks: usize = 0;
export let blockCount: i32 = 0;
/** 0 unless the samples are converged ones. */
export let motions: usize = 0;
export let lowestUp: f32 = 0;

function countBlocks(spans: usize, spanCount: i32): i32 {
  let count = 0;
  for (let index = 0; index < spanCount; index++) {
    count += (<i32>load<f32>(spans + index * SPAN_BYTES, STEP_COUNT) + 3) >> 2;
  }
  return count;
}

/** Adds the block of a span at `u`, unless no lane is up. Gives each lane's share of its step. */
// @inline
function addBlock(span: usize, u: v128, isInSpan: v128, sinMask: v128): v128 {
  let east = polynomial(span + EAST, u);
  let north = polynomial(span + NORTH, u);
  let up = polynomial(span + UP, u);
  const range = f32x4.sqrt(squaredLength(east, north, up));
  let inverseRange = f32x4.div(all(1), range);
  const aboveMask = f32x4.sub(up, f32x4.mul(sinMask, range));
  let share = v128.and(v128.and(isInSpan, f32x4.gt(aboveMask, all(0))), all(1));
  const offset = <usize>blockCount * BLOCK_BYTES;

  if (motions !== 0) {
    const stepU = v128.load32_splat(span, U_PER_STEP);
    const halfStep = f32x4.mul(stepU, all(0.5));
    const toEast = changeOverStep(span + EAST, u, halfStep);
    const toNorth = changeOverStep(span + NORTH, u, halfStep);
    const toUp = changeOverStep(span + UP, u, halfStep);
    const away = f32x4.mul(dot(east, north, up, toEast, toNorth, toUp), inverseRange);
    const climb = f32x4.sub(toUp, f32x4.mul(sinMask, away));
    const stepsAbove = f32x4.div(aboveMask, f32x4.pmax(f32x4.abs(climb), all(1e-9)));
    share = v128.and(isInSpan, clamp(f32x4.add(stepsAbove, all(0.5)), all(0), all(1)));

    const squaredAcross = f32x4.sub(squaredLength(toEast, toNorth, toUp), f32x4.mul(away, away));
    const across = f32x4.sqrt(f32x4.pmax(all(0), squaredAcross));
    const unseenHalf = f32x4.mul(f32x4.sub(all(1), share), all(0.5));
    const shift = v128.or(unseenHalf, v128.and(climb, all(-0.0)));
    v128.store(motions + offset, f32x4.mul(f32x4.mul(across, inverseRange), share), SWEEP);
    v128.store(motions + offset, share, SHARE);
    v128.store(motions + offset, mulAdd(shift, stepU, u), MIDDLE_U);
    v128.store(motions + offset, i32x4.splat(<i32>span), SPAN);
    east = mulAdd(shift, toEast, east);
    north = mulAdd(shift, toNorth, north);
    up = mulAdd(shift, toUp, up);
    inverseRange = inverseLength(east, north, up);
  }

  if (v128.any_true(share)) {
    v128.store(blocks + offset, f32x4.mul(east, inverseRange), X);
    v128.store(blocks + offset, f32x4.mul(north, inverseRange), Y);
    v128.store(blocks + offset, f32x4.mul(up, inverseRange), Z);
    v128.store(blocks + offset, f32x4.mul(share, fluxFrom(east, north, up, inverseRange)), FLUX);
    blockCount++;
  }
  return share;
}

/** Gives the number of satellite-steps above the mask. */
export function sampleTracks(spans: usize, spanCount: i32, sinMask: f32, converged: bool): f64 {
  const bytes = <usize>countBlocks(spans, spanCount) * BLOCK_BYTES;
  blocks = reserve(bytes);
  motions = converged ? reserve(bytes) : 0;
  blockCount = 0;
  lowestUp = sinMask;

  let visibleSteps = f64x2.splat(0);
  for (let index = 0; index < spanCount; index++) {
    const span = spans + index * SPAN_BYTES;
    const stepCount = load<f32>(span, STEP_COUNT);
    for (let first: f32 = 0; first < stepCount; first += 4) {
      const steps = f32x4.add(all(first), f32x4(0, 1, 2, 3));
      const u = mulAdd(
        steps,
        v128.load32_splat(span, U_PER_STEP),
        v128.load32_splat(span, FIRST_U),
      );
      const shares = addBlock(span, u, f32x4.lt(steps, all(stepCount)), all(sinMask));
      visibleSteps = addWide(visibleSteps, shares);
    }
  }
  return sumWide(visibleSteps);
}
