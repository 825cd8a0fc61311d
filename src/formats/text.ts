import { InputError } from '../physics/errors.ts';
import { gunzip, gunzipBlocks, isGzip } from './gzip.ts';
import { MAX_FILE_BYTES } from './limits.ts';

function utf16Encoding(bytes: Uint8Array): string | null {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, Latin text gives itself away by its zero bytes.
  if (first && third && second === 0 && fourth === 0) return 'utf-16le';
  if (second && fourth && first === 0 && third === 0) return 'utf-16be';
  return null;
}

/** With `isCut`, the bytes may end within a character. */
function decode(bytes: Uint8Array, isCut = false): string {
  try {
    const decoder = new TextDecoder(utf16Encoding(bytes) ?? 'utf-8', { fatal: true });
    return decoder.decode(bytes, { stream: isCut });
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/**
 * The text of a file however it was saved: UTF-8, UTF-16 or Windows-1252, gzipped or not. Lines
 * end in LF, and byte-order marks and no-break spaces are gone.
 */
export function decodeText(content: Uint8Array | string): string {
  const text =
    typeof content === 'string'
      ? content
      : decode(isGzip(content) ? gunzip(content, MAX_FILE_BYTES) : content);
  if (text.slice(0, 1000).includes('\0')) {
    throw new InputError(
      'This is not a text file. Unpack an archive first, and save a spreadsheet as CSV.',
    );
  }
  return text
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    .replace(/\uFEFF|\cZ$/g, '')
    .replace(/[\u00A0\u202F]/g, ' ');
}

/** The same of the first bytes alone, without unpacking the rest. */
export function decodeStart(bytes: Uint8Array, byteCount: number): string {
  const [start = bytes] = isGzip(bytes) ? gunzipBlocks(bytes, MAX_FILE_BYTES) : [];
  return decodeText(decode(start.subarray(0, byteCount), true));
}

/** Yields each line, trimmed, with its number from 1, and never holds them all at once. */
export function* numberedLines(text: string): Generator<[line: string, lineNumber: number]> {
  for (let start = 0, lineNumber = 1; start < text.length; lineNumber++) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    yield [text.slice(start, end).trim(), lineNumber];
    start = end + 1;
  }
}

/** Gives the line of each of a rising series of positions, in one pass over the text. */
export function lineCounter(text: string): (position: number) => number {
  let lineNumber = 1;
  let nextBreak = text.indexOf('\n');
  return (position) => {
    for (; nextBreak >= 0 && nextBreak < position; lineNumber++) {
      nextBreak = text.indexOf('\n', nextBreak + 1);
    }
    return lineNumber;
  };
}

const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?$/;

/** A number with a decimal point or comma. NaN for all else, also for empty text. */
export function parseDecimal(text: string): number {
  const clean = text.trim().replaceAll('−', '-');
  return DECIMAL.test(clean) ? Number(clean.replace(',', '.')) : NaN;
}
