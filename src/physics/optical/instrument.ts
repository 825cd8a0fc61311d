import { requireFinite, requirePositive, requireRange } from '../errors.ts';

export const ARCSEC_PER_DEG = 3600;

/** Magnitudes that stand for "everything is detected" and "nothing saturates". */
export const NO_LIMIT_MAG = 99;
export const NO_SATURATION_MAG = -99;

/** `nominal`, the convention of published figures, has every trail cross the field's length. */
export type FieldShape = 'nominal' | 'circle' | 'rectangle';

export interface Instrument {
  exposureS: number;
  /** The diameter of a circle. */
  fieldLengthDeg: number;
  fieldWidthDeg: number;
  fieldShape: FieldShape;
  resolutionArcsec: number;
  /** Both magnitudes are those of a fixed star in this exposure. */
  limitMag: number;
  saturationMag: number;
  /** The share of the data that one detected trail spoils. */
  trailFraction: number;
}

export function checkInstrument(instrument: Instrument): void {
  requireRange('exposureS', instrument.exposureS, 0, Infinity);
  for (const side of ['fieldLengthDeg', 'fieldWidthDeg'] as const) {
    requirePositive(side, instrument[side]);
    requireRange(side, instrument[side], 0, 180);
  }
  requirePositive('resolutionArcsec', instrument.resolutionArcsec);
  requireFinite('limitMag', instrument.limitMag);
  requireFinite('saturationMag', instrument.saturationMag);
  requireRange('trailFraction', instrument.trailFraction, 0, 1);
}

export function fieldAreaDeg2({ fieldShape, fieldLengthDeg, fieldWidthDeg }: Instrument): number {
  return (
    fieldLengthDeg * (fieldShape === 'circle' ? (Math.PI * fieldLengthDeg) / 4 : fieldWidthDeg)
  );
}

/** The width that the field presents to a trail; for a rectangle, the mean over orientations. */
export function crossSectionDeg({ fieldShape, fieldLengthDeg, fieldWidthDeg }: Instrument): number {
  if (fieldShape !== 'rectangle') return fieldLengthDeg;
  return (2 * (fieldLengthDeg + fieldWidthDeg)) / Math.PI;
}

export function trailFractionOfWidth(trailWidthArcsec: number, fieldLengthDeg: number): number {
  return Math.min(1, trailWidthArcsec / ARCSEC_PER_DEG / fieldLengthDeg);
}
