// Heights along the rays of a map. Between exact points of the geodesic, a ray runs straight
// across the grid: that strays by a metre or two, where the ray itself stands for a strip a step wide.
import { cosDeg, wrap180 } from '../angles.ts';
import { Geodesic, type Place } from './geodesic.ts';
import {
  type Bounds,
  columnOf,
  type HeightGrid,
  interpolateLine,
  METRES_PER_DEG,
  rowOf,
} from './height-grid.ts';
import type { MapGrid } from './map-grid.ts';
import type { Survey } from './terrain.ts';

/** At the equator. The stray grows with the tangent of the latitude, so knots close up polewards. */
const KNOT_SPACING_M = 10_000;

/** Fills all of `heightsM`, from just after one place up to another. */
function sampleInGrid(grid: HeightGrid, from: Place, to: Place, heightsM: Float32Array): void {
  const row = rowOf(grid, from.latitudeDeg);
  const column = columnOf(grid, from.longitudeDeg);
  const rowStep = (rowOf(grid, to.latitudeDeg) - row) / heightsM.length;
  const columnStep = (columnOf(grid, to.longitudeDeg) - column) / heightsM.length;
  interpolateLine(grid, row, column, rowStep, columnStep, heightsM);
}

export class RaySampler {
  private readonly survey: Survey;
  private readonly centre: Place;
  private readonly bounds: Bounds;

  constructor(survey: Survey, grid: MapGrid) {
    this.survey = survey;
    this.centre = grid.centre;
    this.bounds = grid.bounds();
  }

  /** Fills `heightsM`, whose first is the ground at the centre. */
  sample(bearingDeg: number, stepM: number, heightsM: Float32Array): void {
    const { centre, survey } = this;
    const line = new Geodesic(centre, bearingDeg);
    const spacingM = KNOT_SPACING_M * Math.sqrt(cosDeg(centre.latitudeDeg));
    const knotSteps = Math.ceil(spacingM / stepM);
    heightsM[0] = survey.sampleM(centre.latitudeDeg, centre.longitudeDeg);

    let from = centre;
    for (let done = 0; done < heightsM.length - 1; done += knotSteps) {
      const stretch = heightsM.subarray(done + 1, done + 1 + knotSteps);
      const knot = line.at((done + stretch.length) * stepM);
      const to = {
        latitudeDeg: knot.latitudeDeg,
        longitudeDeg: centre.longitudeDeg + wrap180(knot.longitudeDeg - centre.longitudeDeg),
      };
      const grid = survey.terrain.gridBetween(from, to);
      if (grid) {
        survey.noteUse(grid);
        sampleInGrid(grid, from, to, stretch);
      } else {
        this.sampleAcrossGrids(from, to, stepM, stretch);
      }
      from = to;
    }
    survey.mend(heightsM);
  }

  private sampleAcrossGrids(from: Place, to: Place, stepM: number, heightsM: Float32Array): void {
    const { southDeg, northDeg, westDeg, eastDeg } = this.bounds;
    // A ray may pass just outside a map whose edge is that of the terrain.
    const slackDeg = stepM / METRES_PER_DEG / cosDeg(to.latitudeDeg);
    const pullIn = (angleDeg: number, lowDeg: number, highDeg: number): number => {
      const insideDeg = Math.max(lowDeg, Math.min(highDeg, angleDeg));
      return Math.abs(insideDeg - angleDeg) <= slackDeg ? insideDeg : angleDeg;
    };
    for (let step = 1; step <= heightsM.length; step++) {
      const share = step / heightsM.length;
      const latitudeDeg = from.latitudeDeg + share * (to.latitudeDeg - from.latitudeDeg);
      const longitudeDeg = from.longitudeDeg + share * (to.longitudeDeg - from.longitudeDeg);
      heightsM[step - 1] = this.survey.sampleM(
        pullIn(latitudeDeg, southDeg, northDeg),
        pullIn(longitudeDeg, westDeg, eastDeg),
      );
    }
  }
}
