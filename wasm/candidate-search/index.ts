// Scores four cells at a time against each satellite of their tile. The definition is in
// src/compute/float64/candidate-search.ts, and the layouts in candidate-search-input.ts.
import { all, dot, squaredLength } from '../simd';

export { releaseAll, reserve } from '../memory';

/** One float32 for each cell of a tile. */
const ROW_BYTES = 64;
const TILE_BYTES = 6 * ROW_BYTES;
const SATELLITE_BYTES = 16;

let tiles: usize = 0;
let tileCount = 0;
let tileStarts: usize = 0;
let entries: usize = 0;
/** 0 unless the scores are random draws. */
let placeKeys: usize = 0;
let satelliteKeys: usize = 0;

export function setLists(cells: usize, count: i32, starts: usize, satellites: usize): void {
  tiles = cells;
  tileCount = count;
  tileStarts = starts;
  entries = satellites;
}

export function setDraws(ofPlaces: usize, ofSatellites: usize): void {
  placeKeys = ofPlaces;
  satelliteKeys = ofSatellites;
}

/** As in src/physics/beams/draws.ts. */
// @inline
function fold(word: v128, key: v128): v128 {
  let mixed = i32x4.add(v128.xor(word, key), i32x4.splat(0x9e3779b9));
  mixed = i32x4.mul(v128.xor(mixed, i32x4.shr_u(mixed, 16)), i32x4.splat(0x7feb352d));
  mixed = i32x4.mul(v128.xor(mixed, i32x4.shr_u(mixed, 15)), i32x4.splat(0x846ca68b));
  return v128.xor(mixed, i32x4.shr_u(mixed, 16));
}

/** Writes the scores of four cells, and gives their best entries. */
// @inline
function scoreCells(
  cells: usize,
  first: i32,
  end: i32,
  satellites: usize,
  words: v128,
  scores: usize,
): v128 {
  const list = entries;
  const keys = satelliteKeys;
  const none = all(-1);
  let highest = none;
  let best = i32x4.splat(-1);
  for (let entry = first; entry < end; entry++) {
    const number = load<i32>(list + 4 * entry);
    const satellite = satellites + number * SATELLITE_BYTES;
    const x = f32x4.sub(v128.load32_splat(satellite, 0), v128.load(cells));
    const y = f32x4.sub(v128.load32_splat(satellite, 4), v128.load(cells, ROW_BYTES));
    const z = f32x4.sub(v128.load32_splat(satellite, 8), v128.load(cells, 2 * ROW_BYTES));
    const upX = v128.load(cells, 3 * ROW_BYTES);
    const upY = v128.load(cells, 4 * ROW_BYTES);
    const upZ = v128.load(cells, 5 * ROW_BYTES);
    let score = f32x4.div(dot(x, y, z, upX, upY, upZ), f32x4.sqrt(squaredLength(x, y, z)));
    const isCandidate = f32x4.ge(score, v128.load32_splat(satellite, 12));
    if (keys !== 0) {
      const bits = i32x4.shr_u(fold(words, v128.load32_splat(keys + 4 * number)), 8);
      score = f32x4.mul(f32x4.convert_i32x4_s(bits), all(1.0 / 16777216));
    }
    score = v128.bitselect(score, none, isCandidate);
    v128.store(scores + entry * ROW_BYTES, score);
    best = v128.bitselect(i32x4.splat(entry), best, f32x4.gt(score, highest));
    highest = f32x4.pmax(highest, score);
  }
  return best;
}

/** One instant. */
export function search(satellites: usize, instantWord: i32, scores: usize, best: usize): void {
  for (let tile = 0; tile < tileCount; tile++) {
    const first = load<i32>(tileStarts + 4 * tile);
    const end = load<i32>(tileStarts + 4 * tile, 4);
    for (let lanes = 0; lanes < ROW_BYTES; lanes += 16) {
      const place = tile * ROW_BYTES + lanes;
      const keys = placeKeys !== 0 ? v128.load(placeKeys + place) : i32x4.splat(0);
      const words = fold(i32x4.splat(instantWord), keys);
      const cells = tiles + tile * TILE_BYTES + lanes;
      v128.store(best + place, scoreCells(cells, first, end, satellites, words, scores + lanes));
    }
  }
}
