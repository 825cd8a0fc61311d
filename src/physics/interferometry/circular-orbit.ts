import { DEG_PER_RAD, cosDeg, sinDeg } from '../angles.ts';
import { multiply, rotationX, rotationZ, transform, type Vec3 } from '../vector.ts';

export interface CircularOrbit {
  altitudeM: number;
  inclinationDeg: number;
  ascendingNodeDeg: number;
  /** The angle from the node at time 0. */
  argumentOfLatitudeDeg: number;
}

// The constants that tab-sim's .ole files assume.
const MEAN_EARTH_RADIUS_M = 6_371_000;
const EARTH_GM_M3_S2 = 6.67408e-11 * 5.9722e24;

/** The position on ICRS axes as a function of time, without perturbations. */
export function circularMotionM(orbit: CircularOrbit): (timeS: number) => Vec3 {
  const radiusM = MEAN_EARTH_RADIUS_M + orbit.altitudeM;
  const rateDegS = Math.sqrt(EARTH_GM_M3_S2 / radiusM ** 3) * DEG_PER_RAD;
  const toIcrs = multiply(rotationZ(-orbit.ascendingNodeDeg), rotationX(-orbit.inclinationDeg));
  return (timeS) => {
    const angleDeg = orbit.argumentOfLatitudeDeg + rateDegS * timeS;
    return transform(toIcrs, [radiusM * cosDeg(angleDeg), radiusM * sinDeg(angleDeg), 0]);
  };
}
