// How many beams a satellite needs, from what an unlimited one would form.
import { sum } from '../statistics.ts';

/** Satellites that share their demand. `peak` is demand / satellites, kept whole where it is. */
export interface Pool {
  demand: number;
  peak: number;
}

/** Sums over the steps that have any demand. The arrays run over the caps from 0. */
export interface SizingTally {
  steps: number;
  demand: number;
  lost: Float64Array;
  stepsWithLoss: Float64Array;
  stepsPastTolerance: Float64Array;
}

export interface SizingTargets {
  deltaTarget: number;
  epsilonTarget: number;
}

export interface Sizing {
  /** For each cap: the share of demand lost, of steps with any loss, and of steps past tolerance. */
  delta: number[];
  epsilon: number[];
  tailRisk: number[];
  /** The least that meets both targets; null if none in range does. */
  recommendedCap: number | null;
}

export type Pooling = 'none' | 'simpson' | 'full';

/** From the beam counts of satellites that may pool. */
export function poolsOf(pooling: Pooling, beamCounts: number[]): Pool[] {
  const busy = beamCounts.filter((count) => count > 0);
  if (pooling === 'none' || busy.length === 0) {
    return busy.map((count) => ({ demand: count, peak: count }));
  }
  const demand = sum(busy);
  const peak =
    pooling === 'full' ? demand / busy.length : sum(busy.map((count) => count ** 2)) / demand;
  return [{ demand, peak }];
}

export function emptyTally(maxCap: number): SizingTally {
  const perCap = (): Float64Array => new Float64Array(maxCap + 1);
  return {
    steps: 0,
    demand: 0,
    lost: perCap(),
    stepsWithLoss: perCap(),
    stepsPastTolerance: perCap(),
  };
}

/** Adds one step. `tolerance` is the share of its demand that a pool may lose. */
export function tallyPools(tally: SizingTally, pools: Pool[], tolerance: number): void {
  if (pools.length === 0) return;
  const { lost } = tally;
  let highest = 0;
  for (const { demand, peak } of pools) {
    tally.demand += demand;
    highest = Math.max(highest, peak);
    const satellites = demand / peak;
    for (let cap = 0; cap < peak && cap < lost.length; cap++)
      lost[cap] += demand - cap * satellites;
  }
  tally.steps++;
  for (let cap = 0; cap < highest && cap < lost.length; cap++) {
    tally.stepsWithLoss[cap]++;
    if ((1 - tolerance) * highest > cap) tally.stepsPastTolerance[cap]++;
  }
}

/** Adds one step from the links that can be served under each cap. */
export function tallyServed(tally: SizingTally, demand: number, served: number[]): void {
  if (demand === 0) return;
  tally.steps++;
  tally.demand += demand;
  served.forEach((links, cap) => {
    tally.lost[cap] += demand - links;
    tally.stepsWithLoss[cap] += Number(links < demand);
    tally.stepsPastTolerance[cap] += Number(links < demand);
  });
}

export function addTallies(total: SizingTally, other: SizingTally): SizingTally {
  const add = (key: 'lost' | 'stepsWithLoss' | 'stepsPastTolerance'): Float64Array =>
    total[key].map((value, cap) => value + other[key][cap]);
  return {
    steps: total.steps + other.steps,
    demand: total.demand + other.demand,
    lost: add('lost'),
    stepsWithLoss: add('stepsWithLoss'),
    stepsPastTolerance: add('stepsPastTolerance'),
  };
}

export function sizingOf(tally: SizingTally, targets: SizingTargets): Sizing {
  const delta = Array.from(tally.lost, (lost) => lost / tally.demand);
  const epsilon = Array.from(tally.stepsWithLoss, (steps) => steps / tally.steps);
  const cap = delta.findIndex(
    (share, index) => share <= targets.deltaTarget && epsilon[index] <= targets.epsilonTarget,
  );
  return {
    delta,
    epsilon,
    tailRisk: Array.from(tally.stepsPastTolerance, (steps) => steps / tally.steps),
    recommendedCap: cap < 0 ? null : cap,
  };
}
