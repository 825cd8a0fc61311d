// What a study is made of. Its folder holds three modules with default exports:
// entry.ts (loaded at start), definition.ts (loaded with its form), computation.ts (in workers).
import type { Compute } from '../compute/compute.ts';
import type { Constellation } from './blocks/constellation.ts';
import type { Report, Result } from './result.ts';
import type { FileReference, GroupField } from './schema/fields.ts';

export const SCENARIO_VERSION = 1;

/** The one input of a study, checked, with every field written out. */
export interface Scenario {
  version: typeof SCENARIO_VERSION;
  study: string;
  title: string;
}

/** A scenario as people write it: any field may be left out, and a quantity may carry a unit. */
export type Loose<Value> = Value extends number
  ? Value | string
  : Value extends FileReference
    ? string | Partial<FileReference>
    : Value extends readonly (infer Item)[]
      ? Loose<Item>[]
      : Value extends object
        ? { [Key in keyof Value]?: Loose<Value[Key]> } & { preset?: string }
        : Value;

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** What was made of another tool's file. */
export interface Imported {
  /** As people write them; several for a queue. */
  scenarios: unknown[];
  /** Data files that the scenarios name, made from the imported one. */
  files?: NamedBytes[];
  /** Whatever was not imported, or was changed on the way. */
  notes: string[];
  /** The scenario that is open, with this file's data put into it; null if it has no place for them. */
  addTo?(open: Scenario): unknown;
  /** What to say in place of `notes` when data are put into the open scenario. */
  notesOfAdding?: string[];
}

export interface Importer {
  /** `start` is the first few kilobytes as text, or empty for a binary file. */
  recognises(name: string, start: string): boolean;
  read(file: NamedBytes): Promise<Imported>;
}

export interface StudyEntry {
  /** The name of its folder, and `study` in its scenarios. */
  id: string;
  name: string;
  /** What it answers, as a user would ask it. */
  question: string;
  /** The heading under which it is listed. */
  family: string;
  /** Its place in the list. */
  order: number;
  /** Its page in docs/, without ".md". */
  manualPage: string;
  /** On a phone it starts on its form, not on its pictures. */
  opensOnInputs?: boolean;
  /** Readers of other tools' files. They should load their code only in `read`. */
  importers?: Importer[];
}

export interface Example {
  /** For `quietsky example <study> <id>`. */
  id: string;
  title: string;
  values: object;
}

/** A file format of one study, beyond the CSV and JSON that all have. */
export interface Exporter {
  label: string;
  /** Such as "quiet.ics". */
  fileName: string;
  mediaType: string;
  /** Default: to every result of the study. */
  appliesTo?(result: Result): boolean;
  write(result: Result): Promise<Uint8Array<ArrayBuffer> | string>;
}

export interface StudyDefinition<Values = object> {
  /** The standards and methods that it follows, in one line. */
  standards: string;
  fields: GroupField;
  /** The first is what the page opens on. None needs a file or the network. */
  examples: Example[];
  exporters?: Exporter[];
  /** Whether it hides satellites behind `site.horizon`. If not, its results warn of a mask. */
  obeysHorizon?: boolean;
  /** The part of the scenario that tasks depend on. While it holds, finished tasks are reused. */
  taskInputs?(values: Values): unknown;
  /** Lets the constellations follow the user from one study to the next. */
  constellations?: {
    get(values: Values): Constellation[];
    set(values: Values, constellations: Constellation[]): Values;
  };
}

/** All that a study gets from outside, so that it runs alike in a browser and in Node. */
export interface StudyContext {
  compute: Compute;
  readFile(reference: FileReference): Promise<Uint8Array>;
  /**
   * Keeps one value for each slot, from task to task and from run to run, and makes it anew when
   * the JSON of `key` changes.
   */
  cached<T>(slot: string, key: unknown, make: () => T | Promise<T>): Promise<T>;
  /**
   * For what is costly to make and worth keeping across visits. In a browser it is kept in
   * IndexedDB under `label` and the JSON of `key`, so it must survive a structured clone.
   */
  stored<T>(label: string, key: unknown, make: () => T | Promise<T>): Promise<T>;
}

export interface Plan<Task> {
  /** Independent of each other and of the number of workers. Each is plain JSON, and unique. */
  tasks: Task[];
  /** A rough CPU time for all of them. It decides whether the page waits for a click on Run. */
  costS: number;
}

export interface Computation<Values = object, Task = unknown, Part = unknown> {
  plan(values: Values, context: StudyContext): Promise<Plan<Task>>;
  run(task: Task, values: Values, context: StudyContext): Promise<Part>;
  /** Gets the parts in the order of the plan: all of them, or the first few for a preview. */
  merge(parts: Part[], values: Values, context: StudyContext): Promise<Report>;
  /** Follow-up questions of a view, such as the time series of a clicked cell. */
  queries?: Record<string, Query<Values>>;
}

export type Query<Values> = {
  answer(question: never, values: Values, context: StudyContext): Promise<unknown>;
}['answer'];
