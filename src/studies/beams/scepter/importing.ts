import type { ScepterRecord } from '../../../formats/scepter/record.ts';
import { readPatternFile } from '../../../formats/scepter/pattern.ts';
import { within } from '../../../physics/errors.ts';
import type { NamedBytes } from '../../study.ts';

/** What an import gathers beside its scenario. */
export interface Importing {
  files: NamedBytes[];
  notes: string[];
  receiverBandMHz: [start: number, stop: number];
}

/** Makes a data file of a pattern that a project holds inline, and gives its name. */
export function extractPattern(holder: ScepterRecord, name: string, importing: Importing): string {
  const text = JSON.stringify(holder.value('custom_pattern'));
  within('custom_pattern', () => readPatternFile(text));
  importing.files.push({ name, bytes: new TextEncoder().encode(text) });
  return name;
}

export function maskPoints(holder: ScepterRecord, key: string): object {
  const points = holder
    .rows(key, 2)
    .map(([offsetMHz, attenuationDb]) => ({ offsetMHz, attenuationDb }));
  return { kind: 'custom', points };
}
