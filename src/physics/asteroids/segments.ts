// An ephemeris stored as Chebyshev series over segments of time, and the reading of it.
import { cosDeg, wrap360 } from '../angles.ts';
import { countAtOrBelow, extent } from '../statistics.ts';
import { seriesWithin } from './chebyshev.ts';
import type { Ephemeris } from './ephemeris.ts';

export const FITTED = ['raDeg', 'decDeg', 'rangeAu', 'magV', 'elongationDeg'] as const;
export type Fitted = (typeof FITTED)[number];

export interface Segment {
  startMjd: number;
  endMjd: number;
  /** Right ascension is not wrapped within a segment. */
  coefficients: Record<Fitted, Float64Array>;
}

export type SegmentValues = Pick<Ephemeris, Fitted | 'raRateDegPerDay' | 'decRateDegPerDay'>;

export function spanOfSegments(segments: Segment[]): [firstMjd: number, lastMjd: number] {
  return extent(segments.flatMap(({ startMjd, endMjd }) => [startMjd, endMjd]));
}

/**
 * One object's values at each time, from its segments in order of time. Null where it has none,
 * unless `extrapolate` is set: a series diverges within a fraction of its segment's length.
 */
export function evaluateSegments(
  segments: Segment[],
  timesMjd: number[],
  extrapolate: boolean,
): (SegmentValues | null)[] {
  const startsMjd = segments.map(({ startMjd }) => startMjd);
  return timesMjd.map((mjd) => {
    const begun = countAtOrBelow(startsMjd, mjd);
    const { startMjd, endMjd, coefficients } = segments[Math.max(0, begun - 1)];
    // A gap between segments is where the fit failed, and is never bridged.
    const mayExtrapolate = extrapolate && (begun === 0 || begun === segments.length);
    const [ra, dec, range, mag, elongation] = FITTED.map((key) =>
      seriesWithin(coefficients[key], [startMjd, endMjd], mjd, mayExtrapolate),
    );
    if (!ra || !dec || !range || !mag || !elongation) return null;
    return {
      raDeg: wrap360(ra.value),
      decDeg: dec.value,
      raRateDegPerDay: ra.rate * cosDeg(dec.value),
      decRateDegPerDay: dec.rate,
      rangeAu: range.value,
      magV: mag.value,
      elongationDeg: elongation.value,
    };
  });
}
