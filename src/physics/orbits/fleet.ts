import { DEG_PER_RAD } from '../angles.ts';
import { DAY_S, SGP4_EARTH_RADIUS_KM, SGP4_MU_KM3_S2 } from '../constants.ts';
import { median } from '../statistics.ts';
import { type ElementSet, semiMajorAxisKm } from './elements.ts';
import { type SatelliteFilter, selectSets } from './select.ts';
import { Orbit } from './sgp4.ts';
import { checkShell, countSatellites, type Shell, shellMember, shellSize } from './walker.ts';

/** The satellites of one constellation, whether designed as shells or read from a file. */
export interface Fleet {
  /** The epoch of the shells, or the median epoch of the element sets. */
  epochUnixS: number;
  /** The indices of the satellites to use at an instant, one for each catalogue number. */
  membersAt(unixS: number): number[];
  elements(index: number): ElementSet;
  orbit(index: number): Orbit;
}

/** An orbit takes about 1 kB, so those past this many are set up anew at each use. */
const MAX_KEPT_ORBITS = 50_000;

function orbitsOf(elements: Fleet['elements']): Fleet['orbit'] {
  const kept = new Map<number, Orbit>();
  return (index) => {
    let orbit = kept.get(index);
    if (!orbit) {
      orbit = new Orbit(elements(index));
      if (kept.size < MAX_KEPT_ORBITS) kept.set(index, orbit);
    }
    return orbit;
  };
}

export function fleetOfSets(sets: ElementSet[], filter: SatelliteFilter = {}): Fleet {
  const elements: Fleet['elements'] = (index) => sets[index];
  return {
    epochUnixS: median(sets.map((set) => set.epochUnixS)),
    membersAt: (unixS) => selectSets(sets, unixS, filter),
    elements,
    orbit: orbitsOf(elements),
  };
}

/** Satellites are numbered from 1 through all shells, and named by shell, plane and slot. */
export function fleetOfShells(shells: Shell[], epochUnixS: number): Fleet {
  shells.forEach(checkShell);
  const members = Array.from({ length: countSatellites(shells) }, (_, index) => index);

  function elements(index: number): ElementSet {
    let [shell, place] = [0, index];
    while (place >= shellSize(shells[shell])) place -= shellSize(shells[shell++]);
    const { satellitesPerPlane } = shells[shell];
    const set = shellMember(shells[shell], epochUnixS, place);
    const plane = Math.floor(place / satellitesPerPlane);
    set.id = index + 1;
    set.name = `S${shell + 1}-P${plane + 1}-${(place % satellitesPerPlane) + 1}`;
    return set;
  }
  return { epochUnixS, membersAt: () => members, elements, orbit: orbitsOf(elements) };
}

export interface FleetSummary {
  satelliteCount: number;
  /** The distance of the epochs from the instant, before or after it. NaN with no satellite. */
  medianAgeDays: number;
  maxAgeDays: number;
  lowestPerigeeKm: number;
}

export function summariseFleet(fleet: Fleet, unixS: number): FleetSummary {
  let lowestPerigeeKm = Infinity;
  const agesDays = Float64Array.from(fleet.membersAt(unixS), (index) => {
    const { epochUnixS, meanMotionRevPerDay, eccentricity } = fleet.elements(index);
    const perigeeKm = semiMajorAxisKm(meanMotionRevPerDay) * (1 - eccentricity);
    lowestPerigeeKm = Math.min(lowestPerigeeKm, perigeeKm - SGP4_EARTH_RADIUS_KM);
    return Math.abs(unixS - epochUnixS) / DAY_S;
  }).sort();
  return {
    satelliteCount: agesDays.length,
    medianAgeDays: median(agesDays),
    maxAgeDays: agesDays.at(-1) ?? NaN,
    lowestPerigeeKm,
  };
}

/** A perigee lower than this belongs to a satellite in its last hours. */
const LOWEST_LASTING_PERIGEE_KM = 200;

/** How fast the lowest satellite of a fleet crosses the zenith. */
export function fastestSweepDegS({ lowestPerigeeKm }: FleetSummary): number {
  const heightKm = Math.max(LOWEST_LASTING_PERIGEE_KM, lowestPerigeeKm);
  return (DEG_PER_RAD * Math.sqrt(SGP4_MU_KM3_S2 / (SGP4_EARTH_RADIUS_KM + heightKm))) / heightKm;
}
