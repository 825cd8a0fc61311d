import { cosDeg } from '../angles.ts';
import { toDb } from '../decibels.ts';
import { requireFinite, requireRange } from '../errors.ts';
import { patternOfPieces, type SymmetricPattern } from './pattern.ts';

export function constantPattern(gainDbi: number): SymmetricPattern {
  requireFinite('The gain', gainDbi);
  return { maxGainDbi: gainDbi, beamwidthDeg: 360, pieces: [{ untilDeg: 180, gainDbi }] };
}

/** The scan loss of a flat array whose beam is steered at the target, held from 89° on. */
export function cosinePattern(maxGainDbi: number, exponent: number): SymmetricPattern {
  requireFinite('The peak gain', maxGainDbi);
  requireRange('exponent', exponent, 0, Infinity);
  const scannedDbi = (angleDeg: number): number => maxGainDbi + exponent * toDb(cosDeg(angleDeg));
  return patternOfPieces([
    { untilDeg: 89, gainDbi: scannedDbi },
    { untilDeg: 180, gainDbi: scannedDbi(89) },
  ]);
}
