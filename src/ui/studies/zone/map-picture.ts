// What the map shows: one layer of the result over shaded relief, the zone, and the two ends.
import { formatFixed, formatSigned } from '../../../formats/number-text.ts';
import { DEG_PER_RAD } from '../../../physics/angles.ts';
import { percentileOfSorted } from '../../../physics/statistics.ts';
import { courseBetween } from '../../../physics/terrain/geodesic.ts';
import type { MapGrid } from '../../../physics/terrain/map-grid.ts';
import { figureOf, type Result } from '../../../studies/result.ts';
import { mapGridOf } from '../../../studies/zone/outline.ts';
import { type ColorScale, colorsOf, LIMIT_COLOR, rangeOf, rgbOf } from '../../figures/colors.ts';

export const MAP_LAYERS = [
  ['lossDb', 'Path loss'],
  ['zone', 'The zone alone'],
  ['heightM', 'Ground height'],
  ['telescopeElevationMrad', 'Elevation at the telescope'],
  ['transmitterElevationMrad', 'Elevation at the transmitter'],
] as const;

export type MapLayer = (typeof MAP_LAYERS)[number][0];

export interface MapImage {
  /** A pixel for each of the map's, with north at the top. */
  canvas: HTMLCanvasElement;
  scale?: ColorScale;
}

/** The few pixels next to the telescope would otherwise take up half the colours. */
const CLIPPED_PERCENT = 0.3;
const MAX_SAMPLED_PIXELS = 50_000;
/** Slopes are scaled so that a typical one darkens or lightens a colour by this share. */
const TYPICAL_SHADE = 0.1;
const MAX_SHADE = 0.35;
const OUTSIDE_COLOR = [214, 218, 224];

function scaleOf(result: Result, layer: Exclude<MapLayer, 'zone'>): ColorScale {
  const { label, unit, values } = result.grids[layer];
  const stride = Math.ceil(values.length / MAX_SAMPLED_PIXELS);
  const sample = new Float32Array(Math.floor(values.length / stride))
    .map((_, index) => values[index * stride])
    .filter(Number.isFinite)
    .sort();
  const ends = [CLIPPED_PERCENT, 100 - CLIPPED_PERCENT].map((at) => percentileOfSorted(sample, at));
  return { label, unit, ...rangeOf(ends), isReversed: layer === 'lossDb' };
}

/** For each pixel, a factor near 1: light falls from the north-west. */
function reliefOf({ columns, rows }: MapGrid, heightM: ArrayLike<number>): Float32Array {
  const rise = new Float32Array(columns * rows).map((_, pixel) => {
    const [column, row] = [pixel % columns, Math.floor(pixel / columns)];
    const northWest = Math.min(rows - 1, row + 1) * columns + Math.max(0, column - 1);
    const southEast = Math.max(0, row - 1) * columns + Math.min(columns - 1, column + 1);
    return heightM[southEast] - heightM[northWest] || 0;
  });
  const typicalM = rise.reduce((total, riseM) => total + Math.abs(riseM), 0) / rise.length || 1;
  return rise.map(
    (riseM) => 1 + MAX_SHADE * Math.tanh((TYPICAL_SHADE / MAX_SHADE) * (riseM / typicalM)),
  );
}

function zoneColors(result: Result): Uint8ClampedArray {
  const { values } = result.grids.lossDb;
  const requiredDb = figureOf(result, 'requiredLossDb');
  const [inside, outside] = [rgbOf(LIMIT_COLOR), OUTSIDE_COLOR].map((rgb) => [...rgb, 255]);
  const colors = new Uint8ClampedArray(4 * values.length);
  for (let pixel = 0; pixel < values.length; pixel++) {
    if (!Number.isNaN(values[pixel]))
      colors.set(values[pixel] < requiredDb ? inside : outside, 4 * pixel);
  }
  return colors;
}

export function mapImageOf(result: Result, layer: MapLayer): MapImage {
  const grid = mapGridOf(result);
  const { columns, rows } = grid;
  const scale = layer === 'zone' ? undefined : scaleOf(result, layer);
  const colors = scale ? colorsOf(result.grids[layer].values, scale) : zoneColors(result);
  const relief = reliefOf(grid, result.grids.heightM.values);

  const image = new ImageData(columns, rows);
  for (let pixel = 0; pixel < relief.length; pixel++) {
    const at = 4 * ((rows - 1 - Math.floor(pixel / columns)) * columns + (pixel % columns));
    for (let channel = 0; channel < 3; channel++) {
      image.data[at + channel] = colors[4 * pixel + channel] * relief[pixel];
    }
    image.data[at + 3] = colors[4 * pixel + 3];
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return { canvas, scale };
}

export function describePixel(result: Result, column: number, row: number): string {
  const grid = mapGridOf(result);
  const valueOf = (key: string): number => result.grids[key].values[row * grid.columns + column];
  const place = grid.placeOf(column, row);
  const where = `${formatFixed(place.latitudeDeg, 4)}°, ${formatFixed(place.longitudeDeg, 4)}°`;
  const lossDb = valueOf('lossDb');
  if (Number.isNaN(lossDb)) return where;
  const { distanceM, bearingDeg } = courseBetween(grid.centre, place);
  const marginDb = lossDb - figureOf(result, 'requiredLossDb');
  const elevationDeg = (valueOf('telescopeElevationMrad') * DEG_PER_RAD) / 1000;
  return [
    `Loss ${formatFixed(lossDb, 1)} dB, margin ${formatSigned(marginDb, 1)} dB`,
    `${formatFixed(distanceM / 1000, 1)} km at ${formatFixed(bearingDeg, 0)}°, ${valueOf('lineOfSight') ? 'in sight' : 'hidden'}`,
    `Arrives at ${formatFixed(elevationDeg, 2)}° elevation`,
    `${where}, ${formatFixed(valueOf('heightM'), 0)} m high`,
  ].join('\n');
}
