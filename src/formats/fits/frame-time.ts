// When an image was exposed, from its header.
import { InputError, quote, within } from '../../physics/errors.ts';
import { type TimeScale, unixSOfClock } from '../../physics/time/scales.ts';
import { parseCalendarTime, parseTime } from '../time-text.ts';
import type { FitsHeader } from './header.ts';
import { numberIn, textIn } from './keywords.ts';

export interface FrameTime {
  startUnixS: number;
  durationS: number;
}

const DURATIONS = ['TELAPSE', 'EXPTIME', 'EXPOSURE', 'XPOSURE'];
const CLOCK_TIMES = ['TIME-OBS', 'UT-START', 'UTSTART', 'UTC-OBS', 'UT', 'UTC'];

/** The best first, each with how far into the exposure it falls. */
const INSTANTS: [keyword: string, share: number][] = [
  ['DATE-BEG', 0],
  ['MJD-BEG', 0],
  ['DATE-OBS', 0],
  ['MJD-OBS', 0],
  ['DATE-AVG', 0.5],
  ['MJD-AVG', 0.5],
  ['DATE-END', 1],
  ['MJD-END', 1],
];

/** An MJD-OBS is often rounded to a second or so. */
const AGREEMENT_S = 2;

function timeScaleOf(header: FitsHeader, notes: string[]): TimeScale {
  const given = textIn(header, 'TIMESYS').toLowerCase();
  if (given === 'utc' || given === 'tai' || given === 'tt') return given;
  if (given === '') notes.push('There is no TIMESYS, so the time was read as UTC.');
  if (['', 'ut', 'ut1', 'gmt'].includes(given)) return 'utc';
  throw new InputError(
    `The time scale is ambiguous: TIMESYS is ${quote(textIn(header, 'TIMESYS'))}, but only UTC, ` +
      'TAI and TT can be used. Type the time instead.',
  );
}

/** What the clock showed, in seconds since 1970; NaN if the keyword holds no time of day. */
function clockOf(header: FitsHeader, keyword: string): number {
  const text = textIn(header, keyword);
  const hasClock = (value: string): boolean => /\d:\d/.test(value);
  if (keyword.startsWith('MJD')) {
    // A whole number names only the day.
    return numberIn(header, keyword) % 1 > 0 ? parseTime(`mjd ${numberIn(header, keyword)}`) : NaN;
  }
  if (hasClock(text)) return parseCalendarTime(text);
  const clock = CLOCK_TIMES.map((other) => textIn(header, other)).find(hasClock);
  return text && clock && keyword === 'DATE-OBS' ? parseCalendarTime(`${text} ${clock}`) : NaN;
}

export function readFrameTime(header: FitsHeader, notes: string[]): FrameTime {
  const durationS = numberIn(header, ...DURATIONS);
  if (!(durationS > 0)) {
    throw new InputError(`The header has no exposure time above 0 (${DURATIONS.join(', ')}).`);
  }
  const scale = timeScaleOf(header, notes);
  const starts = INSTANTS.map(([keyword, share]) => ({
    keyword,
    clockS: within(keyword, () => clockOf(header, keyword)) - share * durationS,
  })).filter(({ clockS }) => Number.isFinite(clockS));
  if (starts.length === 0) {
    throw new InputError('The header has no time of day: DATE-OBS or MJD-OBS must hold one.');
  }

  const [{ keyword, clockS }] = starts;
  notes.push(`The start was taken from ${keyword}.`);
  const rival = starts.find((other) => Math.abs(other.clockS - clockS) > AGREEMENT_S);
  if (rival) {
    const gapS = (rival.clockS - clockS).toFixed(1);
    notes.push(`The header is ambiguous: by ${rival.keyword}, the start differs by ${gapS} s.`);
  }
  return { startUnixS: unixSOfClock(clockS, scale), durationS };
}
