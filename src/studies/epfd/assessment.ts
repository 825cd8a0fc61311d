import { toDb } from '../../physics/decibels.ts';
import {
  type Averages,
  type Criterion,
  type Loss,
  lossByCell,
  lossByIteration,
  lossOf,
  poolAverages,
} from '../../physics/radio/data-loss.ts';
import { percentileOfSorted, standardDeviation } from '../../physics/statistics.ts';

/** The statistics of one system, or of all together. */
export interface Assessment {
  label: string;
  averages: Averages;
  criterion: Criterion;
  loss: Loss;
  iterations: Loss[];
  cells: Loss[];
  lossScatterPercent: number;
  marginScatterDb: number;
  /** The level exceeded by each of `EXCEEDANCE_PERCENTS`. */
  distributionDbwM2: number[];
}

export const LEVEL_UNIT = 'dB(W/m²)';

/** From 100 % to 0.001 %: in steps of 1 % down to 10 %, then 40 to a decade. */
export const EXCEEDANCE_PERCENTS: number[] = [
  ...Array.from({ length: 90 }, (_, step) => 100 - step),
  ...Array.from({ length: 161 }, (_, step) => Number((10 ** (1 - step / 40)).toPrecision(4))),
];

export function assess(
  label: string,
  averages: Averages,
  criterion: Criterion,
  pooled = poolAverages(averages),
): Assessment {
  const iterations = lossByIteration(averages, criterion);
  return {
    label,
    averages,
    criterion,
    loss: lossOf(pooled, criterion),
    iterations,
    cells: lossByCell(averages, criterion),
    lossScatterPercent: standardDeviation(iterations.map((one) => one.dataLossPercent)),
    marginScatterDb: standardDeviation(iterations.map((one) => one.marginDb)),
    distributionDbwM2: EXCEEDANCE_PERCENTS.map((percent) =>
      toDb(percentileOfSorted(pooled, 100 - percent)),
    ),
  };
}

export function cellsOverAllowance({ cells }: Assessment): number {
  return cells.filter(({ compliant }) => !compliant).length;
}
