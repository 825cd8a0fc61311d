// rubin_sim's tables are parted by white space.
import type { CsvValue } from '../csv.ts';

/** Such a table cannot hold spaces or empty cells. */
export function spacedCell(value: CsvValue): string {
  if (value === null || Number.isNaN(value)) return 'nan';
  return String(value).replace(/\s+/g, '_') || '-';
}

export function writeSpacedTable(rows: CsvValue[][]): string {
  return rows.map((row) => `${row.map(spacedCell).join(' ')}\n`).join('');
}
