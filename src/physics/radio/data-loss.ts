// Data loss in the sense of ITU-R RA.1513: the share of observations above the threshold.
import { fromDb, toDb } from '../decibels.ts';
import { InputError } from '../errors.ts';
import { countAtOrBelow, mean, percentileOfSorted } from '../statistics.ts';

/** Time averages of the EPFD in W/m²: a row for each iteration, a column for each sky cell. */
export type Averages = Float64Array[];

export interface Criterion {
  thresholdDbwM2: number;
  allowedLossPercent: number;
}

export interface Loss {
  dataLossPercent: number;
  compliant: boolean;
  /** The level exceeded by just the allowed share. */
  percentileDbwM2: number;
  /** Threshold less percentile: negative means too strong by that much. */
  marginDb: number;
  meanDbwM2: number;
  maxDbwM2: number;
}

const ROUNDING_PERCENT = 1e-9;

/** Systems add in linear units, for the same iteration and cell. */
export function addSystems(systems: Averages[]): Averages {
  const [first, ...others] = systems;
  const cellCount = first.at(0)?.length ?? 0;
  const fits = (rows: Averages): boolean =>
    rows.length === first.length && rows.every((row) => row.length === cellCount);
  if (cellCount === 0 || !systems.every(fits)) {
    throw new InputError('Every system needs the same iterations and cells, at least one of each.');
  }
  if (others.length === 0) return first;
  return first.map((row, iteration) =>
    row.map((own, cell) => others.reduce((total, rows) => total + rows[iteration][cell], own)),
  );
}

/** All averages in ascending order. Every cell counts once, whatever its area. */
export function poolAverages(averages: Averages): Float64Array {
  const cellCount = averages[0].length;
  const pooled = new Float64Array(averages.length * cellCount);
  averages.forEach((row, iteration) => pooled.set(row, iteration * cellCount));
  return pooled.sort();
}

function exceedingPercent(sortedWM2: Float64Array, levelDbwM2: number): number {
  const exceeding = sortedWM2.length - countAtOrBelow(sortedWM2, fromDb(levelDbwM2));
  return (100 * exceeding) / sortedWM2.length;
}

export function lossOf(sortedWM2: Float64Array, criterion: Criterion): Loss {
  const { thresholdDbwM2, allowedLossPercent } = criterion;
  const dataLossPercent = exceedingPercent(sortedWM2, thresholdDbwM2);
  const percentileDbwM2 = toDb(percentileOfSorted(sortedWM2, 100 - allowedLossPercent));
  return {
    dataLossPercent,
    compliant: dataLossPercent <= allowedLossPercent + ROUNDING_PERCENT,
    percentileDbwM2,
    marginDb: thresholdDbwM2 - percentileDbwM2,
    meanDbwM2: toDb(mean(sortedWM2)),
    maxDbwM2: toDb(sortedWM2[sortedWM2.length - 1]),
  };
}

/** Cells of one iteration share their satellites, so only this scatter measures uncertainty. */
export function lossByIteration(averages: Averages, criterion: Criterion): Loss[] {
  return averages.map((row) => lossOf(row.toSorted(), criterion));
}

export function lossByCell(averages: Averages, criterion: Criterion): Loss[] {
  const column = new Float64Array(averages.length);
  return Array.from(averages[0], (_, cell) => {
    averages.forEach((row, iteration) => (column[iteration] = row[cell]));
    return lossOf(column.sort(), criterion);
  });
}
