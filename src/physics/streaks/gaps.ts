// The times at which a field is clean.
import type { Streak } from './trace.ts';

export type Interval = [startS: number, endS: number];

/** Public elements are seldom good to better than a second along the track. */
export const WAIT_GUARD_S = 1;

export function showingIntervals({ pieces }: Streak): Interval[] {
  return pieces.map((piece) => [piece[0].timeS, piece[piece.length - 1].timeS]);
}

/** What the busy intervals leave of the time from 0 to `spanS`, in order. */
export function cleanGaps(busy: Interval[], spanS: number): Interval[] {
  const gaps: Interval[] = [];
  let freeS = 0;
  for (const [startS, endS] of busy.toSorted(([a], [b]) => a - b)) {
    if (startS >= spanS) break;
    if (startS > freeS) gaps.push([freeS, startS]);
    freeS = Math.max(freeS, endS);
  }
  if (freeS < spanS) gaps.push([freeS, spanS]);
  return gaps;
}

/**
 * The shortest wait, up to `slackS`, that leaves an exposure the fewest streaks. `streaks` are those
 * of the field from the planned start until `WAIT_GUARD_S` after the latest possible end.
 */
export function bestWaitS(streaks: Streak[], durationS: number, slackS: number): number {
  const showings = streaks.map(showingIntervals);
  const countAfter = (waitS: number, guardS: number): number =>
    showings.filter((intervals) =>
      intervals.some(([fromS, toS]) => toS + guardS > waitS && fromS - guardS < waitS + durationS),
    ).length;

  // The count can fall only just after a satellite has left.
  const waitsS = showings.flat().map(([, toS]) => toS + WAIT_GUARD_S);
  let best = { waitS: 0, count: countAfter(0, 0) };
  for (const waitS of waitsS.filter((oneS) => oneS <= slackS).sort((a, b) => a - b)) {
    const count = countAfter(waitS, WAIT_GUARD_S);
    if (count < best.count) best = { waitS, count };
  }
  return best.waitS;
}
