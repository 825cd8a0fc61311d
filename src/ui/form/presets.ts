import { isRecord } from '../../formats/json.ts';
import type { LibraryItem } from '../../storage/database.ts';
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

const PRESET_VERSION = 1;

/** A block is known in the library by its first built-in preset, whose id never changes. */
export function presetTopic(field: GroupField): string {
  return field.presets?.[0].id ?? '';
}

/** What is stored of a user's own preset: its values, and those beside it that such presets set. */
export function presetRecord(field: GroupField, value: Values, scenario: Values): object {
  const values = Object.fromEntries(Object.keys(field.fields).map((key) => [key, value[key]]));
  const related = Object.entries(field.presets?.[0].related ?? {})
    .filter(([block]) => block in scenario)
    .map(([block, keys]): [string, Values] => {
      const own = scenario[block] as Values;
      return [block, Object.fromEntries(Object.keys(keys).map((key) => [key, own[key]]))];
    });
  return { version: PRESET_VERSION, values, related: Object.fromEntries(related) };
}

/** Null if the record does not fit the block. */
export function ownPreset(field: GroupField, item: LibraryItem, record: unknown): Preset | null {
  if (!isRecord(record) || record.version !== PRESET_VERSION || !isRecord(record.values))
    return null;
  const values = 'name' in field.fields ? { ...record.values, name: item.name } : record.values;
  if (inspect(field, values).problems.length > 0) return null;
  const related = (isRecord(record.related) ? record.related : {}) as Preset['related'];
  return { id: item.id, label: item.name, section: 'Your own', values, related };
}
