// A raster of heights above mean sea level, on latitude and longitude or on Web Mercator.
import { DEG_PER_RAD, RAD_PER_DEG, wrap360 } from '../angles.ts';

/** A height at or below this, or NaN, is a void. */
export const VOID_M = -32768;
export const METRES_PER_DEG = 111_195;

/** A point this far outside an edge is on it, but for rounding. */
const EDGE_DEG = 1e-9;
const MIN_VALID_WEIGHT = 1e-6;

/** `eastDeg` is above `westDeg`, also across the date line. */
export interface Bounds {
  southDeg: number;
  northDeg: number;
  westDeg: number;
  eastDeg: number;
}

/** Where the samples of a grid lie. */
export interface Raster {
  format: 'hgt' | 'geotiff' | 'terrarium' | 'made';
  columns: number;
  rows: number;
  /** What it covers. Between its outer samples and these edges, the outer samples hold. */
  bounds: Bounds;
  /** Of the first sample. The ordinate is the latitude, or for Terrarium that of `mercatorDeg`. */
  firstLongitudeDeg: number;
  firstOrdinateDeg: number;
  columnsPerDeg: number;
  rowsPerDeg: number;
}

export interface HeightGrid extends Raster {
  /** Row by row from the north-west. */
  heightsM: Int16Array | Float32Array;
}

export function mercatorDeg(latitudeDeg: number): number {
  return Math.asinh(Math.tan(latitudeDeg * RAD_PER_DEG)) * DEG_PER_RAD;
}

export function latitudeOfMercatorDeg(ordinateDeg: number): number {
  return Math.atan(Math.sinh(ordinateDeg * RAD_PER_DEG)) * DEG_PER_RAD;
}

/** A square of one degree with samples on all four edges, as SRTM has them. */
export function degreeTile(
  format: HeightGrid['format'],
  southDeg: number,
  westDeg: number,
  heightsM: HeightGrid['heightsM'],
): HeightGrid {
  const size = Math.sqrt(heightsM.length);
  return {
    format,
    columns: size,
    rows: size,
    heightsM,
    bounds: { southDeg, northDeg: southDeg + 1, westDeg, eastDeg: westDeg + 1 },
    firstLongitudeDeg: westDeg,
    firstOrdinateDeg: southDeg + 1,
    columnsPerDeg: size - 1,
    rowsPerDeg: size - 1,
  };
}

/** The SRTM name of the square that a point is in, such as N50E006. */
export function tileName(latitudeDeg: number, longitudeDeg: number): string {
  const south = Math.floor(latitudeDeg);
  const west = Math.floor(wrap360(longitudeDeg + 180)) - 180;
  const digits = (value: number, count: number): string =>
    String(Math.abs(value)).padStart(count, '0');
  return `${south < 0 ? 'S' : 'N'}${digits(south, 2)}${west < 0 ? 'W' : 'E'}${digits(west, 3)}`;
}

/** The same longitude, in the turn that starts at the western edge. */
function fromWestDeg({ westDeg }: Bounds, longitudeDeg: number): number {
  const isInTurn = longitudeDeg >= westDeg && longitudeDeg < westDeg + 359;
  return isInTurn ? longitudeDeg : westDeg + wrap360(longitudeDeg - westDeg + EDGE_DEG) - EDGE_DEG;
}

export function covers(bounds: Bounds, latitudeDeg: number, longitudeDeg: number): boolean {
  return (
    latitudeDeg >= bounds.southDeg - EDGE_DEG &&
    latitudeDeg <= bounds.northDeg + EDGE_DEG &&
    fromWestDeg(bounds, longitudeDeg) <= bounds.eastDeg + EDGE_DEG
  );
}

export function overlap(a: Bounds, b: Bounds): boolean {
  if (a.southDeg > b.northDeg || b.southDeg > a.northDeg) return false;
  return fromWestDeg(a, b.westDeg) <= a.eastDeg || fromWestDeg(b, a.westDeg) <= b.eastDeg;
}

/** From one row to the next. */
export function spacingM({ format, bounds, rowsPerDeg }: HeightGrid): number {
  const shrinking = format === 'terrarium' ? Math.cos(bounds.southDeg * RAD_PER_DEG) : 1;
  return (METRES_PER_DEG * shrinking) / rowsPerDeg;
}

export function columnOf(grid: Raster, longitudeDeg: number): number {
  return (fromWestDeg(grid.bounds, longitudeDeg) - grid.firstLongitudeDeg) * grid.columnsPerDeg;
}

export function rowOf(grid: Raster, latitudeDeg: number): number {
  const ordinateDeg = grid.format === 'terrarium' ? mercatorDeg(latitudeDeg) : latitudeDeg;
  return (grid.firstOrdinateDeg - ordinateDeg) * grid.rowsPerDeg;
}

function blendAroundVoids(cornersM: number[], down: number, across: number): number {
  let [totalM, totalWeight] = [0, 0];
  for (const [corner, heightM] of cornersM.entries()) {
    if (!(heightM > VOID_M)) continue;
    const weight = (corner < 2 ? 1 - down : down) * (corner % 2 === 0 ? 1 - across : across);
    totalM += weight * heightM;
    totalWeight += weight;
  }
  return totalWeight < MIN_VALID_WEIGHT ? NaN : totalM / totalWeight;
}

/** Bilinear among the corners that are not voids; NaN if they have no weight. */
export function interpolateM(grid: HeightGrid, row: number, column: number): number {
  const { columns, rows, heightsM } = grid;
  const top = Math.max(0, Math.min(row | 0, rows - 2));
  const left = Math.max(0, Math.min(column | 0, columns - 2));
  let down = row - top;
  let across = column - left;
  down = down < 0 ? 0 : down > 1 ? 1 : down;
  across = across < 0 ? 0 : across > 1 ? 1 : across;

  const index = top * columns + left;
  const northWest = heightsM[index];
  const northEast = heightsM[index + 1];
  const southWest = heightsM[index + columns];
  const southEast = heightsM[index + columns + 1];
  if (northWest > VOID_M && northEast > VOID_M && southWest > VOID_M && southEast > VOID_M) {
    const north = northWest + across * (northEast - northWest);
    const south = southWest + across * (southEast - southWest);
    return north + down * (south - north);
  }
  return blendAroundVoids([northWest, northEast, southWest, southEast], down, across);
}
