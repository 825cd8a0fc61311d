// tab-sim's CSV tables of spectra, circular orbits, ground sites and sources.
import { InputError, quote, requirePositive, requireRange, within } from '../../physics/errors.ts';
import type { CircularOrbit } from '../../physics/interferometry/circular-orbit.ts';
import type { Source, SourceShape } from '../../physics/interferometry/sources.ts';
import type { SpectralLine } from '../../physics/interferometry/spectrum.ts';
import type { Site } from '../../physics/sky/site.ts';
import { type CsvHeader, findCsvHeader, forEachCsvRow } from '../csv.ts';
import { decodeText, numberedLines, parseDecimal } from '../text.ts';
import { MAX_TABLE_ROWS } from './antenna-table.ts';

export interface Named {
  id: number;
  name: string;
}

export interface SpectrumTable {
  idColumn: string;
  linesById: Map<number, SpectralLine[]>;
  /** One line for each row that was left out. */
  skipped: string[];
}

interface Row {
  lineNumber: number;
  text(column: string): string;
  number(column: string, min?: number, max?: number): number;
}

const SKY_COLUMNS = 'id I Q U V index reference RA Dec major minor angle'.split(' ');
const POINT_COLUMN_COUNT = 9;

export const MIN_ALTITUDE_M = 100_000;
export const MAX_ALTITUDE_M = 400_000_000;

function readRows<T>(text: string, header: CsvHeader, names: string[], read: (row: Row) => T): T[] {
  const items: T[] = [];
  const visit = (cells: string[], lineNumber: number): void => {
    if (items.length === MAX_TABLE_ROWS) {
      throw new InputError(`The table has more than ${MAX_TABLE_ROWS} rows.`);
    }
    const textOf = (column: string): string => cells[names.indexOf(column)] ?? '';
    const number: Row['number'] = (column, min = -Infinity, max = Infinity) => {
      const value = parseDecimal(textOf(column));
      if (!Number.isFinite(value)) {
        throw new InputError(`${column} must be a number; got ${quote(textOf(column))}.`);
      }
      requireRange(column, value, min, max);
      return value;
    };
    within(`Line ${lineNumber}`, () => {
      if (cells.slice(header.names.length).some(Boolean)) {
        throw new InputError('It has more fields than the header. Is a comma not in quotes?');
      }
      items.push(read({ lineNumber, text: textOf, number }));
    });
  };
  // A table without a header has its first row in that place.
  if (Number.isFinite(parseDecimal(header.names[1]))) visit(header.names, header.lineNumber);
  forEachCsvRow(text, header, visit);
  if (items.length === 0) throw new InputError('The table has no rows.');
  return items;
}

function readNamedColumns<T>(
  content: Uint8Array | string,
  columns: string[],
  read: (row: Row, names: string[]) => T,
): T[] {
  const text = decodeText(content);
  const header = findCsvHeader(text, (names) => columns.every((name) => names.includes(name)));
  if (!header)
    throw new InputError(`A header with these columns is needed: ${columns.join(', ')}.`);
  return readRows(text, header, header.names, (row) => read(row, header.names));
}

/** A .rfimodel file. Rows with one id add up. */
export function readSpectra(content: Uint8Array | string): SpectrumTable {
  const table: SpectrumTable = { idColumn: '', linesById: new Map(), skipped: [] };
  readNamedColumns(content, ['sig_type', 'power', 'freq', 'band_width'], (row, names) => {
    table.idColumn ||= names.find((name) => /^(sat|loc|norad)_id$/.test(name)) ?? names[0];
    const type = row.text('sig_type');
    if (type.toLowerCase() !== 'gauss') {
      table.skipped.push(`Line ${row.lineNumber}: sig_type ${quote(type)} is not "gauss".`);
      return;
    }
    const id = row.number(table.idColumn);
    const widthHz = row.number('band_width');
    requirePositive('band_width', widthHz);
    const lines = table.linesById.get(id) ?? [];
    lines.push({
      peakWPerHz: row.number('power', 0, 1e9),
      centreHz: row.number('freq', 0),
      widthHz,
    });
    table.linesById.set(id, lines);
  });
  return table;
}

/** A .ole file. */
export function readCircularOrbits(content: Uint8Array | string): (Named & CircularOrbit)[] {
  const columns = ['sat_id', 'elevation', 'inclination', 'lon_asc_node', 'periapsis'];
  return readNamedColumns(content, columns, (row) => ({
    id: row.number('sat_id'),
    name: row.text('sat_name'),
    altitudeM: row.number('elevation', MIN_ALTITUDE_M, MAX_ALTITUDE_M),
    inclinationDeg: row.number('inclination', -180, 180),
    ascendingNodeDeg: row.number('lon_asc_node', -360, 360),
    argumentOfLatitudeDeg: row.number('periapsis', -360, 360),
  }));
}

/** A .loc file. */
export function readGroundSites(content: Uint8Array | string): (Named & Site)[] {
  return readNamedColumns(content, ['loc_id', 'latitude', 'longitude', 'elevation'], (row) => ({
    id: row.number('loc_id'),
    name: row.text('loc_name'),
    latitudeDeg: row.number('latitude', -90, 90),
    longitudeDeg: row.number('longitude', -360, 360),
    heightM: row.number('elevation', -500, MIN_ALTITUDE_M),
  }));
}

/** A .skymodel file, whose columns go by position. The file does not say the shape. */
export function readSkyModel(content: Uint8Array | string, shape: SourceShape): Source[] {
  const text = decodeText(content);
  const header = findCsvHeader(text, (names) => names.filter(Boolean).length >= POINT_COLUMN_COUNT);
  if (!header) throw new InputError(`A sky model needs the columns ${SKY_COLUMNS.join(', ')}.`);
  if (![-1, SKY_COLUMNS.indexOf('RA')].includes(header.names.indexOf('ra'))) {
    throw new InputError(
      `The columns of a sky model must be in this order: ${SKY_COLUMNS.join(', ')}.`,
    );
  }
  return readRows(text, header, SKY_COLUMNS, (row) => sourceOf(row, shape));
}

function sourceOf(row: Row, shape: SourceShape): Source {
  if (/^(total|sum)\b/i.test(row.text('id'))) throw new InputError('A row of totals is no source.');
  return {
    shape,
    fluxJy: row.number('I', 0, 1e12),
    spectralIndex: row.number('index', -10, 10),
    referenceHz: row.number('reference', 1e5, 1e13),
    raDeg: row.number('RA', -360, 360),
    decDeg: row.number('Dec', -90, 90),
    majorArcsec: shape === 'point' ? 0 : row.number('major', 0, 1e6),
    minorArcsec: shape === 'gaussian' ? row.number('minor', 0, 1e6) : 0,
    positionAngleDeg: shape === 'gaussian' ? row.number('angle', -360, 360) : 0,
  };
}

/** Catalogue numbers, one a line. A heading may stand above the first. */
export function readCatalogueNumbers(content: Uint8Array | string): number[] {
  const numbers: number[] = [];
  for (const [line, lineNumber] of numberedLines(decodeText(content))) {
    const word = line.replace(/#.*|[",;]+$|^"/g, '').trim();
    if (word === '' || (numbers.length === 0 && /^\p{L}/u.test(word))) continue;
    if (!/^\d{1,9}$/.test(word)) {
      throw new InputError(`Line ${lineNumber}: ${quote(line)} is not a catalogue number.`);
    }
    numbers.push(Number(word));
  }
  if (numbers.length === 0) throw new InputError('The file holds no catalogue number.');
  return numbers;
}
