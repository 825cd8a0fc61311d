import { countAtOrBelow } from '../statistics.ts';
import { type Interval, lengthS, without } from './intervals.ts';

export interface Slot extends Interval {
  busyS: number;
}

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

/** In the middle of the longest quiet stretch, which leaves the most room for error on both sides. */
function freeSlot(busy: Interval[], rooms: Interval[], slotS: number): Slot | null {
  const longest = without(rooms, busy).reduce<Interval | null>(
    (best, gap) => (lengthS(gap) > (best ? lengthS(best) : 0) ? gap : best),
    null,
  );
  if (!longest || lengthS(longest) < slotS) return null;
  const startS = longest.startS + (lengthS(longest) - slotS) / 2;
  return { startS, endS: startS + slotS, busyS: 0 };
}

function leastBusySlot(busy: Interval[], rooms: Interval[], slotS: number): Slot | null {
  const busyUpToS = busyClock(busy);
  // The busy time is linear between these starts and a room's own, so its least value is at one.
  const turningS = busy.flatMap(({ startS, endS }) => [endS, startS - slotS]);
  let best: Slot | null = null;
  for (const room of rooms) {
    for (const startS of [room.startS, room.endS - slotS, ...turningS]) {
      if (startS < room.startS || startS > room.endS - slotS) continue;
      const busyS = busyUpToS(startS + slotS) - busyUpToS(startS);
      if (!best || busyS < best.busyS) best = { startS, endS: startS + slotS, busyS };
    }
  }
  return best;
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
  const slots: Slot[] = [];
  for (let rooms = allowed; slots.length < count;) {
    const slot = freeSlot(busy, rooms, slotS) ?? leastBusySlot(busy, rooms, slotS);
    if (!slot) break;
    slots.push(slot);
    rooms = without(rooms, [slot]);
  }
  return slots;
}
