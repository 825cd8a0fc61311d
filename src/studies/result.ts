// Every study answers in this one shape, so that exporters and views are written once.
// In JSON, NaN and infinities (such as the level of zero power) are null.
import { type Backend, BACKEND_NAMES } from '../compute/settings.ts';
import type { Cell as SkyCell } from '../physics/sky/grid.ts';
import type { Scenario } from './study.ts';

export const RESULT_FORMAT = 'quietsky-result';
export const RESULT_VERSION = 1;

/** The unit of a column of instants: UTC seconds since 1970. CSV files write them as ISO 8601. */
export const TIME_UNIT = 'Unix s';

export type Cell = number | string | boolean | null;

export interface Labelled {
  label: string;
  /** Empty for counts and text. */
  unit: string;
}

export interface Figure extends Labelled {
  value: Cell;
  /** The standard deviation between iterations, in the same unit. */
  scatter?: number;
  /** A few words on what the figure refers to. */
  note?: string;
}

export interface Column extends Labelled {
  values: ArrayLike<Cell>;
}

export interface Table {
  label: string;
  /** All of one length. */
  columns: Record<string, Column>;
}

/** From the outer edge of the first row or column to that of the last. The label has the unit. */
export interface MapAxis {
  label: string;
  from: number;
  to: number;
  /** Its first value belongs at the top of a picture, not at the bottom. */
  isDownwards?: boolean;
}

export interface MapAxes {
  /** Along the columns, and along the rows. */
  x: MapAxis;
  y: MapAxis;
}

export interface Grid extends Labelled {
  /** The last axis varies fastest in `values`. */
  axes: { label: string; length: number }[];
  /** Where its cells lie, if it is a map. */
  map?: MapAxes | 'healpix-ring';
  values: ArrayLike<number>;
}

export interface Verdict {
  /** The answer in one sentence. */
  text: string;
  tone: 'pass' | 'fail' | 'neutral';
}

/** What a study makes of its tasks. The keys are names that scripts rely on. */
export interface Report {
  verdict: Verdict;
  figures: Record<string, Figure>;
  tables: Record<string, Table>;
  grids: Record<string, Grid>;
  warnings: string[];
  /** Where the data came from and how old they are, a sentence each. */
  sources: string[];
}

export interface Provenance {
  /** The version of Quiet Sky. */
  version: string;
  standards: string;
  /** With every field written out, and the hash of each data file. */
  scenario: Scenario;
  /** Those that ran kernels; plain arithmetic is always float64. */
  backends: Backend[];
  /** Fewer are done than there are while a run is under way, or after it was cancelled. */
  tasksDone: number;
  taskCount: number;
}

export interface Result extends Report {
  format: typeof RESULT_FORMAT;
  version: typeof RESULT_VERSION;
  provenance: Provenance;
}

/** One line: what made a result. */
export function describeProvenance({
  version,
  backends,
  tasksDone,
  taskCount,
}: Provenance): string {
  const ranOn = backends.map((backend) => BACKEND_NAMES[backend]).join(' + ');
  const progress = tasksDone < taskCount ? `UNFINISHED: ${tasksDone} of ${taskCount} tasks` : '';
  return [`Quiet Sky ${version}`, ranOn, progress].filter(Boolean).join(' · ');
}

export function column(label: string, unit: string, values: ArrayLike<Cell>): Column {
  return { label, unit, values };
}

export type ColumnSpec<Row> = [
  label: string,
  unit: string,
  read: (row: Row, index: number) => Cell,
];

export function tableOf<Row>(
  label: string,
  rows: Row[],
  specs: Record<string, ColumnSpec<Row>>,
): Table {
  const columns = Object.entries(specs).map(
    ([key, [name, unit, read]]) => [key, column(name, unit, rows.map(read))] as const,
  );
  return { label, columns: Object.fromEntries(columns) };
}

export function rowCount(table: Table): number {
  return Object.values(table.columns).at(0)?.values.length ?? 0;
}

/** A column as numbers, with NaN for whatever is not one. */
export function numbersOf(table: Table, key: string): Float64Array {
  const { values } = table.columns[key];
  if (values instanceof Float64Array) return values;
  return Float64Array.from(values, (value) => (typeof value === 'number' ? value : NaN));
}

/** The columns by which a table gives a cell of the sky in each row. */
export const SKY_CELL_KEYS = [
  'azimuthLowDeg',
  'azimuthHighDeg',
  'elevationLowDeg',
  'elevationHighDeg',
];

export function skyCellsOf(table: Table): SkyCell[] {
  const [first, last, low, high] = SKY_CELL_KEYS.map((key) => numbersOf(table, key));
  return Array.from(first, (_, row) => ({
    azimuthLowDeg: first[row],
    azimuthHighDeg: last[row],
    elevationLowDeg: low[row],
    elevationHighDeg: high[row],
  }));
}

/** A figure as a number, or NaN. */
export function figureOf(report: Pick<Report, 'figures'>, key: string): number {
  const value = key in report.figures ? report.figures[key].value : null;
  return typeof value === 'number' ? value : NaN;
}
