import { siteFrame } from '../../physics/sky/site.ts';
import { forecast } from '../../physics/streaks/forecast.ts';
import { type Run, runsOf } from '../blocks/runs.ts';
import { openSkyFleet } from '../blocks/sky-fleet.ts';
import type { Computation } from '../study.ts';
import { type AvoidanceValues, forecastSpanOf } from './fields.ts';
import { type ForecastPart, reportOf } from './report.ts';

const TASK_S = 1800;

/** Of steps and pixels. Each task may take its share, so twilight decides what is refused. */
const MAX_ENTRIES = 20_000_000;

/** Rough costs on one core, for the estimate. About a fiftieth of a low shell is near at a time. */
const SATELLITE_TASK_COST_S = 6e-6;
const SATELLITE_SAMPLE_COST_S = 1e-8;

/** A task is a run of steps. */
const computation: Computation<AvoidanceValues, Run, ForecastPart> = {
  async plan(values, context) {
    const { startUnixS, stepCount } = forecastSpanOf(values);
    const { members } = await openSkyFleet(values, startUnixS, context);
    const tasks = runsOf(stepCount, Math.floor(TASK_S / values.stepS));
    const samples = stepCount * (values.weight === 'path' ? Math.ceil(values.stepS) : 1);
    const satelliteS = tasks.length * SATELLITE_TASK_COST_S + samples * SATELLITE_SAMPLE_COST_S;
    return { tasks, costS: members.length * satelliteS };
  },

  async run([first, end], values, context) {
    const { stepS, minElevationDeg, nside, weight } = values;
    const { startUnixS, stepCount } = forecastSpanOf(values);
    const { fleet, members } = await openSkyFleet(values, startUnixS, context);
    const part = forecast(fleet, members, {
      frame: siteFrame(values.site),
      startUnixS: startUnixS + first * stepS,
      stepCount: end - first,
      stepS,
      minElevationDeg,
      nside,
      weight,
      maxEntries: (MAX_ENTRIES * (end - first)) / stepCount,
    });
    return { ...part, first, end };
  },

  async merge(parts, values, context) {
    const span = forecastSpanOf(values);
    return reportOf(values, await openSkyFleet(values, span.startUnixS, context), span, parts);
  },
};

export default computation;
