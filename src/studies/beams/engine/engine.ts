// Steps one system through time: propagate, select links, power and cap beams, sum at the station.
import type { Compute } from '../../../compute/compute.ts';
import { DRAW_PURPOSES, drawOf, wordOf } from '../../../physics/beams/draws.ts';
import type { Direction } from '../../../physics/sky/site.ts';
import { sum } from '../../../physics/statistics.ts';
import { add, dot, subtract, unit } from '../../../physics/vector.ts';
import { type Arrival, pathGainPerM2, type Source, sourceMaker } from './arrival.ts';
import { type Batch, batchesOf, type Steps, trackFinder } from './batches.ts';
import type { Radiator, Station, SystemModel } from './model.ts';
import { estimatePairs } from './search.ts';
import { type Emission, ServiceEngine } from './service.ts';
import { Telescope } from './telescope.ts';

const MAX_BATCH_INSTANTS = 12;
const MAX_BATCH_PAIRS = 4_000_000;

export function batchLengthOf({ satellites, emission }: SystemModel): number {
  const cellCount = emission.kind === 'beams' ? emission.ground.keys.length : 1;
  const fitting = Math.floor(MAX_BATCH_PAIRS / estimatePairs(satellites, cellCount));
  return Math.max(1, Math.min(MAX_BATCH_INSTANTS, fitting));
}

function radiate(radiator: Radiator, seedWord: number, station: Station, batch: Batch): Emission[] {
  const sourceAt = sourceMaker(station);
  return batch.moments.map(({ step, positionsKm }) => {
    const word = wordOf(seedWord, DRAW_PURPOSES.power, step);
    const sources: Source[] = [];
    positionsKm.forEach((positionKm, index) => {
      const source = positionKm && sourceAt(batch.satellites[index], positionKm);
      if (!source?.direction) return;
      const chord = subtract(source.direction, unit(add(source.positionKm, station.siteLocalKm)));
      const share = radiator.isRandom ? drawOf(word, 0, source.satellite) : 1;
      source.pfdWM2 = share * radiator.eirpW(dot(chord, chord)) * pathGainPerM2(station, source);
      sources.push(source);
    });
    return { sources, detours: [], demand: null };
  });
}

/** One arrival for each step. */
export async function* arrivalsOf(
  system: SystemModel,
  station: Station,
  steps: Steps,
  pointings: Direction[],
  compute: Compute,
): AsyncGenerator<Arrival, void> {
  const { emission, seedWord } = system;
  const telescope = new Telescope(station, pointings);
  const emitter =
    emission.kind === 'beams'
      ? new ServiceEngine(system, emission, station, telescope.axes)
      : { emit: (batch: Batch) => [radiate(emission, seedWord, station, batch)] };

  // With avoidance a satellite's power changes as it nears the beam, so it cannot be swept there.
  const isSwept = station.sweptS > 0 && !(emission.kind === 'beams' && emission.avoidance);

  for (const batch of batchesOf(system, station, steps, batchLengthOf(system))) {
    let instant = 0;
    for await (const emissions of emitter.emit(batch, compute)) {
      const levels = await telescope.receive(emissions, compute);
      for (const [index, { sources, detours, demand }] of emissions.entries()) {
        const epfdWM2 = levels[index];
        const stepMeanWM2 = isSwept
          ? telescope.meanOverStep(sources, epfdWM2, trackFinder(batch, instant))
          : epfdWM2;
        yield { sources, detours, demand, epfdWM2, stepMeanWM2, absentCount: batch.absentCount };
        instant++;
      }
    }
  }
}

/** For each pointing, the sum over the satellites of anything that they have. */
export function totalByPointing(arrival: Arrival, read: (source: Source) => number): Float64Array {
  const { sources, detours, epfdWM2 } = arrival;
  const plain = sum(sources.map(read));
  const totals = new Float64Array(epfdWM2.length).fill(plain);
  for (const { pointings, changes } of detours) {
    const change = sum(changes.map(({ before, after }) => read(after) - read(before)));
    for (const pointing of pointings) totals[pointing] = Math.max(0, plain + change);
  }
  return totals;
}

/** Visits every state of every satellite, with the share of the pointings for which it holds. */
export function forEachState(
  { sources, detours, epfdWM2 }: Arrival,
  visit: (source: Source, share: number) => void,
): void {
  const replaced = new Map<Source, number>();
  for (const { pointings, changes } of detours) {
    for (const { before, after } of changes) {
      replaced.set(before, (replaced.get(before) ?? 0) + pointings.length);
      visit(after, pointings.length / epfdWM2.length);
    }
  }
  for (const source of sources) {
    visit(source, replaced.size === 0 ? 1 : 1 - (replaced.get(source) ?? 0) / epfdWM2.length);
  }
}
