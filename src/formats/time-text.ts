import { DAY_S } from '../physics/constants.ts';
import { InputError, quote } from '../physics/errors.ts';
import { JD_MINUS_MJD, type TimeScale, unixSOfClock, unixSOfMjd } from '../physics/time/scales.ts';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const CALENDAR_TIME = new RegExp(
  String.raw`^(?<year>\d{4})(?:-(?<dayOfYear>\d{3})|[-/](?<month>\d\d?|[a-z]{3})[-/](?<day>\d\d?))` +
    String.raw`(?:(?:t|/| +)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?` +
    String.raw`(?: *(?<zoneSign>[+-])(?<zoneHours>\d\d):?(?<zoneMinutes>\d\d))?)? *z?$`,
);
const DAY_NUMBER = /^(mjd|jd)? *(\d+(?:\.\d*)?)$/;
const SCALE = /(?<![a-z])(utc|ut|tai|tt)$/;

/** The years 1900 to 2132. Modified and full Julian dates of these cannot be confused. */
const MJD_RANGE = [15_000, 100_000];

type Parts = Partial<Record<string, string>>;

function midnightS({ year, dayOfYear, month = '', day }: Parts): number {
  const monthIndex = dayOfYear ? 0 : (Number(month) || MONTHS.indexOf(month) + 1) - 1;
  const date = new Date(Date.UTC(Number(year), monthIndex, Number(dayOfYear ?? day)));
  // Date would roll 30 February over into March.
  const exists =
    date.getUTCFullYear() === Number(year) && (dayOfYear || date.getUTCMonth() === monthIndex);
  return exists ? date.getTime() / 1000 : NaN;
}

function clockS(hours = '0', minutes = '0', seconds = '0'): number {
  const [hour, minute, second] = [hours, minutes, seconds.replace(',', '.')].map(Number);
  return hour < 24 && minute < 60 && second < 60 ? 3600 * hour + 60 * minute + second : NaN;
}

/** Reads a year-first date with an optional time, as Unix seconds. No zone means UTC. */
export function parseCalendarTime(text: string): number {
  const parts: Parts | undefined = CALENDAR_TIME.exec(text.trim().toLowerCase())?.groups;
  if (!parts) {
    throw new InputError(
      `${quote(text)} is not a time that can be read safely. Put the year first, as in ` +
        '2026-05-31 09:00, and give any zone but UTC as an offset such as +02:00.',
    );
  }
  const zoneS = clockS(parts.zoneHours, parts.zoneMinutes) * (parts.zoneSign === '-' ? -1 : 1);
  const unixS = midnightS(parts) - zoneS + clockS(parts.hour, parts.minute, parts.second);
  if (Number.isNaN(unixS)) throw new InputError(`${quote(text)}: there is no such day or time.`);
  return unixS;
}

function parseDayNumber(label: string | undefined, days: number): number {
  const isJulian = label ? label === 'jd' : days > JD_MINUS_MJD;
  const mjd = isJulian ? days - JD_MINUS_MJD : days;
  if (mjd < MJD_RANGE[0] - 0.5 || mjd > MJD_RANGE[1]) {
    throw new InputError(
      `${days} is neither an MJD (15000 to 100000) nor a JD (2415000 to 2500000). ` +
        'Write a date as 2026-05-31.',
    );
  }
  return unixSOfMjd(mjd);
}

/** Reads a date, an MJD or a JD, perhaps followed by UTC, TAI or TT, as Unix seconds. */
export function parseTime(text: string): number {
  const clean = text.trim().toLowerCase();
  const word = SCALE.exec(clean)?.[1] ?? '';
  const scale: TimeScale = word === 'tai' || word === 'tt' ? word : 'utc';
  const reading = text
    .trim()
    .slice(0, clean.length - word.length)
    .trim();
  const dayNumber = DAY_NUMBER.exec(reading.toLowerCase());
  const readingS = dayNumber
    ? parseDayNumber(dayNumber[1], Number(dayNumber[2]))
    : parseCalendarTime(reading);
  return unixSOfClock(readingS, scale);
}

/** A length of time in the unit that suits it, to about two digits. */
export function formatDuration(durationS: number): string {
  const steps: [limitS: number, unitS: number, unit: string][] = [
    [120, 1, 's'],
    [7200, 60, 'min'],
    [2 * DAY_S, 3600, 'h'],
  ];
  const [, unitS, unit] = steps.find(([limitS]) => durationS < limitS) ?? [0, DAY_S, 'days'];
  const value = durationS / unitS;
  return `${value < 10 ? Number(value.toPrecision(2)) : Math.round(value)} ${unit}`;
}
