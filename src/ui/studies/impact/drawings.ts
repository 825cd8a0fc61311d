// The report's figures. They are plain SVG of one size, so that they print and save as they show.
import { formatInUnit, formatNumber } from '../../../formats/number-text.ts';
import { skyGrid } from '../../../physics/optical/sky-grid.ts';
import { SEASONS } from '../../../studies/impact/nights.ts';
import { type Labelled, numbersOf, type Result, skyCellsOf } from '../../../studies/result.ts';
import { acrossAxis, LIMIT_RULE, percentAxis, upAxis } from '../../figures/axes.ts';
import { LIMIT_COLOR, rangeOf, seriesColor } from '../../figures/colors.ts';
import type { Legend } from '../../figures/legend.ts';
import { drawPlot, type PlotModule } from '../../figures/plot.ts';
import { drawSkyData, drawSkyOverlay, type SkyPicture } from '../../figures/sky-picture.ts';
import { skyProjection } from '../../figures/sky-projection.ts';
import { drawing } from '../../figures/svg.ts';

export interface Drawn {
  picture: SVGElement;
  legend: Legend;
  caption: string;
}

export const DRAWING_WIDTH_PX = 380;
const DOME_PX = 310;
const PLOT_HEIGHT_PX = 230;
const LOWEST_PERCENT = 0.01;
const MONTH_LETTERS = 'JFMAMJJASOND';

function fromZero({ label, unit }: Labelled): object {
  const tickFormat = (value: number): string => formatNumber(value, 3);
  return upAxis(unit ? `${label}, ${unit}` : label, {
    zero: true,
    nice: true,
    ticks: 5,
    tickFormat,
  });
}

function dome(field: NonNullable<SkyPicture['field']>, caption: string): Drawn {
  const projection = skyProjection('dome', DOME_PX);
  const layers = [drawSkyData({ field }, projection), drawSkyOverlay({ field }, projection)];
  const picture = drawing(DOME_PX, projection.heightPx, layers);
  picture.setAttribute('role', 'img');
  picture.setAttribute('aria-label', caption);
  return { picture, legend: { scale: field.scale }, caption };
}

function plot(Plot: PlotModule, options: object, legend: Legend, caption: string): Drawn {
  const spec = (): object => ({ height: PLOT_HEIGHT_PX, marginLeft: 60, ...options });
  return { picture: drawPlot(Plot, spec, DRAWING_WIDTH_PX, caption), legend, caption };
}

export function bandDrawings(
  Plot: PlotModule,
  { tables }: Result,
  row: number,
  allowedPercent: number,
): Drawn[] {
  const name = String(tables.bands.columns.band.values[row]);
  const thresholdDbwM2 = numbersOf(tables.bands, 'thresholdDbwM2')[row];
  const cells = tables[`band${row + 1}Cells`];
  const values = numbersOf(cells, 'meanDbwM2');
  const { label, unit } = cells.columns.meanDbwM2;
  const mark = { value: thresholdDbwM2, label: `Threshold, ${formatInUnit(thresholdDbwM2, unit)}` };
  const field = {
    cells: skyCellsOf(cells),
    values,
    scale: { label, unit, ...rangeOf(values), mark },
  };

  const distribution = tables[`band${row + 1}Distribution`];
  const percents = numbersOf(distribution, 'exceedancePercent');
  const lowestPercent = Math.min(LOWEST_PERCENT, allowedPercent);
  const points = Array.from(numbersOf(distribution, 'epfdDbwM2'), (level, index) => [
    level,
    percents[index],
  ]).filter(([level, percent]) => Number.isFinite(level) && percent >= lowestPercent);
  const options = {
    height: DOME_PX,
    x: acrossAxis(`Mean EPFD of an observation, ${unit}`, { inset: 6, ticks: 5 }),
    y: percentAxis('Observations above it, %', lowestPercent),
    marks: [
      Plot.line(points, { stroke: seriesColor(0), strokeWidth: 2 }),
      Plot.ruleX([thresholdDbwM2], LIMIT_RULE),
      Plot.ruleY([allowedPercent], LIMIT_RULE),
    ],
  };
  const item = { label: `Threshold and ${allowedPercent} % allowance`, color: LIMIT_COLOR };
  return [
    dome(field, `${name}: the mean interference in each direction, with the zenith at the centre.`),
    plot(
      Plot,
      options,
      { items: [{ ...item, shape: 'dashed' }] },
      `${name}: the limit is met if the curve passes left of where the dashed lines cross.`,
    ),
  ];
}

/** A column of the night table against time, for each season that has a night. */
export function nightDrawing(Plot: PlotModule, { tables }: Result, key: string): Drawn {
  const { night } = tables;
  const column = night.columns[key];
  const [timesH, values] = ['fromMidnightH', key].map((one) => numbersOf(night, one));
  const curves = SEASONS.map((season, index) => ({
    label: season.label,
    color: seriesColor(index),
    points: Array.from(timesH, (timeH, row) => [timeH, values[row]]).filter(
      (_, row) => night.columns.season.values[row] === season.label,
    ),
  })).filter(({ points }) => points.length > 0);
  const options = {
    x: acrossAxis('Hours from solar midnight', { ticks: 5 }),
    y: fromZero(column),
    marks: curves.map(({ points, color }) => Plot.line(points, { stroke: color, strokeWidth: 2 })),
  };
  return plot(
    Plot,
    options,
    { items: curves },
    `${column.label}, through the dark hours of a night.`,
  );
}

export function yearDrawing(Plot: PlotModule, { tables }: Result, key: string): Drawn {
  const column = tables.months.columns[key];
  const values = Array.from(numbersOf(tables.months, key));
  const options = {
    x: { domain: [...values.keys()], tickFormat: (month: number) => MONTH_LETTERS[month] },
    y: fromZero(column),
    marks: [Plot.barY(values, { x: (_, month) => month, y: values, fill: seriesColor(0) })],
  };
  const gaps = values.some(Number.isNaN) ? ' Some months have no dark hours.' : '';
  return plot(Plot, options, {}, `${column.label}, as a mean over each month's dark hours.${gaps}`);
}

export function duskDrawing({ grids: { duskTrails } }: Result): Drawn {
  const { axes, values } = duskTrails;
  const { max } = rangeOf(values);
  const scale = { label: 'Trails per exposure', unit: '', min: 0, max, ramp: 'inferno' as const };
  return dome(
    { cells: skyGrid(axes[0].length), values, scale },
    "Trails as darkness falls at an equinox. Black is none, as in the Earth's shadow.",
  );
}
