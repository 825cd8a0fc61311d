import { countOf, formatFixed, formatNumber } from '../../formats/number-text.ts';
import { extent, sum } from '../../physics/statistics.ts';
import {
  type Figure,
  figureOf,
  type Grid,
  numbersOf,
  type Report,
  type Verdict,
} from '../result.ts';
import type { Stint } from './chunks.ts';
import { type Encounter, worstOf } from './encounters.ts';
import { imageAxes } from './image-axes.ts';
import { fieldWidthOf, IMAGE_LAYERS, type ImageLayer, type ImageSums } from './images.ts';
import type { Scene } from './scene.ts';
import { synthesisedBeamDeg } from './sky.ts';
import { amplitudeTables, emitterTables, sourceTable, uvTable } from './tables.ts';
import { addRow, emptyTallies, TALLY, TALLY_WORDS, type Tallies } from './tallies.ts';

export interface Part extends Stint {
  tallies: Tallies;
  images: ImageSums;
  encounters: Encounter[];
}

const IMAGE_LABELS: Record<ImageLayer, string> = {
  withoutInterference: 'Dirty image without interference',
  withInterference: 'Dirty image with interference',
  afterFlagging: 'Dirty image after ideal flagging',
};

/** At this root-mean-square phase, a source has lost a tenth of its peak. */
const MAX_W_PHASE_RAD = 0.45;

const MIN_IMAGED_PERCENT = 50;

function mergeTallies(scene: Scene, parts: Part[]): Tallies {
  const merged = emptyTallies(scene, sum(parts.map(({ count }) => count)));
  for (const { first, tallies } of parts) {
    addRow(merged.byIntegration, first, tallies.byIntegration);
    addRow(merged.byChannel, 0, tallies.byChannel);
    addRow(merged.byLength, 0, tallies.byLength);
  }
  return merged;
}

function imageTotal(parts: Part[], key: Exclude<keyof ImageSums, 'layers'>): number {
  return sum(parts.map(({ images }) => images[key]));
}

/** NaN where there is nothing to image, and beyond the edge of the celestial sphere. */
function imageGrid(scene: Scene, parts: Part[], layer: ImageLayer): Grid {
  const { pixels } = scene.values.image;
  const count = imageTotal(parts, layer === 'afterFlagging' ? 'unflaggedCount' : 'count');
  const values = new Float32Array(pixels * pixels).fill(count > 0 ? 0 : NaN);
  for (const { images } of parts) {
    const sums = images.layers[IMAGE_LAYERS.indexOf(layer)];
    for (let pixel = 0; pixel < values.length; pixel++) values[pixel] += sums[pixel] / count;
  }
  const skyRadius = pixels / fieldWidthOf(scene.values);
  for (let pixel = 0; skyRadius < pixels && pixel < values.length; pixel++) {
    const [x, y] = [(pixel % pixels) - pixels / 2, Math.floor(pixel / pixels) - pixels / 2];
    if (Math.hypot(x, y) > skyRadius) values[pixel] = NaN;
  }
  const axes = ['North to south', 'East to west'].map((label) => ({ label, length: pixels }));
  const map = imageAxes(pixels, fieldWidthOf(scene.values) / pixels);
  return { label: IMAGE_LABELS[layer], unit: 'Jy/beam', axes, map, values };
}

function imageGrids(scene: Scene, parts: Part[]): Report['grids'] {
  const grids = Object.fromEntries(
    IMAGE_LAYERS.map((layer) => [layer, imageGrid(scene, parts, layer)]),
  );
  const [clean, spoilt] = [grids.withoutInterference, grids.withInterference];
  const values = new Float32Array(spoilt.values).map((value, pixel) => value - clean.values[pixel]);
  return {
    ...grids,
    interferenceAlone: { ...clean, label: 'Dirty image of the interference', values },
  };
}

function rootMeanSquare(values: ArrayLike<number>): number {
  let [squares, count] = [0, 0];
  for (let pixel = 0; pixel < values.length; pixel++) {
    if (Number.isNaN(values[pixel])) continue;
    squares += values[pixel] ** 2;
    count++;
  }
  return Math.sqrt(squares / count);
}

function figure(label: string, value: number, unit: string, note?: string): Figure {
  return { label, value: Number.isFinite(value) ? value : null, unit, ...(note && { note }) };
}

function figuresOf(
  scene: Scene,
  parts: Part[],
  tallies: Tallies,
  grids: Report['grids'],
): Report['figures'] {
  const { noiseJy, values } = scene;
  const total = (word: number): number =>
    sum(tallies.byChannel.filter((_, at) => at % TALLY_WORDS === word));
  const count = total(TALLY.count);
  const imagedCount = imageTotal(parts, 'count');
  const falsePercent = 100 * Math.exp(-(values.flags.thresholdSigma ** 2) / 2);
  const falseNote =
    noiseJy > 0 ? `Noise alone trips about ${formatNumber(falsePercent, 2)} %` : undefined;
  const errorJy = rootMeanSquare(grids.interferenceAlone.values);
  const worst = worstOf(parts.flatMap(({ encounters }) => encounters));
  const [, longestM] = extent(scene.lengthsM);
  return {
    imageErrorJy: figure(
      'Interference in the image',
      errorJy,
      'Jy/beam',
      'Root mean square, unflagged',
    ),
    imageNoiseJy: figure(
      'Noise in the image',
      noiseJy / Math.sqrt(imagedCount),
      'Jy/beam',
      'Thermal, for gains of 1',
    ),
    flaggedPercent: figure('Flagged', (100 * total(TALLY.flagged)) / count, '%', falseNote),
    closestDeg: figure('Closest emitter', worst.closestDeg, '°', 'From the target'),
    meanSkyJy: figure('Mean sky amplitude', total(TALLY.sky) / count, 'Jy'),
    meanInterferenceJy: figure(
      'Mean interference amplitude',
      total(TALLY.interference) / count,
      'Jy',
    ),
    noiseJy: figure('Noise of a visibility', noiseJy, 'Jy', 'In each of its two parts'),
    visibilityCount: figure('Visibilities', count, '', 'Without autocorrelations'),
    imagedPercent: figure(
      'Visibilities imaged',
      (100 * imagedCount) / count,
      '%',
      'The rest are too fine for the pixels',
    ),
    beamArcsec: figure(
      'Synthesised beam',
      3600 * synthesisedBeamDeg(values, longestM),
      'arcsec',
      'Of the longest baseline',
    ),
    pixelSize: figure(
      'Pixel',
      fieldWidthOf(values) / values.image.pixels,
      '',
      'In direction cosines',
    ),
    emitterCount: figure('Emitters', scene.emitters.length, ''),
    sampleCount: figure(
      'Even samples needed',
      worst.sampleCount,
      '',
      'In an integration, for fixed averaging',
    ),
  };
}

function verdictOf(report: Report): Verdict {
  const [errorJy, noiseJy] = [figureOf(report, 'imageErrorJy'), figureOf(report, 'imageNoiseJy')];
  const flagged = `${formatFixed(figureOf(report, 'flaggedPercent'), 1)} % of the visibilities`;
  if (figureOf(report, 'meanInterferenceJy') === 0) {
    return {
      tone: 'neutral',
      text: `No interference reaches the array, and an ideal flagger drops ${flagged}.`,
    };
  }
  if (Number.isNaN(errorJy)) return { tone: 'neutral', text: `An ideal flagger drops ${flagged}.` };
  const error =
    errorJy < 1 ? `${formatNumber(1000 * errorJy, 3)} mJy` : `${formatNumber(errorJy, 3)} Jy`;
  const ratio =
    noiseJy > 0 ? `, ${formatNumber(errorJy / noiseJy, 2)} times its thermal noise` : '';
  return {
    tone: 'neutral',
    text: `Interference adds ${error}/beam rms to the image${ratio}; an ideal flagger would drop ${flagged}.`,
  };
}

function warningsOf({ values }: Scene, parts: Part[], report: Report): string[] {
  const warnings: string[] = [];
  const [lowestDeg] = extent(numbersOf(report.tables.integrations, 'elevationDeg'));
  if (lowestDeg < 0) {
    warnings.push(
      `The target is below the horizon, down to ${formatFixed(lowestDeg, 1)}°. Its sources are simulated all the same.`,
    );
  }
  const needed = figureOf(report, 'sampleCount');
  if (values.averaging.kind === 'fixed' && values.averaging.sampleCount < needed) {
    warnings.push(
      `With ${countOf(values.averaging.sampleCount, 'sample')} an integration, the error of the interference may exceed the noise. ` +
        `Take ${formatNumber(needed)}, or let the averaging follow the fringe.`,
    );
  }
  const imagedPercent = figureOf(report, 'imagedPercent');
  if (imagedPercent < MIN_IMAGED_PERCENT) {
    warnings.push(
      `The images hold only ${formatFixed(imagedPercent, 0)} % of the visibilities: longer baselines need more pixels or a smaller field.`,
    );
  }
  const edgeN = Math.sqrt(1 - (fieldWidthOf(values) / 2) ** 2);
  const rmsW = Math.sqrt(imageTotal(parts, 'wSquares') / imageTotal(parts, 'count'));
  if (2 * Math.PI * rmsW * (1 - edgeN) > MAX_W_PHASE_RAD) {
    warnings.push(
      'The images do not correct the w term, so sources towards their edges are displaced or smeared. The visibilities are not affected.',
    );
  }
  return warnings;
}

export function reportOf(scene: Scene, parts: Part[]): Report {
  const tallies = mergeTallies(scene, parts);
  const integrationCount = tallies.byIntegration.length / TALLY_WORDS;
  const encounters = scene.emitters.map((_, index) =>
    worstOf(parts.map((part) => part.encounters[index])),
  );
  const grids = imageGrids(scene, parts);
  const report: Report = {
    verdict: { tone: 'neutral', text: '' },
    figures: figuresOf(scene, parts, tallies, grids),
    tables: {
      ...amplitudeTables(scene, tallies),
      ...emitterTables(scene, encounters, integrationCount),
      sources: sourceTable(scene),
      uv: uvTable(scene, integrationCount),
    },
    grids,
    warnings: [],
    sources: scene.sources,
  };
  const warnings = [...scene.warnings, ...warningsOf(scene, parts, report)];
  return { ...report, verdict: verdictOf(report), warnings };
}
