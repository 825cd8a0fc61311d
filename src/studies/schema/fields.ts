// Each input is declared once, with these. The form, validation, JSON Schema and the manual's
// tables are all made from that declaration.
import type { AngleRole } from '../../formats/angle-text.ts';
import type { Limits } from '../../physics/units/quantity.ts';

export interface Described {
  label: string;
  /** One line. */
  help: string;
  /** Shown only under "Advanced". */
  advanced?: boolean;
}

/** A field with this may be null. The text says what leaving it empty means. */
interface Emptiable {
  whenEmpty?: string;
}

export interface QuantityField extends Described, Emptiable, Limits {
  type: 'quantity';
  /** The unit in which it is stored, which the field's name carries too. */
  unit: string;
  integer?: boolean;
  default: number | null;
}

export interface AngleField extends Described {
  type: 'angle';
  role: AngleRole;
  default: number;
}

/** Stored as ISO 8601 in UTC. */
export interface TimeField extends Described, Emptiable {
  type: 'time';
  default: string | null;
}

export interface TextField extends Described {
  type: 'text';
  default: string;
  /** Throws an InputError for text that cannot be used. */
  check?(text: string): unknown;
}

/** A short list typed on one line, with commas between its items. */
export interface WordsField extends Described {
  type: 'words';
  items: 'text' | 'integer';
}

export interface ChoiceField extends Described {
  type: 'choice';
  options: readonly (readonly [value: string | number, label: string])[];
  default: string | number;
}

export interface FlagField extends Described {
  type: 'flag';
  default: boolean;
}

/** Names a data file. The hash is filled in when the file is first read, and checked ever after. */
export interface FileReference {
  name: string;
  sha256: string | null;
}

export interface FileField extends Described, Emptiable {
  type: 'file';
  /** The kind of data: the name of a module in studies/file-kinds/. */
  content: string;
}

export interface Preset {
  /** Scenario files may say `"preset": id`, so an id and its values must never change. */
  id: string;
  label: string;
  /** The heading under which the form lists it. */
  section?: string;
  values: object;
  /** Values for the groups beside this one, such as an observatory's dish. */
  related?: Record<string, object>;
}

export interface GroupField extends Described {
  type: 'group';
  fields: Record<string, Field>;
  presets?: readonly Preset[];
  /** Throws an InputError if fields that are each valid do not fit together. */
  check?(value: never): unknown;
  /** Names a component of the form that adds to the plain fields, such as a preview. */
  extra?: string;
}

/** One of several groups. The key `kind` says which. */
export interface VariantField extends Described {
  type: 'variant';
  options: Record<string, GroupField>;
  default: string;
}

export interface ListField extends Described {
  type: 'list';
  item: Field;
  minItems: number;
  maxItems: number;
  /** Items as a scenario may give them: whatever they leave out takes its default. */
  default: unknown[];
  /** The form shows one line for each item, and its fields only on request. */
  summarise?(item: never): string;
}

export type LeafField =
  | QuantityField
  | AngleField
  | TimeField
  | TextField
  | WordsField
  | ChoiceField
  | FlagField
  | FileField;

export type Field = LeafField | GroupField | VariantField | ListField;

/** Carries, for the type checker alone, the type of a field's checked value. */
export interface Holding<Value> {
  readonly holds?: [Value];
}

export type ValueOf<F> = F extends Holding<infer Value> ? Value : never;

type ValuesOf<Fields> = { [Key in keyof Fields]: ValueOf<Fields[Key]> };
type Spec<F extends Field> = Omit<F, 'type'>;
type OrNull<Given, Value> = Given extends { whenEmpty: string } ? Value | null : Value;

export function quantity<Given extends Spec<QuantityField>>(
  spec: Given,
): QuantityField & Holding<OrNull<Given, number>> {
  return { type: 'quantity', ...spec };
}

export function count(
  spec: Omit<Spec<QuantityField>, 'unit' | 'whenEmpty'>,
): QuantityField & Holding<number> {
  return { type: 'quantity', unit: '', integer: true, ...spec };
}

export function angle(spec: Spec<AngleField>): AngleField & Holding<number> {
  return { type: 'angle', ...spec };
}

export function time<Given extends Spec<TimeField>>(
  spec: Given,
): TimeField & Holding<OrNull<Given, string>> {
  return { type: 'time', ...spec };
}

export function text(spec: Spec<TextField>): TextField & Holding<string> {
  return { type: 'text', ...spec };
}

export function words(spec: Described): WordsField & Holding<string[]> {
  return { type: 'words', items: 'text', ...spec };
}

export function integers(spec: Described): WordsField & Holding<number[]> {
  return { type: 'words', items: 'integer', ...spec };
}

export function choice<const Value extends string | number>(
  spec: Described & { options: readonly (readonly [Value, string])[]; default: NoInfer<Value> },
): ChoiceField & Holding<Value> {
  return { type: 'choice', ...spec };
}

export function flag(spec: Spec<FlagField>): FlagField & Holding<boolean> {
  return { type: 'flag', ...spec };
}

export function file<Given extends Spec<FileField>>(
  spec: Given,
): FileField & Holding<OrNull<Given, FileReference>> {
  return { type: 'file', ...spec };
}

export function group<Fields extends Record<string, Field>>(
  spec: Omit<Spec<GroupField>, 'fields' | 'check'> & {
    fields: Fields;
    check?(value: ValuesOf<Fields>): unknown;
  },
): GroupField & { fields: Fields } & Holding<ValuesOf<Fields>> {
  return { type: 'group', ...spec };
}

type KindsOf<Options> = {
  [Kind in keyof Options]: { kind: Kind } & ValueOf<Options[Kind]>;
}[keyof Options];

export function variant<Options extends Record<string, GroupField>>(
  spec: Described & { options: Options; default: keyof Options & string },
): VariantField & { options: Options } & Holding<KindsOf<Options>> {
  return { type: 'variant', ...spec };
}

export function list<Item extends Field>(
  spec: Omit<Spec<ListField>, 'item' | 'summarise'> & {
    item: Item;
    summarise?(item: ValueOf<Item>): string;
  },
): ListField & Holding<ValueOf<Item>[]> {
  return { type: 'list', ...spec };
}

export function isLeaf(field: Field): field is LeafField {
  return field.type !== 'group' && field.type !== 'variant' && field.type !== 'list';
}
