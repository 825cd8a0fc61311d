import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportVisibilities } from '../../src/cli/export-visibilities.ts';
import { runScenario } from '../../src/cli/run-study.ts';
import { extent } from '../../src/physics/statistics.ts';
import { mjdOfUnixS } from '../../src/physics/time/scales.ts';
import { figureOf, type Report } from '../../src/studies/result.ts';
import { checkScenario } from '../../src/studies/scenario.ts';
import type { Scenario } from '../../src/studies/study.ts';
import computation from '../../src/studies/visibility/computation.ts';
import type { VisibilityValues } from '../../src/studies/visibility/fields.ts';
import { chunk, dataset } from '../../src/studies/visibility/queries.ts';
import {
  type BenchCase,
  benchContext,
  type BenchOptions,
  cpuTimeS,
  dataFile,
  medianCpuTimeS,
  peakMemoryMb,
  report,
  reportPeer,
  runPeer,
} from '../harness.ts';

const RECORDED_PEER_S = 29;
const PEER_SAMPLES = 1025;
const EIRP_W_PER_HZ = 1e-5;
const ROUNDS = 11;

/** Three GPS satellites near a field of 50 sources, seen by the first antennas of MeerKAT. */
function scenarioOf(
  options: BenchOptions,
  antennaCount: number,
  observation: object,
): object | null {
  const antennas = dataFile(options, 'arrays/MeerKAT.itrf.txt');
  const elements = dataFile(options, 'tle/spacetrack-navstar.json');
  if (!antennas || !elements) return null;
  return {
    study: 'visibility',
    array: { kind: 'itrf', file: antennas, antennaCount },
    observation: { raDeg: 27, decDeg: -30, startUtc: '2023-02-21T14:17:14Z', ...observation },
    sources: [{ count: 50 }],
    emitters: [
      {
        constellation: { kind: 'elements', file: elements },
        ids: [20452, 45854, 38833],
        maxSeparationDeg: 180,
        spectrum: { eirpWPerHz: EIRP_W_PER_HZ },
      },
    ],
  };
}

function largeScenario(options: BenchOptions): object | null {
  return scenarioOf(options, 64, { integrationCount: 450, channelCount: 64 });
}

/** From reading the files to the images. Nothing is kept from one call to the next. */
async function wholeStudy(values: VisibilityValues): Promise<Report> {
  const context = benchContext();
  const parts = [];
  for (const task of (await computation.plan(values, context)).tasks) {
    parts.push(await computation.run(task, values, context));
  }
  return computation.merge(parts, values, context);
}

const visibility: BenchCase = {
  async speed(options) {
    const scenario = scenarioOf(options, 16, { integrationS: 2, integrationCount: 90 });
    if (!scenario) return;
    const values = (await checkScenario(scenario)) as Scenario & VisibilityValues;
    const all = { first: 0, count: values.observation.integrationCount };
    const firstS = await cpuTimeS(() => chunk(all, values, benchContext()));
    report('all visibilities, from the files, in a new process', firstS, 's');
    const visibilitiesS = await medianCpuTimeS(ROUNDS, () => chunk(all, values, benchContext()));
    report('the same once compiled', visibilitiesS, 's');
    const studyS = await medianCpuTimeS(ROUNDS, () => wholeStudy(values));
    report('the whole study, with its plots and images', studyS, 's');

    const tuned = await chunk(all, values, benchContext());
    const averaging = { kind: 'fixed', sampleCount: PEER_SAMPLES } as const;
    const sampled = await chunk(all, { ...values, averaging }, benchContext());
    const about = await dataset(null, values, benchContext());
    const errorsJy = tuned.interference.map((value, at) =>
      Math.abs(value - sampled.interference[at]),
    );
    const worstPercent = (100 * extent(errorsJy)[1]) / about.noiseJy;
    report('worst difference from 1,025 samples, as a share of the noise', worstPercent, '%', {
      atMost: 1,
    });

    const peer = runPeer(options, 'tabsim', 'visibility.py', {
      ...about,
      ...about.target,
      startMjd: mjdOfUnixS(about.startUnixS),
      frequencyHz: about.frequenciesHz[0],
      sampleCount: PEER_SAMPLES,
      eirpWPerHz: EIRP_W_PER_HZ,
      ids: about.emitters.map(({ id }) => id),
      tles: about.emitters.map(({ orbit }) => orbit),
    }) as { cpuS: number; meanInterferenceJy: number } | null;
    const peerS = reportPeer(
      'tab-sim with JAX, its compiling included',
      peer?.cpuS,
      RECORDED_PEER_S,
    );
    report('speed-up in a new process', peerS / firstS, '×', { atLeast: 100 });
    report('speed-up once compiled', peerS / visibilitiesS, '×');
    report('speed-up of the whole study, which does more', peerS / studyS, '×');
    if (peer) {
      const meanJy = figureOf(await wholeStudy(values), 'meanInterferenceJy');
      report("mean interference amplitude over the peer's", meanJy / peer.meanInterferenceJy, '×');
    }
  },

  async memory(options) {
    const scenario = largeScenario(options);
    if (!scenario) return;
    const runS = await cpuTimeS(() => runScenario(scenario, { workers: 1 }));
    report('64 antennas × 450 integrations × 64 channels, with images', runS, 's');
    report('its peak memory', peakMemoryMb(), 'MB', { atMost: 1000 });
  },

  async exportMemory(options) {
    const scenario = largeScenario(options);
    if (!scenario) return;
    const folder = mkdtempSync(join(tmpdir(), 'quietsky-bench-'));
    try {
      const path = join(folder, 'large.zarr');
      const runS = await cpuTimeS(() => exportVisibilities(scenario, path, { workers: 1 }));
      report('the same streamed to 2.4 GB of Zarr', runS, 's');
      report('its peak memory', peakMemoryMb(), 'MB', { atMost: 1000 });
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};

export default visibility;
