import { type Holding, quantity, type QuantityField } from '../../schema/fields.ts';

type NumberField = QuantityField & Holding<number>;

/** A gain that is out of one model's range falls back to its default when the user switches to it. */
export function peakGain(defaultDbi: number, min = -10, max = 90): NumberField {
  return quantity({
    label: 'Peak gain',
    help: 'On the axis of the beam.',
    unit: 'dBi',
    min,
    max,
    default: defaultDbi,
  });
}

/** A field under "More". */
export function detail(
  label: string,
  help: string,
  unit: string,
  [min, defaultValue, max]: [min: number, defaultValue: number, max: number],
): NumberField {
  return quantity({ label, help, unit, min, max, default: defaultValue, advanced: true });
}

/** The same, shown at once. */
export function basic(...spec: Parameters<typeof detail>): NumberField {
  return { ...detail(...spec), advanced: false };
}
