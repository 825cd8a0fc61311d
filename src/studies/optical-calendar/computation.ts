import { shellSum } from '../../compute/shell-sum.ts';
import { formatNumber } from '../../formats/number-text.ts';
import { wrap180 } from '../../physics/angles.ts';
import { type CalendarSky, calendarSky } from '../../physics/optical/calendar.ts';
import { detectorOf, measureOf, type Output, type Selection } from '../../physics/optical/tally.ts';
import { shellSumCostS } from '../analytic/cost.ts';
import {
  countsUnlit,
  describeInstrument,
  describeOutput,
  inShownUnit,
  instrumentWarnings,
  lossFigure,
  outputText,
  scaleFigures,
} from '../analytic/outputs.ts';
import { openShells } from '../analytic/shells.ts';
import { instrumentOf } from '../blocks/instrument.ts';
import { siteLabel } from '../blocks/site.ts';
import type { Grid, Report } from '../result.ts';
import type { Computation } from '../study.ts';
import { dateOfRow, firstDayUnixS, type OpticalCalendarValues, solarTimesH } from './fields.ts';
import { monthTable, type Totals, usefulTotals } from './months.ts';

/** The arrays hold a value for each open cell, in the model's own units. */
export interface CalendarPart extends Omit<CalendarSky, 'sights' | 'suns'> {
  shown: ArrayLike<number>;
  detectedTrails: ArrayLike<number>;
  loss: ArrayLike<number>;
}

/** About a third of the cells are open, and each is summed three times. */
const SUMS_PER_CELL = 1;
const CELL_COST_S = 2e-7;

function targetLabel({ target }: OpticalCalendarValues): string {
  return (
    target.name || `RA ${formatNumber(target.raDeg, 6)}°, Dec ${formatNumber(target.decDeg, 5)}°`
  );
}

function gridsOf(part: CalendarPart, values: OpticalCalendarValues): Record<string, Grid> {
  const axes = [
    { label: `dates from ${dateOfRow(values, 0)}`, length: values.dayCount },
    {
      label: `mean solar times from ${values.firstTimeH} h in steps of ${values.stepMin} min`,
      length: solarTimesH(values).length,
    },
  ];
  const stepH = values.stepMin / 60;
  const fromH = values.firstTimeH - stepH / 2;
  const map = {
    x: { label: 'Local mean solar time, h', from: fromH, to: fromH + axes[1].length * stepH },
    y: {
      label: `Nights from ${dateOfRow(values, 0)}`,
      from: 0,
      to: values.dayCount,
      isDownwards: true,
    },
  };
  const shown = new Float32Array(part.sunElevationsDeg.length).fill(NaN);
  part.openCells.forEach((cell, index) => (shown[cell] = inShownUnit(values, part.shown[index])));
  return {
    calendar: { ...describeOutput(values), axes, map, values: shown },
    sunElevationDeg: { label: "Sun's elevation", unit: '°', axes, values: part.sunElevationsDeg },
    targetElevationDeg: {
      label: "Target's elevation",
      unit: '°',
      axes,
      values: part.targetElevationsDeg,
    },
  };
}

function headline(all: Totals, values: OpticalCalendarValues): Pick<Report, 'verdict' | 'figures'> {
  const useful = `above ${values.minElevationDeg}° with the Sun below ${formatNumber(values.maxSunElevationDeg)}°`;
  const trails = all.trailHours / all.hours;
  const loss = all.lossHours / all.hours;
  const clearPercent = (100 * all.clearHours) / all.hours;
  const text =
    all.hours > 0
      ? `In the ${formatNumber(all.hours, 3)} h that the target is ${useful}, an exposure has on average ` +
        `${formatNumber(trails, 2)} detected trails and loses ${outputText(100 * loss, '%', 2)} of its data; ` +
        `${formatNumber(clearPercent, 2)} % of that time is free of trails.`
      : `From this site the target is never ${useful} on these dates.`;
  const note = 'mean over the useful time';
  return {
    verdict: { text, tone: 'neutral' },
    figures: {
      detectedTrails: {
        label: 'Detected trails',
        unit: '',
        value: trails,
        note: `per exposure, ${note}`,
      },
      lossPercent: lossFigure('Data lost', loss, note),
      usefulH: { label: 'Useful time', unit: 'h', value: all.hours, note: useful },
      clearH: {
        label: 'Free of trails',
        unit: 'h',
        value: all.clearHours,
        note: 'of the useful time',
      },
    },
  };
}

const computation: Computation<OpticalCalendarValues, 'year', CalendarPart> = {
  async plan(values, context) {
    const { shells } = await openShells(values, context);
    const cells = values.dayCount * solarTimesH(values).length;
    const sumsS = shellSumCostS(shells.length, SUMS_PER_CELL * cells, context);
    return { tasks: ['year'], costS: sumsS + cells * CELL_COST_S };
  },

  async run(_task, values, context) {
    const { shells } = await openShells(values, context);
    const { latitudeDeg, longitudeDeg } = values.site;
    const { sights, suns, ...sky } = calendarSky({
      latitudeDeg,
      longitudeDeg: wrap180(longitudeDeg),
      target: values.target,
      firstDayUnixS: firstDayUnixS(values),
      dayCount: values.dayCount,
      solarTimesH: solarTimesH(values),
    });
    const instrument = instrumentOf(values.instrument);
    const sumOf = (output: Output, selection: Selection): Promise<ArrayLike<number>> =>
      context.compute.run(shellSum, {
        shells,
        latitudeDeg,
        detector: detectorOf(instrument),
        measure: measureOf(output, selection, instrument),
        sights,
        suns: countsUnlit(output, values.instrument) ? null : suns,
      });
    const detectedTrails = await sumOf('trails', 'detected');
    const loss = await sumOf('loss', 'all');
    const { output, selection } = values;
    const shown = output === 'loss' ? loss : await sumOf(output, selection);
    return { ...sky, shown, detectedTrails, loss };
  },

  async merge([part], values, context) {
    const { sources, warnings } = await openShells(values, context);
    const { all, months } = usefulTotals(part, values);
    const { verdict, figures } = headline(all, values);
    const place = `${targetLabel(values)}, seen from ${siteLabel(values.site)}.`;
    return {
      verdict,
      figures: { ...figures, ...scaleFigures(values, part.shown) },
      tables: { months: monthTable(months) },
      grids: gridsOf(part, values),
      sources: [...sources, describeInstrument(values.instrument), place],
      warnings: [...warnings, ...instrumentWarnings(values.instrument)],
    };
  },
};

export default computation;
