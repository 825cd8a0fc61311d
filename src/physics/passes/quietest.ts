import { countAtOrBelow } from '../statistics.ts';
import { type Interval, lengthS, without } from './intervals.ts';

export interface Slot extends Interval {
  busyS: number;
}

/** Slots whose busy times differ by less than this are equally quiet, and the earlier is taken. */
const TIE_S = 1e-6;

/** Gives how much of the time up to an instant is busy. */
export function busyClock(busy: Interval[]): (timeS: number) => number {
  const starts = busy.map(({ startS }) => startS);
  let totalS = 0;
  const beforeS = busy.map((interval) => (totalS += lengthS(interval)) - lengthS(interval));
  return (timeS) => {
    const index = countAtOrBelow(starts, timeS) - 1;
    return index < 0 ? 0 : beforeS[index] + Math.min(timeS, busy[index].endS) - starts[index];
  };
}

/**
 * Up to `count` slots of one length that lie within `allowed`: the one with the least busy time,
 * then the best of those that do not overlap it, and so on. Both lists are in order.
 */
export function quietestSlots(
  busy: Interval[],
  allowed: Interval[],
  slotS: number,
  count: number,
): Slot[] {
  const busyUpToS = busyClock(busy);
  const slots: Slot[] = [];
  for (let free = allowed; slots.length < count;) {
    let best: Slot | null = null;
    for (const room of free.filter((interval) => lengthS(interval) >= slotS)) {
      // The busy time is linear between these starts, so its least value is at one of them.
      const starts = [
        room.startS,
        room.endS - slotS,
        ...busy.flatMap(({ startS, endS }) => [endS, startS - slotS]),
      ];
      for (const startS of starts) {
        if (startS < room.startS || startS > room.endS - slotS) continue;
        const busyS = busyUpToS(startS + slotS) - busyUpToS(startS);
        const gainS: number = best ? best.busyS - busyS : Infinity;
        const isEarlier: boolean = best !== null && startS < best.startS;
        if (gainS > TIE_S || (gainS > -TIE_S && isEarlier))
          best = { startS, endS: startS + slotS, busyS };
      }
    }
    if (!best) break;
    slots.push({ ...best, busyS: best.busyS < TIE_S ? 0 : best.busyS });
    free = without(free, [best]);
  }
  return slots;
}
