import { inspect } from '../../studies/schema/check.ts';
import type { GroupField, Preset } from '../../studies/schema/fields.ts';
import type { Values } from './form.ts';

const expansions = new WeakMap<Preset, Values>();

/** The fields that a preset sets, each written out in full. */
export function presetValues(field: GroupField, preset: Preset): Values {
  let values = expansions.get(preset);
  if (!values) {
    const whole = (inspect(field, preset.values).value ?? {}) as Values;
    values = Object.fromEntries(Object.entries(whole).filter(([key]) => key in preset.values));
    expansions.set(preset, values);
  }
  return values;
}

export function matchingPreset(
  field: GroupField,
  presets: readonly Preset[],
  value: Values,
): Preset | undefined {
  const isSame = ([key, own]: [string, unknown]): boolean =>
    JSON.stringify(value[key]) === JSON.stringify(own);
  return presets.find((preset) => {
    // The name is compared first, which spares writing out every other preset.
    const { name = value.name } = preset.values as Values;
    return name === value.name && Object.entries(presetValues(field, preset)).every(isSame);
  });
}
