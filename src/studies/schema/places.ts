// Every leaf of a scenario, with where it stands and what people call it.
import { childPath } from './check.ts';
import { type Field, isLeaf, type LeafField, type VariantField } from './fields.ts';
import { optionOf } from './walk.ts';

type Key = string | number;

export interface Place {
  /** As problems name it: `systems[0].emitter.eirpDbw`. */
  path: string;
  keys: Key[];
  /** From the outermost block in: ["System 1", "Emission", "EIRP"]. */
  labels: string[];
  field: LeafField;
  value: unknown;
}

/** The kind of a variant, as the choice that it is to a user. */
function kindField({ label, help, options, default: initial }: VariantField): LeafField {
  const kinds = Object.entries(options).map(([kind, option]) => [kind, option.label] as const);
  return { type: 'choice', label, help, options: kinds, default: initial };
}

function placesIn(field: Field, value: unknown, keys: Key[], labels: string[]): Place[] {
  if (isLeaf(field)) return [{ path: keys.reduce(childPath, ''), keys, labels, field, value }];
  if (field.type === 'list') {
    return (value as unknown[]).flatMap((item, index) =>
      placesIn(
        field.item,
        item,
        [...keys, index],
        labels.with(-1, `${field.item.label} ${index + 1}`),
      ),
    );
  }
  const values = value as Record<string, unknown>;
  if (field.type === 'variant') {
    return [
      ...placesIn(kindField(field), values.kind, [...keys, 'kind'], labels),
      ...placesIn(optionOf(field, value), value, keys, labels),
    ];
  }
  return Object.entries(field.fields).flatMap(([key, child]) =>
    placesIn(child, values[key], [...keys, key], [...labels, child.label]),
  );
}

/** In the order of the form. `value` must be a checked one. */
export function placesOf(root: Field, value: unknown): Place[] {
  return placesIn(root, value, [], []);
}

export function placeLabel({ labels }: Place): string {
  return labels.join(' › ');
}

export function unitOf(field: LeafField): string {
  if (field.type === 'angle') return '°';
  return field.type === 'quantity' ? field.unit : '';
}

/** The value in full, with its unit, for people. */
export function placeText({ field, value }: Place): string {
  if (value === null) return ('whenEmpty' in field && field.whenEmpty) || 'none';
  switch (field.type) {
    case 'choice':
      return field.options.find(([option]) => option === value)?.[1] ?? '';
    case 'flag':
      return value ? 'yes' : 'no';
    case 'words':
      return (value as Key[]).join(', ');
    case 'file': {
      const { name, sha256 } = value as { name: string; sha256: string | null };
      return sha256 ? `${name} (SHA-256 ${sha256.slice(0, 12)}…)` : name;
    }
    case 'text':
    case 'time':
      return value as string;
    default:
      return `${(value as number).toString().replace('-', '−')} ${unitOf(field)}`
        .replace(' °', '°')
        .trim();
  }
}

/** A copy of `root` with another value at a place. */
export function withValueAt<Root>(root: Root, [key, ...rest]: Key[], value: unknown): Root {
  const children = root as Record<Key, unknown>;
  const child = rest.length > 0 ? withValueAt(children[key], rest, value) : value;
  return (Array.isArray(root) ? root.with(Number(key), child) : { ...root, [key]: child }) as Root;
}
