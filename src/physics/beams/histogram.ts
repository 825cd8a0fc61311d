// Histograms of levels, so that memory does not grow with the length of a run.

export const LEVEL_BIN_DB = 0.02;
const LOWEST_DB = -400;
const HIGHEST_DB = 60;

/** Bin 0 holds zero power; the others start at `LOWEST_DB`. */
export const LEVEL_BINS = 1 + Math.round((HIGHEST_DB - LOWEST_DB) / LEVEL_BIN_DB);

/** A heat map has rows of elevation, and columns of this many level bins. */
export const HEAT_BIN_DEG = 0.2;
const HEAT_BIN_LEVELS = 10;
export const HEAT_BIN_DB = HEAT_BIN_LEVELS * LEVEL_BIN_DB;
export const HEAT_ROWS = Math.round(90 / HEAT_BIN_DEG);
export const HEAT_BINS = HEAT_ROWS * Math.ceil(LEVEL_BINS / HEAT_BIN_LEVELS);

const BINS_PER_E_FOLD = 10 / Math.LN10 / LEVEL_BIN_DB;
const UNIT_BIN = 1 - LOWEST_DB / LEVEL_BIN_DB;

/** Only the bins that hold anything, ascending. */
export interface SparseCounts {
  bins: Int32Array;
  counts: Float64Array;
}

export function levelBin(power: number): number {
  if (!(power > 0)) return 0;
  return Math.max(1, Math.min(LEVEL_BINS - 1, UNIT_BIN + BINS_PER_E_FOLD * Math.log(power))) | 0;
}

export function lowEdgeDb(bin: number): number {
  return bin === 0 ? -Infinity : Number((LOWEST_DB + (bin - 1) * LEVEL_BIN_DB).toFixed(2));
}

export function heatRow(elevationDeg: number): number {
  return Math.max(0, Math.min(HEAT_ROWS - 1, Math.floor(elevationDeg / HEAT_BIN_DEG)));
}

/** Zero power has no place in a heat map: `bin` must be above 0. */
export function heatBin(row: number, bin: number): number {
  return (((bin - 1) / HEAT_BIN_LEVELS) | 0) * HEAT_ROWS + row;
}

export function heatCorner(bin: number): { elevationDeg: number; levelDb: number } {
  return {
    elevationDeg: Number(((bin % HEAT_ROWS) * HEAT_BIN_DEG).toFixed(1)),
    levelDb: lowEdgeDb(1 + Math.floor(bin / HEAT_ROWS) * HEAT_BIN_LEVELS),
  };
}

export function sparseOf(dense: Float64Array): SparseCounts {
  const bins: number[] = [];
  for (let bin = 0; bin < dense.length; bin++) if (dense[bin] > 0) bins.push(bin);
  return { bins: new Int32Array(bins), counts: new Float64Array(bins.map((bin) => dense[bin])) };
}

export function addCounts(parts: SparseCounts[], length: number): Float64Array {
  const dense = new Float64Array(length);
  for (const { bins, counts } of parts) {
    for (let index = 0; index < bins.length; index++) dense[bins[index]] += counts[index];
  }
  return dense;
}

export function histogramOf(powers: Iterable<number>): Float64Array {
  const dense = new Float64Array(LEVEL_BINS);
  for (const power of powers) dense[levelBin(power)]++;
  return dense;
}

/** The levels exceeded by each of these shares of the samples, linear within a bin. */
export function exceededLevelsDb(dense: Float64Array, percents: number[]): number[] {
  const { bins, counts } = sparseOf(dense);
  const total = counts.reduce((all, count) => all + count, 0);
  return percents.map((percent) => {
    let wanted = (total * percent) / 100;
    for (let index = bins.length - 1; index >= 0; index--) {
      if (wanted <= counts[index] || index === 0) {
        return lowEdgeDb(bins[index]) + LEVEL_BIN_DB * Math.max(0, 1 - wanted / counts[index]);
      }
      wanted -= counts[index];
    }
    return NaN;
  });
}
