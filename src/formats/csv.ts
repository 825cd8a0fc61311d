import Papa from 'papaparse';
import { lineCounter, numberedLines } from './text.ts';

export interface CsvHeader {
  /** Trimmed, in lower case. */
  names: string[];
  delimiter: string;
  lineNumber: number;
}

export type CsvValue = string | number | boolean | null;

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 50;
const MAX_HEADER_LENGTH = 100_000;

function toNames(cells: string[]): string[] {
  return cells.map((cell) => cell.trim().toLowerCase());
}

/** Finds the header below any title or blank rows, and the delimiter that makes it one. */
export function findCsvHeader(text: string, fits: (names: string[]) => boolean): CsvHeader | null {
  const rawLines = text.slice(0, MAX_HEADER_LENGTH).split('\n', MAX_TITLE_LINES);
  for (const [index, line] of rawLines.entries()) {
    for (const delimiter of DELIMITERS) {
      const names = toNames(Papa.parse<string[]>(line, { delimiter }).data.at(0) ?? []);
      if (names.length > 1 && fits(names)) return { names, delimiter, lineNumber: index + 1 };
    }
  }
  return null;
}

/** Visits the rows below the header, trimmed, but not blank ones, comments or repeated headers. */
export function forEachCsvRow(
  text: string,
  header: CsvHeader,
  visit: (cells: string[], lineNumber: number) => void,
): void {
  let bodyStart = 0;
  for (const [, lineNumber] of numberedLines(text)) {
    bodyStart = text.indexOf('\n', bodyStart) + 1 || text.length;
    if (lineNumber === header.lineNumber) break;
  }
  const lineAt = lineCounter(text);
  let rowStart = bodyStart;
  Papa.parse<string[]>(text.slice(bodyStart), {
    delimiter: header.delimiter,
    newline: '\n',
    step: ({ data, meta }) => {
      const lineNumber = lineAt(rowStart);
      rowStart = bodyStart + meta.cursor;
      const cells = data.map((cell) => cell.trim());
      const isComment = cells[0].startsWith('#') && cells.length < header.names.length;
      const isHeader = header.names.every(
        (name, column) => cells.at(column)?.toLowerCase() === name,
      );
      if (cells.some(Boolean) && !isComment && !isHeader) visit(cells, lineNumber);
    },
  });
}

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function writeCsv(rows: CsvValue[][]): string {
  const cells = rows.map((row) =>
    row.map((value) => (typeof value === 'number' && !Number.isFinite(value) ? null : value)),
  );
  return `${Papa.unparse(cells, { escapeFormulae: /^[=+\-@\t\r]/, newline: '\n' })}\n`;
}
