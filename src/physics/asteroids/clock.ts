// Times of observation are MJDs on a named scale. Orbits and planets go by TT, which stands for TDB.
import { DAY_S } from '../constants.ts';
import { InputError, quote } from '../errors.ts';
import {
  aheadOfUtcS,
  mjdOfUnixS,
  type TimeScale,
  unixSOfClock,
  unixSOfMjd,
} from '../time/scales.ts';

const SCALES: TimeScale[] = ['utc', 'tai', 'tt'];

export function parseTimeScale(name: string): TimeScale {
  const scale = SCALES.find((known) => known === name.toLowerCase());
  if (!scale) throw new InputError(`The time scale must be UTC, TAI or TT; got ${quote(name)}.`);
  return scale;
}

export function instantOfMjd(mjd: number, scale: TimeScale): number {
  return unixSOfClock(unixSOfMjd(mjd), scale);
}

export function mjdOnScale(unixS: number, scale: TimeScale): number {
  return mjdOfUnixS(unixS + aheadOfUtcS(scale, unixS));
}

export function terrestrialMjd(mjd: number, scale: TimeScale): number {
  const unixS = instantOfMjd(mjd, scale);
  return mjd + (aheadOfUtcS('tt', unixS) - aheadOfUtcS(scale, unixS)) / DAY_S;
}
