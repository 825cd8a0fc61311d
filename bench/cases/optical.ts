// SatConAnalytic is not on PyPI, so its times are those on record for the development machine.
import { setTimeout } from 'node:timers/promises';
import { shellSumFloat64 } from '../../src/compute/float64/shell-sum.ts';
import { shellSumWasm } from '../../src/compute/wasm/shell-sum.ts';
import calendar from '../../src/studies/optical-calendar/computation.ts';
import earth from '../../src/studies/optical-earth/computation.ts';
import sky from '../../src/studies/optical-sky/computation.ts';
import type { OpticalSkyValues } from '../../src/studies/optical-sky/fields.ts';
import { mapInput } from '../../src/studies/optical-sky/map.ts';
import { openScene } from '../../src/studies/optical-sky/scene.ts';
import { checkScenario } from '../../src/studies/scenario.ts';
import type { Computation, Scenario } from '../../src/studies/study.ts';
import {
  type BenchCase,
  benchContext,
  cpuTimeS,
  medianCpuTimeS,
  report,
  reportPeer,
} from '../harness.ts';

const RECORDED_S = { sky: 1.7, calendar: 4.8, earth: 220 };
const ROUNDS = 41;
const SETTLING_MS = 1000;

/** SLOWGWAK and FORS2, as the study opens. */
const SKY = { study: 'optical-sky', instrument: { preset: 'FORSimg' } };

/** Plan, run and merge, with every table and figure. */
async function runWhole(
  computation: Computation,
  values: Scenario,
  context = benchContext(),
): Promise<void> {
  const { tasks } = await computation.plan(values, context);
  await computation.merge([await computation.run(tasks[0], values, context)], values, context);
}

/** From sunset, when every satellite is lit, to the Sun at −30°. */
function dusk(more: object = {}): Promise<Scenario[]> {
  const suns = Array.from({ length: ROUNDS }, (_, round) => ({
    elevationDeg: (-30 * round) / (ROUNDS - 1),
  }));
  return Promise.all(suns.map((sun) => checkScenario({ ...SKY, sun, ...more })));
}

async function timeStudy(
  name: keyof typeof RECORDED_S,
  computation: Computation,
  scenario: object,
  atLeast: number,
): Promise<void> {
  const values = await checkScenario(scenario);
  const firstS = await cpuTimeS(() => runWhole(computation, values));
  const ownS = await medianCpuTimeS(11, () => runWhole(computation, values));
  const peerS = reportPeer('SatConAnalytic', undefined, RECORDED_S[name]);
  report('whole study, nothing kept from an earlier run', ownS, 's');
  report('  speed-up', peerS / ownS, '×', { atLeast });
  report('first run of a process, with all compiling', firstS, 's');
  report('  speed-up', peerS / firstS, '×');
}

const optical: BenchCase = {
  async skyMap() {
    await timeStudy('sky', sky, SKY, 30);
    const context = benchContext();
    for (const output of ['trails', 'scattered']) {
      const scenarios = await dusk({ output });
      // The first sweep leaves the compiler with nothing more to do, as a second of dragging does.
      for (const values of scenarios) await runWhole(sky, values, context);
      const movedS = await medianCpuTimeS(ROUNDS, (round) =>
        runWhole(sky, scenarios[round], context),
      );
      report(`whole study when the Sun moves through dusk: ${output}`, movedS, 's');
      report('  speed-up', RECORDED_S.sky / movedS, '×', { atLeast: 100 });
    }
  },

  async skyKernel() {
    const values = (await checkScenario(SKY)) as Scenario & OpticalSkyValues;
    const scene = await openScene(values, benchContext());
    const input = (): ReturnType<typeof mapInput> => mapInput(scene, 'trails');
    // The compiler's threads are still busy with the set-up, and their time would count too.
    await setTimeout(SETTLING_MS);
    const firstS = await cpuTimeS(() => shellSumWasm(input()));
    report('the map alone, first in a process', firstS, 's');
    report('  speed-up', RECORDED_S.sky / firstS, '×', { atLeast: 30 });
    report('the map alone', await medianCpuTimeS(ROUNDS, () => shellSumWasm(input())), 's');
    const allLitS = await medianCpuTimeS(ROUNDS, () => shellSumWasm({ ...input(), suns: null }));
    report('  with every satellite lit', allLitS, 's');
    report('  in float64', await cpuTimeS(() => shellSumFloat64(input())), 's');
  },

  calendar: () =>
    timeStudy(
      'calendar',
      calendar,
      { ...SKY, study: 'optical-calendar', target: { raDeg: 266.4, decDeg: -48 } },
      50,
    ),

  earthMap: () => timeStudy('earth', earth, { study: 'optical-earth' }, 300),
};

export default optical;
