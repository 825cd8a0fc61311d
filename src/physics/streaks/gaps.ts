// The times at which a field is clean.
import { type Interval, unionOf, without } from '../passes/intervals.ts';
import type { Streak } from './trace.ts';

/** Public elements are seldom good to better than a second along the track. */
export const WAIT_GUARD_S = 1;

export function showingIntervals({ pieces }: Streak): Interval[] {
  return pieces.map((piece) => ({ startS: piece[0].timeS, endS: piece[piece.length - 1].timeS }));
}

/** What the busy intervals leave of the time from 0 to `spanS`, in order. */
export function cleanGaps(busy: Interval[], spanS: number): Interval[] {
  return without([{ startS: 0, endS: spanS }], unionOf(busy));
}

/**
 * The shortest wait, up to `slackS`, that leaves an exposure the fewest streaks. `streaks` are those
 * of the field from the planned start until `WAIT_GUARD_S` after the latest possible end.
 */
export function bestWaitS(streaks: Streak[], durationS: number, slackS: number): number {
  const showings = streaks.map(showingIntervals);
  const countAfter = (waitS: number, guardS: number): number =>
    showings.filter((intervals) =>
      intervals.some(
        ({ startS, endS }) => endS + guardS > waitS && startS - guardS < waitS + durationS,
      ),
    ).length;

  // The count can fall only just after a satellite has left.
  const waitsS = showings.flat().map(({ endS }) => endS + WAIT_GUARD_S);
  let best = { waitS: 0, count: countAfter(0, 0) };
  for (const waitS of waitsS.filter((oneS) => oneS <= slackS).sort((a, b) => a - b)) {
    const count = countAfter(waitS, WAIT_GUARD_S);
    if (count < best.count) best = { waitS, count };
  }
  return best.waitS;
}
