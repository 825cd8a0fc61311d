// One ray, with running figures that all its paths share, and the scans over it.
// Positions are in steps, which float32 holds exactly. Heights count from the ray's first.
import { reserve } from '../memory';
import { all, maxLane, minLane, mulAdd } from '../simd';
import { txHeightM } from './layout';
import { add, div, most, mul, root, sub, where } from './maths';

const LOWEST: f32 = -1e30;
/** Scans run backwards in blocks, and may start this many points before the first. */
const BLOCK = 16;

let heights: usize = 0;
/** The slope from the fixed antenna to each point, over a flat Earth. */
let slopes: usize = 0;
/** For each point, over all up to it: the greatest height, the point of the steepest slope, and two sums. */
let running: usize = 0;

let source: usize = 0;
let readyCount = 0;

export let originM: f32 = 0;
/** What the last scan found besides its result. */
export let foundPoint = 0;
export let foundBetaSlope: f32 = 0;
export let foundFlatSlope: f32 = 0;

function reserveWithLead(pointCount: i32): usize {
  const first = reserve(4 * (BLOCK + pointCount + 1)) + 4 * BLOCK;
  for (let point = -BLOCK; point <= 0; point++) store<f32>(first + 4 * point, LOWEST);
  return first;
}

export function reserveRay(pointCount: i32): void {
  heights = reserveWithLead(pointCount);
  slopes = reserveWithLead(pointCount);
  running = reserve(24 * (pointCount + 1));
  store<f32>(running, LOWEST);
  store<i32>(running, 0, 4);
  store<f64>(running, 0, 8);
  store<f64>(running, 0, 16);
  source = 0;
}

// @inline
export function heightAt(point: i32): f32 {
  return load<f32>(heights + 4 * point);
}

// @inline
export function slopeAt(point: i32): f32 {
  return load<f32>(slopes + 4 * point);
}

// @inline
function highestUpTo(point: i32): f32 {
  return load<f32>(running + 24 * point);
}

// @inline
export function steepestUpTo(point: i32): i32 {
  return load<i32>(running + 24 * point, 4);
}

// @inline
export function heightSumUpTo(point: i32): f64 {
  return load<f64>(running + 24 * point, 8);
}

/** Of each height times its position. */
// @inline
export function momentSumUpTo(point: i32): f64 {
  return load<f64>(running + 24 * point, 16);
}

/** Makes the ray at an address the one in hand, up to a point. */
export function prepareRay(address: usize, lastPoint: i32): void {
  if (address !== source) readyCount = 0;
  source = address;
  originM = load<f32>(address);
  if (lastPoint <= readyCount) return;

  let highest = highestUpTo(readyCount);
  let steepest = steepestUpTo(readyCount);
  let steepestSlope = slopeAt(steepest);
  let heightSum = heightSumUpTo(readyCount);
  let momentSum = momentSumUpTo(readyCount);
  for (let point = readyCount + 1; point <= lastPoint; point++) {
    const heightM = load<f32>(address + 4 * point) - originM;
    const slope = (heightM - txHeightM) / f32(point);
    if (heightM > highest) highest = heightM;
    if (slope > steepestSlope) {
      steepestSlope = slope;
      steepest = point;
    }
    heightSum += f64(heightM);
    momentSum += f64(heightM) * f64(point);
    store<f32>(heights + 4 * point, heightM);
    store<f32>(slopes + 4 * point, slope);
    store<f32>(running + 24 * point, highest);
    store<i32>(running + 24 * point, steepest, 4);
    store<f64>(running + 24 * point, heightSum, 8);
    store<f64>(running + 24 * point, momentSum, 16);
  }
  readyCount = lastPoint;
}

/** The positions of the four points that end on one. */
// @inline
function positionsUpTo(point: i32): v128 {
  return add(all(f32(point)), f32x4(-3, -2, -1, 0));
}

// @inline
function fourUpTo(values: usize, point: i32): v128 {
  return v128.load(values + 4 * (point - 3));
}

/** The greatest of value − tilt × position, from one point to another. */
function greatestTilted(values: usize, tilt: f32, first: i32, last: i32): f32 {
  const tilts = all(tilt);
  const lift = all(4 * tilt);
  let positions = positionsUpTo(last);
  let greatest = all(LOWEST);
  let point = last;
  for (; point - BLOCK + 1 >= first; point -= BLOCK) {
    const near = most(fourUpTo(values, point), add(fourUpTo(values, point - 4), lift));
    const far = most(fourUpTo(values, point - 8), add(fourUpTo(values, point - 12), lift));
    greatest = most(greatest, sub(most(near, add(far, add(lift, lift))), mul(tilts, positions)));
    positions = sub(positions, all(f32(BLOCK)));
  }
  for (; point >= first; point -= 4) {
    const tilted = sub(fourUpTo(values, point), mul(tilts, positions));
    greatest = most(greatest, where(f32x4.ge(positions, all(f32(first))), tilted, all(LOWEST)));
    positions = sub(positions, all(4));
  }
  return maxLane(greatest);
}

// @inline
export function highestAbove(slope: f32, first: i32, last: i32): f32 {
  return greatestTilted(heights, slope, first, last);
}

/** The fixed antenna's horizon, without finding where it is. */
// @inline
export function steepestSlopeOnly(bend: f32, last: i32): f32 {
  return greatestTilted(slopes, bend, 1, last);
}

/** The fixed antenna's horizon over an Earth that falls by `bend` × position². */
export function scanFromTransmitter(bend: f32, last: i32): f32 {
  let positions = positionsUpTo(last);
  let steepest = all(LOWEST);
  let places = positions;
  for (let point = last; point >= 1; point -= 4) {
    const slope = sub(fourUpTo(slopes, point), mul(all(bend), positions));
    places = where(f32x4.ge(slope, steepest), positions, places);
    steepest = most(steepest, slope);
    positions = sub(positions, all(4));
  }
  const result = maxLane(steepest);
  foundPoint = i32(minLane(where(f32x4.eq(steepest, all(result)), places, all(-LOWEST))));
  return result;
}

/**
 * The far antenna's horizon over three Earths. Curvature only brings a horizon nearer, so the scan
 * ends once nothing that is left could be the horizon over the flat one.
 */
export function scanFromReceiver(rxM: f32, steps: f32, bend: f32, betaBend: f32, last: i32): f32 {
  let rest = sub(all(steps), positionsUpTo(last));
  let median = all(LOWEST);
  let beta = median;
  let flat = median;
  let rests = rest;
  for (let point = last; point >= 1;) {
    for (const end = point - BLOCK; point > end; point -= 4) {
      const slope = div(sub(fourUpTo(heights, point), all(rxM)), rest);
      const curved = sub(slope, mul(all(bend), rest));
      rests = where(f32x4.gt(curved, median), rest, rests);
      median = most(median, curved);
      beta = most(beta, sub(slope, mul(all(betaBend), rest)));
      flat = most(flat, slope);
      rest = add(rest, all(4));
    }
    if (point < 1) break;
    const riseM = highestUpTo(point) - rxM;
    const bound = riseM / (riseM > 0 ? steps - f32(point) : steps);
    if (v128.any_true(f32x4.ge(flat, all(bound)))) break;
  }
  const result = maxLane(median);
  const nearest = minLane(where(f32x4.eq(median, all(result)), rests, all(-LOWEST)));
  foundPoint = i32(steps - nearest + 0.5);
  foundBetaSlope = maxLane(beta);
  foundFlatSlope = maxLane(flat);
  return result;
}

/** On a clear path: the most of height above the chord, over the root of the distances to both ends. */
export function scanClearance(slope: f32, steps: f32, bend: f32, last: i32): f32 {
  let positions = positionsUpTo(last);
  let closest = all(LOWEST);
  let places = positions;
  for (let point = last; point >= 1; point -= 4) {
    const product = mul(most(positions, all(1)), sub(all(steps), positions));
    const chordM = mulAdd(all(slope), positions, all(txHeightM));
    const aboveM = mulAdd(all(bend), product, sub(fourUpTo(heights, point), chordM));
    const closeness = div(aboveM, root(product));
    places = where(f32x4.gt(closeness, closest), positions, places);
    closest = most(closest, closeness);
    positions = sub(positions, all(4));
  }
  const result = maxLane(closest);
  foundPoint = i32(maxLane(where(f32x4.eq(closest, all(result)), places, all(LOWEST))));
  return result;
}
