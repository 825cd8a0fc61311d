// The three files of rubin_sim's ChebyFits, from the result of a fit.
import {
  formatExponent,
  formatMjd,
  writeCoefficients,
} from '../../formats/asteroids/coefficients.ts';
import { writeSpacedTable } from '../../formats/asteroids/spaced-table.ts';
import { FITTED, type Segment } from '../../physics/asteroids/segments.ts';
import { InputError } from '../../physics/errors.ts';
import { numbersOf, type Result, type Table } from '../result.ts';
import type { Exporter, Scenario } from '../study.ts';
import { type ChebyshevValues, type FitValues, termsOf } from './fields.ts';

function taskOf(result: Result): ChebyshevValues['task'] {
  return (result.provenance.scenario as Scenario & ChebyshevValues).task;
}

function intervalsOf(table: Table): { id: string; startMjd: number; endMjd: number }[] {
  const endsMjd = numbersOf(table, 'endMjd');
  return Array.from(numbersOf(table, 'startMjd'), (startMjd, row) => ({
    id: String(table.columns.objectId.values[row]),
    startMjd,
    endMjd: endsMjd[row],
  }));
}

function coefficientFile(result: Result): string {
  const { tables, grids } = result;
  const all = Float64Array.from(grids.coefficients.values);
  if (all.length === 0) throw new InputError('No segment could be fitted.');
  const terms = termsOf(taskOf(result) as FitValues);
  let taken = 0;
  const segments = intervalsOf(tables.segments).map((interval) => {
    const entries = FITTED.map((key) => [key, all.subarray(taken, (taken += terms[key]))]);
    return { ...interval, coefficients: Object.fromEntries(entries) as Segment['coefficients'] };
  });
  return writeCoefficients(segments);
}

function residualFile({ tables: { segments } }: Result): string {
  const residuals = ['skyMas', 'rangeAu', 'magV', 'elongationDeg'].map((key) =>
    numbersOf(segments, key),
  );
  const rows = intervalsOf(segments).map(({ id, startMjd, endMjd }, row) => [
    id,
    segments.columns.segment.values[row],
    ...[startMjd, endMjd, endMjd - startMjd].map(formatMjd),
    ...residuals.map((values) => formatExponent(values[row], 7)),
  ]);
  return writeSpacedTable([
    'obj_id segNum t_start t_end length pos geo_dist vmag elong'.split(' '),
    ...rows,
  ]);
}

function failureFile({ tables: { failures } }: Result): string {
  const rows = intervalsOf(failures).map(({ id, startMjd, endMjd }) => [
    id,
    formatMjd(startMjd),
    formatMjd(endMjd),
  ]);
  return writeSpacedTable([['obj_id', 't_start', 't_end'], ...rows]);
}

function exporter(label: string, fileName: string, write: (result: Result) => string): Exporter {
  return {
    label,
    fileName,
    mediaType: 'text/plain',
    appliesTo: (result) => taskOf(result).kind === 'fit',
    write: (result) => Promise.resolve(write(result)),
  };
}

export const FIT_FILES = [
  exporter('Coefficient file', 'coefficients.txt', coefficientFile),
  exporter('Residual file', 'residuals.txt', residualFile),
  exporter('Failure file', 'failures.txt', failureFile),
];
