import { RAD_PER_DEG } from '../angles.ts';
import { cubicBetween } from '../interpolate.ts';
import { type Random, randomStream } from '../random.ts';
import { normalDraws, STREAMS } from './draws.ts';

export interface GainModel {
  meanAmplitude: number;
  /** Between antennas and channels. */
  scatterPercent: number;
  /** Standard deviations in time, and the times over which they are correlated. */
  amplitudeDriftPercent: number;
  phaseDriftDeg: number;
  amplitudeTimeS: number;
  phaseTimeS: number;
  seed: number;
}

const WAVE_COUNT = 1000;

/** A cubic through knots this close follows the sum of waves to a millionth of its deviation. */
const KNOTS_PER_CORRELATION_TIME = 16;

/** A Gaussian process with correlation exp(−Δt²/2T²), as a sum of random waves. */
function drift(deviation: number, timeS: number, random: Random): (atS: number) => number {
  if (deviation === 0) return () => 0;
  const rates = normalDraws(random, WAVE_COUNT).map((draw) => draw / KNOTS_PER_CORRELATION_TIME);
  const phases = rates.map(() => 2 * Math.PI * random());
  const atKnot = (knot: number): number =>
    deviation *
    Math.sqrt(2 / WAVE_COUNT) *
    rates.reduce((total, rate, wave) => total + Math.cos(rate * knot + phases[wave]), 0);

  let heldKnot = NaN;
  let around: number[] = [];
  return (atS) => {
    const place = (atS / timeS) * KNOTS_PER_CORRELATION_TIME;
    const knot = Math.floor(place);
    if (knot !== heldKnot) [heldKnot, around] = [knot, [-1, 0, 1, 2].map((k) => atKnot(knot + k))];
    return cubicBetween(around, 0, place - knot);
  };
}

/**
 * Gives the complex gains at a time, as [channel][antenna][re, im]. The last antenna is the phase
 * reference. A model with a mean of 1 and no deviation at all gives gains of exactly 1.
 */
export function antennaGains(
  model: GainModel,
  antennaCount: number,
  channelCount: number,
): (timeS: number) => Float64Array {
  const { meanAmplitude, scatterPercent, amplitudeDriftPercent, phaseDriftDeg, seed } = model;
  const isIdeal =
    meanAmplitude === 1 && scatterPercent + amplitudeDriftPercent + phaseDriftDeg === 0;

  const antennas = Array.from({ length: antennaCount }, (_, antenna) => {
    const stream = (part: number): Random => randomStream(seed, STREAMS.gains, antenna, part);
    const phaseDraws = stream(1);
    const amplitudes = normalDraws(stream(0), channelCount).map(
      (draw) => meanAmplitude + (draw * scatterPercent) / 100,
    );
    return {
      amplitudes,
      phasesRad: amplitudes.map(() => (isIdeal ? 0 : Math.PI * (phaseDraws() - 0.5))),
      amplitudeDrift: drift(amplitudeDriftPercent / 100, model.amplitudeTimeS, stream(2)),
      phaseDriftRad: drift(phaseDriftDeg * RAD_PER_DEG, model.phaseTimeS, stream(3)),
    };
  });

  return (timeS) => {
    const gains = new Float64Array(2 * channelCount * antennaCount);
    antennas.forEach(({ amplitudes, phasesRad, amplitudeDrift, phaseDriftRad }, antenna) => {
      const [rise, turnRad] = [amplitudeDrift(timeS), phaseDriftRad(timeS)];
      const isReference = antenna === antennaCount - 1;
      for (let channel = 0; channel < channelCount; channel++) {
        const amplitude = amplitudes[channel] + rise;
        const phaseRad = phasesRad[channel] + turnRad;
        const at = 2 * (channel * antennaCount + antenna);
        gains[at] = isReference ? Math.abs(amplitude) : amplitude * Math.cos(phaseRad);
        gains[at + 1] = isReference ? 0 : amplitude * Math.sin(phaseRad);
      }
    });
    return gains;
  };
}
