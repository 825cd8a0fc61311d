// A made-up survey, for trying a study without a file. It is no scheduler: it ignores the Moon,
// the weather and what it has already seen.
import { atan2Deg } from '../angles.ts';
import { DAY_S } from '../constants.ts';
import { type Random, randomStream } from '../random.ts';
import {
  type Equatorial,
  equatorialOf,
  equatorialUnitVector,
  sourceAt,
  sourceDirection,
} from '../sky/celestial.ts';
import { meanObliquityDeg } from '../sky/precession.ts';
import { type Site, siteFrame, type SiteFrame } from '../sky/site.ts';
import { mjdOfUnixS } from '../time/scales.ts';
import { rotationX, transform, transpose } from '../vector.ts';
import { fieldAxes } from './field.ts';
import { darkSpanAfter, noonBefore } from './night.ts';
import type { Visit } from './visits.ts';

export interface SurveyPlan {
  /** The survey begins with the night that follows the last local noon before this instant. */
  firstUnixS: number;
  nightCount: number;
  region: 'anywhere' | 'ecliptic';
  exposureS: number;
  /** Readout inside a visit. */
  overheadS: number;
  seed: number;
}

export const SURVEY_SUN_DEG = -12;

const SLEW_S = 5;
const TILES_A_SIDE = 5;
const TILE_SPACING = 0.052;
const BLOCK_ELEVATIONS_DEG = [40, 75];
const MIN_TILE_ELEVATION_DEG = 20;
const ECLIPTIC_TRIES = 8;

/** Each block is observed twice, in the two bands of a pair. The depths are those of 30 s. */
const BAND_PAIRS = ['gr', 'ri', 'iz'];
const DEPTHS_MAG: Record<string, number> = { g: 24.5, r: 24.1, i: 23.6, z: 23 };
const DEPTH_EXPOSURE_S = 30;

function blockCentre(plan: SurveyPlan, frame: SiteFrame, unixS: number, draw: Random): Equatorial {
  const [lowDeg, highDeg] = BLOCK_ELEVATIONS_DEG;
  const anywhere = (): Equatorial => {
    const azimuthDeg = 360 * draw();
    return sourceAt(
      frame,
      { azimuthDeg, elevationDeg: lowDeg + (highDeg - lowDeg) * draw() },
      unixS,
    );
  };
  if (plan.region === 'anywhere') return anywhere();

  const toEcliptic = rotationX(meanObliquityDeg(0));
  const heightOf = (place: Equatorial): number => sourceDirection(frame, place, unixS).elevationDeg;
  const candidates = Array.from({ length: ECLIPTIC_TRIES }, () => {
    const [x, y] = transform(toEcliptic, equatorialUnitVector(anywhere()));
    const onEcliptic = equatorialUnitVector({ raDeg: atan2Deg(y, x), decDeg: 0 });
    return equatorialOf(transform(transpose(toEcliptic), onEcliptic));
  });
  return (
    candidates.find((place) => heightOf(place) > lowDeg) ??
    candidates.reduce((best, place) => (heightOf(place) > heightOf(best) ? place : best))
  );
}

/** A square of tiles about 3° apart, row by row and to and fro. */
function tilesAround(centre: Equatorial): Equatorial[] {
  const toIcrs = transpose(fieldAxes(centre, 0));
  const offset = (place: number): number => (place - (TILES_A_SIDE - 1) / 2) * TILE_SPACING;
  return Array.from({ length: TILES_A_SIDE ** 2 }, (_, tile) => {
    const row = Math.floor(tile / TILES_A_SIDE);
    const across = offset(tile % TILES_A_SIDE) * (row % 2 === 0 ? 1 : -1);
    return equatorialOf(transform(toIcrs, [across, offset(row), 1]));
  });
}

function addNight(plan: SurveyPlan, site: Site, night: number, visits: Visit[]): void {
  const noonUnixS = noonBefore(site, plan.firstUnixS) + night * DAY_S;
  const dark = darkSpanAfter(site, noonUnixS, SURVEY_SUN_DEG);
  if (!dark) return;
  const frame = siteFrame(site);
  const draw = randomStream(plan.seed, night);
  const { exposureS } = plan;
  const visitS = exposureS + plan.overheadS;
  const gainMag = 1.25 * Math.log10(exposureS / DEPTH_EXPOSURE_S);

  for (let unixS = dark.startUnixS; unixS + visitS <= dark.endUnixS;) {
    const tiles = tilesAround(blockCentre(plan, frame, unixS, draw));
    const rotSkyPosDeg = 360 * draw();
    const seeingArcsec = 0.65 + 0.5 * draw();
    for (const band of BAND_PAIRS[Math.floor(draw() * BAND_PAIRS.length)]) {
      for (const tile of tiles) {
        if (unixS + visitS > dark.endUnixS) return;
        if (sourceDirection(frame, tile, unixS).elevationDeg >= MIN_TILE_ELEVATION_DEG) {
          visits.push({
            id: visits.length,
            startMjd: mjdOfUnixS(unixS),
            raDeg: tile.raDeg,
            decDeg: tile.decDeg,
            rotSkyPosDeg,
            band,
            exposureS,
            visitS,
            seeingArcsec,
            depthMag: DEPTHS_MAG[band] + gainMag,
            night,
          });
        }
        unixS += visitS + SLEW_S;
      }
    }
  }
}

/** Blocks of 25 tiles, each seen twice, from dusk to dawn. Times are UTC. */
export function generateSurvey(plan: SurveyPlan, site: Site): Visit[] {
  const visits: Visit[] = [];
  for (let night = 0; night < plan.nightCount; night++) addNight(plan, site, night, visits);
  return visits;
}
