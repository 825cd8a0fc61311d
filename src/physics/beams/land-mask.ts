import type { Place } from '../terrain/geodesic.ts';
import { cross, dot, norm, type Vec3 } from '../vector.ts';
import { greatCircleKm, KM_PER_DEG, SPHERE_RADIUS_KM, verticalOf } from './sphere.ts';

/** A closed line of longitudes and latitudes that does not cross the date line. */
export type Outline = (readonly number[])[];

interface Edge {
  from: Place;
  to: Place;
  ends: [Vec3, Vec3];
  /** False for a cut along the date line or round a pole. */
  isShore: boolean;
}

const CUT_DEG = 1e-6;

function edgeOf([from, to]: Place[]): Edge {
  const isCut = ({ latitudeDeg, longitudeDeg }: Place): boolean =>
    Math.abs(longitudeDeg) > 180 - CUT_DEG || Math.abs(latitudeDeg) > 90 - CUT_DEG;
  return {
    from,
    to,
    ends: [verticalOf(from), verticalOf(to)],
    isShore: !(isCut(from) && isCut(to)),
  };
}

function distanceToArcKm(point: Vec3, [start, end]: [Vec3, Vec3]): number {
  const pole = cross(start, end);
  const isBeside = dot(cross(start, point), pole) > 0 && dot(cross(point, end), pole) > 0;
  if (isBeside) return SPHERE_RADIUS_KM * Math.asin(Math.abs(dot(point, pole)) / norm(pole));
  return Math.min(greatCircleKm(point, start), greatCircleKm(point, end));
}

/** Whether a line from the place due east crosses the edge. */
function isCrossed({ from, to }: Edge, { latitudeDeg, longitudeDeg }: Place): boolean {
  if (from.latitudeDeg > latitudeDeg === to.latitudeDeg > latitudeDeg) return false;
  const share = (latitudeDeg - from.latitudeDeg) / (to.latitudeDeg - from.latitudeDeg);
  return from.longitudeDeg + share * (to.longitudeDeg - from.longitudeDeg) > longitudeDeg;
}

/**
 * Tells whether a place is on land, where an outline inside another is a lake. A positive buffer
 * adds that much sea, and a negative one takes away that much coast.
 */
export function landMask(outlines: Outline[], bufferKm: number): (place: Place) => boolean {
  const bandOf = (latitudeDeg: number): number =>
    Math.max(0, Math.min(180, Math.floor(latitudeDeg + 90)));
  // For each degree of latitude, the edges that can matter there.
  const bands = Array.from({ length: 181 }, (): Edge[] => []);
  for (const outline of outlines) {
    const places = outline.map(([longitudeDeg, latitudeDeg]) => ({ latitudeDeg, longitudeDeg }));
    places.forEach((from, index) => {
      const edge = edgeOf([from, places[(index + 1) % places.length]]);
      const reachDeg = (Math.abs(bufferKm) + greatCircleKm(...edge.ends)) / KM_PER_DEG;
      const last = bandOf(from.latitudeDeg + reachDeg);
      for (let band = bandOf(from.latitudeDeg - reachDeg); band <= last; band++) {
        bands[band].push(edge);
      }
    });
  }

  return (place) => {
    const edges = bands[bandOf(place.latitudeDeg)];
    const isLand = edges.filter((edge) => isCrossed(edge, place)).length % 2 === 1;
    if (bufferKm === 0 || isLand === bufferKm > 0) return isLand;
    const point = verticalOf(place);
    const isCoastal = edges.some(
      ({ ends, isShore }) => isShore && distanceToArcKm(point, ends) <= Math.abs(bufferKm),
    );
    return isLand !== isCoastal;
  };
}
