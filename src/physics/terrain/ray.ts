// The courses of a map's rays: thousands of them, laid between a few exact geodesics.
import { cosDeg, wrap180 } from '../angles.ts';
import { cubicBetween } from '../interpolate.ts';
import { Geodesic, type Place } from './geodesic.ts';
import { type Curve, type LineCollector, pushParabola } from './grid-lines.ts';
import type { MapGrid } from './map-grid.ts';

/** At the equator, a parabola this long strays under a metre from a geodesic. Polewards it is less. */
const CURVE_M = 100_000;
/** A cubic through four guides this far apart places a point to 1e-6 of its distance. */
const GUIDE_SPACING_DEG = 4;
/** A full turn, and what the cubic needs on both sides of it. */
const GUIDE_COUNT = 360 / GUIDE_SPACING_DEG + 4;
const CURVE_SIZE = 6;

/** One curve after another, in metres from its own start. Longitudes run on across the date line. */
function curvesAlong(centre: Place, bearingDeg: number, curveM: number, count: number): number[] {
  const line = new Geodesic(centre, bearingDeg);
  const eastDeg = ({ longitudeDeg }: Place): number =>
    centre.longitudeDeg + wrap180(longitudeDeg - centre.longitudeDeg);
  const curves: number[] = [];
  for (let curve = 0, from = centre; curve < count; curve++) {
    const [middle, to] = [line.at((curve + 0.5) * curveM), line.at((curve + 1) * curveM)];
    pushParabola(curves, from.latitudeDeg, middle.latitudeDeg, to.latitudeDeg, curveM / 2);
    pushParabola(curves, eastDeg(from), eastDeg(middle), eastDeg(to), curveM / 2);
    from = to;
  }
  return curves;
}

export class RayLayer {
  private readonly curveM: number;
  /** For each number of each curve, its values in one guide after another. */
  private readonly table: Float64Array;
  private readonly curve: Curve = new Float64Array(CURVE_SIZE);

  constructor(grid: MapGrid) {
    const { southDeg, northDeg } = grid.bounds();
    const longestM = CURVE_M * cosDeg(Math.max(-southDeg, northDeg)) ** (2 / 3);
    const curveCount = Math.ceil(grid.reachM() / longestM);
    this.curveM = grid.reachM() / curveCount;
    this.table = new Float64Array(CURVE_SIZE * curveCount * GUIDE_COUNT);
    for (let guide = 0; guide < GUIDE_COUNT; guide++) {
      const bearingDeg = (guide - 1) * GUIDE_SPACING_DEG;
      curvesAlong(grid.centre, bearingDeg, this.curveM, curveCount).forEach(
        (value, at) => (this.table[at * GUIDE_COUNT + guide] = value),
      );
    }
  }

  /** The first of its heights is the ground at the centre. The bearing is from 0° to 360°. */
  addRay(lines: LineCollector, bearingDeg: number, stepM: number, heightCount: number): void {
    const { curve, curveM, table } = this;
    const guide = Math.floor(bearingDeg / GUIDE_SPACING_DEG);
    const share = bearingDeg / GUIDE_SPACING_DEG - guide;
    for (let index = 0, done = 0; done < heightCount; index++) {
      for (let at = 0; at < CURVE_SIZE; at++) {
        curve[at] = cubicBetween(table, (CURVE_SIZE * index + at) * GUIDE_COUNT + guide, share);
      }
      const end = Math.min(heightCount, Math.floor(((index + 1) * curveM) / stepM) + 1);
      if (end > done) lines.add(curve, done * stepM - index * curveM, stepM, end - done);
      done = end;
    }
  }
}
