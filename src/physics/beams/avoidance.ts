// Boresight avoidance: the operator knows where the telescope points, and keeps out of its way.
import { cosDeg } from '../angles.ts';
import { InputError } from '../errors.ts';
import { dot, type Vec3 } from '../vector.ts';
import type { PairTest } from './matching.ts';
import { PointingIndex } from './pointing-index.ts';

export interface AvoidanceAngles {
  /** Within this of the pointing, a satellite serves no cell. */
  theta1Deg: number | null;
  /** Within this, it serves no protected cell. */
  theta2Deg: number | null;
}

export interface Sighting {
  satellite: number;
  /** From the station: east, north and up. */
  direction: Vec3;
}

/** The satellites in the two cones, and the pointings for which they are just these. */
export interface Bars {
  silent: number[];
  restricted: number[];
  pointings: number[];
}

export function checkAvoidance({ theta1Deg, theta2Deg }: AvoidanceAngles): void {
  if (theta1Deg !== null && theta2Deg !== null && theta1Deg > theta2Deg) {
    throw new InputError(`θ1 (${theta1Deg}°) must not be wider than θ2 (${theta2Deg}°).`);
  }
}

export function barredPairs(
  { silent, restricted }: Omit<Bars, 'pointings'>,
  isProtected: ArrayLike<number>,
): PairTest {
  return (cell, satellite) =>
    silent.includes(satellite) || (isProtected[cell] === 1 && restricted.includes(satellite));
}

/** Gives the bars of all pointings that have a satellite in a cone. */
export function coneFinder(
  angles: AvoidanceAngles,
  pointings: Vec3[],
): (sightings: Sighting[]) => Bars[] {
  checkAvoidance(angles);
  const outerDeg = angles.theta2Deg ?? angles.theta1Deg ?? 0;
  const cosInner = angles.theta1Deg ? cosDeg(angles.theta1Deg) : Infinity;
  const index = new PointingIndex(pointings);

  return (sightings) => {
    const byPointing = new Map<number, Bars>();
    for (const { satellite, direction } of sightings) {
      if (!(direction[2] > 0)) continue;
      for (const pointing of index.within(direction, outerDeg)) {
        const cosine = dot(direction, pointings[pointing]);
        const bars = byPointing.get(pointing) ?? { silent: [], restricted: [], pointings: [] };
        byPointing.set(pointing, bars);
        (cosine > cosInner ? bars.silent : bars.restricted).push(satellite);
      }
    }

    const shared = new Map<string, Bars>();
    for (const [pointing, own] of byPointing) {
      const key = `${own.silent.join()};${own.restricted.join()}`;
      const bars = shared.get(key) ?? own;
      shared.set(key, bars);
      bars.pointings.push(pointing);
    }
    return [...shared.values()];
  };
}
