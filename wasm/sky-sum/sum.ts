// Sums the tree for each pointing. A cluster is opened only if taking it as one point could move
// the pointing's whole sum by more than the tolerance, so the work goes where the error would be:
// near the beam, across the pattern's jumps, and into bright clusters.
import { reserve } from '../memory';
import { all, backPairs, firstOfPairs, frontPairs, mulAdd, secondOfPairs, sumLanes } from '../simd';
import { clusterEntries } from './gain';
import { clusterTable, squaredDistances, sumSamples } from './receive';
import { FLUX } from './samples';
import { DEPTH, TABLE_ROW, firstBlockOf, LEAF_COUNT, levelStart, QUAD_BYTES, RADIUS } from './tree';

/** The descent starts from the 256 clusters of this level, each about 10° wide. */
const TOP_LEVEL = 4;
const TOP_QUADS = 1 << (2 * TOP_LEVEL - 2);

const LIST_BYTES = 4 * (LEAF_COUNT + 4);

/** A low estimate of the sum: each top cluster with the gain at its far edge. */
function lowEstimate(pointing: usize, tops: usize, topCount: i32): f32 {
  const start = levelStart(TOP_LEVEL);
  let total = all(0);
  for (let index = 0; index < topCount; index++) {
    const quad = start + load<i32>(tops + 4 * index) * QUAD_BYTES;
    const centres = f32x4.sqrt(squaredDistances(quad, pointing));
    const edges = f32x4.pmin(all(2), f32x4.add(centres, v128.load(quad, RADIUS)));
    const entries = clusterEntries(clusterTable, all(0), f32x4.mul(edges, edges));
    total = mulAdd(
      v128.load(quad, FLUX),
      firstOfPairs(frontPairs(entries), backPairs(entries)),
      total,
    );
  }
  return sumLanes(total);
}

/** Set by `sumLevel`, beside its result. */
let openedCount = 0;

/** Sums the clusters of the listed quads that are within budget, and lists the others. */
function sumLevel(
  pointing: usize,
  level: i32,
  list: usize,
  count: i32,
  budget: f32,
  opened: usize,
): f32 {
  const start = levelStart(level);
  const table = clusterTable;
  let total = all(0);
  let next = opened;
  for (let index = 0; index < count; index++) {
    const number = load<i32>(list + 4 * index);
    const quad = start + number * QUAD_BYTES;
    const flux = v128.load(quad, FLUX);
    const entries = clusterEntries(
      table,
      v128.load(quad, TABLE_ROW),
      squaredDistances(quad, pointing),
    );
    const front = frontPairs(entries);
    const back = backPairs(entries);
    const mustOpen = f32x4.gt(f32x4.mul(flux, secondOfPairs(front, back)), all(budget));
    total = f32x4.add(total, v128.andnot(f32x4.mul(flux, firstOfPairs(front, back)), mustOpen));

    // Each number is written, and kept by moving on: a branch here could not be predicted.
    const lanes = i32x4.bitmask(mustOpen);
    store<i32>(next, 4 * number);
    next += (lanes & 1) << 2;
    store<i32>(next, 4 * number + 1);
    next += (lanes & 2) << 1;
    store<i32>(next, 4 * number + 2);
    next += lanes & 4;
    store<i32>(next, 4 * number + 3);
    next += (lanes & 8) >> 1;
  }
  openedCount = (<i32>(next - opened)) >> 2;
  return sumLanes(total);
}

/** Gives the address of one float64 for each pointing. */
export function sumTree(pointings: usize, pointingCount: i32, tolerance: f32): usize {
  const sums = reserve(8 * pointingCount);
  const lists = reserve(2 * LIST_BYTES);
  const tops = reserve(4 * TOP_QUADS);
  let topCount = 0;
  for (let number = 0; number < TOP_QUADS; number++) {
    const hasFlux = v128.any_true(v128.load(levelStart(TOP_LEVEL) + number * QUAD_BYTES, FLUX));
    if (hasFlux) store<i32>(tops + 4 * topCount++, number);
  }

  for (let index = 0; index < pointingCount; index++) {
    const pointing = pointings + 16 * index;
    const budget = tolerance * lowEstimate(pointing, tops, topCount);
    let total: f64 = 0;
    let list = tops;
    let count = topCount;
    for (let level = TOP_LEVEL; level <= DEPTH; level++) {
      const opened = lists + (level & 1) * LIST_BYTES;
      total += sumLevel(pointing, level, list, count, budget, opened);
      list = opened;
      count = openedCount;
    }
    // Neighbouring leaves lie together in memory, and are summed in one go.
    for (let place = 0; place < count;) {
      const firstLeaf = load<i32>(list + 4 * place++);
      let endLeaf = firstLeaf + 1;
      for (; place < count && load<i32>(list + 4 * place) === endLeaf; place++) endLeaf++;
      total += sumSamples(pointing, firstBlockOf(firstLeaf), firstBlockOf(endLeaf), budget);
    }
    store<f64>(sums + 8 * index, total);
  }
  return sums;
}

/** The same sums, from every sample singly. */
export function sumDirect(pointings: usize, pointingCount: i32): usize {
  const sums = reserve(8 * pointingCount);
  const end = firstBlockOf(LEAF_COUNT);
  for (let index = 0; index < pointingCount; index++) {
    store<f64>(sums + 8 * index, sumSamples(pointings + 16 * index, 0, end, 0));
  }
  return sums;
}
