import { countOf } from '../../formats/number-text.ts';
import { readBand } from '../../formats/terrain/geotiff-band.ts';
import { fittingLegends } from '../../formats/terrain/land-cover.ts';
import type { FileSummary } from '../data-files.ts';

export default async function describeLandCover(bytes: Uint8Array): Promise<FileSummary> {
  const band = await readBand(bytes);
  const legends = fittingLegends(band).join(' or ').toUpperCase();
  const headline = `${countOf(band.values.length, 'pixel')}, with codes of ${legends}`;
  return { headline, warnings: [], skipped: [] };
}
