// Where the heights come from. The three studies of the ground share this block.
import { InputError } from '../../physics/errors.ts';
import {
  choice,
  file,
  type FileReference,
  flag,
  group,
  list,
  quantity,
  type ValueOf,
  variant,
} from '../schema/fields.ts';

export const MAX_TILES = 200;

export const terrainField = variant({
  label: 'Terrain',
  help: 'Heights above mean sea level.',
  default: 'generated',
  options: {
    generated: group({
      label: 'Generated hills (not real terrain)',
      help: 'Invented ground, for trying the study out.',
      fields: {},
      extra: 'Terrain',
    }),
    files: group({
      label: 'Elevation files',
      help: 'SRTM .hgt (plain, zipped or gzipped), GeoTIFF or Terrarium tiles.',
      extra: 'Terrain',
      check: ({ tiles }) => {
        if (tiles.length === 0) throw new InputError('At least one elevation file is needed.');
      },
      fields: {
        tiles: list({
          label: 'Files',
          help: 'The first that covers a point gives its height.',
          item: file({
            label: 'Elevation file',
            help: 'An .hgt or Terrarium tile must keep its name, which says where it is.',
            content: 'terrain',
          }),
          minItems: 0,
          maxItems: MAX_TILES,
          default: [],
          summarise: (tile) => (tile as typeof tile | null)?.name ?? 'No file yet',
        }),
        missing: choice({
          label: 'Where tiles are missing',
          help: 'SRTM has no tiles for the open sea. Over land, sea level would hide mountains.',
          options: [
            ['refuse', 'Stop, and name them'],
            ['sea-level', 'Assume sea level'],
          ],
          default: 'refuse',
        }),
        hasSea: flag({
          label: 'Ground at or below 0 m is sea',
          help: 'Raises the sea floor to 0 m and makes it a sea path. Wrong for polders and mines.',
          default: false,
        }),
      },
    }),
    smooth: group({
      label: 'Smooth Earth',
      help: 'No terrain, as in generic regulatory studies.',
      fields: {
        surface: choice({
          label: 'Surface',
          help: 'Ducting is far more common over the sea.',
          options: [
            ['inland', 'Inland'],
            ['sea', 'Sea'],
          ],
          default: 'inland',
        }),
      },
    }),
  },
});

export type TerrainValues = ValueOf<typeof terrainField>;

/**
 * The terrain with more files, which replace any of the same name. `hasSeaFloor` says whether they
 * show the floor of the sea, as Terrarium tiles do; it decides only for the first files.
 */
export function withTiles(
  old: TerrainValues,
  tiles: FileReference[],
  hasSeaFloor: boolean,
): TerrainValues {
  if (old.kind !== 'files' || old.tiles.length === 0) {
    return { kind: 'files', tiles, missing: 'refuse', hasSea: hasSeaFloor };
  }
  // The form's list may hold a line that has no file yet.
  const kept = old.tiles.filter((tile) => tile && !tiles.some(({ name }) => name === tile.name));
  return { ...old, tiles: [...kept, ...tiles] };
}

export const stepField = quantity({
  label: 'Profile step',
  help: 'The distance between heights along a path.',
  unit: 'm',
  min: 1,
  max: 20_000,
  default: null,
  whenEmpty: '30 m, or as finer terrain data',
  advanced: true,
});
