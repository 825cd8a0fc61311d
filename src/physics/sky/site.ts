import { atan2Deg, cosDeg, sinDeg, wrap360 } from '../angles.ts';
import { EARTH_FLATTENING, EARTH_RADIUS_KM } from '../constants.ts';
import { requireFinite, requireRange } from '../errors.ts';
import { type Matrix3, subtract, transform, type Vec3 } from '../vector.ts';

/** A place on WGS-84: geodetic latitude, longitude east, height above the ellipsoid. */
export interface Site {
  latitudeDeg: number;
  longitudeDeg: number;
  heightM: number;
}

/** Azimuth runs from north through east. Elevation is geometric, without refraction. */
export interface Direction {
  azimuthDeg: number;
  elevationDeg: number;
}

/** "Local" coordinates are east, north and up, from the site. */
export interface SiteFrame {
  earthFixedKm: Vec3;
  /** Turns Earth-fixed vectors into local ones. */
  toLocal: Matrix3;
}

const ECCENTRICITY_SQUARED = EARTH_FLATTENING * (2 - EARTH_FLATTENING);

function primeVerticalRadiusKm(latitudeDeg: number): number {
  return EARTH_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinDeg(latitudeDeg) ** 2);
}

export function siteFrame({ latitudeDeg, longitudeDeg, heightM }: Site): SiteFrame {
  requireRange('latitudeDeg', latitudeDeg, -90, 90);
  requireFinite('longitudeDeg', longitudeDeg);
  requireFinite('heightM', heightM);
  const [sinLat, cosLat] = [sinDeg(latitudeDeg), cosDeg(latitudeDeg)];
  const [sinLon, cosLon] = [sinDeg(longitudeDeg), cosDeg(longitudeDeg)];
  const radiusKm = primeVerticalRadiusKm(latitudeDeg);
  const fromAxisKm = (radiusKm + heightM / 1000) * cosLat;
  const northKm = (radiusKm * (1 - ECCENTRICITY_SQUARED) + heightM / 1000) * sinLat;
  return {
    earthFixedKm: [fromAxisKm * cosLon, fromAxisKm * sinLon, northKm],
    toLocal: [
      [-sinLon, cosLon, 0],
      [-sinLat * cosLon, -sinLat * sinLon, cosLat],
      [cosLat * cosLon, cosLat * sinLon, sinLat],
    ],
  };
}

export function localPositionKm(frame: SiteFrame, earthFixedKm: Vec3): Vec3 {
  return transform(frame.toLocal, subtract(earthFixedKm, frame.earthFixedKm));
}

/** The geodetic coordinates of an Earth-fixed point. */
export function geodeticOf([x, y, z]: Vec3): Site {
  const fromAxisKm = Math.hypot(x, y);
  let latitudeDeg = atan2Deg(z, fromAxisKm);
  for (let round = 0; round < 6; round++) {
    const bulgeKm = ECCENTRICITY_SQUARED * primeVerticalRadiusKm(latitudeDeg) * sinDeg(latitudeDeg);
    latitudeDeg = atan2Deg(z + bulgeKm, fromAxisKm);
  }
  const surfaceKm = EARTH_RADIUS_KM ** 2 / primeVerticalRadiusKm(latitudeDeg);
  const heightKm = fromAxisKm * cosDeg(latitudeDeg) + z * sinDeg(latitudeDeg) - surfaceKm;
  return { latitudeDeg, longitudeDeg: atan2Deg(y, x), heightM: 1000 * heightKm };
}

export function directionOf([east, north, up]: Vec3): Direction {
  return {
    azimuthDeg: wrap360(atan2Deg(east, north)),
    elevationDeg: atan2Deg(up, Math.hypot(east, north)),
  };
}

export function localUnitVector({ azimuthDeg, elevationDeg }: Direction): Vec3 {
  const level = cosDeg(elevationDeg);
  return [level * sinDeg(azimuthDeg), level * cosDeg(azimuthDeg), sinDeg(elevationDeg)];
}
