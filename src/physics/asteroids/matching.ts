// Which objects lie in which visits. The answer is that of testing every object in every visit: the
// rough pass, once a night, only leaves out visits that the object provably cannot reach.
import { cosDeg, DEG_PER_RAD } from '../angles.ts';
import { AU_KM } from '../constants.ts';
import { equatorialOf, equatorialUnitVector } from '../sky/celestial.ts';
import { countAtOrBelow } from '../statistics.ts';
import type { TimeScale } from '../time/scales.ts';
import { norm, subtract, type Vec3 } from '../vector.ts';
import { requirePlanetsAt } from './bodies.ts';
import { terrestrialMjd } from './clock.ts';
import { barycentricBefore, sight, type Sighting } from './ephemeris.ts';
import type { Field, Footprint } from './footprint.ts';
import { type Observer, observerAt } from './observer.ts';
import { addStates, LIGHT_AU_PER_DAY, type State, SUN_MU } from './orbit.ts';
import { heliocentricState, sunState } from './planets.ts';
import { covers, type Span, type Trajectory } from './trajectory.ts';

export interface Pointing extends Field {
  /** The instant at which objects are placed. */
  mjd: number;
}

export interface Match {
  object: number;
  visit: number;
  sighting: Sighting;
  observer: Observer;
}

/** The visits of up to half a day, sorted by declination. */
interface Night extends Span {
  mjdTt: number;
  sun: State;
  /** From the barycentre. */
  earth: State;
  visits: Uint32Array;
  decsDeg: Float64Array;
  /** Unit vectors: x, y and z in turn. */
  centres: Float64Array;
}

export interface VisitIndex extends Span {
  pointings: Pointing[];
  timeScale: TimeScale;
  nights: Night[];
}

const NIGHT_DAYS = 0.5;

/** No observatory is further than this from the centre of the Earth. */
const PARALLAX_AU = 6430 / AU_KM;

/** Nearer than these to the Earth or the Sun, an object is tried in every visit of the night. */
const NEAR_EARTH_AU = 0.01;
const NEAR_SUN_AU = 0.1;
const SPEED_MARGIN = 1.05;

function nightOf(pointings: Pointing[], timeScale: TimeScale, inOrder: Uint32Array): Night {
  const ends = [inOrder[0], inOrder[inOrder.length - 1]];
  const [firstMjd, lastMjd] = ends.map((visit) => terrestrialMjd(pointings[visit].mjd, timeScale));
  requirePlanetsAt(firstMjd);
  requirePlanetsAt(lastMjd);
  const mjdTt = (firstMjd + lastMjd) / 2;
  const sun = sunState(mjdTt);
  const visits = inOrder.toSorted((a, b) => pointings[a].decDeg - pointings[b].decDeg);
  const decsDeg = new Float64Array(visits.length);
  const centres = new Float64Array(3 * visits.length);
  visits.forEach((visit, index) => {
    decsDeg[index] = pointings[visit].decDeg;
    centres.set(equatorialUnitVector(pointings[visit]), 3 * index);
  });
  const earth = addStates(heliocentricState('earth', mjdTt), sun);
  return { firstMjd, lastMjd, mjdTt, sun, earth, visits, decsDeg, centres };
}

/** There must be at least one visit. */
export function indexVisits(pointings: Pointing[], timeScale: TimeScale): VisitIndex {
  const order = new Uint32Array(pointings.length).map((_, visit) => visit);
  order.sort((a, b) => pointings[a].mjd - pointings[b].mjd);
  const nights: Night[] = [];
  for (let first = 0, end = 0; first < order.length; first = end) {
    const lastMjd = pointings[order[first]].mjd + NIGHT_DAYS;
    while (end < order.length && pointings[order[end]].mjd <= lastMjd) end++;
    nights.push(nightOf(pointings, timeScale, order.subarray(first, end)));
  }
  const { lastMjd } = nights[nights.length - 1];
  return { pointings, timeScale, nights, firstMjd: nights[0].firstMjd, lastMjd };
}

/** The visits of a night that may hold the object. */
function candidates(
  trajectory: Trajectory,
  night: Night,
  outerRadiusDeg: number,
): Iterable<number> {
  if (trajectory.lastMjd < night.firstMjd || trajectory.firstMjd > night.lastMjd) return [];
  if (!covers(trajectory, night.mjdTt) || trajectory.isInEncounter(night.mjdTt))
    return night.visits;
  const { positionAu, velocityAuPerDay } = barycentricBefore(trajectory, night, 0);
  const offsetAu = subtract(positionAu, night.earth.positionAu);
  const distanceAu = norm(offsetAu);
  const fromSunAu = norm(subtract(positionAu, night.sun.positionAu));
  if (distanceAu < NEAR_EARTH_AU || fromSunAu < NEAR_SUN_AU) return night.visits;

  // How far it can be from that place: by motion, by the Sun's pull on both, by light time and parallax.
  const halfDays = night.lastMjd - night.mjdTt;
  const lightDays = distanceAu / LIGHT_AU_PER_DAY;
  const relativeSpeed = norm(subtract(velocityAuPerDay, night.earth.velocityAuPerDay));
  const straightAu = relativeSpeed * halfDays + norm(velocityAuPerDay) * lightDays;
  const days = halfDays + lightDays;
  const fallAu = SUN_MU * (1 + 1 / (fromSunAu * fromSunAu)) * days * days;
  const reachAu = SPEED_MARGIN * straightAu + fallAu + PARALLAX_AU;
  if (reachAu >= distanceAu) return night.visits;

  const radiusDeg = outerRadiusDeg + Math.asin(reachAu / distanceAu) * DEG_PER_RAD;
  const decDeg = Math.asin(offsetAu[2] / distanceAu) * DEG_PER_RAD;
  const leastProduct = distanceAu * cosDeg(Math.min(180, radiusDeg));
  const { decsDeg, centres, visits } = night;
  const found: number[] = [];
  const end = countAtOrBelow(decsDeg, decDeg + radiusDeg);
  for (let index = countAtOrBelow(decsDeg, decDeg - radiusDeg); index < end; index++) {
    const at = 3 * index;
    const product =
      centres[at] * offsetAu[0] + centres[at + 1] * offsetAu[1] + centres[at + 2] * offsetAu[2];
    if (product >= leastProduct) found.push(visits[index]);
  }
  return found;
}

/** Yields the matches in order of time. */
export function* findMatches(
  trajectories: Trajectory[],
  { pointings, timeScale, nights }: VisitIndex,
  footprint: Footprint,
  earthFixedKm: Vec3,
): Generator<Match> {
  for (const night of nights) {
    const objectsByVisit = new Map<number, number[]>();
    trajectories.forEach((trajectory, object) => {
      for (const visit of candidates(trajectory, night, footprint.outerRadiusDeg)) {
        const objects = objectsByVisit.get(visit) ?? [];
        objects.push(object);
        objectsByVisit.set(visit, objects);
      }
    });
    const inOrder = [...objectsByVisit].sort(
      ([a], [b]) => pointings[a].mjd - pointings[b].mjd || a - b,
    );
    for (const [visit, objects] of inOrder) {
      const observer = observerAt(earthFixedKm, pointings[visit].mjd, timeScale);
      for (const object of objects) {
        const sighting = sight(trajectories[object], observer);
        if (sighting && footprint.contains(pointings[visit], equatorialOf(sighting.offsetAu))) {
          yield { object, visit, sighting, observer };
        }
      }
    }
  }
}
