// Cuts one integration into the segments of each emitter that the visibility sum takes.
import type { Segment } from '../../compute/visibility-terms.ts';
import {
  type Difficulty,
  difficultyOf,
  PROBE_COUNT,
  segmentCounts,
  stretchesOf,
} from '../../physics/interferometry/averaging.ts';
import type { Wavefront } from '../../physics/interferometry/near-field.ts';
import type { Interval } from '../../physics/interferometry/trajectory.ts';
import { sum } from '../../physics/statistics.ts';
import type { Emitter } from './emitters.ts';
import { centreTimeS, isInView, sampleTimeS, type Scene, wavefrontAt } from './scene.ts';

interface Stretch extends Difficulty {
  emitter: Emitter;
  startS: number;
  lengthS: number;
  first: Wavefront;
  last: Wavefront;
}

function probe(scene: Scene, emitter: Emitter, [startS, endS]: Interval): Stretch {
  const { trajectory, eirpWPerHz, strongestChannel } = emitter;
  const lengthS = endS - startS;
  const probes = Array.from({ length: PROBE_COUNT }, (_, index) =>
    wavefrontAt(scene, emitter, startS + (lengthS * index) / (PROBE_COUNT - 1)),
  );
  const { peakJy, bend } = difficultyOf(
    probes,
    [trajectory.positionM(startS), trajectory.positionM(endS)],
    lengthS,
    scene.channels,
    eirpWPerHz[strongestChannel],
  );
  return {
    peakJy,
    bend,
    emitter,
    startS,
    lengthS,
    first: probes[0],
    last: probes[PROBE_COUNT - 1],
  };
}

function spanOf(scene: Scene, integration: number): Interval {
  return [centreTimeS(scene, integration - 0.5), centreTimeS(scene, integration + 0.5)];
}

function planStretches(
  scene: Scene,
  integration: number,
  percent: number,
): [Stretch[], counts: number[]] {
  const span = spanOf(scene, integration);
  const stretches = scene.emitters.flatMap((emitter) =>
    stretchesOf(emitter.trajectory.inView, span).map((interval) => probe(scene, emitter, interval)),
  );
  const emitterCount = new Set(stretches.map(({ emitter }) => emitter)).size;
  return [stretches, segmentCounts(stretches, emitterCount, (scene.noiseJy * percent) / 100)];
}

function* adaptiveSegments(scene: Scene, integration: number, percent: number): Generator<Segment> {
  const [stretches, counts] = planStretches(scene, integration, percent);
  for (const [index, { emitter, startS, lengthS, first, last }] of stretches.entries()) {
    const count = counts[index];
    const weight = lengthS / count / scene.values.observation.integrationS;
    for (let knot = 1, start = first; knot <= count; knot++) {
      const end =
        knot < count ? wavefrontAt(scene, emitter, startS + (lengthS * knot) / count) : last;
      yield { start, end, weight, eirpWPerHz: emitter.eirpWPerHz };
      start = end;
    }
  }
}

function emittersDuring(scene: Scene, integration: number): Emitter[] {
  const span = spanOf(scene, integration);
  return scene.emitters.filter(({ trajectory }) => stretchesOf(trajectory.inView, span).length > 0);
}

function* evenSamples(scene: Scene, integration: number, count: number): Generator<Segment> {
  for (const emitter of emittersDuring(scene, integration)) {
    for (let sample = 0; sample < count; sample++) {
      const timeS = sampleTimeS(scene, integration, sample, count);
      if (!isInView(emitter, timeS)) continue;
      const wavefront = wavefrontAt(scene, emitter, timeS);
      yield { start: wavefront, end: wavefront, weight: 1 / count, eirpWPerHz: emitter.eirpWPerHz };
    }
  }
}

export function segmentsOf(scene: Scene, integration: number): Iterable<Segment> {
  const { averaging } = scene.values;
  return averaging.kind === 'fixed'
    ? evenSamples(scene, integration, averaging.sampleCount)
    : adaptiveSegments(scene, integration, averaging.tolerancePercent);
}

/** How many there are, without making them. */
export function countSegments(scene: Scene, integration: number): number {
  const { averaging } = scene.values;
  if (averaging.kind === 'fixed')
    return averaging.sampleCount * emittersDuring(scene, integration).length;
  const [, counts] = planStretches(scene, integration, averaging.tolerancePercent);
  return sum(counts);
}
