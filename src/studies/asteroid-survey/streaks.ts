// Which observations lie under the streak of a sunlit satellite.
import { InputError } from '../../physics/errors.ts';
import type { Equatorial } from '../../physics/sky/celestial.ts';
import { siteFrame } from '../../physics/sky/site.ts';
import { StreakFinder } from '../../physics/streaks/finder.ts';
import { distanceToStreakDeg, type Streak, type StreakRules } from '../../physics/streaks/trace.ts';
import { convertUnit } from '../../physics/units/quantity.ts';
import { type OpenConstellation, openConstellation } from '../blocks/fleets.ts';
import type { StudyContext } from '../study.ts';
import type { Scene } from './scene.ts';

export type StreakTest = (visit: number, place: Equatorial) => boolean;

/** The streaks of this many visits are kept for the next task, which meets the same visits. */
const MAX_KEPT_VISITS = 50_000;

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
