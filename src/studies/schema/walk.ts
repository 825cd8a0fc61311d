import { isRecord } from '../../formats/json.ts';
import { inspect } from './check.ts';
import {
  type Field,
  type FileField,
  type FileReference,
  type GroupField,
  isLeaf,
  type VariantField,
} from './fields.ts';
import { leafDefault } from './leaves.ts';

type Values = Record<string, unknown>;

export function optionOf(field: VariantField, value: unknown): GroupField {
  return field.options[(value as { kind: string }).kind];
}

/** The value that a form starts from. Unlike a checked one, it may still lack a needed file. */
export function defaultValue(field: Field): unknown {
  if (isLeaf(field)) return leafDefault(field);
  if (field.type === 'variant') return switchKind(field, field.default, {});
  if (field.type === 'list') {
    return field.default.map((item) => inspect(field.item, item).value ?? defaultValue(field.item));
  }
  const entries = Object.entries(field.fields);
  return Object.fromEntries(entries.map(([key, child]) => [key, defaultValue(child)]));
}

/** Another kind of a variant, which keeps those of the old values that it can take. */
export function switchKind(field: VariantField, kind: string, old: Values): Values {
  const entries = Object.entries(field.options[kind].fields).map(([key, child]) => {
    const kept = key in old ? inspect(child, old[key]) : null;
    return [key, kept?.problems.length === 0 ? kept.value : defaultValue(child)] as const;
  });
  return { kind, ...Object.fromEntries(entries) };
}

/** Visits a field and everything in it, outermost first, with the values. */
export function walk(
  field: Field,
  value: unknown,
  visit: (field: Field, value: unknown) => void,
): void {
  visit(field, value);
  if (field.type === 'variant') walk(optionOf(field, value), value, visit);
  if (field.type === 'list') for (const item of value as unknown[]) walk(field.item, item, visit);
  if (field.type === 'group' && isRecord(value)) {
    for (const [key, child] of Object.entries(field.fields)) walk(child, value[key], visit);
  }
}

export interface UsedFile {
  field: FileField;
  /** The very object in the scenario. */
  reference: FileReference;
}

export function usedFiles(root: Field, value: unknown): UsedFile[] {
  const files: UsedFile[] = [];
  walk(root, value, (field, reference) => {
    if (field.type === 'file' && reference)
      files.push({ field, reference: reference as FileReference });
  });
  return files;
}
