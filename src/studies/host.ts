import { Compute, type ComputeRecord } from '../compute/compute.ts';
import type { BackendChoice } from '../compute/settings.ts';
import { sha256Hex } from '../formats/hash.ts';
import { InputError, quote } from '../physics/errors.ts';
import type { Constellation } from './blocks/constellation.ts';
import { type ElementExport, exportElements, openConstellation } from './blocks/fleets.ts';
import { type ConstellationPreview, previewOf } from './blocks/preview.ts';
import { bytesOf, type DataFiles, type DescribeFile, type FileSummary } from './data-files.ts';
import type { Report } from './result.ts';
import type { Computation, Plan, Scenario, StudyContext } from './study.ts';

const computations = import.meta.glob<Computation>('./*/computation.ts', { import: 'default' });
const fileKinds = import.meta.glob<DescribeFile>('./file-kinds/*.ts', { import: 'default' });

/** Every call brings all that it needs, so that a new worker can take over at any time. */
export interface Job {
  scenario: Scenario;
  files: DataFiles;
  backend: BackendChoice;
}

export interface TaskOutput extends ComputeRecord {
  part: unknown;
}

/** Where `StudyContext.stored` keeps things. It may forget anything at any time. */
export interface DerivedStore {
  get(key: string): Promise<unknown>;
  put(key: string, label: string, value: unknown): Promise<void>;
}

/** Does the work of the studies. Each worker exposes one. */
export class StudyHost {
  private compute = new Compute('auto');
  private study = '';
  private readonly slots = new Map<string, { key: string; value: Promise<unknown> }>();

  private readonly derived: DerivedStore | undefined;

  constructor(derived?: DerivedStore) {
    this.derived = derived;
  }

  async plan(job: Job): Promise<Plan<unknown>> {
    const study = await this.computationOf(job);
    return study.plan(job.scenario, this.contextOf(job));
  }

  async run(job: Job, task: unknown): Promise<TaskOutput> {
    const study = await this.computationOf(job);
    const context = this.contextOf(job);
    context.compute.takeRecord();
    const part = await study.run(task, job.scenario, context);
    return { part, ...context.compute.takeRecord() };
  }

  async merge(job: Job, parts: unknown[]): Promise<Report> {
    const study = await this.computationOf(job);
    return study.merge(parts, job.scenario, this.contextOf(job));
  }

  async query(job: Job, name: string, question: unknown): Promise<unknown> {
    const query = (await this.computationOf(job)).queries?.[name];
    if (!query) throw new Error(`The study ${job.scenario.study} has no query ${name}.`);
    return query(question as never, job.scenario, this.contextOf(job));
  }

  async describeFile(
    content: string,
    name: string,
    blob: Blob,
  ): Promise<{ sha256: string; summary: FileSummary }> {
    const describe = await fileKinds[`./file-kinds/${content}.ts`]();
    const bytes = await bytesOf(blob);
    return { summary: await describe(bytes, name), sha256: sha256Hex(bytes) };
  }

  async exportElements(
    constellation: Constellation,
    files: DataFiles,
    format: ElementExport,
  ): Promise<string> {
    const context = this.contextOf({ files, backend: this.compute.choice });
    const { fleet } = await openConstellation(constellation, 'editor', context);
    return exportElements(fleet, format);
  }

  async previewConstellation(
    constellation: Constellation,
    files: DataFiles,
  ): Promise<ConstellationPreview> {
    const context = this.contextOf({ files, backend: this.compute.choice });
    return previewOf(await openConstellation(constellation, 'editor', context));
  }

  private computationOf({ scenario }: Job): Promise<Computation> {
    // Each study names its own slots, and what one has kept would only weigh on the next.
    if (scenario.study !== this.study) this.slots.clear();
    this.study = scenario.study;
    return computations[`./${scenario.study}/computation.ts`]();
  }

  private contextOf({ files, backend }: Omit<Job, 'scenario'>): StudyContext {
    if (backend !== this.compute.choice) this.compute = new Compute(backend);
    return {
      compute: this.compute,
      readFile: async ({ name, sha256 }) => {
        const blob = files[sha256 ?? ''];
        if (!blob)
          throw new InputError(`The file ${quote(name, 200)} is needed, but was not given.`);
        return bytesOf(blob);
      },
      cached: (slot, key, make) => this.cached(slot, JSON.stringify(key), make),
      stored: (label, key, make) => this.stored(label, key, make),
    };
  }

  private async stored<T>(label: string, key: unknown, make: () => T | Promise<T>): Promise<T> {
    const hash = sha256Hex(JSON.stringify([QUIETSKY_BUILD, label, key]));
    const kept = await this.derived?.get(hash);
    if (kept !== undefined) return kept as T;
    const value = await make();
    await this.derived?.put(hash, label, value);
    return value;
  }

  private async cached<T>(slot: string, key: string, make: () => T | Promise<T>): Promise<T> {
    let entry = this.slots.get(slot);
    if (entry?.key !== key) {
      entry = { key, value: Promise.resolve().then(make) };
      this.slots.set(slot, entry);
    }
    try {
      return (await entry.value) as T;
    } catch (error) {
      // The cause may be mended under the same key, as when a missing file turns up.
      this.slots.delete(slot);
      throw error;
    }
  }
}

/** A host as its caller sees it, here or across a thread. */
export type HostApi = Pick<StudyHost, keyof StudyHost>;
