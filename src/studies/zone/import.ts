// A dropped file of heights, land cover or radio climate.
import { readClimateMap } from '../../formats/terrain/climate-map.ts';
import { readElevation } from '../../formats/terrain/elevation.ts';
import { wrap180 } from '../../physics/angles.ts';
import { type Bounds, METRES_PER_DEG, overlap } from '../../physics/terrain/height-grid.ts';
import type { LinkValues } from '../ground/radio-fields.ts';
import { type TerrainValues, withTiles } from '../ground/terrain-fields.ts';
import type { Imported, Loose, NamedBytes, Scenario } from '../study.ts';
import type { ZoneValues } from './fields.ts';

const PIXELS = 241;
const MAX_SPAN_DEG = 1;
/** Keeps the map inside the file after its centre and resolution are rounded. */
const FILLED_SHARE = 0.99;
/** No map reaches further from its observatory. */
const REACH_DEG = 10;
const CLIMATE_NOTE = "The radio climate now comes from ITU's maps.";
const MOVED_NOTE =
  'The observatory has been put at the middle of the file. Move it to where it stands.';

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

/** The values of a study of the ground, as far as it has them. */
function linkOf(open: Scenario): Partial<LinkValues> {
  return 'terrain' in open ? (open as Partial<LinkValues>) : {};
}

function isInReach({ site }: Partial<LinkValues>, bounds: Bounds): boolean {
  if (!site) return false;
  return overlap(bounds, {
    southDeg: site.latitudeDeg - REACH_DEG,
    northDeg: site.latitudeDeg + REACH_DEG,
    westDeg: site.longitudeDeg - REACH_DEG,
    eastDeg: site.longitudeDeg + REACH_DEG,
  });
}

async function importHeights(file: NamedBytes): Promise<Imported> {
  const [{ bounds, format }] = await readElevation(file.name, file.bytes);
  const terrainWith = (old: TerrainValues): TerrainValues =>
    withTiles(old, [{ name: file.name, sha256: null }], format === 'terrarium');
  const terrain = terrainWith({ kind: 'generated' });
  return {
    scenarios: [{ study: 'zone', title: file.name, ...scenarioWithin(bounds), terrain }],
    files: [file],
    notes: [MOVED_NOTE],
    addTo(open) {
      const link = linkOf(open);
      // Far away, it starts a map of its own; unless it joins others, as along a long path.
      if (!link.terrain || (link.terrain.kind !== 'files' && !isInReach(link, bounds))) return null;
      return { ...open, title: '', terrain: terrainWith(link.terrain) };
    },
  };
}

/** Null if the GeoTIFF holds heights. */
async function importLandCover(file: NamedBytes): Promise<Imported | null> {
  const { holdsClasses, readBand } = await import('../../formats/terrain/geotiff-band.ts');
  if (!(await holdsClasses(file.bytes))) return null;
  const { fittingLegends } = await import('../../formats/terrain/land-cover.ts');
  const band = await readBand(file.bytes);
  const landCover = { file: file.name, legend: fittingLegends(band)[0] };
  const note = `It is taken for ${landCover.legend.toUpperCase()} land cover, which needs P.452-16.`;
  const map = { ...scenarioWithin(band.raster.bounds), propagation: { edition: 16 }, landCover };
  return {
    scenarios: [{ study: 'zone', title: file.name, ...map, terrain: { kind: 'smooth' } }],
    files: [file],
    notes: [note, MOVED_NOTE],
    notesOfAdding: [note],
    addTo: (open) => (linkOf(open).landCover ? { ...open, title: '', landCover } : null),
  };
}

export async function importRaster(file: NamedBytes): Promise<Imported> {
  const landCover = /\.tiff?$/i.test(file.name) ? await importLandCover(file) : null;
  return landCover ?? importHeights(file);
}

/** One map alone leaves the page asking for the other. */
export function importClimate(file: NamedBytes): Imported {
  const isZip = /\.zip$/i.test(file.name);
  const hasLapse = isZip || /^DN/i.test(file.name);
  const hasSurface = isZip || !hasLapse;
  if (hasLapse) readClimateMap(file.bytes, 'deltaN');
  if (hasSurface) readClimateMap(file.bytes, 'n0');
  const climateWith = (old?: LinkValues['propagation']['climate']): object => {
    const kept = old?.kind === 'maps' ? old : { deltaNFile: 'DN50.TXT', n0File: 'N050.TXT' };
    return {
      kind: 'maps',
      deltaNFile: hasLapse ? file.name : kept.deltaNFile,
      n0File: hasSurface ? file.name : kept.n0File,
    };
  };
  return {
    scenarios: [{ study: 'zone', propagation: { climate: climateWith() } }],
    files: [file],
    notes: [CLIMATE_NOTE],
    notesOfAdding: [CLIMATE_NOTE],
    addTo(open) {
      const { propagation } = linkOf(open);
      if (!propagation) return null;
      return {
        ...open,
        propagation: { ...propagation, climate: climateWith(propagation.climate) },
      };
    },
  };
}
