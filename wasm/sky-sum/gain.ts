// Reads the tables of src/compute/gain-table.ts, which gives their layout.
import { backPairs, firstOfPairs, frontPairs, mulAdd, secondOfPairs } from '../simd';

const BEAM_CHORD = 12;
const JUMP_CHORDS = 16;
const JUMP_SIZES = 32;
const ENTRIES = 48;

const CLUSTER_FIRST_BITS = (127 - 26) << 23;
const CLUSTER_COLUMNS = 28 * 64 + 1;
const CLUSTER_LAST_ROW = 28;

// @inline
export function beamChord(table: usize): f32 {
  return load<f32>(table, BEAM_CHORD);
}

// @inline
export function jumpChords(table: usize): v128 {
  return f32x4.sqrt(v128.load(table, JUMP_CHORDS));
}

// @inline
function jumpInside(jump: usize, squaredChord: v128): v128 {
  const isInside = f32x4.lt(squaredChord, v128.load32_splat(jump, JUMP_CHORDS));
  return v128.and(isInside, v128.load32_splat(jump, JUMP_SIZES));
}

// @inline
export function gain(table: usize, squaredChord: v128): v128 {
  const shift = load<i32>(table);
  const first = v128.load32_splat(table, 4);
  const bits = i32x4.sub(i32x4.max_s(squaredChord, first), first);
  const index = i32x4.shr_u(bits, shift);
  const rest = f32x4.convert_i32x4_s(i32x4.sub(bits, i32x4.shl(index, shift)));
  const fraction = f32x4.mul(rest, v128.load32_splat(table, 8));

  const entries = i32x4.add(i32x4.shl(index, 2), i32x4.splat(<i32>table + ENTRIES));
  const front = frontPairs(entries);
  const back = backPairs(entries);
  const below = firstOfPairs(front, back);
  const above = secondOfPairs(front, back);

  const jumps = f32x4.add(
    f32x4.add(jumpInside(table, squaredChord), jumpInside(table + 4, squaredChord)),
    f32x4.add(jumpInside(table + 8, squaredChord), jumpInside(table + 12, squaredChord)),
  );
  return f32x4.add(mulAdd(fraction, f32x4.sub(above, below), below), jumps);
}

// @inline
function clusterBits(squared: v128): v128 {
  const first = i32x4.splat(CLUSTER_FIRST_BITS);
  return i32x4.sub(i32x4.max_s(squared, first), first);
}

/** For clusters of these radii, the byte offsets of their rows in the cluster table. */
// @inline
export function clusterRows(radius: v128): v128 {
  const row = i32x4.shr_u(clusterBits(f32x4.mul(radius, radius)), 23);
  return i32x4.mul(
    i32x4.min_s(row, i32x4.splat(CLUSTER_LAST_ROW)),
    i32x4.splat(8 * CLUSTER_COLUMNS),
  );
}

/** The addresses of the pairs of gain and error for four clusters. */
// @inline
export function clusterEntries(table: usize, rows: v128, squaredChord: v128): v128 {
  const columns = i32x4.shl(i32x4.shr_u(clusterBits(squaredChord), 17), 3);
  return i32x4.add(i32x4.add(rows, columns), i32x4.splat(<i32>table));
}
