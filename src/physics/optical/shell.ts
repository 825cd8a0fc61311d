// A shell as a smooth density of satellites on circular orbits, after Bassa, Hainaut &
// Galadí-Enríquez 2022 (A&A 657, A75). The shadow is a cylinder, without penumbra or air.
import { cosDeg, DEG_PER_RAD, RAD_PER_DEG, sinDeg } from '../angles.ts';
import { EARTH_RADIUS_KM } from '../constants.ts';
import { requireFinite, requirePositive, requireRange } from '../errors.ts';
import { dot, type Vec3 } from '../vector.ts';
import { EXTINCTION_MAG_PER_AIRMASS, fluxOfMagnitude, REFERENCE_RANGE_KM } from './magnitude.ts';
import { clampToUnit, MU_KM3_S2, SPIN_RAD_S } from './sphere.ts';

export interface SmoothShell {
  count: number;
  altitudeKm: number;
  inclinationDeg: number;
  /** The visual magnitude overhead at 550 km. */
  mag550: number;
}

/**
 * The density is infinite at the latitude where orbits turn, so it is averaged over this much
 * latitude to either side: 6 km, about as far as real tracks stray from mean ones.
 */
export const BAND_HALF_WIDTH_DEG = 0.05;

/** The optical depth of one airmass. */
export const EXTINCTION_DEPTH = 0.4 * Math.LN10 * EXTINCTION_MAG_PER_AIRMASS;

/** Keeps an equatorial shell from dividing by zero. */
const MIN_SIN_INCLINATION = 1e-12;

/** One shell as seen from one latitude. Lengths are in km, in the frame of sphere.ts. */
export class ShellView {
  readonly shell: SmoothShell;
  readonly radiusKm: number;
  readonly sinInclination: number;
  readonly cosInclination: number;
  readonly speedKmS: number;
  /** A satellite is in the shadow when it is further than this behind the Earth's centre. */
  readonly shadowDepthKm: number;
  /** The flux at a range of 1 km without extinction, with magnitude 0 as 1. */
  readonly fluxKm2: number;
  readonly siteKm: Vec3;
  readonly siteSpeedKmS: number;

  // What `moveTo` finds. They are fields because it runs too often to make an object each time.
  rangeKm = NaN;
  flux = NaN;
  northboundDegPerS = NaN;
  southboundDegPerS = NaN;

  constructor(shell: SmoothShell, latitudeDeg: number) {
    requireRange('count', shell.count, 0, Infinity);
    requirePositive('altitudeKm', shell.altitudeKm);
    requireRange('inclinationDeg', shell.inclinationDeg, 0, 180);
    requireFinite('mag550', shell.mag550);
    requireRange('latitudeDeg', latitudeDeg, -90, 90);
    this.shell = shell;
    this.radiusKm = EARTH_RADIUS_KM + shell.altitudeKm;
    this.sinInclination = Math.max(MIN_SIN_INCLINATION, sinDeg(shell.inclinationDeg));
    this.cosInclination = cosDeg(shell.inclinationDeg);
    this.speedKmS = Math.sqrt(MU_KM3_S2 / this.radiusKm);
    this.shadowDepthKm = Math.sqrt(this.radiusKm ** 2 - EARTH_RADIUS_KM ** 2);
    this.fluxKm2 = fluxOfMagnitude(shell.mag550) * REFERENCE_RANGE_KM ** 2;
    this.siteKm = [EARTH_RADIUS_KM * cosDeg(latitudeDeg), 0, EARTH_RADIUS_KM * sinDeg(latitudeDeg)];
    this.siteSpeedKmS = SPIN_RAD_S * this.siteKm[0];
  }

  /**
   * Goes to a point of the shell. A northbound and a southbound orbit pass through it; their rates
   * are against the stars, as a tracking telescope sees them.
   */
  moveTo(x: number, y: number, z: number): void {
    const { radiusKm, speedKmS, siteSpeedKmS } = this;
    const towardsX = x - this.siteKm[0];
    const towardsZ = z - this.siteKm[2];
    const rangeKm = Math.sqrt(towardsX * towardsX + y * y + towardsZ * towardsZ);
    const fromAxisKm = Math.sqrt(x * x + y * y);
    const perRange = 1 / rangeKm;
    const perAxisKm = fromAxisKm > 0 ? 1 / fromAxisKm : 0;
    const cosLongitude = fromAxisKm > 0 ? x * perAxisKm : 1;
    const sinLongitude = y * perAxisKm;
    const sinLatitude = z / radiusKm;
    const cosLatitude = fromAxisKm / radiusKm;

    const eastShare = clampToUnit(this.cosInclination / cosLatitude);
    const eastKmS = speedKmS * eastShare;
    const northKmS = speedKmS * Math.sqrt(1 - eastShare * eastShare);

    // The squared speed and the speed along the line of sight each have a part that both orbits
    // share, and one that changes sign between them.
    const outward = towardsX * cosLongitude + y * sinLongitude;
    const eastward = y * cosLongitude - towardsX * sinLongitude;
    const sharedAlong = (eastKmS * eastward - siteSpeedKmS * y) * perRange;
    const signedAlong = northKmS * (towardsZ * cosLatitude - outward * sinLatitude) * perRange;
    const sharedSquare = speedKmS ** 2 + siteSpeedKmS * (siteSpeedKmS - 2 * eastKmS * cosLongitude);
    const signedSquare = 2 * siteSpeedKmS * northKmS * sinLatitude * sinLongitude;
    const northAcross = sharedSquare + signedSquare - (sharedAlong + signedAlong) ** 2;
    const southAcross = sharedSquare - signedSquare - (sharedAlong - signedAlong) ** 2;

    this.rangeKm = rangeKm;
    this.northboundDegPerS = DEG_PER_RAD * Math.sqrt(Math.abs(northAcross)) * perRange;
    this.southboundDegPerS = DEG_PER_RAD * Math.sqrt(Math.abs(southAcross)) * perRange;
    const transmission = Math.exp(EXTINCTION_DEPTH * (1 - rangeKm / this.shell.altitudeKm));
    this.flux = this.fluxKm2 * transmission * perRange * perRange;
  }

  /** The phase along an orbit, from −π/2 to π/2, at which it reaches a latitude or comes nearest. */
  phaseAtRad(latitudeRad: number): number {
    const clampedRad = Math.min(Math.PI / 2, Math.max(-Math.PI / 2, latitudeRad));
    return Math.asin(clampToUnit(Math.sin(clampedRad) / this.sinInclination));
  }

  /** Satellites per steradian as seen from the Earth's centre. A band of 0 gives the point value. */
  densityPerSr(latitudeRad: number, bandHalfWidthDeg: number): number {
    const perPhase = this.shell.count / (2 * Math.PI ** 2);
    if (bandHalfWidthDeg === 0) {
      const square = this.sinInclination ** 2 - Math.sin(latitudeRad) ** 2;
      return square > 0 ? perPhase / Math.sqrt(square) : 0;
    }
    const northRad = Math.min(Math.PI / 2, latitudeRad + bandHalfWidthDeg * RAD_PER_DEG);
    const southRad = Math.max(-Math.PI / 2, latitudeRad - bandHalfWidthDeg * RAD_PER_DEG);
    const phaseRad = this.phaseAtRad(northRad) - this.phaseAtRad(southRad);
    return (perPhase * phaseRad) / (Math.sin(northRad) - Math.sin(southRad));
  }

  /** Goes to where a line of sight meets the shell. `sight` and `sun` are unit vectors. */
  lookAlong(sight: Vec3, sun: Vec3, bandHalfWidthDeg = BAND_HALF_WIDTH_DEG): ShellSighting {
    const { siteKm, radiusKm } = this;
    const siteAlongKm = dot(siteKm, sight);
    const pointAlongKm = Math.sqrt(siteAlongKm ** 2 + this.shadowDepthKm ** 2);
    const rangeKm = pointAlongKm - siteAlongKm;
    const x = siteKm[0] + rangeKm * sight[0];
    const y = rangeKm * sight[1];
    const z = siteKm[2] + rangeKm * sight[2];
    this.moveTo(x, y, z);
    const latitudeRad = Math.atan2(z, Math.sqrt(x * x + y * y));
    const srPerSqDeg = (rangeKm * RAD_PER_DEG) ** 2 / (radiusKm * pointAlongKm);
    return {
      satelliteLatitudeDeg: latitudeRad * DEG_PER_RAD,
      densityPerSqDeg: this.densityPerSr(latitudeRad, bandHalfWidthDeg) * srPerSqDeg,
      isLit: this.isLit(x, y, z, sun),
    };
  }

  isLit(x: number, y: number, z: number, sun: Vec3): boolean {
    return x * sun[0] + y * sun[1] + z * sun[2] >= -this.shadowDepthKm;
  }
}

export interface ShellSighting {
  satelliteLatitudeDeg: number;
  /** Lit or not. */
  densityPerSqDeg: number;
  isLit: boolean;
}
