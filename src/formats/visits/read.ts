// The one reader of a survey's visits: CSV, or an OpSim database.
import { InputError, isInputError, quote } from '../../physics/errors.ts';
import { MAX_VISITS, nightNumber, type Visit } from '../../physics/survey/visits.ts';
import type { TimeScale } from '../../physics/time/scales.ts';
import { findCsvHeader, forEachCsvRow } from '../csv.ts';
import { gunzip, isGzip } from '../gzip.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import { decodeText } from '../text.ts';
import { findVisitColumns, neededColumnCount, type VisitTable } from './columns.ts';
import { compileCondition } from './condition.ts';
import { isSqlite, withOpsimTable } from './opsim.ts';
import { visitOfRow } from './row.ts';

/** A visit must pass every test given. */
export interface VisitFilter {
  /** Case is ignored. An empty list passes all. */
  bands?: string[];
  /** On the file's own time scale. The start is included, the end is not. */
  startMjd?: number | null;
  endMjd?: number | null;
  /** On any of the file's columns, such as `night < 30 and note like 'DD%'`. */
  condition?: string;
}

export interface VisitFile {
  format: string;
  /** Those that pass the filter, by time and then id, with one row for each id. */
  visits: Visit[];
  rowCount: number;
  /** Rows without a time or a position. */
  blankCount: number;
  /** Rows that repeat an id. */
  repeatCount: number;
  /** If the file tells it. */
  statedScale: TimeScale | null;
  /** Whether the time column has one of Rubin's names. */
  isRubin: boolean;
}

const ZONED_TIME = /:\d\d(?:[.,]\d+)? *(?:z|[+-]\d\d:?\d\d)$/i;

function csvTableOf(text: string): VisitTable {
  const headerWith = (count: number): ReturnType<typeof findCsvHeader> =>
    findCsvHeader(text, (names) => neededColumnCount(names) >= count);
  const header = headerWith(3) ?? headerWith(1);
  if (!header) {
    throw new InputError(
      'This is not an SQLite file, nor a CSV table of visits. A table needs a header with the ' +
        'start time and the centre, such as observationStartMJD, fieldRA and fieldDec.',
    );
  }
  const { names } = header;
  return {
    format: 'CSV',
    names,
    placeName: 'line',
    forEachRow: (wanted, visit) =>
      forEachCsvRow(text, header, (cells, lineNumber) => {
        const isShort = wanted.some((column) => column >= cells.length);
        if (isShort || cells.slice(names.length).some(Boolean)) {
          throw new InputError(
            `line ${lineNumber}: It has ${cells.length} cells, but the header has ${names.length}.`,
          );
        }
        visit(cells, lineNumber);
      }),
  };
}

function compileFilter(filter: VisitFilter): (visit: Visit) => boolean {
  const bands = new Set(filter.bands?.map((band) => band.toLowerCase()));
  const [fromMjd, toMjd] = [filter.startMjd ?? -Infinity, filter.endMjd ?? Infinity];
  return ({ band, startMjd }) =>
    startMjd >= fromMjd && startMjd < toMjd && (bands.size === 0 || bands.has(band.toLowerCase()));
}

function readTable(table: VisitTable, filter: VisitFilter, longitudeDeg: number): VisitFile {
  const { format, names } = table;
  const columns = findVisitColumns(names);
  const wanted = new Set(Object.values(columns.index).filter((column) => column >= 0));
  const holds = compileCondition(filter.condition ?? '', (name) => {
    const column = names.indexOf(name.toLowerCase());
    if (column < 0) {
      const present = quote(names.join(', '), 600);
      throw new InputError(`The condition names ${quote(name)}, but the columns are ${present}.`);
    }
    wanted.add(column);
    return column;
  });
  const passes = compileFilter(filter);

  const visits: Visit[] = [];
  const counts = { rowCount: 0, blankCount: 0, repeatCount: 0 };
  const startsById = new Map<number, number>();
  let firstMjd = Infinity;
  let areAllZoned = true;
  table.forEachRow([...wanted], (cells, place) => {
    try {
      if (++counts.rowCount > MAX_VISITS) {
        throw new InputError(`The limit is ${MAX_VISITS.toLocaleString('en')} visits.`);
      }
      const visit = visitOfRow(cells, columns, names);
      if (!visit) return void counts.blankCount++;
      firstMjd = Math.min(firstMjd, visit.startMjd);
      areAllZoned &&= ZONED_TIME.test(String(cells[columns.index.startMjd]));
      if (!passes(visit) || !holds(cells)) return;
      if (Number.isNaN(visit.id)) visit.id = counts.rowCount - 1;
      // An id that comes back at another time is no repeat: two files were joined.
      if (startsById.get(visit.id) === visit.startMjd) return void counts.repeatCount++;
      startsById.set(visit.id, visit.startMjd);
      visits.push(visit);
    } catch (error) {
      if (!isInputError(error)) throw error;
      throw new InputError(`${table.placeName} ${place}: ${error.message}`);
    }
  });
  if (firstMjd === Infinity) throw new InputError('The table holds no visits.');

  visits.sort((a, b) => a.startMjd - b.startMjd || a.id - b.id);
  const firstNight = nightNumber(firstMjd, longitudeDeg);
  for (const visit of visits) {
    if (Number.isNaN(visit.night)) {
      visit.night = nightNumber(visit.startMjd, longitudeDeg) - firstNight;
    }
  }
  const statedScale = columns.statedScale ?? (areAllZoned ? 'utc' : null);
  return { format, visits, ...counts, statedScale, isRubin: columns.isRubin };
}

/** Where the file numbers no nights, they are counted from 0 and cut at noon at `longitudeDeg`. */
export async function readVisits(
  content: Uint8Array,
  filter: VisitFilter = {},
  longitudeDeg = 0,
): Promise<VisitFile> {
  const bytes = isGzip(content) ? gunzip(content, MAX_FILE_BYTES) : content;
  const read = (table: VisitTable): VisitFile => readTable(table, filter, longitudeDeg);
  return isSqlite(bytes) ? withOpsimTable(bytes, read) : read(csvTableOf(decodeText(bytes)));
}
