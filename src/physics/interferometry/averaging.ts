// The mean of an emitter's fringe over an integration. Within a segment, each antenna's phase and
// amplitude are taken as linear in time, and that integral has a closed form at any fringe rate.
// So the number of segments follows only the bending of the phase and the change of the beam.
import { EARTH_RATE_RAD_S, SPEED_OF_LIGHT_M_S } from '../constants.ts';
import { extent } from '../statistics.ts';
import { norm, subtract, type Vec3 } from '../vector.ts';
import type { Channel } from './beam.ts';
import type { Wavefront } from './near-field.ts';
import type { Interval } from './trajectory.ts';

/** Over this long, five probes show all the bending of any satellite's phase. */
const MAX_STRETCH_S = 4;
export const PROBE_COUNT = 5;

/** Single precision holds no more of the strongest emitter than a few parts in a million. */
const MIN_RELATIVE_TOLERANCE = 1e-5;

/** What decides how finely a stretch of one emitter's track must be cut. */
export interface Difficulty {
  /** No less than the apparent flux density at any antenna, time and channel. */
  peakJy: number;
  /** With n segments, the error is at most `peakJy` × `bend` / n². */
  bend: number;
}

/** The parts of an integration in which an emitter is in view, each short enough to probe. */
export function stretchesOf(inView: Interval[], [firstS, lastS]: Interval): Interval[] {
  return inView.flatMap(([riseS, setS]) => {
    const startS = Math.max(riseS, firstS);
    const lengthS = Math.min(setS, lastS) - startS;
    const count = Math.max(0, Math.ceil(lengthS / MAX_STRETCH_S));
    return Array.from({ length: count }, (_, index): Interval => [
      startS + (lengthS * index) / count,
      startS + (lengthS * (index + 1)) / count,
    ]);
  });
}

/** How far the path of the worst baseline departs from a straight line over the whole stretch. */
function sagM(probes: Wavefront[]): number {
  let worstM = 0;
  for (let probe = 1; probe < PROBE_COUNT - 1; probe++) {
    const [before, after] = [probes[probe - 1].pathsM, probes[probe + 1].pathsM];
    const [least, most] = extent(
      probes[probe].pathsM.map((pathM, antenna) => before[antenna] - 2 * pathM + after[antenna]),
    );
    worstM = Math.max(worstM, most - least);
  }
  return (worstM * (PROBE_COUNT - 1) ** 2) / 8;
}

/** `probes` are evenly spaced over the stretch, ends included; `endsM` is where the emitter is then. */
export function difficultyOf(
  probes: Wavefront[],
  endsM: [Vec3, Vec3],
  lengthS: number,
  channels: Channel[],
  peakWPerHz: number,
): Difficulty {
  const [lowest, highest] = [channels[0], channels[channels.length - 1]];
  const nearestM = Math.min(norm(endsM[0]), norm(endsM[1]));
  const movedM = norm(subtract(endsM[1], endsM[0]));
  const swingRad = (movedM > 0 ? movedM / nearestM : 0) + EARTH_RATE_RAD_S * lengthS;

  const probedChord = Math.sqrt(Math.min(...probes.map((one) => extent(one.squaredChords)[0])));
  const closestChord = Math.max(0, probedChord - swingRad / (2 * (PROBE_COUNT - 1)));
  const spread = Math.max(...probes.map((one) => extent(one.spreads)[1]));

  const phaseSagRad = (2 * Math.PI * highest.frequencyHz * sagM(probes)) / SPEED_OF_LIGHT_M_S;
  // The changing range bends the amplitude no more than a beam with a ripple of 1 would.
  const beamSwing = (highest.ripple + 1) * swingRad;
  return {
    peakJy: peakWPerHz * (spread * lowest.envelope(closestChord ** 2)) ** 2,
    bend: phaseSagRad + beamSwing ** 2 / 2,
  };
}

/** The segments for each stretch of one integration. The errors of emitters add in quadrature. */
export function segmentCounts(
  stretches: Difficulty[],
  emitterCount: number,
  toleranceJy: number,
): number[] {
  const [, strongestJy] = extent(stretches.map(({ peakJy }) => peakJy));
  const allowedJy = Math.max(
    toleranceJy / Math.sqrt(emitterCount),
    MIN_RELATIVE_TOLERANCE * strongestJy,
  );
  return stretches.map(({ peakJy, bend }) =>
    peakJy > 0 ? Math.max(1, Math.ceil(Math.sqrt((peakJy * bend) / allowedJy))) : 0,
  );
}
