import type { Backend } from '../../compute/settings.ts';
import { toDb } from '../../physics/decibels.ts';
import { extent, median } from '../../physics/statistics.ts';
import { benchmarkScenario } from '../../studies/epfd/benchmark.ts';
import type { IterationPart } from '../../studies/epfd/report.ts';
import type { Job, TaskOutput } from '../../studies/host.ts';
import { browserHosts } from './hosts.ts';

export interface Timing {
  backend: Backend;
  averaging: 'fixed' | 'converged';
  /** NaN where the back end is not to be had. */
  iterationS: number;
  worstDb: number;
  note: string;
}

const MAX_ROUNDS = 15;
const BUDGET_MS = 3000;

/** The first round warms up and is not counted. All back ends give that round's averages. */
async function timeJob(
  job: Job,
  signal: AbortSignal,
): Promise<{ first: TaskOutput; iterationS: number }> {
  const { tasks } = browserHosts({ backend: job.backend, workers: 1 });
  try {
    const first = await tasks.run((host) => host.run(job, 0), signal);
    const timesS: number[] = [];
    for (const startMs = performance.now(); timesS.length < MAX_ROUNDS;) {
      const roundMs = performance.now();
      await tasks.run((host) => host.run(job, timesS.length + 1), signal);
      timesS.push((performance.now() - roundMs) / 1000);
      if (performance.now() - startMs > BUDGET_MS) break;
    }
    return { first, iterationS: median(timesS) };
  } finally {
    tasks.close();
  }
}

/** The name of the graphics card; null if there is none, or only a software stand-in. */
async function hardwareAdapter(): Promise<string | null> {
  const adapter =
    'gpu' in navigator
      ? await navigator.gpu.requestAdapter({ powerPreference: 'high-performance' })
      : null;
  if (!adapter || adapter.info.isFallbackAdapter) return null;
  return [adapter.info.vendor, adapter.info.architecture, adapter.info.description]
    .join(' ')
    .trim();
}

function averagesOf({ part }: TaskOutput): Float64Array {
  return (part as IterationPart).systems[0].perWatt;
}

export async function* timeBackends(signal: AbortSignal): AsyncGenerator<Timing> {
  const adapter = await hardwareAdapter();
  for (const averaging of ['fixed', 'converged'] as const) {
    const scenario = await benchmarkScenario({ averaging: { kind: averaging } });
    const wasm = await timeJob({ scenario, files: {}, backend: 'wasm' }, signal);
    yield {
      backend: 'wasm',
      averaging,
      iterationS: wasm.iterationS,
      worstDb: NaN,
      note: wasm.first.notes.join(' '),
    };

    const row = { backend: 'webgpu', averaging, iterationS: NaN, worstDb: NaN } as const;
    const gpu =
      adapter === null ? null : await timeJob({ scenario, files: {}, backend: 'webgpu' }, signal);
    if (!gpu || gpu.first.notes.length > 0) {
      yield {
        ...row,
        note: gpu?.first.notes.join(' ') ?? 'No graphics card is available to this browser.',
      };
      continue;
    }
    const reference = averagesOf(wasm.first);
    const [, worstDb] = extent(
      averagesOf(gpu.first).map((flux, cell) => Math.abs(toDb(flux / reference[cell]))),
    );
    yield { ...row, iterationS: gpu.iterationS, worstDb, note: adapter ?? '' };
  }
}
