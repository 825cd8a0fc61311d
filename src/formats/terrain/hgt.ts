// SRTM's .hgt: a square of big-endian int16, whose place is only in its name.
import { InputError } from '../../physics/errors.ts';
import { degreeTile, type HeightGrid, VOID_M } from '../../physics/terrain/height-grid.ts';

/** 3″ and 1″ tiles. */
const SIZES = [1201, 3601];
/** As some tools write a void. */
const OTHER_VOIDS = [32767, -32767];

const CORNER = /([NS])(\d{2})([EW])(\d{3})(?!\d)/i;

export function hasHgtSize(bytes: Uint8Array): boolean {
  return SIZES.some((size) => bytes.length === 2 * size * size);
}

function cornerOf(name: string): [southDeg: number, westDeg: number] {
  const [, northOrSouth = '', latitude, eastOrWest = '', longitude] = CORNER.exec(name) ?? [];
  const southDeg = northOrSouth.toUpperCase() === 'S' ? 0 - Number(latitude) : Number(latitude);
  const westDeg = eastOrWest.toUpperCase() === 'W' ? 0 - Number(longitude) : Number(longitude);
  if (southDeg >= -90 && southDeg < 90 && westDeg >= -180 && westDeg < 180) {
    return [southDeg, westDeg];
  }
  throw new InputError('An .hgt file must be named for its south-west corner, as N50E006.hgt is.');
}

export function readHgt(name: string, bytes: Uint8Array): HeightGrid {
  if (!hasHgtSize(bytes)) {
    throw new InputError(
      `An .hgt file has 2,884,802 bytes (3″) or 25,934,402 (1″); this has ${bytes.length.toLocaleString('en')}.`,
    );
  }
  const [southDeg, westDeg] = cornerOf(name);
  // Turning the bytes round and then the values swaps each pair, with no loop to compile.
  const heightsM = new Int16Array(new Uint8Array(bytes).reverse().buffer).reverse();
  for (const marker of OTHER_VOIDS) {
    let index = heightsM.indexOf(marker);
    for (; index >= 0; index = heightsM.indexOf(marker, index + 1)) heightsM[index] = VOID_M;
  }
  return degreeTile('hgt', southDeg, westDeg, heightsM);
}
