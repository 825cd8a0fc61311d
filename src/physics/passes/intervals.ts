import { sum } from '../statistics.ts';
import { type Curve, peakBetween, rootBetween, type Sample } from './solve.ts';

export interface Interval {
  startS: number;
  endS: number;
}

export interface Search extends Interval {
  /** An angle in degrees, which is at least 0 inside the intervals sought. */
  curve: Curve;
  /** The least time in which the curve can change by an angle, from the time last asked for. */
  leastTimeS(angleDeg: number): number;
  /** Steps never shrink below this angle; what hides inside one is found as a peak. */
  floorDeg: number;
}

/** So that the slow wander of a high orbit is sampled well enough to show its peaks. */
const MAX_STEP_S = 600;

function scan({ curve, startS, endS, floorDeg, ...search }: Search): Sample[] {
  const samples: Sample[] = [];
  for (let timeS = startS; ;) {
    const value = curve(timeS);
    samples.push({ timeS, value });
    if (timeS >= endS) return samples;
    const stepS = search.leastTimeS(Math.max(floorDeg, Math.abs(value)));
    timeS = Math.min(endS, timeS + Math.min(MAX_STEP_S, stepS));
  }
}

/** Where the samples come close to zero and turn back, the curve may have crossed it and returned. */
function hiddenCrossings(samples: Sample[], { curve, floorDeg }: Search): Sample[] {
  const found: Sample[] = [];
  samples.forEach(({ value }, index) => {
    if (Math.abs(value) > floorDeg) return;
    const sign = value < 0 ? 1 : -1;
    const before = samples[Math.max(0, index - 1)];
    const after = samples[Math.min(samples.length - 1, index + 1)];
    if (sign * before.value > sign * value || sign * after.value > sign * value) return;
    const peak = peakBetween((timeS) => sign * curve(timeS), before.timeS, after.timeS);
    if (peak.value > 0) found.push({ timeS: peak.timeS, value: sign * peak.value });
  });
  return found;
}

/** Every longest interval in which a curve is at least 0, however short it is. */
export function findIntervals(search: Search): Interval[] {
  const samples = scan(search);
  const hidden = hiddenCrossings(samples, search);
  if (hidden.length > 0) {
    samples.push(...hidden);
    samples.sort((a, b) => a.timeS - b.timeS);
  }

  const intervals: Interval[] = [];
  let openedS = samples[0].value >= 0 ? search.startS : null;
  for (let index = 1; index < samples.length; index++) {
    if (samples[index].value >= 0 === (openedS !== null)) continue;
    const timeS = rootBetween(search.curve, samples[index - 1], samples[index]);
    if (openedS !== null) intervals.push({ startS: openedS, endS: timeS });
    openedS = openedS === null ? timeS : null;
  }
  if (openedS !== null) intervals.push({ startS: openedS, endS: search.endS });
  return intervals;
}

export function lengthS({ startS, endS }: Interval): number {
  return endS - startS;
}

export function totalS(intervals: Interval[]): number {
  return sum(intervals.map(lengthS));
}

/** The time covered by any of them, as intervals in order that do not touch. */
export function unionOf(intervals: Interval[]): Interval[] {
  const union: Interval[] = [];
  for (const { startS, endS } of intervals.toSorted((a, b) => a.startS - b.startS)) {
    const last = union.at(-1);
    if (last && startS <= last.endS) last.endS = Math.max(last.endS, endS);
    else union.push({ startS, endS });
  }
  return union;
}

/** What is left of `whole` without `taken`. Both are in order, and do not overlap themselves. */
export function without(whole: Interval[], taken: Interval[]): Interval[] {
  const left: Interval[] = [];
  let next = 0;
  for (const { startS, endS } of whole) {
    let fromS = startS;
    while (next < taken.length && taken[next].endS <= fromS) next++;
    for (let index = next; index < taken.length && taken[index].startS < endS; index++) {
      if (taken[index].startS > fromS) left.push({ startS: fromS, endS: taken[index].startS });
      fromS = taken[index].endS;
    }
    if (fromS < endS) left.push({ startS: fromS, endS });
  }
  return left;
}
