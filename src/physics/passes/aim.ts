import { RAD_PER_DEG, wrap180 } from '../angles.ts';
import { EARTH_RATE_RAD_S } from '../constants.ts';
import { InputError, requireRange } from '../errors.ts';
import { interpolate } from '../interpolate.ts';
import { apparentTeme, type Equatorial } from '../sky/celestial.ts';
import { type Direction, localUnitVector, type SiteFrame } from '../sky/site.ts';
import { gmstDeg } from '../time/sidereal.ts';
import { transform, type Vec3 } from '../vector.ts';

/** Where a telescope points as time goes by. */
export interface Aim {
  /** A local unit vector. */
  axisAt(unixS: number): Vec3;
  fastestRadS: number;
  /** Whether it may change course abruptly. */
  hasCorners: boolean;
}

export interface PathPoint extends Direction {
  unixS: number;
}

const HOUR_S = 3600;

export function fixedAim(direction: Direction): Aim {
  requireRange('The elevation of the pointing', direction.elevationDeg, -90, 90);
  const axis = localUnitVector(direction);
  return { axisAt: () => axis, fastestRadS: 0, hasCorners: false };
}

/** Follows a source, below the horizon too. Its apparent place is worked out once for each hour. */
export function trackingAim(source: Equatorial, frame: SiteFrame): Aim {
  const places = new Map<number, Vec3>();
  return {
    axisAt(unixS) {
      const hour = Math.round(unixS / HOUR_S);
      let teme = places.get(hour);
      if (!teme) places.set(hour, (teme = apparentTeme(source, hour * HOUR_S)));
      const turnRad = gmstDeg(unixS) * RAD_PER_DEG;
      const cos = Math.cos(turnRad);
      const sin = Math.sin(turnRad);
      return transform(frame.toLocal, [
        teme[0] * cos + teme[1] * sin,
        teme[1] * cos - teme[0] * sin,
        teme[2],
      ]);
    },
    fastestRadS: EARTH_RATE_RAD_S,
    hasCorners: false,
  };
}

/** Linear in azimuth, the shorter way round, and in elevation; still before and after the points. */
export function pathAim(points: PathPoint[]): Aim {
  if (points.length === 0) throw new InputError('A path needs at least one point.');
  const times = points.map(({ unixS }) => unixS);
  const elevationsDeg = points.map(({ elevationDeg }) => elevationDeg);
  const azimuthsDeg = [points[0].azimuthDeg];
  let fastestRadS = 0;
  for (let index = 1; index < points.length; index++) {
    const stepS = times[index] - times[index - 1];
    if (!(stepS > 0))
      throw new InputError(`Point ${index + 1} of the path is not later than the one before.`);
    const turnDeg = wrap180(points[index].azimuthDeg - points[index - 1].azimuthDeg);
    azimuthsDeg.push(azimuthsDeg[index - 1] + turnDeg);
    const movedDeg = Math.hypot(turnDeg, elevationsDeg[index] - elevationsDeg[index - 1]);
    fastestRadS = Math.max(fastestRadS, (movedDeg * RAD_PER_DEG) / stepS);
  }
  return {
    axisAt: (unixS) =>
      localUnitVector({
        azimuthDeg: interpolate(times, azimuthsDeg, unixS),
        elevationDeg: interpolate(times, elevationsDeg, unixS),
      }),
    fastestRadS,
    hasCorners: true,
  };
}
