import { interpolate } from '../interpolate.ts';
import { RayTracer } from './ray.ts';
import { type SlantPathOptions, slantPaths } from './slant-path.ts';

/** Decibels against the target's straight-line elevation in degrees. */
export type ElevationLoss = (geometricElevationDeg: number) => number;

const RAYS_ABOVE = 160;
const RAYS_BELOW = 24;

/**
 * The gaseous loss towards a target, bending included, tabulated densely near the horizon. Below the
 * lowest ray that clears sea level it stays at that ray's value: what is hidden is for the caller to say.
 */
export function tabulateSlantLoss(
  site: Pick<SlantPathOptions, 'profile' | 'siteHeightKm' | 'targetHeightKm'>,
  frequencyGHz: number,
): ElevationLoss {
  const lowestDeg = new RayTracer(site.profile, site.siteHeightKm).lowestElevationDeg();
  const belowCount = lowestDeg < 0 ? RAYS_BELOW : 0;
  const elevationsDeg = [
    ...Array.from({ length: belowCount }, (_, ray) => lowestDeg * (1 - ray / belowCount)),
    // Evenly spaced in the logarithm of 1° + elevation.
    ...Array.from({ length: RAYS_ABOVE + 1 }, (_, ray) =>
      Math.min(90, 91 ** (ray / RAYS_ABOVE) - 1),
    ),
  ];
  const paths = slantPaths({ ...site, frequenciesGHz: [frequencyGHz], elevationsDeg });
  const knotsDeg = Float64Array.from(paths, (path, ray) => elevationsDeg[ray] - path.refractionDeg);
  const lossesDb = Float64Array.from(paths, (path) => path.attenuationDb[0]);
  return (geometricElevationDeg) => interpolate(knotsDeg, lossesDb, geometricElevationDeg);
}
