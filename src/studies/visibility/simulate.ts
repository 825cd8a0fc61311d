import { VisibilityBatch } from '../../compute/visibility-batch.ts';
import { addInterference, addSky } from '../../compute/visibility-terms.ts';
import type { Chunk } from '../../formats/interferometry/dataset.ts';
import { corrupt } from '../../physics/interferometry/corrupt.ts';
import { normalDraws, STREAMS } from '../../physics/interferometry/draws.ts';
import { randomStream } from '../../physics/random.ts';
import type { StudyContext } from '../study.ts';
import { CHUNK_VISIBILITIES, splitStint, type Stint } from './chunks.ts';
import { antennaUvwM, centreTimeS, type Scene } from './scene.ts';
import { segmentsOf } from './segments.ts';

export function visibilitiesPerIntegration({ baselines, channels }: Scene): number {
  return baselines.length * channels.length;
}

export function chunksOf(scene: Scene, stint: Stint): Stint[] {
  return splitStint(stint, Math.ceil(CHUNK_VISIBILITIES / visibilitiesPerIntegration(scene)));
}

async function sumOver(
  scene: Scene,
  { first, count }: Stint,
  part: 'sky' | 'interference',
  { compute }: StudyContext,
): Promise<Float64Array> {
  const { telescope, channels } = scene;
  const { autocorrelations } = scene.values.observation;
  const batch = new VisibilityBatch(compute, telescope.localM.length, autocorrelations);
  const values = new Float64Array(2 * count * visibilitiesPerIntegration(scene));
  for (let step = 0; step < count; step++) {
    const to = { batch, channels, values, firstPlane: step * channels.length };
    if (part === 'interference') await addInterference(to, segmentsOf(scene, first + step));
    else await addSky(to, scene.skySources, antennaUvwM(scene, centreTimeS(scene, first + step)));
  }
  await batch.flush();
  return values;
}

/** The standard deviation of the sky over time, for each channel and baseline. */
async function skyDeviationsJy(scene: Scene, context: StudyContext): Promise<Float64Array> {
  const count = scene.values.observation.integrationCount;
  const means = new Float64Array(2 * visibilitiesPerIntegration(scene));
  const squares = new Float64Array(means.length / 2);
  for (const chunk of chunksOf(scene, { first: 0, count })) {
    const sky = await sumOver(scene, chunk, 'sky', context);
    // Welford's method, which does not cancel for a steady sky.
    for (let at = 0; at < sky.length; at++) {
      const word = at % means.length;
      const gap = sky[at] - means[word];
      means[word] += gap / (chunk.first + Math.floor(at / means.length) + 1);
      squares[word >> 1] += gap * (sky[at] - means[word]);
    }
  }
  return squares.map((square) => Math.sqrt(square / count));
}

/** Without noise, the sky's own changes stand in for it. */
function flagLimitsJy(scene: Scene, context: StudyContext): Promise<Float64Array> {
  return context.cached('visibility flag limits', scene.values, async () => {
    const deviationsJy =
      scene.noiseJy > 0
        ? new Float64Array(visibilitiesPerIntegration(scene)).fill(scene.noiseJy)
        : await skyDeviationsJy(scene, context);
    return deviationsJy.map((deviationJy) => scene.values.flags.thresholdSigma * deviationJy);
  });
}

/** An integration comes out the same in whatever chunk it lies. */
export async function simulate(scene: Scene, stint: Stint, context: StudyContext): Promise<Chunk> {
  const { first, count } = stint;
  const { noiseJy, values } = scene;
  const sky = await sumOver(scene, stint, 'sky', context);
  const interference = await sumOver(scene, stint, 'interference', context);

  const noise = new Float64Array(sky.length);
  const noiseWords = noise.length / count;
  const gainWords = 2 * scene.channels.length * scene.telescope.localM.length;
  const gains = new Float64Array(count * gainWords);
  const uvwM: Chunk['antennaUvwM'] = [];
  for (let step = 0; step < count; step++) {
    const timeS = centreTimeS(scene, first + step);
    uvwM.push(antennaUvwM(scene, timeS));
    gains.set(scene.gainsAt(timeS), step * gainWords);
    if (noiseJy === 0) continue;
    const draws = normalDraws(randomStream(values.seed, STREAMS.noise, first + step), noiseWords);
    for (let word = 0; word < noiseWords; word++)
      noise[step * noiseWords + word] = noiseJy * draws[word];
  }

  const limitsJy = await flagLimitsJy(scene, context);
  const visibilities = corrupt({ sky, interference, noise }, gains, scene.baselines, limitsJy);
  return { ...visibilities, first, count, antennaUvwM: uvwM, gains };
}
