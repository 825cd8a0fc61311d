import { expect, test, vi } from 'vitest';
import { Compute } from '../../../src/compute/compute.ts';
import { WorkerPool } from '../../../src/compute/pool.ts';

function fakePool(size) {
  const workers = [];
  const pool = new WorkerPool(size, () => {
    const worker = { stop: vi.fn() };
    worker.died = new Promise((resolve) => (worker.die = resolve));
    worker.api = worker;
    workers.push(worker);
    return worker;
  });
  return { pool, workers };
}

const never = () => new Promise(() => undefined);

test('no more jobs run at once than there are workers', async () => {
  const { pool, workers } = fakePool(2);
  let [running, most] = [0, 0];
  const job = async (value) => {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve));
    running--;
    return value;
  };
  expect(await Promise.all([1, 2, 3, 4, 5].map((value) => pool.run(() => job(value))))).toEqual([
    1, 2, 3, 4, 5,
  ]);
  expect([most, workers.length]).toEqual([2, 2]);
});

test('a job whose worker dies goes to a new one, but not for ever', async () => {
  const { pool, workers } = fakePool(1);
  const dying = (worker) => (worker.die('out of memory'), never());
  expect(
    await pool.run((worker) => (worker === workers[0] ? dying(worker) : Promise.resolve('done'))),
  ).toBe('done');
  await expect(pool.run(dying)).rejects.toThrow(/stopped unexpectedly: out of memory/);
});

test('cancelling ends a worker that does not finish', async () => {
  const { pool, workers } = fakePool(1);
  const controller = new AbortController();
  const job = pool.run(never, controller.signal);
  controller.abort(new Error('cancelled'));
  await expect(job).rejects.toThrow('cancelled');
  expect(workers[0].stop).toHaveBeenCalledOnce();
});

test('without WebGPU or SIMD the next back end runs, and the record says so', async () => {
  const kernel = {
    float64: () => 'float64',
    wasm: () => Promise.reject(new WebAssembly.CompileError('no SIMD')),
    webgpu: async () => 'webgpu',
  };
  const compute = new Compute('webgpu');
  expect(await compute.run(kernel, null)).toBe('float64');
  expect(compute.takeRecord()).toEqual({
    backends: ['float64'],
    notes: [
      expect.stringMatching(/WebGPU .* not available/),
      expect.stringMatching(/lacks WASM SIMD/),
    ],
  });
});
