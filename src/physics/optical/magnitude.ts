// The visual magnitude of a sunlit satellite, after Bassa, Hainaut & Galadí-Enríquez 2022
// (A&A 657, A75). There is no phase function: real satellites scatter by a magnitude around it.

export const REFERENCE_RANGE_KM = 550;

/** The magnitude overhead at 550 km that is taken where none is known. */
export const DEFAULT_MAG_550 = 7;

export const EXTINCTION_MAG_PER_AIRMASS = 0.12;

/** As seen from the ground. Range over altitude stands in for the airmass. */
export function satelliteMagnitude(mag550: number, rangeKm: number, altitudeKm: number): number {
  const extinctionMag = EXTINCTION_MAG_PER_AIRMASS * (rangeKm / altitudeKm - 1);
  return mag550 + 5 * Math.log10(rangeKm / REFERENCE_RANGE_KM) + extinctionMag;
}

/** Observers publish their means for a range of 1000 km. */
export function mag550OfMag1000(mag1000: number): number {
  return mag1000 - 5 * Math.log10(1000 / REFERENCE_RANGE_KM);
}

/**
 * The fixed star that leaves as much light on one resolution element as a moving satellite does.
 * `elementsCrossed` is the length of the trail during the exposure, in resolution elements.
 */
export function trailedMagnitude(magnitude: number, elementsCrossed: number): number {
  return magnitude + 2.5 * Math.log10(Math.max(1, elementsCrossed));
}

/** The light of a source, with magnitude 0 as 1. */
export function fluxOfMagnitude(magnitude: number): number {
  return 10 ** (-0.4 * magnitude);
}
