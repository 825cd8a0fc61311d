// How near, how bright and how fast each emitter is, at the centres of the integrations.
import { angleOfChordDeg } from '../../physics/angles.ts';
import {
  antennaFringeRatesHz,
  recommendedSamples,
} from '../../physics/interferometry/near-field.ts';
import { velocityMS } from '../../physics/interferometry/trajectory.ts';
import { extent } from '../../physics/statistics.ts';
import type { Stint } from './chunks.ts';
import type { Emitter } from './emitters.ts';
import { centreTimeS, isInView, type Scene, wavefrontAt } from './scene.ts';

export interface Encounter {
  /** Infinity if it is never in view. */
  closestDeg: number;
  /** In its strongest channel, before any averaging. */
  peakJy: number;
  maxFringeHz: number;
  /** For fixed, evenly spaced samples. */
  sampleCount: number;
}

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
    closestDeg: angleOfChordDeg(Math.sqrt(squaredChords[0])),
    peakJy,
    maxFringeHz,
    sampleCount: recommendedSamples(maxFringeHz * integrationS, peakJy, scene.noiseJy),
  };
}

export function encountersOf(scene: Scene, { first, count }: Stint): Encounter[] {
  const timesS = Array.from({ length: count }, (_, step) => centreTimeS(scene, first + step));
  return scene.emitters.map((emitter) =>
    worstOf(timesS.map((timeS) => encounterAt(scene, emitter, timeS))),
  );
}
