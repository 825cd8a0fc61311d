import { runScenario } from '../../src/cli/run-study.ts';
import type { Strategy } from '../../src/physics/link/tracking.ts';
import type { LinkValues } from '../../src/studies/link/fields.ts';
import type { Loose } from '../../src/studies/study.ts';
import {
  type BenchCase,
  type BenchOptions,
  cpuTimeS,
  dataFile,
  medianCpuTimeS,
  peakMemoryMb,
  report,
  reportPeer,
} from '../harness.ts';

/** KOSIA is in no package registry, so its time is the one on record. */
const RECORDED_PEER_S = 92.9;
const ROUNDS = 11;
const MONTH_H = 30 * 24;

/** Kepler against L5, from KOSIA's own files of element sets. */
function scenarioOf(options: BenchOptions, durationH: number, strategy: Strategy): object | null {
  const kepler = dataFile(options, 'kosia/TLES_Kepler.txt');
  const l5 = kepler && dataFile(options, 'kosia/TLEs_L5.txt');
  if (!kepler || !l5) return null;
  const system = (file: string): Loose<LinkValues['victim']> => ({
    constellation: { kind: 'elements', file },
    model: { preset: 'kosia-standard' },
    strategy,
  });
  const values: Loose<LinkValues> = {
    site: { latitudeDeg: 35, longitudeDeg: -79 },
    startUtc: '2020-01-01',
    durationH,
    victim: { ...system(kepler), minElevationDeg: 10, geoExclusionDeg: 20 },
    interferer: { ...system(l5), minElevationDeg: 12, geoExclusionDeg: 14 },
  };
  return { study: 'link', ...values };
}

async function month(options: BenchOptions, strategy: Strategy): Promise<void> {
  const scenario = scenarioOf(options, MONTH_H, strategy);
  if (!scenario) return;
  const monthS = await cpuTimeS(() => runScenario(scenario, { workers: 1 }));
  report(`30 days at 1 s, ${strategy}`, monthS, 's');
  report('  peak memory of the process', peakMemoryMb(), 'MB', { atMost: 300 });
}

const link: BenchCase = {
  async speed(options) {
    const scenario = scenarioOf(options, 1, 'highestElevation');
    if (!scenario) return;
    // Each run starts from the files, and keeps nothing from the one before but compiled code.
    const run = (): Promise<unknown> => runScenario(scenario, { workers: 1 });
    const firstS = await cpuTimeS(run);
    const laterS = await medianCpuTimeS(ROUNDS, run);
    report('3,600 steps from files to result, first run with compiling', firstS, 's');
    report('the same, later runs', laterS, 's');
    const peerS = reportPeer('KOSIA', undefined, RECORDED_PEER_S);
    report('speed-up of the first run', peerS / firstS, '×');
    report('speed-up', peerS / laterS, '×', { atLeast: 300 });
  },

  month: (options) => month(options, 'highestElevation'),
  monthOfHolds: (options) => month(options, 'longestHold'),
};

export default link;
