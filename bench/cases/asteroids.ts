import { readFileSync } from 'node:fs';
import { readOrbits } from '../../src/formats/asteroids/read-orbits.ts';
import { writeOrbits } from '../../src/formats/asteroids/write-orbits.ts';
import { convertElements } from '../../src/physics/asteroids/conics.ts';
import type { KeplerianElements } from '../../src/physics/asteroids/orbit.ts';
import { figureOf, type Report } from '../../src/studies/result.ts';
import { checkScenario } from '../../src/studies/scenario.ts';
import type { Computation } from '../../src/studies/study.ts';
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
} from '../harness.ts';

/** rubin_sim needs OpenOrb, a Fortran build, and JPL's ephemeris file, so it is not run here. */
const RECORDED_SURVEY_S = 37.5;
const RECORDED_FIT_S = 10.5;
const RECORDED_ROWS = 2318;

const ORBITS = 'asteroids/orbits/mba_sample_1000_orbit.csv';
const VISITS = 'opsim/baseline_10klines_2.0.db';
const ROUNDS = 7;
const OBSERVER = { kind: 'code', code: 'I11' };

/** Reads the files, plans, runs and merges, with nothing kept from an earlier run but the planets. */
async function runWhole(
  computation: Computation,
  scenario: object,
  orbitsText?: string,
): Promise<Report> {
  const values = await checkScenario(scenario);
  const disk = benchContext();
  const context: typeof disk = {
    ...disk,
    readFile: (file) =>
      orbitsText && file.name.endsWith('.csv')
        ? Promise.resolve(Buffer.from(orbitsText))
        : disk.readFile(file),
  };
  const parts: unknown[] = [];
  for (const task of (await computation.plan(values, context)).tasks)
    parts.push(await computation.run(task, values, context));
  return computation.merge(parts, values, context);
}

async function surveyRunner(
  options: BenchOptions,
): Promise<((orbitsText?: string) => Promise<Report>) | null> {
  const [orbits, visits] = [dataFile(options, ORBITS), dataFile(options, VISITS)];
  if (!orbits || !visits) return null;
  const { default: computation } = await import('../../src/studies/asteroid-survey/computation.ts');
  const scenario = {
    study: 'asteroid-survey',
    orbits: { kind: 'file', file: orbits },
    visits: { kind: 'file', file: visits, timeScale: 'tai' },
    observer: OBSERVER,
    footprint: { kind: 'circle', radiusDeg: 1.75 },
    at: 'start',
    phaseLaw: 'bowell',
  };
  return (orbitsText) => runWhole(computation, scenario, orbitsText);
}

/** Each orbit ten times, spread evenly around its ellipse. */
function tenfold(path: string): string {
  const catalogue = readOrbits(readFileSync(path));
  const bodies = catalogue.ids.flatMap((id, index) => {
    const body = catalogue.at(index);
    const orbit = convertElements(body, 'KEP') as KeplerianElements;
    return Array.from({ length: 10 }, (_, copy) => ({
      ...body,
      ...orbit,
      id: `${id}-${copy}`,
      meanAnomalyDeg: orbit.meanAnomalyDeg + 36 * copy,
    }));
  });
  return writeOrbits(bodies);
}

async function reportSpeed(
  work: () => unknown,
  peer: string,
  recordedS: number,
  atLeast: number,
): Promise<number> {
  const firstS = await cpuTimeS(work);
  const laterS = await medianCpuTimeS(ROUNDS, work);
  report('first run, with compiling and the table of planets', firstS, 's');
  report('later runs, files read anew', laterS, 's');
  const peerS = reportPeer(peer, undefined, recordedS);
  report('speed-up of the first run', peerS / firstS, '×');
  report('speed-up', peerS / laterS, '×', { atLeast });
  return laterS;
}

const asteroids: BenchCase = {
  async survey(options) {
    const run = await surveyRunner(options);
    const orbits = dataFile(options, ORBITS);
    if (!run || !orbits) return;
    const oneS = await reportSpeed(
      () => run(),
      'rubin_sim DirectObs with OpenOrb',
      RECORDED_SURVEY_S,
      50,
    );
    const rows = figureOf(await run(), 'observationCount');
    report(`rows more or fewer than its ${RECORDED_ROWS}`, Math.abs(rows - RECORDED_ROWS), '', {
      atMost: 0,
    });

    const text = tenfold(orbits);
    const tenS = await medianCpuTimeS(3, () => run(text));
    report('ten times the objects, relative cost', tenS / oneS, '×', { atMost: 11 });
    report('peak memory of the process', peakMemoryMb(), 'MB', { atMost: 500 });
  },

  async fit(options) {
    const orbits = dataFile(options, ORBITS);
    if (!orbits) return;
    const { default: computation } =
      await import('../../src/studies/asteroid-chebyshev/computation.ts');
    const task = {
      kind: 'fit',
      orbits: { kind: 'file', file: orbits, maxCount: 100 },
      observer: OBSERVER,
      startUtc: '60218 TAI',
      timeScale: 'tai',
      spanDays: 30,
      phaseLaw: 'bowell',
    };
    await reportSpeed(
      () => runWhole(computation, { study: 'asteroid-chebyshev', task }),
      'rubin_sim ChebyFits with OpenOrb',
      RECORDED_FIT_S,
      30,
    );
  },
};

export default asteroids;
