// Heights in bulk, as a map needs millions: lines across the grids are collected first, and then
// sampled in one go. Each is a parabola, which follows a geodesic for tens of kilometres.
import { cosDeg } from '../angles.ts';
import type { Place } from './geodesic.ts';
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

/** A parabola through three places, which are `halfSteps` apart. */
export interface Curve {
  places: [from: Place, middle: Place, to: Place];
  halfSteps: number;
}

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

function mix([from, middle, to]: Curve['places'], a: number, b: number, c: number): Place {
  return {
    latitudeDeg: a * from.latitudeDeg + b * middle.latitudeDeg + c * to.latitudeDeg,
    longitudeDeg: a * from.longitudeDeg + b * middle.longitudeDeg + c * to.longitudeDeg,
  };
}

function placeOn({ places, halfSteps }: Curve, step: number): Place {
  const t = step / halfSteps - 1;
  return mix(places, (t * (t - 1)) / 2, 1 - t * t, (t * (t + 1)) / 2);
}

function pushParabola(lines: number[], a: number, b: number, c: number, halfSteps: number): void {
  lines.push(a, (4 * b - 3 * a - c) / (2 * halfSteps), (a - 2 * b + c) / (2 * halfSteps ** 2));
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

  /** The heights at `count` steps of a curve, from the step `first` on. */
  add(curve: Curve, first: number, count: number): void {
    if (count === 1) return this.addPoint(placeOn(curve, first));
    const halfSteps = (count - 1) / 2;
    const places: Curve['places'] = [
      placeOn(curve, first),
      placeOn(curve, first + halfSteps),
      placeOn(curve, first + 2 * halfSteps),
    ];
    // A parabola stays within the triangle of its ends and the point where their tangents meet.
    const grid = this.survey.terrain.gridOver([places[0], mix(places, -0.5, 2, -0.5), places[2]]);
    if (grid) return this.addWithin(grid, { places, halfSteps }, count);

    // It may cross the edge of a grid, which halving soon closes in on.
    const half = count >> 1;
    this.add(curve, first, half);
    this.add(curve, first + half, count - half);
  }

  private addPoint({ latitudeDeg, longitudeDeg }: Place): void {
    const { southDeg, northDeg, westDeg, eastDeg } = this.bounds;
    const inside = {
      latitudeDeg: this.pullIn(latitudeDeg, southDeg, northDeg),
      longitudeDeg: this.pullIn(longitudeDeg, westDeg, eastDeg),
    };
    const grid = this.survey.gridAt(inside.latitudeDeg, inside.longitudeDeg);
    if (grid) this.addWithin(grid, { places: [inside, inside, inside], halfSteps: 1 }, 1);
    else this.heightCount++;
  }

  private addWithin(grid: HeightGrid, { places, halfSteps }: Curve, count: number): void {
    let lines = this.byGrid.get(grid);
    if (!lines) {
      this.byGrid.set(grid, (lines = []));
      this.survey.noteUse(grid);
    }
    const row = (at: number): number => rowOf(grid, places[at].latitudeDeg);
    const column = (at: number): number => columnOf(grid, places[at].longitudeDeg);
    lines.push(this.heightCount, count);
    pushParabola(lines, row(0), row(1), row(2), halfSteps);
    pushParabola(lines, column(0), column(1), column(2), halfSteps);
    this.heightCount += count;
  }

  private pullIn(angleDeg: number, lowDeg: number, highDeg: number): number {
    const insideDeg = Math.max(lowDeg, Math.min(highDeg, angleDeg));
    return Math.abs(insideDeg - angleDeg) <= this.slackDeg ? insideDeg : angleDeg;
  }
}
