// Which satellites of a fleet cross a field. The culling here only saves work: the answer is that
// of `traceStreak` for every satellite.
import { cosDeg, sinDeg } from '../angles.ts';
import { EARTH_RADIUS_KM, EARTH_RATE_RAD_S } from '../constants.ts';
import { requireRange } from '../errors.ts';
import type { Fleet } from '../orbits/fleet.ts';
import type { SiteFrame } from '../sky/site.ts';
import { checkFieldShape, outerRadiusDeg } from '../survey/field.ts';
import {
  add,
  angleBetweenDeg,
  dot,
  norm,
  scale,
  subtract,
  transform,
  unit,
  type Vec3,
} from '../vector.ts';
import { type Exposure, ExposureSteps, type Moment } from './exposure.ts';
import { familiesOf } from './families.ts';
import { fitRings, type Ring, RING_SPAN_S, RingLayer } from './rings.ts';
import { darkSunDeg } from './sun-limit.ts';
import {
  distanceToConeKm,
  MAX_SPEED_KM_S,
  type Streak,
  type StreakRules,
  traceStreak,
} from './trace.ts';

/** A long exposure is searched in slices of this many steps. */
const SLICE_STEPS = 120;
const LAYER_KM = 40;

/** The Earth's flattening tilts the vertical from the radius by less than this. */
const VERTICAL_MARGIN_DEG = 0.25;
const SHADOW_MARGIN_KM = 5;

/** A satellite that no ring holds, and where it was last seen. */
interface Stray {
  member: number;
  unixS: number;
  positionKm: Vec3 | null;
}

interface Index {
  startUnixS: number;
  layers: RingLayer[];
  strays: Stray[];
}

interface Slice {
  steps: ExposureSteps;
  middle: Moment;
  halfS: number;
}

function isInShadow(centreKm: Vec3, radiusKm: number, sunKm: Vec3): boolean {
  const sunwardKm = dot(centreKm, unit(sunKm));
  const offAxisKm = Math.sqrt(Math.max(0, dot(centreKm, centreKm) - sunwardKm ** 2));
  return sunwardKm < -radiusKm && offAxisKm + radiusKm + SHADOW_MARGIN_KM < EARTH_RADIUS_KM;
}

/** Finds the streaks in one exposure after another. It is fastest if they come in order of time. */
export class StreakFinder {
  /** The satellites that SGP4 could not place at some time that it was asked. */
  readonly absent = new Set<number>();

  private readonly fleet: Fleet;
  private readonly members: number[];
  private readonly frame: SiteFrame;
  private readonly rules: StreakRules;
  private readonly radiusDeg: number;
  private readonly darkSunDeg: number;
  private index: Index | undefined;

  /** `members` are the satellites to use, as `fleet.membersAt` gives them. */
  constructor(fleet: Fleet, members: number[], frame: SiteFrame, rules: StreakRules) {
    checkFieldShape(rules.shape);
    requireRange('minElevationDeg', rules.minElevationDeg, 0, 90);
    this.fleet = fleet;
    this.members = members;
    this.frame = frame;
    this.rules = rules;
    this.radiusDeg = outerRadiusDeg(rules.shape);
    this.darkSunDeg = rules.includeUnlit
      ? -Infinity
      : darkSunDeg(fleet, members, rules.minElevationDeg);
  }

  /** In order of member. */
  streaksIn(exposure: Exposure): Streak[] {
    const steps = new ExposureSteps(exposure, this.frame);
    const candidates = new Set<number>();
    for (let first = 0; first < steps.stepCount; first += SLICE_STEPS) {
      const last = Math.min(steps.stepCount, first + SLICE_STEPS);
      const halfS = ((last - first) * steps.stepS) / 2;
      this.addCandidates({ steps, middle: steps.moment((first + last) / 2), halfS }, candidates);
    }
    return [...candidates]
      .sort((a, b) => a - b)
      .flatMap((member) => traceStreak(this.fleet.orbit(member), member, steps, this.rules) ?? []);
  }

  private addCandidates(slice: Slice, candidates: Set<number>): void {
    const { middle, halfS } = slice;
    const sunDeg = 90 - angleBetweenDeg(middle.sunKm, middle.zenith);
    if (sunDeg < this.darkSunDeg) return;

    const axis = slice.steps.temeToField[2];
    const siteRadiusKm = norm(middle.siteKm);
    const zenithAngleDeg = angleBetweenDeg(axis, middle.siteKm);
    const spreadDeg = this.radiusDeg + VERTICAL_MARGIN_DEG;
    const steepestDeg = Math.max(0, zenithAngleDeg - spreadDeg);
    const flattestDeg = Math.min(
      zenithAngleDeg + spreadDeg,
      90 - this.rules.minElevationDeg + VERTICAL_MARGIN_DEG,
    );
    if (steepestDeg > flattestDeg) return;
    const rangeKm = (radiusKm: number, angleDeg: number): number =>
      radiusKm <= siteRadiusKm
        ? 0
        : Math.sqrt(radiusKm ** 2 - (siteRadiusKm * sinDeg(angleDeg)) ** 2) -
          siteRadiusKm * cosDeg(angleDeg);

    const index = this.indexFor(middle.unixS - halfS, middle.unixS + halfS);
    const timeS = middle.unixS - index.startUnixS;
    for (const layer of index.layers) {
      // A ball around the stretch of the field's cone that lies in the layer.
      const ends = [rangeKm(layer.innerKm, steepestDeg), rangeKm(layer.outerKm, flattestDeg)];
      const middleKm = (ends[0] + ends[1]) / 2;
      const toRimKm = ends.map((endKm) =>
        Math.hypot(endKm * cosDeg(this.radiusDeg) - middleKm, endKm * sinDeg(this.radiusDeg)),
      );
      const radiusKm = Math.max(...toRimKm) + EARTH_RATE_RAD_S * siteRadiusKm * halfS;
      const centreKm = add(middle.siteKm, scale(axis, middleKm));
      if (this.rules.includeUnlit || !isInShadow(centreKm, radiusKm, middle.sunKm)) {
        layer.addCandidates({ centreKm, radiusKm, timeS, halfS }, candidates);
      }
    }
    this.addStrays(index.strays, slice, candidates);
  }

  /** SGP4 runs again only when a satellite has had the time to reach the field. */
  private addStrays(strays: Stray[], slice: Slice, candidates: Set<number>): void {
    const { steps, middle, halfS } = slice;
    const [sinRadius, cosRadius] = [sinDeg(this.radiusDeg), cosDeg(this.radiusDeg)];
    const mayReach = ({ positionKm, unixS }: Stray): boolean => {
      if (!positionKm) return true;
      const inFieldKm = transform(steps.temeToField, subtract(positionKm, middle.siteKm));
      const reachKm = MAX_SPEED_KM_S * (Math.abs(middle.unixS - unixS) + halfS);
      return distanceToConeKm(inFieldKm, sinRadius, cosRadius) <= reachKm;
    };
    for (const stray of strays) {
      if (!mayReach(stray)) continue;
      stray.unixS = middle.unixS;
      stray.positionKm = this.fleet.orbit(stray.member).temeAt(middle.unixS)?.positionKm ?? null;
      if (!stray.positionKm) this.absent.add(stray.member);
      if (mayReach(stray)) candidates.add(stray.member);
    }
  }

  private indexFor(fromUnixS: number, toUnixS: number): Index {
    const kept = this.index;
    if (kept && fromUnixS >= kept.startUnixS && toUnixS <= kept.startUnixS + RING_SPAN_S) {
      return kept;
    }
    const byRadius = new Map<number, Ring[]>();
    const strays: Stray[] = [];
    for (const { leader, planes } of familiesOf(this.fleet, this.members)) {
      const rings = fitRings(this.fleet.orbit(leader), planes, fromUnixS);
      for (const member of rings ? [] : planes.flatMap(({ members }) => members)) {
        strays.push({ member, unixS: fromUnixS, positionKm: null });
      }
      for (const ring of rings ?? []) {
        const layer = Math.floor(ring.radiusKm / LAYER_KM);
        const neighbours = byRadius.get(layer);
        if (neighbours) neighbours.push(ring);
        else byRadius.set(layer, [ring]);
      }
    }
    const layers = [...byRadius.values()].map((rings) => new RingLayer(rings));
    return (this.index = { startUnixS: fromUnixS, layers, strays });
  }
}
