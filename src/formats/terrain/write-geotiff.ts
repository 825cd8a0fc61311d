// A float32 GeoTIFF on EPSG:4326, in one strip. It is written here because the geotiff package
// keeps all tags within 1,000 bytes, which a map's provenance exceeds.
import type { MapGrid } from '../../physics/terrain/map-grid.ts';
import { concatBytes } from '../gzip.ts';

type TagValues = Uint8Array | Uint16Array | Uint32Array | Float64Array;

/** TIFF's codes for text, short, long and double, by the size of a value. */
const TYPE_CODES: Record<number, number> = { 1: 2, 2: 3, 4: 4, 8: 12 };
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;

/** Version 1.1.0 with three keys: geographic, pixels are areas, WGS 84. */
const GEO_KEYS = [1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326];

function textOf(text: string): Uint8Array {
  return new TextEncoder().encode(`${text.replaceAll('\0', ' ')}\0`);
}

/** Typed arrays are little-endian on all that runs a browser, and the header says so. */
function bytesOf(values: TagValues | Float32Array): Uint8Array {
  return new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
}

function directoryOf(tags: [code: number, values: TagValues][], offset: number): Uint8Array[] {
  const entries = new DataView(new ArrayBuffer(2 + ENTRY_BYTES * tags.length + 4));
  const chunks = [new Uint8Array(entries.buffer)];
  const overflow: Uint8Array[] = [];
  let nextOffset = offset + entries.byteLength;
  entries.setUint16(0, tags.length, true);
  for (const [index, [code, values]] of tags.entries()) {
    const at = 2 + ENTRY_BYTES * index;
    entries.setUint16(at, code, true);
    entries.setUint16(at + 2, TYPE_CODES[values.BYTES_PER_ELEMENT], true);
    entries.setUint32(at + 4, values.length, true);
    if (values.byteLength <= 4) {
      chunks[0].set(bytesOf(values), at + 8);
      continue;
    }
    const padding = new Uint8Array(values.byteLength % 2);
    entries.setUint32(at + 8, nextOffset, true);
    overflow.push(bytesOf(values), padding);
    nextOffset += values.byteLength + padding.length;
  }
  return [...chunks, ...overflow];
}

/** Each band has a value for each pixel of the grid, from the south-west. NaN is no data. */
export function writeGeoTiff(
  grid: MapGrid,
  bands: ArrayLike<number>[],
  notes: string[],
): Uint8Array<ArrayBuffer> {
  const { columns, rows } = grid;
  const samples = new Float32Array(columns * rows * bands.length).map((_, index) => {
    const pixel = Math.floor(index / bands.length);
    const row = rows - 1 - Math.floor(pixel / columns);
    return bands[index % bands.length][row * columns + (pixel % columns)];
  });
  const { westDeg, northDeg } = grid.bounds(0.5);
  const forEachBand = (value: number): Uint16Array => new Uint16Array(bands.length).fill(value);
  const tags: Record<string, [number, TagValues]> = {
    width: [256, Uint32Array.of(columns)],
    height: [257, Uint32Array.of(rows)],
    bitsPerSample: [258, forEachBand(32)],
    uncompressed: [259, Uint16Array.of(1)],
    blackIsZero: [262, Uint16Array.of(1)],
    description: [270, textOf(notes.join('\n'))],
    stripOffset: [273, Uint32Array.of(HEADER_BYTES)],
    samplesPerPixel: [277, Uint16Array.of(bands.length)],
    rowsPerStrip: [278, Uint32Array.of(rows)],
    stripBytes: [279, Uint32Array.of(samples.byteLength)],
    interleaved: [284, Uint16Array.of(1)],
    extraSamples: [338, forEachBand(0).subarray(1)],
    floatingPoint: [339, forEachBand(3)],
    pixelScale: [33550, Float64Array.of(grid.columnDeg, grid.rowDeg, 0)],
    tiePoint: [33922, Float64Array.of(0, 0, 0, westDeg, northDeg, 0)],
    geoKeys: [34735, Uint16Array.from(GEO_KEYS)],
    noData: [42113, textOf('nan')],
  };
  const directoryOffset = HEADER_BYTES + samples.byteLength;
  const used = Object.values(tags).filter(([, values]) => values.length > 0);
  return concatBytes([
    new TextEncoder().encode('II*\0'),
    bytesOf(Uint32Array.of(directoryOffset)),
    bytesOf(samples),
    ...directoryOf(used, directoryOffset),
  ]);
}
