// For a few hours, a low, nearly circular orbit is a ring that turns slowly about the pole, on
// which the satellite moves evenly. Two SGP4 states fix the ring; margins cover what it leaves out.
import { DEG_PER_RAD } from '../angles.ts';
import { SGP4_EARTH_RADIUS_KM, SGP4_MU_KM3_S2 } from '../constants.ts';
import type { Orbit } from '../orbits/sgp4.ts';
import { cross, dot, norm, rotationZ, scale, transform, unit, type Vec3 } from '../vector.ts';
import type { Plane } from './families.ts';

export const RING_SPAN_S = 3 * 3600;

const J2 = 1.082616e-3;
const TURN_RAD = 2 * Math.PI;

/** Beyond these an orbit is no ring, or the Moon and Sun move it, or drag does too much. */
const MAX_ECCENTRICITY = 0.02;
const MAX_RADIUS_KM = 12_000;
const MIN_PERIGEE_RADIUS_KM = SGP4_EARTH_RADIUS_KM + 180;
const MAX_DRAG_SHARE = 0.1;
const MAX_LEAD_RAD = 0.3;

/** The Earth's flattening moves an osculating orbit by less than these from the mean one. */
const ECCENTRICITY_WOBBLE = 0.002;
const WOBBLE_KM = 15;

export interface Ring {
  plane: Plane;
  /** Unit vectors at the start: to phase 0, a quarter turn ahead of it, and the pole. */
  start: Vec3;
  ahead: Vec3;
  pole: Vec3;
  radiusKm: number;
  rateRadS: number;
  nodeRateRadS: number;
  /** How far the satellite may be above or below the ring, and ahead of or behind its place. */
  radialMarginKm: number;
  phaseMarginRad: number;
}

function wrapRad(angleRad: number): number {
  return angleRad - TURN_RAD * Math.round(angleRad / TURN_RAD);
}

/**
 * A ring for each plane of a family, from the orbit of its leader. They hold for `RING_SPAN_S` from
 * an instant. Null if the orbit is no ring.
 */
export function fitRings(orbit: Orbit, planes: Plane[], startUnixS: number): Ring[] | null {
  const first = orbit.temeAt(startUnixS);
  const firstDrag = orbit.latestDragShare;
  const last = orbit.temeAt(startUnixS + RING_SPAN_S);
  const lastDrag = orbit.latestDragShare;
  if (!first || !last || Math.max(firstDrag, lastDrag) > MAX_DRAG_SHARE) return null;

  const { positionKm, velocityKmS } = first;
  const momentum = cross(positionKm, velocityKmS);
  const radiusKm = 1 / (2 / norm(positionKm) - dot(velocityKmS, velocityKmS) / SGP4_MU_KM3_S2);
  const flatness = 1 - dot(momentum, momentum) / (SGP4_MU_KM3_S2 * radiusKm);
  const eccentricity = Math.sqrt(Math.max(0, flatness)) + ECCENTRICITY_WOBBLE;
  const isClearOfAir = radiusKm * (1 - eccentricity) > MIN_PERIGEE_RADIUS_KM;
  if (!(eccentricity < MAX_ECCENTRICITY && isClearOfAir && radiusKm < MAX_RADIUS_KM)) return null;

  const [start, pole] = [unit(positionKm), unit(momentum)];
  const ahead = cross(pole, start);
  const keplerRadS = Math.sqrt(SGP4_MU_KM3_S2 / radiusKm) / radiusKm;
  const nodeRateRadS = -1.5 * J2 * (SGP4_EARTH_RADIUS_KM / radiusKm) ** 2 * keplerRadS * pole[2];
  const endKm = transform(rotationZ(nodeRateRadS * RING_SPAN_S * DEG_PER_RAD), last.positionKm);
  const keplerRad = keplerRadS * RING_SPAN_S;
  const leadRad = wrapRad(Math.atan2(dot(endKm, ahead), dot(endKm, start)) - keplerRad);
  if (Math.abs(leadRad) > MAX_LEAD_RAD || Math.abs(dot(endKm, pole)) > WOBBLE_KM) return null;

  // The share is unsigned, so one that passes through zero at the epoch must be added up.
  const epochS = orbit.elements.epochUnixS - startUnixS;
  const spansEpoch = epochS > 0 && epochS < RING_SPAN_S;
  const shrink = spansEpoch ? firstDrag + lastDrag : Math.abs(lastDrag - firstDrag);
  return planes.map((plane) => {
    const turn = rotationZ(-plane.nodeDeg);
    return {
      plane,
      start: transform(turn, start),
      ahead: transform(turn, ahead),
      pole: transform(turn, pole),
      radiusKm,
      rateRadS: (keplerRad + leadRad) / RING_SPAN_S,
      nodeRateRadS,
      radialMarginKm: radiusKm * (eccentricity + shrink) + WOBBLE_KM,
      // The equation of the centre errs by 2e at the ends, and by 2e between them.
      phaseMarginRad: 4 * eccentricity + (shrink * keplerRad) / 4 + WOBBLE_KM / radiusKm,
    };
  });
}

/** A ball in TEME that is asked about for `halfS` either side of `timeS` into the span. */
export interface Region {
  centreKm: Vec3;
  radiusKm: number;
  timeS: number;
  halfS: number;
}

/** Rings of about one radius. */
export class RingLayer {
  /** Every satellite stays between these distances from the Earth's centre. */
  readonly innerKm: number = Infinity;
  readonly outerKm: number = 0;

  private readonly rings: Ring[];
  /** The pole and the node rate of each ring, side by side for the loop over all of them. */
  private readonly poles: Float64Array;

  constructor(rings: Ring[]) {
    this.rings = rings;
    this.poles = new Float64Array(4 * rings.length);
    for (const [index, { pole, nodeRateRadS, radiusKm, radialMarginKm }] of rings.entries()) {
      for (let axis = 0; axis < 3; axis++) this.poles[4 * index + axis] = pole[axis];
      this.poles[4 * index + 3] = nodeRateRadS;
      this.innerKm = Math.min(this.innerKm, radiusKm - radialMarginKm);
      this.outerKm = Math.max(this.outerKm, radiusKm + radialMarginKm);
    }
  }

  /** Adds every satellite that may be in the region. */
  addCandidates({ centreKm, radiusKm, timeS, halfS }: Region, members: Set<number>): void {
    const { poles, rings } = this;
    const reachKm = radiusKm + WOBBLE_KM;
    const distanceKm = norm(centreKm);
    const [x, y, z] = scale(centreKm, 1 / distanceKm);
    const sinReach = reachKm / distanceKm;
    for (let index = 0; index < rings.length; index++) {
      // The region is turned back, by at most 1°, in place of turning the ring.
      const turnRad = poles[4 * index + 3] * timeS;
      const turnedX = x + turnRad * y;
      const turnedY = y - turnRad * x;
      const sinOffPlane =
        poles[4 * index] * turnedX + poles[4 * index + 1] * turnedY + poles[4 * index + 2] * z;
      if (Math.abs(sinOffPlane) > sinReach) continue;

      const { plane, start, ahead, rateRadS, phaseMarginRad } = rings[index];
      const along = start[0] * turnedX + start[1] * turnedY + start[2] * z;
      const across = ahead[0] * turnedX + ahead[1] * turnedY + ahead[2] * z;
      const phaseRad = Math.atan2(across, along) - rateRadS * timeS;
      // A tangent is never less than its angle. A region around the pole spans every phase.
      const roomSquared = 1 - sinOffPlane ** 2 - sinReach ** 2;
      const reachRad = roomSquared > 0 ? sinReach / Math.sqrt(roomSquared) : Infinity;
      const nearRad = reachRad + rateRadS * halfS + phaseMarginRad;
      for (let slot = 0; slot < plane.members.length; slot++) {
        if (Math.abs(wrapRad(phaseRad - plane.phasesRad[slot])) <= nearRad)
          members.add(plane.members[slot]);
      }
    }
  }
}
