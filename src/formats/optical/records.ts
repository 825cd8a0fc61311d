// What the readers of other optical tools' files share.
import { InputError, quote } from '../../physics/errors.ts';
import { isRecord } from '../json.ts';
import { formatBytes } from '../limits.ts';
import { decodeText, parseDecimal } from '../text.ts';

/** One constellation or instrument of a file. It is checked only when it is read. */
export interface Entry<Value> {
  code: string;
  read(): Value;
}

export interface ListedConstellation {
  name: string;
  shells: {
    count: number;
    planes: number;
    altitudeKm: number;
    inclinationDeg: number;
    mag550: number;
  }[];
}

/** The fields of the scenario's instrument and site. */
export interface ListedInstrument {
  instrument: {
    name: string;
    exposureS: number;
    fieldLengthDeg: number;
    [field: string]: string | number | null;
  };
  site: { name: string; latitudeDeg: number; longitudeDeg?: number; heightM?: number };
}

const MAX_CHARACTERS = 1_000_000;
const MAX_NAME_LENGTH = 200;

export function shortText(content: Uint8Array | string): string {
  const text = content.length > 2 * MAX_CHARACTERS ? null : decodeText(content);
  if (text !== null && text.length <= MAX_CHARACTERS) return text;
  throw new InputError(`Such a file may hold at most ${formatBytes(MAX_CHARACTERS)} of text.`);
}

export function recordOf(given: unknown): Record<string, unknown> {
  if (isRecord(given)) return given;
  throw new InputError('An object with named fields is needed here.');
}

/** Null if the key is absent or empty. */
export function optionalNumber(record: Record<string, unknown>, key: string): number | null {
  const given = record[key] ?? null;
  if (given === null) return null;
  const value = typeof given === 'string' ? parseDecimal(given) : given;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  const shown = typeof given === 'string' ? `; got ${quote(given)}` : '';
  throw new InputError(`${key} must be a number${shown}.`);
}

export function requiredNumber(record: Record<string, unknown>, key: string): number {
  const value = optionalNumber(record, key);
  if (value === null) throw new InputError(`${key} is missing.`);
  return value;
}

export function labelOf(given: unknown): string {
  const isLabel = typeof given === 'string' || typeof given === 'number';
  return isLabel ? String(given).trim().slice(0, MAX_NAME_LENGTH) : '';
}
