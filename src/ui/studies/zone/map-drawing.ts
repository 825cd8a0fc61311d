// The map for deck.gl, the same as SVG for print, and the axes and marks that lie over either.
import type { DeckProps, OrthographicViewState, View } from '@deck.gl/core';
import { formatNumber } from '../../../formats/number-text.ts';
import { wrap180 } from '../../../physics/angles.ts';
import type { Place } from '../../../physics/terrain/geodesic.ts';
import type { Polygon } from '../../../studies/zone/outline.ts';
import { LIMIT_COLOR, rgbOf } from '../../figures/colors.ts';
import type * as DeckModule from '../../figures/deck.ts';
import { roundTicks } from '../../figures/legend.ts';
import { drawing, svg } from '../../figures/svg.ts';
import type { MapWindow, Point } from './map-window.ts';

export interface MapPicture {
  canvas: HTMLCanvasElement;
  outline: Polygon[];
  marks: { label: string; place: Place }[];
}

/** Red alone is lost on the map's greens to many eyes, so it lies on white. */
const OUTLINE_STROKES = [
  { color: '#ffffff', widthPx: 2.8 },
  { color: LIMIT_COLOR, widthPx: 1.4 },
];
const TICK_SPACING_PX = 60;
const HALO = { fill: '#ffffff', stroke: '#141a26', 'stroke-width': 3, 'paint-order': 'stroke' };

/** The greatest of 1, 2 and 5 times a power of ten that is no more than this. */
function roundDown(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([5, 2].find((factor) => factor * decade <= value) ?? 1);
}

function ticksOf(fromDeg: number, toDeg: number, degPerPx: number): number[] {
  return roundTicks(fromDeg, toDeg, Math.max(3, (toDeg - fromDeg) / degPerPx / TICK_SPACING_PX));
}

function degreesText(angleDeg: number, positive: string, negative: string): string {
  return `${formatNumber(Math.abs(angleDeg), 8)}° ${angleDeg < 0 ? negative : positive}`;
}

function drawAxes(view: MapWindow): SVGElement[] {
  const { grid, frame } = view;
  const { southDeg, northDeg, westDeg, eastDeg } = grid.bounds(0.5);
  const bottom = frame.y + frame.height;
  const stroke = 'currentColor';
  const meridians = ticksOf(westDeg, eastDeg, grid.columnDeg / view.columnPx).flatMap(
    (longitudeDeg) => {
      const [x] = view.project(grid.pixelOf({ ...grid.centre, longitudeDeg }));
      if (!view.isInFrame([x, bottom - 1]) || x > view.widthPx - 24) return [];
      const label = degreesText(wrap180(longitudeDeg), 'E', 'W');
      return [
        svg('path', { d: `M${x} ${bottom}v4`, stroke }),
        svg('text', { x, y: bottom + 16, 'text-anchor': 'middle', 'font-size': 11 }, label),
      ];
    },
  );
  const parallels = ticksOf(southDeg, northDeg, grid.rowDeg / view.rowPx).flatMap((latitudeDeg) => {
    const [, y] = view.project(grid.pixelOf({ ...grid.centre, latitudeDeg }));
    if (!view.isInFrame([frame.x + 1, y])) return [];
    const label = degreesText(latitudeDeg, 'N', 'S');
    return [
      svg('path', { d: `M${frame.x} ${y}h-4`, stroke }),
      svg('text', { x: frame.x - 6, y: y + 4, 'text-anchor': 'end', 'font-size': 11 }, label),
    ];
  });
  return [svg('rect', { ...frame, fill: 'none', stroke }), ...meridians, ...parallels];
}

function drawScaleBar({ frame, metresPerPx }: MapWindow): SVGElement[] {
  const lengthM = roundDown((frame.width / 4) * metresPerPx);
  const [x, y] = [frame.x + 12, frame.y + frame.height - 14];
  return [
    svg('rect', { x, y, width: lengthM / metresPerPx, height: 3, ...HALO }),
    svg('text', { x, y: y - 6, ...HALO }, `${formatNumber(lengthM / 1000)} km`),
  ];
}

export function drawMapOverlay({ marks }: MapPicture, view: MapWindow): SVGElement {
  const marked = marks.flatMap(({ label, place }, index) => {
    const [x, y] = view.project(view.grid.pixelOf(place));
    if (!view.isInFrame([x, y])) return [];
    // One label above and one below, so that they never meet.
    const labelY = index === 0 ? y + 20 : y - 11;
    return [
      svg('circle', { cx: x, cy: y, r: 4.5, ...HALO, 'stroke-width': 4 }),
      svg('text', { x, y: labelY, 'text-anchor': 'middle', 'font-weight': 600, ...HALO }, label),
    ];
  });
  return drawing(view.widthPx, view.heightPx, [
    ...drawAxes(view),
    ...drawScaleBar(view),
    ...marked,
  ]);
}

/** A drawing the size of the frame, which cuts off what lies outside it. */
export function drawMapData({ canvas, outline }: MapPicture, view: MapWindow): SVGElement {
  const { grid, frame } = view;
  const [x, y] = view.project([-0.5, grid.rows - 0.5]);
  const pointText = (point: Point): string =>
    view
      .project(point)
      .map((px) => px.toFixed(1))
      .join(' ');
  const d = outline
    .flat()
    .map((ring) => `M${ring.map(pointText).join('L')}Z`)
    .join('');
  return svg(
    'svg',
    { ...frame, viewBox: `${frame.x} ${frame.y} ${frame.width} ${frame.height}` },
    svg('image', {
      href: canvas.toDataURL(),
      x,
      y,
      width: grid.columns * view.columnPx,
      height: grid.rows * view.rowPx,
      preserveAspectRatio: 'none',
      style: 'image-rendering: pixelated',
    }),
    ...OUTLINE_STROKES.map(({ color, widthPx }) =>
      svg('path', {
        d,
        fill: 'none',
        stroke: color,
        'stroke-width': widthPx,
        'stroke-linejoin': 'round',
      }),
    ),
  );
}

/** deck.gl's coordinates are the map's columns and rows. */
export function mapDeckProps(
  deck: typeof DeckModule,
  { canvas, outline }: MapPicture,
  view: MapWindow,
): DeckProps<View> {
  const { columns, rows } = view.grid;
  const viewState: OrthographicViewState = {
    target: view.middlePixel,
    zoomX: Math.log2(view.columnPx),
    zoomY: Math.log2(view.rowPx),
  };
  return {
    views: new deck.OrthographicView({ flipY: false }),
    viewState,
    layers: [
      new deck.BitmapLayer({
        id: 'values',
        image: canvas,
        bounds: [-0.5, -0.5, columns - 0.5, rows - 0.5],
        textureParameters: { magFilter: 'nearest' },
      }),
      ...OUTLINE_STROKES.map(
        ({ color, widthPx }) =>
          new deck.PathLayer<Point[]>({
            id: `zone ${color}`,
            data: outline.flat(),
            getPath: (ring) => ring,
            getColor: rgbOf(color),
            getWidth: widthPx,
            widthUnits: 'pixels',
            jointRounded: true,
            parameters: { depthCompare: 'always' },
          }),
      ),
    ],
  };
}
