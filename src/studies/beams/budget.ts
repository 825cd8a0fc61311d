// What a run will cost, and whether it fits.
import type { BackendChoice } from '../../compute/settings.ts';
import { formatBytes } from '../../formats/limits.ts';
import { countOf } from '../../formats/number-text.ts';
import { cosDeg } from '../../physics/angles.ts';
import { servedShare } from '../../physics/beams/cell-size.ts';
import { InputError } from '../../physics/errors.ts';
import { sum } from '../../physics/statistics.ts';
import { estimatePairs } from './engine/search.ts';
import type { Scene, SceneSystem } from './scene.ts';
import { timelineOf } from './timeline.ts';
import { comparedVariants } from './variants.ts';

/** The scores of one instant must fit in one GPU buffer of the default size. */
const MAX_PAIRS = 30_000_000;
const MAX_STEPS = 10_000_000;
const MAX_AVERAGES = 10_000_000;
const MAX_RAW_VALUES = 40_000_000;
const MAX_RAW_STEPS = 200_000;

/** Rough costs on one core. */
const KERNEL_PAIR_S = 2.2e-9;
const FLOAT64_PAIR_S = 4e-8;
const TWO_D_PAIR_S = 2e-7;
const POINTING_S = 8e-8;
const TRACK_S = 2e-7;
const LINK_S = 2.4e-7;
const CLIMB_PAIR_S = 1.8e-7;
const DETOUR_S = 8e-6;

function inViewOf({ satellites }: SceneSystem): number {
  return sum(
    satellites.belts.map(
      (belt) => belt.satelliteCount * servedShare({ ...belt, minElevationDeg: 0 }),
    ),
  );
}

function stepCostS(scene: Scene, system: SceneSystem, backend: BackendChoice): number {
  const { emission, satellites } = system;
  const pairS = backend === 'float64' ? FLOAT64_PAIR_S : KERNEL_PAIR_S;
  const inView = inViewOf(system);
  const skyS =
    scene.skyCells.length * (POINTING_S + inView * (scene.station.pattern ? pairS : TWO_D_PAIR_S));
  const tracksS =
    satellites.members.length * TRACK_S * Math.max(0.2, Math.min(10, scene.values.stepS / 16));
  if (emission.kind !== 'beams') return skyS + tracksS;

  const { ground, nco, cap, shape, avoidance } = emission;
  const links = ground.keys.length * nco;
  const beamsEach = Math.min(emission.nbeam ?? Infinity, links / (2 * inView + 1));
  const coneDeg = avoidance?.theta2Deg ?? avoidance?.theta1Deg ?? 0;
  const detourShare = Math.min(1, inView * (1 - cosDeg(coneDeg)));
  const climbedPairs =
    cap?.mode === 'perSatellite' ? links * beamsEach : cap && !shape.pattern ? links : 0;
  return (
    skyS +
    tracksS +
    estimatePairs(satellites, ground.keys.length) * Math.min(pairS, FLOAT64_PAIR_S / 4) +
    links * LINK_S * (cap || !shape.pattern ? 2 : 1) +
    climbedPairs * CLIMB_PAIR_S * (shape.pattern ? 1 : 20) +
    detourShare * scene.skyCells.length * DETOUR_S
  );
}

export function runCostS(scene: Scene, backend: BackendChoice): number {
  const perStepS = sum(scene.systems.map((system) => stepCostS(scene, system, backend)));
  return perStepS * timelineOf(scene.values).totalSteps;
}

/** Refuses a run that would not fit in memory. */
export function checkSize({ values, systems, skyCells }: Scene): void {
  const { totalSteps, observationCount } = timelineOf(values);
  if (totalSteps > MAX_STEPS) {
    throw new InputError(
      `The run has ${countOf(totalSteps, 'step')}; the limit is ${countOf(MAX_STEPS, 'step')}. ` +
        'Shorten it, run fewer iterations, or lengthen the step.',
    );
  }
  for (const { label, satellites, plan } of systems) {
    const pairs = Math.round(estimatePairs(satellites, plan?.kept.length ?? 0));
    if (pairs <= MAX_PAIRS) continue;
    throw new InputError(
      `${label}: each step would try about ${countOf(pairs, 'pair')} of cell and satellite, and at most ` +
        `${countOf(MAX_PAIRS, 'pair')} fit in memory. Widen the cell spacing, serve only land, or raise the lowest service elevation.`,
    );
  }

  const satelliteCount = sum(systems.map(({ satellites }) => satellites.members.length));
  const pointings = systems.length * skyCells.length;
  const variants = Math.max(1, comparedVariants(values).length);
  const mostObservations = Math.floor(MAX_AVERAGES / (2 * variants * pointings + satelliteCount));
  if (observationCount > mostObservations) {
    throw new InputError(
      `The run has ${countOf(observationCount, 'observation')}, but the averages of only ` +
        `${mostObservations} fit in memory. Shorten it, lengthen the integration time, or use fewer sky cells.`,
    );
  }

  if (values.rawSeries === 'none') return;
  const perStep = pointings + (values.rawSeries === 'all' ? 3 * satelliteCount : 0);
  const mostSteps = Math.floor(Math.min(MAX_RAW_STEPS / systems.length, MAX_RAW_VALUES / perStep));
  if (totalSteps > mostSteps) {
    throw new InputError(
      `The raw series would take ${formatBytes(4 * perStep * totalSteps)}; only those of ` +
        `${countOf(mostSteps, 'step')} fit in memory. Shorten the run, or keep fewer raw series.`,
    );
  }
}
