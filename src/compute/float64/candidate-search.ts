import { NO_CANDIDATE, TILE_CELLS } from '../../physics/beams/candidates.ts';
import { drawOf } from '../../physics/beams/draws.ts';
import {
  type CandidateSearchInput,
  type CandidateSearchOutput,
  outputLengths,
  SATELLITE_WORDS,
  TILE_WORDS,
} from '../candidate-search-input.ts';

export function candidateSearchFloat64(input: CandidateSearchInput): CandidateSearchOutput {
  const { lists, tiles, satellites, instantCount, draws } = input;
  const { pairCount, placeCount } = outputLengths(lists);
  const scores = new Float64Array(instantCount * pairCount).fill(NO_CANDIDATE);
  const best = new Int32Array(instantCount * placeCount).fill(-1);

  function scoreCell(instant: number, place: number): void {
    const [tile, lane] = [Math.floor(place / TILE_CELLS), place % TILE_CELLS];
    const [cellX, cellY, cellZ, upX, upY, upZ] = [0, 1, 2, 3, 4, 5].map(
      (field) => tiles[tile * TILE_WORDS + field * TILE_CELLS + lane],
    );
    let highest = NO_CANDIDATE;
    for (let entry = lists.tileStarts[tile]; entry < lists.tileStarts[tile + 1]; entry++) {
      const satellite = lists.satellites[entry];
      const at = (instant * lists.satelliteCount + satellite) * SATELLITE_WORDS;
      const x = satellites[at] - cellX;
      const y = satellites[at + 1] - cellY;
      const z = satellites[at + 2] - cellZ;
      const sinElevation = (x * upX + y * upY + z * upZ) / Math.sqrt(x * x + y * y + z * z);
      if (!(sinElevation >= satellites[at + 3])) continue;
      const score = draws
        ? drawOf(
            draws.instantWords[instant],
            draws.placeKeys[place],
            draws.satelliteKeys[satellite],
          )
        : sinElevation;
      scores[instant * pairCount + entry * TILE_CELLS + lane] = score;
      if (score > highest) {
        highest = score;
        best[instant * placeCount + place] = entry;
      }
    }
  }

  for (let instant = 0; instant < instantCount; instant++) {
    for (let place = 0; place < placeCount; place++) scoreCell(instant, place);
  }
  return { scores, best };
}
