// A gain map as a picture: drawn by deck.gl on the page, and as SVG for export.
import type { DeckProps, View } from '@deck.gl/core';
import { formatFixed, formatNumber } from '../../../formats/number-text.ts';
import type { GainMap } from '../../../studies/patterns/gain-map.ts';
import { type ColorScale, colorsOf } from '../../figures/colors.ts';
import type * as DeckModule from '../../figures/deck.ts';
import { pixelView, type Point } from '../../figures/marks.ts';
import { drawing, svg } from '../../figures/svg.ts';

export interface MapLayout {
  widthPx: number;
  heightPx: number;
  /** The picture within the axes. */
  box: { x: number; y: number; width: number; height: number };
}

const MARGIN_PX = { left: 46, right: 16, top: 22, bottom: 36 };
const MAX_BOX_WIDTH_PX = 760;
const TICK_SPACING_PX = 55;

export function layoutOf(widthPx: number): MapLayout {
  const roomPx = widthPx - MARGIN_PX.left - MARGIN_PX.right;
  const width = Math.min(MAX_BOX_WIDTH_PX, roomPx);
  const box = {
    x: MARGIN_PX.left + (roomPx - width) / 2,
    y: MARGIN_PX.top,
    width,
    height: width / 2,
  };
  return { widthPx, heightPx: box.y + box.height + MARGIN_PX.bottom, box };
}

export function imageOf(map: GainMap, scale: ColorScale): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = map.azimuthsDeg.length;
  canvas.height = map.elevationsDeg.length;
  canvas
    .getContext('2d')
    ?.putImageData(new ImageData(colorsOf(map.gainsDbi, scale), canvas.width), 0, 0);
  return canvas;
}

/** Round angles, each with its place along an axis in pixels. */
function ticksOf(anglesDeg: number[], lengthPx: number): [label: string, offsetPx: number][] {
  const [first, last] = [anglesDeg[0], anglesDeg[anglesDeg.length - 1]];
  const leastDeg = (Math.abs(last - first) * TICK_SPACING_PX) / lengthPx;
  const decade = 10 ** Math.floor(Math.log10(leastDeg));
  const steps = leastDeg > 10 ? [15, 30, 45, 90] : [1, 2, 5, 10].map((factor) => factor * decade);
  const stepDeg = steps.find((step) => step >= leastDeg) ?? 90;
  const ticks: [string, number][] = [];
  for (
    let tick = Math.ceil(Math.min(first, last) / stepDeg);
    tick * stepDeg <= Math.max(first, last);
    tick++
  ) {
    const share = (tick * stepDeg - first) / (last - first);
    // The first and last samples lie in the middle of their pixels.
    const offsetPx = (lengthPx * (0.5 + share * (anglesDeg.length - 1))) / anglesDeg.length;
    ticks.push([`${formatNumber(tick * stepDeg, 7)}°`, offsetPx]);
  }
  return ticks;
}

export function drawAxes(map: GainMap, { widthPx, heightPx, box }: MapLayout): SVGElement {
  const bottom = box.y + box.height;
  const text = (label: string, x: number, y: number, anchor: string): SVGElement =>
    svg('text', { x, y, 'text-anchor': anchor, 'font-size': 11.5 }, label);
  const tick = (d: string): SVGElement => svg('path', { d, stroke: 'currentColor' });
  return drawing(widthPx, heightPx, [
    text('Elevation', box.x - MARGIN_PX.left, 12, 'start'),
    text('Azimuth', box.x + box.width / 2, heightPx - 3, 'middle'),
    ...ticksOf(map.azimuthsDeg, box.width).flatMap(([label, offsetPx]) => [
      tick(`M${box.x + offsetPx} ${bottom}v4`),
      text(label, box.x + offsetPx, bottom + 16, 'middle'),
    ]),
    ...ticksOf(map.elevationsDeg, box.height).flatMap(([label, offsetPx]) => [
      tick(`M${box.x} ${box.y + offsetPx}h-4`),
      text(label, box.x - 6, box.y + offsetPx + 4, 'end'),
    ]),
  ]);
}

export function drawMap(map: GainMap, image: HTMLCanvasElement, layout: MapLayout): SVGElement {
  const picture = svg('image', {
    ...layout.box,
    preserveAspectRatio: 'none',
    href: image.toDataURL(),
  });
  return drawing(layout.widthPx, layout.heightPx, [picture, drawAxes(map, layout)]);
}

export function mapDeckProps(
  deck: typeof DeckModule,
  image: HTMLCanvasElement,
  layout: MapLayout,
): DeckProps<View> {
  const { x, y, width, height } = layout.box;
  return {
    ...pixelView(deck, layout.widthPx, layout.heightPx),
    layers: [new deck.BitmapLayer({ id: 'gain', image, bounds: [x, y + height, x + width, y] })],
  };
}

/** Null outside the picture. */
export function describePoint(map: GainMap, { box }: MapLayout, [xPx, yPx]: Point): string | null {
  const { azimuthsDeg, elevationsDeg, gainsDbi } = map;
  const column = Math.floor(((xPx - box.x) / box.width) * azimuthsDeg.length);
  const row = Math.floor(((yPx - box.y) / box.height) * elevationsDeg.length);
  if (!(column in azimuthsDeg && row in elevationsDeg)) return null;
  const angle = (angleDeg: number): string => `${formatNumber(Number(angleDeg.toFixed(9)), 5)}°`;
  const gain = formatFixed(gainsDbi[row * azimuthsDeg.length + column], 2);
  return `${gain} dBi\nazimuth ${angle(azimuthsDeg[column])}, elevation ${angle(elevationsDeg[row])}`;
}
