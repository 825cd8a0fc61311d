import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readOrbits } from '../../src/formats/asteroids/read-orbits.ts';
import { writeOrbits } from '../../src/formats/asteroids/write-orbits.ts';
import { convertElements } from '../../src/physics/asteroids/conics.ts';
import type { KeplerianElements, SmallBody } from '../../src/physics/asteroids/orbit.ts';
import { equatorialUnitVector } from '../../src/physics/sky/celestial.ts';
import { extent } from '../../src/physics/statistics.ts';
import { angleBetweenDeg } from '../../src/physics/vector.ts';
import chebyshev from '../../src/studies/asteroid-chebyshev/computation.ts';
import survey from '../../src/studies/asteroid-survey/computation.ts';
import { figureOf, numbersOf, type Report, type Table } from '../../src/studies/result.ts';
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
  runPeer,
} from '../harness.ts';

const RECORDED_SURVEY_S = 37.5;
const RECORDED_FIT_S = 10.5;
const RECORDED_ROWS = 2318;

const ORBITS = 'asteroids/orbits/mba_sample_1000_orbit.csv';
const VISITS = 'opsim/baseline_10klines_2.0.db';
const ROUNDS = 7;
const OBSERVER = { kind: 'code', code: 'I11' };
const RADIUS_DEG = 1.75;
const FIT = { count: 100, startMjd: 60_218, spanDays: 30 };

type PeerRow = [object: number, visitId: number, raDeg: number, decDeg: number];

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
  for (const task of (await computation.plan(values, context)).tasks) {
    parts.push(await computation.run(task, values, context));
  }
  return computation.merge(parts, values, context);
}

function surveyScenario(orbits: string, visits: string): object {
  return {
    study: 'asteroid-survey',
    orbits: { kind: 'file', file: orbits },
    visits: { kind: 'file', file: visits, timeScale: 'tai' },
    observer: OBSERVER,
    footprint: { kind: 'circle', radiusDeg: RADIUS_DEG },
    at: 'start',
    phaseLaw: 'bowell',
  };
}

function bodiesIn(path: string): SmallBody[] {
  const catalogue = readOrbits(readFileSync(path));
  return catalogue.ids.map((_, index) => catalogue.at(index));
}

/** Each orbit ten times, spread evenly around its ellipse. */
function tenfold(bodies: SmallBody[]): SmallBody[] {
  return bodies.flatMap((body) => {
    const orbit = convertElements(body, 'KEP') as KeplerianElements;
    return Array.from({ length: 10 }, (_, copy) => ({
      ...body,
      ...orbit,
      id: `${body.id}-${copy}`,
      meanAnomalyDeg: orbit.meanAnomalyDeg + 36 * copy,
    }));
  });
}

function runRubinSim(options: BenchOptions, bodies: SmallBody[], job: object): unknown {
  const codes = dataFile(options, 'asteroids/ObsCodes.txt');
  if (!codes) return null;
  const input = { ...job, dataFolder: dirname(codes), orbitsCsv: writeOrbits(bodies) };
  return runPeer(options, 'rubin-sim-oorb', 'asteroids.py', input);
}

/** Gives a function that reports the speed-ups over a peer's time. */
async function timeRuns(work: () => unknown): Promise<(peerS: number, atLeast: number) => void> {
  const firstS = await cpuTimeS(work);
  const laterS = await medianCpuTimeS(ROUNDS, work);
  report('first run, with compiling and the table of planets', firstS, 's');
  report('later runs, files read anew', laterS, 's');
  return (peerS, atLeast) => {
    report('speed-up of the first run', peerS / firstS, '×');
    report('speed-up', peerS / laterS, '×', { atLeast });
  };
}

function compareRows(observations: Table, bodies: SmallBody[], peerRows: PeerRow[]): void {
  const [rasDeg, decsDeg] = ['raDeg', 'decDeg'].map((key) => numbersOf(observations, key));
  const { objectId, visitId } = observations.columns;
  const own = new Map(
    Array.from(rasDeg, (raDeg, row) => [
      `${objectId.values[row]} ${visitId.values[row]}`,
      equatorialUnitVector({ raDeg, decDeg: decsDeg[row] }),
    ]),
  );
  const offsetsDeg = peerRows.flatMap(([object, visit, raDeg, decDeg]) => {
    const place = own.get(`${bodies[object].id} ${visit}`);
    return place ? [angleBetweenDeg(place, equatorialUnitVector({ raDeg, decDeg }))] : [];
  });
  const unmatched = own.size + peerRows.length - 2 * offsetsDeg.length;
  report('rows that only one of the two has', unmatched, '', { atMost: 0 });
  report('worst difference in place', 3600 * extent(offsetsDeg)[1], '″');
}

const asteroids: BenchCase = {
  async survey(options) {
    const [orbits, visits] = [dataFile(options, ORBITS), dataFile(options, VISITS)];
    if (!orbits || !visits) return;
    const run = (): Promise<Report> => runWhole(survey, surveyScenario(orbits, visits));
    const reportSpeedUps = await timeRuns(run);
    const bodies = bodiesIn(orbits);
    const peer = runRubinSim(options, bodies, { visitsFile: visits, radiusDeg: RADIUS_DEG }) as {
      cpuS: number;
      rows: PeerRow[];
    } | null;
    reportSpeedUps(reportPeer('rubin_sim DirectObs on OpenOrb', peer?.cpuS, RECORDED_SURVEY_S), 50);

    const result = await run();
    const excess = Math.abs(figureOf(result, 'observationCount') - RECORDED_ROWS);
    report(`rows more or fewer than ${RECORDED_ROWS}`, excess, '', { atMost: 0 });
    if (peer) compareRows(result.tables.observations, bodies, peer.rows);
  },

  async scaling(options) {
    const [orbits, visits] = [dataFile(options, ORBITS), dataFile(options, VISITS)];
    if (!orbits || !visits) return;
    const scenario = surveyScenario(orbits, visits);
    const oneS = await medianCpuTimeS(ROUNDS, () => runWhole(survey, scenario));
    const text = writeOrbits(tenfold(bodiesIn(orbits)));
    const tenS = await medianCpuTimeS(3, () => runWhole(survey, scenario, text));
    report('10,000 objects', tenS, 's');
    report('their cost over that of 1,000', tenS / oneS, '×', { atMost: 11 });
    report('peak memory of the process', peakMemoryMb(), 'MB', { atMost: 500 });
  },

  async fit(options) {
    const orbits = dataFile(options, ORBITS);
    if (!orbits) return;
    const task = {
      kind: 'fit',
      orbits: { kind: 'file', file: orbits, maxCount: FIT.count },
      observer: OBSERVER,
      startUtc: `${FIT.startMjd} TAI`,
      timeScale: 'tai',
      spanDays: FIT.spanDays,
      phaseLaw: 'bowell',
    };
    const run = (): Promise<Report> => runWhole(chebyshev, { study: 'asteroid-chebyshev', task });
    const reportSpeedUps = await timeRuns(run);
    const peer = runRubinSim(options, bodiesIn(orbits).slice(0, FIT.count), FIT) as {
      cpuS: number;
      segmentCount: number;
    } | null;
    reportSpeedUps(reportPeer('rubin_sim ChebyFits on OpenOrb', peer?.cpuS, RECORDED_FIT_S), 30);
    report('segments', figureOf(await run(), 'segmentCount'), '');
    if (peer) report("the peer's segments", peer.segmentCount, '');
  },
};

export default asteroids;
