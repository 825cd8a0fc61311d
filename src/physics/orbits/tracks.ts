import type { Horizon } from '../sky/horizon.ts';
import { temeToEarthFixed } from '../sky/precession.ts';
import { localPositionKm, type SiteFrame } from '../sky/site.ts';
import {
  type Matrix3,
  multiply,
  subtract,
  transform,
  transpose,
  unit,
  type Vec3,
} from '../vector.ts';
import { clipToHorizon } from './clip.ts';
import { RiseBound } from './rise-bound.ts';
import type { Orbit, State } from './sgp4.ts';
import { fitPositions, type Span, SPAN_TERMS } from './span.ts';

/** Degree 7 at this spacing holds eccentric orbits to 1.1 m and low circular ones to 2 cm. */
export const KNOT_SPACING_S = 120;

/** A stencil reaches this many knots back from the start of its span. */
const KNOTS_BEFORE = 3;

/** No real orbit has a highest term of this size: SGP4 jumps here, or has run wild. */
const MAX_LAST_TERM_KM = 0.002;

/** How closely the moment is found at which a satellite decays. */
const MIN_SPAN_S = 0.5;

/** Past this, SGP4's drag series is no orbit any more, and no bound on its speed holds. */
const MAX_TRUSTED_DRAG_SHARE = 0.1;

export interface TrackWindow {
  frame: SiteFrame;
  startUnixS: number;
  /** At most a day, for which the bounds on rising hold. */
  durationS: number;
  minElevationDeg: number;
  /** Spans then cover only the time above this skyline. */
  horizon?: Horizon | null;
}

interface Knot {
  unixS: number;
  temeToLocal: Matrix3;
  /** The unit vector to the site, in TEME. */
  site: Vec3;
}

function isSmooth(coefficientsKm: number[]): boolean {
  const last = (axis: number): number => Math.abs(coefficientsKm[(axis + 1) * SPAN_TERMS - 1]);
  return last(0) + last(1) + last(2) < MAX_LAST_TERM_KM;
}

/**
 * Gives the tracks of satellites over one site in one window. SGP4 runs only at knots, and only
 * around the times at which a satellite may be above the elevation limit.
 */
export class Tracker {
  /** The satellites so far that SGP4 could not place at some time that it was asked. */
  absentCount = 0;
  /** The site, from the Earth's centre, on its own east, north and up axes. */
  readonly siteLocalKm: Vec3;

  private readonly window: TrackWindow;
  private readonly intervalCount: number;
  private readonly knots: Knot[];

  // The current satellite at each knot: undefined until computed, null where it is absent.
  private readonly states: (State | null | undefined)[];
  private readonly positionsKm: (Vec3 | undefined)[];
  private hasGap = false;

  constructor(window: TrackWindow) {
    const { frame, startUnixS, durationS } = window;
    this.window = window;
    this.siteLocalKm = transform(frame.toLocal, frame.earthFixedKm);
    this.intervalCount = Math.ceil(durationS / KNOT_SPACING_S);
    this.knots = Array.from({ length: this.intervalCount + SPAN_TERMS - 1 }, (_, index) => {
      const unixS = startUnixS + (index - KNOTS_BEFORE) * KNOT_SPACING_S;
      const rotation = temeToEarthFixed(unixS);
      return {
        unixS,
        temeToLocal: multiply(frame.toLocal, rotation),
        site: transform(transpose(rotation), unit(frame.earthFixedKm)),
      };
    });
    this.states = this.knots.map(() => undefined);
    this.positionsKm = this.knots.map(() => undefined);
  }

  /** Appends, in order of time, spans that cover every moment at which the satellite is up. */
  addSpans(orbit: Orbit, member: number, spans: Span[]): void {
    this.states.fill(undefined);
    this.positionsKm.fill(undefined);
    this.hasGap = false;
    let bound: RiseBound | undefined;
    const firstSpan = spans.length;

    for (let interval = 0; interval < this.intervalCount;) {
      const knot = interval + KNOTS_BEFORE;
      const state = this.stateAt(orbit, knot);
      let skipped = 0;
      if (!state) {
        this.hasGap = true;
        if (!this.stateAt(orbit, knot + 1)) skipped = 1;
      } else if (orbit.latestDragShare < MAX_TRUSTED_DRAG_SHARE) {
        bound ??= new RiseBound(state, this.window.frame.earthFixedKm, this.window.minElevationDeg);
        skipped = this.intervalsBelow(orbit, bound, state, knot);
      }
      if (skipped === 0) this.addInterval(orbit, member, interval, spans);
      interval += Math.max(1, skipped);
    }
    if (this.hasGap) this.absentCount++;

    const { horizon } = this.window;
    if (horizon)
      spans.push(...spans.splice(firstSpan).flatMap((span) => clipToHorizon(span, horizon)));
  }

  private stateAt(orbit: Orbit, knot: number): State | null {
    const known = this.states[knot];
    return known === undefined ? (this.states[knot] = orbit.temeAt(this.knots[knot].unixS)) : known;
  }

  /** How many intervals from this knot on the satellite is sure to spend below the limit. */
  private intervalsBelow(orbit: Orbit, bound: RiseBound, state: State, knot: number): number {
    const waitS = bound.waitS(state, this.knots[knot].site);
    if (waitS >= KNOT_SPACING_S) return Math.floor(waitS / KNOT_SPACING_S);
    const next = waitS > 0 ? this.stateAt(orbit, knot + 1) : null;
    if (!next) return 0;
    return waitS + bound.distanceS(next, this.knots[knot + 1].site) >= KNOT_SPACING_S ? 1 : 0;
  }

  private addInterval(orbit: Orbit, member: number, interval: number, spans: Span[]): void {
    const startS = interval * KNOT_SPACING_S;
    const endS = startS + KNOT_SPACING_S;
    const stencil: Vec3[] = [];
    for (let knot = interval; knot < interval + SPAN_TERMS; knot++) {
      const state = this.stateAt(orbit, knot);
      if (!state) break;
      const { temeToLocal } = this.knots[knot];
      stencil.push(
        (this.positionsKm[knot] ??= subtract(
          transform(temeToLocal, state.positionKm),
          this.siteLocalKm,
        )),
      );
    }
    const coefficientsKm = stencil.length === SPAN_TERMS ? fitPositions(stencil) : null;
    if (coefficientsKm && isSmooth(coefficientsKm)) {
      const originS = (startS + endS) / 2;
      spans.push({ member, startS, endS, originS, unitS: KNOT_SPACING_S, coefficientsKm });
    } else {
      this.addFinely(orbit, member, startS, endS, spans);
    }
  }

  /** Fits positions inside the stretch itself, and halves it until they are present and smooth. */
  private addFinely(orbit: Orbit, member: number, startS: number, endS: number, to: Span[]): void {
    const middleS = (startS + endS) / 2;
    const unitS = (endS - startS) / (SPAN_TERMS - 1);
    const positionsKm: Vec3[] = [];
    for (let node = 0; node < SPAN_TERMS; node++) {
      const unixS = this.window.startUnixS + startS + node * unitS;
      const state = orbit.temeAt(unixS);
      if (!state) continue;
      const earthFixedKm = transform(temeToEarthFixed(unixS), state.positionKm);
      positionsKm.push(localPositionKm(this.window.frame, earthFixedKm));
    }

    const coefficientsKm = positionsKm.length === SPAN_TERMS ? fitPositions(positionsKm) : null;
    if (coefficientsKm && isSmooth(coefficientsKm)) {
      to.push({ member, startS, endS, originS: middleS, unitS, coefficientsKm });
    } else if (positionsKm.length > 0 && endS - startS > MIN_SPAN_S) {
      this.addFinely(orbit, member, startS, middleS, to);
      this.addFinely(orbit, member, middleS, endS, to);
    } else {
      this.hasGap = true;
    }
  }
}
