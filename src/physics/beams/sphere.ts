// The planning geometry of a beam-level study, on a sphere. The run itself uses WGS-84.
import { angleOfChordDeg, atan2Deg, cosDeg, DEG_PER_RAD, RAD_PER_DEG, sinDeg } from '../angles.ts';
import type { Place } from '../terrain/geodesic.ts';
import { norm, subtract, type Vec3 } from '../vector.ts';

/** SCEPTer's radius, kept so that its grids and presets come out the same. */
export const SPHERE_RADIUS_KM = 6378.1;
export const KM_PER_DEG = SPHERE_RADIUS_KM * RAD_PER_DEG;

function asinDeg(sine: number): number {
  return Math.asin(Math.max(-1, Math.min(1, sine))) * DEG_PER_RAD;
}

/** At the satellite, towards a place that sees it at this elevation. 0° gives the limb. */
export function offNadirDeg(altitudeKm: number, elevationDeg: number): number {
  return asinDeg((SPHERE_RADIUS_KM * cosDeg(elevationDeg)) / (SPHERE_RADIUS_KM + altitudeKm));
}

/** At the Earth's centre, between the satellite and that place. */
export function centralAngleDeg(altitudeKm: number, elevationDeg: number): number {
  return 90 - elevationDeg - offNadirDeg(altitudeKm, elevationDeg);
}

export function slantRangeKm(altitudeKm: number, elevationDeg: number): number {
  const radiusKm = SPHERE_RADIUS_KM + altitudeKm;
  const acrossKm = SPHERE_RADIUS_KM * cosDeg(elevationDeg);
  return Math.sqrt(radiusKm ** 2 - acrossKm ** 2) - SPHERE_RADIUS_KM * sinDeg(elevationDeg);
}

export function offNadirOfCentralDeg(altitudeKm: number, centralDeg: number): number {
  const downKm = SPHERE_RADIUS_KM * (1 - cosDeg(centralDeg)) + altitudeKm;
  return atan2Deg(SPHERE_RADIUS_KM * sinDeg(centralDeg), downKm);
}

/** The length on the ground between two signed off-nadir angles, each clipped to the limb. */
export function groundLengthKm(altitudeKm: number, fromDeg: number, toDeg: number): number {
  const limbDeg = offNadirDeg(altitudeKm, 0);
  const [nearDeg, farDeg] = [fromDeg, toDeg].map((angleDeg) => {
    const clippedDeg = Math.max(-limbDeg, Math.min(limbDeg, angleDeg));
    return asinDeg((1 + altitudeKm / SPHERE_RADIUS_KM) * sinDeg(clippedDeg)) - clippedDeg;
  });
  return KM_PER_DEG * Math.abs(farDeg - nearDeg);
}

/** The Earth-fixed vertical of a place, which is also its point on the unit sphere. */
export function verticalOf({ latitudeDeg, longitudeDeg }: Place): Vec3 {
  const level = cosDeg(latitudeDeg);
  return [level * cosDeg(longitudeDeg), level * sinDeg(longitudeDeg), sinDeg(latitudeDeg)];
}

export function greatCircleKm(from: Vec3, to: Vec3): number {
  return KM_PER_DEG * angleOfChordDeg(norm(subtract(from, to)));
}
