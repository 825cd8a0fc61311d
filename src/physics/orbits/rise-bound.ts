import { RAD_PER_DEG } from '../angles.ts';
import { EARTH_RATE_RAD_S, SGP4_EARTH_RADIUS_KM, SGP4_MU_KM3_S2 } from '../constants.ts';
import { cross, dot, norm, type Vec3 } from '../vector.ts';
import type { State } from './sgp4.ts';

/** The vertical of a site leans this far from the line to the Earth's centre, at most. */
const VERTICAL_TILT_DEG = 0.2;

/** What the Earth's flattening adds to a two-body orbit within a day. */
const RADIUS_MARGIN = 1.005;
const RATE_MARGIN = 1.05;
const PLANE_WOBBLE_RAD = 0.1 * RAD_PER_DEG;
const MAX_PLANE_DRIFT_RAD_S = 2.5e-6;

/**
 * Tells how long a satellite is sure to stay below an elevation, so that SGP4 can skip that time.
 * All angles here are taken at the Earth's centre. A bound holds for about a day.
 */
export class RiseBound {
  /** Further than this from the site, the satellite is below the elevation. */
  private readonly reachRad: number;
  private readonly fastestRadS: number;
  private readonly slowestRadS: number;
  /** How fast the site can move against the plane of the orbit. */
  private readonly siteRadS: number;

  constructor({ positionKm, velocityKmS }: State, siteKm: Vec3, minElevationDeg: number) {
    const momentum = norm(cross(positionKm, velocityKmS));
    const semiLatusKm = momentum ** 2 / SGP4_MU_KM3_S2;
    const inverseAxis = 2 / norm(positionKm) - dot(velocityKmS, velocityKmS) / SGP4_MU_KM3_S2;
    const eccentricity = Math.sqrt(Math.max(0, 1 - semiLatusKm * inverseAxis));
    const apogeeKm = (RADIUS_MARGIN * semiLatusKm) / Math.max(1e-9, 1 - eccentricity);
    const perigeeKm = Math.max(SGP4_EARTH_RADIUS_KM, semiLatusKm / (1 + eccentricity));

    const siteRadiusKm = norm(siteKm);
    const maskRad = (minElevationDeg - VERTICAL_TILT_DEG) * RAD_PER_DEG;
    const sinNadir = Math.min(1, (siteRadiusKm * Math.cos(maskRad)) / apogeeKm);
    this.reachRad = Math.acos(sinNadir) - maskRad + PLANE_WOBBLE_RAD;
    this.fastestRadS = (RATE_MARGIN * momentum) / perigeeKm ** 2;
    this.slowestRadS = momentum / (RATE_MARGIN * apogeeKm ** 2);
    const cosLatitude = Math.sqrt(siteKm[0] ** 2 + siteKm[1] ** 2) / siteRadiusKm;
    this.siteRadS = EARTH_RATE_RAD_S * cosLatitude + MAX_PLANE_DRIFT_RAD_S;
  }

  /**
   * From distance alone, so it holds backwards in time as well. Negative within reach.
   * `site` is the unit vector to the site, in TEME like the state.
   */
  distanceS({ positionKm }: State, site: Vec3): number {
    const distanceRad = Math.acos(Math.min(1, dot(positionKm, site) / norm(positionKm)));
    return (distanceRad - this.reachRad) / (this.fastestRadS + this.siteRadS);
  }

  /** The time from now in which the satellite cannot come up; 0 or less if it may be up. */
  waitS(state: State, site: Vec3): number {
    const distanceS = this.distanceS(state, site);
    if (!(distanceS > 0)) return 0;

    // The Earth must first turn the site toward the plane of the orbit.
    const pole = cross(state.positionKm, state.velocityKmS);
    const poleSize = norm(pole);
    const offPlaneRad = Math.asin(Math.min(1, Math.abs(dot(pole, site)) / poleSize));
    const planeS = (offPlaneRad - this.reachRad) / this.siteRadS;

    // A satellite that has left the site behind must go round again.
    const along = dot(cross(pole, state.positionKm), site) / poleSize;
    const aheadRad = Math.atan2(along, dot(state.positionKm, site));
    const isGone = aheadRad < -this.reachRad && this.slowestRadS > this.siteRadS;
    const lapS = (aheadRad + 2 * Math.PI - this.reachRad) / (this.fastestRadS + this.siteRadS);
    const lapHoldsS = (Math.PI / 2 - this.reachRad) / this.siteRadS;

    return Math.max(distanceS, planeS, isGone ? Math.min(lapS, lapHoldsS) : 0);
  }
}
