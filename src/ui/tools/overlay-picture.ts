import { formatNumber } from '../../formats/number-text.ts';
import { extent } from '../../physics/statistics.ts';
import { differenceUnit, type Overlay } from '../../studies/compare.ts';
import type { MapAxis } from '../../studies/result.ts';
import { type ColorScale, rangeOf } from '../figures/colors.ts';
import type { Axis, FlatPicture } from '../figures/flat-picture.ts';
import { roundTicks } from '../figures/legend.ts';

type MapOverlay = Overlay & { kind: 'map' };

const NO_VALUE_COLOR = '#7d8794';
const TICK_COUNT = 6;
const [MIN_ASPECT, MAX_ASPECT] = [0.5, 1];

/** A and B share one scale. That of a difference has no change in its middle. */
export function overlayScale(overlay: Overlay, difference: Float64Array | null): ColorScale {
  const label = overlay.label.replace(/^.*: /, '');
  if (!difference) {
    const [a, b] = [overlay.a, overlay.b].map(rangeOf);
    return { label, unit: overlay.unit, min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
  }
  const largest = extent(difference.map(Math.abs))[1];
  const reach = largest > 0 ? largest : 1;
  const unit = differenceUnit(overlay.unit);
  return { label: `${label}, B − A`, unit, min: -reach, max: reach, ramp: 'diverging' };
}

function axisOf({ label, from, to, isDownwards }: MapAxis): Axis {
  const ticks = roundTicks(Math.min(from, to), Math.max(from, to), TICK_COUNT);
  return {
    label,
    ...(isDownwards ? { from: to, to: from } : { from, to }),
    ticks: ticks.map((tick) => [tick, formatNumber(tick, 6)]),
  };
}

export function overlayPicture(
  { x, y, columns }: MapOverlay,
  values: Float64Array,
  scale: ColorScale,
): FlatPicture {
  const rows = values.length / columns;
  const upright = y.isDownwards
    ? values.map(
        (_, cell) => values[(rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns)],
      )
    : values;
  return {
    x: axisOf(x),
    y: axisOf(y),
    aspect: Math.min(MAX_ASPECT, Math.max(MIN_ASPECT, rows / columns)),
    ground: NO_VALUE_COLOR,
    raster: { values: upright, columns, scale },
  };
}

/** The index of the value at a place given in the units of the axes. */
export function cellAt({ x, y, columns, a }: MapOverlay, across: number, up: number): number {
  const stepOf = ({ from, to }: MapAxis, value: number, count: number): number =>
    Math.min(count - 1, Math.floor((count * (value - from)) / (to - from)));
  return stepOf(y, up, a.length / columns) * columns + stepOf(x, across, columns);
}
