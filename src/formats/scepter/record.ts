import { InputError, quote } from '../../physics/errors.ts';
import { isRecord, parseJson } from '../json.ts';
import { decodeText } from '../text.ts';

/** One object of a SCEPTer file. Its readers refuse by the field's full name; null is "not set". */
export class ScepterRecord {
  readonly fields: Record<string, unknown>;
  private readonly path: string;
  private readonly taken = new Set<string>();
  private readonly children: ScepterRecord[] = [];

  constructor(given: unknown, path: string) {
    if (!isRecord(given)) throw new InputError(`${path || 'The file'} must be a JSON object.`);
    this.fields = given;
    this.path = path;
  }

  static parse(content: Uint8Array | string): ScepterRecord {
    return new ScepterRecord(parseJson(decodeText(content)), '');
  }

  has(key: string): boolean {
    return (this.fields[key] ?? null) !== null;
  }

  refuse(key: string, reason: string): never {
    throw new InputError(`${this.nameOf(key)} ${reason}.`);
  }

  /** Marks fields as dealt with. */
  skip(...keys: string[]): void {
    for (const key of keys) this.taken.add(key);
  }

  value(key: string, fallback?: unknown): unknown {
    this.skip(key);
    if (this.has(key)) return this.fields[key];
    return fallback === undefined ? this.refuse(key, 'is missing') : fallback;
  }

  number(key: string, fallback?: number): number {
    const value = this.value(key, fallback);
    const isNumber = typeof value === 'number' && Number.isFinite(value);
    if (isNumber) return value;
    return this.refuse(key, `must be a number; got ${JSON.stringify(value).slice(0, 40)}`);
  }

  numberOrNull(key: string): number | null {
    return this.has(key) ? this.number(key) : null;
  }

  flag(key: string, fallback = false): boolean {
    const value = this.value(key, fallback);
    return typeof value === 'boolean' ? value : this.refuse(key, 'must be true or false');
  }

  text(key: string, fallback?: string): string {
    const value = this.value(key, fallback);
    return typeof value === 'string' ? value : this.refuse(key, 'must be text');
  }

  /** What `options` has for the field's text. */
  pick<T>(key: string, options: Record<string, T>, fallback?: string): T {
    const given = this.text(key, fallback);
    const name = given.trim().toLowerCase();
    if (Object.hasOwn(options, name)) return options[name];
    return this.refuse(
      key,
      `must be one of ${Object.keys(options).join(', ')}; got ${quote(given)}`,
    );
  }

  list(key: string, fallback?: unknown[]): unknown[] {
    const value = this.value(key, fallback);
    return Array.isArray(value) ? value : this.refuse(key, 'must be a list');
  }

  numbers(key: string, items = this.list(key)): number[] {
    const isNumbers = items.every((item) => Number.isFinite(item));
    return isNumbers ? (items as number[]) : this.refuse(key, 'must hold only finite numbers');
  }

  /** A list of lists of numbers, all of one length. */
  rows(key: string, width: number): number[][] {
    return this.list(key).map((row) =>
      Array.isArray(row) && row.length === width
        ? this.numbers(key, row)
        : this.refuse(key, `must hold lists of ${width} numbers`),
    );
  }

  record(key: string, fallback?: object): ScepterRecord {
    return this.adopt(this.value(key, fallback), this.nameOf(key));
  }

  records(key: string, fallback?: unknown[]): ScepterRecord[] {
    return this.list(key, fallback).map((item, index) =>
      this.adopt(item, `${this.nameOf(key)}[${index}]`),
    );
  }

  /** The full names of the fields, here and below, that are set and that nothing has read. */
  unread(): string[] {
    const own = Object.keys(this.fields).filter((key) => this.has(key) && !this.taken.has(key));
    return [
      ...own.map((key) => this.nameOf(key.slice(0, 60))),
      ...this.children.flatMap((child) => child.unread()),
    ];
  }

  private nameOf(key: string): string {
    return this.path ? `${this.path}.${key}` : key;
  }

  private adopt(given: unknown, path: string): ScepterRecord {
    const child = new ScepterRecord(given, path);
    this.children.push(child);
    return child;
  }
}
