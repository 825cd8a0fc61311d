import type { Report } from './result.ts';
import type { Computation } from './study.ts';

/** For a study too quick to be worth sharing out or keeping: it is all done in `merge`. */
export function atOnce<Values>(
  reportOf: (values: Values) => Report,
  costS: number,
): Computation<Values, 0, null> {
  return {
    plan: () => Promise.resolve({ tasks: [0], costS }),
    run: () => Promise.resolve(null),
    merge: (_parts, values) => new Promise((resolve) => resolve(reportOf(values))),
  };
}
