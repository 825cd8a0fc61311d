import { siteFrame, type SiteFrame } from '../../physics/sky/site.ts';
import type { Exposure } from '../../physics/streaks/exposure.ts';
import { StreakFinder } from '../../physics/streaks/finder.ts';
import { shapeOf } from '../blocks/camera.ts';
import type { Crossing } from '../blocks/crossings.ts';
import { openSkyFleet, type SkyFleet } from '../blocks/sky-fleet.ts';
import { type OpenVisits, openVisits } from '../blocks/visits.ts';
import type { StudyContext } from '../study.ts';
import type { StreaksValues } from './fields.ts';

export interface Survey extends OpenVisits {
  values: StreaksValues;
  frame: SiteFrame;
  sky: SkyFleet;
}

/** One number for each visit. Those "after" are what is left once the visit has waited. */
const VISIT_FIGURES = [
  'streakCount',
  'lengthDeg',
  'waitS',
  'countAfter',
  'lengthAfterDeg',
  'sunDeg',
  'azimuthDeg',
  'elevationDeg',
] as const;

export type VisitFigures = Record<(typeof VISIT_FIGURES)[number], Float64Array>;

export interface SurveyPart {
  figures: VisitFigures;
  /** `row` is the visit's place in the survey. */
  crossings: (Crossing & { row: number })[];
  absentCount: number;
}

export function visitFigures(make: (key: keyof VisitFigures) => Float64Array): VisitFigures {
  return Object.fromEntries(VISIT_FIGURES.map((key) => [key, make(key)])) as VisitFigures;
}

export async function openSurvey(values: StreaksValues, context: StudyContext): Promise<Survey> {
  const opened = await openVisits(values.visits, values.site, context);
  const sky = await openSkyFleet(values, opened.startsUnixS[0], context);
  return { ...opened, values, frame: siteFrame(values.site), sky };
}

export function finderOf({ sky, frame, values }: Survey): StreakFinder {
  const { camera, minElevationDeg, includeUnlit } = values;
  const rules = { shape: shapeOf(camera), minElevationDeg, includeUnlit };
  return new StreakFinder(sky.fleet, sky.members, frame, rules);
}

export function exposureOf({ visits, startsUnixS, values }: Survey, row: number): Exposure {
  const { raDeg, decDeg, visitS, rotSkyPosDeg } = visits[row];
  return {
    raDeg,
    decDeg,
    startUnixS: startsUnixS[row],
    durationS: visitS,
    positionAngleDeg: values.camera.positionAngleDeg + (rotSkyPosDeg || 0),
  };
}
