import { gridHeights } from '../../compute/grid-heights.ts';
import { lossesOverRays, type PathEnds } from '../../compute/path-loss.ts';
import { fanOf, planFan } from '../../physics/terrain/fan.ts';
import type { Place } from '../../physics/terrain/geodesic.ts';
import type { LineSampler } from '../../physics/terrain/grid-lines.ts';
import { MapGrid } from '../../physics/terrain/map-grid.ts';
import { type Sector, surveySector } from '../../physics/terrain/sector.ts';
import { clutterAt, clutterOf } from '../ground/clutter.ts';
import { openTerrain, summariseTerrain } from '../ground/ground.ts';
import { openClimate, placeOf } from '../ground/link.ts';
import type { Computation, StudyContext } from '../study.ts';
import { requireMapCoverage } from './coverage.ts';
import type { ZoneValues } from './fields.ts';
import { mapRadioOf, reportOf, type SectorPart, stepOfMapM } from './report.ts';

/** Rough costs on one core: of a height, of a pixel, and of one point of a pixel's profile. */
const SAMPLE_COST_S = 2e-8;
const PIXEL_COST_S = 1e-6;
const POINT_COST_S = 4e-10;
const FLOAT64_POINT_COST_S = 5e-8;

/** Kept from run to run. Only if it is not at hand are the elevation files read. */
async function openSector(
  index: number,
  values: ZoneValues,
  context: StudyContext,
): Promise<Sector> {
  const stepM = await stepOfMapM(values, context);
  const layout = [placeOf(values.site), values.map, stepM];
  return context.stored(
    'Terrain along the rays of a map',
    [values.terrain, layout, index],
    async () => {
      const terrain = await openTerrain(values.terrain, context);
      const sample: LineSampler = (lines) => context.compute.run(gridHeights, lines);
      const fan = await context.cached('fan', [values.terrain, layout], () =>
        fanOf(terrain, new MapGrid(values.site, values.map), stepM, sample),
      );
      return surveySector(terrain, fan, index, sample);
    },
  );
}

/** The clutter and the climate: one for all pixels, unless a map gives each its own. */
async function endsOf(
  pixels: Uint32Array,
  values: ZoneValues,
  context: StudyContext,
): Promise<PathEnds & { uncoveredCount: number }> {
  const grid = new MapGrid(values.site, values.map);
  const { columns, rows } = grid;
  const placesAt = (share: number): Place[] =>
    Array.from(pixels, (pixel) =>
      grid.placeOf(
        share * (pixel % columns) + ((1 - share) * (columns - 1)) / 2,
        share * Math.floor(pixel / columns) + ((1 - share) * (rows - 1)) / 2,
      ),
    );
  const climate = await openClimate(values, context);
  let ends: PathEnds = { ...clutterOf(values), ...climate(values.site) };
  if (values.propagation.climate.kind === 'maps') {
    const halfway = placesAt(0.5).map(climate);
    ends = {
      ...ends,
      deltaN: halfway.map(({ deltaN }) => deltaN),
      n0: halfway.map(({ n0 }) => n0),
    };
  }
  if (!values.landCover.file) return { ...ends, uncoveredCount: 0 };
  const { classes, uncoveredCount } = await clutterAt(placesAt(1), values, context);
  return { ...ends, rxClutter: classes, uncoveredCount };
}

/** A task is a sector of the map. Its losses serve any power and any threshold. */
const computation: Computation<ZoneValues, number, SectorPart> = {
  async plan(values, context) {
    const grid = new MapGrid(values.site, values.map);
    requireMapCoverage(await summariseTerrain(values.terrain, context), grid);
    const { rayCount, sectorCount, reachSteps } = planFan(grid, await stepOfMapM(values, context));
    const pixels = grid.columns * grid.rows;
    const pointCostS = context.compute.choice === 'float64' ? FLOAT64_POINT_COST_S : POINT_COST_S;
    return {
      tasks: Array.from({ length: sectorCount }, (_, sector) => sector),
      costS:
        Math.min(rayCount, pixels) * reachSteps * SAMPLE_COST_S +
        pixels * (PIXEL_COST_S + (reachSteps / 2) * pointCostS),
    };
  },

  async run(index, values, context) {
    const { pixels, paths, gaps } = await openSector(index, values, context);
    const { uncoveredCount, ...ends } = await endsOf(pixels, values, context);
    const losses = await lossesOverRays(context.compute, mapRadioOf(values), paths, ends);
    const { totalDb, lb0pDb, thetaTMrad, thetaRMrad, lineOfSight } = losses;
    return {
      pixels,
      gaps,
      uncoveredCount,
      layers: {
        lossDb: totalDb,
        freeSpaceDb: lb0pDb,
        telescopeElevationMrad: thetaTMrad,
        transmitterElevationMrad: thetaRMrad,
        lineOfSight,
        heightM: paths.groundM,
      },
    };
  },

  merge: reportOf,
};

export default computation;
