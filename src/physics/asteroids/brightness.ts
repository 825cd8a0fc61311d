// How bright a small body is, and what its motion costs in an exposure.
import { RAD_PER_DEG } from '../angles.ts';
import { requirePositive } from '../errors.ts';
import type { Photometry } from './orbit.ts';

/** Two forms of the H–G system: JPL Horizons uses the first, OpenOrb and rubin_sim the second. */
export type PhaseLaw = 'iau' | 'bowell';

/** Neither law is meant for larger phase angles. */
export const MAX_PHASE_DEG = 120;

/** The width over which the chance of detection falls at the 5σ depth. */
const DETECTION_WIDTH_MAG = 0.12;

/** Rubin's γ, the share of the variance at the 5σ depth (0.04) that is not the source's own. */
const NOISE_GAMMA = 0.038;

function phaseFactor(g: number, phaseDeg: number, law: PhaseLaw): number {
  const halfTangent = Math.tan((phaseDeg * RAD_PER_DEG) / 2);
  // One logarithm serves both powers.
  const logarithm = Math.log(halfTangent);
  const fading = (size: number, power: number): number =>
    Math.exp(-size * Math.exp(power * logarithm));
  if (law === 'iau') return (1 - g) * fading(3.33, 0.63) + g * fading(1.87, 1.22);

  const square = halfTangent * halfTangent;
  const sine = (2 * halfTangent) / (1 + square);
  const surge = sine / (0.119 + 1.341 * sine - 0.754 * sine * sine);
  const nearOpposition = 1 - ((1 - g) * 0.986 + g * 0.238) * surge;
  const elsewhere = (1 - g) * fading(3.332, 0.631) + g * fading(1.862, 1.218);
  const blend = Math.exp(-90.56 * square);
  return blend * nearOpposition + (1 - blend) * elsewhere;
}

export function magnitudeV(
  { hMag, g, cometK }: Photometry,
  heliocentricAu: number,
  rangeAu: number,
  phaseDeg: number,
  law: PhaseLaw,
): number {
  if (cometK !== undefined) {
    return hMag + 5 * Math.log10(rangeAu) + 2.5 * cometK * Math.log10(heliocentricAu);
  }
  const distances = heliocentricAu * rangeAu;
  return hMag + 2.5 * Math.log10((distances * distances) / phaseFactor(g, phaseDeg, law));
}

/** The two are alternatives, and must never be added. */
export interface TrailingLosses {
  /** Of signal-to-noise, when the source is measured with a trail-shaped filter. */
  trailLossMag: number;
  /** Of detection with a point-source filter. */
  detectLossMag: number;
}

/** `seeingArcsec` is the geometric full width at half maximum. */
export function trailingLosses(
  rateDegPerDay: number,
  seeingArcsec: number,
  exposureS: number,
): TrailingLosses {
  requirePositive('The seeing', seeingArcsec);
  const discs = (rateDegPerDay * exposureS) / (24 * seeingArcsec);
  const loss = (a: number, b: number): number =>
    1.25 * Math.log10(1 + (a * discs * discs) / (1 + b * discs));
  return { trailLossMag: loss(0.761, 1.162), detectLossMag: loss(0.42, 0.003) };
}

/** From the 5σ depth, with the source's own photon noise. */
export function signalToNoise(mag: number, depthMag: number): number {
  const faintness = 10 ** (0.4 * (mag - depthMag));
  return 1 / Math.sqrt((0.04 - NOISE_GAMMA) * faintness + NOISE_GAMMA * faintness * faintness);
}

export function detectionChance(apparentMag: number, depthMag: number): number {
  return 1 / (1 + Math.exp((apparentMag - depthMag) / DETECTION_WIDTH_MAG));
}
