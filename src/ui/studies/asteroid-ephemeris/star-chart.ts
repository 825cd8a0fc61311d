// A chart in right ascension and declination, with east to the left, that frames what it shows.
import { formatNumber } from '../../../formats/number-text.ts';
import { cosDeg, wrap360 } from '../../../physics/angles.ts';
import type { Equatorial } from '../../../physics/sky/celestial.ts';
import { extent } from '../../../physics/statistics.ts';
import { colorAt, type ColorScale, shareOf } from '../../figures/colors.ts';
import type { DotStyle, Marks, Point } from '../../figures/marks.ts';
import { drawing, svg } from '../../figures/svg.ts';

export interface ChartDots extends DotStyle {
  rasDeg: Float64Array;
  decsDeg: Float64Array;
  /** Colours the dots by the chart's scale. Those with NaN keep `color`. */
  values?: Float64Array;
  /** Gives the readout of a dot. */
  describe?: (index: number) => string;
  onpick?: (index: number) => void;
}

export interface StarChart {
  /** From the bottom up. */
  dots: ChartDots[];
  scale?: ColorScale;
}

export interface ChartFrame {
  widthPx: number;
  heightPx: number;
  /** The right ascensions run past 360° if the chart spans 0. */
  raRangeDeg: [number, number];
  decRangeDeg: [number, number];
  project(raDeg: number, decDeg: number): Point;
  /** Null outside the frame. */
  placeAt(point: Point): Equatorial | null;
}

interface Hit {
  dots: ChartDots;
  index: number;
}

const MARGINS_PX = { left: 52, right: 14, top: 22, bottom: 40 };
const PADDING = 1.08;
const LEAST_SPAN_DEG = 0.002;
const MAX_HEIGHT_PX = 380;
const TICK_SPACING_PX = 60;
const COLOR_STEPS = 24;
const REACH_PX = 14;

/** The shortest arc that holds all the right ascensions. */
function raArcDeg({ dots }: StarChart): [number, number] {
  const sorted = Float64Array.from(
    dots.flatMap(({ rasDeg }) => Array.from(rasDeg, wrap360)),
  ).sort();
  let arc: [number, number] = [sorted.at(0) ?? 0, sorted.at(-1) ?? 360];
  for (let index = 1; index < sorted.length; index++) {
    const endDeg = sorted[index - 1] + 360;
    if (endDeg - sorted[index] < arc[1] - arc[0]) arc = [sorted[index], endDeg];
  }
  return arc;
}

export function frameOf(chart: StarChart, widthPx: number): ChartFrame {
  const { left, right, top, bottom } = MARGINS_PX;
  const heightPx = Math.round(Math.min(MAX_HEIGHT_PX, 0.75 * widthPx));
  const [acrossPx, upPx] = [widthPx - left - right, heightPx - top - bottom];
  const [westDeg, eastDeg] = raArcDeg(chart);
  const [southDeg, northDeg] = extent(chart.dots.flatMap(({ decsDeg }) => extent(decsDeg)));
  const middleDecDeg = (southDeg + northDeg) / 2;

  // Shapes are true at the middle declination, unless the whole circle would then not fill the width.
  const squeeze = Math.max(0.01, cosDeg(middleDecDeg));
  const degPerPx =
    PADDING *
    Math.max(
      ((eastDeg - westDeg) * squeeze) / acrossPx,
      (northDeg - southDeg) / upPx,
      LEAST_SPAN_DEG / upPx,
    );
  const raSpanDeg = Math.min(360, (degPerPx * acrossPx) / squeeze);
  const fromRaDeg = raSpanDeg === 360 ? 0 : wrap360((westDeg + eastDeg - raSpanDeg) / 2);
  const fromDecDeg = Math.max(-90, middleDecDeg - (degPerPx * upPx) / 2);
  const toDecDeg = Math.min(90, middleDecDeg + (degPerPx * upPx) / 2);
  return {
    widthPx,
    heightPx,
    raRangeDeg: [fromRaDeg, fromRaDeg + raSpanDeg],
    decRangeDeg: [fromDecDeg, toDecDeg],
    project: (raDeg, decDeg) => [
      left + acrossPx * (1 - wrap360(raDeg - fromRaDeg) / raSpanDeg),
      top + (upPx * (toDecDeg - decDeg)) / (toDecDeg - fromDecDeg),
    ],
    placeAt([x, y]) {
      const [across, down] = [(x - left) / acrossPx, (y - top) / upPx];
      if (across < 0 || across > 1 || down < 0 || down > 1) return null;
      return {
        raDeg: wrap360(fromRaDeg + (1 - across) * raSpanDeg),
        decDeg: toDecDeg - down * (toDecDeg - fromDecDeg),
      };
    },
  };
}

export function chartMarks({ dots, scale }: StarChart, frame: ChartFrame): Marks {
  const palette = Array.from(
    { length: COLOR_STEPS + 1 },
    (_, step) => scale && colorAt(scale, step / COLOR_STEPS),
  );
  const groups = dots.flatMap(({ rasDeg, decsDeg, values, color, radiusPx }) => {
    const byColor = new Map<string, number[]>();
    for (let index = 0; index < rasDeg.length; index++) {
      const share = scale && values ? Math.min(1, Math.max(0, shareOf(scale, values[index]))) : NaN;
      const own = palette[Math.round(share * COLOR_STEPS)] ?? color;
      const positions = byColor.get(own) ?? [];
      positions.push(...frame.project(rasDeg[index], decsDeg[index]));
      byColor.set(own, positions);
    }
    return Array.from(byColor, ([own, positions]) => ({
      color: own,
      radiusPx,
      positions: Float32Array.from(positions),
    }));
  });
  return { lines: [], dots: groups };
}

/** The nearest dot within reach, from the topmost layer that has one and can describe it. */
export function hitAt(chart: StarChart, frame: ChartFrame, [x, y]: Point): Hit | null {
  for (const dots of chart.dots.filter(({ describe }) => describe).reverse()) {
    let hit: Hit | null = null;
    let leastSquare = REACH_PX ** 2;
    for (let index = 0; index < dots.rasDeg.length; index++) {
      const point = frame.project(dots.rasDeg[index], dots.decsDeg[index]);
      const square = (point[0] - x) ** 2 + (point[1] - y) ** 2;
      if (square < leastSquare) [hit, leastSquare] = [{ dots, index }, square];
    }
    if (hit) return hit;
  }
  return null;
}

function ticksDeg([fromDeg, toDeg]: [number, number], lengthPx: number): number[] {
  const leastDeg = ((toDeg - fromDeg) * TICK_SPACING_PX) / lengthPx;
  const decade = 10 ** Math.floor(Math.log10(leastDeg));
  const steps =
    leastDeg > 10 ? [15, 30, 45, 60, 90] : [1, 2, 5, 10].map((factor) => factor * decade);
  const stepDeg = steps.find((step) => step >= leastDeg) ?? 90;
  const first = Math.ceil(fromDeg / stepDeg);
  return Array.from(
    { length: Math.ceil(toDeg / stepDeg) - first },
    (_, tick) => (first + tick) * stepDeg,
  );
}

export function drawAxes(frame: ChartFrame): SVGElement {
  const { widthPx, heightPx, raRangeDeg, decRangeDeg } = frame;
  const { left, top } = MARGINS_PX;
  const [right, bottom] = [widthPx - MARGINS_PX.right, heightPx - MARGINS_PX.bottom];
  const label = (x: number, y: number, anchor: string, text: string): SVGElement =>
    svg('text', { x, y, 'text-anchor': anchor, 'font-size': 11.5 }, text);
  const line = (d: string, opacity: number): SVGElement =>
    svg('path', { d, fill: 'none', stroke: 'currentColor', opacity });
  const meridians = ticksDeg(raRangeDeg, right - left).flatMap((raDeg) => {
    const [x] = frame.project(raDeg, 0);
    return [
      line(`M${x} ${top}V${bottom}`, 0.12),
      label(x, bottom + 15, 'middle', formatNumber(wrap360(raDeg), 7)),
    ];
  });
  const parallels = ticksDeg(decRangeDeg, 1.5 * (bottom - top)).flatMap((decDeg) => {
    const [, y] = frame.project(0, decDeg);
    return [
      line(`M${left} ${y}H${right}`, 0.12),
      label(left - 6, y + 4, 'end', formatNumber(decDeg, 7)),
    ];
  });
  return drawing(widthPx, heightPx, [
    line(`M${left} ${top}H${right}V${bottom}H${left}Z`, 0.4),
    ...meridians,
    ...parallels,
    label((left + right) / 2, heightPx - 6, 'middle', 'Right ascension, ° (east is left)'),
    label(4, 12, 'start', 'Declination, °'),
  ]);
}
