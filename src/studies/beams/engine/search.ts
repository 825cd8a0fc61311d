// Feeds the candidate search, batch by batch.
import {
  type CandidateSearchInput,
  type CandidateSearchOutput,
  outputLengths,
  SATELLITE_WORDS,
  SERVES_NOTHING,
  TILE_WORDS,
} from '../../../compute/candidate-search-input.ts';
import { candidateSearch } from '../../../compute/candidate-search.ts';
import type { Compute } from '../../../compute/compute.ts';
import { cosDeg, DEG_PER_RAD, sinDeg } from '../../../physics/angles.ts';
import { type Candidates, TILE_CELLS } from '../../../physics/beams/candidates.ts';
import { servedShare } from '../../../physics/beams/cell-size.ts';
import { DRAW_PURPOSES, wordOf } from '../../../physics/beams/draws.ts';
import { listCandidates, type ServiceCap } from '../../../physics/beams/tiles.ts';
import { EARTH_FLATTENING, EARTH_RADIUS_KM } from '../../../physics/constants.ts';
import { sum } from '../../../physics/statistics.ts';
import { add, angleBetweenDeg, norm, scale } from '../../../physics/vector.ts';
import type { Batch } from './batches.ts';
import type { Location, Satellites, Service, SystemModel } from './model.ts';

const POLAR_RADIUS_KM = EARTH_RADIUS_KM * (1 - EARTH_FLATTENING);

/** A cell's vertical leans at most this far from the line to the Earth's centre. */
const VERTICAL_TILT_DEG = 0.2;

/** A tile's list is about this much longer than a cell needs, where satellites are densest. */
const LIST_EXCESS = 2;

/** About how many pairs of cell and satellite are scored at each step. */
export function estimatePairs({ belts }: Satellites, cellCount: number): number {
  const inView = sum(belts.map((belt) => belt.satelliteCount * servedShare(belt)));
  return cellCount * (1 + LIST_EXCESS * inView);
}

export class CandidateFinder {
  private readonly system: SystemModel;
  private readonly service: Service;
  private readonly location: Location;
  private readonly tiles: Float64Array;
  private readonly placeKeys: Int32Array;
  private spare: CandidateSearchOutput | undefined;

  constructor(system: SystemModel, service: Service, location: Location) {
    [this.system, this.service, this.location] = [system, service, location];
    const { tiling, positionsKm, verticals, keys } = service.ground;
    this.tiles = new Float64Array(tiling.tiles.length * TILE_WORDS);
    this.placeKeys = new Int32Array(tiling.tiles.length * TILE_CELLS);
    tiling.places.forEach((place, cell) => {
      const first = Math.floor(place / TILE_CELLS) * TILE_WORDS + (place % TILE_CELLS);
      for (let axis = 0; axis < 3; axis++) {
        this.tiles[first + axis * TILE_CELLS] = positionsKm[cell][axis];
        this.tiles[first + (3 + axis) * TILE_CELLS] = verticals[cell][axis];
      }
      this.placeKeys[place] = keys[cell];
    });
  }

  /** For each moment. They hold until the next call. */
  async find(batch: Batch, compute: Compute): Promise<Candidates[]> {
    const input = this.inputOf(batch);
    const { scores, best } = (this.spare = await compute.run(candidateSearch, input));
    const { pairCount, placeCount } = outputLengths(input.lists);
    return batch.moments.map((_, instant) => ({
      ...input.lists,
      scores: scores.subarray(instant * pairCount, (instant + 1) * pairCount),
      best: best.subarray(instant * placeCount, (instant + 1) * placeCount),
    }));
  }

  private inputOf({ satellites, moments }: Batch): CandidateSearchInput {
    const { belts, beltOf } = this.system.satellites;
    const packed = new Float64Array(moments.length * satellites.length * SATELLITE_WORDS);
    const caps = satellites.map((satellite, index) => {
      const { minElevationDeg } = belts[beltOf[satellite]];
      const sinLowest = sinDeg(minElevationDeg);
      for (let instant = 0; instant < moments.length; instant++) {
        const positionKm = moments[instant].positionsKm[index];
        const at = (instant * satellites.length + index) * SATELLITE_WORDS;
        for (let axis = 0; axis < 3; axis++) packed[at + axis] = positionKm?.[axis] ?? 1;
        packed[at + 3] = positionKm ? sinLowest : SERVES_NOTHING;
      }
      return this.capOf(moments, index, minElevationDeg);
    });
    const draws = {
      instantWords: Int32Array.from(moments, ({ step }) =>
        wordOf(this.system.seedWord, DRAW_PURPOSES.selection, step),
      ),
      placeKeys: this.placeKeys,
      satelliteKeys: new Int32Array(satellites),
    };
    return {
      lists: listCandidates(this.service.ground.tiling, caps),
      tiles: this.tiles,
      instantCount: moments.length,
      satellites: packed,
      draws: this.service.selection === 'random' ? draws : null,
      spare: this.spare,
    };
  }

  /** All that a satellite can serve from anywhere on its short, nearly straight way. */
  private capOf(moments: Batch['moments'], index: number, minElevationDeg: number): ServiceCap {
    const isThere = ({ positionsKm }: Batch['moments'][number]): boolean => !!positionsKm[index];
    const first = moments.find(isThere)?.positionsKm[index];
    const last = moments.findLast(isThere)?.positionsKm[index];
    if (!first || !last) return { direction: [0, 0, 0], reachDeg: 0 };

    const [fromKm, toKm] = [
      add(first, this.location.siteLocalKm),
      add(last, this.location.siteLocalKm),
    ];
    const lowestDeg = minElevationDeg - VERTICAL_TILT_DEG;
    const sinOffNadir = (POLAR_RADIUS_KM * cosDeg(lowestDeg)) / Math.max(norm(fromKm), norm(toKm));
    const servedDeg = Math.acos(Math.min(1, sinOffNadir)) * DEG_PER_RAD - lowestDeg;
    const middle = add(scale(fromKm, 1 / norm(fromKm)), scale(toKm, 1 / norm(toKm)));
    return {
      direction: scale(middle, 1 / norm(middle)),
      reachDeg: servedDeg + angleBetweenDeg(fromKm, toKm) / 2,
    };
  }
}
