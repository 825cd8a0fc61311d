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

/** Each line is stored as its centre, its strength over its centre, its width and its coupling. */
const LINE_SIZE = 4;

export function requireAbsorptionFrequency(frequencyGHz: number): void {
  requirePositive('The frequency for P.676, in GHz,', frequencyGHz);
  requireRange('The frequency for P.676, in GHz,', frequencyGHz, 0, MAX_FREQUENCY_GHZ);
}

/** The sum of strength times line shape, over the frequency. */
function sumLines(lines: Float64Array, frequencyGHz: number): number {
  let total = 0;
  for (let at = 0; at < lines.length; at += LINE_SIZE) {
    const width = lines[at + 2];
    const coupling = lines[at + 3];
    const below = lines[at] - frequencyGHz;
    const above = lines[at] + frequencyGHz;
    const resonant = below * below + width * width;
    const mirrored = above * above + width * width;
    // The two terms of the shape share one division.
    const shape = (width - coupling * below) * mirrored + (width - coupling * above) * resonant;
    total += (lines[at + 1] * shape) / (resonant * mirrored);
  }
  return total;
}

function oxygenLines(dryHpa: number, wetHpa: number, theta: number): Float64Array {
  const lines = new Float64Array(LINE_SIZE * OXYGEN_LINES.length);
  const strengthFactor = 1e-7 * dryHpa * theta ** 3;
  const widthFactor = 1e-4 * (dryHpa * theta ** 0.8 + 1.1 * wetHpa * theta);
  const couplingFactor = 1e-4 * (dryHpa + wetHpa) * theta ** 0.8;
  OXYGEN_LINES.forEach(([centreGHz, a1, a2, a3, a5, a6], index) => {
    const at = LINE_SIZE * index;
    lines[at] = centreGHz;
    lines[at + 1] = (a1 * strengthFactor * Math.exp(a2 * (1 - theta))) / centreGHz;
    // The constant stands for Zeeman splitting.
    lines[at + 2] = Math.sqrt((a3 * widthFactor) ** 2 + 2.25e-6);
    lines[at + 3] = (a5 + a6 * theta) * couplingFactor;
  });
  return lines;
}

function waterLines(dryHpa: number, wetHpa: number, theta: number): Float64Array {
  const lines = new Float64Array(LINE_SIZE * WATER_LINES.length);
  const strengthFactor = 0.1 * wetHpa * theta ** 3.5;
  const logTheta = Math.log(theta);
  WATER_LINES.forEach(([centreGHz, b1, b2, b3, b4, b5, b6], index) => {
    const at = LINE_SIZE * index;
    const width =
      b3 * 1e-4 * (dryHpa * Math.exp(b4 * logTheta) + b5 * wetHpa * Math.exp(b6 * logTheta));
    const squaredDoppler = (2.1316e-12 * centreGHz ** 2) / theta;
    lines[at] = centreGHz;
    lines[at + 1] = (b1 * strengthFactor * Math.exp(b2 * (1 - theta))) / centreGHz;
    lines[at + 2] = 0.535 * width + Math.sqrt(0.217 * width ** 2 + squaredDoppler);
  });
  return lines;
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
    this.#oxygen = oxygenLines(dryHpa, wetHpa, theta);
    this.#water = wetHpa > 0 ? waterLines(dryHpa, wetHpa, theta) : new Float64Array();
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
