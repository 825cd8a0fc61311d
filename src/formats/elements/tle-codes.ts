import { InputError, quote } from '../../physics/errors.ts';

/** Alpha-5 writes the ten-thousands from 10 to 33 as letters, leaving out I and O. */
const ALPHA5_LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

export const MAX_TLE_ID = 339_999;
export const FIRST_TLE_YEAR = 1957;

export function readCatalogueNumber(text: string): number {
  const field = text.trim();
  if (/^\d+$/.test(field)) return Number(field);
  const letter = ALPHA5_LETTERS.indexOf(field[0]);
  if (letter < 0 || !/^.\d{4}$/.test(field)) {
    throw new InputError(`${quote(text)} is not a catalogue number.`);
  }
  return (10 + letter) * 10_000 + Number(field.slice(1));
}

export function writeCatalogueNumber(id: number): string {
  const digits = String(id).padStart(5, '0');
  if (id < 100_000) return digits;
  return ALPHA5_LETTERS[Math.floor(id / 10_000) - 10] + digits.slice(2);
}

export function fullYear(twoDigits: number): number {
  return twoDigits + (twoDigits >= FIRST_TLE_YEAR % 100 ? 1900 : 2000);
}

/** The digit for column 69: digits count as themselves, and a minus sign as 1. */
export function checksum(line: string): number {
  let total = 0;
  for (let column = 0; column < 68; column++) {
    const character = line[column];
    if (character === '-') total += 1;
    else if (character > '0' && character <= '9') total += Number(character);
  }
  return total % 10;
}
