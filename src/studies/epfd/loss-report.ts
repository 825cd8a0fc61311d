// The figures, tables and grids that every result of data loss has, and that its views read.
import { toDb } from '../../physics/decibels.ts';
import type { Loss } from '../../physics/radio/data-loss.ts';
import type { Cell } from '../../physics/sky/grid.ts';
import { column, type Figure, type Grid, type Report, type Table } from '../result.ts';
import {
  type Assessment,
  cellsOverAllowance,
  EXCEEDANCE_PERCENTS,
  LEVEL_UNIT,
} from './assessment.ts';

export function plainFigure(label: string, value: Figure['value'], unit = ''): Figure {
  return { label, unit, value };
}

function percentileName({ criterion }: Assessment): string {
  return `${100 - criterion.allowedLossPercent} % level`;
}

export function lossFigures(total: Assessment, systems: Assessment[]): Report['figures'] {
  const { loss, criterion } = total;
  const level = (label: string, value: number): Figure => ({
    ...plainFigure(label, value, LEVEL_UNIT),
    note: 'referred to 0 dBi',
  });
  const isCompliant = [total, ...systems].every((one) => one.loss.compliant);
  return {
    dataLossPercent: {
      ...plainFigure('Data loss', loss.dataLossPercent, '%'),
      scatter: total.lossScatterPercent,
      note: `${criterion.allowedLossPercent} % is allowed`,
    },
    marginDb: {
      ...plainFigure('Margin', loss.marginDb, 'dB'),
      scatter: total.marginScatterDb,
      note: `threshold less the ${percentileName(total)}`,
    },
    compliant: plainFigure('Within every limit', isCompliant),
    allowedLossPercent: plainFigure('Allowed loss', criterion.allowedLossPercent, '%'),
    thresholdDbwM2: level('Threshold', criterion.thresholdDbwM2),
    percentileDbwM2: level(`EPFD, ${percentileName(total)}`, loss.percentileDbwM2),
    meanDbwM2: level('Mean EPFD', loss.meanDbwM2),
    maxDbwM2: level('Highest EPFD', loss.maxDbwM2),
  };
}

export function cellFigures(total: Assessment): Report['figures'] {
  return {
    cellCount: plainFigure('Sky cells', total.cells.length),
    cellsOverAllowance: plainFigure('Cells over the allowance', cellsOverAllowance(total)),
  };
}

function cellTable(label: string, cells: Cell[], assessment: Assessment): Table {
  const edge = (key: keyof Cell): Float64Array => Float64Array.from(cells, (cell) => cell[key]);
  const statistic = (key: Exclude<keyof Loss, 'compliant'>): Float64Array =>
    Float64Array.from(assessment.cells, (loss) => loss[key]);
  const percentileLabel = `EPFD, ${percentileName(assessment)}`;
  return {
    label,
    columns: {
      cell: column('Cell', '', Float64Array.from(cells.keys())),
      azimuthLowDeg: column('Azimuth from', '°', edge('azimuthLowDeg')),
      azimuthHighDeg: column('Azimuth to', '°', edge('azimuthHighDeg')),
      elevationLowDeg: column('Elevation from', '°', edge('elevationLowDeg')),
      elevationHighDeg: column('Elevation to', '°', edge('elevationHighDeg')),
      meanDbwM2: column('Mean EPFD', LEVEL_UNIT, statistic('meanDbwM2')),
      percentileDbwM2: column(percentileLabel, LEVEL_UNIT, statistic('percentileDbwM2')),
      maxDbwM2: column('Highest EPFD', LEVEL_UNIT, statistic('maxDbwM2')),
      dataLossPercent: column('Data loss', '%', statistic('dataLossPercent')),
    },
  };
}

function averagesGrid(label: string, { averages }: Assessment): Grid {
  const cellCount = averages[0].length;
  const values = new Float32Array(averages.length * cellCount);
  averages.forEach((row, iteration) => values.set(row.map(toDb), iteration * cellCount));
  const axes = [
    { label: 'iterations', length: averages.length },
    { label: 'cells', length: cellCount },
  ];
  return { label, unit: LEVEL_UNIT, axes, values };
}

/** The map, distribution and averages of the total, and of each of its `parts` under its key. */
export function skyReport(
  cells: Cell[],
  total: Assessment,
  parts: [key: string, assessment: Assessment][],
): Pick<Report, 'tables' | 'grids'> {
  const columns: Table['columns'] = {
    exceedancePercent: column('Observations above the level', '%', EXCEEDANCE_PERCENTS),
    epfdDbwM2: column(total.label, LEVEL_UNIT, total.distributionDbwM2),
  };
  const tables: Report['tables'] = {
    cells: cellTable('Sky cells', cells, total),
    distribution: { label: 'Distribution', columns },
  };
  const grids: Report['grids'] = { averages: averagesGrid('Every average', total) };
  for (const [key, part] of parts) {
    tables[`${key}Cells`] = cellTable(`Sky cells, ${part.label}`, cells, part);
    columns[`${key}DbwM2`] = column(part.label, LEVEL_UNIT, part.distributionDbwM2);
    grids[`${key}Averages`] = averagesGrid(`Every average, ${part.label}`, part);
  }
  return { tables, grids };
}
