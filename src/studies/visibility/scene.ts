import { type BeamedSource, beamSources } from '../../compute/visibility-terms.ts';
import { countOf } from '../../formats/number-text.ts';
import { parseTime } from '../../formats/time-text.ts';
import { InputError } from '../../physics/errors.ts';
import {
  type Baseline,
  baselineCount,
  baselineLengthsM,
  listBaselines,
} from '../../physics/interferometry/array.ts';
import { TurningSky } from '../../physics/interferometry/axes.ts';
import type { Channel } from '../../physics/interferometry/beam.ts';
import { thermalNoiseJy } from '../../physics/interferometry/corrupt.ts';
import { antennaGains } from '../../physics/interferometry/gains.ts';
import { type Wavefront, wavefrontOf } from '../../physics/interferometry/near-field.ts';
import type { Interval } from '../../physics/interferometry/trajectory.ts';
import { extent } from '../../physics/statistics.ts';
import { angleBetweenDeg, norm, subtract, type Vec3 } from '../../physics/vector.ts';
import type { StudyContext } from '../study.ts';
import { type Emitter, openEmitters } from './emitters.ts';
import { frequenciesHzOf, type VisibilityValues } from './fields.ts';
import { openSources } from './sky.ts';
import { channelsOf, openTelescope, type Remarks, type Telescope } from './telescope.ts';

/** One integration is held in memory whole, at 80 bytes a visibility. */
const MAX_VISIBILITIES_PER_INTEGRATION = 4_200_000;

const MIN_EMITTER_DISTANCE_M = 1;

/** All that a scenario fixes before any visibility is computed. */
export interface Scene extends Remarks {
  values: VisibilityValues;
  telescope: Telescope;
  baselines: Baseline[];
  lengthsM: number[];
  startUnixS: number;
  sky: TurningSky;
  channels: Channel[];
  /** Of each of the real and imaginary parts. */
  noiseJy: number;
  skySources: BeamedSource[];
  emitters: Emitter[];
  gainsAt(timeS: number): Float64Array;
}

function checkSize(baselines: number, channels: number): void {
  if (baselines * channels <= MAX_VISIBILITIES_PER_INTEGRATION) return;
  throw new InputError(
    `${countOf(baselines, 'baseline')} × ${countOf(channels, 'channel')} is past the limit of ` +
      `${countOf(MAX_VISIBILITIES_PER_INTEGRATION, 'visibility', 'visibilities')} an integration. Split the band.`,
  );
}

function checkClearance(emitters: Emitter[], { localM }: Telescope): void {
  for (const { kind, name, trajectory } of emitters) {
    const isOnTop = (antennaM: Vec3): boolean =>
      norm(subtract(trajectory.positionM(0), antennaM)) < MIN_EMITTER_DISTANCE_M;
    if (kind === 'ground' && localM.some(isOnTop)) {
      throw new InputError(
        `emitters: ${name} is within ${MIN_EMITTER_DISTANCE_M} m of an antenna.`,
      );
    }
  }
}

async function buildScene(values: VisibilityValues, context: StudyContext): Promise<Scene> {
  const { observation } = values;
  const { integrationS, integrationCount, channelCount, autocorrelations } = observation;
  const remarks: Remarks = { sources: [], warnings: [] };
  const telescope = await openTelescope(values.array, context, remarks);
  const antennaCount = telescope.localM.length;
  checkSize(baselineCount(antennaCount, autocorrelations), channelCount);
  const baselines = listBaselines(antennaCount, autocorrelations);
  const lengthsM = baselineLengthsM(telescope, baselines);
  const [, longestBaselineM] = extent(lengthsM);
  if (longestBaselineM === 0) throw new InputError('array: all antennas stand in one place.');

  const frequenciesHz = frequenciesHzOf(observation);
  const channels = channelsOf(values.dish, frequenciesHz);
  const noiseJy = thermalNoiseJy(
    observation.sefdJy,
    1e6 * observation.channelWidthMHz,
    integrationS,
  );
  const channelImageNoiseJy = noiseJy / Math.sqrt(integrationCount * baselines.length);
  const sources = await openSources(
    values,
    { longestBaselineM, channelImageNoiseJy },
    context,
    remarks,
  );

  const startUnixS = parseTime(observation.startUtc);
  const sky = new TurningSky(telescope, observation, startUnixS);
  const window: Interval = [-integrationS / 2, (integrationCount - 0.5) * integrationS];
  const around = { frame: telescope.frame, sky, startUnixS, window };
  const emitters = await openEmitters(values.emitters, { around, frequenciesHz, context, remarks });
  checkClearance(emitters, telescope);

  return {
    ...remarks,
    values,
    telescope,
    baselines,
    lengthsM,
    startUnixS,
    sky,
    channels,
    noiseJy,
    skySources: beamSources(sources, observation, channels),
    emitters,
    gainsAt: antennaGains(values.gains, antennaCount, channelCount),
  };
}

export function openScene(values: VisibilityValues, context: StudyContext): Promise<Scene> {
  return context.cached('visibility scene', values, () => buildScene(values, context));
}

export function centreTimeS({ values }: Scene, integration: number): number {
  return integration * values.observation.integrationS;
}

/** One of `count` evenly spaced times within an integration. */
export function sampleTimeS(
  scene: Scene,
  integration: number,
  sample: number,
  count: number,
): number {
  return centreTimeS(scene, integration + (sample + 0.5) / count - 0.5);
}

export function isInView({ trajectory }: Emitter, timeS: number): boolean {
  return trajectory.inView.some(([startS, endS]) => timeS >= startS && timeS <= endS);
}

/** From the target, as the first antenna sees it. */
export function separationDeg({ sky, telescope }: Scene, emitter: Emitter, timeS: number): number {
  const offsetM = subtract(emitter.trajectory.positionM(timeS), telescope.localM[0]);
  return angleBetweenDeg(offsetM, sky.pointing(timeS));
}

export function antennaUvwM({ sky, values }: Scene, timeS: number): Vec3[] {
  const uvwM = sky.antennaUvwM(timeS);
  return values.observation.ignoreW ? uvwM.map(([u, v]) => [u, v, 0]) : uvwM;
}

export function wavefrontAt(scene: Scene, { trajectory }: Emitter, timeS: number): Wavefront {
  const { telescope, sky, values } = scene;
  const positionM = trajectory.positionM(timeS);
  return wavefrontOf(telescope.localM, positionM, sky.pointing(timeS), !values.observation.ignoreW);
}
