// One satellite in one exposure. Directions are geometric: no light time, aberration or refraction.
import { atan2Deg, cosDeg, sinDeg } from '../angles.ts';
import type { Orbit } from '../orbits/sgp4.ts';
import { type Equatorial, equatorialOf, equatorialUnitVector } from '../sky/celestial.ts';
import { illumination } from '../sky/shadow.ts';
import { type FieldShape, outerRadiusDeg } from '../survey/field.ts';
import {
  add,
  angleBetweenDeg,
  cross,
  dot,
  norm,
  scale,
  subtract,
  transform,
  unit,
  type Vec3,
} from '../vector.ts';
import { insideField, type Share, whereNotNegative } from './clip.ts';
import type { ExposureSteps, Moment } from './exposure.ts';

/** A satellite shows while it is in the field, high enough, and sunlit. */
export interface StreakRules {
  shape: FieldShape;
  minElevationDeg: number;
  /** Drops the need for sunlight. */
  includeUnlit?: boolean;
}

export interface TrackPoint extends Equatorial {
  /** After the start of the exposure. */
  timeS: number;
}

/** All that one satellite leaves in one exposure. */
export interface Streak {
  /** The satellite's index in its fleet. */
  member: number;
  /** The first and last times at which it shows, after the start of the exposure. */
  entryS: number;
  exitS: number;
  /** The arc that it covers while it shows. */
  lengthDeg: number;
  /** Its least distance from the centre while it shows. */
  closestDeg: number;
  /** Each unbroken stretch, as points at most 1 s apart. There is seldom more than one. */
  pieces: TrackPoint[][];
}

/** No satellite of the Earth moves faster than this against a site. */
export const MAX_SPEED_KM_S = 12;

/** How soon a satellite that SGP4 cannot place is asked for again. */
const ABSENT_STEPS = 10;

const FIELD_CENTRE: Vec3 = [0, 0, 1];

/** From a point, given on the field's axes, to the cone around the field; 0 or less inside. */
export function distanceToConeKm([x, y, z]: Vec3, sinRadius: number, cosRadius: number): number {
  const offAxisKm = Math.sqrt(x * x + y * y);
  const isBehind = offAxisKm * sinRadius + z * cosRadius < 0;
  return isBehind ? Math.sqrt(x * x + y * y + z * z) : offAxisKm * cosRadius - z * sinRadius;
}

/** The least angle between a direction and the short arc from `a` to `b`. */
function distanceToArcDeg(direction: Vec3, a: Vec3, b: Vec3): number {
  const pole = cross(a, b);
  const isAbreast = dot(cross(a, direction), pole) > 0 && dot(cross(direction, b), pole) > 0;
  if (!isAbreast) return Math.min(angleBetweenDeg(direction, a), angleBetweenDeg(direction, b));
  return atan2Deg(Math.abs(dot(pole, direction)), norm(cross(pole, direction)));
}

/** How far a place on the sky is from the nearest point of a streak. */
export function distanceToStreakDeg({ pieces }: Streak, place: Equatorial): number {
  const direction = equatorialUnitVector(place);
  let leastDeg = Infinity;
  for (const piece of pieces) {
    const points = piece.map(equatorialUnitVector);
    for (let end = 1; end < points.length; end++) {
      leastDeg = Math.min(leastDeg, distanceToArcDeg(direction, points[end - 1], points[end]));
    }
  }
  return leastDeg;
}

interface Sample {
  moment: Moment;
  positionKm: Vec3;
  /** From the site, on the axes of the field. */
  inFieldKm: Vec3;
}

function sampleAt(orbit: Orbit, steps: ExposureSteps, step: number): Sample | null {
  const moment = steps.moment(step);
  const positionKm = orbit.temeAt(moment.unixS)?.positionKm;
  if (!positionKm) return null;
  const inFieldKm = transform(steps.temeToField, subtract(positionKm, moment.siteKm));
  return { moment, positionKm, inFieldKm };
}

function showingShare(a: Sample, b: Sample, rules: StreakRules): Share {
  const inField = insideField(rules.shape, a.inFieldKm, b.inFieldKm);
  if (inField[0] > inField[1]) return inField;
  const height = ({ moment, positionKm }: Sample): number =>
    dot(unit(subtract(positionKm, moment.siteKm)), moment.zenith) - sinDeg(rules.minElevationDeg);
  const light = ({ moment, positionKm }: Sample): number =>
    illumination(positionKm, moment.sunKm).sunAboveLimbDeg;
  const high = whereNotNegative(inField, height(a), height(b));
  return rules.includeUnlit ? high : whereNotNegative(high, light(a), light(b));
}

/** Null if the satellite never shows. Steps in which it cannot reach the field are skipped. */
export function traceStreak(
  orbit: Orbit,
  member: number,
  steps: ExposureSteps,
  rules: StreakRules,
): Streak | null {
  const radiusDeg = outerRadiusDeg(rules.shape);
  const [sinRadius, cosRadius] = [sinDeg(radiusDeg), cosDeg(radiusDeg)];
  const stepKm = MAX_SPEED_KM_S * steps.stepS;
  const pieces: TrackPoint[][] = [];
  let [lengthDeg, closestDeg, entryS, exitS] = [0, Infinity, NaN, NaN];

  let here = sampleAt(orbit, steps, 0);
  for (let step = 0; step < steps.stepCount;) {
    const clearSteps = here
      ? Math.floor(distanceToConeKm(here.inFieldKm, sinRadius, cosRadius) / stepKm)
      : ABSENT_STEPS;
    const nextStep = step + (clearSteps >= 1 ? clearSteps : 1);
    if (nextStep > steps.stepCount) break;
    const next = sampleAt(orbit, steps, nextStep);
    if (here && next && !(clearSteps >= 1)) {
      const [from, to] = showingShare(here, next, rules);
      if (from < to) {
        const [startKm, moveKm] = [here.inFieldKm, subtract(next.inFieldKm, here.inFieldKm)];
        const [a, b] = [from, to].map((share) => add(startKm, scale(moveKm, share)));
        const pointOf = (inFieldKm: Vec3, share: number): TrackPoint => ({
          timeS: (step + share) * steps.stepS,
          ...equatorialOf(transform(steps.fieldToIcrs, inFieldKm)),
        });
        const [first, last] = [pointOf(a, from), pointOf(b, to)];
        if (pieces.length === 0) entryS = first.timeS;
        if (first.timeS !== exitS) pieces.push([first]);
        pieces[pieces.length - 1].push(last);
        exitS = last.timeS;
        lengthDeg += angleBetweenDeg(a, b);
        closestDeg = Math.min(closestDeg, distanceToArcDeg(FIELD_CENTRE, a, b));
      }
    }
    [here, step] = [next, nextStep];
  }
  return pieces.length > 0 ? { member, entryS, exitS, lengthDeg, closestDeg, pieces } : null;
}
