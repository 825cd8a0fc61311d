// A dropped elevation file, as a map that fits inside it.
import { readElevation } from '../../formats/terrain/elevation.ts';
import { wrap180 } from '../../physics/angles.ts';
import { type Bounds, METRES_PER_DEG } from '../../physics/terrain/height-grid.ts';
import { type TerrainValues, withTiles } from '../ground/terrain-fields.ts';
import type { Imported, Loose, NamedBytes } from '../study.ts';
import type { ZoneValues } from './fields.ts';

const PIXELS = 241;
const MAX_SPAN_DEG = 1;
/** Keeps the map inside the file after its centre and resolution are rounded. */
const FILLED_SHARE = 0.99;

function scenarioWithin({ southDeg, northDeg, westDeg, eastDeg }: Bounds): Loose<ZoneValues> {
  const spanDeg = FILLED_SHARE * Math.min(MAX_SPAN_DEG, northDeg - southDeg, eastDeg - westDeg);
  const middle = (fromDeg: number, toDeg: number): number =>
    Number(((fromDeg + toDeg) / 2).toFixed(6));
  return {
    site: {
      latitudeDeg: middle(southDeg, northDeg),
      longitudeDeg: middle(wrap180(westDeg), wrap180(westDeg) + eastDeg - westDeg),
    },
    position: { distanceKm: Number(((0.15 * spanDeg * METRES_PER_DEG) / 1000).toPrecision(2)) },
    map: {
      columns: PIXELS,
      rows: PIXELS,
      resolutionArcsec: Number(((3600 * spanDeg) / (PIXELS - 1)).toPrecision(3)),
      squarePixels: false,
    },
  };
}

export async function importTile(file: NamedBytes): Promise<Imported> {
  const [{ bounds, format }] = await readElevation(file.name, file.bytes);
  const terrainWith = (old: TerrainValues): TerrainValues =>
    withTiles(old, [{ name: file.name, sha256: null }], format === 'terrarium');
  const terrain = terrainWith({ kind: 'generated' });
  return {
    scenarios: [{ study: 'zone', title: file.name, ...scenarioWithin(bounds), terrain }],
    files: [file],
    notes: ['The observatory has been put at the middle of the file. Move it to where it stands.'],
    addTo: (open) =>
      'terrain' in open
        ? { ...open, title: '', terrain: terrainWith(open.terrain as TerrainValues) }
        : null,
  };
}
