// Arithmetic and elementary functions on four float32 lanes, to about 1e-7.
import { all, clamp, mulAdd } from '../simd';

export const LN10: f32 = 2.30258509;
const LN2: f32 = 0.69314718;
/** The bits of √½, below which a mantissa is doubled. */
const ROOT_HALF_BITS = 0x3f3504f3;

// @inline
export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

// @inline
export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

// @inline
export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

// @inline
export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

// @inline
export function least(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

// @inline
export function most(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

// @inline
export function root(x: v128): v128 {
  return f32x4.sqrt(x);
}

// @inline
export function square(x: v128): v128 {
  return f32x4.mul(x, x);
}

// @inline
export function times(factor: f32, x: v128): v128 {
  return f32x4.mul(all(factor), x);
}

/** offset + factor × x. */
// @inline
export function linear(offset: f32, factor: f32, x: v128): v128 {
  return mulAdd(all(factor), x, all(offset));
}

// @inline
export function mix(from: v128, to: v128, share: v128): v128 {
  return mulAdd(sub(to, from), share, from);
}

// @inline
export function where(condition: v128, then: v128, otherwise: v128): v128 {
  return v128.bitselect(then, otherwise, condition);
}

/** For x above 0. */
export function ln(x: v128): v128 {
  const exponent = i32x4.shr_s(i32x4.sub(x, i32x4.splat(ROOT_HALF_BITS)), 23);
  const mantissa = i32x4.sub(x, i32x4.shl(exponent, 23));
  const s = div(sub(mantissa, all(1)), add(mantissa, all(1)));
  const s2 = square(s);
  const series = mulAdd(square(s2), linear(2.0 / 5, 2.0 / 7, s2), linear(2, 2.0 / 3, s2));
  return mulAdd(s, series, times(LN2, f32x4.convert_i32x4_s(exponent)));
}

// @inline
export function log10(x: v128): v128 {
  return times(1 / LN10, ln(x));
}

/** The argument is held within ±80, so nothing overflows. */
export function exp(x: v128): v128 {
  const held = clamp(x, all(-80), all(80));
  // Adding 1.5 × 2²³ rounds to a whole number, which is then in the low bits.
  const rounded = linear(12582912, 1 / LN2, held);
  const rest = sub(held, times(LN2, sub(rounded, all(12582912))));
  const rest2 = square(rest);
  const high = mulAdd(rest2, all(1.0 / 720), linear(1.0 / 24, 1.0 / 120, rest));
  const series = mulAdd(rest2, mulAdd(rest2, high, linear(0.5, 1.0 / 6, rest)), add(all(1), rest));
  return i32x4.add(series, i32x4.shl(rounded, 23));
}

// @inline
export function power(x: v128, exponent: f32): v128 {
  return exp(times(exponent, ln(x)));
}

/** (1 − tanh x) / 2. */
// @inline
export function fade(x: v128): v128 {
  return div(all(1), add(all(1), exp(times(2, x))));
}

/** The tangent of half the angle. */
// @inline
function halve(tangent: v128): v128 {
  return div(tangent, add(all(1), root(mulAdd(tangent, tangent, all(1)))));
}

/** Three halvings bring any angle to where four terms of the series are enough. */
export function atan(x: v128): v128 {
  const t = halve(halve(halve(x)));
  const t2 = square(t);
  return mul(t, mulAdd(square(t2), linear(8.0 / 5, -8.0 / 7, t2), linear(8, -8.0 / 3, t2)));
}
