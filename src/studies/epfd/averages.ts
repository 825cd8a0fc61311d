import type { Compute } from '../../compute/compute.ts';
import { skySumByStep } from '../../compute/float64/sky-sum.ts';
import type { SkySumInput } from '../../compute/sky-sum-input.ts';
import { skySum } from '../../compute/sky-sum.ts';
import { requireRange } from '../../physics/errors.ts';
import type { Span } from '../../physics/orbits/span.ts';
import { KNOT_SPACING_S, Tracker } from '../../physics/orbits/tracks.ts';
import { localUnitVector } from '../../physics/sky/site.ts';
import type { Observation, Scene, SceneSystem } from './scene.ts';

/** The sum is linear, so it is taken in batches: memory does not grow with the constellation. */
const BATCH_SAMPLES = 900_000;

/** The kernels pad each span to a whole number of runs of up to this many steps. */
const SPAN_PADDING = 16;

/** From the kernels' gain / km² to W/m² for each watt emitted. */
const FLUX_PER_WATT = 1 / (4 * Math.PI * 1e6);

export interface SystemAverages {
  /** For each pointing, the mean EPFD in W/m² if each satellite emitted one watt. */
  perWatt: Float64Array;
  /** The mean number of satellites above the elevation limit. */
  meanVisible: number;
  absentCount: number;
}

function trackerOf({ frame, horizon, values }: Scene, { startUnixS }: Observation): Tracker {
  const { integrationS: durationS, minSatelliteElevationDeg: minElevationDeg } = values;
  return new Tracker({ frame, horizon, startUnixS, durationS, minElevationDeg });
}

/** About as many satellites in low orbits as fill a batch. */
const BATCH_SATELLITES = 7000;

/**
 * In this order each batch is a thin sample of the whole fleet. A batch of a few whole planes would
 * lie in bright bands on a dark sky, which the kernel must resolve far more finely.
 */
function* interleaved(members: number[]): Generator<number> {
  const stride = Math.ceil(members.length / BATCH_SATELLITES);
  for (let first = 0; first < stride; first++) {
    for (let index = first; index < members.length; index += stride) yield members[index];
  }
}

/** What the sky sum is given for one system and one observation, batch by batch. */
export function* skySumInputs(
  scene: Scene,
  system: SceneSystem,
  observation: Observation,
  tracker = trackerOf(scene, observation),
): Generator<SkySumInput> {
  const { fleet, sampling } = system;
  for (const { elevationDeg } of observation.pointings) {
    requireRange('The elevation of a pointing', elevationDeg, 0, 90);
  }
  const common = {
    sampling,
    minElevationDeg: scene.values.minSatelliteElevationDeg,
    siteLocalKm: tracker.siteLocalKm,
    emitter: system.pattern,
    air: scene.air,
    receiver: scene.receiver,
    pointings: observation.pointings.map(localUnitVector),
  };
  const batchSpans = Math.ceil(BATCH_SAMPLES / (KNOT_SPACING_S / sampling.stepS + SPAN_PADDING));
  const spans: Span[] = [];
  for (const member of interleaved(fleet.membersAt(observation.startUnixS))) {
    tracker.addSpans(fleet.orbit(member), member, spans);
    while (spans.length >= batchSpans) yield { ...common, spans: spans.splice(0, batchSpans) };
  }
  if (spans.length > 0) yield { ...common, spans };
}

export async function averageSystem(
  scene: Scene,
  system: SceneSystem,
  observation: Observation,
  compute: Compute,
): Promise<SystemAverages> {
  const { stepCount } = system.sampling;
  const tracker = trackerOf(scene, observation);
  const perWatt = new Float64Array(observation.pointings.length);
  let meanVisible = 0;
  for (const input of skySumInputs(scene, system, observation, tracker)) {
    const { sums, visibleSteps } = await compute.run(skySum, input);
    sums.forEach((total, pointing) => (perWatt[pointing] += (FLUX_PER_WATT * total) / stepCount));
    meanVisible += visibleSteps / stepCount;
  }
  return { perWatt, meanVisible, absentCount: tracker.absentCount };
}

/** The EPFD at each step, in W/m² for each watt emitted, in the observation's first pointing. */
export function seriesOfSystem(
  scene: Scene,
  system: SceneSystem,
  observation: Observation,
): Float64Array {
  const perWatt = new Float64Array(system.sampling.stepCount);
  for (const input of skySumInputs(scene, system, observation)) {
    skySumByStep(input).forEach((total, step) => (perWatt[step] += FLUX_PER_WATT * total));
  }
  return perWatt;
}
