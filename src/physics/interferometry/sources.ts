import { cosDeg, RAD_PER_DEG, sinDeg } from '../angles.ts';
import { type Equatorial, equatorialOf, equatorialUnitVector } from '../sky/celestial.ts';
import { transform, transpose, type Vec3 } from '../vector.ts';
import { uvwAxes } from './axes.ts';

export const SOURCE_SHAPES = ['point', 'gaussian', 'exponential'] as const;
export type SourceShape = (typeof SOURCE_SHAPES)[number];

const RAD_PER_ARCSEC = RAD_PER_DEG / 3600;

export interface Source extends Equatorial {
  shape: SourceShape;
  /** The total flux density at `referenceHz`. */
  fluxJy: number;
  referenceHz: number;
  spectralIndex: number;
  /** A Gaussian's full width at half maximum, or an exponential's scale length. */
  majorArcsec: number;
  minorArcsec: number;
  /** Of the major axis, north through east. */
  positionAngleDeg: number;
}

export function fluxAtJy(source: Source, frequencyHz: number): number {
  return source.fluxJy * (frequencyHz / source.referenceHz) ** source.spectralIndex;
}

/** l, m and n. */
export function directionCosines(source: Equatorial, centre: Equatorial): Vec3 {
  return transform(uvwAxes(centre), equatorialUnitVector(source));
}

/** The position with these direction cosines, in the hemisphere about the centre. */
export function positionAt(l: number, m: number, centre: Equatorial): Equatorial {
  const n = Math.sqrt(Math.max(0, 1 - l * l - m * m));
  return equatorialOf(transform(transpose(uvwAxes(centre)), [l, m, n]));
}

/**
 * Two rows that turn (u, v) in wavelengths into (a, b), such that the visibility of the source
 * falls as exp(−a² − b²) for a Gaussian, and as (1 + a² + b²)^−1.5 for an exponential.
 */
export function taperRows(source: Source): [au: number, av: number, bu: number, bv: number] {
  const majorRad = source.majorArcsec * RAD_PER_ARCSEC;
  if (source.shape !== 'gaussian') return [2 * Math.PI * majorRad, 0, 0, 2 * Math.PI * majorRad];
  const perWidth = Math.PI / (2 * Math.sqrt(Math.LN2));
  const [major, minor] = [perWidth * majorRad, perWidth * source.minorArcsec * RAD_PER_ARCSEC];
  const [sin, cos] = [sinDeg(source.positionAngleDeg), cosDeg(source.positionAngleDeg)];
  return [major * sin, major * cos, minor * cos, -minor * sin];
}
