// What an export asks of the study.
import { writeTle } from '../../formats/elements/write-tle.ts';
import {
  asciiJson,
  type Chunk,
  type Dataset,
  type EmitterRecord,
} from '../../formats/interferometry/dataset.ts';
import { isInputError } from '../../physics/errors.ts';
import type { StudyContext } from '../study.ts';
import type { Stint } from './chunks.ts';
import type { Emitter } from './emitters.ts';
import type { VisibilityValues } from './fields.ts';
import { fineTruth } from './fine-truth.ts';
import { openScene } from './scene.ts';
import { simulate } from './simulate.ts';

export interface ChunkQuestion extends Stint {
  /** Asks for the fine truth too. */
  fineSamples?: number;
}

function recordOf({ kind, id, name, orbit }: Emitter): EmitterRecord {
  if (Array.isArray(orbit)) return { kind, id, name, orbit };
  try {
    return { kind, id, name, orbit: writeTle([orbit]).trimEnd().split('\n').slice(-2) };
  } catch (error) {
    // Not every element set fits the two lines: a catalogue number may be too large.
    if (isInputError(error)) return { kind, id, name, orbit: ['', ''] };
    throw error;
  }
}

export async function dataset(
  _question: null,
  values: VisibilityValues,
  context: StudyContext,
): Promise<Dataset> {
  const scene = await openScene(values, context);
  const { telescope } = scene;
  const { observation } = values;
  return {
    telescope: telescope.name,
    centre: telescope.centre,
    antennaNames: telescope.antennaNames,
    antennasM: telescope.positionsM,
    dishDiameterM: values.dish.diameterM,
    autocorrelations: observation.autocorrelations,
    target: { name: observation.targetName, raDeg: observation.raDeg, decDeg: observation.decDeg },
    startUnixS: scene.startUnixS,
    integrationS: observation.integrationS,
    integrationCount: observation.integrationCount,
    frequenciesHz: scene.channels.map(({ frequencyHz }) => frequencyHz),
    channelWidthHz: 1e6 * observation.channelWidthMHz,
    sefdJy: observation.sefdJy,
    noiseJy: scene.noiseJy,
    appliesFlags: values.flags.apply,
    sources: scene.skySources.map(({ source }) => source),
    emitters: scene.emitters.map(recordOf),
    version: QUIETSKY_VERSION,
    scenarioJson: asciiJson(values),
    warnings: scene.warnings,
  };
}

export async function chunk(
  question: ChunkQuestion,
  values: VisibilityValues,
  context: StudyContext,
): Promise<Chunk> {
  const scene = await openScene(values, context);
  const simulated = await simulate(scene, question, context);
  if (question.fineSamples === undefined) return simulated;
  return { ...simulated, fine: fineTruth(scene, question, question.fineSamples) };
}
