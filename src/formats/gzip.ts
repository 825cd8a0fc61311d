import { Gunzip } from 'fflate';
import { InputError } from '../physics/errors.ts';
import { formatBytes } from './limits.ts';

/** Deflate expands at most 1032-fold, so one slice can overshoot a limit by only 17 MB. */
const SLICE_BYTES = 16_384;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function concatBytes(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** Unpacks a slice at a time. It stops as soon as the output passes `maxBytes`. */
export function* gunzipBlocks(compressed: Uint8Array, maxBytes: number): Generator<Uint8Array> {
  const blocks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((block) => {
    blocks.push(block);
    size += block.length;
  });
  for (let start = 0; start < compressed.length; start += SLICE_BYTES) {
    const end = start + SLICE_BYTES;
    try {
      stream.push(compressed.subarray(start, end), end >= compressed.length);
    } catch {
      throw new InputError('The compressed data are damaged or cut short.');
    }
    if (size > maxBytes) {
      throw new InputError(
        `The compressed data expand past the limit of ${formatBytes(maxBytes)}.`,
      );
    }
    yield* blocks.splice(0);
  }
}

export function gunzip(compressed: Uint8Array, maxBytes: number): Uint8Array<ArrayBuffer> {
  return concatBytes([...gunzipBlocks(compressed, maxBytes)]);
}
