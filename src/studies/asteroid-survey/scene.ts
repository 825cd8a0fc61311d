import { readDetectors } from '../../formats/asteroids/detectors.ts';
import {
  cameraFootprint,
  circleFootprint,
  type Footprint,
  lsstDetectors,
  rectangleFootprint,
} from '../../physics/asteroids/footprint.ts';
import { indexVisits, type VisitIndex } from '../../physics/asteroids/matching.ts';
import { DAY_S } from '../../physics/constants.ts';
import { geodeticOf, type Site } from '../../physics/sky/site.ts';
import { norm } from '../../physics/vector.ts';
import { readWith } from '../blocks/files.ts';
import {
  type OpenObservatory,
  openObservatory,
  type OpenOrbits,
  openOrbits,
} from '../blocks/small-body-sources.ts';
import { type OpenVisits, openVisits } from '../blocks/visits.ts';
import type { StudyContext } from '../study.ts';
import type { SurveyValues } from './fields.ts';

export interface Scene {
  values: SurveyValues;
  orbits: OpenOrbits;
  observatory: OpenObservatory;
  /** Null for the centre of the Earth. */
  site: Site | null;
  survey: OpenVisits;
  index: VisitIndex;
  footprint: Footprint;
}

/** Nights are numbered, and visits generated, as for this site where there is none. */
const STAND_IN_SITE: Site = { latitudeDeg: 0, longitudeDeg: 0, heightM: 0 };

export async function openFootprint(
  values: SurveyValues['footprint'],
  context: StudyContext,
): Promise<Footprint> {
  if (values.kind === 'circle') return circleFootprint(values.radiusDeg);
  if (values.kind === 'rectangle')
    return rectangleFootprint(values.halfWidthDeg, values.halfHeightDeg);
  const detectors = values.corners
    ? await readWith(readDetectors, values.corners, context)
    : lsstDetectors();
  return cameraFootprint(detectors, values.maxRadiusDeg);
}

function indexOf({ visits, timeScale }: OpenVisits, at: SurveyValues['at']): VisitIndex {
  const share = at === 'middle' ? 0.5 : 0;
  const pointings = visits.map(({ startMjd, visitS, raDeg, decDeg, rotSkyPosDeg }) => ({
    mjd: startMjd + (share * visitS) / DAY_S,
    raDeg,
    decDeg,
    rotationDeg: rotSkyPosDeg || 0,
  }));
  return indexVisits(pointings, timeScale);
}

export async function openScene(values: SurveyValues, context: StudyContext): Promise<Scene> {
  const orbits = await openOrbits(values.orbits, context);
  const observatory = await openObservatory(values.observer, context);
  const site = norm(observatory.earthFixedKm) > 0 ? geodeticOf(observatory.earthFixedKm) : null;
  const survey = await openVisits(values.visits, site ?? STAND_IN_SITE, context);
  const index = await context.cached('visit index', [values.visits, site, values.at], () =>
    indexOf(survey, values.at),
  );
  const footprint = await context.cached('footprint', values.footprint, () =>
    openFootprint(values.footprint, context),
  );
  return { values, orbits, observatory, site, survey, index, footprint };
}
