// Reads the packed spans of src/compute/sky-sum-input.ts, and gives the flux from a position.
import { all, inverseLength, mulAdd, squaredChord } from '../simd';
import { gain } from './gain';

export const SPAN_BYTES = 112;
export const EAST = 0;
export const NORTH = 32;
export const UP = 64;
export const FIRST_U = 96;
export const U_PER_STEP = 100;
export const STEP_COUNT = 104;

let emitterTable: usize = 0;
let airTable: usize = 0;
let siteEastKm: f32 = 0;
let siteNorthKm: f32 = 0;
let siteUpKm: f32 = 0;

/** Table 0 stands for an isotropic emitter. */
export function setEmitter(table: usize, eastKm: f32, northKm: f32, upKm: f32): void {
  emitterTable = table;
  siteEastKm = eastKm;
  siteNorthKm = northKm;
  siteUpKm = upKm;
}

/** Table 0 stands for a vacuum. */
export function setAir(table: usize): void {
  airTable = table;
}

// @inline
export function polynomial(terms: usize, u: v128): v128 {
  let value = mulAdd(v128.load32_splat(terms, 28), u, v128.load32_splat(terms, 24));
  value = mulAdd(value, u, v128.load32_splat(terms, 20));
  value = mulAdd(value, u, v128.load32_splat(terms, 16));
  value = mulAdd(value, u, v128.load32_splat(terms, 12));
  value = mulAdd(value, u, v128.load32_splat(terms, 8));
  value = mulAdd(value, u, v128.load32_splat(terms, 4));
  return mulAdd(value, u, v128.load32_splat(terms));
}

/** The change over one step, as the chord between its ends. */
// @inline
export function changeOverStep(terms: usize, u: v128, halfStep: v128): v128 {
  return f32x4.sub(
    polynomial(terms, f32x4.add(u, halfStep)),
    polynomial(terms, f32x4.sub(u, halfStep)),
  );
}

/** Emitter's gain × air's transmission / (range in km)², for a position and 1 / its length. */
// @inline
export function fluxFrom(east: v128, north: v128, up: v128, inverseRange: v128): v128 {
  let isotropic = f32x4.mul(inverseRange, inverseRange);
  if (airTable !== 0) {
    const offZenith = mulAdd(f32x4.mul(up, inverseRange), all(-2), all(2));
    isotropic = f32x4.mul(isotropic, gain(airTable, offZenith));
  }
  if (emitterTable === 0) return isotropic;
  const x = f32x4.add(east, all(siteEastKm));
  const y = f32x4.add(north, all(siteNorthKm));
  const z = f32x4.add(up, all(siteUpKm));
  const inverseRadius = inverseLength(x, y, z);
  const offNadir = squaredChord(
    f32x4.mul(east, inverseRange),
    f32x4.mul(north, inverseRange),
    f32x4.mul(up, inverseRange),
    f32x4.mul(x, inverseRadius),
    f32x4.mul(y, inverseRadius),
    f32x4.mul(z, inverseRadius),
  );
  return f32x4.mul(isotropic, f32x4.pmax(all(0), gain(emitterTable, offNadir)));
}
