import type { FineTruth } from '../../formats/interferometry/dataset.ts';
import { angleOfChordDeg } from '../../physics/angles.ts';
import { add, scale, transform, transpose, type Vec3 } from '../../physics/vector.ts';
import type { Stint } from './chunks.ts';
import type { Emitter } from './emitters.ts';
import { antennaUvwM, isInView, sampleTimeS, type Scene, wavefrontAt } from './scene.ts';

function geocentricM({ sky, telescope }: Scene, localM: Vec3[], timeS: number): number[] {
  const { toLocal, earthFixedKm } = telescope.frame;
  const centreM = scale(transform(toLocal, earthFixedKm), 1000);
  const toIcrs = transpose(sky.icrsToLocal(timeS));
  return localM.flatMap((offsetM) => transform(toIcrs, add(centreM, offsetM)));
}

function emitterTruth(scene: Scene, emitter: Emitter, timesS: number[]): FineTruth['emitters'][0] {
  const { channels } = scene;
  const antennaCount = scene.telescope.localM.length;
  const amplitudes = new Float64Array(timesS.length * antennaCount * channels.length);
  const separationsDeg = new Float64Array(timesS.length * antennaCount);
  const xyzM = new Float64Array(3 * timesS.length);
  timesS.forEach((timeS, sample) => {
    const { spreads, squaredChords } = wavefrontAt(scene, emitter, timeS);
    const anglesDeg = squaredChords.map((squared) => angleOfChordDeg(Math.sqrt(squared)));
    separationsDeg.set(anglesDeg, sample * antennaCount);
    xyzM.set(geocentricM(scene, [emitter.trajectory.positionM(timeS)], timeS), 3 * sample);
    if (!isInView(emitter, timeS)) return;
    let at = sample * antennaCount * channels.length;
    for (const [antenna, spread] of spreads.entries()) {
      for (const [channel, { voltage }] of channels.entries()) {
        amplitudes[at++] =
          Math.sqrt(emitter.eirpWPerHz[channel]) * spread * voltage(squaredChords[antenna]);
      }
    }
  });
  return { amplitudes, xyzM, separationsDeg };
}

/** With 0 samples it is the array's geometry at the centres of the integrations, without emitters. */
export function fineTruth(scene: Scene, { first, count }: Stint, fineSamples: number): FineTruth {
  const samples = Math.max(1, fineSamples);
  const timesS = Array.from({ length: count * samples }, (_, index) =>
    sampleTimeS(scene, first + Math.floor(index / samples), index % samples, samples),
  );
  const { localM } = scene.telescope;
  return {
    timesS: Float64Array.from(timesS),
    antennaUvwM: Float64Array.from(timesS.flatMap((timeS) => antennaUvwM(scene, timeS).flat())),
    antennaXyzM: Float64Array.from(timesS.flatMap((timeS) => geocentricM(scene, localM, timeS))),
    emitters: fineSamples > 0 ? scene.emitters.map((one) => emitterTruth(scene, one, timesS)) : [],
  };
}
