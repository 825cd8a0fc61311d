import { type Result, RESULT_FORMAT, RESULT_VERSION } from '../../../studies/result.ts';
import type { Scenario } from '../../../studies/study.ts';

/** A result with nothing in it yet, for the questions and figures that need only a scenario. */
export function unrunResult(scenario: Scenario, standards: string): Result {
  return {
    format: RESULT_FORMAT,
    version: RESULT_VERSION,
    verdict: { text: '', tone: 'neutral' },
    figures: {},
    tables: {},
    grids: {},
    warnings: [],
    sources: [],
    provenance: {
      version: QUIETSKY_VERSION,
      standards,
      scenario,
      backends: [],
      tasksDone: 0,
      taskCount: 0,
    },
  };
}
