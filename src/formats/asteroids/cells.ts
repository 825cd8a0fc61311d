import Papa from 'papaparse';
import { InputError, quote } from '../../physics/errors.ts';
import { parseDecimal } from '../text.ts';

/** A space stands for any run of white space. */
export type Delimiter = ',' | ';' | '|' | '\t' | ' ';

export const DELIMITERS: Delimiter[] = [';', '|', '\t', ',', ' '];

export function splitCells(line: string, delimiter: Delimiter): string[] {
  if (delimiter === ' ') return line.trim().split(/\s+/);
  const cells = line.includes('"')
    ? (Papa.parse<string[]>(line, { delimiter }).data.at(0) ?? [])
    : line.split(delimiter);
  return cells.map((cell) => cell.trim());
}

/** Also reads Fortran's exponents, as in 0.12D+01. NaN for what is not a number. */
export function parseNumber(text: string): number {
  const value = parseDecimal(text.replace(/[dD](?=[+-]?\d)/, 'e'));
  return Number.isFinite(value) ? value : NaN;
}

/** A blank gives `fallback`, if there is one. */
export function numberIn(name: string, text: string | undefined, fallback?: number): number {
  if (!text?.trim()) {
    if (fallback === undefined) throw new InputError(`${name} is missing.`);
    return fallback;
  }
  const value = parseNumber(text);
  if (Number.isNaN(value)) throw new InputError(`${name} must be a number; got ${quote(text)}.`);
  return value;
}

/** The trimmed text of fixed columns, counted from 1 with both ends included. */
export function columns(line: string, first: number, last: number): string {
  return line.slice(first - 1, last).trim();
}
