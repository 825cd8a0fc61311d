// What the plots of amplitudes and flags can be drawn against.
import type { ScaleOptions } from '@observablehq/plot';
import { formatNumber } from '../../../formats/number-text.ts';
import { numbersOf, type Result } from '../../../studies/result.ts';
import { acrossAxis } from '../../figures/axes.ts';
import { thinSeries } from '../../figures/thin.ts';

const AXES = {
  integrations: { name: 'Time', key: 'timeS' },
  channels: { name: 'Frequency', key: 'frequencyMHz' },
  baselines: { name: 'Baseline length', key: 'lengthM' },
};

export type Axis = keyof typeof AXES;

export const AXIS_OPTIONS = Object.entries(AXES).map(
  ([axis, { name }]) => [axis as Axis, name] as const,
);

const PLOT_COLUMNS = 600;

/** With no more points than this, each gets a dot. */
export const MAX_DOTS = 40;

export function seriesOf(result: Result, axis: Axis, key: string): { x: number; y: number }[] {
  const table = result.tables[axis];
  const [xs, ys] = [numbersOf(table, AXES[axis].key), numbersOf(table, key)];
  return thinSeries(ys, PLOT_COLUMNS).map((row) => ({ x: xs[row], y: ys[row] }));
}

export function bottomAxis(result: Result, axis: Axis): ScaleOptions {
  const { label, unit } = result.tables[axis].columns[AXES[axis].key];
  const ticks: ScaleOptions =
    axis === 'baselines'
      ? { type: 'log', ticks: 5, tickFormat: '~g' }
      : { tickFormat: (tick: number) => formatNumber(tick, 8) };
  return acrossAxis(`${label}, ${unit}`, { inset: 6, ...ticks });
}
