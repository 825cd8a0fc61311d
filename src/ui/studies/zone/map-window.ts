// The part of a map that is in view, and where its pixels fall on the screen.
import type { MapGrid } from '../../../physics/terrain/map-grid.ts';

export type Point = [x: number, y: number];

/** `middle` is in shares of the map's width and height, so it outlasts a change of resolution. */
export interface Look {
  zoom: number;
  middle: Point;
}

export const WHOLE_MAP: Look = { zoom: 1, middle: [0.5, 0.5] };
export const MAX_ZOOM = 16;

const MARGIN_PX = { left: 52, right: 6, top: 6, bottom: 22 };
const MAX_HEIGHT_PX = 600;

export class MapWindow {
  readonly grid: MapGrid;
  /** Of the whole drawing. */
  readonly widthPx: number;
  readonly heightPx: number;
  /** The frame that the map shows in. */
  readonly frame: { x: number; y: number; width: number; height: number };
  /** The size of a pixel of the map on the screen. */
  readonly columnPx: number;
  readonly rowPx: number;
  readonly metresPerPx: number;
  /** The look, moved so that the map fills the frame. */
  readonly look: Look;

  constructor(grid: MapGrid, widthPx: number, { zoom, middle }: Look) {
    const [columnM, rowM] = grid.pixelSizeM((grid.rows - 1) / 2);
    const roomPx = widthPx - MARGIN_PX.left - MARGIN_PX.right;
    const fitPerM = Math.min(roomPx / (grid.columns * columnM), MAX_HEIGHT_PX / (grid.rows * rowM));
    const [width, height] = [grid.columns * columnM * fitPerM, grid.rows * rowM * fitPerM];
    const keepInside = (share: number): number =>
      Math.max(0.5 / zoom, Math.min(1 - 0.5 / zoom, share));

    this.grid = grid;
    this.widthPx = widthPx;
    this.heightPx = Math.ceil(height + MARGIN_PX.top + MARGIN_PX.bottom);
    this.frame = { x: MARGIN_PX.left + (roomPx - width) / 2, y: MARGIN_PX.top, width, height };
    this.columnPx = (zoom * width) / grid.columns;
    this.rowPx = (zoom * height) / grid.rows;
    this.metresPerPx = 1 / (zoom * fitPerM);
    this.look = { zoom, middle: [keepInside(middle[0]), keepInside(middle[1])] };
  }

  /** The column and row in the middle of the frame. */
  get middlePixel(): Point {
    const [east, north] = this.look.middle;
    return [east * this.grid.columns - 0.5, north * this.grid.rows - 0.5];
  }

  project([column, row]: Point): Point {
    const { x, y, width, height } = this.frame;
    const [middleColumn, middleRow] = this.middlePixel;
    return [
      x + width / 2 + (column - middleColumn) * this.columnPx,
      y + height / 2 - (row - middleRow) * this.rowPx,
    ];
  }

  isInFrame([xPx, yPx]: Point): boolean {
    const { x, y, width, height } = this.frame;
    return xPx > x && xPx < x + width && yPx > y && yPx < y + height;
  }

  /** The whole column and row under a point of the drawing. */
  pixelAt(point: Point): Point | null {
    if (!this.isInFrame(point)) return null;
    const [originX, originY] = this.project([0, 0]);
    return [
      Math.round((point[0] - originX) / this.columnPx),
      Math.round((originY - point[1]) / this.rowPx),
    ];
  }

  draggedBy([rightPx, downPx]: Point): Look {
    const { zoom, middle } = this.look;
    const { width, height } = this.frame;
    return {
      zoom,
      middle: [middle[0] - rightPx / zoom / width, middle[1] + downPx / zoom / height],
    };
  }
}
