// Real element sets as smooth shells.
import { SGP4_EARTH_RADIUS_KM } from '../constants.ts';
import { type ElementSet, semiMajorAxisKm } from '../orbits/elements.ts';
import { MIN_PERIGEE_KM } from '../orbits/walker.ts';
import { mean } from '../statistics.ts';

export interface Bin {
  count: number;
  /** The means over its satellites. */
  altitudeKm: number;
  inclinationDeg: number;
}

export interface BinnedCatalogue {
  bins: Bin[];
  /** The sets that no circular orbit can stand for. */
  leftOut: number;
  altitudeStepPercent: number;
  inclinationStepDeg: number;
}

/** At 550 km this much moves a satellite 140 km up and down. */
export const MAX_ECCENTRICITY = 0.02;

const FINEST_ALTITUDE_PERCENT = 2;
const FINEST_INCLINATION_DEG = 0.25;
const MAX_BINS = 250;

type Circular = Omit<Bin, 'count'>;

function groupOrbits(orbits: Circular[], coarseness: number): Circular[][] {
  const altitudeStep = Math.log(1 + (coarseness * FINEST_ALTITUDE_PERCENT) / 100);
  const groups = new Map<string, Circular[]>();
  for (const orbit of orbits) {
    const level = Math.round(Math.log(orbit.altitudeKm) / altitudeStep);
    const tilt = Math.round(orbit.inclinationDeg / (coarseness * FINEST_INCLINATION_DEG));
    const group = groups.get(`${level} ${tilt}`) ?? [];
    group.push(orbit);
    groups.set(`${level} ${tilt}`, group);
  }
  return [...groups.values()];
}

/** The bins are widened until there are few enough of them. */
export function binCatalogue(sets: ElementSet[]): BinnedCatalogue {
  const orbits = sets
    .filter(({ eccentricity }) => eccentricity <= MAX_ECCENTRICITY)
    .map(({ meanMotionRevPerDay, inclinationDeg }) => ({
      altitudeKm: semiMajorAxisKm(meanMotionRevPerDay) - SGP4_EARTH_RADIUS_KM,
      inclinationDeg,
    }))
    .filter(({ altitudeKm }) => altitudeKm >= MIN_PERIGEE_KM);
  let coarseness = 1;
  let groups = groupOrbits(orbits, coarseness);
  while (groups.length > MAX_BINS) groups = groupOrbits(orbits, (coarseness *= 2));
  const bins = groups.map((group) => ({
    count: group.length,
    altitudeKm: mean(group.map(({ altitudeKm }) => altitudeKm)),
    inclinationDeg: mean(group.map(({ inclinationDeg }) => inclinationDeg)),
  }));
  return {
    bins: bins.sort((a, b) => b.count - a.count),
    leftOut: sets.length - orbits.length,
    altitudeStepPercent: coarseness * FINEST_ALTITUDE_PERCENT,
    inclinationStepDeg: coarseness * FINEST_INCLINATION_DEG,
  };
}
