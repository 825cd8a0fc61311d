import { type CsvHeader, findCsvHeader, forEachCsvRow } from '../csv.ts';
import type { Collector } from './collector.ts';
import { elementsOfOmm } from './omm-record.ts';

/** Spreadsheet users write "Mean Motion" for MEAN_MOTION. */
function keyOf(name: string): string {
  return name.toUpperCase().replace(/[ -]+/g, '_');
}

export function findOmmCsvHeader(text: string): CsvHeader | null {
  return findCsvHeader(text, (names) => names.map(keyOf).includes('MEAN_MOTION'));
}

export function readOmmCsv(text: string, header: CsvHeader, collector: Collector): void {
  const keys = header.names.map(keyOf);
  const columnCount = keys.findLastIndex(Boolean) + 1;
  forEachCsvRow(text, header, (cells, lineNumber) => {
    const place = `line ${lineNumber}`;
    // Surplus values mean an unquoted comma, which has shifted the columns.
    if (cells.length < columnCount || cells.slice(keys.length).some(Boolean)) {
      collector.skip(place, `The row has ${cells.length} values, the header ${columnCount}.`);
      return;
    }
    const record = new Map(keys.map((key, column) => [key, cells[column]]));
    collector.add(place, () => elementsOfOmm(record));
  });
}
