// Belts, the form in which SCEPTer and the WRC-27 studies state a constellation.
import { DAY_S, SGP4_EARTH_RADIUS_KM } from '../constants.ts';
import { InputError, requireCount, requirePositive, requireRange } from '../errors.ts';
import { type ElementSet, semiMajorAxisKm } from '../orbits/elements.ts';
import { SPHERE_RADIUS_KM } from './sphere.ts';

/** What planning needs to know of a set of like orbits. */
export interface BeltOutline {
  satelliteCount: number;
  /** Of the perigee. */
  altitudeKm: number;
  eccentricity: number;
  inclinationDeg: number;
  /** The lowest at which a cell is served. */
  minElevationDeg: number;
}

export interface Belt extends Omit<BeltOutline, 'satelliteCount'> {
  planes: number;
  satellitesPerPlane: number;
  argumentOfPerigeeDeg: number;
  /** The nodes are spread evenly from the first up to, but not including, the second. */
  raanMinDeg: number;
  raanMaxDeg: number;
  /** Shifts every other plane by half a slot. This is not Walker phasing, which accumulates. */
  adjacentPlaneOffset: boolean;
}

/** SCEPTer's value. */
const BELT_MU_KM3_S2 = 398_600.4;

export function checkBelt(belt: Belt): void {
  requireCount('planes', belt.planes);
  requireCount('satellitesPerPlane', belt.satellitesPerPlane);
  requirePositive('altitudeKm', belt.altitudeKm);
  requireRange('minElevationDeg', belt.minElevationDeg, 0, 90);
  requireRange('raanMinDeg', belt.raanMinDeg, 0, 360);
  requireRange('raanMaxDeg', belt.raanMaxDeg, 0, 360);
  if (!(belt.eccentricity >= 0 && belt.eccentricity < 1)) {
    throw new InputError(`eccentricity must be from 0 to below 1; got ${belt.eccentricity}.`);
  }
  if (belt.raanMaxDeg <= belt.raanMinDeg) {
    throw new InputError(
      `The nodes must end (${belt.raanMaxDeg}°) after they start (${belt.raanMinDeg}°).`,
    );
  }
}

export function outlineOf(belt: Belt): BeltOutline {
  return { ...belt, satelliteCount: belt.planes * belt.satellitesPerPlane };
}

export function apogeeKm({ altitudeKm, eccentricity }: BeltOutline): number {
  const perigeeRadiusKm = SPHERE_RADIUS_KM + altitudeKm;
  return (perigeeRadiusKm * (1 + eccentricity)) / (1 - eccentricity) - SPHERE_RADIUS_KM;
}

/** Mean elements without drag, by belt, then plane, then place. */
export function beltElements(belts: Belt[], epochUnixS: number): ElementSet[] {
  const sets: ElementSet[] = [];
  for (const [index, belt] of belts.entries()) {
    checkBelt(belt);
    const { planes, satellitesPerPlane, eccentricity, raanMinDeg, raanMaxDeg } = belt;
    const axisKm = (SPHERE_RADIUS_KM + belt.altitudeKm) / (1 - eccentricity);
    const meanMotionRevPerDay = (Math.sqrt(BELT_MU_KM3_S2 / axisKm ** 3) * DAY_S) / (2 * Math.PI);
    for (let plane = 0; plane < planes; plane++) {
      const offset = belt.adjacentPlaneOffset && plane % 2 === 1 ? 0.5 : 0;
      for (let place = 0; place < satellitesPerPlane; place++) {
        sets.push({
          id: sets.length + 1,
          name: `B${index + 1}-P${plane + 1}-${place + 1}`,
          designator: null,
          epochUnixS,
          meanMotionRevPerDay,
          eccentricity,
          inclinationDeg: belt.inclinationDeg,
          raanDeg: raanMinDeg + (plane * (raanMaxDeg - raanMinDeg)) / planes,
          argPerigeeDeg: belt.argumentOfPerigeeDeg,
          meanAnomalyDeg: (360 * (place + offset)) / satellitesPerPlane,
          bstarPerEarthRadius: 0,
        });
      }
    }
  }
  return sets;
}

/** Orbits count as alike within about this share of their height, and this much inclination. */
const LIKE_HEIGHT_SHARE = 0.1;
const LIKE_INCLINATION_DEG = 5;
const LOWEST_PLANNED_KM = 100;

/** Sorts any satellites into belts of like orbits, each described by its means. */
export function groupIntoBelts(
  sets: ElementSet[],
  minElevationDeg: number,
): { outlines: BeltOutline[]; beltOfSet: Int32Array } {
  const outlines: BeltOutline[] = [];
  const known = new Map<string, number>();
  const beltOfSet = Int32Array.from(sets, (set) => {
    const { eccentricity, inclinationDeg } = set;
    const perigeeKm = semiMajorAxisKm(set.meanMotionRevPerDay) * (1 - eccentricity);
    const altitudeKm = Math.max(LOWEST_PLANNED_KM, perigeeKm - SGP4_EARTH_RADIUS_KM);
    const key = [
      Math.log(altitudeKm) / LIKE_HEIGHT_SHARE,
      inclinationDeg / LIKE_INCLINATION_DEG,
      eccentricity / LIKE_HEIGHT_SHARE,
    ]
      .map(Math.round)
      .join();
    const index = known.get(key) ?? outlines.length;
    known.set(key, index);
    const own = { altitudeKm, eccentricity, inclinationDeg };
    const belt = (outlines[index] ??= { ...own, minElevationDeg, satelliteCount: 0 });
    belt.satelliteCount++;
    for (const name of ['altitudeKm', 'eccentricity', 'inclinationDeg'] as const) {
      belt[name] += (own[name] - belt[name]) / belt.satelliteCount;
    }
    return index;
  });
  return { outlines, beltOfSet };
}
