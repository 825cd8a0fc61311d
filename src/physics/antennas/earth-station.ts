// Envelopes of earth stations. Names such as APEREC025V01 are those of the pattern library of the
// ITU's Radiocommunication Bureau.
import { fromDb } from '../decibels.ts';
import { InputError, requireFinite, requirePositive, requireRange } from '../errors.ts';
import { dishPattern, largePlateauEndDeg, mainLobeDbi, wavelengthsOfGain } from './dish.ts';
import { type PatternPiece, patternOfPieces, slope, type SymmetricPattern } from './pattern.ts';

const BUREAU_EFFICIENCY = 0.7;
const FLOOR_DBI = -10;

function wavelengthsAtBureauEfficiency(maxGainDbi: number): number {
  requireFinite('The peak gain', maxGainDbi);
  return Math.sqrt(fromDb(maxGainDbi) / BUREAU_EFFICIENCY) / Math.PI;
}

function slopeToFloor(atOneDegreeDbi: number): PatternPiece[] {
  return [
    { untilDeg: 10 ** ((atOneDegreeDbi - FLOOR_DBI) / 25), gainDbi: slope(atOneDegreeDbi) },
    { untilDeg: 180, gainDbi: FLOOR_DBI },
  ];
}

function smallDishSideLobes(wavelengths: number, slopeEndDeg: number): PatternPiece[] {
  const sizeDb = 10 * Math.log10(wavelengths);
  return [
    { untilDeg: slopeEndDeg, gainDbi: slope(52 - sizeDb) },
    { untilDeg: 180, gainDbi: 10 - sizeDb },
  ];
}

function plateauEndDeg(wavelengths: number): number {
  return wavelengths >= 100 ? largePlateauEndDeg(wavelengths) : 100 / wavelengths;
}

/** The plateau that meets a slope of 29 − 25 log φ. */
function lowPlateauDbi(wavelengths: number): number {
  const logSize = Math.log10(wavelengths);
  return wavelengths >= 100 ? -1 + 15 * logSize : -21 + 25 * logSize;
}

/** The diameter in wavelengths that S.1428 gives this gain. */
export function s1428Wavelengths(maxGainDbi: number): number {
  requireFinite('The peak gain', maxGainDbi);
  if (maxGainDbi <= 47.7) return Math.min(100, wavelengthsOfGain(maxGainDbi));
  if (maxGainDbi > 48.4) return 10 ** ((maxGainDbi - 8.4) / 20);
  throw new InputError(
    `In S.1428 no dish has a gain above 47.7 and up to 48.4 dBi; got ${maxGainDbi}.`,
  );
}

/** ITU-R S.1428, for interference with non-geostationary systems. */
export function s1428Pattern(wavelengths: number): SymmetricPattern {
  if (!(wavelengths >= 20)) {
    throw new InputError(
      `S.1428 needs at least 20 wavelengths (33.73 dBi); got ${Number(wavelengths.toFixed(2))}.`,
    );
  }
  const sizeDb = 20 * Math.log10(wavelengths);
  if (wavelengths > 100) {
    return dishPattern({
      maxGainDbi: sizeDb + 8.4,
      wavelengths,
      plateauDbi: lowPlateauDbi(wavelengths),
      plateauEndDeg: largePlateauEndDeg(wavelengths),
      sideLobes: [
        { untilDeg: 10, gainDbi: slope(29) },
        { untilDeg: 34.1, gainDbi: slope(34, 30) },
        { untilDeg: 80, gainDbi: -12 },
        { untilDeg: 120, gainDbi: -7 },
        { untilDeg: 180, gainDbi: -12 },
      ],
    });
  }
  const isSmall = wavelengths <= 25;
  return dishPattern({
    maxGainDbi: sizeDb + 7.7,
    wavelengths,
    plateauDbi: slope(29)(95 / wavelengths),
    plateauEndDeg: 95 / wavelengths,
    sideLobes: [
      { untilDeg: 33.1, inclusive: true, gainDbi: slope(29) },
      { untilDeg: 80, inclusive: true, gainDbi: -9 },
      { untilDeg: 120, inclusive: true, gainDbi: isSmall ? -5 : -4 },
      { untilDeg: 180, gainDbi: isSmall ? -5 : -9 },
    ],
  });
}

/** ITU-R S.465-6 with the Bureau's main lobe, APEREC025V01. */
export function s465Pattern(maxGainDbi: number): SymmetricPattern {
  const wavelengths = wavelengthsAtBureauEfficiency(maxGainDbi);
  const sideLobes = slopeToFloor(32);
  if (wavelengths > 54.5) {
    const endDeg = largePlateauEndDeg(wavelengths);
    return dishPattern({
      maxGainDbi,
      wavelengths,
      plateauDbi: slope(32)(endDeg),
      plateauEndDeg: endDeg,
      sideLobes,
    });
  }
  const mainLobe = mainLobeDbi(maxGainDbi, wavelengths);
  const shoulderDeg = 114 * wavelengths ** -1.09;
  return patternOfPieces([
    { untilDeg: 0.9 * shoulderDeg, gainDbi: mainLobe },
    {
      untilDeg: wavelengths >= 50 ? Math.max(1, 100 / wavelengths) : Math.max(2, shoulderDeg),
      gainDbi: (offAxisDeg) => Math.max(mainLobe(offAxisDeg), slope(32)(offAxisDeg), FLOOR_DBI),
    },
    ...sideLobes,
  ]);
}

/** Side lobes of `atOneDegreeDbi` − 25 log φ, APENST806V01. */
export function s465GenericPattern(maxGainDbi: number, atOneDegreeDbi: number): SymmetricPattern {
  requireFinite('The side-lobe level', atOneDegreeDbi);
  const wavelengths = wavelengthsAtBureauEfficiency(maxGainDbi);
  const endDeg = Math.max(1, 100 / wavelengths);
  return dishPattern({
    maxGainDbi,
    wavelengths,
    plateauDbi: slope(atOneDegreeDbi)(endDeg),
    plateauEndDeg: endDeg,
    sideLobes: slopeToFloor(atOneDegreeDbi),
  });
}

/** ITU-R S.580-6, APEREC015V01. */
export function s580Pattern(maxGainDbi: number): SymmetricPattern {
  const wavelengths = wavelengthsAtBureauEfficiency(maxGainDbi);
  const floorStartDeg = 10 ** (42 / 25);
  const isSmall = wavelengths < 50;
  const largeSideLobes: PatternPiece[] = [
    { untilDeg: 19.95, inclusive: true, gainDbi: slope(29) },
    { untilDeg: 10 ** (35.5 / 25), gainDbi: -3.5 },
    ...slopeToFloor(32),
  ];
  return dishPattern({
    maxGainDbi,
    wavelengths,
    plateauDbi: isSmall ? 2 + 15 * Math.log10(wavelengths) : lowPlateauDbi(wavelengths),
    plateauEndDeg: plateauEndDeg(wavelengths),
    sideLobes: isSmall ? smallDishSideLobes(wavelengths, floorStartDeg) : largeSideLobes,
  });
}

/** Radio Regulations, Appendix 7. */
export function appendix7Pattern(
  maxGainDbi: number,
  wavelengths = wavelengthsOfGain(maxGainDbi),
): SymmetricPattern {
  if (!(wavelengths >= 35)) {
    throw new InputError(
      `Appendix 7 needs at least 35 wavelengths (38.59 dBi); got ${Number(wavelengths.toFixed(2))}.`,
    );
  }
  return dishPattern({
    maxGainDbi,
    wavelengths,
    plateauDbi: lowPlateauDbi(wavelengths),
    plateauEndDeg: plateauEndDeg(wavelengths),
    sideLobes: [
      { untilDeg: 36, gainDbi: slope(29) },
      { untilDeg: 180, gainDbi: FLOOR_DBI },
    ],
  });
}

/** Radio Regulations, Appendix 8. */
export function appendix8Pattern(
  maxGainDbi: number,
  wavelengths = wavelengthsOfGain(maxGainDbi),
): SymmetricPattern {
  return dishPattern({
    maxGainDbi,
    wavelengths,
    plateauDbi: 2 + 15 * Math.log10(wavelengths),
    plateauEndDeg: plateauEndDeg(wavelengths),
    // At 100 wavelengths, the side lobes of a small dish have become those of every large one.
    sideLobes: smallDishSideLobes(Math.min(100, wavelengths), 48),
  });
}

export interface TwoSlopes {
  /** a − b log φ holds from 1° to `breakDeg`, and c − d log φ beyond. */
  a: number;
  b: number;
  c: number;
  d: number;
  breakDeg: number;
}

/** The Bureau's pattern with coefficients A, B, C, D and φ1, APENST807V01. */
export function twoSlopePattern(
  maxGainDbi: number,
  { a, b, c, d, breakDeg }: TwoSlopes,
): SymmetricPattern {
  requireRange('The peak gain', maxGainDbi, FLOOR_DBI, Infinity);
  for (const [name, value] of Object.entries({ a, b, c, d })) requireFinite(name, value);
  requirePositive('breakDeg', breakDeg);
  const [near, far] = [slope(a, b), slope(c, d)];
  const clamp = (levelDbi: number): number => Math.min(maxGainDbi, Math.max(FLOOR_DBI, levelDbi));
  return patternOfPieces([
    { untilDeg: 1, gainDbi: maxGainDbi },
    { untilDeg: breakDeg, inclusive: true, gainDbi: (offAxisDeg) => clamp(near(offAxisDeg)) },
    { untilDeg: 180, gainDbi: (offAxisDeg) => clamp(Math.min(near(breakDeg), far(offAxisDeg))) },
  ]);
}
