// Totals over the sky are integrals over the phase along the orbits, in which the density has no
// singularity. Each phase is one circle of latitude, of which an arc is in sight and an arc is dark.
import { cosDeg, RAD_PER_DEG, sinDeg, wrap180 } from '../angles.ts';
import { EARTH_RADIUS_KM } from '../constants.ts';
import { requireRange } from '../errors.ts';
import { ShellView, type SmoothShell } from './shell.ts';
import { clampToUnit } from './sphere.ts';

export interface Circle {
  sinLatitude: number;
  cosLatitude: number;
  /** The satellites that the circle stands for, in each radian of longitude. */
  satellitesPerRad: number;
}

type Rule = { node: number; weight: number }[];

const rules = new Map<number, Rule>();

/** Gauss–Legendre quadrature on [−1, 1], by Newton's method. */
function gaussRule(order: number): Rule {
  const rule =
    rules.get(order) ??
    Array.from({ length: order }, (_, index) => {
      let node = Math.cos((Math.PI * (index + 0.75)) / (order + 0.5));
      let slope = 1;
      for (let round = 0; round < 4; round++) {
        let value = 1;
        let before = 0;
        for (let degree = 1; degree <= order; degree++) {
          const next = ((2 * degree - 1) * node * value - (degree - 1) * before) / degree;
          before = value;
          value = next;
        }
        slope = (order * (node * value - before)) / (node * node - 1);
        node -= value / slope;
      }
      return { node, weight: 2 / ((1 - node * node) * slope * slope) };
    });
  rules.set(order, rule);
  return rule;
}

/** Circles that together stand for the satellites between two latitudes. */
export function circlesBetween(
  view: ShellView,
  southRad: number,
  northRad: number,
  count: number,
): Circle[] {
  const fromRad = view.phaseAtRad(southRad);
  const halfRad = (view.phaseAtRad(northRad) - fromRad) / 2;
  if (halfRad <= 0) return [];
  const perWeight = (view.shell.count * halfRad) / (2 * Math.PI ** 2);
  return gaussRule(count).map(({ node, weight }) => {
    const sinLatitude = view.sinInclination * Math.sin(fromRad + halfRad * (1 + node));
    const cosLatitude = Math.sqrt(1 - sinLatitude * sinLatitude);
    return { sinLatitude, cosLatitude, satellitesPerRad: perWeight * weight };
  });
}

/** A circular patch of a shell, by the latitude of its centre and its radius. */
export interface Cap {
  sinLatitude: number;
  cosLatitude: number;
  cosRadius: number;
}

/** The angle at the Earth's centre within which a shell stands above an elevation. */
export function reachRad(view: ShellView, elevationDeg: number): number {
  requireRange('minElevationDeg', elevationDeg, 0, 90);
  const cosine = (EARTH_RADIUS_KM * cosDeg(elevationDeg)) / view.radiusKm;
  return Math.acos(cosine) - elevationDeg * RAD_PER_DEG;
}

export function capAround(latitudeDeg: number, cosRadius: number): Cap {
  return { sinLatitude: sinDeg(latitudeDeg), cosLatitude: cosDeg(latitudeDeg), cosRadius };
}

/** The shadow is centred opposite the Sun. */
export function shadowCap(view: ShellView, sunDeclinationDeg: number): Cap {
  requireRange('declinationDeg', sunDeclinationDeg, -90, 90);
  return capAround(-sunDeclinationDeg, view.shadowDepthKm / view.radiusKm);
}

/** The longitude of the shadow's centre east of the site, within ±π. */
export function shadowLongitudeRad(sunHourAngleDeg: number): number {
  return wrap180(180 - sunHourAngleDeg) * RAD_PER_DEG;
}

/** Half the arc of longitude over which a circle lies in a cap. */
export function halfArcRad(circle: Circle, cap: Cap): number {
  const above = cap.cosRadius - circle.sinLatitude * cap.sinLatitude;
  return Math.acos(clampToUnit(above / (circle.cosLatitude * cap.cosLatitude)));
}

/** The length that two arcs share. `apartRad` is from 0 to 2π between their centres. */
export function overlapRad(halfRad: number, otherHalfRad: number, apartRad: number): number {
  const reach = halfRad + otherHalfRad;
  const most = 2 * (halfRad < otherHalfRad ? halfRad : otherHalfRad);
  const near = reach - apartRad;
  const far = reach - (2 * Math.PI - apartRad);
  const total = (near > 0 ? near : 0) + (far > 0 ? far : 0);
  return total < most ? total : most;
}

const COUNT_CIRCLES = 64;

export interface CountQuestion {
  latitudeDeg: number;
  minElevationDeg: number;
  sunDeclinationDeg: number;
  sunHourAnglesDeg: ArrayLike<number>;
}

/** The expected satellites above an elevation: all, and the sunlit ones at each hour angle. */
export function countAbove(
  shells: SmoothShell[],
  { latitudeDeg, minElevationDeg, sunDeclinationDeg, sunHourAnglesDeg }: CountQuestion,
): { all: number; lit: Float64Array } {
  const apartRad = Float64Array.from(sunHourAnglesDeg, (angleDeg) =>
    Math.abs(shadowLongitudeRad(angleDeg)),
  );
  const latitudeRad = latitudeDeg * RAD_PER_DEG;
  const dark = new Float64Array(apartRad.length);
  let all = 0;
  for (const shell of shells) {
    const view = new ShellView(shell, latitudeDeg);
    const radiusRad = reachRad(view, minElevationDeg);
    const sky = capAround(latitudeDeg, Math.cos(radiusRad));
    const shadow = shadowCap(view, sunDeclinationDeg);
    const [southRad, northRad] = [latitudeRad - radiusRad, latitudeRad + radiusRad];
    for (const circle of circlesBetween(view, southRad, northRad, COUNT_CIRCLES)) {
      const seenRad = halfArcRad(circle, sky);
      const darkRad = halfArcRad(circle, shadow);
      const { satellitesPerRad } = circle;
      all += satellitesPerRad * (2 * seenRad);
      for (let index = 0; darkRad > 0 && index < dark.length; index++) {
        dark[index] += satellitesPerRad * overlapRad(seenRad, darkRad, apartRad[index]);
      }
    }
  }
  return { all, lit: dark.map((count) => Math.max(0, all - count)) };
}
