// casacore's plain table, with every column in its AipsIO storage manager. All is big-endian.
import { sum } from '../../physics/statistics.ts';
import { concatBytes } from '../gzip.ts';
import { type Sink, type SinkFile, writeWhole } from './dataset.ts';

export type CasaType = 'bool' | 'int' | 'float' | 'double' | 'complex' | 'text';

/** A number is a float32, and a `table` names a subtable. */
export type Keyword = string | number | string[] | { table: string } | { record: Keywords };
export type Keywords = Record<string, Keyword>;

export interface CasaColumn {
  name: string;
  type: CasaType;
  /** Of one cell, the fastest axis first. Empty for a scalar. */
  shape: number[];
  keywords: Keywords;
  /** Of all rows, a complex value being two. Numbers that are not given are 0 until written. */
  values?: ArrayLike<number> | string[];
}

export interface CasaTable {
  rowCount: number;
  columns: CasaColumn[];
  keywords: Keywords;
  /** For table.info. */
  type: string;
}

/** Bytes, or room for the values of a column. */
type Piece = Uint8Array | { column: CasaColumn; length: number };

const TYPES: Record<CasaType, { name: string; code: number; bytes: number }> = {
  bool: { name: 'Bool', code: 0, bytes: 1 },
  int: { name: 'Int', code: 5, bytes: 4 },
  float: { name: 'float', code: 7, bytes: 4 },
  double: { name: 'double', code: 8, bytes: 8 },
  complex: { name: 'Complex', code: 9, bytes: 8 },
  text: { name: 'String', code: 11, bytes: 4 },
};

const TABLE_CODE = 12;
const TEXT_LIST_CODE = 24;
const RECORD_CODE = 25;

/** The column options "direct" and "fixed shape". */
const FIXED_SHAPE = 5;

const MAGIC = Uint8Array.of(0xbe, 0xbe, 0xbe, 0xbe);
const MANAGER = 'StManAipsIO';
const GROUP = 'g';

/** A number is an int32, and a text its length and its UTF-8. */
function write(...items: (number | string | Piece)[]): Piece[] {
  return items.flatMap((item): Piece[] => {
    if (typeof item === 'number') return [encodeNumbers('int', [item])];
    if (typeof item !== 'string') return [item];
    const bytes = new TextEncoder().encode(item);
    return write(bytes.length, bytes);
  });
}

function lengthOf(pieces: Piece[]): number {
  return sum(pieces.map(({ length }) => length));
}

function object(name: string, version: number, ...items: (number | string | Piece)[]): Piece[] {
  const content = write(name, version, ...items);
  return write(4 + lengthOf(content), ...content);
}

function shapeObject(shape: number[]): Piece[] {
  return object('IPosition', 1, shape.length, ...shape);
}

function keywordParts(value: Keyword): [description: Piece[], content: Piece[]] {
  if (typeof value === 'string') return [write(TYPES.text.code), write(value)];
  if (typeof value === 'number')
    return [write(TYPES.float.code), [encodeNumbers('float', [value])]];
  if (Array.isArray(value)) {
    const list = object('Array<String>', 3, 1, value.length, value.length, ...value);
    return [write(TEXT_LIST_CODE, ...shapeObject([-1])), list];
  }
  if ('table' in value) return [write(TABLE_CODE, ''), write(`././${value.table}`)];
  return [write(RECORD_CODE, ...object('RecordDesc', 2, 0)), record(value.record)];
}

function record(keywords: Keywords): Piece[] {
  const entries = Object.entries(keywords).map(
    ([key, value]) => [key, keywordParts(value)] as const,
  );
  const descriptions = entries.flatMap(([key, [description]]) => write(key, ...description, ''));
  const contents = entries.flatMap(([, [, content]]) => content);
  const layout = object('RecordDesc', 2, entries.length, ...descriptions);
  return object('TableRecord', 1, ...layout, 1, ...contents);
}

function encodeNumbers(type: CasaType, values: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const { length } = values;
  const view = new DataView(new ArrayBuffer(length * (type === 'double' ? 8 : 4)));
  if (type === 'double') for (let at = 0; at < length; at++) view.setFloat64(8 * at, values[at]);
  else if (type === 'int') for (let at = 0; at < length; at++) view.setInt32(4 * at, values[at]);
  else for (let at = 0; at < length; at++) view.setFloat32(4 * at, values[at]);
  return new Uint8Array(view.buffer);
}

function cellLength({ shape }: CasaColumn): number {
  return shape.reduce((product, length) => product * length, 1);
}

/** Bits, the lowest first. Each cell of an array column starts a new byte. */
function encodeBits(column: CasaColumn, values: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const runLength = column.shape.length > 0 ? cellLength(column) : values.length;
  const runBytes = Math.ceil(runLength / 8);
  const bytes = new Uint8Array((values.length / runLength) * runBytes);
  for (let start = 0, to = 0; start < values.length; start += runLength, to += runBytes) {
    for (let bit = 0; bit < runLength; bit++)
      bytes[to + (bit >> 3)] |= values[start + bit] << (bit & 7);
  }
  return bytes;
}

function encodeColumn(column: CasaColumn, values: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  return column.type === 'bool' ? encodeBits(column, values) : encodeNumbers(column.type, values);
}

/** For a column of numbers. */
export function columnBytes(column: CasaColumn, rowCount: number): number {
  if (column.type !== 'bool') return rowCount * cellLength(column) * TYPES[column.type].bytes;
  if (column.shape.length === 0) return Math.ceil(rowCount / 8);
  return rowCount * Math.ceil(cellLength(column) / 8);
}

function columnDescription({ name, type, shape, keywords }: CasaColumn): Piece[] {
  const { code, bytes } = TYPES[type];
  const isScalar = shape.length === 0;
  const className = `${isScalar ? 'Scalar' : 'Array'}ColumnDesc<${TYPES[type].name.padEnd(8)}`;
  const form = isScalar ? [0, 0] : [FIXED_SHAPE, shape.length, ...shapeObject(shape)];
  const head = write(1, className, 1, name, '', MANAGER, GROUP, code, ...form, 0);
  return write(...head, ...record(keywords), 1, new Uint8Array(isScalar ? bytes : 1));
}

function columnBinding({ name, shape }: CasaColumn): Piece[] {
  const fixedShape = shape.length > 0 ? [Uint8Array.of(1), ...shapeObject(shape)] : [];
  return write(2, name, 1, 0, ...fixedShape);
}

function columnData(column: CasaColumn, rowCount: number): Piece[] {
  const { type, values, shape } = column;
  const count = rowCount * cellLength(column) * (type === 'complex' ? 2 : 1);
  let content: Piece[] = [{ column, length: columnBytes(column, rowCount) }];
  if (type === 'text')
    content = write(...((values ?? new Array<string>(count).fill('')) as string[]));
  else if (values) content = [encodeColumn(column, values as ArrayLike<number>)];
  const rows = rowCount > 0 ? write(rowCount, count, ...content) : [];
  const data = object('StManColumnAipsIO', 2, rowCount, ...rows);
  return shape.length > 0 ? object('StManColumnArrayAipsIO', 2, ...data) : data;
}

function descriptionFile({ rowCount, columns, keywords }: CasaTable): Uint8Array<ArrayBuffer> {
  const layout = [...record(keywords), ...record({}), columns.length];
  const description = object(
    'TableDesc',
    2,
    '',
    '',
    '',
    ...layout,
    ...columns.flatMap(columnDescription),
  );
  const columnSet = write(-2, rowCount, 1, 1, MANAGER, 0, ...columns.flatMap(columnBinding), 0);
  const table = object('Table', 2, rowCount, 1, 'PlainTable', ...description, ...columnSet);
  return concatBytes([MAGIC, ...(table as Uint8Array[])]);
}

/** A table whose columns without values are filled in row by row. */
export class CasaTableWriter {
  private readonly sink: Sink;
  private readonly path: string;
  private readonly table: CasaTable;
  private readonly file: SinkFile;
  private readonly starts = new Map<CasaColumn, number>();

  private constructor(sink: Sink, path: string, table: CasaTable, file: SinkFile) {
    this.sink = sink;
    this.path = path;
    this.table = table;
    this.file = file;
  }

  static async open(sink: Sink, path: string, table: CasaTable): Promise<CasaTableWriter> {
    const { rowCount, columns } = table;
    const codes = columns.map(({ type }) => TYPES[type].code);
    const data = columns.flatMap((column) => columnData(column, rowCount));
    const pieces = [
      MAGIC,
      ...object(MANAGER, 2, GROUP, 0, 0, rowCount, codes.length, ...codes, ...data),
    ];
    const file = await sink.create(`${path}/table.f0`, lengthOf(pieces));
    const writer = new CasaTableWriter(sink, path, table, file);

    let [position, known]: [number, Uint8Array[]] = [0, []];
    for (const piece of pieces) {
      if (piece instanceof Uint8Array) {
        known.push(piece);
        continue;
      }
      await file.write(position, concatBytes(known));
      position += lengthOf(known);
      writer.starts.set(piece.column, position);
      [position, known] = [position + piece.length, []];
    }
    await file.write(position, concatBytes(known));
    return writer;
  }

  /** Not for a scalar boolean column, whose rows share bytes. */
  writeRows(column: CasaColumn, firstRow: number, values: ArrayLike<number>): Promise<void> {
    const start = this.starts.get(column);
    if (start === undefined) throw new Error(`The column ${column.name} has its values already.`);
    return this.file.write(start + columnBytes(column, firstRow), encodeColumn(column, values));
  }

  /** The description comes last, so that a table that was cut short does not open. */
  async close(): Promise<void> {
    const { sink, path, table } = this;
    await this.file.close();
    await writeWhole(sink, `${path}/table.info`, `Type = ${table.type}\nSubType = \n\n`);
    await writeWhole(sink, `${path}/table.dat`, descriptionFile(table));
  }
}
