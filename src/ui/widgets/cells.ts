import { formatInUnit } from '../../formats/number-text.ts';
import type { Cell } from '../../studies/result.ts';

export function formatCell(value: Cell, unit: string): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? value : formatInUnit(value, unit);
}

/** Row numbers in the order of a column. Rows with no value come last either way. */
export function sortedRows(values: ArrayLike<Cell>, isDescending: boolean): Uint32Array {
  const rows = Uint32Array.from({ length: values.length }, (_, row) => row);
  const sign = isDescending ? -1 : 1;
  const collator = new Intl.Collator('en', { numeric: true });
  const lacks = (value: Cell): boolean => value === null || Number.isNaN(value);
  return rows.sort((rowA, rowB) => {
    const a = values[rowA];
    const b = values[rowB];
    if (lacks(a) || lacks(b)) return Number(lacks(a)) - Number(lacks(b)) || rowA - rowB;
    const order = typeof a === 'string' ? collator.compare(a, String(b)) : Number(a) - Number(b);
    return sign * order || rowA - rowB;
  });
}
