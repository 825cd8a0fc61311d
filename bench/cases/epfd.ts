import { runScenario } from '../../src/cli/run-study.ts';
import { skySumWasm } from '../../src/compute/wasm/sky-sum.ts';
import { writeTle } from '../../src/formats/elements/write-tle.ts';
import { toDb } from '../../src/physics/decibels.ts';
import { median } from '../../src/physics/statistics.ts';
import { mjdOfUnixS } from '../../src/physics/time/scales.ts';
import { skySumInputs } from '../../src/studies/epfd/averages.ts';
import { benchmarkScenario } from '../../src/studies/epfd/benchmark.ts';
import computation from '../../src/studies/epfd/computation.ts';
import type { EpfdValues } from '../../src/studies/epfd/fields.ts';
import type { IterationPart } from '../../src/studies/epfd/report.ts';
import { drawObservation, openScene } from '../../src/studies/epfd/scene.ts';
import {
  type BenchCase,
  benchContext,
  cpuTimeS,
  medianCpuTimeS,
  peakMemoryMb,
  report,
  reportPeer,
  runPeer,
} from '../harness.ts';

const RECORDED_PEER_S = 101;
const ROUNDS = 21;

/** The median over iterations, each with its own start and pointings, as a worker runs them. */
async function iterationS(values: EpfdValues, rounds = ROUNDS): Promise<number> {
  const context = benchContext();
  return medianCpuTimeS(rounds, (iteration) => computation.run(iteration, values, context));
}

/** Ten times the planes in every shell. */
async function tenfold(): Promise<EpfdValues> {
  const values = await benchmarkScenario();
  const { constellation } = values.systems[0];
  for (const shell of constellation.kind === 'shells' ? constellation.shells : [])
    shell.planes *= 10;
  return values;
}

function differencesDb(a: ArrayLike<number>, b: ArrayLike<number>): number[] {
  return Array.from(a, (value, index) => Math.abs(toDb(value / b[index])));
}

const epfd: BenchCase = {
  async speed(options) {
    const values = await benchmarkScenario();
    const context = benchContext();
    report(
      'first iteration, with all set-up and compiling',
      await cpuTimeS(() => computation.run(0, values, context)),
      's',
    );
    const tunedS = await iterationS(values);
    report('an iteration at 1 s steps, propagation included', tunedS, 's');

    const scene = await openScene(values, context);
    const [system] = scene.systems;
    const observation = drawObservation(scene, 0);
    const tracksS = await medianCpuTimeS(ROUNDS, () => [
      ...skySumInputs(scene, system, observation),
    ]);
    report('  of which SGP4 and fitting spans', tracksS, 's');
    const [input] = skySumInputs(scene, system, observation);
    let direct: Float64Array = new Float64Array();
    const directS = await cpuTimeS(async () => (direct = (await skySumWasm(input, 'direct')).sums));
    report(
      'speed-up over our own direct SIMD sum of every pair',
      (tracksS + directS) / tunedS,
      '×',
    );
    const worstDb = Math.max(...differencesDb((await skySumWasm(input)).sums, direct));
    report('worst cell against that sum', worstDb, 'dB', { atMost: 0.05 });

    const convergedS = await iterationS(
      await benchmarkScenario({ averaging: { kind: 'converged' } }),
    );
    report('converged averaging, relative cost', convergedS / tunedS, '×', { atMost: 3 });
    report(
      'ten times the satellites, relative cost',
      (await iterationS(await tenfold(), 5)) / tunedS,
      '×',
      { atMost: 12 },
    );

    const { fleet } = system;
    const peer = runPeer(options, 'pycraf', 'epfd.py', {
      tle: writeTle(
        fleet.membersAt(observation.startUnixS).map((member) => fleet.elements(member)),
      ),
      startMjd: mjdOfUnixS(observation.startUnixS),
      stepCount: system.sampling.stepCount,
      site: values.site,
      diameterM: values.antenna.diameterM,
      frequencyMHz: values.band.frequencyMHz,
      pointings: observation.pointings,
    }) as { cpuS: number; perWatt: number[] } | null;
    const peerS = reportPeer('cysgp4 + pycraf', peer?.cpuS, RECORDED_PEER_S);
    report('speed-up', peerS / tunedS, '×', { atLeast: 1000 });
    if (peer) {
      const [{ perWatt }] = (await computation.run(0, values, context)).systems;
      report('median cell against the peer', median(differencesDb(perWatt, peer.perWatt)), 'dB');
    }
  },

  async workers() {
    const scenario = await benchmarkScenario({ iterations: 500 });
    const wallS = async (workers: number): Promise<number> => {
      const startMs = performance.now();
      await runScenario(scenario, { workers });
      return (performance.now() - startMs) / 1000;
    };
    const oneS = await wallS(1);
    report('500 iterations and their statistics on one thread, wall time', oneS, 's');
    report('speed-up with two workers', oneS / (await wallS(2)), '×', { atLeast: 1.7 });
  },

  async memory() {
    const values = await benchmarkScenario({ averaging: { kind: 'converged' } });
    await iterationS(values, 300);
    report('peak memory of a process that ran 300 iterations', peakMemoryMb(), 'MB', {
      atMost: 300,
    });
  },

  /** The costs behind the plan in docs/clusters.md. */
  async million() {
    const shell = { inclinationDeg: 53, planes: 500, satellitesPerPlane: 500, phasing: 191 };
    const shells = [500, 550, 600, 650].map((altitudeKm) => ({ ...shell, altitudeKm }));
    const values = await benchmarkScenario({
      systems: [{ constellation: { shells } }],
      averaging: { kind: 'converged' },
    });
    const context = benchContext();
    report(
      '1,000,000 satellites: planning',
      await cpuTimeS(() => computation.plan(values, context)),
      's',
    );
    const parts: IterationPart[] = [];
    const runS = await medianCpuTimeS(3, async (iteration) =>
      parts.push(await computation.run(iteration, values, context)),
    );
    report('a converged iteration', runS, 's');
    report('peak memory', peakMemoryMb(), 'MB');
    const thousand = Array.from({ length: 1000 }, (_, index) => parts[index % parts.length]);
    report(
      'merging 1,000 iterations',
      await cpuTimeS(() => computation.merge(thousand, values, context)),
      's',
    );
  },

  async tenfoldMemory() {
    await iterationS(await tenfold(), 10);
    report('the same with 44,080 satellites, 10 iterations', peakMemoryMb(), 'MB', { atMost: 300 });
  },
};

export default epfd;
