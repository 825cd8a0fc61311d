import { listBaselines } from '../../physics/interferometry/array.ts';
import { RUN_WORDS, TERM_PLANES, type VisibilitySumInput } from '../visibility-sum-input.ts';
import { withGpuJob } from './job.ts';
import phasorShader from './visibility-phasors.wgsl?raw';
import sumShader from './visibility-sum.wgsl?raw';

// The shaders hold the same sizes.
const WORKGROUP_SIZE = 64;
const PHASOR_BYTES = 16;

export function visibilitySumWebGpu(
  input: VisibilitySumInput,
  device: GPUDevice,
): Promise<Float32Array> {
  const { antennaCount, autocorrelations, runs } = input;
  const baselines = listBaselines(antennaCount, autocorrelations);
  const phasorCount = input.terms.length / TERM_PLANES;
  const runCount = runs.length / RUN_WORDS;
  const sumWords = 2 * runCount * baselines.length;

  return withGpuJob(device, async (job) => {
    const terms = job.upload(new Float32Array(input.terms));
    const phasors = job.allocate(phasorCount * PHASOR_BYTES);
    job.dispatch(
      phasorShader,
      [job.uniforms([antennaCount, phasorCount]), terms, phasors],
      [Math.ceil(phasorCount / WORKGROUP_SIZE)],
    );

    const sizes = job.uniforms([antennaCount, baselines.length]);
    const pairs = job.upload(Uint32Array.from(baselines.flat()));
    const sums = job.allocate(4 * sumWords);
    job.dispatch(
      sumShader,
      [sizes, terms, phasors, job.upload(runs), pairs, sums],
      [Math.ceil(baselines.length / WORKGROUP_SIZE), runCount],
    );
    return new Float32Array(await job.download(sums), 0, sumWords);
  });
}
