// The bundled coastlines: Natural Earth at 1:110 million, in the public domain.
import { geoEquirectangular, geoPath, type GeoPermissibleObjects } from 'd3-geo';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/land-110m.json';

type Topology = Parameters<typeof feature>[0];

export const LAND = feature(atlas as unknown as Topology, 'land') as GeoPermissibleObjects;

export interface LandStyle {
  /** CSS colours. What is left out is transparent. */
  land?: string;
  sea?: string;
  coast?: string;
}

/**
 * The world from longitude −180° to 180° and latitude 90° to −90°, for one BitmapLayer. As
 * polygons, deck.gl would draw false rings where the land crosses the date line.
 */
export function landCanvas({ land, sea, coast }: LandStyle, widthPx = 2048): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: widthPx,
    height: widthPx / 2,
  });
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  context.fillStyle = sea ?? 'transparent';
  context.fillRect(0, 0, canvas.width, canvas.height);
  const projection = geoEquirectangular().fitSize([canvas.width, canvas.height], {
    type: 'Sphere',
  });
  geoPath(projection, context)(LAND);
  context.fillStyle = land ?? 'transparent';
  context.strokeStyle = coast ?? 'transparent';
  context.lineWidth = 2;
  context.fill();
  context.stroke();
  return canvas;
}
