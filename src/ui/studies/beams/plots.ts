// Shapes a result's tables for the plots.
import { type Table, numbersOf } from '../../../studies/result.ts';

/** The rows whose columns have these values, as numbers. */
export function rowsWhere<Key extends string>(
  table: Table,
  keys: Key[],
  wanted: Record<string, string | number> = {},
): Record<Key, number>[] {
  const columns = keys.map((key) => numbersOf(table, key));
  const tests = Object.entries(wanted);
  return [...columns[0].keys()]
    .filter((row) => tests.every(([key, value]) => table.columns[key].values[row] === value))
    .map((row) => Object.fromEntries(keys.map((key, at) => [key, columns[at][row]])))
    .map((row) => row as Record<Key, number>);
}

export interface HeatTile {
  elevationDeg: number;
  levelDb: number;
  count: number;
}

const HEAT_LEVELS = 60;

/** Gathers a heat table's fine bins into tiles of 1° that a plot can draw and hover over. */
export function heatTiles(table: Table, countKey: string): { tiles: HeatTile[]; stepDb: number } {
  const [elevationsDeg, levelsDb, counts] = ['elevationDeg', 'levelDb', countKey].map((key) =>
    numbersOf(table, key),
  );
  const spanDb = levelsDb[levelsDb.length - 1] - levelsDb[0];
  const stepDb = Math.max(1, Math.round(spanDb / HEAT_LEVELS));
  const tiles = new Map<string, HeatTile>();
  counts.forEach((count, row) => {
    if (count === 0) return;
    const elevationDeg = Math.floor(elevationsDeg[row]);
    const levelDb =
      levelsDb[0] + stepDb * Math.floor((levelsDb[row] - levelsDb[0]) / stepDb + 1e-6);
    const key = `${elevationDeg} ${levelDb}`;
    const tile = tiles.get(key) ?? { elevationDeg, levelDb, count: 0 };
    tile.count += count;
    tiles.set(key, tile);
  });
  return { tiles: [...tiles.values()], stepDb };
}
