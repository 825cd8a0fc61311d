import { InputError, requireFinite, requirePositive } from '../errors.ts';
import type { SymmetricPattern } from './pattern.ts';

export interface S672Options {
  maxGainDbi: number;
  /** Ls, relative to the peak: −20, −25 or −30. */
  nearSideLobeDb: number;
  /** Half the 3 dB width. */
  halfBeamwidthDeg: number;
}

/** Where the main lobe ends, in half beamwidths. */
const MAIN_LOBE_ENDS = new Map<number, number>([
  [-20, 2.58],
  [-25, 2.88],
  [-30, 3.16],
]);

/** A geostationary satellite's circular beam, ITU-R S.672 Annex 1, continued inwards to the axis. */
export function s672Pattern({
  maxGainDbi,
  nearSideLobeDb,
  halfBeamwidthDeg,
}: S672Options): SymmetricPattern {
  requireFinite('maxGainDbi', maxGainDbi);
  requirePositive('halfBeamwidthDeg', halfBeamwidthDeg);
  const mainLobeEnd = MAIN_LOBE_ENDS.get(nearSideLobeDb);
  if (mainLobeEnd === undefined) {
    throw new InputError(`nearSideLobeDb must be -20, -25 or -30; got ${nearSideLobeDb}.`);
  }
  const nearDbi = maxGainDbi + nearSideLobeDb;
  return {
    maxGainDbi,
    beamwidthDeg: 2 * halfBeamwidthDeg,
    pieces: [
      {
        untilDeg: mainLobeEnd * halfBeamwidthDeg,
        inclusive: true,
        gainDbi: (angleDeg) => maxGainDbi - 3 * (angleDeg / halfBeamwidthDeg) ** 2,
      },
      { untilDeg: 6.32 * halfBeamwidthDeg, inclusive: true, gainDbi: nearDbi },
      {
        untilDeg: 180,
        gainDbi: (angleDeg) =>
          Math.max(0, nearDbi + 20 - 25 * Math.log10(angleDeg / halfBeamwidthDeg)),
      },
    ],
  };
}
