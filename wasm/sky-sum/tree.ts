// Sorts the samples into a quadtree over the sky. Each node is a cluster: its total flux, the
// centroid of that flux, and a radius that holds all of it.
import { reserve, reserveZeros } from '../memory';
import {
  addWide,
  all,
  clamp,
  inverseLength,
  maxLane,
  mulAdd,
  squaredChord,
  sumLanes,
  sumWide,
} from '../simd';
import { clusterRows } from './gain';
import {
  BLOCK_BYTES,
  blockCount,
  blocks,
  FLUX,
  lowestUp,
  motions,
  SWEEP,
  X,
  Y,
  Z,
} from './samples';

/** 256 × 256 leaves, each about 0.6° wide. */
export const DEPTH = 8;
const SIDE = 1 << DEPTH;
export const LEAF_COUNT = SIDE * SIDE;

// Four siblings lie together, field by field, and start like a block of samples. The children of
// node i of one level are quad i of the next.
export const QUAD_BYTES = 96;
export const RADIUS = 64;
export const TABLE_ROW = 80;

/** The samples, leaf by leaf. A leaf starts on a new block. */
export let sorted: usize = 0;
/** For converged samples, beside each sorted block: the sweeps, then the unsorted addresses. */
export let sortedMotions: usize = 0;
export const SORTED_MOTION_BYTES = 32;
export const ORIGIN = 16;

let firstBlocks: usize = 0;
let quads: usize = 0;

// @inline
export function firstBlockOf(leaf: i32): i32 {
  return load<i32>(firstBlocks + 4 * leaf);
}

/** Level 1 is the one quad at the top, and level DEPTH holds the leaves. */
// @inline
export function levelStart(level: i32): usize {
  return quads + (((1 << (2 * level - 2)) - 1) / 3) * QUAD_BYTES;
}

/** Puts a zero bit before each of the low eight. */
// @inline
function spreadBits(value: v128): v128 {
  let bits = v128.and(v128.or(value, i32x4.shl(value, 4)), i32x4.splat(0x0f0f));
  bits = v128.and(v128.or(bits, i32x4.shl(bits, 2)), i32x4.splat(0x3333));
  return v128.and(v128.or(bits, i32x4.shl(bits, 1)), i32x4.splat(0x5555));
}

// @inline
function cellAlong(coordinate: v128, scale: v128): v128 {
  const cell = f32x4.floor(
    clamp(mulAdd(coordinate, scale, all(<f32>(SIDE / 2))), all(0), all(<f32>(SIDE - 1))),
  );
  // Adding 2²³ leaves a whole number in the low bits, faster than a checked conversion.
  return v128.and(f32x4.add(cell, all(8388608)), i32x4.splat(SIDE - 1));
}

/** The leaf of each sample, on an equal-area map of the sky; LEAF_COUNT for one without flux. */
function findLeaves(): usize {
  const leaves = reserve(blockCount * 16);
  const rimScale = all(<f32>(SIDE / 2) / sqrt<f32>(max<f32>(1e-6, 1 - lowestUp)));
  for (let index = 0; index < blockCount; index++) {
    const block = blocks + index * BLOCK_BYTES;
    const height = f32x4.pmax(all(1e-6), f32x4.add(v128.load(block, Z), all(1)));
    const scale = f32x4.div(rimScale, f32x4.sqrt(height));
    const leaf = v128.or(
      spreadBits(cellAlong(v128.load(block, X), scale)),
      i32x4.shl(spreadBits(cellAlong(v128.load(block, Y), scale)), 1),
    );
    const hasFlux = f32x4.gt(v128.load(block, FLUX), all(0));
    v128.store(leaves + index * 16, v128.bitselect(leaf, i32x4.splat(LEAF_COUNT), hasFlux));
  }
  return leaves;
}

/** Makes room for each leaf, and gives for each the slot at which its samples start. */
function layOutLeaves(leaves: usize): usize {
  const slots = reserveZeros(4 * (LEAF_COUNT + 1));
  for (let sample = 0; sample < 4 * blockCount; sample++) {
    const counter = slots + 4 * load<i32>(leaves + 4 * sample);
    store<i32>(counter, load<i32>(counter) + 1);
  }
  firstBlocks = reserve(4 * (LEAF_COUNT + 1));
  let total = 0;
  for (let leaf = 0; leaf <= LEAF_COUNT; leaf++) {
    const count = load<i32>(slots + 4 * leaf);
    store<i32>(firstBlocks + 4 * leaf, total);
    store<i32>(slots + 4 * leaf, 4 * total);
    total += (count + 3) >> 2;
  }
  sorted = reserveZeros(total * BLOCK_BYTES);
  sortedMotions = motions !== 0 ? reserveZeros(total * SORTED_MOTION_BYTES) : 0;
  return slots;
}

function sortSamples(): void {
  const leaves = findLeaves();
  const slots = layOutLeaves(leaves);
  for (let sample = 0; sample < 4 * blockCount; sample++) {
    const next = slots + 4 * load<i32>(leaves + 4 * sample);
    const slot = load<i32>(next);
    store<i32>(next, slot + 1);
    const origin = (sample >> 2) * BLOCK_BYTES + (sample & 3) * 4;
    const from = blocks + origin;
    const to = sorted + (slot >> 2) * BLOCK_BYTES + (slot & 3) * 4;
    store<i32>(to, load<i32>(from, X), X);
    store<i32>(to, load<i32>(from, Y), Y);
    store<i32>(to, load<i32>(from, Z), Z);
    store<i32>(to, load<i32>(from, FLUX), FLUX);
    if (motions !== 0) {
      const motion = sortedMotions + (slot >> 2) * SORTED_MOTION_BYTES + (slot & 3) * 4;
      store<i32>(motion, load<i32>(motions + origin, SWEEP), SWEEP);
      store<usize>(motion, motions + origin, ORIGIN);
    }
  }
}

/** Sets the flux and the centroid of a node from the sums over its members. */
// @inline
function setCentroid(node: usize, x: f64, y: f64, z: f64, flux: f64): void {
  const east = <f32>(x / flux);
  const north = <f32>(y / flux);
  const up = <f32>(z / flux) + 1e-12;
  const scale = f32x4.extract_lane(inverseLength(all(east), all(north), all(up)), 0);
  store<f32>(node, east * scale, X);
  store<f32>(node, north * scale, Y);
  store<f32>(node, up * scale, Z);
  store<f32>(node, <f32>flux, FLUX);
}

/** How far from a node's centroid the members in a block reach, given their own radii. */
// @inline
function reachOf(node: usize, block: usize, radii: v128): v128 {
  const squared = squaredChord(
    v128.load(block, X),
    v128.load(block, Y),
    v128.load(block, Z),
    v128.load32_splat(node, X),
    v128.load32_splat(node, Y),
    v128.load32_splat(node, Z),
  );
  return v128.and(f32x4.gt(v128.load(block, FLUX), all(0)), f32x4.add(f32x4.sqrt(squared), radii));
}

function describeLeaf(node: usize, first: i32, end: i32): void {
  let x = f64x2.splat(0);
  let y = x;
  let z = x;
  let total = x;
  for (let index = first; index < end; index++) {
    const block = sorted + index * BLOCK_BYTES;
    const flux = v128.load(block, FLUX);
    x = addWide(x, f32x4.mul(flux, v128.load(block, X)));
    y = addWide(y, f32x4.mul(flux, v128.load(block, Y)));
    z = addWide(z, f32x4.mul(flux, v128.load(block, Z)));
    total = addWide(total, flux);
  }
  setCentroid(node, sumWide(x), sumWide(y), sumWide(z), sumWide(total));

  let radius = all(0);
  for (let index = first; index < end; index++) {
    const sweeps =
      motions !== 0 ? v128.load(sortedMotions + index * SORTED_MOTION_BYTES, SWEEP) : all(0);
    const reach = reachOf(node, sorted + index * BLOCK_BYTES, f32x4.mul(sweeps, all(0.5)));
    radius = f32x4.pmax(radius, reach);
  }
  store<f32>(node, maxLane(radius), RADIUS);
}

function describeParent(node: usize, children: usize): void {
  const flux = v128.load(children, FLUX);
  if (!v128.any_true(flux)) return;
  setCentroid(
    node,
    sumLanes(f32x4.mul(flux, v128.load(children, X))),
    sumLanes(f32x4.mul(flux, v128.load(children, Y))),
    sumLanes(f32x4.mul(flux, v128.load(children, Z))),
    sumLanes(flux),
  );
  const radii = v128.load(children, RADIUS);
  v128.store(children, clusterRows(radii), TABLE_ROW);
  store<f32>(node, maxLane(reachOf(node, children, radii)), RADIUS);
}

// @inline
function nodeAt(level: i32, index: i32): usize {
  return levelStart(level) + (index >> 2) * QUAD_BYTES + (index & 3) * 4;
}

/** Gives the number of leaves that the flux is spread over, were it spread evenly. */
export function buildTree(): f64 {
  sortSamples();
  quads = reserveZeros(((LEAF_COUNT - 1) / 3) * QUAD_BYTES);
  let total: f64 = 0;
  let squares: f64 = 0;
  for (let leaf = 0; leaf < LEAF_COUNT; leaf++) {
    const first = firstBlockOf(leaf);
    const end = firstBlockOf(leaf + 1);
    if (end === first) continue;
    const node = nodeAt(DEPTH, leaf);
    describeLeaf(node, first, end);
    const flux = <f64>load<f32>(node, FLUX);
    total += flux;
    squares += flux * flux;
  }
  for (let level = DEPTH - 1; level >= 1; level--) {
    for (let index = 0; index < 1 << (2 * level); index++) {
      describeParent(nodeAt(level, index), levelStart(level + 1) + index * QUAD_BYTES);
    }
  }
  return squares > 0 ? (total * total) / squares : 0;
}
