import { bisect } from '../bisect.ts';
import { DAY_S } from '../constants.ts';
import { type Site, siteFrame } from '../sky/site.ts';
import { sunDirection } from '../sky/sun.ts';
import { mjdOfUnixS, unixSOfMjd } from '../time/scales.ts';
import { nightNumber } from './visits.ts';

export interface DarkSpan {
  startUnixS: number;
  endUnixS: number;
}

const SCAN_STEP_S = 600;

/** The local mean noon that begins the night of an instant. */
export function noonBefore(site: Site, unixS: number): number {
  const night = nightNumber(mjdOfUnixS(unixS), site.longitudeDeg);
  return unixSOfMjd(night + 0.5 - site.longitudeDeg / 360);
}

/**
 * The time, to a second, for which the Sun is below an elevation in the 24 h from a local noon.
 * Null if it stays higher, and the whole 24 h in a polar night.
 */
export function darkSpanAfter(
  site: Site,
  noonUnixS: number,
  sunElevationDeg: number,
): DarkSpan | null {
  const frame = siteFrame(site);
  const isDark = (unixS: number): boolean =>
    sunDirection(frame, unixS).elevationDeg < sunElevationDeg;
  const scan = Array.from(
    { length: DAY_S / SCAN_STEP_S + 1 },
    (_, step) => Math.round(noonUnixS) + step * SCAN_STEP_S,
  );
  const first = scan.findIndex(isDark);
  if (first < 0) return null;
  const last = scan.findLastIndex(isDark);

  const edge = (darkUnixS: number, lightUnixS = darkUnixS): number =>
    bisect(isDark, lightUnixS, darkUnixS);
  return {
    startUnixS: Math.ceil(edge(scan[first], scan[first - 1])),
    endUnixS: Math.floor(edge(scan[last], scan[last + 1])),
  };
}
