import { toDb } from '../decibels.ts';
import { InputError, requirePositive, requireRange } from '../errors.ts';
import { wavelengthM } from '../radio/free-space.ts';
import { airyAmplitude } from './bessel.ts';
import type { PatternPiece, SymmetricPattern } from './pattern.ts';

export interface Ra1631Options {
  diameterM: number;
  frequencyMHz: number;
  /** 100 in the Recommendation. */
  efficiencyPercent?: number;
  /**
   * Below about 77 wavelengths the Recommendation's ranges overlap. `main-lobe` (the default) lets
   * the main lobe run to its end; `side-lobe` cuts it short, as pycraf does.
   */
  overlap?: 'main-lobe' | 'side-lobe';
  /** Replaces the inner degree by the Recommendation's Bessel form, which has true nulls. */
  bessel?: boolean;
}

function besselPieces(wavelengths: number, maxGainDbi: number): PatternPiece[] {
  const phase = (angleDeg: number): number => (Math.PI ** 2 * wavelengths * angleDeg) / 180;
  const ripple = (angleDeg: number): number => Math.cos(phase(angleDeg) - 0.75 * Math.PI + 0.0953);
  return [
    {
      untilDeg: 69.88 / wavelengths,
      gainDbi: (angleDeg) => maxGainDbi + toDb(airyAmplitude(phase(angleDeg)) ** 2),
    },
    { untilDeg: 1, gainDbi: (angleDeg) => 32 + toDb((ripple(angleDeg) / angleDeg) ** 2) },
  ];
}

/** The reference pattern of a radio telescope, ITU-R RA.1631. */
export function ra1631Pattern(options: Ra1631Options): SymmetricPattern {
  const { diameterM, frequencyMHz, efficiencyPercent = 100, overlap = 'main-lobe' } = options;
  requirePositive('diameterM', diameterM);
  requirePositive('efficiencyPercent', efficiencyPercent);
  requireRange('efficiencyPercent', efficiencyPercent, 0, 100);
  const wavelengths = diameterM / wavelengthM(frequencyMHz);
  const maxGainDbi = toDb((efficiencyPercent / 100) * (Math.PI * wavelengths) ** 2);
  const plateauDbi = -1 + 15 * Math.log10(wavelengths);
  if (maxGainDbi <= plateauDbi) {
    throw new InputError(
      `A ${diameterM} m dish at ${efficiencyPercent} % efficiency has no main lobe at ` +
        `${frequencyMHz} MHz in RA.1631. Raise the diameter or the efficiency.`,
    );
  }

  const mainLobeEndDeg = (20 / wavelengths) * Math.sqrt(maxGainDbi - plateauDbi);
  const plateauEndDeg = Math.min(15.85 * wavelengths ** -0.6, 10);
  return {
    maxGainDbi,
    beamwidthDeg: Math.sqrt(4800) / wavelengths,
    pieces: [
      ...(options.bessel ? besselPieces(wavelengths, maxGainDbi) : []),
      {
        untilDeg: Math.min(mainLobeEndDeg, overlap === 'side-lobe' ? plateauEndDeg : Infinity),
        gainDbi: (angleDeg) => maxGainDbi - 0.0025 * (wavelengths * angleDeg) ** 2,
      },
      { untilDeg: plateauEndDeg, gainDbi: plateauDbi },
      { untilDeg: 10, gainDbi: (angleDeg) => 29 - 25 * Math.log10(angleDeg) },
      { untilDeg: 34.1, gainDbi: (angleDeg) => 34 - 30 * Math.log10(angleDeg) },
      { untilDeg: 80, gainDbi: -12 },
      { untilDeg: 120, gainDbi: -7 },
      { untilDeg: 180, gainDbi: -12 },
    ],
  };
}
