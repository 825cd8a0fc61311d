// A Measurement Set. Its UVW is the second antenna less the first, so ours is negated and the
// visibilities are conjugated. XX and YY hold the same value.
import { listBaselines } from '../../physics/interferometry/array.ts';
import { sum } from '../../physics/statistics.ts';
import {
  type CasaColumn,
  CasaTableWriter,
  type CasaType,
  columnBytes,
  type Keywords,
} from './casa-table.ts';
import {
  baselinesIn,
  baselineUvwM,
  channelsLast,
  type Chunk,
  type ChunkWriter,
  type Dataset,
  type Product,
  type Sink,
  weightOf,
} from './dataset.ts';
import { columns, EPOCH, msTimeS, subtablesOf, unit, UVW } from './ms-subtables.ts';

export interface MsOptions {
  /** tab-sim's columns for the calibrated data and for each ingredient. */
  hasExtraColumns: boolean;
  /** A larger export is split by time. */
  maxTableBytes?: number;
}

/** Lengths in the file are 32-bit numbers. */
const MAX_TABLE_BYTES = 2e9;

/** Each is the sum of some products. */
const EXTRA_COLUMNS: Record<string, Product[]> = {
  CAL_DATA: ['calibrated'],
  AST_MODEL_DATA: ['sky'],
  RFI_MODEL_DATA: ['interference'],
  NOISE_DATA: ['noise'],
  AST_DATA: ['sky', 'noise'],
  RFI_DATA: ['interference', 'noise'],
};

/** One without `rowsOf` stays zero. */
type MainColumn = CasaColumn & { rowsOf?: (chunk: Chunk) => ArrayLike<number> };

function filled(made: CasaColumn[], rowsOf: MainColumn['rowsOf']): MainColumn[] {
  return made.map((column) => ({ ...column, rowsOf }));
}

function dataColumns(dataset: Dataset, { hasExtraColumns }: MsOptions): MainColumn[] {
  const channels = dataset.frequenciesHz.length;
  const baselines = baselinesIn(dataset);
  const shape = [2, channels];

  const dataOf = (chunk: Chunk, products: Product[]): Float64Array => {
    const rows = new Float64Array(2 * chunk.sky.length);
    for (const product of products) {
      const values = channelsLast(chunk[product], channels, baselines, 2);
      for (let re = 0; re < values.length; re += 2) {
        rows[2 * re + 2] = rows[2 * re] += values[re];
        rows[2 * re + 3] = rows[2 * re + 1] -= values[re + 1];
      }
    }
    return rows;
  };
  const flagsOf = ({ flags }: Chunk): Uint8Array => {
    const values = channelsLast(flags, channels, baselines, 1);
    const rows = new Uint8Array(2 * values.length);
    for (let at = 0; at < rows.length; at++) rows[at] = values[at >> 1];
    return rows;
  };

  const data = { DATA: ['observed'] as Product[], ...(hasExtraColumns && EXTRA_COLUMNS) };
  return [
    ...Object.entries(data).flatMap(([name, products]) =>
      filled(columns(name, 'complex', { shape }), (chunk) => dataOf(chunk, products)),
    ),
    ...filled(columns('FLAG', 'bool', { shape }), dataset.appliesFlags ? flagsOf : undefined),
    ...(hasExtraColumns ? filled(columns('3S_FLAGS', 'bool', { shape }), flagsOf) : []),
    ...columns('FLAG_CATEGORY', 'bool', {
      shape: [...shape, 1],
      keywords: { CATEGORY: ['FLAG_CMD'] },
    }),
  ];
}

function timeOfS(dataset: Dataset, integration: number): number {
  return msTimeS(dataset.startUnixS) + integration * dataset.integrationS;
}

function mainColumns(dataset: Dataset, options: MsOptions): MainColumn[] {
  const baselines = listBaselines(dataset.antennasM.length, dataset.autocorrelations);
  const perRow =
    (valueOf: (integration: number, baseline: number) => number) =>
    ({ first, count }: Chunk): Float64Array =>
      new Float64Array(count * baselines.length).map((_, row) =>
        valueOf(first + Math.floor(row / baselines.length), row % baselines.length),
      );
  const constant = (
    names: string,
    type: CasaType,
    value: number,
    keywords: Keywords = {},
  ): MainColumn[] =>
    filled(
      columns(names, type, { keywords }),
      perRow(() => value),
    );
  const perCorrelation = (name: string, value: number): MainColumn[] =>
    filled(columns(name, 'float', { shape: [2] }), ({ count }) =>
      new Float64Array(2 * count * baselines.length).fill(value),
    );

  return [
    ...filled(
      columns('TIME TIME_CENTROID', 'double', { keywords: EPOCH }),
      perRow((integration) => timeOfS(dataset, integration)),
    ),
    ...constant('INTERVAL EXPOSURE', 'double', dataset.integrationS, unit('s')),
    ...filled(columns('UVW', 'double', { shape: [3], keywords: UVW }), ({ antennaUvwM }) =>
      baselineUvwM(antennaUvwM.flat(2), dataset).map((metres) => -metres),
    ),
    ...filled(
      columns('ANTENNA1', 'int'),
      perRow((_, baseline) => baselines[baseline][0]),
    ),
    ...filled(
      columns('ANTENNA2', 'int'),
      perRow((_, baseline) => baselines[baseline][1]),
    ),
    ...columns('ARRAY_ID DATA_DESC_ID FEED1 FEED2 FIELD_ID OBSERVATION_ID', 'int'),
    ...constant('PROCESSOR_ID STATE_ID', 'int', -1),
    ...constant('SCAN_NUMBER', 'int', 1),
    ...columns('FLAG_ROW', 'bool'),
    ...perCorrelation('SIGMA', weightOf(dataset) ** -0.5),
    ...perCorrelation('WEIGHT', weightOf(dataset)),
    ...dataColumns(dataset, options),
  ];
}

/** Of the main table, which is all but a few kilobytes. */
export function msBytes(dataset: Dataset, options: MsOptions): number {
  const rowCount = dataset.integrationCount * baselinesIn(dataset);
  return sum(mainColumns(dataset, options).map((column) => columnBytes(column, rowCount)));
}

/** The Measurement Sets of an export, each of whole chunks. */
export function msParts(
  stem: string,
  dataset: Dataset,
  options: MsOptions,
  perChunk: number,
): { path: string; first: number; count: number }[] {
  const { integrationCount } = dataset;
  const bytesPerChunk = (perChunk * msBytes(dataset, options)) / integrationCount;
  const { maxTableBytes = MAX_TABLE_BYTES } = options;
  const perPart = perChunk * Math.max(1, Math.floor(maxTableBytes / bytesPerChunk));
  const partCount = Math.ceil(integrationCount / perPart);
  return Array.from({ length: partCount }, (_, part) => ({
    path: partCount > 1 ? `${stem}-${part + 1}.ms` : `${stem}.ms`,
    first: part * perPart,
    count: Math.min(perPart, integrationCount - part * perPart),
  }));
}

/** Every chunk but the last must have `perChunk` integrations. */
export function msWriter(
  sink: Sink,
  stem: string,
  dataset: Dataset,
  options: MsOptions,
  perChunk: number,
): ChunkWriter {
  const main = mainColumns(dataset, options);
  const baselines = baselinesIn(dataset);
  const parts = msParts(stem, dataset, options, perChunk);
  let writer: CasaTableWriter | null = null;

  async function open({ path, first, count }: (typeof parts)[0]): Promise<CasaTableWriter> {
    const keywords: Keywords = { MS_VERSION: 2 };
    const subtables = subtablesOf(dataset, [
      timeOfS(dataset, first),
      timeOfS(dataset, first + count - 1),
    ]);
    for (const [name, subtable] of Object.entries(subtables)) {
      keywords[name] = { table: name };
      await (await CasaTableWriter.open(sink, `${path}/${name}`, subtable)).close();
    }
    const table = { rowCount: count * baselines, columns: main, keywords, type: 'Measurement Set' };
    return CasaTableWriter.open(sink, path, table);
  }

  return {
    async add(chunk) {
      const part = parts[Math.floor(chunk.first / parts[0].count)];
      if (!writer || chunk.first === part.first) {
        await writer?.close();
        writer = await open(part);
      }
      const firstRow = (chunk.first - part.first) * baselines;
      for (const column of main) {
        if (column.rowsOf) await writer.writeRows(column, firstRow, column.rowsOf(chunk));
      }
    },
    finish: async () => writer?.close(),
  };
}
