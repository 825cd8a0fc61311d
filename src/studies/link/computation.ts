import { InputError } from '../../physics/errors.ts';
import { runsOf } from '../blocks/runs.ts';
import type { Computation } from '../study.ts';
import type { LinkValues } from './fields.ts';
import { budget, instant } from './queries.ts';
import { reportOf } from './report.ts';
import { openScene, type Scene } from './scene.ts';
import { type Part, runStretch, stepsPerRow, type Stretch } from './stretch.ts';

/** Parts are all kept until the merge, so their number must not grow with the duration. */
const MAX_TASKS = 48;
const MIN_TASK_S = 7200;

/** Rough costs on one core, for the estimate. */
const STEP_COST_S = 6e-6;
const SATELLITE_HOUR_COST_S = 1e-5;
const RANDOM_SATELLITE_STEP_COST_S = 5e-9;

function costS({ clock, values, victim, interferer }: Scene): number {
  const hours = Math.min(clock.stepCount, Math.ceil(values.durationH));
  let totalS = clock.stepCount * STEP_COST_S;
  for (const { sky, role } of [victim, interferer]) {
    const drawingS = values[role].strategy === 'random' ? RANDOM_SATELLITE_STEP_COST_S : 0;
    totalS += sky.members.length * (hours * SATELLITE_HOUR_COST_S + clock.stepCount * drawingS);
  }
  return totalS;
}

const computation: Computation<LinkValues, Stretch, Part> = {
  async plan(values, context) {
    const scene = await openScene(values, context);
    const { stepCount, stepS } = scene.clock;
    if (values.budgetSteps > 0 && values.budgetFirstStep >= stepCount) {
      throw new InputError(`budgetFirstStep: the last step of the run is ${stepCount - 1}.`);
    }
    const rowSteps = stepsPerRow(values);
    const taskRows = Math.ceil(Math.max(stepCount / MAX_TASKS, MIN_TASK_S / stepS) / rowSteps);
    const tasks = runsOf(stepCount, taskRows * rowSteps).map(([firstStep, endStep]) => ({
      firstStep,
      endStep,
    }));
    return { tasks, costS: costS(scene) };
  },

  async run(stretch, values, context) {
    return runStretch(await openScene(values, context), stretch);
  },

  async merge(parts, values, context) {
    return reportOf(await openScene(values, context), parts);
  },

  queries: { instant, budget },
};

export default computation;
