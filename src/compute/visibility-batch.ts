import { baselineCount } from '../physics/interferometry/array.ts';
import type { Compute } from './compute.ts';
import { TERM_KINDS, TERM_PLANES, type TermKind } from './visibility-sum-input.ts';
import { visibilitySum } from './visibility-sum.ts';

// These keep a call of the kernel to a few megabytes, and on a GPU to some milliseconds.
const MAX_ANTENNA_TERMS = 65_536;
const MAX_OUTPUTS = 524_288;
const MAX_RUNS = 8192;

/** A run is summed in float32, and the terms of one should stay in the processor's cache. */
const MAX_RUN_TERMS = 128;

/** Gathers runs of terms into calls of the kernel, and adds each run's sums where they belong. */
export class VisibilityBatch {
  readonly antennaCount: number;
  readonly baselineCount: number;
  readonly maxRunTerms: number;
  /** Callers write their terms here. */
  readonly terms: Float64Array;

  private readonly compute: Compute;
  private readonly autocorrelations: boolean;
  private readonly maxTerms: number;
  private readonly maxRuns: number;
  private runs: number[] = [];
  private targets: { values: Float64Array; start: number }[] = [];
  private termCount = 0;

  constructor(compute: Compute, antennaCount: number, autocorrelations: boolean) {
    this.compute = compute;
    this.antennaCount = antennaCount;
    this.autocorrelations = autocorrelations;
    this.baselineCount = baselineCount(antennaCount, autocorrelations);
    this.maxTerms = Math.ceil(MAX_ANTENNA_TERMS / antennaCount);
    this.maxRunTerms = Math.min(MAX_RUN_TERMS, this.maxTerms);
    this.maxRuns = Math.min(MAX_RUNS, Math.ceil(MAX_OUTPUTS / this.baselineCount));
    this.terms = new Float64Array(this.maxTerms * TERM_PLANES * antennaCount);
  }

  /**
   * Gives the index in `terms` from which to write a run. By the next `flush`, its sums will have
   * been added to that plane of `values` (a plane being one complex value for each baseline).
   */
  async reserve(
    kind: TermKind,
    count: number,
    values: Float64Array,
    plane: number,
  ): Promise<number> {
    const isFull = this.termCount + count > this.maxTerms || this.targets.length === this.maxRuns;
    if (isFull) await this.flush();
    const first = this.termCount;
    this.runs.push(TERM_KINDS[kind], first, count);
    this.targets.push({ values, start: 2 * plane * this.baselineCount });
    this.termCount += count;
    return first * TERM_PLANES * this.antennaCount;
  }

  async flush(): Promise<void> {
    const { antennaCount, autocorrelations, targets } = this;
    if (targets.length === 0) return;
    const runs = Uint32Array.from(this.runs);
    const terms = this.terms.subarray(0, this.termCount * TERM_PLANES * antennaCount);
    [this.runs, this.targets, this.termCount] = [[], [], 0];

    const input = { antennaCount, autocorrelations, runs, terms };
    const sums = await this.compute.run(visibilitySum, input);
    const words = 2 * this.baselineCount;
    targets.forEach(({ values, start }, run) => {
      for (let word = 0; word < words; word++) values[start + word] += sums[run * words + word];
    });
  }
}
