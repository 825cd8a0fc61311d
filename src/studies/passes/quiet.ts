import { DEG_PER_RAD } from '../../physics/angles.ts';
import type { Aim } from '../../physics/passes/aim.ts';
import {
  findIntervals,
  type Interval,
  lengthS,
  unionOf,
  without,
} from '../../physics/passes/intervals.ts';
import { busyClock, quietestSlots, type Slot } from '../../physics/passes/quietest.ts';
import { horizonElevationDeg } from '../../physics/sky/horizon.ts';
import { directionOf } from '../../physics/sky/site.ts';
import { countAtOrBelow } from '../../physics/statistics.ts';
import { type Table, tableOf, TIME_UNIT } from '../result.ts';
import type { CrossingRows, PassRows } from './event-tables.ts';
import type { Scene } from './scene.ts';

export interface QuietTimes {
  /** The union of all crossings, and the rest of the window. */
  busy: Interval[];
  quiet: Interval[];
  /** While the source is high enough, and the quiet part of that. */
  observable: Interval[];
  usable: Interval[];
  slots: Slot[];
}

const SLOT_COUNT = 5;
const TIMELINE_BINS = 240;

/** A skyline may rise this much faster than a source moves. */
const SKYLINE_STEEPNESS = 10;

/** Only a tracked source has to be waited for; any other pointing is the user's own choice. */
function observableIntervals(
  { values, horizon, startUnixS, durationS }: Scene,
  aim: Aim,
): Interval[] {
  const whole = { startS: 0, endS: durationS };
  if (values.pointing.kind !== 'track') return [whole];
  // Under the mask no satellite is counted, which is not the same as quiet.
  const limitDeg = Math.max(values.quiet.minElevationDeg, values.minElevationDeg);
  return findIntervals({
    ...whole,
    floorDeg: 0.5,
    curve(timeS) {
      const { azimuthDeg, elevationDeg } = directionOf(aim.axisAt(startUnixS + timeS));
      return (
        elevationDeg - Math.max(limitDeg, horizon ? horizonElevationDeg(horizon, azimuthDeg) : -90)
      );
    },
    leastTimeS: (angleDeg) =>
      angleDeg / (DEG_PER_RAD * aim.fastestRadS * (horizon ? SKYLINE_STEEPNESS : 1)),
  });
}

export function quietTimesOf(scene: Scene, aim: Aim, crossings: CrossingRows): QuietTimes {
  const busy = unionOf(
    Array.from({ length: crossings.count }, (_, row) => ({
      startS: crossings.get(row, 'startS'),
      endS: crossings.get(row, 'endS'),
    })),
  );
  const observable = observableIntervals(scene, aim);
  return {
    busy,
    quiet: without([{ startS: 0, endS: scene.durationS }], busy),
    observable,
    usable: without(observable, busy),
    slots: quietestSlots(busy, observable, 60 * scene.values.quiet.lengthMin, SLOT_COUNT),
  };
}

export function quietTables({ startUnixS }: Scene, times: QuietTimes): Record<string, Table> {
  const intervalTable = (label: string, intervals: Interval[]): Table =>
    tableOf(label, intervals, {
      start: ['From', TIME_UNIT, ({ startS }) => startUnixS + startS],
      end: ['To', TIME_UNIT, ({ endS }) => startUnixS + endS],
      durationS: ['Lasts', 's', lengthS],
    });
  return {
    quietest: tableOf('Quietest slots', times.slots, {
      start: ['From', TIME_UNIT, ({ startS }) => startUnixS + startS],
      end: ['To', TIME_UNIT, ({ endS }) => startUnixS + endS],
      busyS: ['Busy', 's', ({ busyS }) => busyS],
    }),
    usable: intervalTable('Quiet stretches with the source up', times.usable),
    quiet: intervalTable('All quiet stretches', times.quiet),
    observable: intervalTable('Times with the source up', times.observable),
  };
}

/** The window in equal bins: how busy each is, and the sky at its middle. */
export function timelineTable(
  { startUnixS, durationS, aim }: Scene,
  busy: Interval[],
  passes: PassRows | null,
): Table {
  const binS = durationS / TIMELINE_BINS;
  const middlesS = Array.from({ length: TIMELINE_BINS }, (_, bin) => (bin + 0.5) * binS);
  const busyUpToS = busyClock(busy);
  const [risesS, setsS] = (['startS', 'endS'] as const).map(
    (key) => passes?.map((row) => passes.get(row, key)).sort() ?? [],
  );
  return tableOf('Timeline', middlesS, {
    time: ['Middle of the bin', TIME_UNIT, (timeS) => startUnixS + timeS],
    ...(passes && {
      upCount: [
        'Satellites up',
        '',
        (timeS) => countAtOrBelow(risesS, timeS) - countAtOrBelow(setsS, timeS),
      ],
    }),
    ...(aim && {
      busyPercent: [
        'Busy',
        '%',
        (timeS) => (100 * (busyUpToS(timeS + binS / 2) - busyUpToS(timeS - binS / 2))) / binS,
      ],
      azimuthDeg: [
        'Pointing azimuth',
        '°',
        (timeS) => directionOf(aim.axisAt(startUnixS + timeS)).azimuthDeg,
      ],
      elevationDeg: [
        'Pointing elevation',
        '°',
        (timeS) => directionOf(aim.axisAt(startUnixS + timeS)).elevationDeg,
      ],
    }),
  });
}
