// Terrarium tiles: 256 × 256 PNGs on Web Mercator, with the height in the three colours.
// They are decoded from their bytes, since a canvas may change colours.
import { decode } from 'fast-png';
import { InputError } from '../../physics/errors.ts';
import type { HeightGrid } from '../../physics/terrain/height-grid.ts';
import { TILE_PIXELS, tileAddressOf, tileBounds } from './terrarium-tiles.ts';

/** Each tile gets a rim of one pixel, so that heights run on across its borders. */
const SIZE = TILE_PIXELS + 2;
const HEADER_BYTES = 24;

function decodeTile(bytes: Uint8Array): { data: ArrayLike<number>; channels: number } {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const hasSize =
    bytes.length > HEADER_BYTES && [16, 20].every((at) => header.getUint32(at) === TILE_PIXELS);
  if (!hasSize) throw new InputError('A Terrarium tile is a PNG of 256 × 256 pixels.');
  let image;
  try {
    image = decode(bytes, { checkCrc: true });
  } catch {
    throw new InputError('The PNG is damaged or cut short.');
  }
  if (image.depth !== 8 || image.channels < 3) {
    throw new InputError('A Terrarium tile has 8 bits each of red, green and blue.');
  }
  return image;
}

export function readTerrarium(name: string, bytes: Uint8Array): HeightGrid {
  const address = tileAddressOf(name);
  const { data, channels } = decodeTile(bytes);
  const inside = (index: number): number => Math.max(0, Math.min(TILE_PIXELS - 1, index - 1));
  const heightsM = new Float32Array(SIZE * SIZE).map((_, index) => {
    const at = channels * (inside(Math.floor(index / SIZE)) * TILE_PIXELS + inside(index % SIZE));
    return 256 * data[at] + data[at + 1] + data[at + 2] / 256 - 32768;
  });

  const bounds = tileBounds(address);
  const tileDeg = 360 / 2 ** address.zoom;
  const pixelsPerDeg = TILE_PIXELS / tileDeg;
  return {
    format: 'terrarium',
    columns: SIZE,
    rows: SIZE,
    heightsM,
    bounds,
    firstLongitudeDeg: bounds.westDeg - 0.5 / pixelsPerDeg,
    firstOrdinateDeg: 180 - address.y * tileDeg + 0.5 / pixelsPerDeg,
    columnsPerDeg: pixelsPerDeg,
    rowsPerDeg: pixelsPerDeg,
  };
}

/** Fills the rim of each Terrarium tile from those of its neighbours that are there. */
export function stitchTerrarium(grids: HeightGrid[]): void {
  const tiles = grids.filter(({ format }) => format === 'terrarium');
  const pairs = tiles.flatMap((a) =>
    tiles.filter((b) => a.rowsPerDeg === b.rowsPerDeg).map((b) => [a, b] as const),
  );
  // Columns go first, so that rows carry the corners with them.
  for (const [west, east] of pairs) {
    const isBeside = (west.bounds.eastDeg - east.bounds.westDeg) % 360 === 0;
    if (!isBeside || west.bounds.northDeg !== east.bounds.northDeg) continue;
    for (let start = 0; start < SIZE * SIZE; start += SIZE) {
      west.heightsM[start + SIZE - 1] = east.heightsM[start + 1];
      east.heightsM[start] = west.heightsM[start + SIZE - 2];
    }
  }
  for (const [north, south] of pairs) {
    const isAbove = north.bounds.southDeg === south.bounds.northDeg;
    if (!isAbove || north.bounds.westDeg !== south.bounds.westDeg) continue;
    north.heightsM.set(south.heightsM.subarray(SIZE, 2 * SIZE), (SIZE - 1) * SIZE);
    south.heightsM.set(north.heightsM.subarray((SIZE - 2) * SIZE, (SIZE - 1) * SIZE));
  }
}
