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

function requireAbsorptionFrequency(frequencyGHz: number): void {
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
  // An odd line is paired with one of no strength.
  const packed = new Float64Array(2 * LINE_SIZE * Math.ceil(lines.length / 2));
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

/** Adds the strength times the shape of two lines, over the frequency. A pair takes one division. */
function addLinePair(
  packed: Float64Array,
  at: number,
  squares: Float64Array,
  sums: Float64Array,
): void {
  const p = packed[at];
  const q = packed[at + 1];
  const r = packed[at + 2];
  const s = packed[at + 3];
  const p2 = packed[at + 4];
  const q2 = packed[at + 5];
  const r2 = packed[at + 6];
  const s2 = packed[at + 7];
  for (let index = 0; index < sums.length; index++) {
    const square = squares[index];
    const first = (square - r) * (square - r) + s;
    const second = (square - r2) * (square - r2) + s2;
    sums[index] += ((p + q * square) * second + (p2 + q2 * square) * first) / (first * second);
  }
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

/** Checked frequencies, with the powers of them that every parcel of air needs. */
export class Spectrum {
  readonly frequenciesGHz: Float64Array;
  readonly squares: Float64Array;
  readonly nitrogenShape: Float64Array;

  constructor(frequenciesGHz: ArrayLike<number>) {
    this.frequenciesGHz = new Float64Array(frequenciesGHz);
    this.frequenciesGHz.forEach(requireAbsorptionFrequency);
    this.squares = this.frequenciesGHz.map((atGHz) => atGHz * atGHz);
    this.nitrogenShape = this.frequenciesGHz.map((atGHz) => 1 / (1 + 1.9e-5 * atGHz ** 1.5));
  }
}

function sumLines(packed: Float64Array, { squares }: Spectrum): Float64Array {
  const sums = new Float64Array(squares.length);
  for (let at = 0; at < packed.length; at += 2 * LINE_SIZE) addLinePair(packed, at, squares, sums);
  return sums;
}

function toDbPerKm(sums: Float64Array, { squares }: Spectrum): Float64Array {
  for (let index = 0; index < sums.length; index++) sums[index] *= 0.182 * squares[index];
  return sums;
}

/** One parcel of air, with all that does not depend on frequency worked out. */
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

  dryDbPerKm(spectrum: Spectrum): Float64Array {
    const { squares, nitrogenShape } = spectrum;
    const sums = sumLines(this.#oxygen, spectrum);
    const squaredWidth = this.#debyeWidthGHz ** 2;
    for (let index = 0; index < sums.length; index++) {
      const debye = this.#debyeStrength / (1 + squares[index] / squaredWidth);
      sums[index] += debye + this.#nitrogenStrength * nitrogenShape[index];
    }
    return toDbPerKm(sums, spectrum);
  }

  wetDbPerKm(spectrum: Spectrum): Float64Array {
    return toDbPerKm(sumLines(this.#water, spectrum), spectrum);
  }
}

/** For each of some frequencies. */
export function specificAttenuations(
  frequenciesGHz: number[],
  air: AbsorbingAir,
): SpecificAttenuation[] {
  const spectrum = new Spectrum(frequenciesGHz);
  const absorber = new Absorber(air);
  const [dry, wet] = [absorber.dryDbPerKm(spectrum), absorber.wetDbPerKm(spectrum)];
  return frequenciesGHz.map((_, index) => ({ dryDbPerKm: dry[index], wetDbPerKm: wet[index] }));
}

/** Up to 1000 GHz. The ITU states it from 1 GHz, and P.452 uses it from 0.1 GHz. */
export function specificAttenuation(frequencyGHz: number, air: AbsorbingAir): SpecificAttenuation {
  return specificAttenuations([frequencyGHz], air)[0];
}
