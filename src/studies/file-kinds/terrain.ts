import { countOf, formatNumber } from '../../formats/number-text.ts';
import { readElevation } from '../../formats/terrain/elevation.ts';
import { VOID_M } from '../../physics/terrain/height-grid.ts';
import type { FileSummary } from '../data-files.ts';

export default async function describeTerrain(
  bytes: Uint8Array,
  name: string,
): Promise<FileSummary> {
  const grids = await readElevation(name, bytes);
  let [lowM, highM, voidCount, heightCount] = [Infinity, -Infinity, 0, 0];
  for (const { heightsM, format } of grids) {
    for (const heightM of heightsM) {
      if (heightM > VOID_M) {
        lowM = Math.min(lowM, heightM);
        highM = Math.max(highM, heightM);
      } else voidCount++;
    }
    heightCount += format === 'terrarium' ? 256 ** 2 : heightsM.length;
  }
  const range = lowM <= highM ? `, from ${formatNumber(lowM)} to ${formatNumber(highM)} m` : '';
  return {
    headline: `${countOf(heightCount, 'height')}${range}`,
    warnings: voidCount > 0 ? [`It has ${countOf(voidCount, 'void')}.`] : [],
    skipped: [],
  };
}
