// When observations start and where they point. Shared links rely on the order of these draws.
import { randomStream } from '../../physics/random.ts';
import { type Cell, directionInCell } from '../../physics/sky/grid.ts';
import type { Direction } from '../../physics/sky/site.ts';

export interface Draw {
  /** After the earliest start. */
  delayS: number;
  /** One in every cell. */
  pointings: Direction[];
}

/** `keys` name the observation, starting with its iteration. */
export function drawInCells(
  { seed, startSpreadS }: { seed: number; startSpreadS: number },
  cells: Cell[],
  ...keys: number[]
): Draw {
  const random = randomStream(seed, ...keys);
  return {
    delayS: Math.floor(random() * startSpreadS),
    pointings: cells.map((cell) => directionInCell(cell, random(), random())),
  };
}

/** Real elements go stale and designs do not, so the newest real ones set the earliest start. */
export function newestEpochUnixS(fleets: { epochUnixS: number; isReal: boolean }[]): number {
  const real = fleets.filter(({ isReal }) => isReal);
  return Math.round(Math.max(...(real.length > 0 ? real : fleets).map((one) => one.epochUnixS)));
}
