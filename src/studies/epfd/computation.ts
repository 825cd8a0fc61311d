import type { BackendChoice } from '../../compute/settings.ts';
import { sum } from '../../physics/statistics.ts';
import type { Computation } from '../study.ts';
import { averageSystem } from './averages.ts';
import { type EpfdValues, iterationCount } from './fields.ts';
import { type IterationPart, reportOf } from './report.ts';
import { drawObservation, openScene, type Scene } from './scene.ts';
import { timeSeries } from './series.ts';

/** Rough costs on one core, for the estimate. About a twentieth of a low shell is up at a time. */
const VISIBLE_SHARE = 0.06;
const SAMPLE_COST_S = 1.2e-7;
const CELL_COST_S = 8e-6;
const FLOAT64_PAIR_COST_S = 3e-8;

function iterationCostS({ systems, cells }: Scene, backend: BackendChoice): number {
  const samples = sum(
    systems.map(
      ({ summary, sampling }) => VISIBLE_SHARE * summary.satelliteCount * sampling.stepCount,
    ),
  );
  if (backend === 'float64') return samples * cells.length * FLOAT64_PAIR_COST_S;
  return samples * SAMPLE_COST_S + systems.length * cells.length * CELL_COST_S;
}

/** A task is one iteration. Its averages are for one watt, so any power can be put in later. */
const computation: Computation<EpfdValues, number, IterationPart> = {
  async plan(values, context) {
    const scene = await openScene(values, context);
    const tasks = Array.from({ length: iterationCount(values) }, (_, iteration) => iteration);
    return { tasks, costS: tasks.length * iterationCostS(scene, context.compute.choice) };
  },

  async run(iteration, values, context) {
    const scene = await openScene(values, context);
    const observation = drawObservation(scene, iteration);
    const systems: IterationPart['systems'] = [];
    for (const system of scene.systems) {
      systems.push(await averageSystem(scene, system, observation, context.compute));
    }
    return { startUnixS: observation.startUnixS, systems };
  },

  async merge(parts, values, context) {
    return reportOf(await openScene(values, context), parts);
  },

  queries: { timeSeries },
};

export default computation;
