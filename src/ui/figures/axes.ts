// The axes and the line of a limit, as plots here draw them.
import type { ScaleOptions } from '@observablehq/plot';
import { LIMIT_COLOR } from './colors.ts';

export const LIMIT_RULE = { stroke: LIMIT_COLOR, strokeDasharray: '5 3', strokeWidth: 1.5 };

const DECADES_PERCENT = [0.0001, 0.001, 0.01, 0.1, 1, 10, 100];

export function acrossAxis(label: string, rest: ScaleOptions = {}): ScaleOptions {
  return { label, labelAnchor: 'center', labelArrow: false, ...rest };
}

export function upAxis(label: string, rest: ScaleOptions = {}): ScaleOptions {
  return { label, labelArrow: false, grid: true, ...rest };
}

/** Upright and logarithmic, up to 100 %. */
export function percentAxis(label: string, lowestPercent: number): ScaleOptions {
  const ticks = DECADES_PERCENT.filter((tick) => tick >= lowestPercent);
  return upAxis(label, { type: 'log', domain: [lowestPercent, 100], ticks, tickFormat: String });
}
