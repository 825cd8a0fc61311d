import { ANGLE_RANGES, checkAngleDeg, parseAngleDeg } from '../../formats/angle-text.ts';
import { isRecord } from '../../formats/json.ts';
import { parseTime } from '../../formats/time-text.ts';
import { InputError, quote } from '../../physics/errors.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import {
  checkLimits,
  convertUnit,
  describeLimits,
  splitQuantity,
} from '../../physics/units/quantity.ts';
import type { ChoiceField, FileReference, LeafField, QuantityField, WordsField } from './fields.ts';

export const MAX_TEXT_LENGTH = 300;
const MAX_WORDS = 10_000;

const FIRST_YEAR = 1900;
const LAST_YEAR = 2132;

function show(given: unknown): string {
  if (typeof given === 'object' && given !== null)
    return Array.isArray(given) ? 'a list' : 'an object';
  return typeof given === 'string' ? quote(given) : String(given);
}

function readText(given: unknown): string {
  if (typeof given !== 'string') throw new InputError(`Text is needed; got ${show(given)}.`);
  if (given.length > MAX_TEXT_LENGTH) {
    throw new InputError(`The text is longer than ${MAX_TEXT_LENGTH} characters.`);
  }
  return given;
}

function readNumber(given: unknown, unit: string): number {
  if (typeof given === 'number' && Number.isFinite(given)) return given;
  if (typeof given !== 'string') throw new InputError(`A number is needed; got ${show(given)}.`);
  const typed = splitQuantity(given);
  if (typed.unit === '') return readNumber(typed.value, unit);
  // Rounding keeps "1.4135 GHz" from becoming 1413.4999999999998 MHz.
  return Number(convertUnit(typed.value, typed.unit, unit).toPrecision(14));
}

function readQuantity(field: QuantityField, given: unknown): number {
  const value = checkLimits(readNumber(given, field.unit), field, field.unit);
  if (field.integer && !Number.isInteger(value)) {
    throw new InputError(`A whole number is needed; got ${value}.`);
  }
  return value;
}

function readTime(given: unknown): string {
  const unixS = parseTime(typeof given === 'number' ? String(given) : readText(given));
  const year = new Date(unixS * 1000).getUTCFullYear();
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR)) {
    throw new InputError(`The year must be from ${FIRST_YEAR} to ${LAST_YEAR}.`);
  }
  return formatUtc(unixS);
}

function readWords(field: WordsField, given: unknown): (string | number)[] {
  const separator = field.items === 'integer' ? /[\s,;]+/ : /[,;]/;
  const items: unknown =
    typeof given === 'string'
      ? given
          .split(separator)
          .map((item) => item.trim())
          .filter(Boolean)
      : given;
  if (!Array.isArray(items)) throw new InputError(`A list is needed; got ${show(given)}.`);
  if (items.length > MAX_WORDS) throw new InputError(`The list is longer than ${MAX_WORDS} items.`);
  if (field.items === 'text') return items.map(readText);
  return items.map((item: unknown) => {
    const digits = typeof item === 'number' ? String(item) : item;
    if (typeof digits === 'string' && /^\d{1,15}$/.test(digits)) return Number(digits);
    throw new InputError(`${show(item)} is not a whole number.`);
  });
}

function readChoice({ options }: ChoiceField, given: unknown): string | number {
  const chosen = options.find(([value]) => value === given || String(value) === given);
  if (chosen) return chosen[0];
  const choices = options.map(([value]) => value).join(', ');
  throw new InputError(`${show(given)} is not one of the choices: ${choices}.`);
}

function readFileReference(given: unknown): FileReference {
  const { name, sha256 = null } = isRecord(given) ? given : { name: given };
  if (sha256 !== null && (typeof sha256 !== 'string' || !/^[0-9a-f]{64}$/.test(sha256))) {
    throw new InputError('sha256 must be 64 hexadecimal digits in lower case, or be left out.');
  }
  return { name: readText(name), sha256 };
}

export function leafDefault(field: LeafField): unknown {
  if (field.type === 'words') return [];
  return field.type === 'file' ? null : field.default;
}

/** The stored form of a value, from that form or from what a person typed. */
export function readLeaf(field: LeafField, given: unknown): unknown {
  const isEmpty = given === null || (typeof given === 'string' && given.trim() === '');
  if (isEmpty && field.type !== 'text' && field.type !== 'words') {
    if ('whenEmpty' in field) return null;
    throw new InputError(field.type === 'file' ? 'A file is needed.' : 'A value is needed.');
  }
  switch (field.type) {
    case 'quantity':
      return readQuantity(field, given);
    case 'angle':
      return typeof given === 'number'
        ? checkAngleDeg(given, field.role)
        : parseAngleDeg(readText(given), field.role);
    case 'time':
      return readTime(given);
    case 'text':
      field.check?.(readText(given));
      return readText(given);
    case 'words':
      return readWords(field, given);
    case 'choice':
      return readChoice(field, given);
    case 'flag':
      if (typeof given === 'boolean') return given;
      throw new InputError(`true or false is needed; got ${show(given)}.`);
    case 'file':
      return readFileReference(given);
  }
}

/** What a field accepts, in a few words; empty where its kind says it all. */
export function describeRange(field: LeafField): string {
  if (field.type === 'quantity') return describeLimits(field, field.unit);
  return field.type === 'angle' ? ANGLE_RANGES[field.role] : '';
}
