// The axes and coastlines of a flat Earth map: x is the longitude and y the latitude, in degrees.
import { geoEquirectangular, geoStream } from 'd3-geo';
import { DEG_PER_RAD } from '../../physics/angles.ts';
import type { Axis, FlatLine } from './flat-picture.ts';
import { LAND } from './land.ts';

export function latitudeText(latitudeDeg: number, decimals = 0): string {
  const side = latitudeDeg < 0 ? ' S' : ' N';
  return `${Math.abs(latitudeDeg).toFixed(decimals)}°${latitudeDeg === 0 ? '' : side}`;
}

export function longitudeText(longitudeDeg: number, decimals = 0): string {
  const side = longitudeDeg < 0 ? ' W' : ' E';
  return `${Math.abs(longitudeDeg).toFixed(decimals)}°${longitudeDeg % 180 === 0 ? '' : side}`;
}

function axis(halfSpanDeg: number, textOf: (angleDeg: number) => string): Axis {
  const steps = [-3, -2, -1, 0, 1, 2, 3].map((step) => (step * halfSpanDeg) / 3);
  return { from: -halfSpanDeg, to: halfSpanDeg, ticks: steps.map((step) => [step, textOf(step)]) };
}

export const EARTH_AXES = { x: axis(180, longitudeText), y: axis(90, latitudeText) };

/** d3 cuts them at the date line. */
function traceCoasts(): FlatLine['points'][] {
  const coasts: FlatLine['points'][] = [];
  const ignore = (): void => undefined;
  const inDegrees = geoEquirectangular().scale(DEG_PER_RAD).translate([0, 0]).reflectY(true);
  geoStream(
    LAND,
    inDegrees.stream({
      lineStart: () => coasts.push([]),
      point: (x, y) => coasts[coasts.length - 1].push([x, y]),
      lineEnd: ignore,
      polygonStart: ignore,
      polygonEnd: ignore,
    }),
  );
  return coasts.map((coast) => [...coast, coast[0]]);
}

export const COASTS = traceCoasts();
