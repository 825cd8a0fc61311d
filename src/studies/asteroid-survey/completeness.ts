// Which objects count as seen, and what share that is at each absolute magnitude.
import { countAtOrBelow, extent } from '../../physics/statistics.ts';
import { type Table, tableOf } from '../result.ts';
import type { Rows } from './observe.ts';

/** An object that lies in at least one visit. */
export interface ObjectTally {
  /** Its first row among the observations. */
  firstRow: number;
  hMag: number;
  observationCount: number;
  detectionCount: number;
  spoiltCount: number;
  /** The faintest H with which it would be seen; −Infinity if with none. */
  limitHMag: number;
  /** The same without the observations that streaks spoil. */
  cleanLimitHMag: number;
}

const BIN_MAG = 0.5;

/** The curve runs this far beyond the objects' own H and the limits. */
const PADDING_MAG = 1;
const H_RANGE_MAG = [-10, 45];

export function tallyObjects(
  rows: Rows,
  marginsMag: Float64Array,
  hMags: Float64Array,
  minDetections: number,
): ObjectTally[] {
  const tallies: ObjectTally[] = [];
  for (let firstRow = 0; firstRow < rows.object.length;) {
    const end = countAtOrBelow(rows.object, rows.object[firstRow]);
    const hMag = hMags[rows.object[firstRow]];
    const margins = marginsMag.subarray(firstRow, end);
    const spoilt = rows.isSpoilt.subarray(firstRow, end);
    const clean = margins.filter((_, row) => spoilt[row] === 0);
    const detections = (some: Float64Array): number => some.filter((margin) => margin >= 0).length;
    const limit = (some: Float64Array): number =>
      hMag + (some.filter(Number.isFinite).sort().at(-minDetections) ?? -Infinity);
    tallies.push({
      firstRow,
      hMag,
      observationCount: end - firstRow,
      detectionCount: detections(margins),
      spoiltCount: detections(margins) - detections(clean),
      limitHMag: limit(margins),
      cleanLimitHMag: limit(clean),
    });
    firstRow = end;
  }
  return tallies;
}

/** `hMags` are those of all the objects, seen or not. */
export function completenessTable(
  tallies: ObjectTally[],
  hMags: Float64Array,
  minDetections: number,
): Table {
  const binOf = (hMag: number): number => Math.round(hMag / BIN_MAG);
  const countByBin = (values: Iterable<number>): Map<number, number> => {
    const counts = new Map<number, number>();
    for (const hMag of values) counts.set(binOf(hMag), (counts.get(binOf(hMag)) ?? 0) + 1);
    return counts;
  };
  const all = countByBin(hMags);
  const seen = countByBin(
    tallies.filter(({ detectionCount }) => detectionCount >= minDetections).map(({ hMag }) => hMag),
  );
  const percentSeenWith = (key: 'limitHMag' | 'cleanLimitHMag'): ((bin: number) => number) => {
    const negated = Float64Array.from(tallies, (tally) => -tally[key]).sort();
    return (bin) => (100 * countAtOrBelow(negated, -bin * BIN_MAG)) / hMags.length;
  };

  const [least, most] = extent([
    ...extent(hMags),
    ...extent(tallies.map(({ limitHMag }) => limitHMag)),
  ]);
  const firstBin = binOf(Math.max(H_RANGE_MAG[0], least - PADDING_MAG));
  const lastBin = binOf(Math.min(H_RANGE_MAG[1], most + PADDING_MAG));
  const bins = Array.from({ length: lastBin - firstBin + 1 }, (_, index) => firstBin + index);
  return tableOf('Share seen against H', bins, {
    hMag: ['H', 'mag', (bin) => bin * BIN_MAG],
    clonedPercent: ['Seen if all had this H', '%', percentSeenWith('limitHMag')],
    cleanPercent: ['The same, less spoilt detections', '%', percentSeenWith('cleanLimitHMag')],
    objectCount: ['Objects of this H', '', (bin) => all.get(bin) ?? 0],
    ownPercent: [
      'Of these, seen',
      '%',
      (bin) => (100 * (seen.get(bin) ?? 0)) / (all.get(bin) ?? NaN),
    ],
  });
}
