// The histograms and series of the scenario as it is set. Compared variants keep none of this.
import { DEG_PER_RAD } from '../../../physics/angles.ts';
import {
  HEAT_BINS,
  heatBin,
  heatRow,
  LEVEL_BINS,
  levelBin,
  type SparseCounts,
  sparseOf,
} from '../../../physics/beams/histogram.ts';
import { directionOf } from '../../../physics/sky/site.ts';
import { mean } from '../../../physics/statistics.ts';
import type { Arrival } from '../engine/arrival.ts';
import { forEachState } from '../engine/engine.ts';
import type { Scene, SceneSystem } from '../scene.ts';
import { timelineOf } from '../timeline.ts';
import { addRows, type Curve, curvesOf } from './curves.ts';
import { emptyTallies, type SizingTallies, tallySizing } from './sizing.ts';

/** One system at one step. The arrays run over the pointings. */
export interface Sample {
  arrival: Arrival;
  pfdWM2: Float64Array;
  links: number;
  inView: number;
}

/** A row of a system's series: step, links wanted, links served, satellites in view, PFD. */
export const SERIES_WORDS = 5;

/** A row for each step. */
export interface RawSeries {
  epfdWM2: Float32Array;
  /** Empty unless satellites are kept too. */
  satellitePfdWM2: Float32Array;
  satelliteElevationDeg: Float32Array;
  satelliteBeams: Float32Array;
}

interface SystemDetail<Counts> {
  satellitePfd: Counts;
  satelliteHeat: Counts;
  /** Satellite-steps by their number of beams. */
  fleetBeams: Counts;
  inViewBeams: Counts;
  sizing: SizingTallies;
  series: number[];
  raw: RawSeries;
}

export interface Detail<Counts = SparseCounts> {
  curves: Record<'epfd' | 'pfd' | 'powerHeat', Counts>[];
  systems: SystemDetail<Counts>[];
}

/** Without raw series, the plots against time take every so many steps. */
const MAX_SERIES_ROWS = 4000;

export function beamBins({ emission }: SceneSystem): number {
  return emission.kind === 'beams'
    ? 1 + Math.min(emission.ground.keys.length, emission.nbeam ?? Infinity)
    : 1;
}

export class DetailTally {
  private readonly scene: Scene;
  private readonly curves: Curve[];
  private readonly firstStep: number;
  private readonly seriesStride: number;
  private readonly detail: Detail<Float64Array>;

  constructor(scene: Scene, [firstStep, endStep]: [number, number]) {
    const { values } = scene;
    [this.scene, this.curves, this.firstStep] = [scene, curvesOf(values), firstStep];
    const { rawSeries } = values;
    this.seriesStride =
      rawSeries === 'none' ? Math.ceil(timelineOf(values).totalSteps / MAX_SERIES_ROWS) : 1;
    const rows = (width: number, isKept: boolean): Float32Array =>
      new Float32Array(isKept ? (endStep - firstStep) * width : 0);
    this.detail = {
      curves: this.curves.map(() => ({
        epfd: new Float64Array(LEVEL_BINS),
        pfd: new Float64Array(LEVEL_BINS),
        powerHeat: new Float64Array(HEAT_BINS),
      })),
      systems: scene.systems.map((system) => {
        const bySatellite = (): Float32Array =>
          rows(system.satellites.members.length, rawSeries === 'all');
        return {
          satellitePfd: new Float64Array(LEVEL_BINS),
          satelliteHeat: new Float64Array(HEAT_BINS),
          fleetBeams: new Float64Array(beamBins(system)),
          inViewBeams: new Float64Array(beamBins(system)),
          sizing: emptyTallies(values.sizing.maxBeams),
          series: [],
          raw: {
            epfdWM2: rows(scene.skyCells.length, rawSeries !== 'none'),
            satellitePfdWM2: bySatellite(),
            satelliteElevationDeg: bySatellite().fill(NaN),
            satelliteBeams: bySatellite(),
          },
        };
      }),
    };
  }

  /** `heatRows` has the row of each pointing. */
  add(step: number, samples: Sample[], heatRows: Int32Array): void {
    this.curves.forEach(({ systems }, index) => {
      const { epfd, pfd, powerHeat } = this.detail.curves[index];
      const epfdWM2 = addRows(systems.map((system) => samples[system].arrival.epfdWM2));
      const pfdWM2 = addRows(systems.map((system) => samples[system].pfdWM2));
      let pfdBin = 0;
      for (let pointing = 0; pointing < epfdWM2.length; pointing++) {
        const bin = levelBin(epfdWM2[pointing]);
        epfd[bin]++;
        if (bin > 0) powerHeat[heatBin(heatRows[pointing], bin)]++;
        if (pointing === 0 || pfdWM2[pointing] !== pfdWM2[pointing - 1]) {
          pfdBin = levelBin(pfdWM2[pointing]);
        }
        pfd[pfdBin]++;
      }
    });
    samples.forEach((sample, system) => this.addSystem(step, sample, system));
  }

  finish(): Detail {
    const { curves, systems } = this.detail;
    return {
      curves: curves.map(({ epfd, pfd, powerHeat }) => ({
        epfd: sparseOf(epfd),
        pfd: sparseOf(pfd),
        powerHeat: sparseOf(powerHeat),
      })),
      systems: systems.map((own) => ({
        ...own,
        satellitePfd: sparseOf(own.satellitePfd),
        satelliteHeat: sparseOf(own.satelliteHeat),
        fleetBeams: sparseOf(own.fleetBeams),
        inViewBeams: sparseOf(own.inViewBeams),
      })),
    };
  }

  private addSystem(step: number, { arrival, pfdWM2, links, inView }: Sample, index: number): void {
    const [own, system] = [this.detail.systems[index], this.scene.systems[index]];
    own.fleetBeams[0] += system.satellites.members.length;
    forEachState(arrival, ({ direction, cells, pfdWM2: ownWM2 }, share) => {
      own.fleetBeams[0] -= share;
      own.fleetBeams[cells.length] += share;
      if (!direction) return;
      own.inViewBeams[cells.length] += share;
      const bin = levelBin(ownWM2);
      own.satellitePfd[bin] += share;
      if (bin === 0) return;
      own.satelliteHeat[heatBin(heatRow(Math.asin(direction[2]) * DEG_PER_RAD), bin)] += share;
    });
    if (arrival.demand) tallySizing(own.sizing, arrival.demand, system, this.scene.values, step);
    if (step % this.seriesStride === 0) {
      own.series.push(step, arrival.demand?.links ?? 0, links, inView, mean(pfdWM2));
    }

    const { raw } = own;
    const row = step - this.firstStep;
    if (raw.epfdWM2.length > 0) raw.epfdWM2.set(arrival.epfdWM2, row * arrival.epfdWM2.length);
    for (const source of raw.satelliteBeams.length > 0 ? arrival.sources : []) {
      const at = row * system.satellites.members.length + source.satellite;
      raw.satellitePfdWM2[at] = source.pfdWM2;
      raw.satelliteElevationDeg[at] = directionOf(source.positionKm).elevationDeg;
      raw.satelliteBeams[at] = source.cells.length;
    }
  }
}
