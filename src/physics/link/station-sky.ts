import { sinDeg } from '../angles.ts';
import { EARTH_RATE_RAD_S } from '../constants.ts';
import type { Fleet } from '../orbits/fleet.ts';
import {
  type Span,
  SPAN_TERMS,
  spanPositionKm,
  spanVariable,
  spanVelocityKmS,
} from '../orbits/span.ts';
import { KNOT_SPACING_S, Tracker } from '../orbits/tracks.ts';
import { type Site, type SiteFrame, siteFrame } from '../sky/site.ts';
import { add, type Matrix3, norm, scale, transform, transpose, type Vec3 } from '../vector.ts';
import { GeoArc } from './geo-arc.ts';
import type { Satellite } from './terminal.ts';
import type { Candidate, Sky } from './tracking.ts';

/** Step k is at `startUnixS` + k × `stepS`. */
export interface Clock {
  startUnixS: number;
  stepS: number;
  stepCount: number;
}

export interface SkyRules {
  site: Site;
  /** A satellite is eligible above this, and at least `geoExclusionDeg` from the arc. */
  minElevationDeg: number;
  geoExclusionDeg: number;
}

/**
 * Tracks are fitted in blocks counted from the start of the study, so a position does not depend,
 * even in its last bit, on which steps a task happens to cover.
 */
const BLOCK_S = 3600;

/** Candidates are listed for this long at a time. It divides the spacing of the knots. */
const ROUND_S = 30;

interface Block {
  index: number;
  tracker: Tracker;
  /** The spans of each satellite that has been asked for. */
  tracks: Map<number, Span[]>;
  /** For each interval between knots, its spans, by rising index of their satellites. */
  intervals?: Span[][];
}

interface Round {
  index: number;
  candidates: Candidate[];
  ranked?: Candidate[];
}

/** A bound on the sine of a span's elevation within `halfS` of a time. */
function ceilingOf(span: Span, middleS: number, halfS: number): number {
  const terms = span.coefficientsKm;
  const furthest = Math.abs(spanVariable(span, middleS)) + halfS / span.unitS;
  let east = 0;
  let north = 0;
  let up = 0;
  for (let power = SPAN_TERMS - 1; power >= 1; power--) {
    east = east * furthest + power * Math.abs(terms[power]);
    north = north * furthest + power * Math.abs(terms[SPAN_TERMS + power]);
    up = up * furthest + power * Math.abs(terms[2 * SPAN_TERMS + power]);
  }
  const travelKm = (norm([east, north, up]) * halfS) / span.unitS;
  const positionKm = spanPositionKm(span, middleS);
  const rangeKm = norm(positionKm);
  if (travelKm >= rangeKm) return 1;
  const sine = positionKm[2] / rangeKm;
  const sinTurn = travelKm / rangeKm;
  // sin(a + b) ≤ sin a + cos a sin b above the horizon. The second term covers the zenith.
  return sine + Math.sqrt(Math.max(0, 1 - sine ** 2)) * sinTurn + sinTurn ** 2;
}

/** One constellation over one earth station. Heights are sines of elevation. */
export class StationSky implements Sky {
  readonly stepCount: number;
  readonly frame: SiteFrame;
  readonly arc: GeoArc;
  /** The indices of the satellites, rising. */
  readonly members: number[];

  private readonly fleet: Fleet;
  private readonly clock: Clock;
  private readonly minElevationDeg: number;
  private readonly minHeight: number;
  private readonly isClear: (direction: Vec3) => boolean;
  private readonly toEarthFixed: Matrix3;
  /** The block whose candidates were last listed, and the one that a look ahead last reached. */
  private present: Block | undefined;
  private visited: Block | undefined;
  private round: Round = { index: -1, candidates: [] };

  constructor(fleet: Fleet, rules: SkyRules, clock: Clock) {
    this.fleet = fleet;
    this.clock = clock;
    this.stepCount = clock.stepCount;
    this.frame = siteFrame(rules.site);
    this.toEarthFixed = transpose(this.frame.toLocal);
    this.arc = new GeoArc(rules.site);
    this.isClear = this.arc.clearanceTest(rules.geoExclusionDeg);
    this.minElevationDeg = rules.minElevationDeg;
    this.minHeight = sinDeg(rules.minElevationDeg);
    this.members = fleet.membersAt(clock.startUnixS).toSorted((a, b) => a - b);
  }

  candidates(step: number): readonly Candidate[] {
    return this.roundAt(step).candidates;
  }

  ranked(step: number): readonly Candidate[] {
    const round = this.roundAt(step);
    return (round.ranked ??= round.candidates.toSorted((a, b) => b.ceiling - a.ceiling));
  }

  heightOf(member: number, step: number, floor: number): number {
    const positionKm = this.localPositionKm(member, step);
    if (!positionKm) return NaN;
    const rangeKm = norm(positionKm);
    const height = positionKm[2] / rangeKm;
    if (!(height > this.minHeight && height >= floor)) return NaN;
    return this.isClear(scale(positionKm, 1 / rangeKm)) ? height : NaN;
  }

  /** East, north and up. It is null only for a satellite that is below the minimum, or absent. */
  localPositionKm(member: number, step: number): Vec3 | null {
    const span = this.spanAt(member, step);
    return span ? spanPositionKm(span, this.timeInBlockS(step)) : null;
  }

  /** A satellite that is eligible at the step, in Earth-fixed axes. */
  satelliteAt(member: number, step: number): Satellite {
    const span = this.spanAt(member, step);
    if (!span) throw new Error(`Satellite ${member} is not up at step ${step}.`);
    const timeS = this.timeInBlockS(step);
    const offsetKm = transform(this.toEarthFixed, spanPositionKm(span, timeS));
    const positionKm = add(this.frame.earthFixedKm, offsetKm);
    const alongTrack = add(transform(this.toEarthFixed, spanVelocityKmS(span, timeS)), [
      -EARTH_RATE_RAD_S * positionKm[1],
      EARTH_RATE_RAD_S * positionKm[0],
      0,
    ]);
    return { positionKm, alongTrack };
  }

  /** How many of the satellites asked for so far SGP4 could not place in the hour of a step. */
  absentCountAt(step: number): number {
    return this.blockAt(step).tracker.absentCount;
  }

  private timeInBlockS(step: number): number {
    return (step * this.clock.stepS) % BLOCK_S;
  }

  private blockAt(step: number): Block {
    const { startUnixS, stepS, stepCount } = this.clock;
    const index = Math.round((step * stepS - this.timeInBlockS(step)) / BLOCK_S);
    if (this.present?.index === index) return this.present;
    if (this.visited?.index === index) return this.visited;
    this.visited = {
      index,
      tracks: new Map<number, Span[]>(),
      tracker: new Tracker({
        frame: this.frame,
        startUnixS: startUnixS + index * BLOCK_S,
        durationS: Math.min(BLOCK_S, stepCount * stepS - index * BLOCK_S),
        minElevationDeg: this.minElevationDeg,
      }),
    };
    return this.visited;
  }

  private trackOf(block: Block, member: number): Span[] {
    let spans = block.tracks.get(member);
    if (!spans) {
      spans = [];
      block.tracker.addSpans(this.fleet.orbit(member), member, spans);
      block.tracks.set(member, spans);
    }
    return spans;
  }

  private spanAt(member: number, step: number): Span | null {
    const timeS = this.timeInBlockS(step);
    for (const span of this.trackOf(this.blockAt(step), member)) {
      if (timeS < span.endS) return timeS >= span.startS ? span : null;
    }
    return null;
  }

  private intervalsOf(block: Block): Span[][] {
    const intervals = Array.from({ length: BLOCK_S / KNOT_SPACING_S }, (): Span[] => []);
    for (const member of this.members) {
      for (const span of this.trackOf(block, member)) {
        intervals[Math.floor(span.startS / KNOT_SPACING_S)].push(span);
      }
    }
    return intervals;
  }

  private roundAt(step: number): Round {
    const block = this.blockAt(step);
    const place = Math.floor(this.timeInBlockS(step) / ROUND_S);
    const index = (block.index * BLOCK_S) / ROUND_S + place;
    if (this.round.index === index) return this.round;

    this.present = block;
    block.intervals ??= this.intervalsOf(block);
    const candidates: Candidate[] = [];
    for (const span of block.intervals[Math.floor((place * ROUND_S) / KNOT_SPACING_S)]) {
      const startS = Math.max(span.startS, place * ROUND_S);
      const endS = Math.min(span.endS, (place + 1) * ROUND_S);
      if (endS <= startS) continue;
      const ceiling = ceilingOf(span, (startS + endS) / 2, (endS - startS) / 2);
      if (ceiling <= this.minHeight) continue;
      const last = candidates.at(-1);
      if (last?.member === span.member) last.ceiling = Math.max(last.ceiling, ceiling);
      else candidates.push({ member: span.member, ceiling });
    }
    this.round = { index, candidates };
    return this.round;
  }
}
