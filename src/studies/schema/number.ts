import { type Holding, quantity, type QuantityField } from './fields.ts';

export type NumberField = QuantityField & Holding<number>;

/** A short way to declare a quantity that always has a value. */
export function number(
  label: string,
  help: string,
  unit: string,
  [min, defaultValue, max]: [min: number, defaultValue: number, max: number],
): NumberField {
  return quantity({ label, help, unit, min, max, default: defaultValue });
}

/** The same, under "Advanced". */
export function detail(...spec: Parameters<typeof number>): NumberField {
  return { ...number(...spec), advanced: true };
}
