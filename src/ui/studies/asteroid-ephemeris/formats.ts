// Four digits are too few for times and places.
import { formatFixed } from '../../../formats/number-text.ts';
import type { Cell } from '../../../studies/result.ts';

type Formats = Record<string, (value: Cell) => string>;

export function withDecimals(decimals: number, ...keys: string[]): Formats {
  const format = (value: Cell): string =>
    formatFixed(typeof value === 'number' ? value : null, decimals);
  return Object.fromEntries(keys.map((key) => [key, format]));
}

export const EPHEMERIS_FORMATS: Formats = {
  ...withDecimals(6, 'raDeg', 'decDeg', 'rangeAu', 'heliocentricAu'),
  ...withDecimals(5, 'mjd', 'startMjd', 'endMjd'),
  ...withDecimals(4, 'raRateDegPerDay', 'decRateDegPerDay', 'rateDegPerDay'),
  ...withDecimals(2, 'elongationDeg', 'phaseDeg', 'rangeRateKmS', 'signalToNoise'),
  ...withDecimals(3, 'trailLossMag', 'detectLossMag', 'colorMag'),
  ...withDecimals(2, 'magV', 'apparentMag', 'depthMag', 'hMag', 'limitHMag'),
  ...withDecimals(0, 'visitId', 'night'),
};
