import { sinDeg } from '../../physics/angles.ts';
import { emitterTable, clusterTable, receiverTable } from '../gain-table.ts';
import {
  PACKED_SPAN_WORDS,
  packSpans,
  packVectors,
  type SkySumInput,
  type SkySumOutput,
  STEP_COUNT_WORD,
} from '../sky-sum-input.ts';
import sumSource from './gain-sum.wgsl?raw';
import gainSource from './gain-table.wgsl?raw';
import { withGpuJob } from './job.ts';
import sampleSource from './sample-tracks.wgsl?raw';
import sceneSource from './sky-scene.wgsl?raw';

const SAMPLE_SHADER = gainSource + sceneSource + sampleSource;
const SUM_SHADER = gainSource + sceneSource + sumSource;

// The shaders hold the same sizes.
const WORKGROUP_SIZE = 64;
const RUN_STEPS = 16;
const SAMPLE_BYTES = 32;
const RUN_WORDS = 8;
const VISIBLE_STEPS_WORD = 5;

/** Each pointing is summed by this many threads, so that a small grid still fills the GPU. */
const SLICES = 16;

/** Pairs of run and pointing in one submission: some tens of milliseconds on a modest GPU. */
const PAIRS_PER_DISPATCH = 8_000_000;

/** Cuts the spans into runs of steps: for each run, its span and its first step there. */
function listRuns(packedSpans: Float32Array): Uint32Array {
  const runs: number[] = [];
  for (let span = 0; span * PACKED_SPAN_WORDS < packedSpans.length; span++) {
    const stepCount = packedSpans[span * PACKED_SPAN_WORDS + STEP_COUNT_WORD];
    for (let step = 0; step < stepCount; step += RUN_STEPS) runs.push(span, step);
  }
  return Uint32Array.from(runs);
}

/** A table that is not there starts at 0. */
function joinTables(tables: (Float32Array | null)[]): { words: Uint32Array; starts: number[] } {
  const words = new Uint32Array(tables.reduce((total, table) => total + (table?.length ?? 0), 0));
  let end = 0;
  const starts = tables.map((table) => {
    if (!table) return 0;
    words.set(new Uint32Array(table.buffer), end);
    end += table.length;
    return end - table.length;
  });
  return { words, starts };
}

export async function skySumWebGpu(input: SkySumInput, device: GPUDevice): Promise<SkySumOutput> {
  const { sampling, emitter, air, receiver, pointings } = input;
  const packedSpans = packSpans(input.spans, sampling);
  const runList = listRuns(packedSpans);
  const runCount = runList.length / 2;
  const sums = new Float64Array(pointings.length);
  if (runCount === 0) return { sums, visibleSteps: 0 };

  const { words, starts } = joinTables([
    receiverTable(receiver),
    clusterTable(receiver),
    emitter && emitterTable(emitter),
    air && emitterTable(air),
  ]);

  return withGpuJob(device, async (job) => {
    const scene = job.uniforms([
      ...input.siteLocalKm,
      sinDeg(input.minElevationDeg),
      Number(sampling.converged),
      ...starts.slice(1),
      runCount,
    ]);
    const shared = [scene, job.upload(packedSpans), job.upload(words)];
    const samples = job.allocate(runCount * RUN_STEPS * SAMPLE_BYTES);
    const runs = job.allocate(runCount * RUN_WORDS * 4);
    job.dispatch(
      SAMPLE_SHADER,
      [...shared, samples, runs, job.upload(runList)],
      [Math.ceil(runCount / WORKGROUP_SIZE)],
    );

    const axes = job.upload(packVectors(pointings));
    const partials = job.allocate(SLICES * pointings.length * 4);
    const runsPerSlice = Math.min(1024, Math.ceil(PAIRS_PER_DISPATCH / SLICES / pointings.length));
    for (let firstRun = 0; firstRun < runCount; firstRun += SLICES * runsPerSlice) {
      job.dispatch(
        SUM_SHADER,
        [...shared, samples, runs, axes, partials, job.uniforms([firstRun, runsPerSlice])],
        [Math.ceil(pointings.length / WORKGROUP_SIZE), SLICES],
      );
    }

    const partialSums = new Float32Array(await job.download(partials));
    partialSums.forEach((partial, index) => (sums[index % pointings.length] += partial));
    const runWords = new Float32Array(await job.download(runs));
    let visibleSteps = 0;
    for (let run = 0; run < runCount; run++) {
      visibleSteps += runWords[run * RUN_WORDS + VISIBLE_STEPS_WORD];
    }
    return { sums, visibleSteps };
  });
}
