// The units of sky brightness, all from luminance in cd/m².
import { requireFinite, requireRange } from '../errors.ts';
import { fluxOfMagnitude } from './magnitude.ts';

/** The luminance of 0 mag/arcsec² in the V band. */
export const ZERO_MAG_CD_M2 = 1.0987e5;

const DARK_SKY_MAG_PER_ARCSEC2 = 22;

export type BrightnessUnit = 'skyFraction' | 'magPerSqArcsec' | 'nanoLambert' | 'microCandelaPerM2';

const UNIT_CD_M2 = {
  skyFraction: ZERO_MAG_CD_M2 * fluxOfMagnitude(DARK_SKY_MAG_PER_ARCSEC2),
  nanoLambert: 1e-5 / Math.PI,
  microCandelaPerM2: 1e-6,
};

/** No light at all is an infinite magnitude. */
export function brightnessIn(unit: BrightnessUnit, luminanceCdM2: number): number {
  if (unit === 'magPerSqArcsec') return -2.5 * Math.log10(luminanceCdM2 / ZERO_MAG_CD_M2);
  return luminanceCdM2 / UNIT_CD_M2[unit];
}

export function luminanceCdM2(value: number, unit: BrightnessUnit): number {
  if (unit === 'magPerSqArcsec') {
    requireFinite('The brightness', value);
    return ZERO_MAG_CD_M2 * fluxOfMagnitude(value);
  }
  requireRange('The brightness', value, 0, Infinity);
  return value * UNIT_CD_M2[unit];
}
