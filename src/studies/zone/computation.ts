import { gridHeights } from '../../compute/grid-heights.ts';
import { lossesOverRays } from '../../compute/path-loss.ts';
import { fanOf, planFan } from '../../physics/terrain/fan.ts';
import type { Place } from '../../physics/terrain/geodesic.ts';
import type { LineSampler } from '../../physics/terrain/grid-lines.ts';
import { MapGrid } from '../../physics/terrain/map-grid.ts';
import { type Sector, surveySector } from '../../physics/terrain/sector.ts';
import { openTerrain, requireCoverage, summariseTerrain } from '../ground/ground.ts';
import { clutterOf, openClimate, placeOf } from '../ground/link.ts';
import type { Computation, StudyContext } from '../study.ts';
import type { ZoneValues } from './fields.ts';
import { mapRadioOf, reportOf, type SectorPart, stepOfMapM } from './report.ts';

/** Rough costs on one core: of a height, of a pixel, and of one point of a pixel's profile. */
const SAMPLE_COST_S = 2e-8;
const PIXEL_COST_S = 1e-6;
const POINT_COST_S = 4e-10;
const FLOAT64_POINT_COST_S = 5e-8;

/** Points across the map, closer than any square of a degree. The survey checks the rest. */
const LATTICE_STEPS = 40;

function latticeOf(grid: MapGrid): Place[] {
  const shares = Array.from({ length: LATTICE_STEPS + 1 }, (_, step) => step / LATTICE_STEPS);
  return shares.flatMap((east) =>
    shares.map((north) => grid.placeOf(east * (grid.columns - 1), north * (grid.rows - 1))),
  );
}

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

/** A task is a sector of the map. Its losses serve any power and any threshold. */
const computation: Computation<ZoneValues, number, SectorPart> = {
  async plan(values, context) {
    const grid = new MapGrid(values.site, values.map);
    requireCoverage(await summariseTerrain(values.terrain, context), latticeOf(grid));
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
    const climate = await openClimate(values, context);
    const ends = { ...clutterOf(values), ...climate(values.site) };
    const losses = await lossesOverRays(context.compute, mapRadioOf(values), paths, ends);
    const { totalDb, lb0pDb, thetaTMrad, thetaRMrad, lineOfSight } = losses;
    return {
      pixels,
      gaps,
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
