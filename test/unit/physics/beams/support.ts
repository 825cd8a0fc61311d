import { NO_CANDIDATE, TILE_CELLS } from '../../../../src/physics/beams/candidates.ts';

/** From a row of scores for each cell, with a column for each satellite. */
export function candidatesOfTable(rows) {
  const satelliteCount = rows.at(0)?.length ?? 0;
  const tileCount = Math.ceil(rows.length / TILE_CELLS);
  const length = tileCount * satelliteCount;
  const scores = new Float64Array(length * TILE_CELLS).fill(NO_CANDIDATE);
  rows.forEach((row, cell) => {
    const first = Math.floor(cell / TILE_CELLS) * satelliteCount;
    row.forEach((score, column) => {
      scores[(first + column) * TILE_CELLS + (cell % TILE_CELLS)] = score;
    });
  });
  return {
    satelliteCount,
    places: Int32Array.from(rows.keys()),
    tileStarts: Int32Array.from({ length: tileCount + 1 }, (_, tile) => tile * satelliteCount),
    satellites: Int32Array.from({ length }, (_, entry) => entry % satelliteCount),
    scores,
    best: null,
  };
}
