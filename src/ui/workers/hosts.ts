import { wrap } from 'comlink';
import { type PoolWorker, WorkerPool } from '../../compute/pool.ts';
import { type ComputeSettings, workerCount } from '../../compute/settings.ts';
import type { HostApi } from '../../studies/host.ts';
import type { Hosts } from '../../studies/runner.ts';

function startWorker(): PoolWorker<HostApi> {
  const name = `quietsky-worker-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
  const worker = new Worker(new URL('./study-worker.ts', import.meta.url), {
    type: 'module',
    name,
  });
  return {
    api: wrap<HostApi>(worker),
    died: new Promise((resolve) => {
      worker.addEventListener('message', ({ data }) => {
        if (data === 'alive')
          void navigator.locks.request(name, () => resolve('the browser ended it'));
      });
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        resolve(event.message || 'its code could not be loaded');
      });
    }),
    stop: () => worker.terminate(),
  };
}

export function browserHosts(settings: ComputeSettings): Hosts {
  return {
    desk: new WorkerPool(1, startWorker),
    tasks: new WorkerPool(workerCount(settings, navigator.hardwareConcurrency), startWorker),
  };
}
