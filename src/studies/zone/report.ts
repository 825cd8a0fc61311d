import { countOf, formatFixed, formatNumber } from '../../formats/number-text.ts';
import { sum } from '../../physics/statistics.ts';
import { planFan } from '../../physics/terrain/fan.ts';
import { courseBetween } from '../../physics/terrain/geodesic.ts';
import { MapGrid } from '../../physics/terrain/map-grid.ts';
import type { Radio } from '../../physics/terrain/p452/model.ts';
import { type Gaps, joinGaps } from '../../physics/terrain/terrain.ts';
import { budgetFigures, budgetOf } from '../ground/budget.ts';
import { describeLandCover } from '../ground/clutter.ts';
import { groundPhrase, seaWarnings, summariseTerrain, terrainWarnings } from '../ground/ground.ts';
import { modelSource, openClimate, radioOf, timePhrase, transmitterPlace } from '../ground/link.ts';
import type { Figure, Grid, Report, Verdict } from '../result.ts';
import type { StudyContext } from '../study.ts';
import type { ZoneValues } from './fields.ts';

const STEP_RANGE_M = { min: 30, max: 90 };
/** A wide map gets a longer step, unless one is given. */
const USUAL_MAX_STEPS = 2500;

const LAYERS = {
  lossDb: ['Path loss', 'dB'],
  freeSpaceDb: ['Loss in free space', 'dB'],
  telescopeElevationMrad: ['Elevation at the telescope', 'mrad'],
  transmitterElevationMrad: ['Elevation at the transmitter', 'mrad'],
  lineOfSight: ['Line of sight', ''],
  heightM: ['Ground height', 'm'],
};

type LayerKey = keyof typeof LAYERS;

export interface SectorPart {
  pixels: Uint32Array;
  layers: Record<LayerKey, ArrayLike<number>>;
  gaps: Gaps;
  /** Pixels without land cover. */
  uncoveredCount: number;
}

interface Zone {
  pixelCount: number;
  areaKm2: number;
  reachKm: number;
  meetsEdge: boolean;
}

export async function stepOfMapM(values: ZoneValues, context: StudyContext): Promise<number> {
  if (values.stepM !== null) return values.stepM;
  const { spacingM } = await summariseTerrain(values.terrain, context);
  const leastM = new MapGrid(values.site, values.map).reachM() / USUAL_MAX_STEPS;
  return Math.floor(Math.max(STEP_RANGE_M.min, leastM, Math.min(STEP_RANGE_M.max, spacingM)));
}

/** One percentage serves the whole map, so a worst month is converted as at the observatory. */
export function mapRadioOf(values: ZoneValues): Radio {
  const { terrain, site } = values;
  return radioOf(
    values,
    site.latitudeDeg,
    Number(terrain.kind === 'smooth' && terrain.surface === 'sea'),
  );
}

function scatter(layer: ArrayLike<number>, pixels: Uint32Array, values: Float32Array): void {
  for (let path = 0; path < pixels.length; path++) values[pixels[path]] = layer[path];
}

function gridOf(
  key: LayerKey,
  grid: MapGrid,
  parts: SectorPart[],
): Grid & { values: Float32Array } {
  const { columns, rows } = grid;
  const values = new Float32Array(columns * rows).fill(NaN);
  for (const { pixels, layers } of parts) scatter(layers[key], pixels, values);
  const [label, unit] = LAYERS[key];
  const axes = [
    { label: 'rows from the south', length: rows },
    { label: 'columns from the west', length: columns },
  ];
  const { southDeg, northDeg, westDeg, eastDeg } = grid.bounds(0.5);
  const map = {
    x: { label: 'Longitude, °', from: westDeg, to: eastDeg },
    y: { label: 'Latitude, °', from: southDeg, to: northDeg },
  };
  return { label, unit, axes, map, values };
}

/** The pixels of a row that are in the zone, and how far from its middle the outermost is. */
function measureRow(
  lossDb: ArrayLike<number>,
  start: number,
  columns: number,
  requiredDb: number,
): [count: number, farthest: number] {
  let count = 0;
  let farthest = -1;
  for (let column = 0; column < columns; column++) {
    if (!(lossDb[start + column] < requiredDb)) continue;
    count++;
    farthest = Math.max(farthest, column, columns - 1 - column);
  }
  return [count, farthest];
}

function measureZone(grid: MapGrid, lossDb: ArrayLike<number>, requiredDb: number): Zone {
  const { columns, rows } = grid;
  const zone = { pixelCount: 0, areaKm2: 0, reachKm: 0, meetsEdge: false };
  for (let row = 0; row < rows; row++) {
    const [count, farthest] = measureRow(lossDb, row * columns, columns, requiredDb);
    if (count === 0) continue;
    const [widthM, heightM] = grid.pixelSizeM(row);
    const { distanceM } = courseBetween(grid.centre, grid.placeOf(farthest, row));
    zone.pixelCount += count;
    zone.areaKm2 += (count * widthM * heightM) / 1e6;
    zone.reachKm = Math.max(zone.reachKm, distanceM / 1000);
    zone.meetsEdge ||= farthest === columns - 1 || row === 0 || row === rows - 1;
  }
  return zone;
}

function verdictOf(values: ZoneValues, zone: Zone): Verdict {
  const ground = groundPhrase(values.terrain);
  const harm = `the transmitter exceeds the threshold for more than ${timePhrase(values)}`;
  if (zone.pixelCount === 0) {
    return { text: `${ground} this map has no pixel from which ${harm}.`, tone: 'pass' };
  }
  const area = `${formatNumber(zone.areaKm2, 3)} km²`;
  const size = zone.meetsEdge
    ? `at least ${area} and runs off the map`
    : `${area}, out to ${formatFixed(zone.reachKm, 1)} km on this map`;
  return { text: `${ground} the zone covers ${size}; inside it ${harm}.`, tone: 'neutral' };
}

/** From the pixel that the transmitter is in. */
function marginFigure(
  values: ZoneValues,
  grid: MapGrid,
  marginDb: (pixel: number) => number,
): Figure {
  const [column, row] = grid.pixelOf(transmitterPlace(values)).map(Math.round);
  const isOnMap = column >= 0 && column < grid.columns && row >= 0 && row < grid.rows;
  const value = isOnMap ? marginDb(row * grid.columns + column) : NaN;
  const standing = value < 0 ? 'inside' : 'outside';
  return {
    label: 'Margin',
    unit: 'dB',
    value: Number.isNaN(value) ? null : value,
    note: Number.isNaN(value)
      ? 'the map has no value at the transmitter'
      : `at the transmitter's pixel, ${standing} the zone`,
  };
}

export async function reportOf(
  parts: SectorPart[],
  values: ZoneValues,
  context: StudyContext,
): Promise<Report> {
  const grid = new MapGrid(values.site, values.map);
  const keys = Object.keys(LAYERS) as LayerKey[];
  const grids = Object.fromEntries(keys.map((key) => [key, gridOf(key, grid, parts)]));
  const lossDb = grids.lossDb.values;
  const budget = budgetOf(values);
  const zone = measureZone(grid, lossDb, budget.requiredLossDb);
  const summary = await summariseTerrain(values.terrain, context);
  const stepM = await stepOfMapM(values, context);
  const { rayCount } = planFan(grid, stepM);
  const uncoveredCount = sum(parts.map((part) => part.uncoveredCount));
  const landCover = await describeLandCover(uncoveredCount, values, context);
  const model = modelSource(values, (await openClimate(values, context))(values.site));
  const hasMaps = values.propagation.climate.kind === 'maps';
  const note = zone.meetsEdge ? 'within this map; enlarge it for the rest' : undefined;
  return {
    verdict: verdictOf(values, zone),
    figures: {
      zoneAreaKm2: { label: 'Area of the zone', unit: 'km²', value: zone.areaKm2, note },
      zoneReachKm: { label: 'Its farthest point', unit: 'km', value: zone.reachKm, note },
      zoneMeetsEdge: { label: 'It meets the edge of the map', unit: '', value: zone.meetsEdge },
      marginDb: marginFigure(values, grid, (pixel) => lossDb[pixel] - budget.requiredLossDb),
      ...budgetFigures(budget, mapRadioOf(values)),
    },
    tables: {},
    grids,
    warnings: [
      ...terrainWarnings(values.terrain, summary, stepM, joinGaps(parts.map(({ gaps }) => gaps))),
      ...seaWarnings(values.terrain, grids.heightM.values),
      ...landCover.warnings,
      ...budget.warnings,
    ],
    sources: [
      `${summary.source} Profiles: ${countOf(rayCount, 'ray')} with a step of ${formatNumber(stepM)} m.`,
      hasMaps ? `${model} That is at the observatory; each pixel has those halfway to it.` : model,
      ...landCover.sources,
    ],
  };
}
