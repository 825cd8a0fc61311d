// What a sky map shows, and how that is drawn as SVG: for export, and where there is no WebGL.
import type { Cell } from '../../physics/sky/grid.ts';
import type { Direction } from '../../physics/sky/site.ts';
import { colorsOf, type ColorScale } from './colors.ts';
import { type DotStyle, drawMarks, type LineStyle, type Marks, pathData } from './marks.ts';
import { arc, cellOutline, linePieces, type Point, type SkyProjection } from './sky-projection.ts';
import { drawing, svg } from './svg.ts';

export interface SkyLine extends LineStyle {
  directions: Direction[];
}

export interface SkyDots extends DotStyle {
  azimuthsDeg: ArrayLike<number>;
  elevationsDeg: ArrayLike<number>;
}

export interface SkyPicture {
  /** Keep `cells` the same array while only the values change: their outlines are then reused. */
  field?: { cells: Cell[]; values: ArrayLike<number>; scale: ColorScale };
  lines?: SkyLine[];
  dots?: SkyDots[];
  labels?: (Direction & { text: string })[];
  /** The elevations that get a circle. Default: 30° and 60°. */
  ringsDeg?: number[];
  /** A cell to outline. */
  highlight?: Cell;
}

type TextStyle = Record<string, string | number>;

const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
const RINGS_DEG = [30, 60];

export function describeDirection({ azimuthDeg, elevationDeg }: Direction): string {
  return `azimuth ${azimuthDeg.toFixed(1)}°, elevation ${elevationDeg.toFixed(1)}°`;
}

function text([x, y]: Point, content: string, attributes: TextStyle = {}): SVGElement {
  return svg('text', { x, y: y + 4, 'text-anchor': 'middle', ...attributes }, content);
}

/** White on a dark rim can be read on any colour of the map. */
const HALO = {
  fill: '#fff',
  stroke: '#222',
  'stroke-width': 2.5,
  'stroke-linejoin': 'round',
  'paint-order': 'stroke',
  'font-size': 11,
};

function drawGraticule(
  projection: SkyProjection,
  ringsDeg: number[],
  style: TextStyle,
): SVGElement[] {
  const isDome = projection.layout === 'dome';
  const azimuthsDeg = Array.from({ length: isDome ? 8 : 9 }, (_, step) => 45 * step);
  const lines = [
    ...[0, ...ringsDeg, ...(isDome ? [] : [90])].map((elevationDeg) =>
      arc(projection, elevationDeg, 0, 360),
    ),
    ...azimuthsDeg.map((azimuthDeg) => [
      projection.project(azimuthDeg, 0),
      projection.project(azimuthDeg, 90),
    ]),
  ];
  const compass = azimuthsDeg.map((azimuthDeg, step) => {
    const [x, y] = projection.project(azimuthDeg, 0);
    const [centreX, centreY] = projection.project(azimuthDeg, 90);
    const outward = 12 / Math.hypot(x - centreX, y - centreY);
    const place: Point = [x + (x - centreX) * outward, y + (y - centreY) * outward];
    return text(place, COMPASS[step % 8], { 'font-weight': step % 2 === 0 ? 'bold' : 'normal' });
  });
  const elevations = (isDome ? ringsDeg : [0, ...ringsDeg, 90]).map((elevationDeg) => {
    const [x, y] = projection.project(0, elevationDeg);
    return isDome ? text([x, y], `${elevationDeg}°`, style) : text([x - 16, y], `${elevationDeg}°`);
  });
  const grid = svg('path', {
    d: lines.map(pathData).join(''),
    fill: 'none',
    stroke: '#8a8f99',
    'stroke-opacity': 0.6,
    'stroke-width': 0.8,
  });
  return [grid, ...compass, ...elevations];
}

/** What lies over the data: the grid, the labels and the highlight. */
export function drawSkyOverlay(
  { field, labels = [], highlight, ringsDeg = RINGS_DEG }: SkyPicture,
  projection: SkyProjection,
): SVGElement {
  const style = field ? HALO : { 'font-size': 11 };
  const nodes = drawGraticule(projection, ringsDeg, style);
  for (const label of labels) {
    const [x, y] = projection.project(label.azimuthDeg, label.elevationDeg);
    nodes.push(text([x, y - 13], label.text, style));
  }
  if (highlight) {
    const d = `${pathData(cellOutline(projection, highlight))}Z`;
    nodes.push(svg('path', { d, fill: 'none', stroke: '#000', 'stroke-width': 4 }));
    nodes.push(svg('path', { d, fill: 'none', stroke: '#fff', 'stroke-width': 2 }));
  }
  return drawing(projection.widthPx, projection.heightPx, nodes);
}

function projectDots(
  { azimuthsDeg, elevationsDeg }: SkyDots,
  projection: SkyProjection,
): Float32Array {
  const positions = new Float32Array(2 * azimuthsDeg.length);
  for (let i = 0; i < azimuthsDeg.length; i++) {
    const point = projection.project(azimuthsDeg[i], elevationsDeg[i]);
    positions[2 * i] = point[0];
    positions[2 * i + 1] = point[1];
  }
  return positions;
}

export function skyMarks({ lines = [], dots = [] }: SkyPicture, projection: SkyProjection): Marks {
  return {
    lines: lines.flatMap(({ directions, ...style }) =>
      linePieces(projection, directions).map((path) => ({ ...style, path })),
    ),
    dots: dots.map((group) => ({ ...group, positions: projectDots(group, projection) })),
  };
}

export function drawSkyData(picture: SkyPicture, projection: SkyProjection): SVGElement {
  const { field } = picture;
  const nodes: SVGElement[] = [];
  if (field) {
    // One path for each colour keeps the file small; its rim closes the seams between cells.
    const colors = colorsOf(field.values, field.scale);
    const outlines = new Map<string, string>();
    field.cells.forEach((cell, index) => {
      if (colors[4 * index + 3] === 0) return;
      const color = `rgb(${colors.subarray(4 * index, 4 * index + 3).join()})`;
      outlines.set(
        color,
        `${outlines.get(color) ?? ''}${pathData(cellOutline(projection, cell))}Z`,
      );
    });
    for (const [color, d] of outlines)
      nodes.push(svg('path', { d, fill: color, stroke: color, 'stroke-width': 0.4 }));
  }
  const marks = drawMarks(skyMarks(picture, projection));
  return drawing(projection.widthPx, projection.heightPx, [...nodes, ...marks]);
}
