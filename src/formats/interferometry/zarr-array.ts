// Uncompressed arrays of Zarr version 2, as xarray reads them.
import { type Sink, writeWhole } from './dataset.ts';

export type ZarrType = '<f8' | '<i4' | '<c8' | '<c16' | 'bool' | `<U${number}`;

export interface ZarrArray {
  name: string;
  dimensions: string[];
  type: ZarrType;
  shape: number[];
  chunks: number[];
}

/** A complex value is two numbers. */
export type ZarrValues = ArrayLike<number> | string[];

const CHARACTER_BYTES = 4;

export function textType(texts: string[]): ZarrType {
  return `<U${texts.reduce((longest, text) => Math.max(longest, text.length), 1)}`;
}

export function chunkBytes({ type, chunks }: ZarrArray): number {
  const count = type === 'bool' ? 1 : Number(type.slice(2));
  const itemBytes = type.startsWith('<U') ? CHARACTER_BYTES * count : count;
  return chunks.reduce((bytes, length) => bytes * length, itemBytes);
}

export function chunkCount({ shape, chunks }: ZarrArray): number {
  return shape.reduce((count, length, axis) => count * Math.ceil(length / chunks[axis]), 1);
}

export function metadataOf(array: ZarrArray): Record<string, object> {
  const { name, dimensions, type, shape, chunks } = array;
  return {
    [`${name}/.zarray`]: {
      zarr_format: 2,
      shape,
      chunks,
      dtype: type === 'bool' ? '|i1' : type,
      compressor: null,
      filters: null,
      // xarray would mask every value that equals a fill value.
      fill_value: null,
      order: 'C',
    },
    [`${name}/.zattrs`]: { _ARRAY_DIMENSIONS: dimensions, ...(type === 'bool' && { dtype: type }) },
  };
}

/** Too few values are padded with zeros, as the last chunk of an array must be. */
function encode(array: ZarrArray, values: ZarrValues): Uint8Array<ArrayBuffer> {
  const { type } = array;
  const buffer = new ArrayBuffer(chunkBytes(array));
  const numbers = values as ArrayLike<number>;
  if (type === 'bool') new Int8Array(buffer).set(numbers);
  else if (type === '<i4') new Int32Array(buffer).set(numbers);
  else if (type === '<c8') new Float32Array(buffer).set(numbers);
  else if (type === '<f8' || type === '<c16') new Float64Array(buffer).set(numbers);
  else {
    (values as string[]).forEach((text, index) => {
      const codes = Array.from(text, (character) => character.codePointAt(0) ?? 0);
      new Uint32Array(buffer).set(codes, index * Number(type.slice(2)));
    });
  }
  return new Uint8Array(buffer);
}

/** `place` is the chunk's index along the leading axes; along the rest it is 0. */
export function writeZarrChunk(
  sink: Sink,
  store: string,
  array: ZarrArray,
  place: number[],
  values: ZarrValues,
): Promise<void> {
  const key = array.shape.map((_, axis) => place.at(axis) ?? 0).join('.');
  return writeWhole(sink, `${store}/${array.name}/${key}`, encode(array, values));
}
