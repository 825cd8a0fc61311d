import { atan2Deg, cosDeg, sinDeg, wrap360 } from '../../physics/angles.ts';
import type { Cell } from '../../physics/sky/grid.ts';
import type { Direction } from '../../physics/sky/site.ts';
import type { Point } from './marks.ts';

export type { Point };

/** `dome` is the sky as seen lying on one's back; `panorama` has azimuth along and elevation up. */
export type SkyLayout = 'dome' | 'panorama';

export interface SkyProjection {
  layout: SkyLayout;
  widthPx: number;
  heightPx: number;
  project(azimuthDeg: number, elevationDeg: number): Point;
  /** Null off the sky. */
  directionAt(point: Point): Direction | null;
}

const MAX_DOME_PX = 620;
const DOME_MARGIN_PX = 20;
const PANORAMA_MARGINS_PX = { left: 34, right: 14, top: 10, bottom: 24 };

/** Cell edges are drawn as straight pieces of at most this much azimuth. */
const EDGE_STEP_DEG = 3;

function domeProjection(widthPx: number): SkyProjection {
  const heightPx = Math.min(widthPx, MAX_DOME_PX);
  const pxPerDeg = (heightPx / 2 - DOME_MARGIN_PX) / 90;
  return {
    layout: 'dome',
    widthPx,
    heightPx,
    project(azimuthDeg, elevationDeg) {
      const radiusPx = (90 - elevationDeg) * pxPerDeg;
      return [
        widthPx / 2 - radiusPx * sinDeg(azimuthDeg),
        heightPx / 2 - radiusPx * cosDeg(azimuthDeg),
      ];
    },
    directionAt([x, y]) {
      const [east, north] = [widthPx / 2 - x, heightPx / 2 - y];
      const elevationDeg = 90 - Math.hypot(east, north) / pxPerDeg;
      return elevationDeg < 0 ? null : { azimuthDeg: wrap360(atan2Deg(east, north)), elevationDeg };
    },
  };
}

function panoramaProjection(widthPx: number): SkyProjection {
  const { left, right, top, bottom } = PANORAMA_MARGINS_PX;
  const heightPx = Math.round(Math.min(MAX_DOME_PX / 1.5, 0.62 * widthPx));
  const [acrossPx, upPx] = [widthPx - left - right, heightPx - top - bottom];
  return {
    layout: 'panorama',
    widthPx,
    heightPx,
    project: (azimuthDeg, elevationDeg) => [
      left + (acrossPx * azimuthDeg) / 360,
      top + upPx * (1 - elevationDeg / 90),
    ],
    directionAt([x, y]) {
      const [across, up] = [(x - left) / acrossPx, 1 - (y - top) / upPx];
      const isInside = across >= 0 && across < 1 && up >= 0 && up <= 1;
      return isInside ? { azimuthDeg: 360 * across, elevationDeg: 90 * up } : null;
    },
  };
}

export function skyProjection(layout: SkyLayout, widthPx: number): SkyProjection {
  return layout === 'dome' ? domeProjection(widthPx) : panoramaProjection(widthPx);
}

/** Points along a circle of equal elevation. */
export function arc(
  projection: SkyProjection,
  elevationDeg: number,
  fromDeg: number,
  toDeg: number,
): Point[] {
  const pieces = Math.max(1, Math.ceil(Math.abs(toDeg - fromDeg) / EDGE_STEP_DEG));
  return Array.from({ length: pieces + 1 }, (_, step) =>
    projection.project(fromDeg + ((toDeg - fromDeg) * step) / pieces, elevationDeg),
  );
}

export function cellOutline(projection: SkyProjection, cell: Cell): Point[] {
  return [
    ...arc(projection, cell.elevationLowDeg, cell.azimuthLowDeg, cell.azimuthHighDeg),
    ...arc(projection, cell.elevationHighDeg, cell.azimuthHighDeg, cell.azimuthLowDeg),
  ];
}

/** A line on the sky, in pieces: it breaks below the horizon, and at the edge of a panorama. */
export function linePieces(projection: SkyProjection, directions: Direction[]): Point[][] {
  const pieces: Point[][] = [[]];
  directions.forEach(({ azimuthDeg, elevationDeg }, index) => {
    const turnDeg = index > 0 ? Math.abs(azimuthDeg - directions[index - 1].azimuthDeg) : 0;
    const isBelow = elevationDeg < -1;
    if (isBelow || (projection.layout === 'panorama' && turnDeg > 180)) pieces.push([]);
    if (!isBelow) pieces[pieces.length - 1].push(projection.project(azimuthDeg, elevationDeg));
  });
  return pieces.filter((piece) => piece.length > 1);
}
