// Shortest paths on WGS-84, by Vincenty's series (Survey Review 23, 1975): good to 0.1 mm.
import { atan2Deg, cosDeg, DEG_PER_RAD, RAD_PER_DEG, sinDeg, wrap180, wrap360 } from '../angles.ts';
import { EARTH_FLATTENING as F, EARTH_RADIUS_KM } from '../constants.ts';
import { InputError, requireFinite, requireRange } from '../errors.ts';

export interface Place {
  latitudeDeg: number;
  longitudeDeg: number;
}

export interface Course {
  distanceM: number;
  bearingDeg: number;
  /** At the far end, towards the start. */
  backBearingDeg: number;
}

export type Waypoint = Place & { backBearingDeg: number };

const POLAR_RADIUS_M = 1000 * EARTH_RADIUS_KM * (1 - F);
const SECOND_ECCENTRICITY_SQUARED = 1 / (1 - F) ** 2 - 1;
const TOLERANCE_RAD = 1e-12;
const MAX_ITERATIONS = 200;

/** The series of a geodesic, which depend only on its azimuth α where it crosses the equator. */
class Series {
  /** The length of a radian of arc on the auxiliary sphere. */
  readonly radianM: number;
  private readonly sinAlpha: number;
  private readonly b: number;
  private readonly c: number;

  constructor(sinAlpha: number) {
    const cosSquared = 1 - sinAlpha * sinAlpha;
    const u2 = cosSquared * SECOND_ECCENTRICITY_SQUARED;
    const a = 1 + (u2 / 16384) * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)));
    this.radianM = POLAR_RADIUS_M * a;
    this.sinAlpha = sinAlpha;
    this.b = (u2 / 1024) * (256 + u2 * (-128 + u2 * (74 - 47 * u2)));
    this.c = (F / 16) * cosSquared * (4 + F * (4 - 3 * cosSquared));
  }

  /** Δσ, from the sine and cosine of the arc, and the cosine of twice the arc to its middle. */
  arcExcess(sin: number, cos: number, middle: number): number {
    const { b } = this;
    const third = (b / 6) * middle * (4 * sin * sin - 3) * (4 * middle * middle - 3);
    return b * sin * (middle + (b / 4) * (cos * (2 * middle * middle - 1) - third));
  }

  /** By how much the longitude on the auxiliary sphere runs ahead of the true one. */
  longitudeExcess(arc: number, sin: number, cos: number, middle: number): number {
    const { c } = this;
    const ripple = c * sin * (middle + c * cos * (2 * middle * middle - 1));
    return (1 - c) * F * this.sinAlpha * (arc + ripple);
  }
}

function reducedLatitudeRad({ latitudeDeg, longitudeDeg }: Place): number {
  requireRange('latitudeDeg', latitudeDeg, -90, 90);
  requireFinite('longitudeDeg', longitudeDeg);
  return Math.atan2((1 - F) * sinDeg(latitudeDeg), cosDeg(latitudeDeg));
}

/** The inverse problem. */
export function courseBetween(from: Place, to: Place): Course {
  const u1 = reducedLatitudeRad(from);
  const u2 = reducedLatitudeRad(to);
  const sin1 = Math.sin(u1);
  const cos1 = Math.cos(u1);
  const sin2 = Math.sin(u2);
  const cos2 = Math.cos(u2);
  const differenceRad = wrap180(to.longitudeDeg - from.longitudeDeg) * RAD_PER_DEG;

  let lambda = differenceRad;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const sinLambda = Math.sin(lambda);
    const cosLambda = Math.cos(lambda);
    const east = cos2 * sinLambda;
    const north = cos1 * sin2 - sin1 * cos2 * cosLambda;
    const sin = Math.sqrt(east * east + north * north);
    const cos = sin1 * sin2 + cos1 * cos2 * cosLambda;
    if (sin === 0 && cos > 0) return { distanceM: 0, bearingDeg: 0, backBearingDeg: 180 };

    const arc = Math.atan2(sin, cos);
    const sinAlpha = (cos1 * east) / sin;
    const cosSquared = 1 - sinAlpha * sinAlpha;
    const middle = cosSquared > 0 ? cos - (2 * sin1 * sin2) / cosSquared : 0;
    const series = new Series(sinAlpha);
    const next = differenceRad + series.longitudeExcess(arc, sin, cos, middle);
    // Relative, so that the bearing between close points converges too.
    if (Math.abs(next - lambda) <= TOLERANCE_RAD * Math.abs(lambda)) {
      const arrivalDeg = atan2Deg(cos1 * sinLambda, cos1 * sin2 * cosLambda - sin1 * cos2);
      return {
        distanceM: series.radianM * (arc - series.arcExcess(sin, cos, middle)),
        bearingDeg: wrap360(atan2Deg(east, north)),
        backBearingDeg: wrap360(arrivalDeg + 180),
      };
    }
    lambda = next;
  }
  throw new InputError('The two places are nearly antipodal, so no one geodesic joins them.');
}

/** The direct problem, for any number of points along one line. */
export class Geodesic {
  private readonly longitudeDeg: number;
  private readonly sinU: number;
  private readonly cosU: number;
  private readonly sinBearing: number;
  private readonly cosBearing: number;
  private readonly startArc: number;
  private readonly series: Series;

  constructor(start: Place, bearingDeg: number) {
    requireFinite('bearingDeg', bearingDeg);
    const u = reducedLatitudeRad(start);
    this.longitudeDeg = start.longitudeDeg;
    this.sinU = Math.sin(u);
    this.cosU = Math.cos(u);
    this.sinBearing = sinDeg(bearingDeg);
    this.cosBearing = cosDeg(bearingDeg);
    this.startArc = Math.atan2(this.sinU, this.cosU * this.cosBearing);
    this.series = new Series(this.cosU * this.sinBearing);
  }

  at(distanceM: number): Waypoint {
    requireFinite('distanceM', distanceM);
    const { sinU, cosU, sinBearing, cosBearing, series } = this;
    const plainArc = distanceM / series.radianM;
    let arc = plainArc;
    let sin: number, cos: number, middle: number, previous: number;
    do {
      sin = Math.sin(arc);
      cos = Math.cos(arc);
      middle = Math.cos(2 * this.startArc + arc);
      previous = arc;
      arc = plainArc + series.arcExcess(sin, cos, middle);
    } while (Math.abs(arc - previous) > TOLERANCE_RAD * Math.max(1, Math.abs(arc)));

    const sinAlpha = cosU * sinBearing;
    const south = sinU * sin - cosU * cos * cosBearing;
    const fromAxis = (1 - F) * Math.sqrt(sinAlpha * sinAlpha + south * south);
    const lambda = Math.atan2(sin * sinBearing, cosU * cos - sinU * sin * cosBearing);
    const turnDeg = (lambda - series.longitudeExcess(arc, sin, cos, middle)) * DEG_PER_RAD;
    return {
      latitudeDeg: atan2Deg(sinU * cos + cosU * sin * cosBearing, fromAxis),
      // In [−180, 180), and never a negative zero.
      longitudeDeg: 0 - wrap180(-(this.longitudeDeg + turnDeg)),
      backBearingDeg: wrap360(atan2Deg(sinAlpha, -south) + 180),
    };
  }
}
