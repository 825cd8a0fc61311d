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

/** From each system's EPFD at every step. */
export function seriesOf(
  { cell, pointing, startUnixS }: { cell: number; pointing: Direction; startUnixS: number },
  timeAtS: (step: number) => number,
  systems: { label: string; epfdWM2: Float64Array }[],
): Series {
  const total = systems[0].epfdWM2.map((_, step) => sum(systems.map((one) => one.epfdWM2[step])));
  const columns: Record<string, Column> = {
    timeS: column('Time', 's', Float64Array.from(total.keys(), timeAtS)),
    epfdDbwM2: column('EPFD', 'dB(W/m²)', total.map(toDb)),
  };
  for (const [index, { label, epfdWM2 }] of systems.length > 1 ? systems.entries() : []) {
    columns[`system${index + 1}DbwM2`] = column(label, 'dB(W/m²)', epfdWM2.map(toDb));
  }
  const startUtc = formatUtc(startUnixS);
  return {
    pointing,
    startUtc,
    meanDbwM2: toDb(mean(total)),
    table: { label: `EPFD in cell ${cell} from ${startUtc}`, columns },
  };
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
    return { label: system.label, epfdWM2: perWatt.map((flux) => flux * powerW) };
  });
  const place = { cell, pointing: pointings[cell], startUnixS };
  return seriesOf(place, (step) => stepTimeS(sampling, step), systems);
}
