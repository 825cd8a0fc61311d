import { cosDeg } from '../../physics/angles.ts';
import { DAY_S } from '../../physics/constants.ts';
import { InputError } from '../../physics/errors.ts';
import { sum } from '../../physics/statistics.ts';
import type { Computation } from '../study.ts';
import type { PassesValues } from './fields.ts';
import { openLink } from './link.ts';
import { reportOf } from './report.ts';
import { openScene, type Scene } from './scene.ts';
import { type Part, searchSatellites, type Task } from './search.ts';
import { skyLines, track } from './track.ts';

// Rough figures for low orbits, to size the tasks and to refuse a list that could not be held.
const COST_S_PER_SATELLITE_DAY = 3e-4;
const COST_S_PER_SATELLITE = 1e-5;
const PASSES_PER_DAY = 7;
const MAX_EVENTS = 3_000_000;

const TASK_COST_S = 0.3;

function checkSize({ values, fleets, durationS, aim, widthDeg }: Scene): void {
  const passCount =
    (sum(fleets.map(({ members }) => members.length)) * PASSES_PER_DAY * durationS) / DAY_S;
  const tooMany = (events: number, what: string, cure: string): InputError =>
    new InputError(
      `This would list about ${(events / 1e6).toFixed(1)} million ${what}; the limit is ${MAX_EVENTS / 1e6} million. ${cure}`,
    );
  if (values.listPasses && passCount > MAX_EVENTS) {
    throw tooMany(passCount, 'passes', 'Shorten the window, or turn off "List every pass".');
  }
  // The share of passes that cross a beam grows with its width, as the chord does.
  const crossingCount = aim ? passCount * Math.min(1, Math.sqrt(1 - cosDeg(widthDeg / 2))) : 0;
  if (crossingCount > MAX_EVENTS)
    throw tooMany(crossingCount, 'crossings', 'Shorten the window, or narrow the beam.');
}

const computation: Computation<PassesValues, Task, Part> = {
  async plan(values, context) {
    const scene = await openScene(values, context);
    checkSize(scene);
    const satelliteCostS =
      COST_S_PER_SATELLITE + (COST_S_PER_SATELLITE_DAY * scene.durationS) / DAY_S;
    const size = Math.ceil(TASK_COST_S / satelliteCostS);
    const tasks = scene.fleets.flatMap(({ members }, fleet) =>
      Array.from({ length: Math.ceil(members.length / size) }, (_, index) => ({
        fleet,
        from: index * size,
        to: Math.min(members.length, (index + 1) * size),
      })),
    );
    return { tasks, costS: satelliteCostS * sum(tasks.map(({ from, to }) => to - from)) };
  },

  async run(task, values, context) {
    return searchSatellites(await openScene(values, context), task);
  },

  async merge(parts, values, context) {
    const scene = await openScene(values, context);
    return reportOf(scene, parts, await openLink(scene, context));
  },

  queries: { track, skyLines },
};

export default computation;
