// Land cover as the clutter classes of P.452-16. The assignment is pycraf's, not ITU's.
import type { Place } from './geodesic.ts';
import { columnOf, covers, type Raster, rowOf } from './height-grid.ts';
import type { ClutterClass } from './p452/terminal-clutter.ts';

export type LandCoverLegend = 'corine' | 'igbp';

export interface LandCover extends Raster {
  legend: LandCoverLegend;
  /** Row by row from the north-west, with 0 for no data. CORINE's are those of three digits. */
  codes: Uint16Array;
}

type CodeRange = [first: number, last: number, clutter: ClutterClass];

const CLUTTER_BY_CODE: Record<LandCoverLegend, CodeRange[]> = {
  corine: [
    [111, 111, 'urban'],
    [112, 112, 'suburban'],
    [121, 133, 'industrial'],
    [141, 141, 'urban'],
    [142, 142, 'industrial'],
    [211, 244, 'sparse'],
    [311, 311, 'deciduousTrees'],
    [312, 312, 'coniferousTrees'],
    [313, 313, 'deciduousTrees'],
    [321, 335, 'sparse'],
  ],
  igbp: [
    [1, 1, 'coniferousTrees'],
    [2, 2, 'deciduousTrees'],
    [3, 3, 'coniferousTrees'],
    [4, 5, 'deciduousTrees'],
    [6, 7, 'sparse'],
    [8, 8, 'deciduousTrees'],
    [9, 12, 'sparse'],
    [13, 13, 'urban'],
    [14, 14, 'sparse'],
  ],
};

/** Null for water, wetland, ice and barren ground. */
export function clutterOfLandCover(legend: LandCoverLegend, code: number): ClutterClass | null {
  const range = CLUTTER_BY_CODE[legend].find(([first, last]) => code >= first && code <= last);
  return range?.[2] ?? null;
}

/** Of the pixel that a place is in; 0 where there are no data. */
export function landCoverCode(cover: LandCover, { latitudeDeg, longitudeDeg }: Place): number {
  if (!covers(cover.bounds, latitudeDeg, longitudeDeg)) return 0;
  const nearest = (position: number, count: number): number =>
    Math.max(0, Math.min(count - 1, Math.round(position)));
  const row = nearest(rowOf(cover, latitudeDeg), cover.rows);
  return cover.codes[row * cover.columns + nearest(columnOf(cover, longitudeDeg), cover.columns)];
}
