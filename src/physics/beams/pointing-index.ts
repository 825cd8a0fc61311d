import { cosDeg, DEG_PER_RAD } from '../angles.ts';
import { countAtOrBelow } from '../statistics.ts';
import type { Vec3 } from '../vector.ts';

/** Finds the pointings near a direction. They are kept by elevation, so only one band is tried. */
export class PointingIndex {
  private readonly order: number[];
  private readonly elevationsDeg: Float64Array;
  /** East, north and up of each, in that order. */
  private readonly axes: Float64Array;

  constructor(pointings: Vec3[]) {
    this.order = [...pointings.keys()].sort((a, b) => pointings[a][2] - pointings[b][2]);
    this.elevationsDeg = Float64Array.from(this.order, (one) => elevationOfDeg(pointings[one]));
    this.axes = Float64Array.from(this.order.flatMap((one) => pointings[one]));
  }

  /** Those less than `radiusDeg` from a unit vector. */
  within(direction: Vec3, radiusDeg: number): number[] {
    const { axes, elevationsDeg } = this;
    const [east, north, up] = direction;
    const elevationDeg = elevationOfDeg(direction);
    const cosRadius = cosDeg(Math.min(180, radiusDeg));
    const first = countAtOrBelow(elevationsDeg, elevationDeg - radiusDeg);
    const end = countAtOrBelow(elevationsDeg, elevationDeg + radiusDeg);
    const found: number[] = [];
    for (let place = first; place < end; place++) {
      const cosine =
        east * axes[3 * place] + north * axes[3 * place + 1] + up * axes[3 * place + 2];
      if (cosine > cosRadius) found.push(this.order[place]);
    }
    return found;
  }
}

function elevationOfDeg([, , up]: Vec3): number {
  return Math.asin(Math.min(1, up)) * DEG_PER_RAD;
}
