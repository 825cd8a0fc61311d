// The pixels of a map around a site, and how each lies from it.
import { cosDeg, DEG_PER_RAD, RAD_PER_DEG, sinDeg, wrap360 } from '../angles.ts';
import { InputError, requireCount, requirePositive } from '../errors.ts';
import { courseBetween, type Place } from './geodesic.ts';
import type { Bounds } from './height-grid.ts';

const MAX_HALF_WIDTH_DEG = 10;
const MAX_LATITUDE_DEG = 85;

export interface MapOptions {
  columns: number;
  rows: number;
  /** Of latitude, from one row to the next. */
  resolutionArcsec: number;
  /** Whether columns are as far apart on the ground as rows, or as far apart in degrees. */
  squarePixels: boolean;
}

/** Metres east and north as polynomials in the share of the half-width; the digit is the power. */
type RowFit = Record<'east1' | 'east3' | 'north0' | 'north2' | 'north4', number>;

function fillRow(
  fit: RowFit,
  halfWidth: number,
  distanceM: Float32Array,
  bearingDeg: Float32Array,
): void {
  const last = distanceM.length - 1;
  for (let column = (last + 1) >> 1; column <= last; column++) {
    const share = (column - last / 2) / halfWidth;
    const square = share * share;
    const eastM = share * (fit.east1 + square * fit.east3);
    const northM = fit.north0 + square * (fit.north2 + square * fit.north4);
    const angleDeg = Math.atan2(eastM, northM) * DEG_PER_RAD;
    distanceM[column] = distanceM[last - column] = Math.sqrt(eastM * eastM + northM * northM);
    bearingDeg[last - column] = 360 - angleDeg;
    bearingDeg[column] = angleDeg;
  }
}

/** Pixels count row by row from the south-west. Longitudes run on across the date line. */
export class MapGrid {
  readonly centre: Place;
  readonly columns: number;
  readonly rows: number;
  readonly rowDeg: number;
  readonly columnDeg: number;

  constructor(centre: Place, { columns, rows, resolutionArcsec, squarePixels }: MapOptions) {
    requireCount('columns', columns);
    requireCount('rows', rows);
    requirePositive('resolutionArcsec', resolutionArcsec);
    this.centre = { latitudeDeg: centre.latitudeDeg, longitudeDeg: centre.longitudeDeg };
    this.columns = columns;
    this.rows = rows;
    this.rowDeg = resolutionArcsec / 3600;
    this.columnDeg = this.rowDeg / (squarePixels ? cosDeg(centre.latitudeDeg) : 1);

    const { southDeg, northDeg } = this.bounds();
    if (Math.max(-southDeg, northDeg) > MAX_LATITUDE_DEG) {
      throw new InputError(`A map must lie within ${MAX_LATITUDE_DEG}° of the equator.`);
    }
    if (Math.max(this.columnDeg * (columns - 1), northDeg - southDeg) > 2 * MAX_HALF_WIDTH_DEG) {
      throw new InputError(`A map may span at most ${2 * MAX_HALF_WIDTH_DEG}° each way.`);
    }
  }

  latitudeDeg(row: number): number {
    return this.centre.latitudeDeg + (row - (this.rows - 1) / 2) * this.rowDeg;
  }

  longitudeDeg(column: number): number {
    return this.centre.longitudeDeg + (column - (this.columns - 1) / 2) * this.columnDeg;
  }

  placeOf(column: number, row: number): Place {
    return { latitudeDeg: this.latitudeDeg(row), longitudeDeg: this.longitudeDeg(column) };
  }

  /** The inverse of `placeOf`; not rounded, and perhaps outside the map. */
  pixelOf({ latitudeDeg, longitudeDeg }: Place): [column: number, row: number] {
    const eastDeg = wrap360(longitudeDeg - this.centre.longitudeDeg + 180) - 180;
    return [
      eastDeg / this.columnDeg + (this.columns - 1) / 2,
      (latitudeDeg - this.centre.latitudeDeg) / this.rowDeg + (this.rows - 1) / 2,
    ];
  }

  /** Through the centres of the outer pixels, or with a margin of half a pixel their edges. */
  bounds(marginPixels = 0): Bounds {
    return {
      southDeg: this.latitudeDeg(-marginPixels),
      northDeg: this.latitudeDeg(this.rows - 1 + marginPixels),
      westDeg: this.longitudeDeg(-marginPixels),
      eastDeg: this.longitudeDeg(this.columns - 1 + marginPixels),
    };
  }

  /** The size of a pixel on the ground. */
  pixelSizeM(row: number): [widthM: number, heightM: number] {
    const middle = this.placeOf(0, row);
    return [
      courseBetween(middle, this.placeOf(1, row)).distanceM,
      courseBetween(this.placeOf(0, row - 0.5), this.placeOf(0, row + 0.5)).distanceM,
    ];
  }

  /** To the farthest pixel. */
  reachM(): number {
    const corners = [this.placeOf(0, 0), this.placeOf(0, this.rows - 1)];
    return Math.max(...corners.map((corner) => courseBetween(this.centre, corner).distanceM));
  }

  /**
   * The geodesic from the centre to each pixel. Along a row, its eastward part is odd in the
   * longitude and its northward part even, so three exact geodesics give the rest to a few ppm.
   */
  courses(): { distanceM: Float32Array; bearingDeg: Float32Array } {
    const { centre, columns, rows } = this;
    const distanceM = new Float32Array(columns * rows);
    const bearingDeg = new Float32Array(columns * rows);
    const halfWidth = Math.max(1, (columns - 1) / 2);
    const partsM = (row: number, share: number): [eastM: number, northM: number] => {
      const course = courseBetween(
        centre,
        this.placeOf((columns - 1) / 2 + share * halfWidth, row),
      );
      const { distanceM: lengthM } = course;
      return [lengthM * sinDeg(course.bearingDeg), lengthM * cosDeg(course.bearingDeg)];
    };

    for (let row = 0; row < rows; row++) {
      const [, north0] = partsM(row, 0);
      const [eastHalf, northHalf] = partsM(row, Math.SQRT1_2);
      const [eastEdge, northEdge] = partsM(row, 1);
      const east3 = 2 * (eastEdge - eastHalf * Math.SQRT2);
      const north4 = 2 * (northEdge - 2 * northHalf + north0);
      const fit = {
        east1: eastEdge - east3,
        east3,
        north0,
        north2: northEdge - north0 - north4,
        north4,
      };
      const ofRow = (values: Float32Array): Float32Array =>
        values.subarray(row * columns, (row + 1) * columns);
      fillRow(fit, halfWidth, ofRow(distanceM), ofRow(bearingDeg));
    }
    return { distanceM, bearingDeg };
  }

  /** From each pixel towards the centre: its bearing, turned by the convergence of the meridians. */
  backBearingsDeg(bearingDeg: Float32Array): Float32Array {
    const { centre, columns } = this;
    return bearingDeg.map((outwardDeg, pixel) => {
      const { latitudeDeg, longitudeDeg } = this.placeOf(
        pixel % columns,
        Math.floor(pixel / columns),
      );
      const lean =
        sinDeg((latitudeDeg + centre.latitudeDeg) / 2) /
        cosDeg((latitudeDeg - centre.latitudeDeg) / 2);
      const halfTurn = Math.tan(((longitudeDeg - centre.longitudeDeg) * RAD_PER_DEG) / 2) * lean;
      return wrap360(outwardDeg + 180 + 2 * Math.atan(halfTurn) * DEG_PER_RAD);
    });
  }
}
