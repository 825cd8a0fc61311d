/**
 * How a term weighs the fringe of antennas p and q, given two further numbers a and b for each.
 * The WASM and WGSL kernels hold the same codes.
 */
export const TERM_KINDS = {
  /** Not at all. */
  point: 0,
  /** By exp(−Δa² − Δb²). */
  gaussian: 1,
  /** By (1 + Δa² + Δb²)^−1.5. */
  exponential: 2,
  /** As its mean over a segment, along which the phase rises by a turns and the amplitude by b. */
  swept: 3,
} as const;

export type TermKind = keyof typeof TERM_KINDS;

/** A term holds, each for all antennas in turn: amplitude, phase in turns, a and b. */
export const TERM_PLANES = 4;

/** A run is three words: the code of its kind, its first term, and its number of terms. */
export const RUN_WORDS = 3;

/** For each run and baseline, the sum over the terms of A_p A_q exp(2πi (φ_p − φ_q)) × the weight. */
export interface VisibilitySumInput {
  antennaCount: number;
  autocorrelations: boolean;
  runs: Uint32Array;
  /** Phases must have been reduced to within half a turn, while they were still float64. */
  terms: Float64Array;
}

/** Ordered by run and baseline, as pairs of re and im. */
export type VisibilitySumOutput = Float32Array | Float64Array;
