import type { Interval } from '../../physics/passes/intervals.ts';
import { sourceDirection } from '../../physics/sky/celestial.ts';
import { siteFrame, type SiteFrame } from '../../physics/sky/site.ts';
import { sunDirection } from '../../physics/sky/sun.ts';
import type { Exposure } from '../../physics/streaks/exposure.ts';
import type { Streak } from '../../physics/streaks/trace.ts';
import { openSkyFleet, type SkyFleet } from '../blocks/sky-fleet.ts';
import type { StudyContext } from '../study.ts';
import { exposureOf, type FrameValues } from './fields.ts';

export interface FrameScene {
  values: FrameValues;
  frame: SiteFrame;
  sky: SkyFleet;
  exposure: Exposure;
  /** For how long after the start gaps are sought. */
  searchS: number;
}

export interface FramePart {
  streaks: Streak[];
  nearMisses: Streak[];
  /** When anything shows, from the start of the exposure until `searchedS`. */
  busy: Interval[];
  searchedS: number;
  absentCount: number;
}

const SETTING_STEP_S = 60;

/** A field that has set, or a sky after sunrise, may be clean, but is of no use. */
function usefulTimeS(
  { searchS, minElevationDeg }: FrameValues,
  frame: SiteFrame,
  exposure: Exposure,
): number {
  const isDay = (unixS: number): boolean => sunDirection(frame, unixS).elevationDeg > 0;
  const startsAtNight = !isDay(exposure.startUnixS);
  for (let timeS = 0; timeS < searchS; timeS += SETTING_STEP_S) {
    const unixS = exposure.startUnixS + timeS + SETTING_STEP_S;
    if (sourceDirection(frame, exposure, unixS).elevationDeg < minElevationDeg) return timeS;
    if (startsAtNight && isDay(unixS)) return timeS;
  }
  return searchS;
}

export async function openFrameScene(
  values: FrameValues,
  context: StudyContext,
): Promise<FrameScene> {
  const [exposure, frame] = [exposureOf(values), siteFrame(values.site)];
  const sky = await openSkyFleet(values, exposure.startUnixS, context);
  return { values, frame, sky, exposure, searchS: usefulTimeS(values, frame, exposure) };
}
