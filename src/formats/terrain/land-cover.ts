// Land cover as a GeoTIFF of CORINE or IGBP codes.
import { InputError } from '../../physics/errors.ts';
import type { LandCover, LandCoverLegend } from '../../physics/terrain/land-cover.ts';
import { type Band, readBand } from './geotiff-band.ts';

/** In the order in which CORINE's own rasters number them, from 1. */
const CORINE_CODES = [
  111, 112, 121, 122, 123, 124, 131, 132, 133, 141, 142, 211, 212, 213, 221, 222, 223, 231, 241,
  242, 243, 244, 311, 312, 313, 321, 322, 323, 324, 331, 332, 333, 334, 335, 411, 412, 421, 422,
  423, 511, 512, 521, 522, 523,
];
const IGBP_CLASSES = 17;
const IGBP_WATER = 17;

/** From each value that a file may hold to its code, or to 0 for no data. */
const CODES: Record<LandCoverLegend, Map<number, number>> = {
  corine: new Map([
    ...CORINE_CODES.map((code, index) => [index + 1, code] as const),
    ...CORINE_CODES.map((code) => [code, code] as const),
    ...[-128, 0, 48, 49, 50, 128, 255, 990, 995, 999].map((value) => [value, 0] as const),
  ]),
  igbp: new Map([
    ...Array.from({ length: IGBP_CLASSES }, (_, index) => [index + 1, index + 1] as const),
    // Older MODIS products have water at 0.
    [0, IGBP_WATER],
    [254, 0],
    [255, 0],
  ]),
};

/** The values of a file that need a meaning. */
function valuesOf({ values, noData }: Band): number[] {
  const found = new Set<number>();
  for (let index = 0; index < values.length && found.size < 256; index++) {
    if (values[index] !== values[index - 1]) found.add(values[index]);
  }
  return [...found].filter((value) => value !== noData && !Number.isNaN(value));
}

/** The legends that know every value of a file. IGBP has the fewer, so it comes first. */
export function fittingLegends(band: Band): LandCoverLegend[] {
  const values = valuesOf(band);
  const legends = (['igbp', 'corine'] as const).filter((legend) =>
    values.every((value) => CODES[legend].has(value)),
  );
  if (legends.length > 0) return legends;
  const odd = values.find((value) => !CODES.corine.has(value) && !CODES.igbp.has(value));
  throw new InputError(
    `This is not CORINE or IGBP land cover${odd === undefined ? '' : `: it has the value ${odd}`}.`,
  );
}

/** `isDoubtful` says that the file is read as CORINE, but has only values that IGBP has too. */
export async function readLandCover(
  bytes: Uint8Array,
  legend: LandCoverLegend,
): Promise<LandCover & { isDoubtful: boolean }> {
  const band = await readBand(bytes);
  const fitting = fittingLegends(band);
  if (!fitting.includes(legend)) {
    throw new InputError(`Its codes are those of ${fitting[0].toUpperCase()}. Choose that legend.`);
  }
  const { values, noData, raster } = band;
  const codes = new Uint16Array(values.length);
  for (let index = 0; index < codes.length; index++) {
    if (values[index] !== noData) codes[index] = CODES[legend].get(values[index]) ?? 0;
  }
  return { ...raster, legend, codes, isDoubtful: legend !== fitting[0] };
}
