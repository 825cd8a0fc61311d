import { isRecord, parseJson } from '../json.ts';
import type { Collector } from './collector.ts';
import { elementsOfOmm, type OmmRecord } from './omm-record.ts';

/** A list of objects, one object, or a pandas table saved column by column. */
function rowsOf(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  if (!isRecord(json) || !isRecord(json.EPOCH)) return [json];
  const columns = Object.entries(json);
  return Object.keys(json.EPOCH).map((row) =>
    Object.fromEntries(columns.map(([key, cells]) => [key, isRecord(cells) ? cells[row] : null])),
  );
}

function recordOf(row: unknown): OmmRecord {
  const record: OmmRecord = new Map();
  for (const [key, value] of isRecord(row) ? Object.entries(row) : []) {
    if (value === null || value === undefined) continue;
    record.set(key.trim().toUpperCase(), typeof value === 'string' ? value : JSON.stringify(value));
  }
  return record;
}

export function readOmmJson(text: string, collector: Collector): void {
  rowsOf(parseJson(text)).forEach((row, index) => {
    collector.add(`record ${index + 1}`, () => elementsOfOmm(recordOf(row)));
  });
}
