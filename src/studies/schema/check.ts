import * as v from 'valibot';
import { isRecord } from '../../formats/json.ts';
import { InputError, isInputError } from '../../physics/errors.ts';
import {
  type Field,
  type GroupField,
  isLeaf,
  type ListField,
  type Preset,
  type ValueOf,
  type VariantField,
} from './fields.ts';
import { leafDefault, readLeaf } from './leaves.ts';

export interface Problem {
  /** Such as `systems[0].emitter.eirpDbw`; empty for the whole. */
  path: string;
  message: string;
}

type Schema = v.GenericSchema<unknown, unknown>;

const MAX_REPORTED_PROBLEMS = 10;

/** Runs a function on the value so far, and turns what it refuses into an issue there. */
function step(read: (value: unknown) => unknown): v.RawTransformAction<unknown, unknown> {
  return v.rawTransform(({ dataset, addIssue, NEVER }) => {
    try {
      return read(dataset.value);
    } catch (error) {
      if (!isInputError(error)) throw error;
      addIssue({ message: error.message });
      return NEVER;
    }
  });
}

function asRecord(given: unknown): Record<string, unknown> {
  if (isRecord(given)) return given;
  throw new InputError('An object with named fields is needed here.');
}

function presetOf(field: Field, given: unknown): Preset | undefined {
  if (!isRecord(given) || !('preset' in given)) return undefined;
  const groups = field.type === 'variant' ? Object.values(field.options) : [field];
  return groups
    .flatMap((group) => (group.type === 'group' && group.presets) || [])
    .find(({ id }) => id === given.preset);
}

/** Puts a preset's values, and those that a child's preset has for its neighbours, under the rest. */
function expandPresets(field: GroupField, given: Record<string, unknown>): unknown {
  const preset = presetOf(field, given);
  if (field.presets && 'preset' in given && !preset) {
    const ids = field.presets.map(({ id }) => id).join(', ');
    throw new InputError(`There is no such preset. The presets are: ${ids}.`);
  }
  const expanded: Record<string, unknown> = { ...preset?.values, ...given };
  if (preset) delete expanded.preset;

  for (const [key, child] of Object.entries(field.fields)) {
    for (const [other, values] of Object.entries(presetOf(child, given[key])?.related ?? {})) {
      const own = expanded[other] ?? {};
      if (!(other in field.fields) || !isRecord(own)) continue;
      // A neighbour that says any of this itself is left as it is, never half overridden.
      const isSetAlready = ['preset', ...Object.keys(values)].some((name) => name in own);
      if (!isSetAlready) expanded[other] = { ...values, ...own };
    }
  }
  return expanded;
}

function groupSchema(field: GroupField, kind?: string): Schema {
  const entries: Record<string, Schema> = kind ? { kind: v.optional(v.literal(kind), kind) } : {};
  for (const [key, child] of Object.entries(field.fields)) {
    entries[key] = v.optional(schemaOf(child), () => defaultInput(child));
  }
  const known = Object.keys(entries).join(', ');
  return v.pipe(
    v.unknown(),
    step((given) => expandPresets(field, asRecord(given))),
    v.strictObject(entries, `There is no such field. The fields here are: ${known}.`) as Schema,
    step((value) => {
      field.check?.(value as never);
      return value;
    }),
  );
}

function variantSchema(field: VariantField): Schema {
  const schemas = new Map<unknown, Schema>(
    Object.entries(field.options).map(([kind, option]) => [kind, groupSchema(option, kind)]),
  );
  const unknownKind = v.never(`kind must be one of: ${[...schemas.keys()].join(', ')}.`);
  return v.lazy((given) => {
    const kind = isRecord(given) && 'kind' in given ? given.kind : field.default;
    return schemas.get(kind) ?? unknownKind;
  });
}

function listSchema({ item, minItems, maxItems }: ListField): Schema {
  return v.pipe(
    v.unknown(),
    // The length comes first, so that a huge list is refused without being read.
    step((given) => {
      if (!Array.isArray(given)) throw new InputError('A list is needed here.');
      if (given.length >= minItems && given.length <= maxItems) return given as unknown[];
      throw new InputError(
        `The list has ${given.length} items; allowed is ${minItems} to ${maxItems}.`,
      );
    }),
    v.array(schemaOf(item)) as Schema,
  );
}

const schemas = new WeakMap<Field, Schema>();

function compile(field: Field): Schema {
  if (field.type === 'group') return groupSchema(field);
  if (field.type === 'variant') return variantSchema(field);
  if (field.type === 'list') return listSchema(field);
  return v.pipe(
    v.unknown(),
    step((given) => readLeaf(field, given)),
  );
}

function schemaOf(field: Field): Schema {
  const schema = schemas.get(field) ?? compile(field);
  schemas.set(field, schema);
  return schema;
}

function defaultInput(field: Field): unknown {
  if (isLeaf(field)) return leafDefault(field);
  return field.type === 'list' ? field.default : {};
}

export function childPath(path: string, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  return path ? `${path}.${key}` : key;
}

/** The value with every field written out, or else what is wrong with it. */
export function inspect<F extends Field>(
  field: F,
  given: unknown,
): { value: ValueOf<F>; problems: [] } | { value: null; problems: Problem[] } {
  const outcome = v.safeParse(schemaOf(field), given);
  if (outcome.success) return { value: outcome.output as ValueOf<F>, problems: [] };
  const problems = outcome.issues.slice(0, MAX_REPORTED_PROBLEMS).map(({ path = [], message }) => ({
    path: path.reduce<string>(
      (above, { key }) =>
        childPath(above, typeof key === 'number' ? key : String(key).slice(0, 60)),
      '',
    ),
    message,
  }));
  return { value: null, problems };
}

export function describeProblems(problems: Problem[]): string {
  return problems.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n');
}

/** The value with every field written out. Refuses, naming each field at fault. */
export function checkValue<F extends Field>(field: F, given: unknown): ValueOf<F> {
  const { value, problems } = inspect(field, given);
  if (problems.length > 0) throw new InputError(describeProblems(problems));
  return value as ValueOf<F>;
}
