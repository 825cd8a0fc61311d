/** Cells that lie together share one list of satellites, in tiles of this many. */
export const TILE_CELLS = 16;

/** The score of a pair that may not be linked. All others are at least 0. */
export const NO_CANDIDATE = -1;

/** Which satellites each cell has to try. */
export interface CandidateLists {
  satelliteCount: number;
  /** For each cell, its tile × TILE_CELLS + its lane in that tile. */
  places: Int32Array;
  /** The entries of a tile run from its start to the next tile's. */
  tileStarts: Int32Array;
  /** The satellite of each entry, ascending within a tile. */
  satellites: Int32Array;
}

/** The pairs of cell and satellite at one instant. */
export interface Candidates extends CandidateLists {
  /** At entry × TILE_CELLS + lane. The highest is linked first. */
  scores: Float32Array | Float64Array;
  /** For each place its best entry, or −1; null if that has not been worked out. */
  best: Int32Array | null;
}

export function scoreOf({ places, scores }: Candidates, cell: number, entry: number): number {
  return scores[entry * TILE_CELLS + (places[cell] % TILE_CELLS)];
}

/** A cell's best entry among those that rank below `after` (all, if that is −1); −1 if none. */
export function nextEntry(candidates: Candidates, cell: number, after: number): number {
  const { places, tileStarts, scores, best } = candidates;
  const place = places[cell];
  if (after < 0 && best) return best[place];
  const lane = place % TILE_CELLS;
  const tile = (place - lane) / TILE_CELLS;
  const ceiling = after < 0 ? Infinity : scores[after * TILE_CELLS + lane];
  let found = -1;
  let highest = NO_CANDIDATE;
  for (let entry = tileStarts[tile], end = tileStarts[tile + 1]; entry < end; entry++) {
    const score = scores[entry * TILE_CELLS + lane];
    if (score > highest && (score < ceiling || (score === ceiling && entry > after))) {
      found = entry;
      highest = score;
    }
  }
  return found;
}

/** All the satellites that may serve a cell. */
export function eligibleSatellites(candidates: Candidates, cell: number): number[] {
  const { places, tileStarts, satellites } = candidates;
  const tile = Math.floor(places[cell] / TILE_CELLS);
  const eligible: number[] = [];
  for (let entry = tileStarts[tile]; entry < tileStarts[tile + 1]; entry++) {
    if (scoreOf(candidates, cell, entry) > NO_CANDIDATE) eligible.push(satellites[entry]);
  }
  return eligible;
}
