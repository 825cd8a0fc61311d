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

/** Rounds first, so that seconds never read 60. `turn` is where the first part starts again. */
function sexagesimal(size: number, decimals: number, turn: number): string {
  const perSecond = 10 ** decimals;
  const ticks = Math.round(size * 3600 * perSecond);
  const minutes = Math.floor(ticks / (60 * perSecond));
  const seconds = ((ticks % (60 * perSecond)) / perSecond).toFixed(decimals);
  const whole = [Math.floor(minutes / 60) % turn, minutes % 60];
  const parts = whole.map((part) => String(part).padStart(2, '0'));
  return [...parts, seconds.padStart(3 + decimals, '0')].join(' ');
}

export const SEXAGESIMAL_FORMATS: Formats = {
  ...EPHEMERIS_FORMATS,
  raDeg: (raDeg) => sexagesimal(Number(raDeg) / 15, 3, 24),
  decDeg: (decDeg) =>
    `${Number(decDeg) < 0 ? '−' : '+'}${sexagesimal(Math.abs(Number(decDeg)), 2, 360)}`,
};
