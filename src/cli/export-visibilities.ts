import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import type { Chunk, Dataset, Product } from '../formats/interferometry/dataset.ts';
import { InputError, quote } from '../physics/errors.ts';
import type { DataFiles } from '../studies/data-files.ts';
import { documentOfJson } from '../studies/documents.ts';
import type { Scenario } from '../studies/study.ts';
import {
  type ChunkSource,
  type ExportFormat,
  planExport,
  PRODUCTS,
  runExport,
} from '../studies/visibility/export.ts';
import { folderSink } from './folder-sink.ts';
import { type RunStudyOptions, withJob } from './run-study.ts';

export interface VisibilityExportOptions extends RunStudyOptions {
  /** For Zarr: the odd number of samples in an integration at which to write each emitter's truth. */
  fineSamples?: number;
  /** For a Measurement Set: leaves out tab-sim's extra columns. */
  dataOnly?: boolean;
  /** For UVFITS. Default `observed`. */
  product?: Product;
  /** Told what will be written, before the work starts. */
  onStart?: (paths: string[], bytes: number) => void;
  onWarning?: (warning: string) => void;
}

function formatOf(path: string, options: VisibilityExportOptions): ExportFormat {
  const kind = extname(path).slice(1);
  const { fineSamples = 0, dataOnly = false, product = 'observed' } = options;
  if (kind !== 'zarr' && kind !== 'ms' && kind !== 'uvfits') {
    throw new InputError(`${quote(path, 200)} must end in .zarr, .ms or .uvfits.`);
  }
  if (fineSamples !== 0 && kind !== 'zarr') throw new InputError('Only Zarr holds fine samples.');
  if (dataOnly && kind !== 'ms') throw new InputError('Only a Measurement Set has extra columns.');
  if (options.product && kind !== 'uvfits')
    throw new InputError('Only UVFITS holds one product alone.');
  if (!Object.hasOwn(PRODUCTS, product)) {
    throw new InputError(`The product must be one of: ${Object.keys(PRODUCTS).join(', ')}.`);
  }
  if (kind === 'zarr') return { kind, fineSamples, isDouble: options.backend === 'float64' };
  return kind === 'ms' ? { kind, hasExtraColumns: !dataOnly } : { kind, product };
}

export async function exportChecked(
  scenario: Scenario,
  carried: DataFiles,
  path: string,
  options: VisibilityExportOptions,
): Promise<string[]> {
  if (scenario.study !== 'visibility') {
    throw new InputError(
      `The scenario is of the study "${scenario.study}", which has no visibilities.`,
    );
  }
  const format = formatOf(path, options);
  const { signal } = options;
  return withJob(scenario, carried, options, async (job, { desk, tasks }) => {
    const dataset = (await desk.run((host) => host.query(job, 'dataset', null), signal)) as Dataset;
    for (const warning of dataset.warnings) options.onWarning?.(warning);
    const plan = planExport(dataset, format, basename(path, extname(path)));
    const paths = plan.paths.map((name) => join(dirname(path), name));
    const taken = paths.find((one) => existsSync(one));
    if (taken) throw new InputError(`${taken} exists already. Remove it, or choose another name.`);
    options.onStart?.(paths, plan.bytes);

    const pool = plan.questions.length > 1 ? tasks : desk;
    const startMs = performance.now();
    const source: ChunkSource = {
      ask: (question) =>
        pool.run((host) => host.query(job, 'chunk', question), signal) as Promise<Chunk>,
      ahead: pool === desk ? 0 : pool.size,
      onProgress(done, total) {
        signal?.throwIfAborted();
        const remainingS = (((performance.now() - startMs) / 1000) * (total - done)) / done;
        options.onProgress?.({ done, total, remainingS });
      },
    };
    try {
      await runExport(plan, folderSink(dirname(path)), source);
    } catch (error) {
      // What was half written would stand in the way of the next try.
      await Promise.allSettled(paths.map((one) => rm(one, { recursive: true })));
      throw error;
    }
    return paths;
  });
}

/**
 * Simulates a scenario and streams its visibilities to `path`, whose ending (.zarr, .ms or .uvfits)
 * chooses the format. Gives the paths written: a Measurement Set past 2 GB comes in several.
 */
export async function exportVisibilities(
  scenario: unknown,
  path: string,
  options: VisibilityExportOptions = {},
): Promise<string[]> {
  const { scenarios, files } = await documentOfJson(scenario);
  return exportChecked(scenarios[0], files, path, options);
}
