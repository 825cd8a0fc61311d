import { InputError } from '../../physics/errors.ts';
import { siteFrame } from '../../physics/sky/site.ts';
import { Snapshot } from '../../physics/streaks/sighting.ts';
import { type Run, runsOf } from '../blocks/runs.ts';
import { openSkyFleet, type SkyFleet } from '../blocks/sky-fleet.ts';
import type { Computation } from '../study.ts';
import { type SkyTracksValues, timesOf } from './fields.ts';
import { type Position, reportOf } from './report.ts';

const MAX_POSITIONS = 1_000_000;
const STATES_A_TASK = 300_000;
const STATE_COST_S = 1e-6;

function positionsAt(
  sky: SkyFleet,
  values: SkyTracksValues,
  unixS: number,
  step: number,
): Position[] {
  const snapshot = new Snapshot(siteFrame(values.site), unixS);
  const positions: Position[] = [];
  for (const member of sky.members) {
    const seen = snapshot.sight(sky.fleet.orbit(member), values.minElevationDeg);
    if (seen && (seen.isLit || values.includeUnlit)) positions.push({ step, member, seen });
  }
  return positions;
}

interface TracksPart {
  positions: Position[];
  absentCount: number;
}

/** A task is a run of the times. */
const computation: Computation<SkyTracksValues, Run, TracksPart> = {
  async plan(values, context) {
    const times = timesOf(values);
    const sky = await openSkyFleet(values, times[0], context);
    const upCount = positionsAt(sky, { ...values, includeUnlit: true }, times[0], 0).length;
    if (upCount * times.length > MAX_POSITIONS) {
      const [wanted, limit] = [upCount * times.length, MAX_POSITIONS].map((count) =>
        count.toLocaleString('en'),
      );
      throw new InputError(
        `times: That would be about ${wanted} positions; the limit is ${limit}. Take fewer times, ` +
          'or a higher lowest elevation.',
      );
    }
    const length = Math.ceil(STATES_A_TASK / Math.max(1, sky.members.length));
    const tasks = runsOf(times.length, length);
    return { tasks, costS: times.length * sky.members.length * STATE_COST_S };
  },

  async run([first, end], values, context) {
    const times = timesOf(values);
    const sky = await openSkyFleet(values, times[0], context);
    const positions = times
      .slice(first, end)
      .flatMap((unixS, place) => positionsAt(sky, values, unixS, first + place));
    const absent = sky.members.filter((member) => !sky.fleet.orbit(member).temeAt(times[end - 1]));
    return { positions, absentCount: absent.length };
  },

  async merge(parts, values, context) {
    const sky = await openSkyFleet(values, timesOf(values)[0], context);
    const absentCount = Math.max(...parts.map((part) => part.absentCount));
    return reportOf(
      values,
      sky,
      parts.flatMap(({ positions }) => positions),
      absentCount,
    );
  },
};

export default computation;
