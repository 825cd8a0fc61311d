import type { SymmetricPattern } from '../physics/antennas/pattern.ts';
import { type Span, SPAN_TERMS, spanVariable } from '../physics/orbits/span.ts';
import type { Vec3 } from '../physics/vector.ts';

export interface Sampling {
  stepS: number;
  stepCount: number;
  /**
   * False: step k is the instant k × stepS. True: it is the mean over the interval that starts
   * there, refined wherever a satellite passes near the beam.
   */
  converged: boolean;
}

export interface SkySumInput {
  spans: Span[];
  sampling: Sampling;
  minElevationDeg: number;
  /** The site, from the Earth's centre, on its own east, north and up axes. */
  siteLocalKm: Vec3;
  /** Aimed at the Earth's centre; null for an isotropic emitter. */
  emitter: SymmetricPattern | null;
  /** What the atmosphere lets through, as a pattern about the zenith; null for a vacuum. */
  air: SymmetricPattern | null;
  receiver: SymmetricPattern;
  /** Local unit vectors. */
  pointings: Vec3[];
}

export interface SkySumOutput {
  /** For each pointing, the sum over steps and satellites of both gains / (range in km)². */
  sums: Float64Array;
  /** How many satellite-steps were above the elevation limit. */
  visibleSteps: number;
}

export function stepTimeS({ stepS, converged }: Sampling, step: number): number {
  return (converged ? step + 0.5 : step) * stepS;
}

/** The steps whose times fall in a span: `first` up to but not including `end`. */
export function stepsOfSpan(span: Span, sampling: Sampling): { first: number; end: number } {
  const firstFrom = (timeS: number): number =>
    Math.min(sampling.stepCount, Math.ceil((timeS - stepTimeS(sampling, 0)) / sampling.stepS));
  return { first: Math.max(0, firstFrom(span.startS)), end: firstFrom(span.endS) };
}

/** A packed span: its coefficients, its variable at the first step and per step, its step count. */
export const PACKED_SPAN_WORDS = 28;
export const STEP_COUNT_WORD = 3 * SPAN_TERMS + 2;

/** The site was subtracted in float64, so float32 now holds a direction to about 0.00001°. */
export function packSpans(spans: Span[], sampling: Sampling): Float32Array {
  const packed = new Float32Array(spans.length * PACKED_SPAN_WORDS);
  spans.forEach((span, index) => {
    const { first, end } = stepsOfSpan(span, sampling);
    const start = index * PACKED_SPAN_WORDS;
    for (let term = 0; term < 3 * SPAN_TERMS; term++) {
      packed[start + term] = span.coefficientsKm[term];
    }
    packed[start + 3 * SPAN_TERMS] = spanVariable(span, stepTimeS(sampling, first));
    packed[start + 3 * SPAN_TERMS + 1] = sampling.stepS / span.unitS;
    packed[start + STEP_COUNT_WORD] = end - first;
  });
  return packed;
}

/** Four words a vector, the last unused. */
export function packVectors(vectors: Vec3[]): Float32Array {
  const packed = new Float32Array(4 * vectors.length);
  vectors.forEach((vector, index) => packed.set(vector, 4 * index));
  return packed;
}
