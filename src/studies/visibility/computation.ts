import type { BackendChoice } from '../../compute/settings.ts';
import { mean } from '../../physics/statistics.ts';
import type { Computation } from '../study.ts';
import { splitStint, type Stint } from './chunks.ts';
import { encountersOf } from './encounters.ts';
import type { VisibilityValues } from './fields.ts';
import { ImageMaker } from './images.ts';
import { chunk, dataset } from './queries.ts';
import { type Part, reportOf } from './report.ts';
import { openScene, type Scene } from './scene.ts';
import { countSegments } from './segments.ts';
import { chunksOf, simulate, visibilitiesPerIntegration } from './simulate.ts';
import { emptyTallies, tally } from './tallies.ts';

/** Each task returns images of its own, so there are few, and none so short that those dominate. */
const MAX_TASKS = 48;
const MIN_TASK_S = 0.5;

/** Rough costs on one core, for the estimate. */
const VISIBILITY_COST_S = 1.5e-7;
const ANTENNA_TERM_COST_S = 2e-8;
const SOURCE_PAIR_COST_S = 6e-10;
const SEGMENT_PAIR_COST_S = 3e-9;
const WAVEFRONT_COST_S = 3e-6;
const PROBE_COST_S = 3e-5;
const FLOAT64_SLOWDOWN = 15;
const PIXEL_COST_S = 6e-7;

function integrationCostS(scene: Scene, backend: BackendChoice): number {
  const { baselines, channels, telescope, skySources, emitters, values } = scene;
  const last = values.observation.integrationCount - 1;
  const segments = mean([0, 0.5, 1].map((share) => countSegments(scene, Math.round(share * last))));
  const segmentPairS = values.averaging.kind === 'fixed' ? SOURCE_PAIR_COST_S : SEGMENT_PAIR_COST_S;
  const pairS = skySources.length * SOURCE_PAIR_COST_S + segments * segmentPairS;
  const termsS = (skySources.length + segments) * telescope.localM.length * ANTENNA_TERM_COST_S;
  const sumS = baselines.length * pairS * (backend === 'float64' ? FLOAT64_SLOWDOWN : 1);
  return (
    channels.length * (sumS + termsS) +
    visibilitiesPerIntegration(scene) * VISIBILITY_COST_S +
    segments * WAVEFRONT_COST_S +
    Math.min(segments, emitters.length) * PROBE_COST_S
  );
}

/** A task is some integrations in a row. It keeps only their sums, so memory does not grow with the run. */
const computation: Computation<VisibilityValues, Stint, Part> = {
  async plan(values, context) {
    const scene = await openScene(values, context);
    const count = values.observation.integrationCount;
    // The tasks are the same on every back end.
    const perTask = Math.max(count / MAX_TASKS, MIN_TASK_S / integrationCostS(scene, 'wasm'));
    const tasks = splitStint({ first: 0, count }, Math.ceil(perTask));
    const imagesS = tasks.length * values.image.pixels ** 2 * PIXEL_COST_S;
    return { tasks, costS: count * integrationCostS(scene, context.compute.choice) + imagesS };
  },

  async run(stint, values, context) {
    const scene = await openScene(values, context);
    const tallies = emptyTallies(scene, stint.count);
    const images = new ImageMaker(scene);
    for (const part of chunksOf(scene, stint)) {
      const simulated = await simulate(scene, part, context);
      tally(scene, simulated, tallies, stint);
      images.add(simulated);
    }
    return { ...stint, tallies, images: images.sums(), encounters: encountersOf(scene, stint) };
  },

  async merge(parts, values, context) {
    return reportOf(await openScene(values, context), parts);
  },

  queries: { dataset, chunk },
};

export default computation;
