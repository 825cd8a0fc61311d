// The bundled coastline (Natural Earth at 1:110 million), cut at the date line.
import { geoEquirectangular, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/land-110m.json';
import { DEG_PER_RAD } from '../../physics/angles.ts';
import type { Outline } from '../../physics/beams/land-mask.ts';

export function coastOutlines(): Outline[] {
  const outlines: Outline[] = [];
  const addPoint = (x: number, y: number): unknown => outlines.at(-1)?.push([x, -y]);
  const inDegrees = geoEquirectangular().scale(DEG_PER_RAD).translate([0, 0]).precision(0);
  const draw = geoPath(inDegrees, {
    moveTo: (x, y) => outlines.push([]) && addPoint(x, y),
    lineTo: addPoint,
    closePath: () => undefined,
    beginPath: () => undefined,
    arc: () => undefined,
  });
  draw(feature(atlas as unknown as Parameters<typeof feature>[0], 'land'));
  return outlines;
}
