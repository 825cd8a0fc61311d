import crc32 from 'crc-32';
import { concatBytes } from './gzip.ts';

/** The signature and the header chunk, which must come first. */
const HEADER_BYTES = 33;

function bigEndian(value: number): Uint8Array {
  const bytes = new Uint8Array(4);
  new DataView(bytes.buffer).setInt32(0, value);
  return bytes;
}

/** A PNG with one more chunk of UTF-8 text (iTXt) under a keyword. */
export function withPngText(
  png: Uint8Array,
  keyword: string,
  text: string,
): Uint8Array<ArrayBuffer> {
  // After the keyword: its end, two bytes for "not compressed", no language, no translation.
  const chunk = new TextEncoder().encode(`iTXt${keyword}\0\0\0\0\0${text}`);
  return concatBytes([
    png.subarray(0, HEADER_BYTES),
    bigEndian(chunk.length - 'iTXt'.length),
    chunk,
    bigEndian(crc32.buf(chunk)),
    png.subarray(HEADER_BYTES),
  ]);
}
