import { numberedLines } from '../text.ts';
import type { Collector } from './collector.ts';
import { elementsOfOmm, type OmmRecord } from './omm-record.ts';

/** A number loses its `[unit]`; a name such as `STARLINK-11072 [DTC]` keeps its brackets. */
function withoutUnit(key: string, value: string): string {
  const bracket = value.lastIndexOf('[');
  const hasUnit = bracket > 0 && value.endsWith(']') && !key.startsWith('OBJECT_');
  return hasUnit ? value.slice(0, bracket) : value;
}

export function readOmmKvn(text: string, collector: Collector): void {
  let record: OmmRecord | null = null;
  let place = '';
  const finish = (): void => {
    const finished = record;
    if (finished) collector.add(place, () => elementsOfOmm(finished));
  };

  for (const [line, lineNumber] of numberedLines(text)) {
    const assignment = /^(\w+)\s*=(.*)$/.exec(line);
    if (!assignment) continue;
    const key = assignment[1].toUpperCase();
    if (key === 'CCSDS_OMM_VERS') {
      finish();
      record = new Map();
      place = `line ${lineNumber}`;
    }
    record?.set(key, withoutUnit(key, assignment[2]));
  }
  finish();
}
