import { readFileSync } from 'node:fs';
import { Compute } from '../../src/compute/compute.ts';
import { Matching } from '../../src/physics/beams/matching.ts';
import { toDb } from '../../src/physics/decibels.ts';
import { mean, percentileOfSorted } from '../../src/physics/statistics.ts';
import computation from '../../src/studies/beams/computation.ts';
import { batchesOf } from '../../src/studies/beams/engine/batches.ts';
import { batchLengthOf } from '../../src/studies/beams/engine/engine.ts';
import { CandidateFinder } from '../../src/studies/beams/engine/search.ts';
import type { BeamsValues } from '../../src/studies/beams/fields/scenario.ts';
import { openScene } from '../../src/studies/beams/scene.ts';
import { importProject } from '../../src/studies/beams/scepter/project.ts';
import type { Part } from '../../src/studies/beams/tally/task.ts';
import { figureOf, type Report } from '../../src/studies/result.ts';
import { checkScenario } from '../../src/studies/scenario.ts';
import type { StudyContext } from '../../src/studies/study.ts';
import {
  type BenchCase,
  benchContext,
  type BenchOptions,
  cpuTimeS,
  dataFile,
  peakMemoryMb,
  report,
  reportPeer,
} from '../harness.ts';

/** SCEPTer's link selection for one step of its sample project. It is not on PyPI, so it is not run. */
const SCEPTER_STEP_S = 0.209;

async function sampleProject(options: BenchOptions): Promise<BeamsValues | null> {
  const path = dataFile(options, 'scepter/project.json');
  if (!path) return null;
  const { scenarios } = importProject({ name: path, bytes: readFileSync(path) });
  return (await checkScenario(scenarios[0])) as unknown as BeamsValues;
}

async function runWhole(values: BeamsValues, context: StudyContext): Promise<Report> {
  const parts: Part[] = [];
  for (const task of (await computation.plan(values, context)).tasks) {
    parts.push(await computation.run(task, values, context));
  }
  return computation.merge(parts, values, context);
}

function shortened(values: BeamsValues, durationS: number): BeamsValues {
  const sizing = { ...values.sizing, exactSteps: 0 };
  return { ...values, durationS, integrationS: durationS, sizing };
}

const beams: BenchCase = {
  async selection(options) {
    const values = await sampleProject(options);
    if (!values) return;
    const context = benchContext();
    const { systems, station, startUnixS } = await openScene(values, context);
    const [system] = systems;
    const { emission } = system;
    if (emission.kind !== 'beams') return;

    const steps = { startUnixS, stepS: 1, count: 3600, firstStep: 0 };
    let links = 0;
    const timeS = await cpuTimeS(async () => {
      const finder = new CandidateFinder(system, emission, station);
      let matching: Matching | undefined;
      for (const batch of batchesOf(system, station, steps, batchLengthOf(system))) {
        for (const candidates of await finder.find(batch, context.compute)) {
          matching?.restart(candidates);
          matching ??= new Matching(emission, candidates);
          links += matching.linkCount;
        }
      }
    });
    report('Cells', emission.ground.keys.length, '');
    report('Links at each step', links / steps.count, '');
    report('Orbits, geometry and selection, one step', (1000 * timeS) / steps.count, 'ms');
    const peerS = reportPeer('SCEPTer, selection alone', undefined, SCEPTER_STEP_S);
    report('Speed-up', (peerS * steps.count) / timeS, '×', { atLeast: 100 });
  },

  async project(options) {
    const values = await sampleProject(options);
    if (!values) return;
    const timeS = await cpuTimeS(() => runWhole(values, benchContext()));
    report('The whole project, 10,800 steps', timeS, 's', { atMost: 60 });
    report('Peak memory', peakMemoryMb(), 'MB', { atMost: 500 });
  },

  async mitigations(options) {
    const project = await sampleProject(options);
    if (!project) return;
    const context = benchContext();
    const plain = { ...shortened(project, 500), grid: { ...project.grid, minElevationDeg: 0 } };
    const timeWithS = (change: object, base = plain): Promise<number> => {
      const values = structuredClone(base);
      const [{ emission }] = values.systems;
      for (const [name, own] of Object.entries(change)) {
        if (emission.kind === 'beams')
          Object.assign(emission.mitigations[name as 'pfdCap'], own, { isOn: true });
      }
      return cpuTimeS(() => runWhole(values, context));
    };
    await timeWithS({});
    const plainS = await timeWithS({});
    report('500 steps, 2,334 pointings', plainS, 's');
    const convergedS = await timeWithS({}, { ...plain, averaging: 'converged' });
    report('With converged averages', convergedS / plainS, '×');
    const avoidingS = await timeWithS({ avoidance: { theta1Deg: 1, theta2Deg: 3, radiusKm: 500 } });
    report('With avoidance at 1° and 3°', avoidingS / plainS, '×', { atMost: 10 });
    const widelyS = await timeWithS({ avoidance: { theta1Deg: 3, theta2Deg: 10, radiusKm: 1000 } });
    report('With avoidance at 3° and 10°', widelyS / plainS, '×', { atMost: 10 });
    for (const mode of ['perBeam', 'perSatellite']) {
      const cappedS = await timeWithS({ pfdCap: { mode, limitDbwM2: -85 } });
      report(
        `With a cap ${mode === 'perBeam' ? 'on each beam' : 'on each satellite'}`,
        cappedS / plainS,
        '×',
      );
    }
  },

  async precision(options) {
    const project = await sampleProject(options);
    if (!project) return;
    const values = { ...shortened(project, 200), rawSeries: 'sky' as const };
    const mixed = await runWhole(values, benchContext());
    const double = await runWhole(values, { ...benchContext(), compute: new Compute('float64') });
    for (const [key, name] of [
      ['system1RawEpfd', 'instants'],
      ['averages', '200 s averages'],
    ]) {
      const [own, exact] = [mixed, double].map(({ grids }) => grids[key].values);
      const gapsDb = Float64Array.from(own, (level, at) =>
        Math.abs(key === 'averages' ? level - exact[at] : toDb(level / exact[at])),
      ).sort();
      report(`Mixed less float64, ${name}: mean`, mean(gapsDb), 'dB');
      report(`Mixed less float64, ${name}: 99.9 % point`, percentileOfSorted(gapsDb, 99.9), 'dB');
      report(`Mixed less float64, ${name}: worst`, percentileOfSorted(gapsDb, 100), 'dB');
    }
    const marginGapDb = figureOf(mixed, 'marginDb') - figureOf(double, 'marginDb');
    report('Mixed less float64, margin', marginGapDb, 'dB');
  },
};

export default beams;
