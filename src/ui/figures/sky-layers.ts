import type { DeckProps, Layer, View } from '@deck.gl/core';
import type { Cell } from '../../physics/sky/grid.ts';
import { colorsOf, type Rgb, rgbOf } from './colors.ts';
import type * as DeckModule from './deck.ts';
import type { SkyDots, SkyPicture } from './sky-picture.ts';
import { cellOutline, linePieces, type Point, type SkyProjection } from './sky-projection.ts';

const outlinesByCells = new WeakMap<Cell[], { projection: SkyProjection; outlines: Point[][] }>();

/** deck.gl triangulates again only when it is given another array. */
function outlinesOf(cells: Cell[], projection: SkyProjection): Point[][] {
  let kept = outlinesByCells.get(cells);
  if (kept?.projection !== projection) {
    kept = { projection, outlines: cells.map((cell) => cellOutline(projection, cell)) };
    outlinesByCells.set(cells, kept);
  }
  return kept.outlines;
}

export function projectDots(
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

export function skyDeckProps(
  deck: typeof DeckModule,
  picture: SkyPicture,
  projection: SkyProjection,
): DeckProps<View> {
  const { field, lines = [], dots = [] } = picture;
  const layers: Layer[] = [];
  if (field) {
    const colors = colorsOf(field.values, field.scale);
    layers.push(
      new deck.SolidPolygonLayer<Point[]>({
        id: 'field',
        data: outlinesOf(field.cells, projection),
        getPolygon: (outline) => outline,
        getFillColor: (_, { index }) => colors.subarray(4 * index, 4 * index + 4),
        updateTriggers: { getFillColor: [field.values, field.scale] },
      }),
    );
  }
  if (lines.length > 0) {
    const pieces = lines.flatMap(({ directions, color, widthPx = 1.5, opacity = 1 }) => {
      const rgba: [...Rgb, number] = [...rgbOf(color), 255 * opacity];
      return linePieces(projection, directions).map((path) => ({ path, rgba, widthPx }));
    });
    layers.push(
      new deck.PathLayer<(typeof pieces)[number]>({
        id: 'lines',
        data: pieces,
        getColor: ({ rgba }) => rgba,
        getWidth: ({ widthPx }) => widthPx,
        widthUnits: 'pixels',
      }),
    );
  }
  dots.forEach((group, index) => {
    const getPosition = { value: projectDots(group, projection), size: 2 };
    layers.push(
      new deck.ScatterplotLayer({
        id: `dots-${index}`,
        data: { length: group.azimuthsDeg.length, attributes: { getPosition } },
        getFillColor: rgbOf(group.color),
        getRadius: group.radiusPx,
        radiusUnits: 'pixels',
      }),
    );
  });
  return {
    views: new deck.OrthographicView(),
    viewState: { target: [projection.widthPx / 2, projection.heightPx / 2], zoom: 0 } as never,
    layers,
  };
}
