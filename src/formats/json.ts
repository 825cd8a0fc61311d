import { InputError, messageOf } from '../physics/errors.ts';
import { lineCounter } from './text.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = messageOf(error);
    const position = /position (\d+)/.exec(reason)?.[1];
    const place = position ? ` at line ${lineCounter(text)(Number(position))}` : '';
    throw new InputError(`The JSON is broken or cut short${place} (${reason.slice(0, 120)}).`);
  }
}

/** A float32 widened to float64 would print nine digits of noise. */
export function plainArray<T>(values: ArrayLike<T>): (T | number)[] {
  if (!(values instanceof Float32Array)) return Array.from(values);
  return Array.from(values, (value: number) => Number(value.toPrecision(8)));
}

/** Typed arrays become plain ones; NaN and the level of zero power become null. */
export function writeJson(value: unknown, indent = 0): string {
  const plain = (_key: string, item: unknown): unknown =>
    ArrayBuffer.isView(item) ? plainArray(item as Float64Array) : item;
  return `${JSON.stringify(value, plain, indent)}\n`;
}
