import { InputError } from '../../physics/errors.ts';
import { type HeightGrid, VOID_M } from '../../physics/terrain/height-grid.ts';
import { holdsClasses, readBand } from './geotiff-band.ts';

const METRE_CODE = 9001;
const MAX_HEIGHT_M = 9000;
const MIN_HEIGHT_M = -11_500;

export async function readGeoTiffHeights(bytes: Uint8Array): Promise<HeightGrid> {
  if (await holdsClasses(bytes)) {
    throw new InputError(
      'With 8 bits a pixel or fewer, it holds a picture or land cover, not heights.',
    );
  }
  const { raster, values, noData, scale, offset, verticalUnitCode } = await readBand(bytes);
  if ((verticalUnitCode ?? METRE_CODE) !== METRE_CODE) {
    throw new InputError('The heights of the GeoTIFF are not in metres.');
  }
  const isPlain = scale === 1 && offset === 0;
  const heightsM =
    isPlain && values instanceof Int16Array ? values : new Float32Array(values.length);
  for (let index = 0; index < heightsM.length; index++) {
    const heightM = offset + scale * values[index];
    const isPossible = heightM >= MIN_HEIGHT_M && heightM <= MAX_HEIGHT_M;
    heightsM[index] = isPossible && values[index] !== noData ? heightM : VOID_M;
  }
  return { ...raster, heightsM };
}
