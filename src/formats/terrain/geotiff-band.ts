// A GeoTIFF of one band, on latitude and longitude.
import { fromArrayBuffer, type GeoTIFFImage, type TypedArray } from 'geotiff';
import { InputError, isInputError, messageOf, quote } from '../../physics/errors.ts';
import type { Raster } from '../../physics/terrain/height-grid.ts';
import { MAX_FILE_BYTES } from '../limits.ts';

const MAX_PIXELS = MAX_FILE_BYTES / 4;
const GEOGRAPHIC_MODEL = 2;
const PIXEL_IS_POINT = 2;
/** WGS 84 in two and three dimensions, and datums within a few metres of it: ETRS89, NAD83, GDA. */
const DATUM_CODES = [4326, 4979, 4258, 4269, 4283, 7844];

export interface Band {
  raster: Raster;
  /** Row by row from the north-west, as stored: each stands for `offset + scale × value`. */
  values: TypedArray;
  noData: number;
  scale: number;
  offset: number;
  verticalUnitCode: number | undefined;
}

type GeoKeys = Partial<Record<string, number | string>>;

function checkSystem(keys: GeoKeys): void {
  const code = keys.ProjectedCSTypeGeoKey ?? keys.GeographicTypeGeoKey;
  if (keys.GTModelTypeGeoKey !== GEOGRAPHIC_MODEL || !DATUM_CODES.includes(Number(code))) {
    const citation = keys.GTCitationGeoKey ?? keys.GeogCitationGeoKey;
    const system = [code && `EPSG:${code}`, citation && quote(String(citation))].filter(Boolean);
    throw new InputError(
      `The GeoTIFF's coordinate system is ${system.join(' ') || 'not stated'}, and only latitude ` +
        'and longitude (EPSG:4326) are read. Convert it with gdalwarp -t_srs EPSG:4326.',
    );
  }
}

function placeOf(image: GeoTIFFImage, keys: GeoKeys): Raster {
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const [stepEastDeg, stepSouthDeg] = image.fileDirectory.getValue('ModelPixelScale') ?? [];
  const [column, row, , longitudeDeg, latitudeDeg] =
    image.fileDirectory.getValue('ModelTiepoint') ?? [];
  const toCentre = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const firstLongitudeDeg = longitudeDeg + (toCentre - column) * stepEastDeg;
  const firstOrdinateDeg = latitudeDeg - (toCentre - row) * stepSouthDeg;
  const isPlaced = Math.abs(firstLongitudeDeg) <= 361 && Math.abs(firstOrdinateDeg) <= 91;
  if (!(isPlaced && stepEastDeg > 0 && stepSouthDeg > 0)) {
    throw new InputError('The GeoTIFF needs a tie point and a pixel scale, with north up.');
  }
  return {
    format: 'geotiff',
    columns,
    rows,
    bounds: {
      southDeg: firstOrdinateDeg - (rows - 0.5) * stepSouthDeg,
      northDeg: firstOrdinateDeg + 0.5 * stepSouthDeg,
      westDeg: firstLongitudeDeg - 0.5 * stepEastDeg,
      eastDeg: firstLongitudeDeg + (columns - 0.5) * stepEastDeg,
    },
    firstLongitudeDeg,
    firstOrdinateDeg,
    columnsPerDeg: 1 / stepEastDeg,
    rowsPerDeg: 1 / stepSouthDeg,
  };
}

async function readImage(image: GeoTIFFImage): Promise<Band> {
  const keys = (image.getGeoKeys() ?? {}) as GeoKeys;
  checkSystem(keys);
  const raster = placeOf(image, keys);
  const { columns, rows } = raster;
  const blockPixels = image.getTileWidth() * image.getTileHeight();
  if (!(columns >= 2 && rows >= 2 && Math.max(columns * rows, blockPixels) <= MAX_PIXELS)) {
    throw new InputError(
      `The GeoTIFF has ${columns} × ${rows} pixels; allowed is 2 × 2 to ${MAX_PIXELS.toLocaleString('en')} in all.`,
    );
  }
  if (image.getSamplesPerPixel() !== 1) {
    throw new InputError(`The GeoTIFF has ${image.getSamplesPerPixel()} bands; only one is read.`);
  }

  const values = await image.readRasters({ interleave: true });
  const noData = image.getGDALNoData() ?? NaN;
  const metadata = (await image.getGDALMetadata(0)) ?? {};
  return {
    raster,
    values,
    noData: values instanceof Float32Array ? Math.fround(noData) : noData,
    scale: Number(metadata.SCALE ?? 1),
    offset: Number(metadata.OFFSET ?? 0),
    verticalUnitCode: keys.VerticalUnitsGeoKey as number | undefined,
  };
}

async function withImage<T>(
  bytes: Uint8Array,
  read: (image: GeoTIFFImage) => T | Promise<T>,
): Promise<T> {
  try {
    const tiff = await fromArrayBuffer(new Uint8Array(bytes).buffer);
    return await read(await tiff.getImage());
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(`The GeoTIFF cannot be read: ${messageOf(error)}`);
  }
}

export function readBand(bytes: Uint8Array): Promise<Band> {
  return withImage(bytes, readImage);
}

/** Heights need more than 8 bits. This reads the header alone. */
export function holdsClasses(bytes: Uint8Array): Promise<boolean> {
  return withImage(bytes, (image) => image.getBitsPerSample() <= 8);
}
