// Voltage patterns, 1 on the axis. A direction is given by its squared chord from the axis.
import { airyAmplitude } from '../antennas/bessel.ts';
import { gainOfSquaredChord, type SymmetricPattern } from '../antennas/pattern.ts';
import { SPEED_OF_LIGHT_M_S } from '../constants.ts';
import { fromDb } from '../decibels.ts';
import { cubicBetween } from '../interpolate.ts';

export type VoltagePattern = (squaredChord: number) => number;

export interface Channel {
  frequencyHz: number;
  voltage: VoltagePattern;
  /** No less than the size of the voltage at this angle and beyond it. */
  envelope: VoltagePattern;
  /** π D / λ: how fast the pattern can oscillate, in radians for each radian on the sky. */
  ripple: number;
}

/** A cubic through four entries at this spacing is good to 5e−8. */
const ENTRIES_PER_UNIT = 16;

/** Past this the asymptotic series is about as quick as a table. */
const MAX_TABULATED = 2000;

/** |2 J1(x)/x| stays under this times x^−1.5. */
const AIRY_ENVELOPE = 1.66;

const RIGHT_ANGLE_SQUARED_CHORD = 2;

function tabulatedAiry(maxArgument: number): (x: number) => number {
  const limit = Math.min(maxArgument, MAX_TABULATED);
  const table = new Float64Array(Math.ceil(limit * ENTRIES_PER_UNIT) + 4).map((_, entry) =>
    airyAmplitude((entry - 1) / ENTRIES_PER_UNIT),
  );
  return (x) => {
    if (x > limit) return airyAmplitude(x);
    const entry = Math.floor(x * ENTRIES_PER_UNIT);
    return cubicBetween(table, entry, x * ENTRIES_PER_UNIT - entry);
  };
}

/** The sine of the angle from the axis, held at 1 behind the aperture. */
function forwardSine(squaredChord: number): number {
  if (squaredChord >= RIGHT_ANGLE_SQUARED_CHORD) return 1;
  return Math.sqrt(squaredChord * (1 - squaredChord / 4));
}

function rippleOf(diameterM: number, frequencyHz: number): number {
  return (Math.PI * diameterM * frequencyHz) / SPEED_OF_LIGHT_M_S;
}

/** The signed pattern of an evenly lit dish. */
export function airyChannels(diameterM: number, frequenciesHz: number[]): Channel[] {
  const airy = tabulatedAiry(rippleOf(diameterM, Math.max(...frequenciesHz)));
  return frequenciesHz.map((frequencyHz) => {
    const ripple = rippleOf(diameterM, frequencyHz);
    return {
      frequencyHz,
      ripple,
      voltage: (squaredChord) => airy(ripple * forwardSine(squaredChord)),
      envelope: (squaredChord) =>
        Math.min(1, AIRY_ENVELOPE * (ripple * forwardSine(squaredChord)) ** -1.5),
    };
  });
}

/** The root of a gain pattern, which has no sign. */
export function patternChannel(
  pattern: SymmetricPattern,
  diameterM: number,
  frequencyHz: number,
): Channel {
  const gain = gainOfSquaredChord(pattern);
  const maxGain = fromDb(pattern.maxGainDbi);
  const voltage: VoltagePattern = (squaredChord) => Math.sqrt(gain(squaredChord) / maxGain);
  // Reference patterns fall with angle, but for a spill-over lobe beside the dish.
  const spillOver = voltage(RIGHT_ANGLE_SQUARED_CHORD);
  return {
    frequencyHz,
    voltage,
    envelope: (squaredChord) => Math.max(spillOver, voltage(squaredChord)),
    ripple: rippleOf(diameterM, frequencyHz),
  };
}

export function isotropicChannel(frequencyHz: number): Channel {
  return { frequencyHz, voltage: () => 1, envelope: () => 1, ripple: 0 };
}
