import * as v from 'valibot';
import { type CsvValue, writeCsv } from '../formats/csv.ts';
import { plainArray, writeJson } from '../formats/json.ts';
import { linkFragment } from '../formats/link.ts';
import { InputError } from '../physics/errors.ts';
import { formatUtc } from '../physics/time/scales.ts';
import {
  type Column,
  describeProvenance,
  type Grid,
  type Result,
  RESULT_FORMAT,
  RESULT_VERSION,
  rowCount,
  type Table,
  tableOf,
  TIME_UNIT,
} from './result.ts';
import { checkScenario } from './scenario.ts';
import type { Exporter, StudyDefinition } from './study.ts';

/** A comment holds no separator, so that users' text cannot start a cell of its own in it. */
function comment(text: string): string {
  return `# ${text.replace(/[,;"\s]+/g, ' ').trim()}\n`;
}

function csvPreamble(result: Result, label: string): string {
  const { provenance } = result;
  return [
    `${label}. ${provenance.scenario.title}`,
    `${describeProvenance(provenance)} · ${provenance.standards}`,
    ...result.sources,
    ...result.warnings.map((warning) => `Warning: ${warning}`),
    `To reproduce it add this to the address of the app: ${linkFragment(provenance.scenario)}`,
  ]
    .map(comment)
    .join('');
}

function csvValues({ values, unit }: Column): CsvValue[] {
  if (unit !== TIME_UNIT) return plainArray(values);
  return Array.from(values, (unixS) =>
    Number.isFinite(unixS) ? formatUtc(Number(unixS), 3) : null,
  );
}

/** Provenance stands in lines that start with #. The header has the columns' keys. */
export function tableCsv(result: Result, table: Table): string {
  const columns = Object.entries(table.columns);
  const values = columns.map(([, one]) => csvValues(one));
  const rows = Array.from({ length: rowCount(table) }, (_, row) => values.map((all) => all[row]));
  const units = columns.flatMap(([key, { unit }]) =>
    unit ? [`${key} [${unit === TIME_UNIT ? 'UTC' : unit}]`] : [],
  );
  return (
    csvPreamble(result, table.label) +
    (units.length > 0 ? comment(`Units: ${units.join(' ')}`) : '') +
    writeCsv([columns.map(([key]) => key), ...rows])
  );
}

/** A row for each run of the last axis. */
function gridCsv(result: Result, grid: Grid): string {
  const values = plainArray(grid.values);
  const width = grid.axes.at(-1)?.length ?? 1;
  const rows: CsvValue[][] = [];
  for (let start = 0; start < values.length; start += width) {
    rows.push(values.slice(start, start + width));
  }
  const shape = grid.axes.map(({ label, length }) => `${length} ${label}`).join(' × ');
  return csvPreamble(result, `${grid.label} [${grid.unit}]: ${shape}`) + writeCsv(rows);
}

function figuresTable({ figures }: Result): Table {
  return tableOf('Headline figures', Object.entries(figures), {
    name: ['Name', '', ([key]) => key],
    label: ['Figure', '', ([, figure]) => figure.label],
    value: ['Value', '', ([, figure]) => figure.value],
    scatter: ['Scatter', '', ([, figure]) => figure.scatter ?? null],
    unit: ['Unit', '', ([, figure]) => figure.unit],
    note: ['Note', '', ([, figure]) => figure.note ?? ''],
  });
}

/** Every file that can be written from a result: JSON, a CSV a table or grid, and the study's own. */
export function exportersOf(result: Result, definition: StudyDefinition): Exporter[] {
  const csv = (key: string, label: string, write: () => string): Exporter => ({
    label: `${label} (CSV)`,
    fileName: `${key}.csv`,
    mediaType: 'text/csv',
    write: () => Promise.resolve(write()),
  });
  const tables = { figures: figuresTable(result), ...result.tables };
  return [
    {
      label: 'Whole result (JSON)',
      fileName: 'result.json',
      mediaType: 'application/json',
      write: () => Promise.resolve(writeJson(result)),
    },
    ...Object.entries(tables).map(([key, table]) =>
      csv(key, table.label, () => tableCsv(result, table)),
    ),
    ...Object.entries(result.grids).map(([key, grid]) =>
      csv(key, grid.label, () => gridCsv(result, grid)),
    ),
    ...(definition.exporters ?? []).filter((exporter) => exporter.appliesTo?.(result) ?? true),
  ];
}

const cell = v.union([v.number(), v.string(), v.boolean(), v.null()]);
const labelled = { label: v.string(), unit: v.string() };
const numberOrNaN = v.pipe(
  v.nullable(v.number()),
  v.transform((value) => value ?? NaN),
);

const mapAxis = v.object({
  label: v.string(),
  from: v.number(),
  to: v.number(),
  isDownwards: v.optional(v.boolean()),
});

const resultSchema = v.object({
  format: v.literal(RESULT_FORMAT),
  version: v.literal(RESULT_VERSION, 'It is from a newer Quiet Sky. Update to open it.'),
  verdict: v.object({ text: v.string(), tone: v.picklist(['pass', 'fail', 'neutral']) }),
  figures: v.record(
    v.string(),
    v.object({
      ...labelled,
      value: cell,
      scatter: v.optional(numberOrNaN),
      note: v.optional(v.string()),
    }),
  ),
  tables: v.record(
    v.string(),
    v.object({
      label: v.string(),
      columns: v.record(v.string(), v.object({ ...labelled, values: v.array(cell) })),
    }),
  ),
  grids: v.record(
    v.string(),
    v.object({
      ...labelled,
      axes: v.array(v.object({ label: v.string(), length: v.pipe(v.number(), v.integer()) })),
      map: v.optional(v.union([v.object({ x: mapAxis, y: mapAxis }), v.literal('healpix-ring')])),
      values: v.array(numberOrNaN),
    }),
  ),
  warnings: v.array(v.string()),
  sources: v.array(v.string()),
  provenance: v.object({
    version: v.string(),
    standards: v.string(),
    scenario: v.unknown(),
    backends: v.array(v.picklist(['webgpu', 'wasm', 'float64'])),
    tasksDone: v.number(),
    taskCount: v.number(),
  }),
});

/** From the JSON of a result file. */
export async function readResult(json: unknown): Promise<Result> {
  const outcome = v.safeParse(resultSchema, json, { abortEarly: true });
  if (!outcome.success) {
    const [issue] = outcome.issues;
    throw new InputError(
      `The result file cannot be read at ${v.getDotPath(issue)}: ${issue.message}`,
    );
  }
  const { provenance } = outcome.output;
  const scenario = await checkScenario(provenance.scenario);
  return { ...outcome.output, provenance: { ...provenance, scenario } };
}
