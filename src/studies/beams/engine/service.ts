// From a batch of positions to what each satellite's beams put on the station.
import type { Compute } from '../../../compute/compute.ts';
import { PointSumBuilder } from '../../../compute/point-sum-input.ts';
import { pointSum } from '../../../compute/point-sum.ts';
import { type Bars, coneFinder, type Sighting } from '../../../physics/beams/avoidance.ts';
import type { Candidates } from '../../../physics/beams/candidates.ts';
import { Matching } from '../../../physics/beams/matching.ts';
import { fromDb } from '../../../physics/decibels.ts';
import { unit, type Vec3 } from '../../../physics/vector.ts';
import { type Arrival, pathGainPerM2, type Source, sourceMaker } from './arrival.ts';
import type { Batch, Moment } from './batches.ts';
import { BeamPower, platformOf } from './beam-power.ts';
import type { Service, Station, SystemModel } from './model.ts';
import { CandidateFinder } from './search.ts';
import { selectLinks } from './selection.ts';

export type Emission = Omit<Arrival, 'epfdWM2' | 'stepMeanWM2' | 'absentCount'>;

export class ServiceEngine {
  private readonly service: Service;
  private readonly station: Station;
  private readonly finder: CandidateFinder;
  private readonly power: BeamPower;
  private readonly sourceAt: ReturnType<typeof sourceMaker>;
  private readonly findCones: ((sightings: Sighting[]) => Bars[]) | null;
  private readonly matchings: { limited?: Matching; unlimited?: Matching } = {};
  private readonly beamSum = new PointSumBuilder();
  /** The sources whose beams are in that sum, in its order. */
  private summed: Source[] = [];

  constructor(system: SystemModel, service: Service, station: Station, pointings: Vec3[]) {
    [this.service, this.station] = [service, station];
    this.finder = new CandidateFinder(system, service, station);
    this.power = new BeamPower(service, system.seedWord);
    this.sourceAt = sourceMaker(station);
    this.findCones = service.avoidance && coneFinder(service.avoidance, pointings);
  }

  /** Gives the instants of the batch in order, as many at a time as suit the back end. */
  async *emit(batch: Batch, compute: Compute): AsyncGenerator<Emission[], void> {
    const { moments } = batch;
    const candidates = await this.finder.find(batch, compute);
    const atOnce = (await compute.hasGpu()) ? moments.length : 1;
    for (let first = 0; first < moments.length; first += atOnce) {
      const emissions = moments
        .slice(first, first + atOnce)
        .map((moment, index) => this.emitAt(batch, moment, candidates[first + index]));
      await this.sumBeams(compute);
      yield emissions;
    }
  }

  private async sumBeams(compute: Compute): Promise<void> {
    const { pattern } = this.service.shape;
    if (!pattern) return;
    const sums = await compute.run(pointSum, this.beamSum.take(pattern));
    const perPeak = fromDb(-pattern.maxGainDbi);
    this.summed.forEach((source, index) => {
      source.pfdWM2 = sums[index] * perPeak * pathGainPerM2(this.station, source);
    });
    this.summed = [];
  }

  private match(
    kind: 'limited' | 'unlimited',
    candidates: Candidates,
    weights: ArrayLike<number>,
  ): Matching {
    const { nco, nbeam } = this.service;
    const limits = { nco, nbeam: kind === 'limited' ? nbeam : null };
    this.matchings[kind]?.restart(candidates, weights);
    return (this.matchings[kind] ??= new Matching(limits, candidates, weights));
  }

  private emitAt({ satellites }: Batch, moment: Moment, candidates: Candidates): Emission {
    const weights = this.service.weightsAt(moment.step);
    const matching = this.match('limited', candidates, weights);
    const free = matching.hasRefused ? this.match('unlimited', candidates, weights) : matching;
    const unlimited: NonNullable<Emission['demand']>['unlimited'] = [];
    const sightings: Sighting[] = [];
    moment.positionsKm.forEach((positionKm, index) => {
      if (!positionKm) return;
      const beams = free.loadOf(index);
      if (beams > 0) unlimited.push({ satellite: satellites[index], positionKm, beams });
      if (this.findCones && positionKm[2] > 0) {
        sightings.push({ satellite: index, direction: unit(positionKm) });
      }
    });

    const cones = this.findCones?.(sightings) ?? [];
    const selection = selectLinks(matching, this.service, moment, cones);
    const sourceOf = (index: number, cells: number[]): Source => {
      const source = this.sourceAt(satellites[index], moment.positionsKm[index] ?? [0, 0, -1]);
      source.cells = cells;
      if (source.direction && cells.length > 0) this.radiate(source, moment, index, weights);
      return source;
    };
    const plain = selection.cells.map((cells, index) => sourceOf(index, cells));
    const detours = selection.detours.map(({ pointings, cells }) => ({
      pointings,
      changes: Array.from(cells, ([index, own]) => ({
        before: plain[index],
        after: sourceOf(index, own),
      })),
    }));

    let activeCount = 0;
    for (let cell = 0; cell < weights.length; cell++) if (weights[cell] >= 0) activeCount++;
    return {
      sources: plain.filter(({ direction, cells }) => direction !== null || cells.length > 0),
      detours,
      demand: { links: activeCount * this.service.nco, unlimited, candidates, weights },
    };
  }

  /** Circular beams are left to the kernel, which sums those of all satellites at once. */
  private radiate(source: Source, moment: Moment, index: number, weights: ArrayLike<number>): void {
    const platform = platformOf(this.station, moment, index, source.satellite);
    if (!platform) return;
    const { shape } = this.service;
    const { beams, backOffs } = this.power.beamsOf(platform, source.cells);
    source.backOffs = backOffs;
    let eirpW = 0;
    for (let beam = 0; beam < beams.length; beam++) {
      const receivedW = beams[beam].eirpW * weights[source.cells[beam]];
      if (receivedW === 0) continue;
      if (shape.pattern) this.beamSum.addPoint(beams[beam].axis, receivedW);
      else eirpW += receivedW * shape.relativeGain(beams[beam].axis, platform.toStation);
    }
    if (shape.pattern) this.summed[this.beamSum.sumToward([platform.toStation])] = source;
    else source.pfdWM2 = eirpW * pathGainPerM2(this.station, source);
  }
}
