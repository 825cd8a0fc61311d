import { parseDocument } from 'yaml';
import { InputError, messageOf, quote } from '../../physics/errors.ts';
import { isRecord } from '../json.ts';
import { formatBytes } from '../limits.ts';
import { decodeText, parseDecimal } from '../text.ts';

const MAX_YAML_BYTES = 200_000;

/** A mapping of a YAML file, which remembers what was read so that the rest can be reported. */
export class Settings {
  private readonly path: string;
  private readonly entries: Map<string, unknown>;
  private readonly read = new Set<string>();
  private readonly sections = new Map<string, Settings>();

  constructor(value: unknown, path: string) {
    const given = value ?? {};
    if (!isRecord(given)) throw new InputError(`${path || 'The file'} must hold named settings.`);
    this.path = path;
    this.entries = new Map(Object.entries(given).filter(([, entry]) => entry !== null));
  }

  static parse(content: Uint8Array | string): Settings {
    if (content.length > MAX_YAML_BYTES) {
      throw new InputError(`A YAML file may be at most ${formatBytes(MAX_YAML_BYTES)}.`);
    }
    const text = decodeText(content);
    let value: unknown;
    try {
      const document = parseDocument(text, { logLevel: 'error' });
      if (document.errors.length > 0) throw document.errors[0];
      value = document.toJS();
    } catch (error) {
      const reason = messageOf(error).split('\n')[0].replace(/:$/, '');
      throw new InputError(`The YAML is broken: ${reason}.`);
    }
    return new Settings(value, '');
  }

  pathOf(key: string): string {
    return this.path ? `${this.path}.${key}` : key;
  }

  /** Undefined if it is missing or empty. */
  value(key: string): unknown {
    this.read.add(key);
    return this.entries.get(key);
  }

  section(key: string): Settings {
    const section = this.sections.get(key) ?? new Settings(this.value(key), this.pathOf(key));
    this.sections.set(key, section);
    return section;
  }

  number(key: string): number | undefined {
    const value = this.value(key);
    if (value === undefined) return undefined;
    const number = typeof value === 'string' ? parseDecimal(value) : value;
    if (typeof number === 'number' && Number.isFinite(number)) return number;
    throw new InputError(`${this.pathOf(key)} must be a number.`);
  }

  neededNumber(key: string): number {
    const number = this.number(key);
    if (number === undefined) throw new InputError(`${this.pathOf(key)} is missing.`);
    return number;
  }

  text(key: string): string | undefined {
    const value = this.value(key);
    if (value === undefined || typeof value === 'string') return value;
    if (typeof value === 'number') return String(value);
    throw new InputError(`${this.pathOf(key)} must be text.`);
  }

  /** Python's reader also takes yes, no, on and off. */
  flag(key: string): boolean | undefined {
    const value = this.value(key);
    if (value === undefined || typeof value === 'boolean') return value;
    const word = this.text(key) ?? '';
    if (/^(true|yes|on|1)$/i.test(word)) return true;
    if (/^(false|no|off|0)$/i.test(word)) return false;
    throw new InputError(`${this.pathOf(key)} must be True or False; got ${quote(word)}.`);
  }

  /** A lone value counts as a list of one. */
  list(key: string): string[] {
    return [this.value(key) ?? []].flat().map((item: unknown) => {
      if (typeof item === 'string' || typeof item === 'number') return String(item);
      throw new InputError(`${this.pathOf(key)} must be a list of names or numbers.`);
    });
  }

  /** The paths of those of these keys that are set. They then count as read. */
  take(...keys: string[]): string[] {
    return keys.filter((key) => this.value(key) !== undefined).map((key) => this.pathOf(key));
  }

  unreadPaths(): string[] {
    return [
      ...[...this.entries.keys()].filter((key) => !this.read.has(key)).map((k) => this.pathOf(k)),
      ...[...this.sections.values()].flatMap((section) => section.unreadPaths()),
    ];
  }
}
