// Mobile earth stations, by their names in the pattern library of the Radiocommunication Bureau.
import { InputError, requireFinite } from '../errors.ts';
import { type PatternPiece, patternOfPieces, slope, type SymmetricPattern } from './pattern.ts';

const TERMINALS = {
  APEMLA240V01: () => [
    { untilDeg: 45, gainDbi: (angleDeg) => 5 - 0.002 * angleDeg ** 2 },
    { untilDeg: 180, gainDbi: 1 },
  ],
  APEMLA242V01: () => [
    { untilDeg: 11.4, gainDbi: (angleDeg) => 14 - 0.03 * angleDeg ** 2 },
    { untilDeg: 28.8, gainDbi: 10.1 },
    { untilDeg: 73, gainDbi: slope(52 - 10 * Math.log10(3.5)) },
    { untilDeg: 180, gainDbi: 0 },
  ],
  APEMLA244V01: (peakDbi) => [
    { untilDeg: 6.7, gainDbi: (angleDeg) => peakDbi - 0.12 * angleDeg ** 2 },
    { untilDeg: 14.4, gainDbi: 14.6 },
    { untilDeg: 53.3, gainDbi: slope(52 - 10 * Math.log10(7)) },
    { untilDeg: 180, gainDbi: 0 },
  ],
  APEREC028V01: (peakDbi) => [
    { untilDeg: 40, gainDbi: peakDbi },
    { untilDeg: 90, gainDbi: slope(44) },
    { untilDeg: 180, gainDbi: -5 },
  ],
  APEUAE229V01: (peakDbi) => [
    { untilDeg: 23, gainDbi: (angleDeg) => peakDbi - 12 * (angleDeg / 28) ** 2 },
    { untilDeg: 50, gainDbi: slope(38) },
    { untilDeg: 180, gainDbi: -5 },
  ],
  APEUAE230V01: (peakDbi) => [
    { untilDeg: 60, gainDbi: peakDbi },
    { untilDeg: 90, gainDbi: (angleDeg) => -0.003 * angleDeg ** 2 + 0.358 * angleDeg - 4.68 },
    { untilDeg: 130, gainDbi: (angleDeg) => 17.622 - 0.1598 * angleDeg },
    { untilDeg: 180, gainDbi: -3.15 },
  ],
  APEUAE235V01: (peakDbi) => [
    { untilDeg: 6, gainDbi: peakDbi },
    { untilDeg: 16, gainDbi: (angleDeg) => peakDbi * (1 - ((angleDeg - 6) / 13.334) ** 2) },
    { untilDeg: 30, gainDbi: 7 },
    { untilDeg: 76, gainDbi: slope(44.69, 25.512) },
    { untilDeg: 180, gainDbi: -3.299 },
  ],
} satisfies Record<string, (peakDbi: number) => PatternPiece[]>;

export type MobileTerminal = keyof typeof TERMINALS;

/** APEMLA240V01 and APEMLA242V01 have a fixed gain, and need none. */
export function mobileTerminalPattern(name: MobileTerminal, maxGainDbi = NaN): SymmetricPattern {
  if (!Object.hasOwn(TERMINALS, name)) {
    throw new InputError(`The terminal must be one of ${Object.keys(TERMINALS).join(', ')}.`);
  }
  const pattern = patternOfPieces(TERMINALS[name](maxGainDbi));
  requireFinite('The peak gain', pattern.maxGainDbi);
  return pattern;
}
