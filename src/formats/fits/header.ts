// FITS headers (standard 4.0): cards of 80 characters, in blocks of 2880 bytes.
import { InputError } from '../../physics/errors.ts';

export type FitsValue = string | number | boolean;

/** `{ real: 1 }` is written as 1.0, for a keyword that must not be an integer. */
export type FitsCard = [keyword: string, value: FitsValue | { real: number }, comment?: string];

/** By keyword, in upper case and without HIERARCH. The first card of a keyword counts. */
export type FitsHeader = Map<string, FitsValue>;

export interface FitsUnit {
  header: FitsHeader;
  /** Where its data begin, in bytes from the start of the file. */
  dataOffset: number;
}

const FITS_BLOCK_BYTES = 2880;

const CARD_LENGTH = 80;
const KEYWORD_LENGTH = 8;
const VALUE_WIDTH = 20;
const MAX_STRING_LENGTH = 68;
const MAX_AXES = 999;
const MAX_HEADER_CARDS = 100_000;
const COMMENTARY = ['COMMENT', 'HISTORY'];

const VALUE_CARD = /^(?:HIERARCH +([^=]+?) *|([\w-]{1,8}) *)= *(.*)$/i;
const STRING = /^'((?:[^']|'')*)'/;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[ED][+-]?\d+)?$/i;

/** Rounded up to whole blocks. */
export function paddedFitsLength(bytes: number): number {
  return Math.ceil(bytes / FITS_BLOCK_BYTES) * FITS_BLOCK_BYTES;
}

function printable(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, '?');
}

function formatValue(value: FitsCard[1]): string {
  if (typeof value === 'string') {
    // A cut must not part the two quotes that stand for one.
    const escaped = printable(value).replaceAll("'", "''").slice(0, MAX_STRING_LENGTH);
    const whole = escaped.split("'").length % 2 === 0 ? escaped.slice(0, -1) : escaped;
    return `'${whole.padEnd(KEYWORD_LENGTH)}'`.padEnd(VALUE_WIDTH);
  }
  if (typeof value === 'boolean') return (value ? 'T' : 'F').padStart(VALUE_WIDTH);
  const number = typeof value === 'number' ? value : value.real;
  if (!Number.isFinite(number)) throw new Error(`A FITS card cannot hold ${number}.`);
  const [mantissa, ...exponent] = String(number).split('e');
  const isInteger = typeof value === 'number' && Number.isSafeInteger(value);
  const digits = isInteger || mantissa.includes('.') ? mantissa : `${mantissa}.0`;
  return [digits, ...exponent].join('E').padStart(VALUE_WIDTH);
}

function formatCard([keyword, value, comment]: FitsCard): string[] {
  const name = keyword.padEnd(KEYWORD_LENGTH);
  if (COMMENTARY.includes(keyword) && typeof value === 'string') {
    const lines = printable(value).match(/.{1,72}(?= |$)|.{72}/g) ?? [''];
    return lines.map((line) => name + line.trimStart());
  }
  return [`${name}= ${formatValue(value)}${comment ? ` / ${printable(comment)}` : ''}`];
}

/** The cards and END, padded to whole blocks. Long COMMENT and HISTORY text takes several cards. */
export function writeFitsHeader(cards: FitsCard[]): Uint8Array<ArrayBuffer> {
  const text = [...cards.flatMap(formatCard), 'END']
    .map((card) => card.padEnd(CARD_LENGTH).slice(0, CARD_LENGTH))
    .join('');
  return new TextEncoder().encode(text.padEnd(paddedFitsLength(text.length)));
}

function parseValue(field: string): FitsValue | null {
  const string = STRING.exec(field);
  if (string) return string[1].replaceAll("''", "'").trimEnd();
  const word = field.split('/')[0].trim();
  if (word === 'T' || word === 'F') return word === 'T';
  if (NUMBER.test(word)) return Number(word.replace(/d/i, 'e'));
  return word || null;
}

/** From cards, or from the lines of a header that was saved as text. */
export function parseFitsCards(cards: string[]): FitsHeader {
  const header: FitsHeader = new Map();
  for (const card of cards) {
    const match = VALUE_CARD.exec(card.slice(0, 2 * CARD_LENGTH).trim());
    if (!match) continue;
    const keyword = (match.at(1) ?? match[2]).toUpperCase();
    const value = parseValue(match[3]);
    if (value !== null && !header.has(keyword)) header.set(keyword, value);
  }
  return header;
}

export function isFits(bytes: Uint8Array): boolean {
  const start = new TextDecoder('latin1').decode(bytes.subarray(0, CARD_LENGTH + 2));
  return start.startsWith('SIMPLE  =') && !/[\r\n]/.test(start);
}

function dataBytes(header: FitsHeader): number {
  const size = (keyword: string, otherwise = 0): number => Number(header.get(keyword) ?? otherwise);
  const axisCount = size('NAXIS');
  if (!(axisCount >= 1 && axisCount <= MAX_AXES)) return 0;
  const lengths = Array.from({ length: axisCount }, (_, axis) => size(`NAXIS${axis + 1}`));
  // Random groups mark themselves by a first axis of length 0.
  const axes = header.get('GROUPS') === true ? lengths.slice(1) : lengths;
  const values = axes.reduce((product, length) => product * length, 1);
  return (Math.abs(size('BITPIX')) / 8) * size('GCOUNT', 1) * (size('PCOUNT') + values);
}

function readUnit(bytes: Uint8Array, offset: number): FitsUnit | null {
  const decoder = new TextDecoder('latin1');
  const cards: string[] = [];
  for (let at = offset; at < bytes.length && cards.length < MAX_HEADER_CARDS; at += CARD_LENGTH) {
    const card = decoder.decode(bytes.subarray(at, at + CARD_LENGTH));
    if (card.trimEnd() === 'END') {
      return { header: parseFitsCards(cards), dataOffset: paddedFitsLength(at + CARD_LENGTH) };
    }
    cards.push(card);
  }
  return null;
}

/** The first headers of a file. The data are not read, and may be cut short. */
export function readFitsUnits(bytes: Uint8Array, maxUnits = 100): FitsUnit[] {
  if (!isFits(bytes)) throw new InputError('This is not a FITS file: it must begin with SIMPLE.');
  const units: FitsUnit[] = [];
  for (let unit = readUnit(bytes, 0); unit;) {
    units.push(unit);
    const length = dataBytes(unit.header);
    if (units.length === maxUnits || !(length >= 0)) break;
    unit = readUnit(bytes, unit.dataOffset + paddedFitsLength(length));
  }
  if (units.length === 0) throw new InputError('The FITS header is cut short: it has no END.');
  return units;
}
