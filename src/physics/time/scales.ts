// Instants are UTC seconds since 1970 without leap seconds (`unixS`), which resolves 0.25 µs.
import { DAY_S } from '../constants.ts';

export type TimeScale = 'utc' | 'tai' | 'tt';

export const JD_MINUS_MJD = 2_400_000.5;
const MJD_OF_1970 = 40_587;
const J2000_UNIX_S = 946_728_000;
const TT_MINUS_TAI_S = 32.184;

/** TAI − UTC was 10 s from 1972, and rose by one second as each of these months began. */
const LEAP_SECONDS_UNIX_S = `
  1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07
  1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01
  2012-07 2015-07 2017-01`
  .trim()
  .split(/\s+/)
  .map((month) => Date.parse(`${month}-01T00:00:00Z`) / 1000);

export function mjdOfUnixS(unixS: number): number {
  return unixS / DAY_S + MJD_OF_1970;
}

export function unixSOfMjd(mjd: number): number {
  return (mjd - MJD_OF_1970) * DAY_S;
}

export function daysSinceJ2000(unixS: number): number {
  return (unixS - J2000_UNIX_S) / DAY_S;
}

export function centuriesSinceJ2000(unixS: number): number {
  return daysSinceJ2000(unixS) / 36_525;
}

/** How far a time scale is ahead of UTC. No leap second is assumed after 2017. */
export function aheadOfUtcS(scale: TimeScale, unixS: number): number {
  if (scale === 'utc') return 0;
  const taiMinusUtcS = 11 + LEAP_SECONDS_UNIX_S.findLastIndex((leapS) => leapS <= unixS);
  return scale === 'tai' ? taiMinusUtcS : taiMinusUtcS + TT_MINUS_TAI_S;
}

/** The instant at which a clock on `scale` shows `clockS` seconds since 1970. */
export function unixSOfClock(clockS: number, scale: TimeScale): number {
  const guessS = clockS - aheadOfUtcS(scale, clockS);
  return clockS - aheadOfUtcS(scale, guessS);
}

/** ISO 8601 in UTC, rounded to `decimals` places of a second, without trailing zeros. */
export function formatUtc(unixS: number, decimals = 6): string {
  const wholeS = Math.floor(unixS);
  const [carry, digits = ''] = (unixS - wholeS).toFixed(decimals).split('.');
  const clock = new Date((wholeS + Number(carry)) * 1000).toISOString().slice(0, -5);
  const fraction = digits.replace(/0+$/, '');
  return `${clock}${fraction && `.${fraction}`}Z`;
}
