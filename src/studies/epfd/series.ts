import { stepTimeS } from '../../compute/sky-sum-input.ts';
import { fromDb, toDb } from '../../physics/decibels.ts';
import { requireRange } from '../../physics/errors.ts';
import type { Direction } from '../../physics/sky/site.ts';
import { mean, sum } from '../../physics/statistics.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { type Column, column, type Table } from '../result.ts';
import type { StudyContext } from '../study.ts';
import { seriesOfSystem } from './averages.ts';
import { protectionOf } from './band.ts';
import { inBandPowerDbw } from './emitter.ts';
import { type EpfdValues, iterationCount } from './fields.ts';
import { drawObservation, openScene } from './scene.ts';

export interface SeriesQuestion {
  cell: number;
  iteration: number;
}

export interface Series {
  pointing: Direction;
  startUtc: string;
  /** The linear mean of the series: this cell's average in this iteration. */
  meanDbwM2: number;
  table: Table;
}

/** EPFD against time for the very pointing and start that an iteration drew in a cell. */
export async function timeSeries(
  { cell, iteration }: SeriesQuestion,
  values: EpfdValues,
  context: StudyContext,
): Promise<Series> {
  const scene = await openScene(values, context);
  requireRange('cell', cell, 0, scene.cells.length - 1);
  requireRange('iteration', iteration, 0, iterationCount(values) - 1);
  const { startUnixS, pointings } = drawObservation(scene, iteration);
  const observation = { startUnixS, pointings: [pointings[cell]] };
  const { bandwidthMHz } = protectionOf(values.band, values.integrationS);

  // Systems may step differently; to add them, all take the finest step.
  const [{ sampling }] = scene.systems.toSorted((a, b) => a.sampling.stepS - b.sampling.stepS);
  const systems = scene.systems.map((system, index) => {
    const powerW = fromDb(inBandPowerDbw(values.systems[index].emitter, bandwidthMHz));
    const perWatt = seriesOfSystem(scene, { ...system, sampling }, observation);
    return perWatt.map((flux) => flux * powerW);
  });
  const total = systems[0].map((_, step) => sum(systems.map((series) => series[step])));

  const columns: Record<string, Column> = {
    timeS: column(
      'Time',
      's',
      total.map((_, step) => stepTimeS(sampling, step)),
    ),
    epfdDbwM2: column('EPFD', 'dB(W/m²)', total.map(toDb)),
  };
  for (const [index, series] of systems.length > 1 ? systems.entries() : []) {
    const { label } = scene.systems[index];
    columns[`system${index + 1}DbwM2`] = column(label, 'dB(W/m²)', series.map(toDb));
  }
  const startUtc = formatUtc(startUnixS);
  return {
    pointing: pointings[cell],
    startUtc,
    meanDbwM2: toDb(mean(total)),
    table: { label: `EPFD in cell ${cell} from ${startUtc}`, columns },
  };
}
