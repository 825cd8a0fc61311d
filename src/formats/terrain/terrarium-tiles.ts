// How Terrarium tiles are numbered and named.
import { cosDeg } from '../../physics/angles.ts';
import { InputError } from '../../physics/errors.ts';
import {
  type Bounds,
  latitudeOfMercatorDeg,
  mercatorDeg,
  METRES_PER_DEG,
} from '../../physics/terrain/height-grid.ts';

export const TILE_PIXELS = 256;
const MAX_ZOOM = 15;
const MAX_LATITUDE_DEG = 85.05;

/** `y` counts from the north. */
export interface TileAddress {
  zoom: number;
  x: number;
  y: number;
}

/** The credits that the Terrain Tiles data set asks for. */
export const TERRARIUM_CREDITS =
  'Terrain Tiles (Mapzen, on AWS Open Data; github.com/tilezen/joerd, docs/attribution.md): ' +
  'ArcticDEM (DigitalGlobe imagery, NSF awards 1043681, 1559691, 1542736); ' +
  '© Commonwealth of Australia (Geoscience Australia) 2017; © offene Daten Österreichs, DGM Österreich; ' +
  'Open Government Licence – Canada; EU-DEM (Copernicus, European Union); ETOPO1 (NOAA); ' +
  'INEGI Continental relief 2016; Crown copyright 2011 Land Information New Zealand; © Kartverket; ' +
  '© Environment Agency 2015; 3DEP, GMTED2010 and SRTM (U.S. Geological Survey).';

export function tileFileName({ zoom, x, y }: TileAddress): string {
  return `terrarium_${zoom}_${x}_${y}.png`;
}

export function tileAddressOf(name: string): TileAddress {
  const [, zoom, x, y] = (/(\d+)[_-](\d+)[_-](\d+)(?: \(\d+\))?\.png$/i.exec(name) ?? []).map(
    Number,
  );
  if (zoom <= MAX_ZOOM && x < 2 ** zoom && y < 2 ** zoom) return { zoom, x, y };
  throw new InputError(
    'A Terrarium tile must be named for its zoom, x and y, as terrarium_12_646_1400.png is.',
  );
}

export function tileBounds({ zoom, x, y }: TileAddress): Bounds {
  const tileDeg = 360 / 2 ** zoom;
  return {
    southDeg: latitudeOfMercatorDeg(180 - (y + 1) * tileDeg),
    northDeg: latitudeOfMercatorDeg(180 - y * tileDeg),
    westDeg: x * tileDeg - 180,
    eastDeg: (x + 1) * tileDeg - 180,
  };
}

export function pixelSizeM(zoom: number, latitudeDeg: number): number {
  return (360 * METRES_PER_DEG * cosDeg(latitudeDeg)) / TILE_PIXELS / 2 ** zoom;
}

/** The tiles that some areas touch, each once. */
export function tilesOver(areas: Bounds[], zoom: number): TileAddress[] {
  const count = 2 ** zoom;
  const indexOf = (fromEdgeDeg: number): number => Math.floor((fromEdgeDeg / 360) * count);
  const tiles = new Map<number, TileAddress>();
  for (const { southDeg, northDeg, westDeg, eastDeg } of areas) {
    if (Math.max(-southDeg, northDeg) > MAX_LATITUDE_DEG) {
      throw new InputError(`Terrarium tiles end at ${MAX_LATITUDE_DEG}° north and south.`);
    }
    const [top, bottom] = [northDeg, southDeg].map((edge) => indexOf(180 - mercatorDeg(edge)));
    for (let y = top; y <= bottom; y++) {
      for (let column = indexOf(westDeg + 180); column <= indexOf(eastDeg + 180); column++) {
        const x = ((column % count) + count) % count;
        tiles.set(y * count + x, { zoom, x, y });
      }
    }
  }
  return [...tiles.values()];
}
