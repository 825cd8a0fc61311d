// How Rubin's satellite studies turn a shell into element sets. With it, they can be repeated
// satellite for satellite: the standard mean motion drifts from this one by 5 km a day.
import { DAY_S } from '../constants.ts';
import type { ElementSet } from './elements.ts';

const MU_KM3_S2 = 398_600.4;
const EARTH_RADIUS_KM = 6378.1;
const ECCENTRICITY = 0.0001;

function rounded(value: number, decimals: number): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals;
}

/** Rounded as in a TLE, so that an exported one gives the same orbit. */
export function withRubinRecipe(set: ElementSet, altitudeKm: number): ElementSet {
  const rateRadS = Math.sqrt(MU_KM3_S2 / (EARTH_RADIUS_KM + altitudeKm) ** 3);
  return {
    ...set,
    meanMotionRevPerDay: rounded((rateRadS * DAY_S) / (2 * Math.PI), 8),
    eccentricity: set.eccentricity || ECCENTRICITY,
    raanDeg: rounded(set.raanDeg, 4) % 360,
    meanAnomalyDeg: rounded(set.meanAnomalyDeg, 4) % 360,
  };
}
