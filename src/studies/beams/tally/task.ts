// Runs a range of steps, and keeps only sums and histograms of them.
import type { Compute } from '../../../compute/compute.ts';
import { heatRow } from '../../../physics/beams/histogram.ts';
import { toDb } from '../../../physics/decibels.ts';
import type { Arrival } from '../engine/arrival.ts';
import { arrivalsOf, forEachState, totalByPointing } from '../engine/engine.ts';
import type { Scene, SceneSystem } from '../scene.ts';
import { drawPointings, type Piece, piecesOf } from '../timeline.ts';
import type { Variant } from '../variants.ts';
import { addInto } from './curves.ts';
import { type Detail, DetailTally, type Sample } from './detail.ts';

export interface Task {
  variant: Variant;
  steps: [first: number, end: number];
  /** Whether it is the scenario as set, which is reported in full. */
  isOwn: boolean;
}

/** Sums over steps. Where avoidance makes them differ, they are means over the pointings. */
export interface ServiceSums {
  demand: number;
  links: number;
  /** Each link times its channels. */
  channelLinks: number;
  inView: number;
  beamsInView: number;
  cappedBeams: number;
  backOffDb: number;
  /** These two are the greatest of any step. */
  maxBackOffDb: number;
  absentCount: number;
}

/** Sums over steps: by pointing, and by satellite. */
export interface LevelSums {
  epfdWM2: Float64Array;
  pfdWM2: Float64Array;
  satellitePfdWM2: Float64Array;
}

export interface Part extends Task {
  pieces: (Piece & { systems: LevelSums[] })[];
  service: ServiceSums[];
  detail: Detail | null;
}

export function emptyServiceSums(): ServiceSums {
  return {
    demand: 0,
    links: 0,
    channelLinks: 0,
    inView: 0,
    beamsInView: 0,
    cappedBeams: 0,
    backOffDb: 0,
    maxBackOffDb: 0,
    absentCount: 0,
  };
}

function channelCounter({ emission }: SceneSystem): (cells: number[]) => number {
  if (emission.kind !== 'beams') return () => 0;
  const { slots, slotWidths } = emission;
  if (new Set(slotWidths).size === 1) return (cells) => cells.length * slotWidths[0];
  return (cells) => cells.reduce((total, cell) => total + slotWidths[slots[cell]], 0);
}

function addArrival(
  arrival: Arrival,
  system: SceneSystem,
  levels: LevelSums,
  sums: ServiceSums,
): Sample {
  const pfdWM2 = totalByPointing(arrival, (source) => source.pfdWM2);
  addInto(levels.epfdWM2, arrival.stepMeanWM2);
  addInto(levels.pfdWM2, pfdWM2);
  const channelsOf = channelCounter(system);
  const bySatellite = levels.satellitePfdWM2;
  let links = 0;
  forEachState(arrival, (source, share) => {
    links += share * source.cells.length;
    sums.channelLinks += share * channelsOf(source.cells);
    if (!source.direction) return;
    if (bySatellite.length > 0) bySatellite[source.satellite] += share * source.pfdWM2;
    sums.beamsInView += share * source.cells.length;
    sums.cappedBeams += share * source.backOffs.length;
    for (const factor of source.backOffs) {
      const backOffDb = -toDb(factor);
      sums.backOffDb += share * backOffDb;
      sums.maxBackOffDb = Math.max(sums.maxBackOffDb, backOffDb);
    }
  });
  const inView = arrival.sources.filter(({ direction }) => direction).length;
  sums.links += links;
  sums.inView += inView;
  sums.demand += arrival.demand?.links ?? 0;
  sums.absentCount = Math.max(sums.absentCount, arrival.absentCount);
  return { arrival, pfdWM2, links, inView };
}

export async function runTask(task: Task, scene: Scene, compute: Compute): Promise<Part> {
  const { values, systems, station, skyCells } = scene;
  const service = systems.map(emptyServiceSums);
  const detail = task.isOwn ? new DetailTally(scene, task.steps) : null;
  const pieces: Part['pieces'] = [];

  for (const piece of piecesOf(values, scene.startUnixS, task.steps)) {
    const pointings = drawPointings(values, skyCells, piece);
    const heatRows = Int32Array.from(pointings, ({ elevationDeg }) => heatRow(elevationDeg));
    const streams = systems.map((system) => arrivalsOf(system, station, piece, pointings, compute));
    const levels = systems.map(({ satellites }) => ({
      epfdWM2: new Float64Array(pointings.length),
      pfdWM2: new Float64Array(pointings.length),
      satellitePfdWM2: new Float64Array(task.isOwn ? satellites.members.length : 0),
    }));
    for (let step = piece.firstStep; step < piece.firstStep + piece.count; step++) {
      const samples: Sample[] = [];
      for (const [index, stream] of streams.entries()) {
        const { value: arrival } = await stream.next();
        if (!arrival) throw new Error(`System ${index + 1} ended before step ${step}.`);
        samples.push(addArrival(arrival, systems[index], levels[index], service[index]));
      }
      detail?.add(step, samples, heatRows);
    }
    pieces.push({ ...piece, systems: levels });
  }
  return { ...task, pieces, service, detail: detail?.finish() ?? null };
}
