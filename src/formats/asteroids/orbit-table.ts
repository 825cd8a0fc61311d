// Orbits in named or fixed columns: DES, S3M, CSV, and exports of JPL's Small-Body Database.
import {
  DEFAULT_G,
  elementsOf,
  type OrbitFormat,
  type SmallBody,
} from '../../physics/asteroids/orbit.ts';
import { InputError, quote } from '../../physics/errors.ts';
import { JD_MINUS_MJD } from '../../physics/time/scales.ts';
import { LayoutError, type RowReader } from './catalogue.ts';
import { type Delimiter, DELIMITERS, numberIn, parseNumber, splitCells } from './cells.ts';
import {
  type ColumnMap,
  ELEMENT_COLUMNS,
  formatOfColumns,
  headerlessColumns,
  isOrbitHeader,
  mapColumns,
  namesOf,
  type Quantity,
} from './orbit-columns.ts';

export interface TableLayout {
  delimiter: Delimiter;
  /** Null for a file without a header. */
  header: string[] | null;
  /** The index of the first line that may hold an orbit. */
  firstRow: number;
}

const FORMAT_NAMES = new Map<string, OrbitFormat>([
  ['COM', 'COM'],
  ['KEP', 'KEP'],
  ['CAR', 'CAR'],
  ['CART', 'CAR'],
]);

/** Sorcha's names for elements about the barycentre. */
const BARYCENTRIC = /^B(COM|KEP|CART?)$/i;

/** Times above this are Julian dates. */
const LEAST_JD = 2_400_000;

/** A header has at least this many of the names of elements. What it lacks is then reported. */
const LEAST_NAMES = 4;

function isComment(line: string): boolean {
  return /^\s*[#!]/.test(line);
}

function headerCells(line: string, delimiter: Delimiter): string[] {
  return splitCells(line.replace(/^[#! ]+/, ''), delimiter);
}

function isFormatName(cell = ''): boolean {
  return FORMAT_NAMES.has(cell.toUpperCase()) || BARYCENTRIC.test(cell);
}

function holdsNumbers(line: string, delimiter: Delimiter): boolean {
  const cells = splitCells(line, delimiter);
  return !isComment(line) && cells.filter((cell) => !Number.isNaN(parseNumber(cell))).length >= 6;
}

/** Finds the first row of numbers, and the header above it. Null if this is no orbit table. */
export function findTableLayout(lines: string[]): TableLayout | null {
  const dataRow = lines.findIndex((line) =>
    DELIMITERS.some((delimiter) => holdsNumbers(line, delimiter)),
  );
  if (dataRow < 0) return null;
  // Tabs part cells only in a true table. Elsewhere they line columns up, as spaces do.
  const fits = (delimiter: Delimiter, header: string[]): boolean =>
    delimiter !== '\t' ||
    (splitCells(lines[dataRow], delimiter).length === header.length &&
      !header.some((name) => name.includes(' ')));
  const delimiters = DELIMITERS.filter((delimiter) => holdsNumbers(lines[dataRow], delimiter));
  for (let index = dataRow - 1; index >= 0; index--) {
    for (const delimiter of delimiters) {
      const header = headerCells(lines[index], delimiter);
      if (isOrbitHeader(header, LEAST_NAMES) && fits(delimiter, header))
        return { delimiter, header, firstRow: index + 1 };
    }
  }
  const hasFormat = (line: string, delimiter: Delimiter): boolean =>
    isFormatName(splitCells(line, delimiter).at(1));
  const delimiter = delimiters.findLast((one) => hasFormat(lines[dataRow], one));
  if (!delimiter) return null;
  return {
    delimiter,
    header: null,
    firstRow: lines.findIndex((line) => hasFormat(line, delimiter)),
  };
}

function statedFormat(cell: string): OrbitFormat {
  if (BARYCENTRIC.test(cell)) {
    throw new LayoutError(
      `${cell} orbits are barycentric. Only heliocentric ones (COM, KEP, CAR) are read.`,
    );
  }
  const format = FORMAT_NAMES.get(cell.toUpperCase());
  if (!format) throw new InputError(`The format must be COM, KEP or CAR; got ${quote(cell)}.`);
  return format;
}

function requireColumns(map: ColumnMap, format: OrbitFormat): void {
  const needed: Quantity[] =
    format === 'COM' ? ELEMENT_COLUMNS.COM : [...ELEMENT_COLUMNS[format], 'epoch'];
  const missing = needed.find((quantity) => !(quantity in map));
  if (!missing) return;
  const advice =
    missing === 'epoch' ? " JPL's Small-Body Database gives it only if it is asked for." : '';
  throw new LayoutError(
    `${format} orbits need a column named ${namesOf(missing).join(' or ')}.${advice}`,
  );
}

function mjdIn(name: string, text = ''): number {
  if (/^\d{1,3}[.,]\d{3}$/.test(text)) {
    throw new InputError(
      `${name} is ambiguous: write ${quote(text)} without a thousands separator.`,
    );
  }
  const time = numberIn(name, text);
  return time > LEAST_JD ? time - JD_MINUS_MJD : time;
}

function bodyOf(cells: string[], map: ColumnMap, format: OrbitFormat, row: number): SmallBody {
  const cell = (quantity: Quantity): string | undefined => cells[map[quantity] ?? cells.length];
  if (/^totals?:?$/i.test(cell('id') ?? '')) throw new InputError('It is a row of totals.');
  const values = ELEMENT_COLUMNS[format].map((quantity) => numberIn(quantity, cell(quantity)));
  if (format === 'COM') values[5] = mjdIn('tPeri', cell('tPeri'));
  const epochMjd = 'epoch' in map ? mjdIn('The epoch', cell('epoch')) : values[5];
  return {
    ...elementsOf(format, values, epochMjd),
    id: cell('id') || String(row),
    hMag: numberIn('H', cell('H'), NaN),
    g: numberIn('G', cell('g'), DEFAULT_G),
    sed: cell('sed')?.replace(/\.dat(\.gz)?$/i, '') || null,
    ...(cell('cometK') && { cometK: numberIn('cometK', cell('cometK')) }),
  };
}

/** The first row settles the form of the whole table. */
export function tableReader({ delimiter, header }: TableLayout, warnings: string[]): RowReader {
  let map: ColumnMap = header ? mapColumns(header) : { format: 1 };
  let format: OrbitFormat | undefined;
  let leastCells = 0;

  const settle = (first: OrbitFormat): void => {
    format = first;
    if (!header) map = headerlessColumns(first);
    requireColumns(map, first);
    leastCells = delimiter === ' ' ? Math.max(...Object.values(map)) + 1 : 0;
    if (!('epoch' in map)) {
      warnings.push(
        'There is no epoch column, so each time of perihelion was taken as the epoch. That may put n-body positions far off.',
      );
    }
  };

  return (line, row) => {
    const cells = splitCells(line, delimiter);
    if (isComment(line) || !cells.some(Boolean)) return null;
    if (header?.every((name, column) => cells[column] === name)) return null;
    // With a cell too many or too few, the rest would be read from the wrong columns.
    const cellCount = cells.findLastIndex(Boolean) + 1;
    if (cellCount < leastCells || cellCount > (header?.length ?? Infinity)) {
      throw new InputError(`It has ${cellCount} cells, not ${header?.length ?? leastCells}.`);
    }
    const stated =
      map.format === undefined ? formatOfColumns(map) : statedFormat(cells.at(map.format) ?? '');
    if (!stated)
      throw new LayoutError('The columns must include q and tPeri, or a and meanAnomaly, or x.');
    if (!format) settle(stated);
    if (stated !== format)
      throw new LayoutError(`${stated} follows ${format}. A file may hold only one form.`);
    return bodyOf(cells, map, stated, row);
  };
}
