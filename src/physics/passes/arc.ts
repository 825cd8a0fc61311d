import { DAY_S } from '../constants.ts';
import type { Orbit } from '../orbits/sgp4.ts';
import { type Span, spanPositionKm, spanVelocityKmS } from '../orbits/span.ts';
import { Tracker, type TrackWindow } from '../orbits/tracks.ts';
import { norm, type Vec3 } from '../vector.ts';

/** Between the instants at which it is tried, a satellite is at most this much faster. */
const SPEED_MARGIN = 1.1;

/** Spans that follow each other without a gap: a stretch of track that can be searched. */
export class Arc {
  readonly startS: number;
  readonly endS: number;
  /** Above the satellite's speed, seen from the ground, all along the arc. */
  readonly maxSpeedKmS: number;
  private readonly spans: Span[];
  private current = 0;

  constructor(spans: Span[], durationS: number) {
    this.spans = spans;
    this.startS = spans[0].startS;
    this.endS = Math.min(durationS, spans[spans.length - 1].endS);
    const speedsKmS = spans.map((span) => norm(spanVelocityKmS(span, span.originS)));
    this.maxSpeedKmS = SPEED_MARGIN * speedsKmS.reduce((most, speed) => Math.max(most, speed));
  }

  positionKm(timeS: number): Vec3 {
    return spanPositionKm(this.spanAt(timeS), timeS);
  }

  velocityKmS(timeS: number): Vec3 {
    return spanVelocityKmS(this.spanAt(timeS), timeS);
  }

  /** Searches ask for times close to the last, so this walks from there. */
  private spanAt(timeS: number): Span {
    const { spans } = this;
    while (this.current > 0 && timeS < spans[this.current].startS) this.current--;
    while (this.current < spans.length - 1 && timeS > spans[this.current].endS) this.current++;
    return spans[this.current];
  }
}

/** Gives the arcs of satellites over a window of any length, which it tracks a day at a time. */
export class ArcFinder {
  absentCount = 0;
  readonly siteLocalKm: Vec3;
  private readonly durationS: number;
  private readonly days: Tracker[];

  constructor(window: TrackWindow) {
    this.durationS = window.durationS;
    this.days = Array.from({ length: Math.ceil(window.durationS / DAY_S) }, (_, day) => {
      const durationS = Math.min(DAY_S, window.durationS - day * DAY_S);
      return new Tracker({ ...window, startUnixS: window.startUnixS + day * DAY_S, durationS });
    });
    this.siteLocalKm = this.days[0].siteLocalKm;
  }

  arcsOf(orbit: Orbit): Arc[] {
    const runs: Span[][] = [];
    let isAbsent = false;
    let reachedS = NaN;
    this.days.forEach((tracker, day) => {
      const spans: Span[] = [];
      const absentBefore = tracker.absentCount;
      tracker.addSpans(orbit, 0, spans);
      isAbsent ||= tracker.absentCount > absentBefore;
      for (const span of spans) {
        span.startS += day * DAY_S;
        span.originS += day * DAY_S;
        span.endS += day * DAY_S;
        if (span.startS >= this.durationS) break;
        if (span.startS !== reachedS) runs.push([]);
        runs[runs.length - 1].push(span);
        reachedS = span.endS;
      }
    });
    if (isAbsent) this.absentCount++;
    return runs.map((spans) => new Arc(spans, this.durationS));
  }
}
