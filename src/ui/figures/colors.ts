import { interpolateInferno, interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import { extent } from '../../physics/statistics.ts';

/**
 * For series: told apart on light and dark grounds, and by most colour-blind readers. The night
 * theme's dashes go by these values.
 */
export const SERIES_COLORS = ['#3f7fe0', '#e08a00', '#12a37f', '#b666d2', '#8c8c8c', '#45b6dd'];

/** For thresholds and allowances. */
export const LIMIT_COLOR = '#e0443a';

export function seriesColor(index: number): string {
  return SERIES_COLORS[index % SERIES_COLORS.length];
}

/** From blue through white to red, as #rrggbb like the others. */
function diverging(share: number): string {
  const channels = interpolateRdBu(1 - share).match(/\d+/g) ?? [];
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
}

/** The first two are perceptually uniform, and rise in lightness all the way. */
const RAMPS = { viridis: interpolateViridis, inferno: interpolateInferno, diverging };

export interface ColorScale {
  label: string;
  unit: string;
  min: number;
  max: number;
  ramp?: keyof typeof RAMPS;
  /** Spreads the colours evenly over the logarithm. `min` must then be above 0. */
  isLogarithmic?: boolean;
  /** Gives the light end to low values, as for magnitudes. */
  isReversed?: boolean;
  /** A value to point out on the bar, such as a threshold. */
  mark?: { value: number; label: string };
}

export type Rgb = [red: number, green: number, blue: number];

export function rgbOf(hex: string): Rgb {
  const channel = (start: number): number => parseInt(hex.slice(start, start + 2), 16);
  return [channel(1), channel(3), channel(5)];
}

/** The range of the finite values, never empty. */
export function rangeOf(values: ArrayLike<number>): { min: number; max: number } {
  const [min, max] = extent(values);
  if (min > max) return { min: 0, max: 1 };
  return min < max ? { min, max } : { min: min - 0.5, max: max + 0.5 };
}

/** Where a value lies along the bar: 0 at `min`, 1 at `max`. */
export function shareOf({ min, max, isLogarithmic }: ColorScale, value: number): number {
  return isLogarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}

export function colorAt({ ramp = 'viridis', isReversed }: ColorScale, share: number): string {
  return RAMPS[ramp](isReversed ? 1 - share : share);
}

/** Four bytes for each value. Values beyond the scale take its ends, and NaN is transparent. */
export function colorsOf(
  values: ArrayLike<number>,
  scale: ColorScale,
): Uint8ClampedArray<ArrayBuffer> {
  const palette = Array.from({ length: 256 }, (_, step) => [
    ...rgbOf(colorAt(scale, step / 255)),
    255,
  ]);
  const colors = new Uint8ClampedArray(4 * values.length);
  for (let index = 0; index < values.length; index++) {
    const share = Math.min(1, Math.max(0, shareOf(scale, values[index])));
    if (!Number.isNaN(share)) colors.set(palette[Math.round(255 * share)], 4 * index);
  }
  return colors;
}
