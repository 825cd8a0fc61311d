// Totals over the time in which the target is high enough and the sky dark enough.
import { type Table, tableOf } from '../result.ts';
import type { CalendarPart } from './computation.ts';
import { dateOfRow, type OpticalCalendarValues, solarTimesH } from './fields.ts';

export interface Totals {
  hours: number;
  /** Those in which no detectable satellite is expected at all. */
  clearHours: number;
  /** Integrals over the hours. No exposure loses more than all of its data. */
  trailHours: number;
  lossHours: number;
}

function noTotals(): Totals {
  return { hours: 0, clearHours: 0, trailHours: 0, lossHours: 0 };
}

export function usefulTotals(
  part: CalendarPart,
  values: OpticalCalendarValues,
): { all: Totals; months: Map<string, Totals> } {
  const width = solarTimesH(values).length;
  const cellH = 24 / width;
  const all = noTotals();
  const months = new Map<string, Totals>();
  const monthOfRow = Array.from({ length: values.dayCount }, (_, row) => {
    const month = dateOfRow(values, row).slice(0, 7);
    const totals = months.get(month) ?? noTotals();
    months.set(month, totals);
    return totals;
  });
  const add = (totals: Totals, index: number): void => {
    totals.hours += cellH;
    if (part.detectedTrails[index] === 0) totals.clearHours += cellH;
    totals.trailHours += cellH * part.detectedTrails[index];
    totals.lossHours += cellH * Math.min(1, part.loss[index]);
  };
  part.openCells.forEach((cell, index) => {
    if (part.targetElevationsDeg[cell] < values.minElevationDeg) return;
    if (part.sunElevationsDeg[cell] > values.maxSunElevationDeg) return;
    add(all, index);
    add(monthOfRow[Math.floor(cell / width)], index);
  });
  return { all, months };
}

export function monthTable(months: Map<string, Totals>): Table {
  return tableOf('The useful time, month by month', [...months], {
    month: ['Month', '', ([month]) => month],
    usefulH: ['Useful', 'h', ([, totals]) => totals.hours],
    clearH: ['Free of trails', 'h', ([, totals]) => totals.clearHours],
    detectedTrails: ['Detected trails', '', ([, totals]) => totals.trailHours / totals.hours],
    lossPercent: ['Data lost', '%', ([, totals]) => (100 * totals.lossHours) / totals.hours],
  });
}
