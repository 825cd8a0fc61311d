// Heights in bulk, as a map needs millions: lines across the grids are collected first, and then
// sampled in one go. Each is a parabola, which follows a geodesic for tens of kilometres.
import { cosDeg } from '../angles.ts';
import {
  type Bounds,
  columnOf,
  type HeightGrid,
  interpolateM,
  METRES_PER_DEG,
  rowOf,
} from './height-grid.ts';
import type { Survey } from './terrain.ts';

/** Where its heights go and how many they are; then its row and its column, each as a + b i + c i². */
export const LINE_SIZE = 8;

/** The latitude and then the longitude, in degrees, each as a + b x + c x². */
export type Curve = Float64Array;

export interface GridLines {
  heightCount: number;
  /** `LINE_SIZE` numbers for each line. */
  byGrid: Map<HeightGrid, number[]>;
}

/** Gives the heights of all the lines, with NaN in a void. */
export type LineSampler = (lines: GridLines) => Promise<Float32Array>;

export function interpolateLines(
  grid: HeightGrid,
  lines: ArrayLike<number>,
  heightsM: Float32Array,
): void {
  for (let at = 0; at < lines.length; at += LINE_SIZE) {
    for (let step = 0; step < lines[at + 1]; step++) {
      const row = lines[at + 2] + step * (lines[at + 3] + step * lines[at + 4]);
      const column = lines[at + 5] + step * (lines[at + 6] + step * lines[at + 7]);
      heightsM[lines[at] + step] = interpolateM(grid, row, column);
    }
  }
}

function valueAt(curve: Curve, at: 0 | 3, x: number): number {
  return curve[at] + x * (curve[at + 1] + x * curve[at + 2]);
}

/** Appends a, b and c of the parabola through values at 0, `half` and twice that. */
export function pushParabola(
  list: number[],
  from: number,
  middle: number,
  to: number,
  half: number,
): void {
  list.push(
    from,
    (4 * middle - 3 * from - to) / (2 * half),
    (from - 2 * middle + to) / (2 * half * half),
  );
}

export class LineCollector implements GridLines {
  heightCount = 0;
  readonly byGrid = new Map<HeightGrid, number[]>();
  private readonly survey: Survey;
  private readonly bounds: Bounds;
  private readonly slackDeg: number;

  /** A line may pass `slackM` outside a map whose edge is that of the terrain. */
  constructor(survey: Survey, bounds: Bounds, slackM: number) {
    this.survey = survey;
    this.bounds = bounds;
    const polewardDeg = Math.max(-bounds.southDeg, bounds.northDeg);
    this.slackDeg = slackM / METRES_PER_DEG / cosDeg(polewardDeg);
  }

  /** `count` heights along a curve, from x = `first` on in even steps. */
  add(curve: Curve, first: number, step: number, count: number): void {
    if (count === 1) return this.addPoint(valueAt(curve, 0, first), valueAt(curve, 3, first));
    const half = (count - 1) / 2;
    const fromLatitude = valueAt(curve, 0, first);
    const midLatitude = valueAt(curve, 0, first + half * step);
    const toLatitude = valueAt(curve, 0, first + 2 * half * step);
    const fromLongitude = valueAt(curve, 3, first);
    const midLongitude = valueAt(curve, 3, first + half * step);
    const toLongitude = valueAt(curve, 3, first + 2 * half * step);
    // A parabola stays within the triangle of its ends and the apex where their tangents meet.
    const apexLatitude = 2 * midLatitude - (fromLatitude + toLatitude) / 2;
    const apexLongitude = 2 * midLongitude - (fromLongitude + toLongitude) / 2;
    const grid = this.survey.terrain.gridOver({
      southDeg: Math.min(fromLatitude, apexLatitude, toLatitude),
      northDeg: Math.max(fromLatitude, apexLatitude, toLatitude),
      westDeg: Math.min(fromLongitude, apexLongitude, toLongitude),
      eastDeg: Math.max(fromLongitude, apexLongitude, toLongitude),
    });
    if (!grid) return this.addHalves(curve, first, step, count);

    const lines = this.startLine(grid, count);
    pushParabola(
      lines,
      rowOf(grid, fromLatitude),
      rowOf(grid, midLatitude),
      rowOf(grid, toLatitude),
      half,
    );
    const column = columnOf(grid, fromLongitude);
    const midColumn = column + (midLongitude - fromLongitude) * grid.columnsPerDeg;
    const toColumn = column + (toLongitude - fromLongitude) * grid.columnsPerDeg;
    pushParabola(lines, column, midColumn, toColumn, half);
  }

  /** Halving soon closes in on the edge of a grid. */
  private addHalves(curve: Curve, first: number, step: number, count: number): void {
    const half = count >> 1;
    this.add(curve, first, step, half);
    this.add(curve, first + half * step, step, count - half);
  }

  private addPoint(latitudeDeg: number, longitudeDeg: number): void {
    const { southDeg, northDeg, westDeg, eastDeg } = this.bounds;
    const northingDeg = this.pullIn(latitudeDeg, southDeg, northDeg);
    const eastingDeg = this.pullIn(longitudeDeg, westDeg, eastDeg);
    const grid = this.survey.gridAt(northingDeg, eastingDeg);
    if (!grid) this.heightCount++;
    else
      this.startLine(grid, 1).push(
        rowOf(grid, northingDeg),
        0,
        0,
        columnOf(grid, eastingDeg),
        0,
        0,
      );
  }

  /** Gives the list that the line's two parabolas must follow in. */
  private startLine(grid: HeightGrid, count: number): number[] {
    let lines = this.byGrid.get(grid);
    if (!lines) {
      this.byGrid.set(grid, (lines = []));
      this.survey.noteUse(grid);
    }
    lines.push(this.heightCount, count);
    this.heightCount += count;
    return lines;
  }

  private pullIn(angleDeg: number, lowDeg: number, highDeg: number): number {
    const insideDeg = Math.max(lowDeg, Math.min(highDeg, angleDeg));
    return Math.abs(insideDeg - angleDeg) <= this.slackDeg ? insideDeg : angleDeg;
  }
}
