// How bright each observation is in the band of its visit.
import { readCurve } from '../../formats/asteroids/curve.ts';
import { countOf } from '../../formats/number-text.ts';
import {
  detectionChance,
  signalToNoise,
  trailingLosses,
} from '../../physics/asteroids/brightness.ts';
import {
  BUILT_IN_COLORS,
  classByDistance,
  type ColorTable,
  syntheticColorMag,
} from '../../physics/asteroids/colors.ts';
import { quote, within } from '../../physics/errors.ts';
import { randomStream } from '../../physics/random.ts';
import { readWith } from '../blocks/files.ts';
import type { StudyContext } from '../study.ts';
import type { SurveyValues } from './fields.ts';
import type { Rows } from './observe.ts';
import type { Scene } from './scene.ts';

/** NaN where the visit or the table of colours lacks what is needed. */
export interface Photometry {
  objectIds: string[];
  seds: string[];
  colorMag: Float64Array;
  trailLossMag: Float64Array;
  detectLossMag: Float64Array;
  apparentMag: Float64Array;
  signalToNoise: Float64Array;
  detectionChance: Float64Array;
  /** How much fainter the object could be, and still reach the 5σ depth. */
  marginMag: Float64Array;
  warnings: string[];
}

/** Keeps the draws of classes apart from others of the same seed. */
const STREAM = 2;

export async function openColors(
  colors: SurveyValues['colors'],
  context: StudyContext,
): Promise<ColorTable> {
  if (colors.kind === 'rubin') return BUILT_IN_COLORS;
  const reference = await readWith(readCurve, colors.reference, context);
  const bands = await Promise.all(
    colors.bands.map(({ file }) => readWith(readCurve, file, context)),
  );
  const table: ColorTable = new Map();
  for (const { sed, file } of colors.spectra) {
    const spectrum = await readWith(readCurve, file, context);
    const inBands = colors.bands.map(({ band }, index): [string, number] => [
      band.trim(),
      within(`${file.name} in the band ${quote(band)}`, () =>
        syntheticColorMag(spectrum, bands[index], reference),
      ),
    ]);
    table.set(sed.trim(), new Map(inBands));
  }
  return table;
}

function identify({ orbits, values }: Scene, object: number): { id: string; sed: string } {
  const body = orbits.at(object);
  const named = body.sed ?? values.defaultSed.trim();
  return {
    id: body.id,
    sed: named || classByDistance(body, randomStream(values.seed, STREAM, object)()),
  };
}

export function photometryOf(rows: Rows, scene: Scene, colors: ColorTable): Photometry {
  const numbers = (): Float64Array => new Float64Array(rows.object.length).fill(NaN);
  const all: Photometry = {
    objectIds: [],
    seds: [],
    colorMag: numbers(),
    trailLossMag: numbers(),
    detectLossMag: numbers(),
    apparentMag: numbers(),
    signalToNoise: numbers(),
    detectionChance: numbers(),
    marginMag: numbers(),
    warnings: [],
  };
  const lacks = new Map<string, number>();
  const lack = (what: string): unknown => lacks.set(what, (lacks.get(what) ?? 0) + 1);
  let identity = { id: '', sed: '' };

  for (let row = 0; row < rows.object.length; row++) {
    if (rows.object[row] !== rows.object[row - 1]) identity = identify(scene, rows.object[row]);
    const { band, seeingArcsec, exposureS, depthMag } = scene.survey.visits[rows.visit[row]];
    all.objectIds.push(identity.id);
    all.seds.push(identity.sed);
    const colorMag = colors.get(identity.sed)?.get(band) ?? NaN;
    all.colorMag[row] = colorMag;
    if (Number.isNaN(colorMag)) {
      lack(
        colors.has(identity.sed)
          ? `colour for the band ${quote(band)}`
          : `colour for the class ${quote(identity.sed)}`,
      );
    }
    if (Number.isNaN(rows.magV[row])) lack('magnitude under the H–G law');
    if (Number.isNaN(depthMag)) lack('5σ depth');
    if (!(seeingArcsec > 0)) {
      lack('seeing above 0');
      continue;
    }
    const { trailLossMag, detectLossMag } = trailingLosses(
      rows.rateDegPerDay[row],
      seeingArcsec,
      exposureS,
    );
    const bandMag = rows.magV[row] + colorMag;
    all.trailLossMag[row] = trailLossMag;
    all.detectLossMag[row] = detectLossMag;
    all.apparentMag[row] = bandMag + detectLossMag;
    all.signalToNoise[row] = signalToNoise(bandMag + trailLossMag, depthMag);
    all.detectionChance[row] = detectionChance(all.apparentMag[row], depthMag);
    all.marginMag[row] = depthMag - all.apparentMag[row];
  }
  if (lacks.size > 0) {
    const causes = [...lacks]
      .slice(0, 5)
      .map(([what, count]) => `${countOf(count, 'has', 'have')} no ${what}`);
    all.warnings.push(
      `Some observations cannot be judged, and do not count as detections: ${causes.join('; ')}.`,
    );
  }
  return all;
}
