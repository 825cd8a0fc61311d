// What the optical studies draw on a sky map.
import { evenSteps } from '../../../physics/interpolate.ts';
import { skyGrid, skyGridIndex } from '../../../physics/optical/sky-grid.ts';
import { bodyDirection } from '../../../physics/optical/sphere.ts';
import type { Cell } from '../../../physics/sky/grid.ts';
import type { Direction } from '../../../physics/sky/site.ts';
import { NAKED_EYE_MAG, RECOMMENDED_MAG } from '../../../studies/analytic/dots.ts';
import { outputText } from '../../../studies/analytic/outputs.ts';
import { figureOf, numbersOf, type Result, type Table } from '../../../studies/result.ts';
import type { LegendItem } from '../../figures/legend.ts';
import type { SkyDots, SkyLine, SkyPicture } from '../../figures/sky-picture.ts';
import { outputScale } from './scales.ts';

const cellsByRows = new Map<number, Cell[]>();

/** The result's map, the customary rings, and the Sun's azimuth on the rim. */
export function mapPicture(result: Result): SkyPicture & Required<Pick<SkyPicture, 'labels'>> {
  const { map } = result.grids;
  const rows = map.axes[0].length;
  const cells = cellsByRows.get(rows) ?? skyGrid(rows);
  cellsByRows.set(rows, cells);
  return {
    field: { cells, values: map.values, scale: outputScale(result, map) },
    ringsDeg: [10, 20, 30, 60],
    labels: [{ azimuthDeg: figureOf(result, 'sunAzimuthDeg'), elevationDeg: 0, text: 'Sun' }],
  };
}

/** With a dark rim, since the map is often of the Sun's own colour there. */
export function sunDots(result: Result): SkyDots[] {
  const place = { azimuthsDeg: [figureOf(result, 'sunAzimuthDeg')], elevationsDeg: [0] };
  return [
    { ...place, color: '#222222', radiusPx: 7.5 },
    { ...place, color: '#ffd84d', radiusPx: 6 },
  ];
}

export function mapText({ grids: { map } }: Result, direction: Direction): string {
  const value = map.values[skyGridIndex(map.axes[0].length, direction)];
  return `${map.label}: ${outputText(value, map.unit)}`;
}

export const GRID_COLOR = '#7fd4ff';

/** Hour angles every two hours, and declinations every 30°. */
export function hourAngleGrid(latitudeDeg: number): SkyLine[] {
  const at = (hourAngleDeg: number, declinationDeg: number): Direction =>
    bodyDirection(latitudeDeg, { hourAngleDeg, declinationDeg });
  const style = { color: GRID_COLOR, opacity: 0.55 };
  return [
    ...evenSteps(0, 330, 12).map((hourAngleDeg) => ({
      ...style,
      widthPx: 0.7,
      directions: evenSteps(-90, 90, 181).map((declinationDeg) => at(hourAngleDeg, declinationDeg)),
    })),
    ...evenSteps(-60, 60, 5).map((declinationDeg) => ({
      ...style,
      widthPx: declinationDeg === 0 ? 1.8 : 0.7,
      directions: evenSteps(0, 360, 361).map((hourAngleDeg) => at(hourAngleDeg, declinationDeg)),
    })),
  ];
}

function dotsWhere(
  table: Table,
  keep: (magnitude: number) => boolean,
): Omit<SkyDots, 'color' | 'radiusPx'> {
  const magnitudes = numbersOf(table, 'magnitude');
  const kept = (key: string): Float64Array =>
    numbersOf(table, key).filter((_, row) => keep(magnitudes[row]));
  return { azimuthsDeg: kept('azimuthDeg'), elevationsDeg: kept('elevationDeg') };
}

/** From the brightest. Each holds the magnitudes from that of the one before up to its own. */
const DOT_CLASSES = [
  { belowMag: NAKED_EYE_MAG, color: '#00c060', radiusPx: 3.6, label: 'Brighter than 6 mag' },
  { belowMag: RECOMMENDED_MAG, color: '#00b8e6', radiusPx: 2.6, label: '6 to 7 mag' },
  { belowMag: 9, color: '#6f8cff', radiusPx: 1.7, label: '7 to 9 mag' },
  { belowMag: Infinity, color: '#b39ddb', radiusPx: 1, label: 'Fainter' },
];

export const DOT_ITEMS: LegendItem[] = DOT_CLASSES.map(({ label, color }) => ({
  label,
  color,
  shape: 'dot',
}));

export function dotClassOf(magnitude: number): (typeof DOT_CLASSES)[number] | undefined {
  return DOT_CLASSES.find(({ belowMag }) => magnitude < belowMag);
}

/** The sunlit ones, with the brightest on top. */
export function satelliteDots(table: Table): SkyDots[] {
  return DOT_CLASSES.toReversed().map((own) => ({
    ...own,
    ...dotsWhere(table, (magnitude) => dotClassOf(magnitude) === own),
  }));
}

export const SHADOW_COLOR = '#8c8c8c';

export function unlitDots(table: Table): SkyDots {
  return { ...dotsWhere(table, Number.isNaN), color: SHADOW_COLOR, radiusPx: 0.6 };
}

const NAMED_STAR_MAG = 1.3;

export function starMarks(table: Table): Required<Pick<SkyPicture, 'dots' | 'labels'>> {
  const isNamed = (magnitude: number): boolean => magnitude <= NAMED_STAR_MAG;
  const named = dotsWhere(table, isNamed);
  const magnitudes = numbersOf(table, 'magnitude');
  const names = Array.from(table.columns.name.values).filter((_, row) => isNamed(magnitudes[row]));
  return {
    dots: [
      { ...dotsWhere(table, (magnitude) => !isNamed(magnitude)), color: '#ffffff', radiusPx: 2 },
      { ...named, color: '#ffffff', radiusPx: 3.5 },
    ],
    labels: names.map((name, row) => ({
      azimuthDeg: named.azimuthsDeg[row],
      elevationDeg: named.elevationsDeg[row],
      text: String(name),
    })),
  };
}
