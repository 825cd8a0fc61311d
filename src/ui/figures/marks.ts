// Lines and dots in pixels, drawn by deck.gl on the page and as SVG for export.
import type { DeckProps, Layer, View } from '@deck.gl/core';
import { type Rgb, rgbOf } from './colors.ts';
import type * as DeckModule from './deck.ts';
import { svg } from './svg.ts';

export type Point = [xPx: number, yPx: number];

export interface LineStyle {
  /** As #rrggbb. */
  color: string;
  widthPx?: number;
  opacity?: number;
}

export interface DotStyle {
  color: string;
  radiusPx: number;
}

export interface Marks {
  lines: (LineStyle & { path: Point[] })[];
  /** `positions` holds x and y in turn. */
  dots: (DotStyle & { positions: Float32Array })[];
}

const LINE_WIDTH_PX = 1.5;

export function pathData(points: Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;
}

export function drawMarks({ lines, dots }: Marks): SVGElement[] {
  const paths = lines.map(({ path, color, widthPx = LINE_WIDTH_PX, opacity }) =>
    svg('path', {
      d: pathData(path),
      fill: 'none',
      stroke: color,
      'stroke-width': widthPx,
      opacity,
    }),
  );
  // A line of no length with round ends is a dot, so one path holds them all.
  const spots = dots.map(({ positions, color, radiusPx }) => {
    let d = '';
    for (let i = 0; i < positions.length; i += 2)
      d += `${pathData([[positions[i], positions[i + 1]]])}h0`;
    return svg('path', {
      d,
      stroke: color,
      'stroke-width': 2 * radiusPx,
      'stroke-linecap': 'round',
    });
  });
  return [...paths, ...spots];
}

export function markLayers(deck: typeof DeckModule, { lines, dots }: Marks): Layer[] {
  const paths = new deck.PathLayer<Marks['lines'][number]>({
    id: 'lines',
    data: lines,
    getColor: ({ color, opacity = 1 }): [...Rgb, number] => [...rgbOf(color), 255 * opacity],
    getWidth: ({ widthPx = LINE_WIDTH_PX }) => widthPx,
    widthUnits: 'pixels',
  });
  const spots = dots.map(
    ({ positions, color, radiusPx }, index) =>
      new deck.ScatterplotLayer({
        id: `dots-${index}`,
        data: {
          length: positions.length / 2,
          attributes: { getPosition: { value: positions, size: 2 } },
        },
        getFillColor: rgbOf(color),
        getRadius: radiusPx,
        radiusUnits: 'pixels',
      }),
  );
  // An empty layer would still have its shaders compiled.
  return lines.length > 0 ? [paths, ...spots] : spots;
}

/** A view in which a layer's coordinates are pixels from the top left. */
export function pixelView(
  deck: typeof DeckModule,
  widthPx: number,
  heightPx: number,
): DeckProps<View> {
  return {
    views: new deck.OrthographicView(),
    viewState: { target: [widthPx / 2, heightPx / 2], zoom: 0 } as never,
  };
}
