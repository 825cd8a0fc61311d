// Steps are numbered through all iterations. Each iteration is cut into observations.
import type { Cell } from '../../physics/sky/grid.ts';
import type { Direction } from '../../physics/sky/site.ts';
import { drawInCells } from '../epfd/draws.ts';
import type { Steps } from './engine/batches.ts';
import type { BeamsValues } from './fields/scenario.ts';

export interface Timeline {
  iterationSteps: number;
  observationSteps: number;
  totalSteps: number;
  /** Whole ones. The steps left over count only towards what is instantaneous. */
  observationCount: number;
}

/** Steps within one observation, or within what an iteration has left over. */
export interface Piece extends Steps {
  iteration: number;
  /** Its place in the iteration. */
  window: number;
  /** Its place in the study; null for steps left over. */
  observation: number | null;
}

export function timelineOf({ durationS, integrationS, stepS, iterations }: BeamsValues): Timeline {
  const iterationSteps = Math.round(durationS / stepS);
  const observationSteps = Math.round(integrationS / stepS);
  return {
    iterationSteps,
    observationSteps,
    totalSteps: iterations * iterationSteps,
    observationCount: iterations * Math.floor(iterationSteps / observationSteps),
  };
}

export function iterationStartUnixS(
  values: BeamsValues,
  startUnixS: number,
  iteration: number,
): number {
  if (iteration === 0) return startUnixS;
  return startUnixS + drawInCells(values, [], iteration).delayS;
}

export function* piecesOf(
  values: BeamsValues,
  startUnixS: number,
  [firstStep, endStep]: [number, number],
): Generator<Piece> {
  const { iterationSteps, observationSteps } = timelineOf(values);
  const perIteration = Math.floor(iterationSteps / observationSteps);
  for (let step = firstStep; step < endStep;) {
    const [iteration, within] = [Math.floor(step / iterationSteps), step % iterationSteps];
    const window = Math.floor(within / observationSteps);
    const windowEnd = Math.min(iterationSteps, (window + 1) * observationSteps);
    const count = Math.min(endStep - step, windowEnd - within);
    yield {
      startUnixS: iterationStartUnixS(values, startUnixS, iteration) + within * values.stepS,
      stepS: values.stepS,
      count,
      firstStep: step,
      iteration,
      window,
      observation: window < perIteration ? iteration * perIteration + window : null,
    };
    step += count;
  }
}

export function pieceOfObservation(
  values: BeamsValues,
  startUnixS: number,
  observation: number,
): Piece {
  const { iterationSteps, observationSteps, observationCount } = timelineOf(values);
  const perIteration = observationCount / values.iterations;
  const firstStep =
    Math.floor(observation / perIteration) * iterationSteps +
    (observation % perIteration) * observationSteps;
  const [piece] = piecesOf(values, startUnixS, [firstStep, firstStep + observationSteps]);
  return piece;
}

/** An iteration's first observation points as the same iteration of the data-loss study does. */
export function drawPointings(
  values: BeamsValues,
  cells: Cell[],
  { iteration, window }: Pick<Piece, 'iteration' | 'window'>,
): Direction[] {
  const keys = window === 0 ? [iteration] : [iteration, window];
  return drawInCells(values, cells, ...keys).pointings;
}
