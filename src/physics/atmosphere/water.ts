// A site's own weather: a profile's water vapour is scaled at every height, and its temperature and
// total pressure are kept. This is a convention of Quiet Sky, not of the ITU.
import { InputError, requireRange } from '../errors.ts';
import { airOfHumidity } from './air.ts';
import type { AirProfile } from './profiles.ts';
import { NODE_WEIGHTS, slabsAbove } from './slabs.ts';

/** The column of water vapour above a height, as a depth of liquid. */
export function precipitableWaterMm(profile: AirProfile, heightKm: number): number {
  let totalMm = 0;
  for (const { baseKm, topKm, nodesKm } of slabsAbove(profile, heightKm)) {
    nodesKm.forEach((nodeKm, node) => {
      totalMm += NODE_WEIGHTS[node] * (topKm - baseKm) * profile.airAt(nodeKm).waterVapourGm3;
    });
  }
  return totalMm;
}

function scaleWater(profile: AirProfile, wanted: number, own: number): AirProfile {
  if (own === 0)
    throw new InputError('This profile has no water vapour to scale at the height of the site.');
  return {
    joinsKm: profile.joinsKm,
    airAt(heightKm) {
      const air = profile.airAt(heightKm);
      return { ...air, waterVapourGm3: (air.waterVapourGm3 * wanted) / own };
    },
  };
}

export function withPrecipitableWater(
  profile: AirProfile,
  siteHeightKm: number,
  waterMm: number,
): AirProfile {
  requireRange('precipitableWaterMm', waterMm, 0, Infinity);
  return scaleWater(profile, waterMm, precipitableWaterMm(profile, siteHeightKm));
}

/** The humidity is over water, at the profile's own temperature. */
export function withRelativeHumidity(
  profile: AirProfile,
  siteHeightKm: number,
  percent: number,
): AirProfile {
  const air = profile.airAt(siteHeightKm);
  return scaleWater(profile, airOfHumidity(air, percent).waterVapourGm3, air.waterVapourGm3);
}
