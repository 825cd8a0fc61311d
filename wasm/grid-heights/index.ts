// interpolateLines of src/physics/terrain/grid-lines.ts, four heights at a time.
import { all, backPairs, clamp, firstOfPairs, frontPairs, mulAdd, secondOfPairs } from '../simd';

export { releaseAll, reserve } from '../memory';

enum Line {
  Start,
  Count,
  Row,
  RowStep,
  RowBend,
  Column,
  ColumnStep,
  ColumnBend,
}

const LINE_BYTES = 64;
const VOID_M: f32 = -32768;

let lines: usize = 0;
let linesEnd: usize = 0;
let columnCount = 0;
/** The rows that the lines cross. Only those are copied in. */
let topRow = 0;
let bottomRow = 0;

// @inline
function given(line: usize, field: Line): f64 {
  return load<f64>(line + 8 * field);
}

export function setLines(address: usize, count: i32, rows: i32, columns: i32): void {
  lines = address;
  linesEnd = address + LINE_BYTES * count;
  columnCount = columns;
  let top = f64(rows);
  let bottom: f64 = 0;
  for (let line = lines; line < linesEnd; line += LINE_BYTES) {
    const from = given(line, Line.Row);
    const count = given(line, Line.Count);
    const straight = from + count * given(line, Line.RowStep);
    const bent = straight + count * count * given(line, Line.RowBend);
    top = min(min(top, from), min(straight, bent));
    bottom = max(max(bottom, from), max(straight, bent));
  }
  topRow = max(0, min(rows - 2, i32(top)));
  bottomRow = max(topRow + 1, min(rows - 1, i32(bottom) + 1));
}

export function firstRow(): i32 {
  return topRow;
}

export function lastRow(): i32 {
  return bottomRow;
}

/** Two neighbouring int16 values at each of four addresses. */
// @inline
function shortPairs(addresses: v128): v128 {
  let pairs = v128.load32_zero(i32x4.extract_lane(addresses, 0));
  pairs = v128.load32_lane(i32x4.extract_lane(addresses, 1), pairs, 1);
  pairs = v128.load32_lane(i32x4.extract_lane(addresses, 2), pairs, 2);
  return v128.load32_lane(i32x4.extract_lane(addresses, 3), pairs, 3);
}

/** Between two neighbours in a row. All bits are set, which is NaN, if either is a void. */
// @inline
function acrossRow<T>(addresses: v128, across: v128): v128 {
  let west: v128;
  let east: v128;
  if (isFloat<T>()) {
    const front = frontPairs(addresses);
    const back = backPairs(addresses);
    west = firstOfPairs(front, back);
    east = secondOfPairs(front, back);
  } else {
    const pairs = shortPairs(addresses);
    west = f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(pairs, 16), 16));
    east = f32x4.convert_i32x4_s(i32x4.shr_s(pairs, 16));
  }
  const isVoid = f32x4.le(f32x4.pmin(west, east), all(VOID_M));
  return v128.or(isVoid, mulAdd(across, f32x4.sub(east, west), west));
}

/** Of floats that are whole, and from 0 to below 2²³. */
// @inline
function toIntegers(whole: v128): v128 {
  return v128.and(f32x4.add(whole, all(8388608)), i32x4.splat(0x7fffff));
}

/** Gives whether the line has met a void. */
function sampleLine<T>(grid: usize, line: usize, heights: usize): bool {
  const count = i32(given(line, Line.Count));
  const fromRow = all(f32(given(line, Line.Row) - topRow));
  const fromColumn = all(f32(given(line, Line.Column)));
  const rowStep = all(f32(given(line, Line.RowStep)));
  const columnStep = all(f32(given(line, Line.ColumnStep)));
  const rowBend = all(f32(given(line, Line.RowBend)));
  const columnBend = all(f32(given(line, Line.ColumnBend)));
  const lastTop = all(f32(bottomRow - topRow - 1));
  const lastLeft = all(f32(columnCount - 2));
  const rowBytes = i32x4.splat(columnCount * sizeof<T>());
  const first = heights + 4 * usize(given(line, Line.Start));
  const end = first + 4 * count;
  const beyond = v128.load(end);

  let steps = f32x4(0, 1, 2, 3);
  let total = all(0);
  for (let target = first; target < end; target += 16) {
    const row = mulAdd(steps, mulAdd(steps, rowBend, rowStep), fromRow);
    const column = mulAdd(steps, mulAdd(steps, columnBend, columnStep), fromColumn);
    const top = clamp(f32x4.floor(row), all(0), lastTop);
    const left = clamp(f32x4.floor(column), all(0), lastLeft);
    const down = clamp(f32x4.sub(row, top), all(0), all(1));
    const across = clamp(f32x4.sub(column, left), all(0), all(1));
    const inRow = i32x4.add(i32x4.splat(i32(grid)), i32x4.shl(toIntegers(left), alignof<T>()));
    const addresses = i32x4.add(inRow, i32x4.mul(toIntegers(top), rowBytes));
    const north = acrossRow<T>(addresses, across);
    const south = acrossRow<T>(i32x4.add(addresses, rowBytes), across);
    const heightsM = mulAdd(down, f32x4.sub(south, north), north);
    v128.store(target, heightsM);
    total = f32x4.add(total, heightsM);
    steps = f32x4.add(steps, all(4));
  }
  v128.store(end, beyond);
  return v128.any_true(f32x4.ne(total, total));
}

/** Lines that meet a void are left to the caller: they move to the front, and are counted. */
export function sampleLines(grid: usize, bytesPerHeight: i32, heights: usize): i32 {
  let voidCount = 0;
  for (let line = lines; line < linesEnd; line += LINE_BYTES) {
    const hasVoid =
      bytesPerHeight === 2
        ? sampleLine<i16>(grid, line, heights)
        : sampleLine<f32>(grid, line, heights);
    if (hasVoid) memory.copy(lines + LINE_BYTES * voidCount++, line, LINE_BYTES);
  }
  return voidCount;
}
