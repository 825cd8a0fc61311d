// A file of heights, in whichever of the formats it is.
import { InputError } from '../../physics/errors.ts';
import { sum } from '../../physics/statistics.ts';
import type { HeightGrid } from '../../physics/terrain/height-grid.ts';
import { gunzip, isGzip } from '../gzip.ts';
import { formatBytes, MAX_FILE_BYTES } from '../limits.ts';
import { baseName } from '../file-name.ts';
import { isZip, readNamed, unzipMatching } from './archive.ts';
import { hasHgtSize, readHgt } from './hgt.ts';

/** Each worker holds them all. */
const MAX_TERRAIN_BYTES = 1e9;

function startsWith(bytes: Uint8Array, text: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, text.length)) === text;
}

async function readUnpacked(name: string, bytes: Uint8Array): Promise<HeightGrid> {
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((magic) => startsWith(bytes, magic))) {
    return (await import('./geotiff-heights.ts')).readGeoTiffHeights(bytes);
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
  return Promise.all(
    files.map(([inner, content]) => readNamed(inner, () => readUnpacked(inner, content))),
  );
}

/** The grids of several files, in their order. */
export async function readElevationFiles(
  files: { name: string; bytes: Uint8Array }[],
): Promise<HeightGrid[]> {
  const grids: HeightGrid[] = [];
  for (const { name, bytes } of files) {
    grids.push(...(await readNamed(name, () => readElevation(name, bytes))));
    if (sum(grids.map(({ heightsM }) => heightsM.byteLength)) > MAX_TERRAIN_BYTES) {
      throw new InputError(
        `The elevation files hold over ${formatBytes(MAX_TERRAIN_BYTES)} of heights. Take fewer, or coarser ones.`,
      );
    }
  }
  if (grids.some(({ format }) => format === 'terrarium')) {
    (await import('./terrarium.ts')).stitchTerrarium(grids);
  }
  return grids;
}
