// A HEALPix map of the whole sky in the Equal Earth projection, with east to the left.
import { geoEqualEarth, geoGraticule, geoPath, type GeoProjection } from 'd3-geo';
import { formatFixed } from '../../formats/number-text.ts';
import { wrap360 } from '../../physics/angles.ts';
import type { Equatorial } from '../../physics/sky/celestial.ts';
import { ringPixel } from '../../physics/sky/healpix.ts';
import { colorsOf, type ColorScale } from './colors.ts';
import type { Point } from './marks.ts';
import { drawing, svg } from './svg.ts';

const MARGIN_PX = { left: 30, right: 4, top: 4, bottom: 18 };
const ASPECT = 2.055;
const GRID_DEG = 30;
const IMAGE_PIXELS_A_PX = 2;

export class SkyChart {
  readonly widthPx: number;
  readonly heightPx: number;

  private readonly projection: GeoProjection;
  private readonly centreRaDeg: number;

  /** The centre is rounded to a line of the grid. */
  constructor(widthPx: number, raDeg: number) {
    const { left, right, top, bottom } = MARGIN_PX;
    this.widthPx = widthPx;
    this.heightPx = Math.ceil((widthPx - left - right) / ASPECT) + top + bottom;
    this.centreRaDeg = GRID_DEG * Math.round(raDeg / GRID_DEG);
    const corners: [Point, Point] = [
      [left, top],
      [widthPx - right, this.heightPx - bottom],
    ];
    this.projection = geoEqualEarth().reflectX(true).fitExtent(corners, { type: 'Sphere' });
  }

  /** Null off the map. */
  placeAt([xPx, yPx]: Point): Equatorial | null {
    return this.rowAt(yPx)(xPx);
  }

  image(nside: number, values: ArrayLike<number>, scale: ColorScale): HTMLCanvasElement {
    const [width, height] = [this.widthPx, this.heightPx].map((px) =>
      Math.round(px * IMAGE_PIXELS_A_PX),
    );
    const colors = new Uint32Array(colorsOf(values, scale).buffer);
    const image = new ImageData(width, height);
    const painted = new Uint32Array(image.data.buffer);
    for (let y = 0; y < height; y++) {
      const placeAt = this.rowAt((y + 0.5) / IMAGE_PIXELS_A_PX);
      for (let x = 0; x < width; x++) {
        const place = placeAt((x + 0.5) / IMAGE_PIXELS_A_PX);
        if (place) painted[y * width + x] = colors[ringPixel(nside, place)];
      }
    }
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d')?.putImageData(image, 0, 0);
    return canvas;
  }

  drawImage(image: HTMLCanvasElement): SVGElement {
    const size = { width: this.widthPx, height: this.heightPx };
    return drawing(size.width, size.height, [svg('image', { ...size, href: image.toDataURL() })]);
  }

  drawGrid(): SVGElement {
    const lines = geoGraticule()
      .stepMinor([GRID_DEG, GRID_DEG])
      .extentMinor([
        [-180, -90],
        [180, 90],
      ]);
    const d = geoPath(this.projection)(lines()) ?? '';
    const label = ([x, y]: Point, text: string, anchor: string): SVGElement =>
      svg('text', { x, y, 'text-anchor': anchor, 'font-size': 11 }, text);
    const declinations = [-60, -30, 0, 30, 60].map((decDeg) => {
      const [x, y] = this.pointAt(180, decDeg);
      return label([x - 5 - Math.abs(decDeg) / 12, y + 4], `${formatFixed(decDeg, 0)}°`, 'end');
    });
    const rightAscensions = [-180, -90, 0, 90, 180].map((offsetDeg) => {
      const [x, y] = this.pointAt(offsetDeg, -90);
      return label([x, y + 14], `${wrap360(this.centreRaDeg + offsetDeg)}°`, 'middle');
    });
    const grid = svg('path', {
      d,
      fill: 'none',
      stroke: '#8a8f99',
      'stroke-opacity': 0.5,
      'stroke-width': 0.7,
    });
    return drawing(this.widthPx, this.heightPx, [grid, ...declinations, ...rightAscensions]);
  }

  private pointAt(offsetDeg: number, decDeg: number): Point {
    return this.projection([offsetDeg, decDeg]) ?? [NaN, NaN];
  }

  /** Along a row, the declination is fixed and the right ascension runs evenly. */
  private rowAt(yPx: number): (xPx: number) => Equatorial | null {
    const [[centrePx, topPx], [, bottomPx]] = [this.pointAt(0, 90), this.pointAt(0, -90)];
    const decDeg = this.projection.invert?.([centrePx, yPx])?.[1] ?? NaN;
    if (yPx < topPx || yPx > bottomPx || !(Math.abs(decDeg) <= 90)) return () => null;
    const degPerPx = 90 / (this.pointAt(90, decDeg)[0] - centrePx);
    return (xPx) => {
      const offsetDeg = (xPx - centrePx) * degPerPx;
      if (Math.abs(offsetDeg) > 180) return null;
      return { raDeg: wrap360(this.centreRaDeg + offsetDeg), decDeg };
    };
  }
}
