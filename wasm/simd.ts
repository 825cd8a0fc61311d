// Four float32 lanes at a time. The build turns each "// @inline" into AssemblyScript's decorator,
// which TypeScript tools cannot parse on a function.

// @inline
export function all(value: f32): v128 {
  return f32x4.splat(value);
}

// @inline
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), c);
}

// @inline
export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return mulAdd(ax, bx, mulAdd(ay, by, f32x4.mul(az, bz)));
}

// @inline
export function squaredLength(x: v128, y: v128, z: v128): v128 {
  return dot(x, y, z, x, y, z);
}

// @inline
export function inverseLength(x: v128, y: v128, z: v128): v128 {
  return f32x4.div(all(1), f32x4.sqrt(squaredLength(x, y, z)));
}

// @inline
export function squaredChord(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return squaredLength(f32x4.sub(ax, bx), f32x4.sub(ay, by), f32x4.sub(az, bz));
}

// @inline
export function clamp(value: v128, low: v128, high: v128): v128 {
  return f32x4.pmin(high, f32x4.pmax(low, value));
}

// @inline
function swapHalves(value: v128): v128 {
  return v128.shuffle<f32>(value, value, 2, 3, 0, 1);
}

// @inline
function swapNeighbours(value: v128): v128 {
  return v128.shuffle<f32>(value, value, 1, 0, 3, 2);
}

// @inline
export function sumLanes(value: v128): f32 {
  const pairs = f32x4.add(value, swapHalves(value));
  return f32x4.extract_lane(f32x4.add(pairs, swapNeighbours(pairs)), 0);
}

// @inline
export function maxLane(value: v128): f32 {
  const pairs = f32x4.pmax(value, swapHalves(value));
  return f32x4.extract_lane(f32x4.pmax(pairs, swapNeighbours(pairs)), 0);
}

// @inline
export function minLane(value: v128): f32 {
  return -maxLane(f32x4.neg(value));
}

/** Adds four float32 lanes into two float64 lanes, for sums too long for float32. */
// @inline
export function addWide(total: v128, terms: v128): v128 {
  return f64x2.add(total, f64x2.promote_low_f32x4(f32x4.add(terms, swapHalves(terms))));
}

// @inline
export function sumWide(total: v128): f64 {
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
}

// A table look-up fetches two neighbouring float32 values at each of four addresses, by one 64-bit
// load each. AssemblyScript returns one value only, so that comes in four parts.

// @inline
export function frontPairs(addresses: v128): v128 {
  const first = v128.load64_zero(i32x4.extract_lane(addresses, 0));
  return v128.load64_lane(i32x4.extract_lane(addresses, 1), first, 1);
}

// @inline
export function backPairs(addresses: v128): v128 {
  const first = v128.load64_zero(i32x4.extract_lane(addresses, 2));
  return v128.load64_lane(i32x4.extract_lane(addresses, 3), first, 1);
}

// @inline
export function firstOfPairs(front: v128, back: v128): v128 {
  return v128.shuffle<f32>(front, back, 0, 2, 4, 6);
}

// @inline
export function secondOfPairs(front: v128, back: v128): v128 {
  return v128.shuffle<f32>(front, back, 1, 3, 5, 7);
}
