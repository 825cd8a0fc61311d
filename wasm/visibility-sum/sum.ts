// Each inner loop sums the terms of a run for one antenna p against four antennas q.
import { reserve } from '../memory';
import { all, mulAdd } from '../simd';
import {
  A,
  AMPLITUDE,
  B,
  blockBytes,
  fillBlocks,
  GAUSSIAN,
  IM,
  MAX_BLOCK_BYTES,
  POINT,
  RE,
  SWEEP_COS,
  SWEPT,
} from './blocks';
import { decay } from './functions';

const RUN_BYTES: usize = 12;

/** Below this square of half the sweep in radians, series replace quotients that would cancel. */
const SMALL_SWEEP_SQUARED: f32 = 0.25;

// @inline
function own(address: usize): v128 {
  return v128.load32_splat(address);
}

/** The real part of p × conj q, for complex numbers whose imaginary part follows 16 bytes on. */
// @inline
function productRe(p: usize, q: usize): v128 {
  return mulAdd(own(p), v128.load(q), f32x4.mul(own(p + IM), v128.load(q, IM)));
}

// @inline
function productIm(p: usize, q: usize): v128 {
  return f32x4.sub(f32x4.mul(own(p + IM), v128.load(q)), f32x4.mul(own(p), v128.load(q, IM)));
}

// @inline
function storePairs(to: usize, re: v128, im: v128): void {
  v128.store(to, v128.shuffle<f32>(re, im, 0, 4, 1, 5));
  v128.store(to, v128.shuffle<f32>(re, im, 2, 6, 3, 7), 16);
}

function sumPoints(to: usize, p: usize, q: usize, bytes: usize): void {
  let re = all(0);
  let im = all(0);
  for (const end = q + bytes; q < end; p += A, q += A) {
    re = f32x4.add(re, productRe(p + RE, q + RE));
    im = f32x4.add(im, productIm(p + RE, q + RE));
  }
  storePairs(to, re, im);
}

function sumTapered(to: usize, p: usize, q: usize, bytes: usize, isGaussian: bool): void {
  let re = all(0);
  let im = all(0);
  for (const end = q + bytes; q < end; p += AMPLITUDE, q += AMPLITUDE) {
    const a = f32x4.sub(own(p + A), v128.load(q, A));
    const b = f32x4.sub(own(p + B), v128.load(q, B));
    const square = mulAdd(a, a, f32x4.mul(b, b));
    const base = f32x4.add(all(1), square);
    const taper = isGaussian ? decay(square) : f32x4.div(all(1), f32x4.mul(base, f32x4.sqrt(base)));
    re = mulAdd(taper, productRe(p + RE, q + RE), re);
    im = mulAdd(taper, productIm(p + RE, q + RE), im);
  }
  storePairs(to, re, im);
}

function sumSwept(to: usize, p: usize, q: usize, bytes: usize): void {
  let re = all(0);
  let im = all(0);
  for (const end = q + bytes; q < end; p += MAX_BLOCK_BYTES, q += MAX_BLOCK_BYTES) {
    const x = f32x4.mul(all(Mathf.PI), f32x4.sub(own(p + A), v128.load(q, A)));
    const square = f32x4.mul(x, x);
    const isSmall = f32x4.lt(square, all(SMALL_SWEEP_SQUARED));
    const inverse = f32x4.div(all(1), x);
    let flat = f32x4.mul(productIm(p + SWEEP_COS, q + SWEEP_COS), inverse);
    let slope = f32x4.sub(flat, productRe(p + SWEEP_COS, q + SWEEP_COS));
    slope = f32x4.mul(slope, f32x4.mul(inverse, all(0.5)));
    if (v128.any_true(isSmall)) {
      let series = mulAdd(square, all(-1.0 / 5040), all(1.0 / 120));
      series = mulAdd(square, mulAdd(square, series, all(-1.0 / 6)), all(1));
      flat = v128.bitselect(series, flat, isSmall);
      series = mulAdd(square, mulAdd(square, all(1.0 / 1680), all(-1.0 / 60)), all(1.0 / 6));
      slope = v128.bitselect(f32x4.mul(x, series), slope, isSmall);
    }

    const amplitude = own(p + AMPLITUDE);
    const rise = own(p + B);
    const rises = f32x4.mul(f32x4.mul(rise, v128.load(q, B)), all(1.0 / 12));
    const level = mulAdd(amplitude, v128.load(q, AMPLITUDE), rises);
    const tilt = mulAdd(amplitude, v128.load(q, B), f32x4.mul(rise, v128.load(q, AMPLITUDE)));
    const weightRe = f32x4.mul(flat, level);
    const weightIm = f32x4.mul(slope, tilt);
    const fringeRe = productRe(p + RE, q + RE);
    const fringeIm = productIm(p + RE, q + RE);
    re = f32x4.add(re, f32x4.sub(f32x4.mul(weightRe, fringeRe), f32x4.mul(weightIm, fringeIm)));
    im = f32x4.add(im, mulAdd(weightRe, fringeIm, f32x4.mul(weightIm, fringeRe)));
  }
  storePairs(to, re, im);
}

/** Gives the address of the sums. */
export function sumRuns(
  runs: usize,
  runCount: u32,
  terms: usize,
  antennas: u32,
  auto: bool,
): usize {
  const groups = (antennas + 3) >> 2;
  const skipped: u32 = auto ? 0 : 1;
  let longest: u32 = 0;
  for (let run: u32 = 0; run < runCount; run++) {
    longest = max(longest, load<u32>(runs + run * RUN_BYTES, 8));
  }
  const blocks = reserve(groups * longest * MAX_BLOCK_BYTES);
  const row = reserve(groups * 32);
  const sums = reserve(runCount * antennas * (antennas + 1) * 4);

  let to = sums;
  for (let run = runs; run < runs + runCount * RUN_BYTES; run += RUN_BYTES) {
    const kind = load<u32>(run);
    const count = load<u32>(run, 8);
    const bytes = count * blockBytes(kind);
    fillBlocks(blocks, terms + load<u32>(run, 4) * antennas * 32, kind, count, antennas);

    for (let antenna: u32 = 0; antenna < antennas; antenna++) {
      const p = blocks + (antenna >> 2) * bytes + (antenna & 3) * 4;
      const firstPartner = antenna + skipped;
      for (let group = firstPartner >> 2; group < groups; group++) {
        const q = blocks + group * bytes;
        if (kind === POINT) sumPoints(row + group * 32, p, q, bytes);
        else if (kind === SWEPT) sumSwept(row + group * 32, p, q, bytes);
        else sumTapered(row + group * 32, p, q, bytes, kind === GAUSSIAN);
      }
      memory.copy(to, row + firstPartner * 8, (antennas - firstPartner) * 8);
      to += (antennas - firstPartner) * 8;
    }
  }
  return sums;
}
