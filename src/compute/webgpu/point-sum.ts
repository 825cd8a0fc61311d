import { emitterTable } from '../gain-table.ts';
import { type PointSumInput, PROBE_WORDS } from '../point-sum-input.ts';
import gainSource from './gain-table.wgsl?raw';
import { withGpuJob } from './job.ts';
import sumSource from './point-sum.wgsl?raw';

const SHADER = gainSource + sumSource;
const WORKGROUP_SIZE = 64;

export async function pointSumWebGpu(
  { pattern, blocks, probes, groupStarts }: PointSumInput,
  device: GPUDevice,
): Promise<Float32Array> {
  const probeCount = probes.length / PROBE_WORDS;
  if (blocks.length === 0 || probeCount === 0) return new Float32Array(probeCount);
  return withGpuJob(device, async (job) => {
    const sums = job.allocate(4 * probeCount);
    const inputs = [
      new Float32Array(blocks),
      new Float32Array(probes),
      emitterTable(pattern),
      groupStarts,
    ];
    const bindings = [...inputs.map((values) => job.upload(values)), sums];
    job.dispatch(SHADER, bindings, [Math.ceil(probeCount / WORKGROUP_SIZE)]);
    return new Float32Array(await job.download(sums), 0, probeCount);
  });
}
