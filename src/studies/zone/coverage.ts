import { bisect } from '../../physics/bisect.ts';
import type { Place } from '../../physics/terrain/geodesic.ts';
import type { MapGrid } from '../../physics/terrain/map-grid.ts';
import { missingTerrainError } from '../../physics/terrain/terrain.ts';
import { missingTiles, type TerrainSummary } from '../ground/ground.ts';

/** Points across the map, closer than any square of a degree. The survey checks the rest. */
const LATTICE_STEPS = 24;
/** A map that would have to shrink further is of no use. */
const MIN_FITTING_SHARE = 0.02;

/** Over the map, shrunk about its centre to a share of its width. */
function latticeOf(grid: MapGrid, share: number): Place[] {
  const shares = Array.from(
    { length: LATTICE_STEPS + 1 },
    (_, step) => 0.5 + share * (step / LATTICE_STEPS - 0.5),
  );
  return shares.flatMap((east) =>
    shares.map((north) => grid.placeOf(east * (grid.columns - 1), north * (grid.rows - 1))),
  );
}

/** Refuses before any work is done. It names all that is lacking, and a map that would fit. */
export function requireMapCoverage(summary: TerrainSummary, grid: MapGrid): void {
  const missing = missingTiles(summary, latticeOf(grid, 1));
  if (missing.length === 0) return;
  if (missingTiles(summary, [grid.centre]).length > 0) {
    throw missingTerrainError(missing, 'The observatory itself is outside the files.');
  }
  const share = bisect((some) => missingTiles(summary, latticeOf(grid, some)).length === 0, 1, 0);
  const arcsec = Math.floor(36_000 * share * grid.rowDeg) / 10;
  const isUseful = share >= MIN_FITTING_SHARE && arcsec > 0;
  throw missingTerrainError(
    missing,
    isUseful ? `At a pixel size of ${arcsec}″ the map would fit.` : '',
  );
}
