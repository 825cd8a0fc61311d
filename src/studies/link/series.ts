// The time series of a result, and how a view finds its way back into the run from it.
import { NO_SATELLITE } from '../../physics/link/tracking.ts';
import { countAtOrBelow } from '../../physics/statistics.ts';
import { column, numbersOf, type Table } from '../result.ts';
import type { LinkValues } from './fields.ts';
import { type Measure, MEASURES, type Role, ROLE_LABELS, ROLES, worstStepKey } from './measures.ts';
import type { Checkpoint } from './scene.ts';
import { type Part, stepsPerRow } from './stretch.ts';

export function seriesTable(values: LinkValues, parts: Part[]): Table {
  const rowSteps = stepsPerRow(values);
  const rowCount = Math.ceil((parts.at(-1)?.endStep ?? 0) / rowSteps);
  const joined = (pick: (part: Part) => ArrayLike<number>): Float64Array => {
    const rows = new Float64Array(rowCount);
    for (const part of parts) rows.set(pick(part), part.firstStep / rowSteps);
    return rows;
  };
  const steps = new Float64Array(rowCount).map((_, row) => row * rowSteps);
  const timesS = steps.map((step) => step * values.stepS);

  const columns: Table['columns'] = {
    step: column('Step', '', steps),
    timeS: column('Time from the start', 's', timesS),
  };
  for (const role of ROLES) {
    const members = joined((part) => part[role].members);
    const indices = members.map((member) => (member === NO_SATELLITE ? NaN : member));
    const gaps = joined((part) => part[role].gapSteps);
    columns[`${role}Satellite`] = column(`${ROLE_LABELS[role]}'s satellite`, '', indices);
    columns[`${role}GapSteps`] = column(`Steps with no ${role}'s satellite`, '', gaps);
  }
  MEASURES.forEach((measure, index) => {
    const levelsDb = joined((part) => part.measures[index].worstDb);
    columns[measure.key] = column(measure.label, 'dB', levelsDb);
    if (rowSteps === 1) return;
    const worstSteps = joined((part) => part.measures[index].worstSteps);
    columns[worstStepKey(measure)] = column(`Step of that ${measure.label}`, '', worstSteps);
  });
  return {
    label: rowSteps === 1 ? 'Time series' : `Time series, the worst of each ${rowSteps} steps`,
    columns,
  };
}

/** For each row, the step that its value of a measure is from. */
export function stepsOf(series: Table, measure: Measure): Float64Array {
  const key = worstStepKey(measure);
  return numbersOf(series, key in series.columns ? key : 'step');
}

/** The most harmful value of a measure and its step; NaN for both if it never has one. */
export function worstOf(series: Table, measure: Measure): { levelDb: number; step: number } {
  const steps = stepsOf(series, measure);
  let worst = { levelDb: NaN, step: NaN };
  numbersOf(series, measure.key).forEach((levelDb, row) => {
    if (Number.isNaN(levelDb) || measure.sign * levelDb <= measure.sign * worst.levelDb) return;
    worst = { levelDb, step: steps[row] };
  });
  return worst;
}

/** The last row that starts at or before a step. */
export function checkpointBefore(series: Table, step: number): Checkpoint {
  const steps = numbersOf(series, 'step');
  const row = Math.max(0, countAtOrBelow(steps, step) - 1);
  const memberOf = (role: Role): number => {
    const member = numbersOf(series, `${role}Satellite`)[row];
    return Number.isNaN(member) ? NO_SATELLITE : member;
  };
  return { step: steps[row], victim: memberOf('victim'), interferer: memberOf('interferer') };
}

/** The step of the most harmful value of any of some measures of one ratio; 0 if none has one. */
export function worstStepOf(series: Table, measures: Measure[]): number {
  const harms = measures
    .map((measure) => ({ ...worstOf(series, measure), sign: measure.sign }))
    .filter(({ step }) => !Number.isNaN(step));
  return harms.sort((a, b) => b.sign * b.levelDb - a.sign * a.levelDb).at(0)?.step ?? 0;
}

export interface StretchQuestion {
  firstStep: number;
  steps: number;
  /** At or before the first step. */
  checkpoint: Checkpoint;
}

/** Up to `mostSteps` of a run, with `step` as near their middle as the run's ends allow. */
export function stretchAround(
  series: Table,
  stepCount: number,
  step: number,
  mostSteps: number,
): StretchQuestion {
  const steps = Math.min(mostSteps, stepCount);
  const firstStep = Math.max(0, Math.min(stepCount - steps, step - Math.floor(steps / 2)));
  return { firstStep, steps, checkpoint: checkpointBefore(series, firstStep) };
}
