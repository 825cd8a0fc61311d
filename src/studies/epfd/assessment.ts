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
import type { Cell } from '../../physics/sky/grid.ts';
import { percentileOfSorted, standardDeviation } from '../../physics/statistics.ts';
import { column, type Grid, type Table } from '../result.ts';

/** The statistics of one system, or of all together. */
export interface Assessment {
  label: string;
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

export function cellTable(label: string, cells: Cell[], assessment: Assessment): Table {
  const edge = (key: keyof Cell): Float64Array => Float64Array.from(cells, (cell) => cell[key]);
  const statistic = (key: Exclude<keyof Loss, 'compliant'>): Float64Array =>
    Float64Array.from(assessment.cells, (loss) => loss[key]);
  const percentile = `${100 - assessment.criterion.allowedLossPercent} % level`;
  return {
    label,
    columns: {
      cell: column('Cell', '', Float64Array.from(cells.keys())),
      azimuthLowDeg: column('Azimuth from', '°', edge('azimuthLowDeg')),
      azimuthHighDeg: column('Azimuth to', '°', edge('azimuthHighDeg')),
      elevationLowDeg: column('Elevation from', '°', edge('elevationLowDeg')),
      elevationHighDeg: column('Elevation to', '°', edge('elevationHighDeg')),
      meanDbwM2: column('Mean EPFD', LEVEL_UNIT, statistic('meanDbwM2')),
      percentileDbwM2: column(`EPFD, ${percentile}`, LEVEL_UNIT, statistic('percentileDbwM2')),
      maxDbwM2: column('Highest EPFD', LEVEL_UNIT, statistic('maxDbwM2')),
      dataLossPercent: column('Data loss', '%', statistic('dataLossPercent')),
    },
  };
}

export function averagesGrid(label: string, averages: Averages): Grid {
  const cellCount = averages[0].length;
  const values = new Float32Array(averages.length * cellCount);
  averages.forEach((row, iteration) => values.set(row.map(toDb), iteration * cellCount));
  const axes = [
    { label: 'iterations', length: averages.length },
    { label: 'cells', length: cellCount },
  ];
  return { label, unit: LEVEL_UNIT, axes, values };
}
