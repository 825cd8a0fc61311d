// The times of an ephemeris table, and the columns that every such table has.
import { parseDecimal } from '../../formats/text.ts';
import { InputError, quote } from '../../physics/errors.ts';
import type { TimeScale } from '../../physics/time/scales.ts';
import { count, group, quantity, time, type ValueOf, words } from '../schema/fields.ts';
import { timeScaleField } from './small-bodies.ts';
import { mjdOfTime } from './small-body-sources.ts';

export const MAX_EPHEMERIS_ROWS = 200_000;

function listedMjds(listMjd: string[]): number[] {
  return listMjd.map((word) => {
    const mjd = parseDecimal(word);
    if (!Number.isFinite(mjd)) throw new InputError(`${quote(word)} is not an MJD.`);
    return mjd;
  });
}

export const timesField = group({
  label: 'Times',
  help: 'Evenly spaced, or a list of your own.',
  check: ({ listMjd }) => listedMjds(listMjd),
  fields: {
    startUtc: time({
      label: 'Start',
      help: 'A date or an MJD, in UTC unless TAI or TT follows it.',
      default: '2026-01-01T00:00:00Z',
    }),
    stepDays: quantity({
      label: 'Step',
      help: 'Such as 1 d or 10 min.',
      unit: 'd',
      min: 1e-6,
      max: 36_525,
      default: 1,
    }),
    count: count({
      label: 'Rows',
      help: 'How many times.',
      min: 1,
      max: MAX_EPHEMERIS_ROWS,
      default: 366,
    }),
    timeScale: { ...timeScaleField, advanced: true },
    listMjd: words({
      label: 'List of MJDs',
      help: 'On that time scale, parted by commas. They replace the even steps.',
      advanced: true,
    }),
  },
});

export type TimesValues = ValueOf<typeof timesField>;

export function timesMjdOf({
  startUtc,
  stepDays,
  count,
  timeScale,
  listMjd,
}: TimesValues): number[] {
  if (listMjd.length > 0) return listedMjds(listMjd);
  const startMjd = mjdOfTime(startUtc, timeScale);
  return Array.from({ length: count }, (_, step) => startMjd + step * stepDays);
}

export function mjdLabel(timeScale: TimeScale): string {
  return `MJD (${timeScale.toUpperCase()})`;
}

export const EPHEMERIS_LABELS = {
  raDeg: ['RA', '°'],
  decDeg: ['Dec', '°'],
  magV: ['V', 'mag'],
  raRateDegPerDay: ['RA rate×cos\u00A0δ', '°/d'],
  decRateDegPerDay: ['Dec rate', '°/d'],
  rangeAu: ['Range', 'au'],
  elongationDeg: ['Elongation', '°'],
  heliocentricAu: ['Solar distance', 'au'],
  phaseDeg: ['Phase angle', '°'],
  rangeRateKmS: ['Range rate', 'km/s'],
  rateDegPerDay: ['Rate', '°/d'],
  trueAnomalyDeg: ['True anomaly', '°'],
} as const;
