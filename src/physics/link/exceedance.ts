// How often a series of levels reaches a value, in memory that does not grow with its length.
import { countAtOrBelow } from '../statistics.ts';

/** Percentages are of the steps that have a value, or of all steps. */
export type Basis = 'linked' | 'all';

/** A longer series is counted in bins instead of being sorted. */
export const MAX_SORTED_STEPS = 100_000;
export const BINS_PER_DB = 100;

/** Levels beyond this, either way, are counted in the outermost bins. */
const MAX_LEVEL_DB = 500;
const ZERO_BIN = MAX_LEVEL_DB * BINS_PER_DB;
const BIN_COUNT = 2 * ZERO_BIN + 1;

/** A tally holds only the bins that it needs, and grows by this many at a time. */
const SPARE_BINS = 5 * BINS_PER_DB;

/** Keeps a product such as 0.07 × 10,000 / 100 from counting as more than 7. */
const ROUNDING = 1e-9;

/** The values of a part of a series: each of them, or their counts in bins. */
export type Tally = Float64Array | { firstBin: number; counts: Uint32Array };

function binOf(levelDb: number): number {
  const bin = ZERO_BIN + Math.floor(levelDb * BINS_PER_DB + ROUNDING);
  return Math.max(0, Math.min(BIN_COUNT - 1, bin));
}

function levelOfBin(bin: number): number {
  return (bin - ZERO_BIN) / BINS_PER_DB;
}

/** Gathers a part of a series that has `stepCount` steps in all. */
export class Tallier {
  private readonly isBinned: boolean;
  private readonly values: number[] = [];
  private firstBin = 0;
  private counts = new Uint32Array(0);

  constructor(stepCount: number) {
    this.isBinned = stepCount > MAX_SORTED_STEPS;
  }

  /** NaN stands for a step with no value. */
  add(levelDb: number): void {
    if (Number.isNaN(levelDb)) return;
    if (!this.isBinned) {
      this.values.push(levelDb);
      return;
    }
    const bin = binOf(levelDb);
    if (bin < this.firstBin || bin >= this.firstBin + this.counts.length) this.widenTo(bin);
    this.counts[bin - this.firstBin]++;
  }

  finish(): Tally {
    const { firstBin, counts } = this;
    return this.isBinned ? { firstBin, counts } : Float64Array.from(this.values);
  }

  private widenTo(bin: number): void {
    if (this.counts.length === 0) this.firstBin = bin;
    const firstBin = Math.max(0, Math.min(this.firstBin, bin - SPARE_BINS));
    const endBin = Math.max(this.firstBin + this.counts.length, bin + SPARE_BINS);
    const counts = new Uint32Array(Math.min(BIN_COUNT, endBin) - firstBin);
    counts.set(this.counts, this.firstBin - firstBin);
    [this.firstBin, this.counts] = [firstBin, counts];
  }
}

export class Exceedance {
  /** The steps that have a value. */
  readonly valueCount: number;
  /** The steps that make 100 %. */
  readonly total: number;

  /** Rising: each value, or the lower edge of each bin that holds any. */
  private readonly levelsDb: Float64Array;
  /** For bins, how many values lie below each level, and at the end how many there are. */
  private readonly countsBelow: number[] | null = null;

  constructor(tallies: Tally[], basis: Basis, stepCount: number) {
    if (tallies.every((tally) => tally instanceof Float64Array)) {
      this.valueCount = tallies.reduce((count, { length }) => count + length, 0);
      this.levelsDb = new Float64Array(this.valueCount);
      let filled = 0;
      for (const values of tallies) {
        this.levelsDb.set(values, filled);
        filled += values.length;
      }
      this.levelsDb.sort();
    } else {
      const levelsDb: number[] = [];
      const countsBelow = [0];
      addBins(tallies).forEach((count, bin) => {
        if (count === 0) return;
        countsBelow.push(countsBelow[levelsDb.length] + count);
        levelsDb.push(levelOfBin(bin));
      });
      this.levelsDb = Float64Array.from(levelsDb);
      this.countsBelow = countsBelow;
      this.valueCount = countsBelow[levelsDb.length];
    }
    this.total = basis === 'all' ? stepCount : this.valueCount;
  }

  /** With bins, the whole bin of the level counts. */
  countAtOrAbove(levelDb: number): number {
    const { levelsDb, countsBelow } = this;
    const edgeDb = countsBelow ? levelOfBin(binOf(levelDb)) : levelDb;
    let place = countAtOrBelow(levelsDb, edgeDb);
    while (place > 0 && levelsDb[place - 1] === edgeDb) place--;
    return this.valueCount - (countsBelow ? countsBelow[place] : place);
  }

  /** NaN if the basis is empty. */
  percentAtOrAbove(levelDb: number): number {
    return (100 * this.countAtOrAbove(levelDb)) / this.total;
  }

  /** The level that is reached for a percentage of the time; NaN if there are too few values. */
  levelDb(percent: number): number {
    return this.largest(Math.max(1, Math.ceil((percent * this.total) / 100 - ROUNDING)));
  }

  /** The highest level that is reached for more than a percentage of the time, or NaN. */
  levelBeyondDb(percent: number): number {
    return this.largest(this.stepsIn(percent) + 1);
  }

  /** The most steps that make no more than a percentage. */
  stepsIn(percent: number): number {
    return Math.floor((percent * this.total) / 100 + ROUNDING);
  }

  private largest(rank: number): number {
    const below = this.valueCount - rank;
    if (below < 0) return NaN;
    return this.levelsDb[this.countsBelow ? countAtOrBelow(this.countsBelow, below) - 1 : below];
  }
}

function addBins(tallies: Tally[]): Uint32Array {
  const sums = new Uint32Array(BIN_COUNT);
  for (const tally of tallies) {
    if (tally instanceof Float64Array) throw new Error('A series is binned wholly or not at all.');
    tally.counts.forEach((count, offset) => (sums[tally.firstBin + offset] += count));
  }
  return sums;
}
