// A file of heights, in whichever of the formats it is.
import { InputError, within } from '../../physics/errors.ts';
import type { HeightGrid } from '../../physics/terrain/height-grid.ts';
import { gunzip, isGzip } from '../gzip.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import { baseName, isZip, unzipMatching } from './archive.ts';
import { hasHgtSize, readHgt } from './hgt.ts';

function startsWith(bytes: Uint8Array, text: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, text.length)) === text;
}

async function readUnpacked(name: string, bytes: Uint8Array): Promise<HeightGrid> {
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((magic) => startsWith(bytes, magic))) {
    return (await import('./read-geotiff.ts')).readGeoTiff(bytes);
  }
  if (startsWith(bytes, '\x89PNG'))
    return (await import('./terrarium.ts')).readTerrarium(name, bytes);
  if (hasHgtSize(bytes) || /\.hgt\b/i.test(name)) return readHgt(name, bytes);
  throw new InputError(
    'This is not an elevation file. Those read are .hgt (1201 or 3601 samples square; plain, ' +
      'zipped or gzipped), GeoTIFF and Terrarium PNG.',
  );
}

/** One grid, or all those of a zip. The name places an .hgt or a Terrarium tile. */
export async function readElevation(path: string, bytes: Uint8Array): Promise<HeightGrid[]> {
  const name = baseName(path);
  // The first heights of an .hgt may look like the start of anything else.
  const isPlain = hasHgtSize(bytes) && !/\.(gz|zip)$/i.test(name);
  if (isPlain || !isZip(bytes)) {
    const content = !isPlain && isGzip(bytes) ? gunzip(bytes, MAX_FILE_BYTES) : bytes;
    return [await readUnpacked(name, content)];
  }
  const files = unzipMatching(bytes, /\.(hgt|tiff?)$/i);
  if (files.length === 0) throw new InputError('The zip holds no .hgt or GeoTIFF file.');
  return Promise.all(files.map(([inner, content]) => readNamed(inner, content, readUnpacked)));
}

/** Puts the name of a file in front of what its reader refuses. */
function readNamed<T>(
  name: string,
  bytes: Uint8Array,
  read: (name: string, bytes: Uint8Array) => Promise<T>,
): Promise<T> {
  return read(name, bytes).catch((error: unknown) =>
    within(baseName(name), () => {
      throw error;
    }),
  );
}

/** The grids of several files, in their order. */
export async function readElevationFiles(
  files: { name: string; bytes: Uint8Array }[],
): Promise<HeightGrid[]> {
  const grids: HeightGrid[] = [];
  for (const { name, bytes } of files) grids.push(...(await readNamed(name, bytes, readElevation)));
  if (grids.some(({ format }) => format === 'terrarium')) {
    (await import('./terrarium.ts')).stitchTerrarium(grids);
  }
  return grids;
}
