import { type Horizon, horizonElevationDeg } from '../sky/horizon.ts';
import { directionOf } from '../sky/site.ts';
import { type Span, spanPositionKm } from './span.ts';

/** Near the skyline a low satellite moves a few tenths of a degree in this time. */
const PROBE_S = 2;
const HALVINGS = 12;

/** The parts of a span in which the satellite is above the skyline, to 1 ms. */
export function clipToHorizon(span: Span, horizon: Horizon): Span[] {
  const isClear = (timeS: number): boolean => {
    const { azimuthDeg, elevationDeg } = directionOf(spanPositionKm(span, timeS));
    return elevationDeg >= horizonElevationDeg(horizon, azimuthDeg);
  };
  const probes = Math.ceil((span.endS - span.startS) / PROBE_S);
  const stepS = (span.endS - span.startS) / probes;
  const parts: Span[] = [];
  let clearFromS = isClear(span.startS) ? span.startS : null;

  for (let probe = 1; probe <= probes; probe++) {
    let afterS = span.startS + probe * stepS;
    const wasClear = clearFromS !== null;
    if (isClear(afterS) === wasClear) continue;
    for (let halving = 1; halving <= HALVINGS; halving++) {
      const earlierS = afterS - stepS / 2 ** halving;
      if (isClear(earlierS) !== wasClear) afterS = earlierS;
    }
    if (clearFromS !== null) parts.push({ ...span, startS: clearFromS, endS: afterS });
    clearFromS = wasClear ? null : afterS;
  }
  if (clearFromS !== null) parts.push({ ...span, startS: clearFromS });
  return parts;
}
