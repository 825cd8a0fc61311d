// Exceedance curves to draw: those of a result, and those that KOSIA saved.
import type { KosiaCurve } from '../../formats/kosia/simdata.ts';
import { countAtOrBelow } from '../../physics/statistics.ts';
import { numbersOf, type Report } from '../result.ts';
import { type Measure, MEASURES } from './measures.ts';

export interface CurvePoint {
  levelDb: number;
  /** Of the time at that level or at a more harmful one. */
  percent: number;
}

/** By the key of the measure. */
export type Curves = Partial<Record<string, CurvePoint[]>>;

export const LOWEST_PERCENT = 1e-4;

/** Each curve ends at its worst step: a run says nothing of shares smaller than one step. */
export function curvesOf({ tables }: Report): Curves {
  const percents = numbersOf(tables.exceedance, 'percent');
  const basisSteps = numbersOf(tables.ratios, 'basisSteps');
  const curves = MEASURES.map(({ key }, index) => {
    const firstRow = Math.max(0, countAtOrBelow(percents, 100 / basisSteps[index]) - 1);
    const points = Array.from(numbersOf(tables.exceedance, key), (levelDb, row) => ({
      levelDb,
      percent: percents[row],
    }));
    return [key, points.slice(firstRow).filter(({ levelDb }) => Number.isFinite(levelDb))] as const;
  });
  return Object.fromEntries(curves);
}

/** KOSIA counts the time above a level for every ratio, also where the low tail is the harmful one. */
export function curvesOfKosia({ levelsDb, percents }: KosiaCurve, { key, sign }: Measure): Curves {
  const points = levelsDb
    .map((levelDb, row) => ({ levelDb, percent: sign > 0 ? percents[row] : 100 - percents[row] }))
    .filter(({ levelDb, percent }) => Number.isFinite(levelDb) && percent >= LOWEST_PERCENT);
  return { [key]: points };
}
