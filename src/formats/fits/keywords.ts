import { parseDecimal } from '../text.ts';
import type { FitsHeader } from './header.ts';

/** The first of some keywords that holds a number, also as text; otherwise NaN. */
export function numberIn(header: FitsHeader, ...keywords: string[]): number {
  const numbers = keywords.map((keyword) => parseDecimal(String(header.get(keyword) ?? '')));
  return numbers.find(Number.isFinite) ?? NaN;
}

export function textIn(header: FitsHeader, keyword: string): string {
  return String(header.get(keyword) ?? '').trim();
}

export function orElse(value: number, otherwise: number): number {
  return Number.isNaN(value) ? otherwise : value;
}
