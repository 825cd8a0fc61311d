/** A thread, and the object that it exposes. */
export interface PoolWorker<Api> {
  api: Api;
  /** Resolves, with the reason, if the thread stops by itself. */
  died: Promise<string>;
  stop(): void;
}

class WorkerDied extends Error {}

/** A job that kills this many workers in turn would kill them all. */
const MAX_ATTEMPTS = 3;

/** A cancelled job may finish within this time: a new worker would have to warm up again. */
const GRACE_MS = 1500;

/**
 * Runs jobs on up to `size` workers, one job a worker, in order of arrival. Workers start when
 * they are first needed. Cancelling ends the job's worker, since a kernel cannot be interrupted.
 */
export class WorkerPool<Api> {
  readonly size: number;
  private readonly start: () => PoolWorker<Api>;
  private readonly alive = new Set<PoolWorker<Api>>();
  private readonly idle = new Set<PoolWorker<Api>>();
  private readonly waiting: (() => void)[] = [];
  private readonly deathHandlers = new Map<PoolWorker<Api>, (error: Error) => void>();
  private running = 0;

  constructor(size: number, start: () => PoolWorker<Api>) {
    this.size = size;
    this.start = start;
  }

  /** If the worker dies, the job is given to a new one. */
  async run<T>(job: (api: Api) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (this.running < this.size) this.running++;
    else await new Promise<void>((takeTurn) => this.waiting.push(takeTurn));
    try {
      for (let attempt = 1; ; attempt++) {
        signal?.throwIfAborted();
        try {
          return await this.attempt(job, signal);
        } catch (error) {
          if (!(error instanceof WorkerDied) || attempt === MAX_ATTEMPTS) throw error;
        }
      }
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  /** Ends every worker. A later job starts new ones. */
  close(): void {
    for (const worker of this.alive) this.retire(worker, new Error('The workers were stopped.'));
  }

  private async attempt<T>(job: (api: Api) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const worker = this.takeWorker();
    let deadline: ReturnType<typeof setTimeout> | undefined;
    const cancel = (): void => {
      deadline = setTimeout(() => this.retire(worker, signal?.reason as Error), GRACE_MS);
    };
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise<T>((resolve, reject) => {
        this.deathHandlers.set(worker, reject);
        job(worker.api).then(resolve, reject);
      });
    } finally {
      clearTimeout(deadline);
      signal?.removeEventListener('abort', cancel);
      this.deathHandlers.delete(worker);
      if (this.alive.has(worker)) this.idle.add(worker);
    }
  }

  private takeWorker(): PoolWorker<Api> {
    const [ready] = this.idle;
    if (this.idle.delete(ready)) return ready;
    const worker = this.start();
    this.alive.add(worker);
    void worker.died.then((reason) => {
      this.retire(worker, new WorkerDied(`A worker stopped unexpectedly: ${reason}`));
    });
    return worker;
  }

  private retire(worker: PoolWorker<Api>, reason: Error): void {
    if (!this.alive.delete(worker)) return;
    this.idle.delete(worker);
    worker.stop();
    this.deathHandlers.get(worker)?.(reason);
  }
}
