// Where emitters are during an observation: east, north and up from the centre of the array.
import { RAD_PER_DEG } from '../angles.ts';
import { bisect } from '../bisect.ts';
import { EARTH_RATE_RAD_S } from '../constants.ts';
import { earthFixedState } from '../orbits/look.ts';
import type { Orbit } from '../orbits/sgp4.ts';
import { type Span, spanPositionKm } from '../orbits/span.ts';
import { Tracker } from '../orbits/tracks.ts';
import { directionOf, localPositionKm, type SiteFrame } from '../sky/site.ts';
import { countAtOrBelow } from '../statistics.ts';
import { angleBetweenDeg, norm, scale, subtract, transform, type Vec3 } from '../vector.ts';
import type { TurningSky } from './axes.ts';
import { circularMotionM, type CircularOrbit } from './circular-orbit.ts';

export type Interval = [startS: number, endS: number];

export interface Trajectory {
  /** NaN where SGP4 cannot place the satellite. */
  positionM(timeS: number): Vec3;
  /** When the array receives it, in order. */
  inView: Interval[];
}

export interface Surroundings {
  frame: SiteFrame;
  sky: TurningSky;
  startUnixS: number;
  /** From the start of the first integration to the end of the last. */
  window: Interval;
}

/** A pass that is shorter stays within 0.01° of the horizon. */
const HORIZON_SCAN_STEP_S = 10;

/** Escape speed, and the speed of the ground at the equator. */
const MAX_SPEED_M_S = 11_700;
const MIN_APPROACH_STEP_S = 0.02;

const NOWHERE: Vec3 = [NaN, NaN, NaN];

/** The array's horizon is the plane through its centre. */
export function isAboveHorizon([, , upM]: Vec3): boolean {
  return upM > 0;
}

function timesAboveHorizon(positionM: Trajectory['positionM'], within: Interval[]): Interval[] {
  const isUp = (timeS: number): boolean => isAboveHorizon(positionM(timeS));

  const intervals: Interval[] = [];
  for (const [firstS, lastS] of within) {
    for (let startS = firstS; startS < lastS; startS += HORIZON_SCAN_STEP_S) {
      const endS = Math.min(lastS, startS + HORIZON_SCAN_STEP_S);
      const [startsUp, endsUp] = [isUp(startS), isUp(endS)];
      if (!startsUp && !endsUp) continue;
      const riseS = startsUp ? startS : bisect(isUp, startS, endS);
      const setS = endsUp ? endS : bisect(isUp, endS, startS);
      const previous = intervals.at(-1);
      if (previous?.[1] === riseS) previous[1] = setS;
      else intervals.push([riseS, setS]);
    }
  }
  return intervals;
}

export function fixedTrajectory(localM: Vec3, { window }: Surroundings): Trajectory {
  return { positionM: () => localM, inView: [window] };
}

export function circularTrajectory(orbit: CircularOrbit, around: Surroundings): Trajectory {
  const icrsM = circularMotionM(orbit);
  const siteM = scale(transform(around.frame.toLocal, around.frame.earthFixedKm), 1000);
  const positionM = (timeS: number): Vec3 =>
    subtract(transform(around.sky.icrsToLocal(timeS), icrsM(timeS)), siteM);
  return { positionM, inView: timesAboveHorizon(positionM, [around.window]) };
}

/** Gives the trajectories of satellites. They follow smooth tracks, since a kink is a jump in phase. */
export function satelliteTrajectories(around: Surroundings): (orbit: Orbit) => Trajectory {
  const { frame, startUnixS } = around;
  const [firstS, lastS] = around.window;
  const durationS = lastS - firstS;
  const tracker = new Tracker({
    frame,
    startUnixS: startUnixS + firstS,
    durationS,
    minElevationDeg: 0,
  });

  return (orbit) => {
    const spans: Span[] = [];
    tracker.addSpans(orbit, 0, spans);
    const tracked = spans.map(({ startS, endS }): Interval => [
      firstS + startS,
      Math.min(lastS, firstS + endS),
    ]);
    const startsS = tracked.map(([startS]) => startS);

    const positionM = (timeS: number): Vec3 => {
      const index = countAtOrBelow(startsS, timeS) - 1;
      if (index >= 0 && timeS <= firstS + spans[index].endS) {
        return scale(spanPositionKm(spans[index], timeS - firstS), 1000);
      }
      const state = earthFixedState(orbit, startUnixS + timeS);
      return state ? scale(localPositionKm(frame, state.positionKm), 1000) : NOWHERE;
    };
    return { positionM, inView: timesAboveHorizon(positionM, tracked) };
  };
}

export function velocityMS(trajectory: Trajectory, timeS: number): Vec3 {
  const stepS = 0.01;
  const movedM = subtract(trajectory.positionM(timeS + stepS), trajectory.positionM(timeS - stepS));
  return scale(movedM, 0.5 / stepS);
}

/**
 * Whether a satellite is at some moment both high enough and near enough to the target. Each step
 * is too short for any satellite to make up what it lacks, so no quick pass slips through.
 */
export function passesNear(
  trajectory: Trajectory,
  limits: { maxSeparationDeg: number; minElevationDeg: number },
  { sky, window }: Surroundings,
): boolean {
  for (const [startS, endS] of limits.minElevationDeg < 0 ? [window] : trajectory.inView) {
    for (let timeS = startS; timeS <= endS;) {
      const positionM = trajectory.positionM(timeS);
      const lackDeg = Math.max(
        angleBetweenDeg(positionM, sky.pointing(timeS)) - limits.maxSeparationDeg,
        limits.minElevationDeg - directionOf(positionM).elevationDeg,
      );
      if (lackDeg <= 0) return true;
      // Within a step the range at most halves. Far orbits are carried round by the Earth's turning.
      const maxRateRadS = (2 * MAX_SPEED_M_S) / norm(positionM) + 2 * EARTH_RATE_RAD_S;
      const stepS = Math.min(1, lackDeg * RAD_PER_DEG) / maxRateRadS;
      timeS += Number.isNaN(stepS) ? HORIZON_SCAN_STEP_S : Math.max(MIN_APPROACH_STEP_S, stepS);
    }
  }
  return false;
}
