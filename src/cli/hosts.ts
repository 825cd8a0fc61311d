import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { type PoolWorker, WorkerPool } from '../compute/pool.ts';
import { type ComputeSettings, workerCount } from '../compute/settings.ts';
import { type HostApi, type Job, StudyHost, type TaskOutput } from '../studies/host.ts';
import type { Hosts } from '../studies/runner.ts';

/** The build puts it beside every chunk of the library. */
const WORKER_FILE = 'worker.js';

function startThread(): PoolWorker<HostApi> {
  // The parent's flags, such as --eval, are not meant for the worker.
  const thread = new Worker(new URL(WORKER_FILE, import.meta.url), { execArgv: [] });
  return {
    api: wrap<HostApi>(nodeEndpoint(thread)),
    died: new Promise((resolve) => {
      thread.once('error', (error) => resolve(error.message));
      thread.once('exit', (code) => resolve(`exit code ${code}`));
    }),
    stop: () => void thread.terminate(),
  };
}

/** Lets timers and signals through between tasks, since it shares the caller's thread. */
class InlineHost extends StudyHost {
  override async run(job: Job, task: unknown): Promise<TaskOutput> {
    await setImmediate();
    return super.run(job, task);
  }
}

/** With one worker, no thread is started at all. */
export function nodeHosts(settings: ComputeSettings): Hosts {
  const host = new InlineHost();
  const desk = new WorkerPool<HostApi>(1, () => ({
    api: host,
    died: new Promise(() => undefined),
    stop: () => undefined,
  }));
  const size = workerCount(settings, availableParallelism());
  return { desk, tasks: size === 1 ? desk : new WorkerPool(size, startThread) };
}
