import { InputError, requireFinite, requirePositive, requireRange } from '../errors.ts';
import { wavelengthM } from '../radio/free-space.ts';
import type { PatternPiece, SymmetricPattern } from './pattern.ts';

export interface S1528EnvelopeOptions {
  maxGainDbi: number;
  /** LN, relative to the peak: −15, −20, −25 or −30. */
  nearSideLobeDb: number;
  farSideLobeDbi?: number;
  /** Half the 3 dB width. Without it, `diameterM` and `frequencyMHz` give the width. */
  halfBeamwidthDeg?: number;
  diameterM?: number;
  frequencyMHz?: number;
  /** Major over minor axis of the beam, and the plane in which the pattern is taken. */
  axisRatio?: number;
  plane?: 'major' | 'minor';
}

const ELLIPTICITY_FACTORS = new Map<number, number>([
  [-15, 1.4],
  [-20, 1.0],
  [-25, 0.6],
  [-30, 0.4],
]);

function halfBeamwidthOfDeg(options: S1528EnvelopeOptions): number {
  const { halfBeamwidthDeg, diameterM = NaN, frequencyMHz = NaN, axisRatio = 1 } = options;
  if (halfBeamwidthDeg !== undefined) {
    requirePositive('halfBeamwidthDeg', halfBeamwidthDeg);
    return halfBeamwidthDeg;
  }
  requirePositive('diameterM', diameterM);
  const minorDeg = (Math.sqrt(1200) * wavelengthM(frequencyMHz)) / diameterM;
  return options.plane === 'minor' ? minorDeg : axisRatio * minorDeg;
}

/** The envelope of a non-geostationary satellite's beam, ITU-R S.1528 recommends 1.2. */
export function s1528EnvelopePattern(options: S1528EnvelopeOptions): SymmetricPattern {
  const { maxGainDbi, nearSideLobeDb, farSideLobeDbi = 0, axisRatio = 1 } = options;
  requireFinite('maxGainDbi', maxGainDbi);
  requireFinite('farSideLobeDbi', farSideLobeDbi);
  requireRange('axisRatio', axisRatio, 1, Infinity);
  const ellipticity = ELLIPTICITY_FACTORS.get(nearSideLobeDb);
  if (ellipticity === undefined) {
    throw new InputError(`nearSideLobeDb must be -15, -20, -25 or -30; got ${nearSideLobeDb}.`);
  }
  const logRatio = Math.log10(axisRatio);
  if (ellipticity * logRatio >= 1) {
    const limit = (10 ** (1 / ellipticity)).toFixed(2);
    throw new InputError(`axisRatio must be below ${limit} at this side-lobe level.`);
  }

  const halfWidthDeg = halfBeamwidthOfDeg(options);
  const nearDbi = maxGainDbi + nearSideLobeDb;
  const nearEndDeg = 6.32 * halfWidthDeg;
  const front: PatternPiece[] = [
    {
      untilDeg: 2.58 * Math.sqrt(1 - ellipticity * logRatio) * halfWidthDeg,
      gainDbi: (angleDeg) => maxGainDbi - 3 * (angleDeg / halfWidthDeg) ** 1.5,
    },
    { untilDeg: nearEndDeg / 2, gainDbi: nearDbi + 20 * logRatio },
    { untilDeg: nearEndDeg, gainDbi: nearDbi },
    {
      untilDeg: nearEndDeg * 10 ** (0.04 * (nearDbi - farSideLobeDbi)),
      gainDbi: (angleDeg) => nearDbi - 25 * Math.log10(angleDeg / nearEndDeg),
    },
    { untilDeg: 90, gainDbi: farSideLobeDbi },
  ];
  const backDbi = Math.max(0, 15 + nearSideLobeDb + 0.25 * maxGainDbi + 5 * logRatio);
  return {
    maxGainDbi,
    beamwidthDeg: 2 * halfWidthDeg,
    pieces: [
      ...front.map((piece) => ({
        ...piece,
        untilDeg: Math.min(piece.untilDeg, 90),
        inclusive: true,
      })),
      { untilDeg: 180, gainDbi: backDbi },
    ],
  };
}
