import {
  packScene,
  packShells,
  packSights,
  paddedCount,
  type ShellSumInput,
  unpackSums,
} from '../shell-sum-input.ts';
import { withGpuJob } from './job.ts';
import shader from './shell-sum.wgsl?raw';

// The shader holds the same size.
const WORKGROUP_SIZE = 64;

/** Pairs of sight and shell in one submission: some milliseconds on a modest GPU. */
const PAIRS_PER_DISPATCH = 4_000_000;

export async function shellSumWebGpu(
  input: ShellSumInput,
  device: GPUDevice,
): Promise<Float32Array> {
  const count = paddedCount(input);
  const shellCount = input.shells.length;
  if (count === 0 || shellCount === 0) return unpackSums(input, new Float32Array(2 * count));

  return withGpuJob(device, async (job) => {
    const sums = job.allocate(2 * 4 * count);
    const data = [job.upload(packShells(input)), job.upload(packSights(input)), sums];
    const groups = Math.ceil(Math.min(count, PAIRS_PER_DISPATCH / shellCount) / WORKGROUP_SIZE);
    for (let first = 0; first < count; first += groups * WORKGROUP_SIZE) {
      const scene = job.uniforms([...packScene(input), shellCount, first, count]);
      job.dispatch(shader, [scene, ...data], [groups]);
    }
    return unpackSums(input, new Float32Array(await job.download(sums)));
  });
}
