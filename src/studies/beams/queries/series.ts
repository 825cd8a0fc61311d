import { requireRange } from '../../../physics/errors.ts';
import { type Series, type SeriesQuestion, seriesOf } from '../../epfd/series.ts';
import type { StudyContext } from '../../study.ts';
import { arrivalsOf } from '../engine/engine.ts';
import type { BeamsValues } from '../fields/scenario.ts';
import { openScene } from '../scene.ts';
import { drawPointings, pieceOfObservation, timelineOf } from '../timeline.ts';

/** EPFD against time in one cell. `iteration` counts the observations through all iterations. */
export async function timeSeries(
  { cell, iteration: observation }: SeriesQuestion,
  values: BeamsValues,
  context: StudyContext,
): Promise<Series> {
  const { systems, station, skyCells, startUnixS } = await openScene(values, context);
  requireRange('cell', cell, 0, skyCells.length - 1);
  requireRange('iteration', observation, 0, timelineOf(values).observationCount - 1);
  const piece = pieceOfObservation(values, startUnixS, observation);
  const pointing = drawPointings(values, skyCells, piece)[cell];

  const levels: { label: string; epfdWM2: Float64Array }[] = [];
  for (const system of systems) {
    const epfdWM2 = new Float64Array(piece.count);
    let step = 0;
    for await (const arrival of arrivalsOf(system, station, piece, [pointing], context.compute)) {
      epfdWM2[step++] = arrival.stepMeanWM2[0];
    }
    levels.push({ label: system.label, epfdWM2 });
  }
  return seriesOf({ cell, pointing, ...piece }, (step) => step * values.stepS, levels);
}
