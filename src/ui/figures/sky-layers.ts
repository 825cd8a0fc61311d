import type { DeckProps, Layer, View } from '@deck.gl/core';
import type { Cell } from '../../physics/sky/grid.ts';
import { colorsOf } from './colors.ts';
import type * as DeckModule from './deck.ts';
import { markLayers, pixelView } from './marks.ts';
import { skyMarks, type SkyPicture } from './sky-picture.ts';
import { cellOutline, type Point, type SkyProjection } from './sky-projection.ts';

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

export function skyDeckProps(
  deck: typeof DeckModule,
  picture: SkyPicture,
  projection: SkyProjection,
): DeckProps<View> {
  const { field } = picture;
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
  layers.push(...markLayers(deck, skyMarks(picture, projection)));
  return { ...pixelView(deck, projection.widthPx, projection.heightPx), layers };
}
