import { runsOf } from '../blocks/runs.ts';
import type { Computation } from '../study.ts';
import { checkSize, runCostS } from './budget.ts';
import type { BeamsValues } from './fields/scenario.ts';
import { instant } from './queries/instant.ts';
import { layout } from './queries/layout.ts';
import { timeSeries } from './queries/series.ts';
import { reportOf } from './report/report.ts';
import { openScene } from './scene.ts';
import { type Part, runTask, type Task } from './tally/task.ts';
import { timelineOf } from './timeline.ts';
import { comparedVariants, isSameVariant, ownVariant } from './variants.ts';

/** Each task keeps its own histograms, so their number is bounded, not their length. */
const MAX_TASKS = 48;
const MIN_TASK_STEPS = 250;

const computation: Computation<BeamsValues, Task, Part> = {
  async plan(values, context) {
    const own = ownVariant(values);
    const others = comparedVariants(values).filter(({ variant }) => !isSameVariant(variant, own));
    const { totalSteps } = timelineOf(values);
    const taskSteps = Math.max(MIN_TASK_STEPS, Math.ceil(totalSteps / MAX_TASKS));
    const tasks: Task[] = [];
    let costS = 0;
    for (const variant of [own, ...others.map((other) => other.variant)]) {
      const scene = await openScene(values, context, variant);
      checkSize(scene);
      costS += runCostS(scene, context.compute.choice);
      for (const steps of runsOf(totalSteps, taskSteps)) {
        tasks.push({ variant, steps, isOwn: variant === own });
      }
    }
    return { tasks, costS };
  },

  async run(task, values, context) {
    return runTask(task, await openScene(values, context, task.variant), context.compute);
  },

  async merge(parts, values, context) {
    return reportOf(await openScene(values, context), parts);
  },

  queries: { layout, instant, timeSeries },
};

export default computation;
