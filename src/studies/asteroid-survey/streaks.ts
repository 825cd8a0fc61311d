// Which observations lie under the streak of a sunlit satellite.
import { InputError } from '../../physics/errors.ts';
import { summariseFleet } from '../../physics/orbits/fleet.ts';
import type { Equatorial } from '../../physics/sky/celestial.ts';
import { siteFrame } from '../../physics/sky/site.ts';
import { extent } from '../../physics/statistics.ts';
import { StreakFinder } from '../../physics/streaks/finder.ts';
import { distanceToStreakDeg, type Streak, type StreakRules } from '../../physics/streaks/trace.ts';
import { convertUnit } from '../../physics/units/quantity.ts';
import { describeSource, type OpenConstellation, openConstellation } from '../blocks/fleets.ts';
import type { Report } from '../result.ts';
import type { StudyContext } from '../study.ts';
import type { Scene } from './scene.ts';

export type StreakTest = (visit: number, place: Equatorial) => boolean;

/** The streaks of this many visits are kept for the next task, which meets the same visits. */
const MAX_KEPT_VISITS = 50_000;

/** Beyond this, drag that nobody corrects brings down satellites that would have been kept up. */
const MAX_AGE_DAYS = 60;

export async function openConstellations(
  { values, site }: Scene,
  context: StudyContext,
): Promise<OpenConstellation[]> {
  if (!site && values.constellations.length > 0) {
    throw new InputError(
      'constellations: Streaks need an observatory on the ground, not the centre of the Earth.',
    );
  }
  return Promise.all(
    values.constellations.map((constellation, slot) =>
      openConstellation(constellation, slot, context),
    ),
  );
}

export async function streakNotes(
  scene: Scene,
  context: StudyContext,
): Promise<Pick<Report, 'sources' | 'warnings'>> {
  const constellations = await openConstellations(scene, context);
  const endsUnixS = extent(scene.survey.startsUnixS);
  const sources: string[] = [];
  const warnings: string[] = [];
  for (const opened of constellations) {
    const summaries = endsUnixS.map((unixS) => summariseFleet(opened.fleet, unixS));
    const [, ageDays] = extent(summaries.map(({ medianAgeDays }) => medianAgeDays));
    sources.push(describeSource(opened, summaries[0]));
    warnings.push(...opened.warnings);
    if (summaries[0].satelliteCount === 0) {
      warnings.push(`${opened.label}: no satellite passes the filter at the first visit.`);
    } else if (opened.constellation.kind === 'elements' && ageDays > MAX_AGE_DAYS) {
      warnings.push(
        `${opened.label}: some visits are ${Math.round(ageDays)} days from the element sets, whose satellites may have decayed by then. Designed shells suit a long survey better.`,
      );
    }
  }
  if (constellations.length > 0) {
    warnings.push(
      'Satellite orbits seldom predict a streak to within its width. Trust the share of detections that is spoilt, not which ones they are.',
    );
  }
  return { sources, warnings };
}

export async function openStreakTest(scene: Scene, context: StudyContext): Promise<StreakTest> {
  const { values, site, survey, footprint } = scene;
  const constellations = await openConstellations(scene, context);
  if (!site || constellations.length === 0) return () => false;

  const key = [
    values.constellations,
    values.visits,
    site,
    footprint.outerRadiusDeg,
    values.streakWidthArcsec,
  ];
  return context.cached('streak test', key, (): StreakTest => {
    const halfWidthDeg = convertUnit(values.streakWidthArcsec / 2, 'arcsec', '°');
    const radiusDeg = footprint.outerRadiusDeg + halfWidthDeg;
    const rules: StreakRules = { shape: { kind: 'circle', radiusDeg }, minElevationDeg: 0 };
    const finders = constellations.map(
      ({ fleet }) =>
        new StreakFinder(fleet, fleet.membersAt(survey.startsUnixS[0]), siteFrame(site), rules),
    );
    const kept = new Map<number, Streak[]>();
    return (visit, place) => {
      const { raDeg, decDeg, visitS } = survey.visits[visit];
      const exposure = { raDeg, decDeg, startUnixS: survey.startsUnixS[visit], durationS: visitS };
      const streaks = kept.get(visit) ?? finders.flatMap((finder) => finder.streaksIn(exposure));
      if (kept.size >= MAX_KEPT_VISITS) kept.clear();
      kept.set(visit, streaks);
      return streaks.some((streak) => distanceToStreakDeg(streak, place) <= halfWidthDeg);
    };
  });
}
