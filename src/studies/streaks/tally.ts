// Sums over visits: all of them, or those in each bin of some quantity.
import { type Table, tableOf } from '../result.ts';
import type { VisitFigures } from './survey.ts';

export class Tally {
  visits = 0;
  streaked = 0;
  streaks = 0;
  lengthDeg = 0;
  streakedAfter = 0;
  streaksAfter = 0;
  lengthAfterDeg = 0;

  add({ streakCount, lengthDeg, countAfter, lengthAfterDeg }: VisitFigures, row: number): void {
    this.visits++;
    this.streaked += Math.sign(streakCount[row]);
    this.streaks += streakCount[row];
    this.lengthDeg += lengthDeg[row];
    this.streakedAfter += Math.sign(countAfter[row]);
    this.streaksAfter += countAfter[row];
    this.lengthAfterDeg += lengthAfterDeg[row];
  }

  percent(count: number): number {
    return (100 * count) / this.visits;
  }
}

export interface Binning {
  label: string;
  unit: string;
  width: number;
  valueOf(row: number): number;
}

/** A row for each bin that holds a visit. A bin runs from `from` up to `to`. */
export function binnedTable(label: string, figures: VisitFigures, binning: Binning): Table {
  const { unit, width } = binning;
  const tallies = new Map<number, Tally>();
  for (let row = 0; row < figures.streakCount.length; row++) {
    const bin = Math.floor(binning.valueOf(row) / width);
    const tally = tallies.get(bin) ?? new Tally();
    tallies.set(bin, tally);
    tally.add(figures, row);
  }
  const bins = [...tallies].sort(([a], [b]) => a - b);
  return tableOf(label, bins, {
    from: [binning.label, unit, ([bin]) => bin * width],
    to: ['Up to', unit, ([bin]) => (bin + 1) * width],
    visits: ['Visits', '', ([, one]) => one.visits],
    streakedPercent: ['Visits with a streak', '%', ([, one]) => one.percent(one.streaked)],
    streaks: ['Streaks', '', ([, one]) => one.streaks],
    lengthDeg: ['Length of the streaks', '°', ([, one]) => one.lengthDeg],
    streakedPercentAfter: [
      'With a streak after waiting',
      '%',
      ([, one]) => one.percent(one.streakedAfter),
    ],
    streaksAfter: ['Streaks after waiting', '', ([, one]) => one.streaksAfter],
    lengthAfterDeg: ['Length after waiting', '°', ([, one]) => one.lengthAfterDeg],
  });
}
