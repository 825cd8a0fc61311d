// The pixels of a map around a site, and how each lies from it.
import { cosDeg, DEG_PER_RAD, RAD_PER_DEG, sinDeg, wrap360 } from '../angles.ts';
import { EARTH_FLATTENING, EARTH_RADIUS_KM } from '../constants.ts';
import { InputError, requireCount, requirePositive } from '../errors.ts';
import { cubicBetween } from '../interpolate.ts';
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

const SQUARED_ECCENTRICITY = EARTH_FLATTENING * (2 - EARTH_FLATTENING);
/** Rows are fitted at the edges of so many bands. It is even, so that the centre is on one. */
const BANDS = 8;

/** Metres east (powers 1 and 3) and north (0, 2 and 4), in the share of the half-width. */
type RowFit = number[];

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
    const eastM = share * (fit[0] + square * fit[1]);
    const northM = fit[2] + square * (fit[3] + square * fit[4]);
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

  /** The size of a pixel on the ground, from the two radii of curvature of the ellipsoid. */
  pixelSizeM(row: number): [widthM: number, heightM: number] {
    const latitudeDeg = this.latitudeDeg(row);
    const squeeze = 1 - SQUARED_ECCENTRICITY * sinDeg(latitudeDeg) ** 2;
    const degreeM = (1000 * EARTH_RADIUS_KM * RAD_PER_DEG) / Math.sqrt(squeeze);
    return [
      this.columnDeg * degreeM * cosDeg(latitudeDeg),
      (this.rowDeg * degreeM * (1 - SQUARED_ECCENTRICITY)) / squeeze,
    ];
  }

  /** To the farthest pixel. */
  reachM(): number {
    const corners = [this.placeOf(0, 0), this.placeOf(0, this.rows - 1)];
    return Math.max(...corners.map((corner) => courseBetween(this.centre, corner).distanceM));
  }

  /** The geodesic from the centre to each pixel, to a few ppm, from the fits of a few rows. */
  courses(): { distanceM: Float32Array; bearingDeg: Float32Array } {
    const { columns, rows } = this;
    const distanceM = new Float32Array(columns * rows);
    const bearingDeg = new Float32Array(columns * rows);
    const halfWidth = Math.max(1, (columns - 1) / 2);
    const bandRows = rows / BANDS;
    const fits = Array.from({ length: BANDS + 3 }, (_, edge) =>
      this.fitRow((edge - 1) * bandRows - 0.5, halfWidth),
    );
    const terms = fits[0].map((_, term) => Float64Array.from(fits, (fit) => fit[term]));
    for (let row = 0; row < rows; row++) {
      const band = (row + 0.5) / bandRows;
      const fit = terms.map((values) => cubicBetween(values, Math.floor(band), band % 1));
      const [start, end] = [row * columns, (row + 1) * columns];
      fillRow(fit, halfWidth, distanceM.subarray(start, end), bearingDeg.subarray(start, end));
    }
    return { distanceM, bearingDeg };
  }

  /** Along a row, the way east is odd in the longitude and the way north even: three geodesics do. */
  private fitRow(row: number, halfWidth: number): RowFit {
    const partsM = (share: number): [eastM: number, northM: number] => {
      const place = this.placeOf((this.columns - 1) / 2 + share * halfWidth, row);
      const { distanceM, bearingDeg } = courseBetween(this.centre, place);
      return [distanceM * sinDeg(bearingDeg), distanceM * cosDeg(bearingDeg)];
    };
    const [, north0] = partsM(0);
    const [eastHalf, northHalf] = partsM(Math.SQRT1_2);
    const [eastEdge, northEdge] = partsM(1);
    const east3 = 2 * (eastEdge - eastHalf * Math.SQRT2);
    const north4 = 2 * (northEdge - 2 * northHalf + north0);
    return [eastEdge - east3, east3, north0, northEdge - north0 - north4, north4];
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
