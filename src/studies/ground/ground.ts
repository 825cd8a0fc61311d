// The terrain of a scenario: opening it, and saying what it was.
import { countOf, formatNumber } from '../../formats/number-text.ts';
import { readElevationFiles } from '../../formats/terrain/elevation.ts';
import { TERRARIUM_CREDITS } from '../../formats/terrain/terrarium-tiles.ts';
import { generatedTile } from '../../physics/terrain/generated.ts';
import type { Place } from '../../physics/terrain/geodesic.ts';
import { type Bounds, covers, spacingM, tileName } from '../../physics/terrain/height-grid.ts';
import { type Gaps, listTiles, seaLevelTile, Terrain } from '../../physics/terrain/terrain.ts';
import type { StudyContext } from '../study.ts';
import type { TerrainValues } from './terrain-fields.ts';

/** A step up to this much longer than the data's spacing still meets nearly every sample. */
const COARSE_STEP_FACTOR = 1.1;
const MIN_SEA_PERCENT = 2;

/** What planning and wording need of the terrain, so that they need not read its files again. */
export interface TerrainSummary {
  /** Null if there are heights everywhere. */
  coverage: Bounds[] | null;
  /** Of the finest data; Infinity if the ground is made up. */
  spacingM: number;
  /** Whether the data show the floor of the sea, and it is taken for land. */
  hasSeaFloor: boolean;
  source: string;
}

export function openTerrain(values: TerrainValues, context: StudyContext): Promise<Terrain> {
  return context.cached('terrain', values, async () => {
    if (values.kind === 'generated') return new Terrain([], { elsewhere: generatedTile });
    if (values.kind === 'smooth') {
      return new Terrain([], { elsewhere: seaLevelTile, hasSea: values.surface === 'sea' });
    }
    const files = await Promise.all(
      values.tiles.map(async (tile) => ({ name: tile.name, bytes: await context.readFile(tile) })),
    );
    return new Terrain(await readElevationFiles(files), {
      elsewhere: values.missing === 'sea-level' ? seaLevelTile : undefined,
      hasSea: values.hasSea,
    });
  });
}

export function summariseTerrain(
  values: TerrainValues,
  context: StudyContext,
): Promise<TerrainSummary> {
  if (values.kind !== 'files') {
    const source =
      values.kind === 'generated'
        ? 'Terrain: generated hills, not real ground.'
        : `Terrain: a smooth Earth, all ${values.surface}.`;
    return Promise.resolve({ coverage: null, spacingM: Infinity, hasSeaFloor: false, source });
  }
  return context.stored('Terrain coverage', values, async () => {
    const { grids } = await openTerrain(values, context);
    const finestM = Math.min(...grids.map(spacingM));
    const names = listTiles(values.tiles.map(({ name }) => name));
    const sea = values.hasSea ? 'ground at or below 0 m is sea' : 'all inland';
    const hasTerrarium = grids.some(({ format }) => format === 'terrarium');
    const source = `Terrain: ${names}, with heights ${formatNumber(finestM, 2)} m apart; ${sea}.`;
    return {
      coverage: values.missing === 'refuse' ? grids.map(({ bounds }) => bounds) : null,
      spacingM: finestM,
      hasSeaFloor: hasTerrarium && !values.hasSea,
      source: hasTerrarium ? `${source} ${TERRARIUM_CREDITS}` : source,
    };
  });
}

/** The squares in which places lie that the terrain does not cover. */
export function missingTiles({ coverage }: TerrainSummary, places: Place[]): string[] {
  if (!coverage) return [];
  const missing = places
    .filter((place) => !coverage.some((one) => covers(one, place.latitudeDeg, place.longitudeDeg)))
    .map(({ latitudeDeg, longitudeDeg }) => tileName(latitudeDeg, longitudeDeg));
  return [...new Set(missing)];
}

/** Most files have the sea at exactly 0 m. Taken for land, it would hide much of the ducting. */
export function seaWarnings(
  values: TerrainValues,
  heightsM: Float32Array | Float64Array,
): string[] {
  if (values.kind !== 'files' || values.hasSea || !heightsM.includes(0)) return [];
  const percent = (100 * heightsM.filter((heightM) => heightM === 0).length) / heightsM.length;
  if (percent < MIN_SEA_PERCENT) return [];
  return [
    `${formatNumber(percent, 2)} % of the ground is at exactly 0 m, and is taken for land. If it is sea, ` +
      'switch on "Ground at or below 0 m is sea": ducts are more common there.',
  ];
}

export function terrainWarnings(
  values: TerrainValues,
  summary: TerrainSummary,
  stepM: number,
  { voidCount, assumedTiles }: Gaps,
): string[] {
  const warnings: string[] = [];
  if (values.kind === 'generated') {
    warnings.push(
      'The terrain is generated, not real. Add elevation files or fetch tiles before you rely on this.',
    );
  }
  if (assumedTiles.length > 0) {
    warnings.push(
      `Terrain is missing in ${listTiles(assumedTiles)}, so sea level was assumed there.`,
    );
  }
  if (summary.hasSeaFloor) {
    warnings.push(
      'Terrarium tiles show the sea floor, which is taken for land here. Near a coast, switch on "Ground at or below 0 m is sea".',
    );
  }
  if (voidCount > 0) {
    const heights = countOf(voidCount, 'height falls', 'heights fall');
    warnings.push(`${heights} in voids of the terrain data, which were bridged linearly.`);
  }
  if (stepM > COARSE_STEP_FACTOR * summary.spacingM) {
    warnings.push(
      `The step of ${formatNumber(stepM)} m is coarser than the terrain data ` +
        `(${formatNumber(summary.spacingM, 2)} m), so narrow ridges may be missed.`,
    );
  }
  return warnings;
}

/** Starts a verdict, so that one on invented ground is never quoted as real. */
export function groundPhrase({ kind }: TerrainValues): string {
  if (kind === 'generated') return 'Over generated terrain';
  return kind === 'smooth' ? 'Over a smooth Earth' : 'Over this terrain';
}
