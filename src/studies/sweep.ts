// Any study, run again and again with one numeric field varied.
import { formatNumber } from '../formats/number-text.ts';
import { InputError, isInputError, quote, within } from '../physics/errors.ts';
import { loadDefinition } from './registry.ts';
import { column, type Column, figureOf, type Result } from './result.ts';
import { checkScenario } from './scenario.ts';
import { count } from './schema/fields.ts';
import { readLeaf } from './schema/leaves.ts';
import { type Place, placeLabel, placesOf, unitOf, withValueAt } from './schema/places.ts';
import type { Scenario } from './study.ts';

/** As people give it: the ends may carry a unit. */
export interface Sweep {
  path: string;
  from: number | string;
  to: number | string;
  /** With both ends. */
  points: number | string;
  isLogarithmic: boolean;
}

export type NumericField = Place & { label: string; unit: string };

/** The key of the varied field's column. Figures have plain names, so none can take it. */
export const SWEPT_KEY = 'swept.value';

const MAX_SWEEP_POINTS = 500;

const pointsField = count({ label: '', help: '', min: 2, max: MAX_SWEEP_POINTS, default: 11 });

/** What is kept of each run, so that memory does not grow with its tables. */
type Point = Pick<Result, 'figures' | 'warnings' | 'sources' | 'provenance'> & { value: number };

function isNumeric({ field }: Place): boolean {
  if (field.type === 'choice') return field.options.every(([value]) => typeof value === 'number');
  return field.type === 'quantity' || field.type === 'angle';
}

export async function numericFields(scenario: Scenario): Promise<NumericField[]> {
  const { fields } = await loadDefinition(scenario.study);
  return placesOf(fields, scenario)
    .filter(isNumeric)
    .map((place) => ({ ...place, label: placeLabel(place), unit: unitOf(place.field) }));
}

/** A whole-number field takes each number once, and a choice every option between the ends. */
export function sweptValues({ field }: NumericField, sweep: Sweep): number[] {
  const [from, to] = (['from', 'to'] as const).map((end) =>
    within(end, () => {
      const value = readLeaf(field, sweep[end]);
      if (typeof value !== 'number') throw new InputError('A value is needed.');
      return value;
    }),
  );
  if (from === to) throw new InputError('to: The two ends must differ.');
  if (field.type === 'choice') {
    const options = field.options.map(([value]) => Number(value));
    return options.filter((value) => (value - from) * (value - to) <= 0).sort((a, b) => a - b);
  }
  const points = within('points', () => readLeaf(pointsField, sweep.points) as number);
  if (sweep.isLogarithmic && !(from > 0 && to > 0)) {
    throw new InputError('Both ends of a logarithmic sweep must be above 0.');
  }
  const values = Array.from({ length: points }, (_, index) => {
    const share = index / (points - 1);
    const value = sweep.isLogarithmic
      ? from * (to / from) ** share
      : from * (1 - share) + to * share;
    const isWhole = field.type === 'quantity' && field.integer;
    return isWhole ? Math.round(value) : Number(value.toPrecision(12));
  });
  return [...new Set(values)];
}

function valueText({ unit }: NumericField, value: number): string {
  return `${formatNumber(value, 9)} ${unit}`.replace(' °', '°').trim();
}

/** A figure whose unit changes along the sweep has no value where it differs from the first. */
function figureColumns(points: Point[]): Record<string, Column> {
  const columns: Record<string, Column> = {};
  for (const [key, { label, unit, value }] of points.flatMap((one) =>
    Object.entries(one.figures),
  )) {
    if (key in columns || typeof value !== 'number') continue;
    const values = points.map((one) =>
      one.figures[key]?.unit === unit ? figureOf(one, key) : NaN,
    );
    columns[key] = column(label, unit, values);
  }
  return columns;
}

/** A warning of every run stands once; any other names the values that it came with. */
function warningsOf(field: NumericField, points: Point[]): string[] {
  return [...new Set(points.flatMap(({ warnings }) => warnings))].map((warning) => {
    const own = points.filter(({ warnings }) => warnings.includes(warning));
    if (own.length === points.length) return warning;
    return `At ${own.map(({ value }) => valueText(field, value)).join(', ')}: ${warning}`;
  });
}

/** In the shape of a result, for figures and CSV. Its scenario is the one that was varied. */
function resultOf(field: NumericField, points: Point[], last: Result, total: number): Result {
  const [first] = points;
  const ends = [first, ...points.slice(-1)].map(({ value }) => valueText(field, value));
  const text = `${field.path} varied from ${ends.join(' to ')} in ${points.length} runs.`;
  const values = points.map(({ value }) => value);
  const columns = { [SWEPT_KEY]: column(field.labels.slice(-2).join(': '), field.unit, values) };
  return {
    ...last,
    verdict: { text, tone: 'neutral' },
    figures: {},
    tables: { sweep: { label: 'Sweep', columns: { ...columns, ...figureColumns(points) } } },
    grids: {},
    warnings: warningsOf(field, points),
    sources: [
      text,
      ...first.sources.filter((source) => points.every(({ sources }) => sources.includes(source))),
    ],
    provenance: {
      ...last.provenance,
      scenario: withValueAt(last.provenance.scenario, field.keys, field.value),
      backends: [...new Set(points.flatMap(({ provenance }) => provenance.backends))],
      tasksDone: points.length,
      taskCount: total,
    },
  };
}

/** Every point is checked before the first is run. All keep the seed, and so the same draws. */
export async function runSweep(
  scenario: Scenario,
  sweep: Sweep,
  run: (scenario: Scenario) => Promise<Result>,
  onPoint?: (soFar: Result, done: number, total: number) => void,
): Promise<Result> {
  const field = (await numericFields(scenario)).find(({ path }) => path === sweep.path);
  if (!field) throw new InputError(`The scenario has no numeric field ${quote(sweep.path)}.`);
  const values = sweptValues(field, sweep);
  const at = <T>(value: number, work: Promise<T>): Promise<T> =>
    work.catch((error: unknown) => {
      if (!isInputError(error)) throw error;
      throw new InputError(`At ${valueText(field, value)}: ${error.message}`);
    });
  const scenarios: Scenario[] = [];
  for (const value of values) {
    scenarios.push(await at(value, checkScenario(withValueAt(scenario, field.keys, value))));
  }

  const points: Point[] = [];
  for (;;) {
    const value = values[points.length];
    const result = await at(value, run(scenarios[points.length]));
    const { figures, warnings, sources, provenance } = result;
    points.push({ value, figures, warnings, sources, provenance });
    const soFar = resultOf(field, points, result, values.length);
    onPoint?.(soFar, points.length, values.length);
    if (points.length === values.length) return soFar;
  }
}
