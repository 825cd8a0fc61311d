import type { Interval } from '../../physics/passes/intervals.ts';
import { ExposureSteps } from '../../physics/streaks/exposure.ts';
import { StreakFinder } from '../../physics/streaks/finder.ts';
import { showingIntervals } from '../../physics/streaks/gaps.ts';
import { traceStreak } from '../../physics/streaks/trace.ts';
import {
  fieldAreaDeg2,
  type FieldShape,
  MAX_FIELD_RADIUS_DEG,
  outerRadiusDeg,
} from '../../physics/survey/field.ts';
import { shapeOf } from '../blocks/camera.ts';
import { type Run, runsOf } from '../blocks/runs.ts';
import type { Computation } from '../study.ts';
import type { FrameValues } from './fields.ts';
import { reportOf } from './report.ts';
import { type FramePart, type FrameScene, openFrameScene } from './scene.ts';

const SEARCH_TASK_S = 3600;

/** The search holds the tracks of only this long at a time. */
const SEARCH_SLICE_S = 300;

/** Rough costs on one core, for the estimate. */
const SATELLITE_TASK_COST_S = 5e-6;
const SATELLITE_DEG2_SECOND_COST_S = 3e-11;

const EMPTY: FramePart = { streaks: [], nearMisses: [], busy: [], searchedS: 0, absentCount: 0 };

function finderOf({ sky, frame, values }: FrameScene, shape: FieldShape): StreakFinder {
  const { minElevationDeg, includeUnlit } = values;
  return new StreakFinder(sky.fleet, sky.members, frame, { shape, minElevationDeg, includeUnlit });
}

function identify(scene: FrameScene): FramePart {
  const { values, exposure, sky, frame } = scene;
  const { minElevationDeg, includeUnlit, nearMissDeg } = values;
  const shape = shapeOf(values.camera);
  const radiusDeg = Math.min(MAX_FIELD_RADIUS_DEG, outerRadiusDeg(shape) + nearMissDeg);
  const finder = finderOf(scene, nearMissDeg > 0 ? { kind: 'circle', radiusDeg } : shape);
  const steps = new ExposureSteps(exposure, frame);
  const part: FramePart = { ...EMPTY, streaks: [], nearMisses: [] };
  for (const near of finder.streaksIn(exposure)) {
    const orbit = sky.fleet.orbit(near.member);
    const streak = traceStreak(orbit, near.member, steps, { shape, minElevationDeg, includeUnlit });
    if (streak) part.streaks.push(streak);
    else part.nearMisses.push(near);
  }
  return { ...part, absentCount: finder.absent.size };
}

function search(scene: FrameScene, [fromS, toS]: Run): FramePart {
  const { exposure } = scene;
  const finder = finderOf(scene, shapeOf(scene.values.camera));
  const busy: Interval[] = [];
  for (let sliceS = fromS; sliceS < toS; sliceS += SEARCH_SLICE_S) {
    const durationS = Math.min(SEARCH_SLICE_S, toS - sliceS);
    const slice = { ...exposure, startUnixS: exposure.startUnixS + sliceS, durationS };
    for (const { startS, endS } of finder.streaksIn(slice).flatMap(showingIntervals)) {
      busy.push({ startS: sliceS + startS, endS: sliceS + endS });
    }
  }
  return { ...EMPTY, busy, searchedS: toS };
}

/** The first task is the exposure itself. Each of the others searches a stretch of time for gaps. */
const computation: Computation<FrameValues, Run | 'exposure', FramePart> = {
  async plan(values, context) {
    const { searchS, sky, exposure } = await openFrameScene(values, context);
    const stretches = runsOf(searchS, SEARCH_TASK_S);
    const sweptDeg2S = fieldAreaDeg2(shapeOf(values.camera)) * (searchS + 2 * exposure.durationS);
    const satelliteS =
      (1 + stretches.length) * SATELLITE_TASK_COST_S + sweptDeg2S * SATELLITE_DEG2_SECOND_COST_S;
    return { tasks: ['exposure', ...stretches], costS: sky.members.length * satelliteS };
  },

  async run(task, values, context) {
    const scene = await openFrameScene(values, context);
    return task === 'exposure' ? identify(scene) : search(scene, task);
  },

  async merge(parts, values, context) {
    return reportOf(await openFrameScene(values, context), parts);
  },
};

export default computation;
