// A full-sky HEALPix map as a FITS binary table, in the form that healpy reads and writes.
import { nestedMap, pixelCount } from '../../physics/sky/healpix.ts';
import { concatBytes } from '../gzip.ts';
import { type FitsCard, paddedFitsLength, writeFitsHeader } from './header.ts';

export interface HealpixMap {
  nside: number;
  /** On ICRS axes, in ring order whatever the order of the file. */
  values: ArrayLike<number>;
  /** Of the column. */
  name: string;
  unit: string;
  ordering: 'ring' | 'nested';
  cards: FitsCard[];
}

const VALUE_BYTES = 8;

export function writeHealpixFits(map: HealpixMap): Uint8Array<ArrayBuffer> {
  const { nside, name, unit, ordering } = map;
  const count = pixelCount(nside);
  const values = ordering === 'nested' ? nestedMap(nside, map.values) : map.values;
  const data = new DataView(new ArrayBuffer(paddedFitsLength(count * VALUE_BYTES)));
  for (let pixel = 0; pixel < count; pixel++) data.setFloat64(pixel * VALUE_BYTES, values[pixel]);

  const primary = writeFitsHeader([
    ['SIMPLE', true],
    ['BITPIX', 8],
    ['NAXIS', 0],
    ['EXTEND', true],
  ]);
  const table = writeFitsHeader([
    ['XTENSION', 'BINTABLE'],
    ['BITPIX', 8],
    ['NAXIS', 2],
    ['NAXIS1', VALUE_BYTES],
    ['NAXIS2', count],
    ['PCOUNT', 0],
    ['GCOUNT', 1],
    ['TFIELDS', 1],
    ['TTYPE1', name],
    ['TFORM1', 'D'],
    ['TUNIT1', unit],
    ['PIXTYPE', 'HEALPIX'],
    ['ORDERING', ordering.toUpperCase()],
    ['COORDSYS', 'C', 'equatorial, ICRS'],
    ['NSIDE', nside],
    ['FIRSTPIX', 0],
    ['LASTPIX', count - 1],
    ['INDXSCHM', 'IMPLICIT'],
    ['OBJECT', 'FULLSKY'],
    ...map.cards,
  ]);
  return concatBytes([primary, table, new Uint8Array(data.buffer)]);
}
