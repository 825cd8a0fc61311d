// Steps are numbered through all iterations. Each iteration is cut into observations.
import { randomStream } from '../../physics/random.ts';
import { type Cell, directionInCell } from '../../physics/sky/grid.ts';
import type { Direction } from '../../physics/sky/site.ts';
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
  return startUnixS + Math.floor(randomStream(values.seed, iteration)() * values.startSpreadS);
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

/** Each observation draws its own pointing in every sky cell. */
export function drawPointings(
  seed: number,
  cells: Cell[],
  { iteration, window }: Pick<Piece, 'iteration' | 'window'>,
): Direction[] {
  const random = randomStream(seed, iteration, window);
  return cells.map((cell) => directionInCell(cell, random(), random()));
}
