// The definition of the sky sum: every sample against every pointing, with the exact patterns.
import { chordOf, sinDeg } from '../../physics/angles.ts';
import { gainOfSquaredChord, patternSteps } from '../../physics/antennas/pattern.ts';
import { type Span, spanPositionKm, spanVelocityKmS } from '../../physics/orbits/span.ts';
import { add, cross, dot, norm, unit, type Vec3 } from '../../physics/vector.ts';
import { type SkySumInput, type SkySumOutput, stepsOfSpan, stepTimeS } from '../sky-sum-input.ts';

interface Arrival {
  direction: Vec3;
  /** The emitter's gain × the air's transmission / (range in km)². */
  flux: number;
}

/** The part of one step in which one satellite is up. */
interface Sample extends Arrival {
  span: Span;
  step: number;
  timeS: number;
  /** How much of the step that is. */
  share: number;
  /** The angle travelled in it, in radians; 0 for an instant. */
  sweep: number;
}

/** A part of a converged step may sweep this share of its distance from the pointing… */
const MAX_SWEEP_OF_DISTANCE = 0.1;
/** …or this share of the beamwidth, whichever is more. */
const MAX_SWEEP_OF_BEAM = 1 / 8;
const PARTS_AT_A_JUMP = 16;

const ZENITH: Vec3 = [0, 0, 1];

function squaredChord(a: Vec3, b: Vec3): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

/** Into how many parts a sweep is cut, by its middle's distance from the pointing. All in radians. */
export function partsOfSweep(distance: number, sweep: number, beamwidth: number): number {
  const nearest = distance - sweep / 2;
  const allowed = Math.max(MAX_SWEEP_OF_DISTANCE * nearest, MAX_SWEEP_OF_BEAM * beamwidth);
  return sweep > allowed ? Math.ceil(sweep / allowed) : 1;
}

/** The distance beyond which a sweep is left whole. */
export function reachOfSweep(sweep: number, beamwidth: number): number {
  return sweep > MAX_SWEEP_OF_BEAM * beamwidth ? sweep / MAX_SWEEP_OF_DISTANCE + sweep / 2 : 0;
}

function arrivals({
  emitter,
  air,
  siteLocalKm,
}: SkySumInput): (span: Span, timeS: number) => Arrival {
  const emitterGain = emitter && gainOfSquaredChord(emitter);
  const airGain = air && gainOfSquaredChord(air);
  return (span, timeS) => {
    const positionKm = spanPositionKm(span, timeS);
    const direction = unit(positionKm);
    const gain = emitterGain?.(squaredChord(direction, unit(add(positionKm, siteLocalKm)))) ?? 1;
    const transmission = airGain?.(squaredChord(direction, ZENITH)) ?? 1;
    return { direction, flux: (gain * transmission) / dot(positionKm, positionKm) };
  };
}

function* samples(input: SkySumInput): Generator<Sample> {
  const { sampling } = input;
  const sinMask = sinDeg(input.minElevationDeg);
  const arrivalAt = arrivals(input);
  for (const span of input.spans) {
    const { first, end } = stepsOfSpan(span, sampling);
    for (let step = first; step < end; step++) {
      let timeS = stepTimeS(sampling, step);
      const positionKm = spanPositionKm(span, timeS);
      const rangeKm = norm(positionKm);
      const aboveMaskKm = positionKm[2] - sinMask * rangeKm;
      let share = aboveMaskKm > 0 ? 1 : 0;
      let sweep = 0;
      if (sampling.converged) {
        // A satellite that rises or sets within the step counts for the part in which it is up.
        const velocityKmS = spanVelocityKmS(span, timeS);
        const climbKmS = velocityKmS[2] - (sinMask * dot(positionKm, velocityKmS)) / rangeKm;
        share = Math.min(1, 0.5 + aboveMaskKm / Math.abs(climbKmS * sampling.stepS));
        timeS += (Math.sign(climbKmS) * (1 - share) * sampling.stepS) / 2;
        sweep = (share * sampling.stepS * norm(cross(positionKm, velocityKmS))) / rangeKm ** 2;
      }
      if (share > 0) yield { span, step, timeS, share, sweep, ...arrivalAt(span, timeS) };
    }
  }
}

/** Gives what a sample adds to the sum of a pointing. */
function receptions(input: SkySumInput): (sample: Sample, pointing: Vec3) => number {
  const arrivalAt = arrivals(input);
  const receiverGain = gainOfSquaredChord(input.receiver);
  const beamChord = chordOf(Math.min(180, input.receiver.beamwidthDeg));
  const jumpChords = patternSteps(input.receiver).map(({ angleDeg }) => chordOf(angleDeg));

  function partCount(distance: number, sweep: number): number {
    const parts = partsOfSweep(distance, sweep, beamChord);
    for (const jump of jumpChords) {
      if (Math.abs(distance - jump) < sweep / 2) return Math.max(parts, PARTS_AT_A_JUMP);
    }
    return parts;
  }

  return (sample, pointing) => {
    const squared = squaredChord(sample.direction, pointing);
    const parts = sample.sweep > 0 ? partCount(Math.sqrt(squared), sample.sweep) : 1;
    if (parts === 1) return sample.share * sample.flux * receiverGain(squared);

    const partS = (sample.share * input.sampling.stepS) / parts;
    let total = 0;
    for (let part = 0; part < parts; part++) {
      const timeS = sample.timeS + (part + 0.5 - parts / 2) * partS;
      const { direction, flux } = arrivalAt(sample.span, timeS);
      total += flux * receiverGain(squaredChord(direction, pointing));
    }
    return (sample.share * total) / parts;
  };
}

export function skySumFloat64(input: SkySumInput): SkySumOutput {
  const { pointings } = input;
  const received = receptions(input);
  const sums = new Float64Array(pointings.length);
  let visibleSteps = 0;
  for (const sample of samples(input)) {
    visibleSteps += sample.share;
    for (let i = 0; i < pointings.length; i++) sums[i] += received(sample, pointings[i]);
  }
  return { sums, visibleSteps };
}

/** The sum of the first pointing, step by step. */
export function skySumByStep(input: SkySumInput): Float64Array {
  const received = receptions(input);
  const sums = new Float64Array(input.sampling.stepCount);
  for (const sample of samples(input)) sums[sample.step] += received(sample, input.pointings[0]);
  return sums;
}
