import { InputError } from '../../physics/errors.ts';
import { concatBytes, gunzipBlocks, isGzip } from '../gzip.ts';
import { formatBytes } from '../limits.ts';
import { decodeText } from '../text.ts';

/** The whole of MPCORB unpacks to more than a file may be, so a large archive is read in blocks. */
const STREAMED_FROM_BYTES = 1_000_000;
const MAX_UNPACKED_BYTES = 600_000_000;
const MAX_LINE_BYTES = 1_000_000;
const LINE_FEED = 10;

/** Each ends with a whole line. */
function* unpackedTexts(compressed: Uint8Array): Generator<string> {
  let rest: Uint8Array = new Uint8Array();
  for (const block of gunzipBlocks(compressed, MAX_UNPACKED_BYTES)) {
    const bytes = concatBytes([rest, block]);
    const end = bytes.lastIndexOf(LINE_FEED) + 1;
    rest = bytes.subarray(end);
    if (rest.length > MAX_LINE_BYTES) {
      throw new InputError(`A line is longer than ${formatBytes(MAX_LINE_BYTES)}.`);
    }
    yield decodeText(bytes.subarray(0, end));
  }
  yield decodeText(rest);
}

/** The lines of a file one by one, with the leading spaces that fixed columns need. */
export function* untrimmedLines(content: Uint8Array | string): Generator<string> {
  const isLarge =
    typeof content !== 'string' && isGzip(content) && content.length > STREAMED_FROM_BYTES;
  for (const text of isLarge ? unpackedTexts(content) : [decodeText(content)]) {
    for (let start = 0; start < text.length;) {
      const lineBreak = text.indexOf('\n', start);
      const end = lineBreak < 0 ? text.length : lineBreak;
      yield text.slice(start, end);
      start = end + 1;
    }
  }
}
