import { readSkyModel } from '../../formats/interferometry/model-tables.ts';
import { countOf } from '../../formats/number-text.ts';
import { DEG_PER_RAD } from '../../physics/angles.ts';
import { SPEED_OF_LIGHT_M_S } from '../../physics/constants.ts';
import { InputError, within } from '../../physics/errors.ts';
import { STREAMS } from '../../physics/interferometry/draws.ts';
import { drawSources, type RandomSky } from '../../physics/interferometry/random-sky.ts';
import type { Source } from '../../physics/interferometry/sources.ts';
import { randomStream } from '../../physics/random.ts';
import { nameAndHash, readWith } from '../blocks/files.ts';
import type { StudyContext } from '../study.ts';
import { frequenciesHzOf, type VisibilityValues } from './fields.ts';
import type { SourcesValues } from './sky-fields.ts';
import type { Remarks } from './telescope.ts';

const MAX_SOURCES = 20_000;

/** Each source is kept for each channel. */
const MAX_SOURCE_CHANNELS = 20_000_000;

/** What the array makes of the sky. */
export interface Sensitivity {
  longestBaselineM: number;
  /** The noise of an image of one channel. */
  channelImageNoiseJy: number;
}

/** The resolution of an aperture in the highest channel. */
function resolutionDeg(factor: number, apertureM: number, values: VisibilityValues): number {
  const highestHz = Math.max(...frequenciesHzOf(values.observation));
  return ((factor * SPEED_OF_LIGHT_M_S) / (highestHz * apertureM)) * DEG_PER_RAD;
}

/** The diameter of the disc that random sources fill. */
export function primaryFieldDeg(values: VisibilityValues): number {
  return Math.min(180, resolutionDeg(1.22, values.dish.diameterM, values));
}

export function synthesisedBeamDeg(values: VisibilityValues, longestBaselineM: number): number {
  return resolutionDeg(1.02, longestBaselineM, values);
}

function randomSkyOf(
  group: SourcesValues & { kind: 'random' },
  values: VisibilityValues,
  { longestBaselineM, channelImageNoiseJy }: Sensitivity,
): RandomSky {
  const unitsJy = { Jy: 1, sigma: channelImageNoiseJy };
  if (group.count > 0 && unitsJy[group.minFluxUnit] === 0) {
    throw new InputError('Without noise, the faintest flux must be given in Jy, not in σ.');
  }
  const spacingDeg = group.spacingBeams * synthesisedBeamDeg(values, longestBaselineM);
  return {
    ...group,
    centre: values.observation,
    fieldDiameterDeg: primaryFieldDeg(values),
    minSeparationDeg: Math.min(spacingDeg, group.maxSpacingArcsec / 3600),
    minFluxJy: group.minFlux * unitsJy[group.minFluxUnit],
    maxFluxJy: group.maxFlux * unitsJy[group.maxFluxUnit],
    referenceHz: 1e6 * values.observation.frequencyMHz,
    spectralIndex: { mean: group.indexMean, deviation: group.indexDeviation },
    majorArcsec: { mean: group.majorMeanArcsec, deviation: group.majorDeviationArcsec },
    minorArcsec: { mean: group.minorMeanArcsec, deviation: group.minorDeviationArcsec },
  };
}

export async function openSources(
  values: VisibilityValues,
  sensitivity: Sensitivity,
  context: StudyContext,
  remarks: Remarks,
): Promise<Source[]> {
  const { frequencyMHz, channelCount } = values.observation;
  const limit = Math.min(MAX_SOURCES, Math.floor(MAX_SOURCE_CHANNELS / channelCount));
  let sources: Source[] = [];
  for (const [index, group] of values.sources.entries()) {
    if (group.kind === 'single') {
      const { shape, majorArcsec, minorArcsec } = group;
      sources.push({
        ...group,
        referenceHz: 1e6 * (group.referenceMHz ?? frequencyMHz),
        majorArcsec: shape === 'point' ? 0 : majorArcsec,
        minorArcsec: shape === 'gaussian' ? minorArcsec : 0,
      });
    } else if (group.kind === 'file') {
      const read = await readWith((bytes) => readSkyModel(bytes, group.shape), group.file, context);
      remarks.sources.push(
        `Sky: ${countOf(read.length, 'source')} from ${nameAndHash(group.file)}.`,
      );
      sources = sources.concat(read);
    } else {
      const random = randomStream(group.seed, STREAMS.sky, index);
      const drawn = within(`sources[${index}]`, () =>
        drawSources(randomSkyOf(group, values, sensitivity), sources, random),
      );
      sources = sources.concat(drawn);
    }
    if (sources.length > limit) {
      throw new InputError(
        `sources: with ${countOf(channelCount, 'channel')}, the limit is ${countOf(limit, 'source')}.`,
      );
    }
  }
  return sources;
}
