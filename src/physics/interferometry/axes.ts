import { cosDeg, DEG_PER_RAD, sinDeg } from '../angles.ts';
import { EARTH_RATE_RAD_S } from '../constants.ts';
import { type Equatorial, equatorialUnitVector } from '../sky/celestial.ts';
import { icrsToEarthFixed } from '../sky/precession.ts';
import { type Matrix3, multiply, rotationZ, transform, transpose, type Vec3 } from '../vector.ts';
import type { AntennaArray } from './array.ts';

/** The rows are u (east), v (north) and w (towards the phase centre). */
export function uvwAxes(centre: Equatorial): Matrix3 {
  const { raDeg, decDeg } = centre;
  return [
    [-sinDeg(raDeg), cosDeg(raDeg), 0],
    [-sinDeg(decDeg) * cosDeg(raDeg), -sinDeg(decDeg) * sinDeg(raDeg), cosDeg(decDeg)],
    equatorialUnitVector(centre),
  ];
}

/**
 * The sky as it turns over an array that tracks a target, without aberration or polar motion.
 * Times are seconds from the start, since an absolute time is too coarse for phases. Precession
 * and nutation are those of the start: they drift by under 0.3″ in a day.
 */
export class TurningSky {
  private readonly array: AntennaArray;
  private readonly icrsToEarthAtStart: Matrix3;
  private readonly axesAtStart: Matrix3;

  constructor(array: AntennaArray, target: Equatorial, startUnixS: number) {
    this.array = array;
    this.icrsToEarthAtStart = icrsToEarthFixed(startUnixS);
    this.axesAtStart = multiply(uvwAxes(target), transpose(this.icrsToEarthAtStart));
  }

  icrsToLocal(timeS: number): Matrix3 {
    return multiply(this.array.frame.toLocal, turnAfter(timeS), this.icrsToEarthAtStart);
  }

  /** The u, v and w axes, each as east, north and up. */
  axes(timeS: number): Matrix3 {
    const [u, v, w] = this.axesAtStart.map((axis) => this.turned(axis, timeS));
    return [u, v, w];
  }

  /** The w axis alone. */
  pointing(timeS: number): Vec3 {
    return this.turned(this.axesAtStart[2], timeS);
  }

  /** The u, v and w of each antenna, from the first. */
  antennaUvwM(timeS: number): Vec3[] {
    const axes = this.axes(timeS);
    const { localM } = this.array;
    const [east, north, up] = localM[0];
    return localM.map((at) => transform(axes, [at[0] - east, at[1] - north, at[2] - up]));
  }

  private turned(axis: Vec3, timeS: number): Vec3 {
    return transform(this.array.frame.toLocal, transform(turnAfter(timeS), axis));
  }
}

function turnAfter(timeS: number): Matrix3 {
  return rotationZ(EARTH_RATE_RAD_S * timeS * DEG_PER_RAD);
}
