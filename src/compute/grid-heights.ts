import { type GridLines, interpolateLines } from '../physics/terrain/grid-lines.ts';
import type { Kernel } from './compute.ts';
import { gridHeightsWasm } from './wasm/grid-heights.ts';

function gridHeightsFloat64({ heightCount, byGrid }: GridLines): Float32Array {
  const heightsM = new Float32Array(heightCount);
  for (const [grid, lines] of byGrid) interpolateLines(grid, lines, heightsM);
  return heightsM;
}

/** Bilinear heights along lines. The grids would take longer to reach a GPU than to sample here. */
export const gridHeights: Kernel<GridLines, Float32Array> = {
  float64: gridHeightsFloat64,
  wasm: gridHeightsWasm,
};
