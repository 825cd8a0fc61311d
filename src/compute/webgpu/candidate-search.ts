import {
  type CandidateSearchInput,
  type CandidateSearchOutput,
  outputLengths,
} from '../candidate-search-input.ts';
import shader from './candidate-search.wgsl?raw';
import { withGpuJob } from './job.ts';

const WORKGROUP_SIZE = 64;

export async function candidateSearchWebGpu(
  input: CandidateSearchInput,
  device: GPUDevice,
): Promise<CandidateSearchOutput> {
  const { lists, instantCount, draws } = input;
  const { pairCount, placeCount } = outputLengths(lists);
  const keys = draws ? [...draws.instantWords, ...draws.placeKeys, ...draws.satelliteKeys] : [];
  return withGpuJob(device, async (job) => {
    const scores = job.allocate(4 * instantCount * pairCount);
    const best = job.allocate(4 * instantCount * placeCount);
    const sizes = [placeCount, lists.satelliteCount, lists.satellites.length, instantCount];
    const inputs = [
      new Float32Array(input.tiles),
      lists.tileStarts,
      lists.satellites,
      new Float32Array(input.satellites),
      Int32Array.from(keys),
    ].map((values) => job.upload(values));
    job.dispatch(
      shader,
      [job.uniforms([...sizes, Number(draws !== null)]), ...inputs, scores, best],
      [Math.ceil(placeCount / WORKGROUP_SIZE), instantCount],
    );
    const [scoreBytes, bestBytes] = await Promise.all([job.download(scores), job.download(best)]);
    return {
      scores: new Float32Array(scoreBytes, 0, instantCount * pairCount),
      best: new Int32Array(bestBytes, 0, instantCount * placeCount),
    };
  });
}
