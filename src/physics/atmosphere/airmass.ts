import { sinDeg } from '../angles.ts';
import { requireRange } from '../errors.ts';

/** Decibels of attenuation for an opacity of one neper. */
export const DB_PER_NEPER = 10 / Math.LN10;

/** The path through the air over that to the zenith. Below 32°, the fit of Maddalena and Johnson. */
export function airmass(elevationDeg: number): number {
  requireRange('elevationDeg', elevationDeg, 0, 90);
  if (elevationDeg >= 32) return 1 / sinDeg(elevationDeg);
  return -0.02344 + 1.014 / sinDeg(elevationDeg + 5.18 / (elevationDeg + 3.35));
}

/** From a measured opacity at the zenith, in nepers. */
export function attenuationOfOpacityDb(zenithOpacity: number, elevationDeg: number): number {
  requireRange('zenithOpacity', zenithOpacity, 0, Infinity);
  return DB_PER_NEPER * zenithOpacity * airmass(elevationDeg);
}
