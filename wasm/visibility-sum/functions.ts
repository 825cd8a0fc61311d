// Taylor polynomials on reduced arguments, good to float32's rounding.
import { all, mulAdd } from '../simd';

/** sin 2πt, for t within a quarter of a turn. */
// @inline
function sineNearZero(turns: v128): v128 {
  const square = f32x4.mul(turns, turns);
  let series = mulAdd(square, all(-15.094643), all(42.058694));
  series = mulAdd(square, series, all(-76.70586));
  series = mulAdd(square, series, all(81.60525));
  series = mulAdd(square, series, all(-41.3417));
  return f32x4.mul(turns, mulAdd(square, series, all(6.2831855)));
}

// @inline
export function cosTurns(turns: v128): v128 {
  const fraction = f32x4.abs(f32x4.sub(turns, f32x4.nearest(turns)));
  return sineNearZero(f32x4.sub(all(0.25), fraction));
}

// @inline
export function sinTurns(turns: v128): v128 {
  return cosTurns(f32x4.sub(f32x4.sub(turns, f32x4.nearest(turns)), all(0.25)));
}

/** exp(−x) for x ≥ 0. It stops at 2⁻⁴⁰, well clear of the slow subnormal numbers. */
// @inline
export function decay(x: v128): v128 {
  const power = f32x4.pmax(all(-40), f32x4.mul(x, all(-1.442695)));
  const whole = f32x4.nearest(power);
  const rest = f32x4.mul(f32x4.sub(power, whole), all(0.6931472));
  let series = mulAdd(rest, all(1.0 / 720), all(1.0 / 120));
  series = mulAdd(rest, series, all(1.0 / 24));
  series = mulAdd(rest, series, all(1.0 / 6));
  series = mulAdd(rest, series, all(0.5));
  series = mulAdd(rest, mulAdd(rest, series, all(1)), all(1));
  return i32x4.add(series, i32x4.shl(i32x4.trunc_sat_f32x4_s(whole), 23));
}
