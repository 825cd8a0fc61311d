// Specific attenuation by oxygen and water vapour, line by line: ITU-R P.676-11 to -13, Annex 1.
import { requirePositive, requireRange } from '../errors.ts';
import { vapourPressureHpa } from './air.ts';
import { OXYGEN_LINES, WATER_LINES } from './lines.ts';

/** Note the pressure: that of the dry air alone, as the Recommendation's formulas take it. */
export interface AbsorbingAir {
  dryPressureHpa: number;
  temperatureK: number;
  waterVapourGm3: number;
}

export interface SpecificAttenuation {
  dryDbPerKm: number;
  wetDbPerKm: number;
}

export const MAX_FREQUENCY_GHZ = 1000;

const LINE_SIZE = 4;

export function requireAbsorptionFrequency(frequencyGHz: number): void {
  requirePositive('The frequency for P.676, in GHz,', frequencyGHz);
  requireRange('The frequency for P.676, in GHz,', frequencyGHz, 0, MAX_FREQUENCY_GHZ);
}

interface Line {
  centreGHz: number;
  strength: number;
  widthGHz: number;
  /** δ, for the interference between overlapping lines. */
  coupling: number;
}

/**
 * The two terms of the Recommendation's line shape, over one denominator, make S F / f a ratio
 * (p + q f²) / ((f² − r)² + s). This gives p, q, r and s for each line in turn.
 */
function packLines(lines: Line[]): Float64Array {
  const packed = new Float64Array(LINE_SIZE * lines.length);
  lines.forEach(({ centreGHz, strength, widthGHz, coupling }, index) => {
    const at = LINE_SIZE * index;
    const weight = (2 * strength) / centreGHz;
    packed[at] = weight * (widthGHz - coupling * centreGHz) * (centreGHz ** 2 + widthGHz ** 2);
    packed[at + 1] = weight * (widthGHz + coupling * centreGHz);
    packed[at + 2] = centreGHz ** 2 - widthGHz ** 2;
    packed[at + 3] = (2 * centreGHz * widthGHz) ** 2;
  });
  return packed;
}

/** The sum of strength times line shape, over the frequency. */
function sumLines(packed: Float64Array, frequencyGHz: number): number {
  const squared = frequencyGHz * frequencyGHz;
  let total = 0;
  for (let at = 0; at < packed.length; at += LINE_SIZE) {
    const detuning = squared - packed[at + 2];
    total += (packed[at] + packed[at + 1] * squared) / (detuning * detuning + packed[at + 3]);
  }
  return total;
}

function oxygenLines(dryHpa: number, wetHpa: number, theta: number): Line[] {
  const strengthFactor = 1e-7 * dryHpa * theta ** 3;
  const widthFactor = 1e-4 * (dryHpa * theta ** 0.8 + 1.1 * wetHpa * theta);
  const couplingFactor = 1e-4 * (dryHpa + wetHpa) * theta ** 0.8;
  return OXYGEN_LINES.map(([centreGHz, a1, a2, a3, a5, a6]) => ({
    centreGHz,
    strength: a1 * strengthFactor * Math.exp(a2 * (1 - theta)),
    // The constant stands for Zeeman splitting.
    widthGHz: Math.sqrt((a3 * widthFactor) ** 2 + 2.25e-6),
    coupling: (a5 + a6 * theta) * couplingFactor,
  }));
}

function waterLines(dryHpa: number, wetHpa: number, theta: number): Line[] {
  if (wetHpa === 0) return [];
  const strengthFactor = 0.1 * wetHpa * theta ** 3.5;
  return WATER_LINES.map(([centreGHz, b1, b2, b3, b4, b5, b6]) => {
    const collisionGHz = b3 * 1e-4 * (dryHpa * theta ** b4 + b5 * wetHpa * theta ** b6);
    const squaredDoppler = (2.1316e-12 * centreGHz ** 2) / theta;
    return {
      centreGHz,
      strength: b1 * strengthFactor * Math.exp(b2 * (1 - theta)),
      widthGHz: 0.535 * collisionGHz + Math.sqrt(0.217 * collisionGHz ** 2 + squaredDoppler),
      coupling: 0,
    };
  });
}

/** One parcel of air, with all that does not depend on frequency worked out. Frequencies are unchecked. */
export class Absorber {
  readonly #oxygen: Float64Array;
  readonly #water: Float64Array;
  readonly #debyeWidthGHz: number;
  readonly #debyeStrength: number;
  readonly #nitrogenStrength: number;

  constructor(air: AbsorbingAir) {
    const { dryPressureHpa: dryHpa, temperatureK } = air;
    requirePositive('dryPressureHpa', dryHpa);
    requirePositive('temperatureK', temperatureK);
    requireRange('waterVapourGm3', air.waterVapourGm3, 0, Infinity);
    const theta = 300 / temperatureK;
    const wetHpa = vapourPressureHpa(air);
    this.#oxygen = packLines(oxygenLines(dryHpa, wetHpa, theta));
    this.#water = packLines(waterLines(dryHpa, wetHpa, theta));
    this.#debyeWidthGHz = 5.6e-4 * (dryHpa + wetHpa) * theta ** 0.8;
    this.#debyeStrength = (6.14e-5 * dryHpa * theta ** 2) / this.#debyeWidthGHz;
    this.#nitrogenStrength = 1.4e-12 * dryHpa ** 2 * theta ** 3.5;
  }

  dryDbPerKm(frequencyGHz: number): number {
    const debye = this.#debyeStrength / (1 + (frequencyGHz / this.#debyeWidthGHz) ** 2);
    const nitrogen = this.#nitrogenStrength / (1 + 1.9e-5 * frequencyGHz * Math.sqrt(frequencyGHz));
    return 0.182 * frequencyGHz ** 2 * (sumLines(this.#oxygen, frequencyGHz) + debye + nitrogen);
  }

  wetDbPerKm(frequencyGHz: number): number {
    return 0.182 * frequencyGHz ** 2 * sumLines(this.#water, frequencyGHz);
  }
}

/** Up to 1000 GHz. The ITU states it from 1 GHz, and P.452 uses it from 0.1 GHz. */
export function specificAttenuation(frequencyGHz: number, air: AbsorbingAir): SpecificAttenuation {
  requireAbsorptionFrequency(frequencyGHz);
  const absorber = new Absorber(air);
  return {
    dryDbPerKm: absorber.dryDbPerKm(frequencyGHz),
    wetDbPerKm: absorber.wetDbPerKm(frequencyGHz),
  };
}
