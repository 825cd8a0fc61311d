import type { WorkerPool } from '../compute/pool.ts';
import { sha256Hex } from '../formats/hash.ts';
import { unusedHorizonWarnings } from './blocks/site.ts';
import type { HostApi, Job, TaskOutput } from './host.ts';
import { loadDefinition } from './registry.ts';
import { type Result, RESULT_FORMAT, RESULT_VERSION } from './result.ts';

export interface Hosts {
  /** One worker that plans and merges, and so never waits behind a task. */
  desk: WorkerPool<HostApi>;
  tasks: WorkerPool<HostApi>;
}

/** Keeps finished tasks, so that a changed threshold or a reloaded page need not redo them. */
export interface PartStore {
  load(runKey: string): Promise<Map<string, TaskOutput>>;
  /** `isLasting` is false for a run so quick that it is not worth writing to disk. */
  save(runKey: string, taskKey: string, output: TaskOutput, isLasting: boolean): void;
}

export interface Progress {
  done: number;
  total: number;
  /** Null until a task has been timed. */
  remainingS: number | null;
}

export interface RunListeners {
  onProgress?(progress: Progress): void;
  /** The result of the tasks done so far. */
  onPreview?(result: Result): void;
}

export interface RunOptions {
  hosts: Hosts;
  store?: PartStore;
  signal?: AbortSignal;
}

/** One of `count` parts of a run's tasks, numbered from 1. */
export interface Share {
  index: number;
  count: number;
}

interface Slot {
  task: unknown;
  key: string;
  output?: TaskOutput;
}

/** Previews take at most about a fifth of the desk's time, and come no faster than the eye. */
const PREVIEW_PAUSE_FACTOR = 4;
const MIN_PREVIEW_PAUSE_MS = 150;

const MIN_LASTING_COST_S = 1;

function unique<T>(items: T[]): T[] {
  return [...new Set(items)];
}

/** Rejects at once on a cancel, while the worker may take a moment to stop. */
export function untilAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason as Error);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** One run of a study: its plan, the tasks done so far, and the means to finish and merge them. */
export class StudyRun {
  private readonly job: Job;
  private readonly options: RunOptions;
  private readonly runKey: string;
  private readonly slots: Slot[];
  /** The plan's rough CPU time for all tasks. */
  readonly costS: number;

  private constructor(job: Job, options: RunOptions, runKey: string, slots: Slot[], costS: number) {
    this.job = job;
    this.options = options;
    this.runKey = runKey;
    this.slots = slots;
    this.costS = costS;
  }

  static async plan(job: Job, options: RunOptions): Promise<StudyRun> {
    const { hosts, store, signal } = options;
    const { scenario, backend } = job;
    const definition = await loadDefinition(scenario.study);
    const inputs = definition.taskInputs?.(scenario) ?? { ...scenario, title: '' };
    const runKey = sha256Hex(JSON.stringify([QUIETSKY_BUILD, scenario.study, backend, inputs]));
    const planning = hosts.desk.run((host) => host.plan(job), signal);
    const [plan, finished] = await untilAborted(
      Promise.all([planning, store?.load(runKey)]),
      signal,
    );
    const slots = plan.tasks.map((task) => {
      const key = sha256Hex(JSON.stringify(task));
      return { task, key, output: finished?.get(key) };
    });
    return new StudyRun(job, options, runKey, slots, plan.costS);
  }

  get total(): number {
    return this.slots.length;
  }

  get done(): number {
    return this.slots.filter(({ output }) => output).length;
  }

  /** A rough wall time for the tasks that are left. */
  get estimateS(): number {
    const left = this.total - this.done;
    if (left === 0) return 0;
    return (this.costS * left) / this.total / Math.min(left, this.options.hosts.tasks.size);
  }

  async finish(listeners: RunListeners = {}): Promise<Result> {
    const preview = this.previewer(listeners);
    try {
      await this.runTasks(this.slots, listeners, preview.request);
    } finally {
      preview.stop();
    }
    return this.merge();
  }

  /** Runs every n-th task, which evens out their costs, and gives the outputs by task key. */
  async finishShare(
    { index, count }: Share,
    listeners: RunListeners,
  ): Promise<Map<string, TaskOutput>> {
    const slots = this.slots.filter((_, place) => place % count === index - 1);
    await this.runTasks(slots, listeners);
    return new Map(slots.flatMap(({ key, output }) => (output ? [[key, output]] : [])));
  }

  /** The result of the tasks from the first up to the first that is not done. */
  async merge(): Promise<Result> {
    const { hosts, signal } = this.options;
    const { scenario } = this.job;
    const outputs: TaskOutput[] = [];
    for (const { output } of this.slots) {
      if (!output) break;
      outputs.push(output);
    }
    const parts = outputs.map(({ part }) => part);
    const merging = hosts.desk.run((host) => host.merge(this.job, parts), signal);
    const report = await untilAborted(merging, signal);
    const { standards, obeysHorizon } = await loadDefinition(scenario.study);
    return {
      format: RESULT_FORMAT,
      version: RESULT_VERSION,
      ...report,
      warnings: [
        ...report.warnings,
        ...(obeysHorizon ? [] : unusedHorizonWarnings(scenario)),
        ...unique(outputs.flatMap(({ notes }) => notes)),
      ],
      provenance: {
        version: QUIETSKY_VERSION,
        standards,
        scenario,
        backends: unique(outputs.flatMap(({ backends }) => backends)),
        tasksDone: outputs.length,
        taskCount: this.total,
      },
    };
  }

  private async runTasks(
    slots: Slot[],
    listeners: RunListeners,
    onTaskDone?: () => void,
  ): Promise<void> {
    const { hosts, store, signal } = this.options;
    const total = slots.length;
    const queue = slots.filter(({ output }) => !output).reverse();
    const doneBefore = total - queue.length;
    const startMs = performance.now();
    let done = doneBefore;
    listeners.onProgress?.({ done, total, remainingS: null });

    const work = async (): Promise<void> => {
      for (let slot = queue.pop(); slot; slot = queue.pop()) {
        const { task } = slot;
        slot.output = await hosts.tasks.run((host) => host.run(this.job, task), signal);
        store?.save(this.runKey, slot.key, slot.output, this.costS > MIN_LASTING_COST_S);
        signal?.throwIfAborted();
        done++;
        const secondsPerTask = (performance.now() - startMs) / 1000 / (done - doneBefore);
        listeners.onProgress?.({ done, total, remainingS: (total - done) * secondsPerTask });
        if (done < total) onTaskDone?.();
      }
    };
    try {
      await untilAborted(Promise.all(Array.from({ length: hosts.tasks.size }, work)), signal);
    } finally {
      // After one task has failed, the other workers take no more.
      queue.length = 0;
    }
  }

  private previewer(listeners: RunListeners): { request: () => void; stop: () => void } {
    let nextMs = listeners.onPreview ? 0 : Infinity;
    let isStopped = false;
    const request = (): void => {
      const startMs = performance.now();
      if (startMs < nextMs || !this.slots[0].output) return;
      nextMs = Infinity;
      this.merge().then(
        (result) => {
          if (!isStopped) listeners.onPreview?.(result);
          const endMs = performance.now();
          nextMs = endMs + Math.max(MIN_PREVIEW_PAUSE_MS, PREVIEW_PAUSE_FACTOR * (endMs - startMs));
        },
        // Whatever is wrong will be reported by the last merge.
        () => undefined,
      );
    };
    return { request, stop: () => (isStopped = true) };
  }
}
