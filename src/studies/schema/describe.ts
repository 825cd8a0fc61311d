// The declaration of a study's fields, for other readers: as JSON Schema and as a manual's table.
import { type Field, type GroupField, isLeaf, type LeafField } from './fields.ts';
import { describeRange, leafDefault } from './leaves.ts';

type JsonSchema = Record<string, unknown>;

function leafJsonSchema(field: LeafField): JsonSchema {
  const orNull = 'whenEmpty' in field ? ['null'] : [];
  switch (field.type) {
    case 'quantity': {
      const type = [field.integer ? 'integer' : 'number', 'string', ...orNull];
      return { type, minimum: field.min, maximum: field.max };
    }
    case 'angle':
    case 'time':
      return { type: ['number', 'string', ...orNull] };
    case 'text':
      return { type: 'string' };
    case 'words':
      return {
        type: ['array', 'string'],
        items: { type: field.items === 'text' ? 'string' : 'integer' },
      };
    case 'choice':
      return { enum: field.options.map(([value]) => value) };
    case 'flag':
      return { type: 'boolean' };
    case 'file':
      return {
        type: ['object', 'string', ...orNull],
        properties: { name: { type: 'string' }, sha256: { type: ['string', 'null'] } },
        required: ['name'],
      };
  }
}

/** `fixed` are keys with one allowed value, such as a variant's kind. */
export function groupJsonSchema(
  field: GroupField,
  fixed: Record<string, unknown> = {},
): JsonSchema {
  const properties: Record<string, JsonSchema> = {};
  for (const [key, value] of Object.entries(fixed)) properties[key] = { const: value };
  if (field.presets) properties.preset = { enum: field.presets.map(({ id }) => id) };
  for (const [key, child] of Object.entries(field.fields)) properties[key] = jsonSchemaOf(child);
  return { type: 'object', properties, additionalProperties: false };
}

function jsonSchemaOf(field: Field): JsonSchema {
  const about = { title: field.label, description: field.help };
  if (isLeaf(field)) return { ...about, ...leafJsonSchema(field), default: leafDefault(field) };
  if (field.type === 'group') return { ...about, ...groupJsonSchema(field) };
  if (field.type === 'list') {
    const { item, minItems, maxItems } = field;
    return { ...about, type: 'array', items: jsonSchemaOf(item), minItems, maxItems };
  }
  const oneOf = Object.entries(field.options).map(([kind, option]) => ({
    ...groupJsonSchema(option, { kind }),
    required: kind === field.default ? [] : ['kind'],
  }));
  return { ...about, oneOf };
}

function code(value: unknown): string {
  return `\`${JSON.stringify(value)}\``;
}

function allowedValues(field: LeafField): string {
  if (field.type === 'choice') return field.options.map(([value]) => code(value)).join(', ');
  const kinds = {
    time: 'a time',
    text: 'text',
    flag: 'true or false',
    file: 'a file',
    words: 'a list',
  };
  const range = describeRange(field) || kinds[field.type as keyof typeof kinds];
  return 'whenEmpty' in field ? `${range}, or \`null\` (${field.whenEmpty})` : range;
}

/** Rows of path, allowed values, default and meaning. `when` names the kinds that they belong to. */
function rowsOf(field: Field, path: string, when: string): string[][] {
  const meaning = `**${field.label}.** ${field.help}`;
  const name = (key: string): string => `\`${key}\`${when}`;
  if (isLeaf(field)) return [[name(path), allowedValues(field), code(leafDefault(field)), meaning]];
  if (field.type === 'list') {
    const size = `a list of ${field.minItems} to ${field.maxItems}`;
    return [[name(path), size, '', meaning], ...rowsOf(field.item, `${path}[]`, when)];
  }
  const prefix = path && `${path}.`;
  if (field.type === 'group') {
    const ids = field.presets?.map(({ id }) => code(id)).join(', ');
    return [
      ...(ids ? [[name(`${prefix}preset`), ids, '', 'Fills in the fields below.']] : []),
      ...Object.entries(field.fields).flatMap(([key, child]) => rowsOf(child, prefix + key, when)),
    ];
  }
  const options = Object.entries(field.options);
  const kinds = options.map(([kind]) => code(kind)).join(', ');
  return [
    [name(`${prefix}kind`), kinds, code(field.default), meaning],
    ...options.flatMap(([kind, option]) => rowsOf(option, path, ` (${kind})`)),
  ];
}

/** A Markdown table. A field that several kinds share in the same form is listed once. */
export function fieldTable(root: GroupField): string {
  const merged = new Map<string, { path: string; kinds: string[]; rest: string[] }>();
  for (const [name, ...rest] of rowsOf(root, '', '')) {
    const [, path, kind] = /^(`.*`)(?: \((.*)\))?$/.exec(name) ?? [];
    const key = [path, ...rest].join('\n');
    const row = merged.get(key) ?? { path, kinds: [], rest };
    if (kind) row.kinds.push(kind);
    merged.set(key, row);
  }
  const rows = [...merged.values()].map(({ path, kinds, rest }) => [
    kinds.length > 0 ? `${path} (${kinds.join(', ')})` : path,
    ...rest,
  ]);
  return [
    ['Field (for kind)', 'Allowed', 'Default', 'Meaning'],
    Array<string>(4).fill('---'),
    ...rows,
  ]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}
