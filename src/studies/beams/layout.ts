// The cells about the station, before any mitigation.
import { countOf, formatNumber } from '../../formats/number-text.ts';
import { cosDeg } from '../../physics/angles.ts';
import type { Antenna } from '../../physics/antennas/antenna.ts';
import type { BeltOutline } from '../../physics/beams/belts.ts';
import { contourHalfAngleDeg, footprintOf } from '../../physics/beams/cell-size.ts';
import { type CellSurvey, coverageOf, surveyCells } from '../../physics/beams/cells.ts';
import { type GridCell, gridCellsNear, gridSizeOf } from '../../physics/beams/earth-grid.ts';
import { type HexPosition, walkHexagons } from '../../physics/beams/hex-walk.ts';
import { landMask } from '../../physics/beams/land-mask.ts';
import { greatCircleKm, KM_PER_DEG, verticalOf } from '../../physics/beams/sphere.ts';
import { InputError } from '../../physics/errors.ts';
import { mean, sum } from '../../physics/statistics.ts';
import type { Place } from '../../physics/terrain/geodesic.ts';
import type { ServiceValues } from './fields/service.ts';

export interface Layout extends CellSurvey {
  cells: GridCell[];
  positions: HexPosition[];
  /** Between the station's cell and its neighbours. */
  localSpacingKm: number;
}

const MAX_CELLS = 300_000;

/** A few strays among real satellites must not set the size of the cells. */
const MIN_SHARE_OF_SATELLITES = 0.05;

export function cellSpacingKm(
  { cells, links }: ServiceValues,
  antenna: Antenna,
  belts: BeltOutline[],
  mayHaveStrays: boolean,
): number {
  if (cells.spacingKm !== null) return cells.spacingKm;
  const halfAngleDeg = contourHalfAngleDeg(antenna, cells.contourDb);
  if (halfAngleDeg === null) {
    throw new InputError(
      `The beam never falls ${cells.contourDb} dB, so it cannot size the cells. Give their spacing.`,
    );
  }
  const counts = belts.map(({ satelliteCount }) => satelliteCount);
  const least = Math.min(MIN_SHARE_OF_SATELLITES * sum(counts), Math.max(...counts));
  return Math.max(
    ...belts
      .filter(({ satelliteCount }) => !mayHaveStrays || satelliteCount >= least)
      .map((belt) => footprintOf(belt, halfAngleDeg, links.selection, cells.spacingRule).spacingKm),
  );
}

export async function layOutCells(
  station: Place,
  belts: BeltOutline[],
  spacingKm: number,
  shoreBufferKm: number | null,
): Promise<Layout> {
  const coverage = coverageOf(belts);
  const { cellCount, nominalSpacingKm } = gridSizeOf(spacingKm);
  const expected = Math.round((cellCount * (1 - cosDeg(coverage.reachKm / KM_PER_DEG))) / 2);
  if (expected > MAX_CELLS) {
    const leastKm = Math.ceil(1.01 * spacingKm * Math.sqrt(expected / MAX_CELLS));
    throw new InputError(
      `A spacing of ${formatNumber(spacingKm, 3)} km puts about ${countOf(expected, 'cell')} in ` +
        `reach; the limit is ${countOf(MAX_CELLS, 'cell')}. Set a spacing of at least ${leastKm} km.`,
    );
  }

  // A rim beyond the reach lets the walk go round every cell within it.
  const cells = gridCellsNear(spacingKm, station, coverage.reachKm + 2 * nominalSpacingKm);
  const isLand =
    shoreBufferKm === null
      ? null
      : landMask((await import('./coastline.ts')).coastOutlines(), shoreBufferKm);
  const survey = surveyCells(cells, station, coverage, isLand);
  const positions = walkHexagons(cells, survey.stationCell, nominalSpacingKm);
  const centre = verticalOf(cells[survey.stationCell]);
  const neighbours = cells.filter((_, cell) => positions[cell].ring === 1);
  const localSpacingKm = mean(neighbours.map((cell) => greatCircleKm(centre, verticalOf(cell))));
  return { ...survey, cells, positions, localSpacingKm };
}
