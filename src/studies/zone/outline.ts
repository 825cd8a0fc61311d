// The coordination zone as polygons.
import { contours } from 'd3-contour';
import { MapGrid } from '../../physics/terrain/map-grid.ts';
import { figureOf, type Result } from '../result.ts';
import type { Scenario } from '../study.ts';
import type { ZoneValues } from './fields.ts';

/** Sorting holes into polygons takes the square of their number, so a finer map is pooled first. */
const MAX_CELLS_ACROSS = 500;
/** Stands for the excess in the observatory's own pixel, which has no path. */
const CENTRE_EXCESS_DB = 100;

/** An outer ring, then its holes. Points are [column, row], and whole at the centres of pixels. */
export type Polygon = [column: number, row: number][][];

export function zoneScenario(result: Result): Scenario & ZoneValues {
  return result.provenance.scenario as Scenario & ZoneValues;
}

export function mapGridOf(result: Result): MapGrid {
  const { site, map } = zoneScenario(result);
  return new MapGrid(site, map);
}

/** Where pixels are pooled, the worst of them counts, so the outline errs outwards. */
export function zoneOutline(result: Result): Polygon[] {
  const { columns, rows } = mapGridOf(result);
  const { values } = result.grids.lossDb;
  const requiredDb = figureOf(result, 'requiredLossDb');
  const pooled = Math.ceil(Math.max(columns, rows) / MAX_CELLS_ACROSS);
  const [across, up] = [Math.ceil(columns / pooled), Math.ceil(rows / pooled)];
  const centre = (columns * rows - 1) / 2;

  const excessDb = new Array<number>(across * up).fill(-CENTRE_EXCESS_DB);
  for (let pixel = 0; pixel < values.length; pixel++) {
    const cell =
      Math.floor(pixel / columns / pooled) * across + Math.floor((pixel % columns) / pooled);
    const isSite =
      pixel === centre && Number.isNaN(values[pixel]) && figureOf(result, 'zoneAreaKm2') > 0;
    const ownDb = isSite ? CENTRE_EXCESS_DB : requiredDb - values[pixel];
    if (ownDb > excessDb[cell]) excessDb[cell] = ownDb;
  }
  const { coordinates } = contours().size([across, up]).contour(excessDb, 0);
  return coordinates.map((rings) =>
    rings.map((ring) =>
      ring.map(([x, y]) => [Math.min(columns, x * pooled) - 0.5, Math.min(rows, y * pooled) - 0.5]),
    ),
  );
}
