import { InputError } from '../../physics/errors.ts';
import type { Result } from '../../studies/result.ts';
import { type Progress, StudyRun } from '../../studies/runner.ts';
import type { Scenario } from '../../studies/study.ts';
import type { App } from './app.svelte.ts';

/** Runs a scenario to its end on the page's workers, without showing it. */
export async function runAside(
  { shelf, hosts, cache, preferences }: App,
  scenario: Scenario,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Result> {
  const { files, missing } = await shelf.gather(scenario);
  if (missing.length > 0) {
    const names = missing.map(({ reference }) => reference.name).join(', ');
    throw new InputError(`It needs ${names}, which this device lacks. Open the study to add it.`);
  }
  const job = { scenario, files, backend: preferences.backend };
  const run = await StudyRun.plan(job, { hosts, store: cache, signal });
  return run.finish({ onProgress });
}
