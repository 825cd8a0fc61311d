// The courses of a map's rays: thousands of them, laid between a few exact geodesics.
import { cosDeg, wrap180 } from '../angles.ts';
import { Geodesic, type Place } from './geodesic.ts';
import type { Curve, LineCollector } from './grid-lines.ts';
import { blend, lagrangeWeights } from './lagrange.ts';
import type { MapGrid } from './map-grid.ts';

/** At the equator, a parabola this long strays under a metre from a geodesic. Polewards it is less. */
const CURVE_M = 100_000;
/** A cubic through four guides this far apart places a knot to 2e-7 of its distance. */
const GUIDE_SPACING_DEG = 3;
const GUIDE_OFFSETS = [-1, 0, 1, 2];

export class RayLayer {
  private readonly centre: Place;
  private readonly knotSpacingM: number;
  /** After the centre. A curve runs through three, and shares its last with the next. */
  private readonly knotCount: number;
  /** Each has the latitude and the longitude of one knot after another. */
  private readonly guides = new Map<number, number[]>();

  constructor(grid: MapGrid) {
    const { southDeg, northDeg } = grid.bounds();
    const longestM = CURVE_M * cosDeg(Math.max(-southDeg, northDeg)) ** (2 / 3);
    const reachM = grid.reachM();
    this.centre = grid.centre;
    this.knotCount = 2 * Math.ceil(reachM / longestM);
    this.knotSpacingM = reachM / this.knotCount;
  }

  /** The first of its heights is the ground at the centre. */
  addRay(lines: LineCollector, bearingDeg: number, stepM: number, heightCount: number): void {
    const before = Math.floor(bearingDeg / GUIDE_SPACING_DEG);
    const weights = lagrangeWeights(GUIDE_OFFSETS, bearingDeg / GUIDE_SPACING_DEG - before);
    const guides = GUIDE_OFFSETS.map((offset) => this.guide(before + offset));
    const knots = blend(guides, weights);
    const halfSteps = this.knotSpacingM / stepM;
    const placeOf = (knot: number): Place => ({
      latitudeDeg: knots[2 * knot],
      longitudeDeg: knots[2 * knot + 1],
    });

    for (let knot = 0, done = 0; done < heightCount; knot += 2) {
      const end = Math.min(heightCount, Math.floor((knot + 2) * halfSteps) + 1);
      const places: Curve['places'] = [placeOf(knot), placeOf(knot + 1), placeOf(knot + 2)];
      if (end > done) lines.add({ places, halfSteps }, done - knot * halfSteps, end - done);
      done = end;
    }
  }

  /** Longitudes run on across the date line, as those of the map do. */
  private guide(index: number): number[] {
    const kept = this.guides.get(index);
    if (kept) return kept;
    const { centre } = this;
    const line = new Geodesic(centre, index * GUIDE_SPACING_DEG);
    const knots = [centre.latitudeDeg, centre.longitudeDeg];
    for (let knot = 1; knot <= this.knotCount; knot++) {
      const { latitudeDeg, longitudeDeg } = line.at(knot * this.knotSpacingM);
      knots.push(latitudeDeg, centre.longitudeDeg + wrap180(longitudeDeg - centre.longitudeDeg));
    }
    this.guides.set(index, knots);
    return knots;
  }
}
