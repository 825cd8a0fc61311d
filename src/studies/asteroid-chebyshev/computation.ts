import type { Report } from '../result.ts';
import type { Computation } from '../study.ts';
import type { ChebyshevValues } from './fields.ts';
import { fitCostS, fitOrbits } from './fit.ts';
import { lookUp } from './lookup.ts';

const LOOKUP_COST_S = 0.1;

/** The common length of the segments depends on all the objects, so one task makes the whole report. */
const computation: Computation<ChebyshevValues, 0, Report> = {
  async plan({ task }, context) {
    return {
      tasks: [0],
      costS: task.kind === 'fit' ? await fitCostS(task, context) : LOOKUP_COST_S,
    };
  },
  run: (_, { task }, context) =>
    task.kind === 'fit' ? fitOrbits(task, context) : lookUp(task, context),
  merge: ([report]) => Promise.resolve(report),
};

export default computation;
