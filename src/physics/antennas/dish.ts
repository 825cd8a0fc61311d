// What the envelopes of dishes share: a parabolic main lobe, a plateau, and then side lobes.
import { InputError, requireFinite, requirePositive } from '../errors.ts';
import type { PatternPiece, SymmetricPattern } from './pattern.ts';

export interface Dish {
  maxGainDbi: number;
  /** D/λ. */
  wavelengths: number;
  /** G1, the level of the first side lobe. */
  plateauDbi: number;
  plateauEndDeg: number;
  sideLobes: PatternPiece[];
}

export function mainLobeDbi(
  maxGainDbi: number,
  wavelengths: number,
): (offAxisDeg: number) => number {
  return (offAxisDeg) => maxGainDbi - 0.0025 * (wavelengths * offAxisDeg) ** 2;
}

/** Where the first side lobe of a dish of over 100 wavelengths ends. */
export function largePlateauEndDeg(wavelengths: number): number {
  return 15.85 * wavelengths ** -0.6;
}

/** D/λ by the rule of thumb Gmax = 20 log(D/λ) + 7.7. */
export function wavelengthsOfGain(maxGainDbi: number): number {
  return 10 ** ((maxGainDbi - 7.7) / 20);
}

export function dishPattern(dish: Dish): SymmetricPattern {
  const { maxGainDbi, wavelengths, plateauDbi } = dish;
  requireFinite('The peak gain', maxGainDbi);
  requirePositive('The diameter in wavelengths', wavelengths);
  if (maxGainDbi < plateauDbi) {
    throw new InputError(
      `The peak gain must be above the first side lobe, ${plateauDbi.toFixed(1)} dBi; ` +
        `got ${Number(maxGainDbi.toFixed(2))} dBi.`,
    );
  }
  return {
    maxGainDbi,
    beamwidthDeg: Math.sqrt(4800) / wavelengths,
    pieces: [
      {
        untilDeg: (20 / wavelengths) * Math.sqrt(maxGainDbi - plateauDbi),
        gainDbi: mainLobeDbi(maxGainDbi, wavelengths),
      },
      { untilDeg: dish.plateauEndDeg, gainDbi: plateauDbi },
      ...dish.sideLobes,
    ],
  };
}
