import { DEG_PER_RAD, RAD_PER_DEG } from '../angles.ts';
import { EARTH_RADIUS_KM } from '../constants.ts';
import { angleBetweenDeg, norm, scale, subtract, type Vec3 } from '../vector.ts';

const SUN_RADIUS_KM = 695_700;

export interface Illumination {
  /** The Sun's centre above the Earth's limb, as the satellite sees it. */
  sunAboveLimbDeg: number;
  sunlit: boolean;
  /** The visible share of the solar disc. */
  sunlitFraction: number;
}

/** All three are angles in radians: the radii of the two discs, and the gap between centres. */
function uncoveredShare(earth: number, sun: number, gap: number): number {
  if (gap >= earth + sun) return 1;
  if (gap <= earth - sun) return 0;
  if (gap <= sun - earth) return 1 - (earth / sun) ** 2;
  const toChord = (gap ** 2 + sun ** 2 - earth ** 2) / (2 * gap);
  const covered =
    sun ** 2 * Math.acos(toChord / sun) +
    earth ** 2 * Math.acos((gap - toChord) / earth) -
    gap * Math.sqrt(sun ** 2 - toChord ** 2);
  return 1 - covered / (Math.PI * sun ** 2);
}

/** For a spherical Earth without air. Both positions are geocentric, in any one frame. */
export function illumination(satelliteKm: Vec3, sunKm: Vec3): Illumination {
  const toSunKm = subtract(sunKm, satelliteKm);
  const earthRad = Math.asin(Math.min(1, EARTH_RADIUS_KM / norm(satelliteKm)));
  const sunRad = Math.asin(SUN_RADIUS_KM / norm(toSunKm));
  const gapRad = angleBetweenDeg(scale(satelliteKm, -1), toSunKm) * RAD_PER_DEG;
  return {
    sunAboveLimbDeg: (gapRad - earthRad) * DEG_PER_RAD,
    sunlit: gapRad > earthRad,
    sunlitFraction: uncoveredShare(earthRad, sunRad, gapRad),
  };
}
