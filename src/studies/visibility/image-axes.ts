import { DEG_PER_RAD } from '../../physics/angles.ts';
import type { MapAxes } from '../result.ts';

/** The unit in which offsets read best, and how many of it make a direction cosine of 1. */
function offsetUnit(widthDeg: number): [name: string, perCosine: number] {
  if (widthDeg > 20) return ['direction cosine', 1];
  if (widthDeg > 4) return ['°', DEG_PER_RAD];
  return widthDeg > 0.1 ? ['arcmin', 60 * DEG_PER_RAD] : ['arcsec', 3600 * DEG_PER_RAD];
}

/** The target is in the middle of row and column `pixels` / 2. `pixelSize` is in direction cosines. */
export function imageAxes(pixels: number, pixelSize: number): MapAxes {
  const [unit, perCosine] = offsetUnit(pixels * pixelSize * DEG_PER_RAD);
  const halfPixel = (pixelSize * perCosine) / 2;
  const edges = { from: (pixels + 1) * halfPixel, to: (1 - pixels) * halfPixel };
  return {
    x: { label: `East of the target, ${unit}`, ...edges },
    y: { label: `North of the target, ${unit}`, ...edges, isDownwards: true },
  };
}
