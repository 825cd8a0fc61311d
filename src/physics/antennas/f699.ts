import { InputError, requirePositive, requireRange } from '../errors.ts';
import { wavelengthM } from '../radio/free-space.ts';
import { dishPattern, largePlateauEndDeg } from './dish.ts';
import { type PatternPiece, slope, type SymmetricPattern } from './pattern.ts';

export interface F699Options {
  /** 100 MHz to 86 GHz. */
  frequencyMHz: number;
  /** Give this or `beamwidthDeg`. */
  diameterM?: number;
  beamwidthDeg?: number;
  /** Without it, the gain follows from the diameter or the beamwidth. */
  maxGainDbi?: number;
}

/** The beamwidth in degrees times the diameter in wavelengths. */
const BEAMWIDTH_FACTOR = 70;
const MIN_UHF_WAVELENGTHS = 0.63;

function sizeOf({ frequencyMHz, diameterM, beamwidthDeg }: F699Options): {
  wavelengths: number;
  usualGainDbi: number;
} {
  if (diameterM !== undefined && beamwidthDeg === undefined) {
    requirePositive('diameterM', diameterM);
    const wavelengths = diameterM / wavelengthM(frequencyMHz);
    return { wavelengths, usualGainDbi: 20 * Math.log10(wavelengths) + 7.7 };
  }
  if (beamwidthDeg !== undefined && diameterM === undefined) {
    requirePositive('beamwidthDeg', beamwidthDeg);
    return {
      wavelengths: BEAMWIDTH_FACTOR / beamwidthDeg,
      usualGainDbi: 44.5 - 20 * Math.log10(beamwidthDeg),
    };
  }
  throw new InputError('Give either the diameter or the beamwidth.');
}

function sideLobesOf(frequencyMHz: number, wavelengths: number): PatternPiece[] {
  const logSize = Math.log10(wavelengths);
  const smallSlope = slope(52 - 10 * logSize);
  if (frequencyMHz <= 1000) {
    return [
      { untilDeg: 144.5 * wavelengths ** -0.2, gainDbi: smallSlope },
      { untilDeg: 180, gainDbi: -2 - 5 * logSize },
    ];
  }
  // From 70 GHz, edition 8 carries the slope on until it is 10 dB lower.
  const [slopeEndDeg, floorDb] = frequencyMHz > 70_000 ? [120, -10] : [48, 0];
  const isLarge = wavelengths > 100;
  return [
    { untilDeg: slopeEndDeg, gainDbi: isLarge ? slope(32) : smallSlope },
    { untilDeg: 180, gainDbi: floorDb + (isLarge ? -10 : 10 - 10 * logSize) },
  ];
}

/** The envelope of a fixed link's antenna, ITU-R F.699. */
export function f699Pattern(options: F699Options): SymmetricPattern {
  const { frequencyMHz } = options;
  requireRange('The frequency for F.699, in MHz,', frequencyMHz, 100, 86_000);
  const { wavelengths, usualGainDbi } = sizeOf(options);
  if (frequencyMHz <= 1000 && wavelengths <= MIN_UHF_WAVELENGTHS) {
    throw new InputError(
      `F.699 needs an antenna of over ${MIN_UHF_WAVELENGTHS} wavelengths; got ${wavelengths.toFixed(2)}.`,
    );
  }
  const isLarge = frequencyMHz > 1000 && wavelengths > 100;
  const pattern = dishPattern({
    maxGainDbi: options.maxGainDbi ?? usualGainDbi,
    wavelengths,
    plateauDbi: 2 + 15 * Math.log10(wavelengths),
    plateauEndDeg: isLarge ? largePlateauEndDeg(wavelengths) : 100 / wavelengths,
    sideLobes: sideLobesOf(frequencyMHz, wavelengths),
  });
  return { ...pattern, beamwidthDeg: BEAMWIDTH_FACTOR / wavelengths };
}
