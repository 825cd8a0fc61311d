// Streams the visibilities of a scenario into a file format, a chunk at a time.
import {
  baselinesIn,
  type Chunk,
  type ChunkWriter,
  type Dataset,
  type Product,
  type Sink,
} from '../../formats/interferometry/dataset.ts';
import {
  msBytes,
  type MsOptions,
  msParts,
  msWriter,
} from '../../formats/interferometry/write-ms.ts';
import { uvfitsBytes, uvfitsWriter } from '../../formats/interferometry/write-uvfits.ts';
import { zarrBytes, zarrWriter } from '../../formats/interferometry/write-zarr.ts';
import type { ZarrOptions } from '../../formats/interferometry/zarr-variables.ts';
import { formatBytes } from '../../formats/limits.ts';
import { InputError } from '../../physics/errors.ts';
import { CHUNK_VISIBILITIES, splitStint } from './chunks.ts';
import type { ChunkQuestion } from './queries.ts';

export type ExportFormat =
  | ({ kind: 'zarr' } & ZarrOptions)
  | ({ kind: 'ms' } & MsOptions)
  | { kind: 'uvfits'; product: Product };

export const PRODUCTS: Record<Product, string> = {
  observed: 'Observed',
  calibrated: 'Calibrated',
  sky: 'Sky alone',
  interference: 'Interference alone',
  noise: 'Noise alone',
};

export interface ExportPlan {
  /** The files or folders that it makes. */
  paths: string[];
  /** To within some kilobytes. */
  bytes: number;
  questions: ChunkQuestion[];
  open(sink: Sink): ChunkWriter | Promise<ChunkWriter>;
}

/** Numbers beside the visibilities that a chunk of Zarr aims at, and that one integration may hold. */
const CHUNK_TRUTH_VALUES = 2_000_000;
const MAX_TRUTH_VALUES = 30_000_000;

function truthValuesPerIntegration(dataset: Dataset, fineSamples: number): number {
  const [antennas, channels] = [dataset.antennasM.length, dataset.frequenciesHz.length];
  const geometry = Math.max(1, fineSamples) * (3 * baselinesIn(dataset) + 6 * antennas);
  const emitters = fineSamples * dataset.emitters.length * (antennas * (channels + 1) + 3);
  return geometry + emitters + dataset.sources.length * channels;
}

function integrationsPerChunk(dataset: Dataset, format: ExportFormat): number {
  let most = CHUNK_VISIBILITIES / (baselinesIn(dataset) * dataset.frequenciesHz.length);
  if (format.kind === 'zarr') {
    const { fineSamples } = format;
    if (!(fineSamples === 0 || (fineSamples > 0 && fineSamples % 2 === 1))) {
      throw new InputError(`The number of fine samples must be odd, or 0; got ${fineSamples}.`);
    }
    const values = truthValuesPerIntegration(dataset, fineSamples);
    if (values > MAX_TRUTH_VALUES) {
      throw new InputError(
        `The fine samples of one integration would take ${formatBytes(8 * values)}; the limit is ${formatBytes(8 * MAX_TRUTH_VALUES)}.`,
      );
    }
    most = Math.min(most, CHUNK_TRUTH_VALUES / values);
  }
  // Even chunks leave little to pad in the last.
  const { integrationCount } = dataset;
  return Math.ceil(integrationCount / Math.ceil(integrationCount / Math.ceil(most)));
}

/** Refuses what the format cannot hold. `stem` is the name of the export without its ending. */
export function planExport(dataset: Dataset, format: ExportFormat, stem: string): ExportPlan {
  const perChunk = integrationsPerChunk(dataset, format);
  const questions = splitStint({ first: 0, count: dataset.integrationCount }, perChunk);
  const path = `${stem}.${format.kind}`;
  switch (format.kind) {
    case 'zarr':
      return {
        paths: [path],
        bytes: zarrBytes(dataset, format, perChunk),
        questions: questions.map((stint) => ({ ...stint, fineSamples: format.fineSamples })),
        open: (sink) => zarrWriter(sink, path, dataset, format, perChunk),
      };
    case 'ms':
      return {
        paths: msParts(stem, dataset, format, perChunk).map((part) => part.path),
        bytes: msBytes(dataset, format),
        questions,
        open: (sink) => msWriter(sink, stem, dataset, format, perChunk),
      };
    case 'uvfits':
      return {
        paths: [path],
        bytes: uvfitsBytes(dataset, format.product),
        questions,
        open: (sink) => uvfitsWriter(sink, path, dataset, format.product),
      };
  }
}

export interface ChunkSource {
  ask(question: ChunkQuestion): Promise<Chunk>;
  /** How many chunks may be under way while one is written. */
  ahead: number;
  onProgress?(done: number, total: number): void;
}

export async function runExport(plan: ExportPlan, sink: Sink, source: ChunkSource): Promise<void> {
  const { questions } = plan;
  const writer = await plan.open(sink);
  const asked: Promise<Chunk>[] = [];
  for (let done = 0; done < questions.length; done++) {
    for (const question of questions.slice(done + asked.length, done + 1 + source.ahead)) {
      const answer = source.ask(question);
      // A failure is reported when its turn comes.
      answer.catch(() => undefined);
      asked.push(answer);
    }
    await writer.add(await asked.splice(0, 1)[0]);
    source.onProgress?.(done + 1, questions.length);
  }
  await writer.finish();
}
