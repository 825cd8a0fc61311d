import type { Result } from '../../studies/result.ts';
import type { Scenario } from '../../studies/study.ts';
import type { Session } from '../state/session.svelte.ts';

/**
 * What studies/<id>/View.svelte is given. The result may be a preview, be out of date, or come from
 * a file, where tables are plain arrays with null for NaN: read them with `numbersOf`.
 */
export type ViewProps<Values = object> = { session: Session<Values>; result: Result };

/** The scenario that a result is of, which the form may since have left. */
export function valuesOf<Values>({ result }: ViewProps<Values>): Scenario & Values {
  return result.provenance.scenario as Scenario & Values;
}
