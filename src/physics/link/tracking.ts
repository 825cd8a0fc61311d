// Which satellite an earth station uses. Ties go to the lowest index.

export type Strategy = 'highestElevation' | 'longestHold' | 'random';

/** In place of a satellite's index. */
export const NO_SATELLITE = -1;

export interface Candidate {
  member: number;
  /** Its height at the step is no greater than this. */
  ceiling: number;
}

/** A station's sky at each step of a study. A height is any measure that rises with elevation. */
export interface Sky {
  stepCount: number;
  /** By rising index, every satellite that is eligible at the step, and perhaps others. */
  candidates(step: number): readonly Candidate[];
  /** The same, by falling ceiling. */
  ranked(step: number): readonly Candidate[];
  /** The satellite's height if it is eligible and no lower than `floor`; otherwise NaN. */
  heightOf(member: number, step: number, floor: number): number;
}

/** Gives the satellite for a step, from the one that was in use at the step before. */
type Chooser = (step: number, previous: number) => number;

export function isEligible(sky: Sky, member: number, step: number): boolean {
  return !Number.isNaN(sky.heightOf(member, step, -Infinity));
}

/** By rising index. */
export function eligibleAt(sky: Sky, step: number): number[] {
  const members: number[] = [];
  for (const { member } of sky.candidates(step)) {
    if (isEligible(sky, member, step)) members.push(member);
  }
  return members;
}

function highest(sky: Sky, step: number): number {
  let best = NO_SATELLITE;
  let bestHeight = -Infinity;
  for (const { member, ceiling } of sky.ranked(step)) {
    if (ceiling < bestHeight) break;
    const height = sky.heightOf(member, step, bestHeight);
    if (height > bestHeight || (height === bestHeight && member < best)) {
      best = member;
      bestHeight = height;
    }
  }
  return best;
}

/** The satellite with the most eligible steps in a row from this one; among equals, the highest. */
function longestLasting(sky: Sky, step: number): number {
  const rivals = eligibleAt(sky, step)
    .map((member) => ({ member, height: sky.heightOf(member, step, -Infinity) }))
    .sort((a, b) => b.height - a.height);
  let best = NO_SATELLITE;
  let bestEnd = step;
  for (const { member } of rivals) {
    if (bestEnd === sky.stepCount) break;
    // Only one that is eligible when the leader no longer is can outlast it.
    if (!isEligible(sky, member, bestEnd)) continue;
    let end = step + 1;
    while (end < sky.stepCount && isEligible(sky, member, end)) end++;
    if (end > bestEnd) [best, bestEnd] = [member, end];
  }
  return best;
}

function chooserOf(strategy: Strategy, sky: Sky, drawAt: (step: number) => number): Chooser {
  switch (strategy) {
    case 'highestElevation':
      return (step) => highest(sky, step);
    case 'longestHold':
      return (step, previous) =>
        previous !== NO_SATELLITE && isEligible(sky, previous, step)
          ? previous
          : longestLasting(sky, step);
    case 'random':
      return (step) => {
        const members = eligibleAt(sky, step);
        return members.at(Math.floor(drawAt(step) * members.length)) ?? NO_SATELLITE;
      };
  }
}

/** The satellite that is in use at a step. */
export interface Use {
  step: number;
  member: number;
}

const BEFORE_START: Use = { step: -1, member: NO_SATELLITE };

/**
 * Gives a station's satellite at any step. A hold depends on all that went before, so it is
 * followed from the last step that is known: asking in rising order is cheapest.
 */
export class Follower {
  private readonly choose: Chooser;
  private readonly hasMemory: boolean;
  private step: number;
  private member: number;

  /** `drawAt` gives a step's number in [0, 1), for the random strategy. */
  constructor(
    strategy: Strategy,
    sky: Sky,
    drawAt: (step: number) => number,
    known = BEFORE_START,
  ) {
    this.choose = chooserOf(strategy, sky, drawAt);
    this.hasMemory = strategy === 'longestHold';
    this.step = known.step;
    this.member = known.member;
  }

  memberAt(step: number): number {
    if (!this.hasMemory) return this.choose(step, NO_SATELLITE);
    if (step < this.step) [this.step, this.member] = [BEFORE_START.step, BEFORE_START.member];
    for (; this.step < step; this.step++) this.member = this.choose(this.step + 1, this.member);
    return this.member;
  }
}
