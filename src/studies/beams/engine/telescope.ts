// What the telescope makes of the sources, in each of its pointings.
import type { Compute } from '../../../compute/compute.ts';
import { partsOfSweep, reachOfSweep } from '../../../compute/float64/sky-sum.ts';
import { PointSumBuilder } from '../../../compute/point-sum-input.ts';
import { pointSum } from '../../../compute/point-sum.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../../physics/angles.ts';
import { gainOfSquaredChord } from '../../../physics/antennas/pattern.ts';
import { gainAlongDbi } from '../../../physics/beams/beam-shape.ts';
import { PointingIndex } from '../../../physics/beams/pointing-index.ts';
import { fromDb } from '../../../physics/decibels.ts';
import { type Direction, localUnitVector } from '../../../physics/sky/site.ts';
import { cross, dot, norm, subtract, unit, type Vec3 } from '../../../physics/vector.ts';
import type { Detour, Source } from './arrival.ts';
import type { Track } from './batches.ts';
import type { Station } from './model.ts';
import type { Emission } from './service.ts';

/** Keeps the faintest fluxes clear of float32's lower limit. */
const KERNEL_SCALE = 1e12;

/** Links and powers hold for a step, and over more than this that is too crude to be refined. */
export const MAX_SWEPT_S = 10;

/** What is left of a float32 sum after taking out more than this share of it is mostly rounding. */
const MAX_REMOVED_SHARE = 0.95;

type Gain = (pointing: number, direction: Vec3) => number;

function gainOf({ pattern, telescope }: Station, pointings: Direction[], axes: Vec3[]): Gain {
  if (pattern) {
    const gainAt = gainOfSquaredChord(pattern);
    return (pointing, direction) => {
      const chord = subtract(direction, axes[pointing]);
      return gainAt(dot(chord, chord));
    };
  }
  // The x of a 2-D pattern is towards rising azimuth, and its y downwards.
  const rights = pointings.map(({ azimuthDeg }) =>
    localUnitVector({ azimuthDeg: azimuthDeg + 90, elevationDeg: 0 }),
  );
  const downs = axes.map((axis, pointing) => cross(axis, rights[pointing]));
  return (pointing, direction) => {
    const x = dot(direction, rights[pointing]);
    const y = dot(direction, downs[pointing]);
    return fromDb(gainAlongDbi(telescope, x, y, dot(direction, axes[pointing])));
  };
}

export class Telescope {
  readonly axes: Vec3[];
  private readonly station: Station;
  private readonly gain: Gain;
  private readonly index: PointingIndex;
  private readonly skySum = new PointSumBuilder();

  constructor(station: Station, pointings: Direction[]) {
    this.station = station;
    this.axes = pointings.map(localUnitVector);
    this.gain = gainOf(station, pointings, this.axes);
    this.index = new PointingIndex(this.axes);
  }

  /** For each emission, the EPFD of each pointing. */
  async receive(emissions: Emission[], compute: Compute): Promise<Float64Array[]> {
    const levels = await this.sumAll(emissions, compute);
    emissions.forEach(({ sources, detours }, instant) => {
      for (const detour of detours) this.takeDetour(sources, detour, levels[instant]);
    });
    return levels;
  }

  /**
   * From the levels of an instant, their means over the step about it. Each satellite keeps its
   * flux, and is followed past the pointings near it in the parts that the sky sum would take.
   */
  meanOverStep(
    sources: Source[],
    epfdWM2: Float64Array,
    trackOf: (satellite: number) => Track,
  ): Float64Array {
    const { sweptS } = this.station;
    const beamwidthRad = RAD_PER_DEG * this.station.beamwidthDeg;
    const removedWM2 = new Float64Array(epfdWM2.length);
    const meansWM2 = new Float64Array(epfdWM2.length);
    for (const { satellite, direction, pfdWM2 } of sources) {
      if (!direction || pfdWM2 === 0) continue;
      const track = trackOf(satellite);
      const sweepRad = 2 * norm(subtract(unit(track(sweptS / 2)), direction));
      const reachDeg = DEG_PER_RAD * reachOfSweep(sweepRad, beamwidthRad);
      for (const pointing of this.index.within(direction, reachDeg)) {
        const distanceRad = norm(subtract(direction, this.axes[pointing]));
        const parts = partsOfSweep(distanceRad, sweepRad, beamwidthRad);
        removedWM2[pointing] += pfdWM2 * this.gain(pointing, direction);
        for (let part = 0; part < parts; part++) {
          const passing = unit(track(sweptS * ((part + 0.5) / parts - 0.5)));
          meansWM2[pointing] += (pfdWM2 * this.gain(pointing, passing)) / parts;
        }
      }
    }
    for (let pointing = 0; pointing < epfdWM2.length; pointing++) {
      const lostWM2 = removedWM2[pointing] - meansWM2[pointing];
      const isDelicate = lostWM2 > MAX_REMOVED_SHARE * epfdWM2[pointing];
      const wholeWM2 = isDelicate ? this.sumOne(sources, pointing) : epfdWM2[pointing];
      meansWM2[pointing] = wholeWM2 - lostWM2;
    }
    return meansWM2;
  }

  private async sumAll(emissions: Emission[], compute: Compute): Promise<Float64Array[]> {
    const { axes, skySum } = this;
    const { pattern } = this.station;
    if (!pattern) {
      return emissions.map(({ sources }) =>
        Float64Array.from(axes.keys(), (pointing) => this.sumOne(sources, pointing)),
      );
    }
    const firsts = emissions.map(({ sources }) => {
      for (const { direction, pfdWM2 } of sources) {
        if (direction && pfdWM2 > 0) skySum.addPoint(direction, KERNEL_SCALE * pfdWM2);
      }
      return skySum.sumToward(axes);
    });
    const sums = await compute.run(pointSum, skySum.take(pattern));
    return firsts.map((first) => {
      const epfdWM2 = new Float64Array(axes.length);
      for (let one = 0; one < axes.length; one++) epfdWM2[one] = sums[first + one] / KERNEL_SCALE;
      return epfdWM2;
    });
  }

  private takeDetour(
    sources: Source[],
    { pointings, changes }: Detour,
    epfdWM2: Float64Array,
  ): void {
    for (const pointing of pointings) {
      let lostWM2 = 0;
      for (const { before, after } of changes) {
        if (!before.direction) continue;
        lostWM2 += (before.pfdWM2 - after.pfdWM2) * this.gain(pointing, before.direction);
      }
      if (lostWM2 > MAX_REMOVED_SHARE * epfdWM2[pointing]) {
        const changed = sources.filter((one) => !changes.some(({ before }) => before === one));
        changed.push(...changes.map(({ after }) => after));
        epfdWM2[pointing] = this.sumOne(changed, pointing);
      } else {
        epfdWM2[pointing] -= lostWM2;
      }
    }
  }

  private sumOne(sources: Source[], pointing: number): number {
    let totalWM2 = 0;
    for (const { direction, pfdWM2 } of sources) {
      if (direction && pfdWM2 > 0) totalWM2 += pfdWM2 * this.gain(pointing, direction);
    }
    return totalWM2;
  }
}
