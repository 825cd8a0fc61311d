// How near, how bright and how fast each emitter is, at the centres of the integrations and at
// its closest approaches, since a low satellite can cross the whole beam between two centres.
import { bisect } from '../../physics/bisect.ts';
import { stretchesOf } from '../../physics/interferometry/averaging.ts';
import {
  antennaFringeRatesHz,
  recommendedSamples,
} from '../../physics/interferometry/near-field.ts';
import { type Interval, velocityMS } from '../../physics/interferometry/trajectory.ts';
import { extent } from '../../physics/statistics.ts';
import type { Stint } from './chunks.ts';
import type { Emitter } from './emitters.ts';
import { centreTimeS, isInView, type Scene, separationDeg, wavefrontAt } from './scene.ts';

export interface Encounter {
  /** Infinity if it is never in view. */
  closestDeg: number;
  /** In its strongest channel, before any averaging. */
  peakJy: number;
  maxFringeHz: number;
  /** For fixed, evenly spaced samples. */
  sampleCount: number;
}

const TREND_STEP_S = 0.01;

const NEVER_SEEN: Encounter = { closestDeg: Infinity, peakJy: 0, maxFringeHz: 0, sampleCount: 1 };

export function worstOf(encounters: Encounter[]): Encounter {
  return encounters.reduce(
    (a, b) => ({
      closestDeg: Math.min(a.closestDeg, b.closestDeg),
      peakJy: Math.max(a.peakJy, b.peakJy),
      maxFringeHz: Math.max(a.maxFringeHz, b.maxFringeHz),
      sampleCount: Math.max(a.sampleCount, b.sampleCount),
    }),
    NEVER_SEEN,
  );
}

function encounterAt(scene: Scene, emitter: Emitter, timeS: number): Encounter {
  if (!isInView(emitter, timeS)) return NEVER_SEEN;
  const { trajectory, eirpWPerHz, strongestChannel } = emitter;
  const { channels, sky, telescope } = scene;
  const { decDeg, ignoreW, integrationS } = scene.values.observation;
  const { spreads, squaredChords } = wavefrontAt(scene, emitter, timeS);
  const { voltage } = channels[strongestChannel];
  const [, gain] = extent(spreads.map((spread, at) => (spread * voltage(squaredChords[at])) ** 2));
  const peakJy = eirpWPerHz[strongestChannel] * gain;

  const geometry = {
    antennasM: telescope.localM,
    positionM: trajectory.positionM(timeS),
    velocityMS: velocityMS(trajectory, timeS),
    uAxis: ignoreW ? null : sky.axes(timeS)[0],
    decDeg,
  };
  const highestHz = channels[channels.length - 1].frequencyHz;
  const [slowestHz, fastestHz] = extent(antennaFringeRatesHz(geometry, highestHz));
  const maxFringeHz = Math.max(0, fastestHz - slowestHz);
  return {
    closestDeg: separationDeg(scene, emitter, timeS),
    peakJy,
    maxFringeHz,
    sampleCount: recommendedSamples(maxFringeHz * integrationS, peakJy, scene.noiseJy),
  };
}

function closestApproaches(scene: Scene, emitter: Emitter, span: Interval): Encounter[] {
  const apartDeg = (timeS: number): number => separationDeg(scene, emitter, timeS);
  const isReceding = (timeS: number): boolean =>
    apartDeg(timeS + TREND_STEP_S) > apartDeg(timeS - TREND_STEP_S);
  return stretchesOf(emitter.trajectory.inView, span).map(([startS, endS]) =>
    isReceding(endS) && !isReceding(startS)
      ? encounterAt(scene, emitter, bisect(isReceding, startS, endS))
      : { ...NEVER_SEEN, closestDeg: Math.min(apartDeg(startS), apartDeg(endS)) },
  );
}

export function encountersOf(scene: Scene, { first, count }: Stint): Encounter[] {
  const timesS = Array.from({ length: count }, (_, step) => centreTimeS(scene, first + step));
  const span: Interval = [centreTimeS(scene, first - 0.5), centreTimeS(scene, first + count - 0.5)];
  return scene.emitters.map((emitter) =>
    worstOf([
      ...timesS.map((timeS) => encounterAt(scene, emitter, timeS)),
      ...closestApproaches(scene, emitter, span),
    ]),
  );
}
