import { readFileSync } from 'node:fs';
import { readVisits } from '../../src/formats/visits/read.ts';
import { median } from '../../src/physics/statistics.ts';
import { figureOf, type Report } from '../../src/studies/result.ts';
import { checkScenario, exampleScenario } from '../../src/studies/scenario.ts';
import computation from '../../src/studies/streaks/computation.ts';
import type { StreaksValues } from '../../src/studies/streaks/fields.ts';
import type { SurveyPart } from '../../src/studies/streaks/survey.ts';
import type { Scenario } from '../../src/studies/study.ts';
import {
  type BenchCase,
  benchContext,
  cpuTimeS,
  dataFile,
  peakMemoryMb,
  report,
  reportPeer,
  runPeer,
} from '../harness.ts';

const RECORDED_PEER_S = 88;
const NIGHT_VISITS = 848;
const ROUNDS = 5;

/** The site as rubin_sim has it. */
const SITE = { latitudeDeg: -30.2444, longitudeDeg: -70.7494, heightM: 2650 };

interface PeerOutput {
  cpuS: number;
  streaks: number;
  lengthDeg: number;
}

async function scenarioWith(changes: object): Promise<StreaksValues> {
  const example = await exampleScenario('streaks', 'starlink-29988');
  return (await checkScenario({ ...example, site: SITE, ...changes })) as Scenario & StreaksValues;
}

/** The whole study with nothing kept: reading, building the orbits, searching and reporting. */
async function timeStudy(values: StreaksValues): Promise<{ timeS: number; result: Report }> {
  const context = benchContext();
  const results: Report[] = [];
  const timeS = await cpuTimeS(async () => {
    const parts: SurveyPart[] = [];
    for (const task of (await computation.plan(values, context)).tasks) {
      parts.push(await computation.run(task, values, context));
    }
    results.push(await computation.merge(parts, values, context));
  });
  return { timeS, result: results[0] };
}

const streaks: BenchCase = {
  async night(options) {
    const file = dataFile(options, 'optical/rubin-visits.csv');
    if (!file) return;
    const { visits } = await readVisits(readFileSync(file));
    const filter = { endMjd: visits[NIGHT_VISITS].startMjd };
    const values = await scenarioWith({
      visits: { kind: 'file', file, timeScale: 'utc', filter },
      slackS: 0,
    });

    const { timeS: firstS, result } = await timeStudy(values);
    const laterS: number[] = [];
    for (let round = 0; round < ROUNDS; round++) laterS.push((await timeStudy(values)).timeS);
    report('29,988 satellites in 848 visits, first run, with compiling', firstS, 's');
    report('the same again, with all set-up repeated', median(laterS), 's');
    report('  with avoidance', (await timeStudy({ ...values, slackS: 30 })).timeS, 's');
    report('  streaks', figureOf(result, 'totalStreaks'), '');
    report('  their length', figureOf(result, 'totalLengthDeg'), '°');

    const night = visits.slice(0, NIGHT_VISITS);
    const keys = ['raDeg', 'decDeg', 'startMjd', 'visitS'] as const;
    const input = Object.fromEntries(keys.map((key) => [key, night.map((visit) => visit[key])]));
    const peer = runPeer(options, 'rubin-sim', 'streaks.py', input) as PeerOutput | null;
    const peerS = reportPeer('rubin_sim', peer?.cpuS, RECORDED_PEER_S);
    if (peer) report('  streaks', peer.streaks, '');
    if (peer) report('  their length', peer.lengthDeg, '°');
    report('speed-up, first run', peerS / firstS, '×', { atLeast: 100 });
    report('speed-up, later runs', peerS / median(laterS), '×', { atLeast: 100 });
  },

  async year() {
    const values = await scenarioWith({
      visits: { kind: 'generated', firstNightUtc: '2023-10-01', nights: 365 },
      design: { recipe: 'rubin' },
    });
    const { timeS, result } = await timeStudy(values);
    report('29,988 satellites in a generated year, with avoidance', timeS, 's');
    report('  visits', figureOf(result, 'visitCount'), '');
    report('  streaks', figureOf(result, 'totalStreaks'), '');
    report('  peak memory', peakMemoryMb(), 'MB');
  },
};

export default streaks;
