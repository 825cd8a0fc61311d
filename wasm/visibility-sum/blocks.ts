// The terms of one run, rearranged for the sum. A block holds four antennas of one term, and the
// blocks of the same four antennas lie together.
import { all } from '../simd';
import { cosTurns, sinTurns } from './functions';

export const POINT: u32 = 0;
export const GAUSSIAN: u32 = 1;
export const SWEPT: u32 = 3;

// The byte offsets in a block. The phasor includes the amplitude, except in a swept term.
export const RE: usize = 0;
export const IM: usize = 16;
export const A: usize = 32;
export const B: usize = 48;
export const AMPLITUDE: usize = 64;
export const SWEEP_COS: usize = 80;
export const SWEEP_SIN: usize = 96;
export const MAX_BLOCK_BYTES: usize = 112;

// @inline
export function blockBytes(kind: u32): usize {
  if (kind === POINT) return A;
  return kind === SWEPT ? MAX_BLOCK_BYTES : AMPLITUDE;
}

// @inline
function narrow(address: usize): v128 {
  const low = f32x4.demote_f64x2_zero(v128.load(address));
  const high = f32x4.demote_f64x2_zero(v128.load(address, 16));
  return v128.shuffle<f32>(low, high, 0, 1, 4, 5);
}

export function fillBlocks(to: usize, terms: usize, kind: u32, count: u32, antennas: u32): void {
  const planeBytes = (antennas as usize) * 8;
  for (let first: u32 = 0; first < antennas; first += 4) {
    // The lanes past the last antenna would hold the start of the next plane.
    const isAntenna = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(antennas - first));
    let from = terms + first * 8;
    for (let term: u32 = 0; term < count; term++) {
      const amplitude = v128.and(isAntenna, narrow(from));
      const turns = v128.and(isAntenna, narrow(from + planeBytes));
      const length = kind === SWEPT ? all(1) : amplitude;
      v128.store(to, f32x4.mul(length, cosTurns(turns)), RE);
      v128.store(to, f32x4.mul(length, sinTurns(turns)), IM);
      if (kind !== POINT) {
        v128.store(to, v128.and(isAntenna, narrow(from + 2 * planeBytes)), A);
        v128.store(to, v128.and(isAntenna, narrow(from + 3 * planeBytes)), B);
      }
      if (kind === SWEPT) {
        const halfSweep = f32x4.mul(v128.load(to, A), all(0.5));
        v128.store(to, amplitude, AMPLITUDE);
        v128.store(to, cosTurns(halfSweep), SWEEP_COS);
        v128.store(to, sinTurns(halfSweep), SWEEP_SIN);
      }
      to += blockBytes(kind);
      from += 4 * planeBytes;
    }
  }
}
