import { angleOfChordDeg, cosDeg, DEG_PER_RAD, RAD_PER_DEG, sinDeg } from '../angles.ts';
import { peakBetween } from '../passes/solve.ts';
import { extent } from '../statistics.ts';
import { type Site, type SiteFrame, localPositionKm, siteFrame } from '../sky/site.ts';
import { dot, norm, subtract, transform, unit, type Vec3 } from '../vector.ts';

const GEO_RADIUS_KM = 42_164.17;

/** The angle to the arc may have two minima, which a scan this fine tells apart. */
const SCAN_STEP_DEG = 1;

/** Covers what the arc's declination may do between two points of the scan. */
const BAND_MARGIN_DEG = 0.001;

function chordBetween(a: Vec3, b: Vec3): number {
  return norm(subtract(a, b));
}

/**
 * The part of the geostationary arc that is on or above a site's horizon. Directions are unit
 * vectors east, north and up.
 */
export class GeoArc {
  /** Points from the western end to the eastern; none beyond about 81.3° of latitude. */
  readonly points: Vec3[] = [];

  private readonly frame: SiteFrame;
  private readonly westDeg: number;
  private readonly stepDeg: number = 0;

  constructor(site: Site) {
    // The arc looks the same from every longitude.
    this.frame = siteFrame({ ...site, longitudeDeg: 0 });
    const heightKm = dot(this.frame.earthFixedKm, this.frame.toLocal[2]);
    const ratio = heightKm / (GEO_RADIUS_KM * cosDeg(site.latitudeDeg));
    this.westDeg = -Math.acos(Math.min(1, ratio)) * DEG_PER_RAD;
    if (ratio >= 1) return;
    const stepCount = 2 * Math.ceil(-this.westDeg / SCAN_STEP_DEG);
    this.stepDeg = (-2 * this.westDeg) / stepCount;
    for (let place = 0; place <= stepCount; place++) this.points.push(this.pointAt(place));
  }

  /** The smallest angle between a direction and the arc; null where there is no arc. */
  angleDeg(direction: Vec3): number | null {
    const { points } = this;
    if (points.length === 0) return null;
    let shortest = Infinity;
    let [before, here] = [-Infinity, dot(direction, points[0])];
    for (let place = 0; place < points.length; place++) {
      const after = place + 1 < points.length ? dot(direction, points[place + 1]) : -Infinity;
      if (here > before && here >= after) {
        shortest = Math.min(shortest, this.shortestChordNear(direction, place));
      }
      before = here;
      here = after;
    }
    return angleOfChordDeg(shortest);
  }

  /**
   * A test of whether a direction is at least `limitDeg` from the arc. Seen from the ground the arc
   * keeps to a narrow band of declination, which settles most directions without a search.
   */
  clearanceTest(limitDeg: number): (direction: Vec3) => boolean {
    if (limitDeg <= 0 || this.points.length === 0) return () => true;
    const pole = transform(this.frame.toLocal, [0, 0, 1]);
    const meridian = transform(this.frame.toLocal, [1, 0, 0]);
    const [lowDeg, highDeg] = extent(
      this.points.map((point) => Math.asin(dot(point, pole)) / RAD_PER_DEG),
    );
    const sineOf = (angleDeg: number): number => sinDeg(Math.max(-90, Math.min(90, angleDeg)));
    const clearAbove = sineOf(highDeg + limitDeg + BAND_MARGIN_DEG);
    const clearBelow = sineOf(lowDeg - limitDeg - BAND_MARGIN_DEG);
    const nearBelow = sineOf(lowDeg + limitDeg - BAND_MARGIN_DEG);
    const nearAbove = sineOf(highDeg - limitDeg + BAND_MARGIN_DEG);
    const cosHourAngle = (direction: Vec3): number =>
      dot(direction, meridian) / Math.sqrt(1 - dot(direction, pole) ** 2);
    const cosEndHourAngle = cosHourAngle(this.points[0]);

    return (direction) => {
      const sinDeclination = dot(direction, pole);
      if (sinDeclination > clearAbove || sinDeclination < clearBelow) return true;
      const isNearBand = sinDeclination > nearAbove && sinDeclination < nearBelow;
      if (isNearBand && cosHourAngle(direction) >= cosEndHourAngle) return false;
      return (this.angleDeg(direction) ?? Infinity) >= limitDeg;
    };
  }

  /** `place` counts steps of the scan, and need not be whole. */
  private pointAt(place: number): Vec3 {
    const longitudeDeg = this.westDeg + place * this.stepDeg;
    return unit(
      localPositionKm(this.frame, [
        GEO_RADIUS_KM * cosDeg(longitudeDeg),
        GEO_RADIUS_KM * sinDeg(longitudeDeg),
        0,
      ]),
    );
  }

  private shortestChordNear(direction: Vec3, place: number): number {
    const nearest = peakBetween(
      (between) => -chordBetween(direction, this.pointAt(between)),
      Math.max(0, place - 1),
      Math.min(this.points.length - 1, place + 1),
    );
    return Math.min(-nearest.value, chordBetween(direction, this.points[place]));
  }
}
