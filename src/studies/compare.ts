// What differs between two results: their inputs, their figures, and whatever can be mapped.
import type { Cell as SkyCell } from '../physics/sky/grid.ts';
import { ringPixel } from '../physics/sky/healpix.ts';
import { isClose } from '../physics/statistics.ts';
import { loadDefinition } from './registry.ts';
import {
  type Grid,
  type Labelled,
  type MapAxes,
  numbersOf,
  type Result,
  SKY_CELL_KEYS,
  skyCellsOf,
  type Table,
  tableOf,
} from './result.ts';
import { type Place, placeLabel, placesOf, placeText } from './schema/places.ts';

interface Pair extends Labelled {
  a: Float64Array;
  b: Float64Array;
}

/** A quantity that both results give at the same places. */
export type Overlay = Pair &
  (
    | { kind: 'sky'; cells: SkyCell[] }
    | ({ kind: 'map'; columns: number } & MapAxes)
    | { kind: 'curve'; along: Labelled & { values: Float64Array } }
  );

/** Fewer rows read better as a table than as a curve. */
const MIN_CURVE_ROWS = 10;

const HEALPIX_ROWS = 180;

/** The difference of two levels is a ratio, and that of two shares is in points. */
export function differenceUnit(unit: string): string {
  if (unit.startsWith('dB')) return 'dB';
  if (unit.startsWith('mag')) return 'mag';
  return unit === '%' ? '% points' : unit;
}

/** B less A. Two equal infinities, such as no power in either, do not differ; nor does rounding. */
function change(a: number, b: number): number {
  return isClose(a, b) ? 0 : b - a;
}

export function differenceOf({ a, b }: Pair): Float64Array {
  return b.map((value, index) => change(a[index], value));
}

async function placesByPath({ provenance: { scenario } }: Result): Promise<Map<string, Place>> {
  const { fields } = await loadDefinition(scenario.study);
  return new Map(placesOf(fields, scenario).map((place) => [place.path, place]));
}

export async function inputDifferences(a: Result, b: Result): Promise<Table> {
  const [ours, theirs] = await Promise.all([a, b].map(placesByPath));
  const rows = [...new Map([...ours, ...theirs])].filter(
    ([path]) => JSON.stringify(ours.get(path)?.value) !== JSON.stringify(theirs.get(path)?.value),
  );
  const textOf = (place?: Place): string => (place ? placeText(place) : '(not used)');
  return tableOf('Inputs that differ', rows, {
    label: ['Input', '', ([, place]) => placeLabel(place)],
    a: ['A', '', ([path]) => textOf(ours.get(path))],
    b: ['B', '', ([path]) => textOf(theirs.get(path))],
    path: ['Field', '', ([path]) => path],
  });
}

export function figureDifferences(a: Result, b: Result): Table {
  const rows = Object.entries({ ...a.figures, ...b.figures }).flatMap(([key, figure]) => {
    const [ours, theirs] = [a, b].map(({ figures }) => (key in figures ? figures[key] : null));
    const isAlike = !ours || !theirs || (ours.unit === theirs.unit && ours.label === theirs.label);
    if (isAlike) return [{ ...figure, a: ours?.value ?? null, b: theirs?.value ?? null }];
    return [
      { ...ours, a: ours.value, b: null },
      { ...theirs, a: null, b: theirs.value },
    ];
  });
  return tableOf('Headline figures', rows, {
    label: ['Figure', '', (row) => row.label],
    a: ['A', '', (row) => row.a],
    b: ['B', '', (row) => row.b],
    unit: ['Unit', '', (row) => row.unit],
    difference: [
      'B − A',
      '',
      (row) =>
        typeof row.a === 'number' && typeof row.b === 'number' ? change(row.a, row.b) : null,
    ],
  });
}

function isSame(a: Float64Array, b: Float64Array): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

function isAlike(a: Labelled, b?: Labelled): boolean {
  return a.label === b?.label && a.unit === b.unit;
}

function tableOverlays(a: Table, b: Table): Overlay[] {
  const keys = Object.keys(a.columns).filter((key) => isAlike(a.columns[key], b.columns[key]));
  const isShared = (key: string): boolean =>
    keys.includes(key) && isSame(numbersOf(a, key), numbersOf(b, key));
  const pairsBut = (placeKeys: readonly string[]): Pair[] =>
    keys
      .filter((key) => !placeKeys.includes(key) && numbersOf(a, key).some(Number.isFinite))
      .map((key) => ({
        label: `${a.label}: ${a.columns[key].label}`,
        unit: a.columns[key].unit,
        a: numbersOf(a, key),
        b: numbersOf(b, key),
      }));

  if (SKY_CELL_KEYS.every((key) => key in a.columns)) {
    if (!SKY_CELL_KEYS.every(isShared)) return [];
    const cells = skyCellsOf(a);
    return pairsBut([...SKY_CELL_KEYS, 'cell']).map((pair) => ({ ...pair, kind: 'sky', cells }));
  }

  // A table is a curve if its first column is a quantity that runs one way.
  const [first] = Object.keys(a.columns);
  if (!isShared(first) || a.columns[first].unit === '') return [];
  const values = numbersOf(a, first);
  const sign = Math.sign(values[1] - values[0]);
  const runsOneWay = values.subarray(1).every((value, row) => sign * (value - values[row]) > 0);
  if (values.length < MIN_CURVE_ROWS || !runsOneWay) return [];
  const along = { ...a.columns[first], values };
  return pairsBut([first]).map((pair) => ({ ...pair, kind: 'curve', along }));
}

/** On a plain chart of right ascension and declination. */
function resampleHealpix(values: ArrayLike<number>): Float64Array {
  const nside = Math.sqrt(values.length / 12);
  const stepDeg = 180 / HEALPIX_ROWS;
  return new Float64Array(2 * HEALPIX_ROWS ** 2).map((_, cell) => {
    const raDeg = 360 - ((cell % (2 * HEALPIX_ROWS)) + 0.5) * stepDeg;
    const decDeg = (Math.floor(cell / (2 * HEALPIX_ROWS)) + 0.5) * stepDeg - 90;
    return values[ringPixel(nside, { raDeg, decDeg })];
  });
}

function gridOverlays(a: Grid, b: Grid): Overlay[] {
  const placesText = ({ axes, map }: Grid): string => JSON.stringify([axes, map]);
  if (!a.map || !isAlike(a, b) || placesText(a) !== placesText(b)) return [];
  const common = { kind: 'map' as const, label: a.label, unit: a.unit };
  if (a.map !== 'healpix-ring') {
    const [ours, theirs] = [a, b].map(({ values }) => Float64Array.from(values));
    return [{ ...common, ...a.map, columns: a.axes[1].length, a: ours, b: theirs }];
  }
  const [ours, theirs] = [a, b].map(({ values }) => resampleHealpix(values));
  const x = { label: 'Right ascension, °', from: 360, to: 0 };
  const y = { label: 'Declination, °', from: -90, to: 90 };
  return [{ ...common, x, y, columns: 2 * HEALPIX_ROWS, a: ours, b: theirs }];
}

/** Maps come before curves. Nothing is interpolated: what lies on other cells is left out. */
export function overlaysOf(a: Result, b: Result): Overlay[] {
  const inBoth = <T>(ours: Record<string, T>, theirs: Record<string, T>): [T, T][] =>
    Object.keys(ours).flatMap((key) => (key in theirs ? [[ours[key], theirs[key]]] : []));
  const all = [
    ...inBoth(a.grids, b.grids).flatMap((grids) => gridOverlays(...grids)),
    ...inBoth(a.tables, b.tables).flatMap((tables) => tableOverlays(...tables)),
  ];
  return all.toSorted(
    (one, other) => Number(one.kind === 'curve') - Number(other.kind === 'curve'),
  );
}
