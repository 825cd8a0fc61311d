// A map on two linear axes: a raster with lines and dots over it. It is drawn by deck.gl on the
// page, and as SVG for export and where there is no WebGL.
import type { DeckProps, Layer, View } from '@deck.gl/core';
import { colorsOf, type ColorScale } from './colors.ts';
import type * as DeckModule from './deck.ts';
import {
  type DotStyle,
  drawMarks,
  type LineStyle,
  markLayers,
  type Marks,
  pixelView,
  type Point,
} from './marks.ts';
import { drawing, svg } from './svg.ts';

export interface Axis {
  /** At the left or the bottom, and at the right or the top. */
  from: number;
  to: number;
  ticks: [value: number, text: string][];
  label?: string;
}

/** It fills the frame. The first value is that of the corner where both axes start. */
export interface Raster {
  values: ArrayLike<number>;
  columns: number;
  scale: ColorScale;
}

export interface FlatLine extends LineStyle {
  points: [x: number, y: number][];
}

export interface FlatDots extends DotStyle {
  xs: ArrayLike<number>;
  ys: ArrayLike<number>;
}

export interface FlatPicture {
  x: Axis;
  y: Axis;
  /** The height of the frame over its width. */
  aspect: number;
  /** Shows where there is no raster, and hatched where the raster is NaN. */
  ground: string;
  raster?: Raster;
  lines?: FlatLine[];
  dots?: FlatDots[];
  labels?: { x: number; y: number; text: string }[];
}

export interface FlatFrame {
  widthPx: number;
  heightPx: number;
  box: { left: number; top: number; width: number; height: number };
  project(x: number, y: number): Point;
  /** Null outside the frame. */
  placeAt(point: Point): [x: number, y: number] | null;
}

const MARGINS_PX = { left: 48, right: 18, top: 8, bottom: 22 };
const AXIS_LABEL_PX = 16;
const MAX_HEIGHT_PX = 560;

export function flatFrame({ x, y, aspect }: FlatPicture, widthPx: number): FlatFrame {
  const roomPx = widthPx - MARGINS_PX.left - MARGINS_PX.right;
  const width = Math.min(roomPx, MAX_HEIGHT_PX / aspect);
  const height = width * aspect;
  const left = MARGINS_PX.left + (roomPx - width) / 2;
  const { top, bottom } = MARGINS_PX;
  return {
    widthPx,
    heightPx: Math.round(top + height + bottom + (x.label ? AXIS_LABEL_PX : 0)),
    box: { left, top, width, height },
    project: (across, up) => [
      left + (width * (across - x.from)) / (x.to - x.from),
      top + (height * (y.to - up)) / (y.to - y.from),
    ],
    placeAt([xPx, yPx]) {
      const [across, up] = [(xPx - left) / width, 1 - (yPx - top) / height];
      if (!(across >= 0 && across < 1 && up >= 0 && up < 1)) return null;
      return [x.from + across * (x.to - x.from), y.from + up * (y.to - y.from)];
    },
  };
}

function canvasOf(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height });
}

const HATCH_STEP_PX = 8;

/** In the night theme any plain colour is also one of the scale. */
function paintGround({ raster, ground }: FlatPicture, { box }: FlatFrame): HTMLCanvasElement {
  const canvas = canvasOf(Math.ceil(box.width), Math.ceil(box.height));
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  const { width, height } = canvas;
  context.fillStyle = ground;
  context.fillRect(0, 0, width, height);
  if (!raster) return canvas;
  for (let x = -height; x < width; x += HATCH_STEP_PX) {
    context.moveTo(x, 0);
    context.lineTo(x + height, height);
  }
  context.strokeStyle = '#00000055';
  context.stroke();
  return canvas;
}

/** One pixel for each cell, with the first row at the bottom. */
function paintRaster({ values, columns, scale }: Raster): HTMLCanvasElement {
  const colors = colorsOf(values, scale);
  const rows = values.length / columns;
  const image = new ImageData(columns, rows);
  for (let row = 0; row < rows; row++) {
    const start = 4 * columns * (rows - 1 - row);
    image.data.set(colors.subarray(start, start + 4 * columns), 4 * columns * row);
  }
  const canvas = canvasOf(columns, rows);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

/** From the lowest. Each fills the frame. */
function paint(picture: FlatPicture, frame: FlatFrame): HTMLCanvasElement[] {
  const ground = paintGround(picture, frame);
  return picture.raster ? [ground, paintRaster(picture.raster)] : [ground];
}

function flatMarks({ lines = [], dots = [] }: FlatPicture, frame: FlatFrame): Marks {
  return {
    lines: lines.map(({ points, ...style }) => ({
      ...style,
      path: points.map(([x, y]) => frame.project(x, y)),
    })),
    dots: dots.map(({ xs, ys, ...style }) => {
      const positions = new Float32Array(2 * xs.length);
      for (let i = 0; i < xs.length; i++) positions.set(frame.project(xs[i], ys[i]), 2 * i);
      return { ...style, positions };
    }),
  };
}

export function flatDeckProps(
  deck: typeof DeckModule,
  picture: FlatPicture,
  frame: FlatFrame,
): DeckProps<View> {
  const { left, top, width, height } = frame.box;
  const images = paint(picture, frame).map(
    (image, level) =>
      new deck.BitmapLayer({
        id: `image ${level}`,
        image,
        bounds: [left, top + height, left + width, top],
        textureParameters: { minFilter: 'nearest', magFilter: 'nearest', mipmapFilter: 'none' },
      }),
  );
  const layers: Layer[] = [...images, ...markLayers(deck, flatMarks(picture, frame))];
  return { ...pixelView(deck, frame.widthPx, frame.heightPx), layers };
}

export function drawFlatData(picture: FlatPicture, frame: FlatFrame): SVGElement {
  const { left, top, width, height } = frame.box;
  const images = paint(picture, frame).map((image) =>
    svg('image', {
      href: image.toDataURL(),
      x: left,
      y: top,
      width,
      height,
      preserveAspectRatio: 'none',
      style: 'image-rendering: pixelated',
    }),
  );
  return drawing(frame.widthPx, frame.heightPx, [
    ...images,
    ...drawMarks(flatMarks(picture, frame)),
  ]);
}

const MIN_TICK_GAP_PX = 40;

/** What lies over the data: the axes and the labels. */
export function drawFlatOverlay({ x, y, labels = [] }: FlatPicture, frame: FlatFrame): SVGElement {
  const { left, top, width, height } = frame.box;
  const text = (xPx: number, yPx: number, content: string, more = {}): SVGElement =>
    svg('text', { x: xPx, y: yPx, 'text-anchor': 'middle', 'font-size': 11, ...more }, content);
  const tick = (d: string): SVGElement => svg('path', { d, stroke: 'currentColor' });
  const nodes = [
    svg('rect', { x: left, y: top, width, height, fill: 'none', stroke: 'currentColor' }),
  ];
  const stride = Math.ceil((MIN_TICK_GAP_PX * x.ticks.length) / width);
  x.ticks.forEach(([value, content], index) => {
    const [xPx] = frame.project(value, 0);
    nodes.push(tick(`M${xPx} ${top + height}v4`));
    if (index % stride === 0) nodes.push(text(xPx, top + height + 16, content));
  });
  for (const [value, content] of y.ticks) {
    const [, yPx] = frame.project(0, value);
    nodes.push(tick(`M${left} ${yPx}h-4`));
    nodes.push(text(left - 6, yPx + 4, content, { 'text-anchor': 'end' }));
  }
  if (x.label) nodes.push(text(left + width / 2, top + height + 16 + AXIS_LABEL_PX, x.label));
  if (y.label) {
    const transform = `translate(${left - 38} ${top + height / 2}) rotate(-90)`;
    nodes.push(text(0, 0, y.label, { transform }));
  }
  const halo = { fill: '#fff', stroke: '#222', 'stroke-width': 2.5, 'paint-order': 'stroke' };
  for (const label of labels) {
    const [xPx, yPx] = frame.project(label.x, label.y);
    nodes.push(text(xPx, yPx + 4, label.text, halo));
  }
  return drawing(frame.widthPx, frame.heightPx, nodes);
}
