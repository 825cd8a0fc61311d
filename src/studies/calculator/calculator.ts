// What a calculator is made of: its fields, and a function from their values to its answers.
import type { Table } from '../result.ts';
import { group, type GroupField, type Holding, type ValueOf } from '../schema/fields.ts';
import { number, type NumberField } from '../schema/number.ts';

export interface Answer {
  label: string;
  value: number;
  unit: string;
  /** Other units in which it is always shown. A plain ratio can be asked for in these alone. */
  also?: string[];
  /** How it follows from the inputs, or from the other answers. */
  formula: string;
}

export interface Outcome {
  /** The keys are those of the result's figures. */
  answers: Record<string, Answer>;
  /** `say` writes one of the answers with its unit. */
  verdict(say: (key: string) => string): string;
  /** Its first column is plotted against the others, which share a unit. */
  curve?: Table;
  tables?: Record<string, Table>;
  warnings?: string[];
  /** What the symbols of the formulas stand for, and what is assumed. */
  notes: string[];
}

export interface Calculator<Fields extends GroupField> {
  /** A word or two, for the list of calculators. */
  name: string;
  field: Fields;
  answer(values: ValueOf<Fields>): Outcome;
}

export function calculator<Fields extends GroupField>(
  spec: Calculator<Fields>,
): Calculator<Fields> {
  return spec;
}

/** One option of a "Known" variant: a single quantity, under its own name. */
export function known<Name extends string>(
  name: Name,
  field: NumberField,
): GroupField & Holding<Record<Name, number>> {
  const { label, help } = field;
  return group({ label, help, fields: { [name]: field } }) as GroupField;
}

export function frequencyMHz(min = 0.001, max = 1e7, defaultMHz = 1413.5): NumberField {
  return number('Frequency', 'Any unit will do, such as 1.42 GHz.', 'MHz', [min, defaultMHz, max]);
}

export const KNOWN = { label: 'Known', help: 'The quantity from which the others follow.' };
export const POWER_UNITS = ['dBm', 'W'];
