import { type BackendChoice, checkComputeSettings } from '../compute/settings.ts';
import { type DataFiles, gatherFiles } from '../studies/data-files.ts';
import { documentOfJson } from '../studies/documents.ts';
import type { Job } from '../studies/host.ts';
import type { Result } from '../studies/result.ts';
import { type Hosts, type Progress, StudyRun } from '../studies/runner.ts';
import type { Scenario } from '../studies/study.ts';
import { findInputFile, readInputFile } from './files.ts';
import { nodeHosts } from './hosts.ts';

export interface RunStudyOptions {
  /** The contents of the files that the scenario names, by name. Others are read from disk. */
  files?: Record<string, Uint8Array | string>;
  /** The folder that relative file names start from. Default: the working directory. */
  baseDirectory?: string;
  /** Default `auto`, which in Node is WASM SIMD. */
  backend?: BackendChoice;
  /** Default: one for each core, up to eight. With 1, everything runs on the calling thread. */
  workers?: number;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Told when a file was not where the scenario said, but was found nearby. */
  onNote?: (note: string) => void;
}

/** Starting threads would cost more than they save. */
const MIN_THREADED_COST_S = 0.5;

const KEEP_AWAKE_MS = 1000;

/** Gives a checked scenario its files and its workers, for as long as `action` takes. */
export async function withJob<T>(
  checked: Scenario,
  carried: DataFiles,
  options: RunStudyOptions,
  action: (job: Job, hosts: Hosts) => Promise<T>,
): Promise<T> {
  const settings = checkComputeSettings(options);
  const { files: given = {}, baseDirectory = '.' } = options;
  const { scenario, files } = await gatherFiles(checked, carried, async (name) => {
    if (!Object.hasOwn(given, name)) {
      return readInputFile(await findInputFile(name, baseDirectory, options.onNote));
    }
    return typeof given[name] === 'string' ? new TextEncoder().encode(given[name]) : given[name];
  });
  const hosts = nodeHosts(settings);
  // With nothing in its event loop, as while WebAssembly compiles, Node blocks until V8's threads are
  // done. If one of those waits for a garbage collection, that is for ever (nodejs/node#54918).
  const keepAwake = setInterval(() => undefined, KEEP_AWAKE_MS);
  try {
    return await action({ scenario, files, backend: settings.backend }, hosts);
  } finally {
    clearInterval(keepAwake);
    hosts.tasks.close();
  }
}

/** The same, with the run planned. */
export function withRun<T>(
  checked: Scenario,
  carried: DataFiles,
  options: RunStudyOptions,
  action: (run: StudyRun, job: Job) => Promise<T>,
): Promise<T> {
  return withJob(checked, carried, options, async (job, hosts) => {
    const runOptions = { hosts: { ...hosts }, signal: options.signal };
    const run = await StudyRun.plan(job, runOptions);
    const isSmall = run.total === 1 || run.estimateS * hosts.tasks.size < MIN_THREADED_COST_S;
    if (isSmall && options.workers === undefined) runOptions.hosts.tasks = hosts.desk;
    return action(run, job);
  });
}

export function runChecked(
  scenario: Scenario,
  carried: DataFiles,
  options: RunStudyOptions,
): Promise<Result> {
  const { onProgress } = options;
  return withRun(scenario, carried, options, (run) => run.finish({ onProgress }));
}

/** Checks a scenario, runs it to the end, and gives its result. Bad input is an `InputError`. */
export async function runScenario(
  scenario: unknown,
  options: RunStudyOptions = {},
): Promise<Result> {
  const { scenarios, files } = await documentOfJson(scenario);
  return runChecked(scenarios[0], files, options);
}
