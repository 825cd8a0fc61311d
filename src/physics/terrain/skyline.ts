// The horizon that terrain makes for an antenna.
import { DEG_PER_RAD } from '../angles.ts';
import { requirePositive, requireRange } from '../errors.ts';
import { MEAN_EARTH_RADIUS_KM } from './climate.ts';
import { Geodesic, type Place } from './geodesic.ts';
import { MAX_PROFILE_POINTS } from './profile.ts';
import { type Gaps, Survey, type Terrain } from './terrain.ts';

export interface SkylineOptions {
  site: Place;
  /** Above the ground. */
  antennaHeightM: number;
  /** Refraction, as a larger Earth: 4/3 for radio, about 1.15 for light. */
  earthRadiusFactor: number;
  stepM: number;
  rangeKm: number;
  azimuthsDeg: number[];
}

export interface Skyline {
  elevationDeg: number[];
  /** To the ground that makes the horizon. */
  distanceKm: number[];
  gaps: Gaps;
}

export function skyline(terrain: Terrain, options: SkylineOptions): Skyline {
  const { site, antennaHeightM, earthRadiusFactor, stepM, rangeKm, azimuthsDeg } = options;
  requireRange('antennaHeightM', antennaHeightM, 0, Infinity);
  requirePositive('earthRadiusFactor', earthRadiusFactor);
  requirePositive('stepM', stepM);
  // The allowance keeps a range that is a whole number of steps from losing its last to rounding.
  const stepCount = Math.floor((1000 * rangeKm) / stepM + 1e-9);
  requireRange('The number of steps in the range', stepCount, 1, MAX_PROFILE_POINTS);
  const diameterM = 2000 * earthRadiusFactor * MEAN_EARTH_RADIUS_KM;

  const survey = new Survey(terrain);
  const elevationDeg: number[] = [];
  const distanceKm: number[] = [];
  for (const azimuthDeg of azimuthsDeg) {
    const heightM = survey.along(new Geodesic(site, azimuthDeg), stepM, stepCount + 1);
    let [steepest, steepestAtM] = [-Infinity, 0];
    for (let step = 1; step <= stepCount; step++) {
      const atM = step * stepM;
      const slope = (heightM[step] - heightM[0] - antennaHeightM) / atM - atM / diameterM;
      if (slope > steepest) [steepest, steepestAtM] = [slope, atM];
    }
    elevationDeg.push(Math.atan(steepest) * DEG_PER_RAD);
    distanceKm.push(steepestAtM / 1000);
  }
  return { elevationDeg, distanceKm, gaps: survey.finish() };
}
