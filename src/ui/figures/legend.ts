import { formatNumber } from '../../formats/number-text.ts';
import { colorAt, type ColorScale, LIMIT_COLOR, shareOf } from './colors.ts';
import { drawing, svg } from './svg.ts';

export interface LegendItem {
  label: string;
  color: string;
  shape?: 'line' | 'dashed' | 'dot';
}

/** A colour bar, a list of symbols, or both. */
export interface Legend {
  scale?: ColorScale;
  items?: LegendItem[];
}

const BAR_HEIGHT_PX = 52;
const BAR_STEPS = 96;
const MAX_BAR_WIDTH_PX = 420;
const LINE_PX = 18;

/** No text is measured, since the legend is also drawn off the page. */
const CHARACTER_PX = 6.6;

/** At most about `most` round values from `low` to `high`. */
export function roundTicks(low: number, high: number, most: number): number[] {
  const decade = 10 ** Math.floor(Math.log10((high - low) / most));
  const step =
    [1, 2, 5, 10].map((factor) => factor * decade).find((size) => (high - low) / size <= most) ??
    decade;
  const first = Math.ceil(low / step - 1e-9);
  return Array.from(
    { length: Math.floor(high / step + 1e-9) - first + 1 },
    (_, i) => (first + i) * step,
  );
}

function ticksOf({ min, max, isLogarithmic }: ColorScale, most: number): number[] {
  if (!isLogarithmic) return roundTicks(min, max, most);
  const powers = roundTicks(Math.log10(min), Math.log10(max), most);
  return powers.map((power) => Number((10 ** power).toPrecision(2)));
}

function colorBar(scale: ColorScale, fullWidthPx: number): Node[] {
  const widthPx = Math.min(MAX_BAR_WIDTH_PX, fullWidthPx - 40);
  const leftPx = (fullWidthPx - widthPx) / 2;
  const xOf = (value: number): number => leftPx + widthPx * shareOf(scale, value);
  const stepPx = widthPx / BAR_STEPS;
  const nodes = [
    svg(
      'text',
      { x: fullWidthPx / 2, y: 12, 'text-anchor': 'middle' },
      [scale.label, scale.unit].filter(Boolean).join(', '),
    ),
    ...Array.from({ length: BAR_STEPS }, (_, step) => {
      const fill = colorAt(scale, (step + 0.5) / BAR_STEPS);
      return svg('rect', {
        x: leftPx + step * stepPx,
        y: 19,
        width: stepPx + 0.6,
        height: 11,
        fill,
      });
    }),
    ...ticksOf(scale, Math.max(2, widthPx / 55)).flatMap((tick) => [
      svg('path', { d: `M${xOf(tick)} 30v4`, stroke: 'currentColor' }),
      svg(
        'text',
        { x: xOf(tick), y: 46, 'text-anchor': 'middle', 'font-size': 11 },
        formatNumber(tick, 6),
      ),
    ]),
  ];
  const { mark } = scale;
  if (mark && mark.value >= scale.min && mark.value <= scale.max) {
    nodes.push(
      svg('path', { d: `M${xOf(mark.value)} 16v17`, stroke: LIMIT_COLOR, 'stroke-width': 3 }),
    );
  }
  return nodes;
}

function symbol({ color, shape = 'line' }: LegendItem, x: number, y: number): SVGElement {
  if (shape === 'dot') return svg('circle', { cx: x + 10, cy: y, r: 4, fill: color });
  const dashes = shape === 'dashed' ? '5 3' : undefined;
  return svg('path', {
    d: `M${x} ${y}h18`,
    stroke: color,
    'stroke-width': 2.5,
    'stroke-dasharray': dashes,
  });
}

export function drawLegend({ scale, items = [] }: Legend, widthPx: number): SVGElement {
  const nodes = scale ? colorBar(scale, widthPx) : [];
  const marked = scale?.mark ? [{ label: scale.mark.label, color: LIMIT_COLOR }] : [];
  let [x, topPx] = [0, scale ? BAR_HEIGHT_PX : 0];
  for (const item of [...marked, ...items]) {
    const itemPx = 36 + CHARACTER_PX * item.label.length;
    if (x > 0 && x + itemPx > widthPx) [x, topPx] = [0, topPx + LINE_PX];
    nodes.push(symbol(item, x, topPx + 9), svg('text', { x: x + 24, y: topPx + 13 }, item.label));
    x += itemPx;
  }
  return drawing(widthPx, topPx + (x > 0 ? LINE_PX : 0), nodes);
}
