// What the telescope makes of the sources, in each of its pointings.
import type { Compute } from '../../../compute/compute.ts';
import { PointSumBuilder } from '../../../compute/point-sum-input.ts';
import { pointSum } from '../../../compute/point-sum.ts';
import { gainAlongDbi } from '../../../physics/beams/beam-shape.ts';
import { fromDb } from '../../../physics/decibels.ts';
import { type Direction, localUnitVector } from '../../../physics/sky/site.ts';
import { cross, dot, type Vec3 } from '../../../physics/vector.ts';
import type { Source } from './arrival.ts';
import type { Station } from './model.ts';
import type { Emission } from './service.ts';

/** Keeps the faintest fluxes clear of float32's lower limit. */
const KERNEL_SCALE = 1e12;

interface Group {
  sources: Source[];
  /** Null for all. */
  pointings: number[] | null;
  epfdWM2: Float64Array;
}

/** A detour is summed whole: taking a satellite out of the main beam would leave only rounding. */
function groupsOf({ sources, detours }: Emission, epfdWM2: Float64Array): Group[] {
  const heard = sources.filter(({ pfdWM2 }) => pfdWM2 > 0);
  const others = detours.map(({ pointings, changes }) => {
    const replaced = new Set(changes.map(({ before }) => before));
    const kept = heard.filter((source) => !replaced.has(source));
    return { sources: [...kept, ...changes.map(({ after }) => after)], pointings, epfdWM2 };
  });
  return [{ sources: heard, pointings: null, epfdWM2 }, ...others];
}

export class Telescope {
  readonly axes: Vec3[];
  private readonly station: Station;
  /** For each pointing, towards rising azimuth: the x of a 2-D pattern. Its y is downwards. */
  private readonly rights: Vec3[];
  private readonly skySum = new PointSumBuilder();

  constructor(station: Station, pointings: Direction[]) {
    this.station = station;
    this.axes = pointings.map(localUnitVector);
    this.rights = pointings.map(({ azimuthDeg }) =>
      localUnitVector({ azimuthDeg: azimuthDeg + 90, elevationDeg: 0 }),
    );
  }

  /** For each emission, the EPFD of each pointing. */
  async receive(emissions: Emission[], compute: Compute): Promise<Float64Array[]> {
    const levels = emissions.map(() => new Float64Array(this.axes.length));
    const groups = emissions.flatMap((emission, instant) => groupsOf(emission, levels[instant]));
    const { pattern } = this.station;
    if (!pattern) {
      for (const { sources, pointings, epfdWM2 } of groups) {
        for (const one of pointings ?? this.axes.keys()) epfdWM2[one] = this.sumOne(sources, one);
      }
      return levels;
    }

    const firsts = groups.map(({ sources, pointings }) => {
      for (const { direction, pfdWM2 } of sources) {
        if (direction) this.skySum.addPoint(direction, KERNEL_SCALE * pfdWM2);
      }
      return this.skySum.sumToward(pointings?.map((one) => this.axes[one]) ?? this.axes);
    });
    const sums = await compute.run(pointSum, this.skySum.take(pattern));
    groups.forEach(({ pointings, epfdWM2 }, group) => {
      const count = (pointings ?? this.axes).length;
      for (let probe = 0; probe < count; probe++) {
        epfdWM2[pointings ? pointings[probe] : probe] = sums[firsts[group] + probe] / KERNEL_SCALE;
      }
    });
    return levels;
  }

  private sumOne(sources: Source[], pointing: number): number {
    const [axis, right] = [this.axes[pointing], this.rights[pointing]];
    const down = cross(axis, right);
    let totalWM2 = 0;
    for (const { direction, pfdWM2 } of sources) {
      if (!direction) continue;
      const [x, y, z] = [dot(direction, right), dot(direction, down), dot(direction, axis)];
      totalWM2 += pfdWM2 * fromDb(gainAlongDbi(this.station.telescope, x, y, z));
    }
    return totalWM2;
  }
}
