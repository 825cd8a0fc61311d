// Identifiers, times and coordinates need all their digits; magnitudes deserve only one decimal.
import { formatFixed } from '../../../formats/number-text.ts';
import type { Cell } from '../../../studies/result.ts';

type Formats = Record<string, (value: Cell) => string>;

function fixed(decimals: number, keys: string[]): Formats {
  const format = (value: Cell): string =>
    formatFixed(typeof value === 'number' ? value : null, decimals);
  return Object.fromEntries(keys.map((key) => [key, format]));
}

export const CROSSING_FORMATS: Formats = {
  id: String,
  visitId: String,
  ...fixed(1, ['magnitude', 'effectiveMagnitude', 'waitS']),
  ...fixed(2, ['entryS', 'exitS', 'azimuthDeg', 'elevationDeg', 'sunElevationDeg']),
  ...fixed(4, ['raDeg', 'decDeg', 'entryRaDeg', 'entryDecDeg', 'exitRaDeg', 'exitDecDeg']),
  ...fixed(6, ['mjd_utc']),
};
