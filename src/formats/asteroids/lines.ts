import { Gunzip } from 'fflate';
import { InputError } from '../../physics/errors.ts';
import { concatBytes, isGzip } from '../gzip.ts';
import { formatBytes } from '../limits.ts';
import { decodeText } from '../text.ts';

/** The whole of MPCORB unpacks to more than a file may be, so a large archive is read in blocks. */
const STREAMED_FROM_BYTES = 1_000_000;
const MAX_UNPACKED_BYTES = 600_000_000;
const SLICE_BYTES = 16_384;
const MAX_LINE_BYTES = 1_000_000;
const LINE_FEED = 10;

function* unpackedBlocks(compressed: Uint8Array): Generator<string> {
  let chunks: Uint8Array[] = [];
  let unpackedBytes = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    unpackedBytes += chunk.length;
  });
  for (let start = 0; start < compressed.length; start += SLICE_BYTES) {
    const isLast = start + SLICE_BYTES >= compressed.length;
    try {
      stream.push(compressed.subarray(start, start + SLICE_BYTES), isLast);
    } catch {
      throw new InputError('The compressed data are damaged or cut short.');
    }
    const bytes = concatBytes(chunks);
    const end = isLast ? bytes.length : bytes.lastIndexOf(LINE_FEED) + 1;
    if (unpackedBytes > MAX_UNPACKED_BYTES || bytes.length - end > MAX_LINE_BYTES) {
      throw new InputError(
        `The compressed data expand past ${formatBytes(MAX_UNPACKED_BYTES)}, or a line past ${formatBytes(MAX_LINE_BYTES)}.`,
      );
    }
    chunks = [bytes.subarray(end)];
    yield decodeText(bytes.subarray(0, end));
  }
}

/** The lines of a file one by one, with the leading spaces that fixed columns need. */
export function* untrimmedLines(content: Uint8Array | string): Generator<string> {
  const isLarge =
    typeof content !== 'string' && isGzip(content) && content.length > STREAMED_FROM_BYTES;
  for (const text of isLarge ? unpackedBlocks(content) : [decodeText(content)]) {
    for (let start = 0; start < text.length;) {
      const lineBreak = text.indexOf('\n', start);
      const end = lineBreak < 0 ? text.length : lineBreak;
      yield text.slice(start, end);
      start = end + 1;
    }
  }
}
