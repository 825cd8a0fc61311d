import { parseTime } from '../../formats/time-text.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { openShells } from '../analytic/shells.ts';
import { openConstellation } from '../blocks/fleets.ts';
import epfd from '../epfd/computation.ts';
import passes from '../passes/computation.ts';
import type { Report } from '../result.ts';
import type { Computation, StudyContext } from '../study.ts';
import type { ImpactValues } from './fields.ts';
import {
  duskSky,
  EVENING_STEPS,
  eveningOf,
  type Month,
  monthOf,
  type NightPoint,
  SEASONS,
} from './nights.ts';
import type { OpticalFindings } from './optical.ts';
import { crossingsScenario, dataLossScenario } from './parts.ts';
import type { BandFindings } from './radio.ts';
import { reportOf } from './report.ts';

/** The radio studies that each band is put through. */
const RADIO_STUDIES = {
  dataLoss: { study: epfd as Computation, scenarioOf: dataLossScenario },
  crossings: { study: passes as Computation, scenarioOf: crossingsScenario },
};

type RadioKind = keyof typeof RADIO_STUDIES;

/** `index` is that of a band, a season or a month. `of` is how many tasks its study has. */
type Task =
  | { kind: RadioKind; index: number; task: unknown; of: number }
  | { kind: 'evening' | 'month'; index: number };

type Part = Task & { part: unknown };

const MONTHS = 12;
const SKY_COST_S = 3e-3;
const SKY_COST_S_PER_SHELL = 4e-4;

async function startUtcOf(values: ImpactValues, context: StudyContext): Promise<string> {
  const { fleet } = await openConstellation(values.constellation, 0, context);
  return values.startUtc ?? formatUtc(Math.round(fleet.epochUnixS));
}

function yearOf(startUtc: string): number {
  return new Date(1000 * parseTime(startUtc)).getUTCFullYear();
}

/** Null until every task of that study is done. */
async function radioReport(
  kind: RadioKind,
  index: number,
  parts: Part[],
  values: ImpactValues,
  context: StudyContext,
): Promise<Report | null> {
  const own = parts.filter((one) => one.kind === kind && one.index === index);
  const first = own.at(0);
  if (!first || !('of' in first) || own.length < first.of) return null;
  const { study, scenarioOf } = RADIO_STUDIES[kind];
  const scenario = await scenarioOf(values, index, await startUtcOf(values, context));
  const ownParts = own.map(({ part }) => part);
  return study.merge(ownParts, scenario, context);
}

async function opticalFindings(
  parts: Part[],
  values: ImpactValues,
  context: StudyContext,
): Promise<OpticalFindings | null> {
  const partsOf = (kind: Task['kind']): unknown[] =>
    parts.filter((one) => one.kind === kind).map(({ part }) => part);
  const months = partsOf('month') as Month[];
  if (months.length < MONTHS) return null;
  return {
    year: yearOf(await startUtcOf(values, context)),
    months,
    evenings: partsOf('evening') as NightPoint[][],
    dusk: await duskSky(values, context),
  };
}

const computation: Computation<ImpactValues, Task, Part> = {
  async plan(values, context) {
    const startUtc = await startUtcOf(values, context);
    const tasks: Task[] = [];
    let costS = 0;
    for (const index of values.bands.keys()) {
      for (const kind of ['dataLoss', 'crossings'] as const) {
        const { study, scenarioOf } = RADIO_STUDIES[kind];
        const plan = await study.plan(await scenarioOf(values, index, startUtc), context);
        tasks.push(...plan.tasks.map((task) => ({ kind, index, task, of: plan.tasks.length })));
        costS += plan.costS;
      }
    }
    if (values.hasOptical) {
      const { shells } = await openShells({ constellations: [values.constellation] }, context);
      tasks.push(
        ...SEASONS.map((_, index) => ({ kind: 'evening' as const, index })),
        ...Array.from({ length: MONTHS }, (_, index) => ({ kind: 'month' as const, index })),
      );
      const skyCount = (SEASONS.length + MONTHS) * EVENING_STEPS;
      costS += skyCount * (SKY_COST_S + shells.length * SKY_COST_S_PER_SHELL);
    }
    return { tasks, costS };
  },

  async run(task, values, context) {
    const startUtc = await startUtcOf(values, context);
    let part: unknown;
    if ('task' in task) {
      const { study, scenarioOf } = RADIO_STUDIES[task.kind];
      part = await study.run(task.task, await scenarioOf(values, task.index, startUtc), context);
    } else if (task.kind === 'evening') {
      part = await eveningOf(values, SEASONS[task.index].declinationDeg, context);
    } else {
      part = await monthOf(values, yearOf(startUtc), task.index, context);
    }
    return { ...task, part };
  },

  async merge(parts, values, context) {
    const bands: BandFindings[] = [];
    for (const [index, given] of values.bands.entries()) {
      const dataLoss = await radioReport('dataLoss', index, parts, values, context);
      const crossings = await radioReport('crossings', index, parts, values, context);
      if (dataLoss && crossings) bands.push({ ...given, dataLoss, crossings });
    }
    const optical = await opticalFindings(parts, values, context);
    return reportOf(values, await startUtcOf(values, context), bands, optical);
  },
};

export default computation;
