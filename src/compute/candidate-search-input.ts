import { type CandidateLists, TILE_CELLS } from '../physics/beams/candidates.ts';

/** A tile holds its cells field by field: position in km (x, y, z), then vertical (x, y, z). */
export const TILE_WORDS = 6 * TILE_CELLS;

/** A satellite is its position in km, and the sine of the lowest elevation at which it serves. */
export const SATELLITE_WORDS = 4;

/** In place of that sine, for a satellite that is not there. */
export const SERVES_NOTHING = 2;

export interface CandidateSearchOutput {
  /** Instant by instant, as `Candidates` holds them. */
  scores: Float32Array | Float64Array;
  best: Int32Array;
}

/** A few instants, close enough in time to share their lists. Positions are from the station. */
export interface CandidateSearchInput {
  lists: CandidateLists;
  tiles: Float64Array;
  instantCount: number;
  /** Instant by instant. */
  satellites: Float64Array;
  /** Null to score by the sine of the elevation; else the keys of the draw for each pair. */
  draws: { instantWords: Int32Array; placeKeys: Int32Array; satelliteKeys: Int32Array } | null;
  /** An earlier output that is no longer needed, whose memory may be used again. */
  spare?: CandidateSearchOutput;
}

/** How long the two outputs are for one instant. */
export function outputLengths({ tileStarts, satellites }: CandidateLists): {
  pairCount: number;
  placeCount: number;
} {
  return {
    pairCount: satellites.length * TILE_CELLS,
    placeCount: (tileStarts.length - 1) * TILE_CELLS,
  };
}
