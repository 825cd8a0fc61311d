// Passes and beam crossings in continuous time. Times are seconds from the start of the window.
import { DEG_PER_RAD, RAD_PER_DEG } from '../angles.ts';
import { directionOf } from '../sky/site.ts';
import { angleBetweenDeg, norm, type Vec3 } from '../vector.ts';
import type { Aim } from './aim.ts';
import type { Arc } from './arc.ts';
import { findIntervals, type Interval } from './intervals.ts';
import { highestOf } from './solve.ts';

export interface Pass extends Interval {
  /** The highest point inside the interval, perhaps at an end. */
  peakS: number;
  peakElevationDeg: number;
  riseAzimuthDeg: number;
  setAzimuthDeg: number;
}

export interface Crossing extends Interval {
  closestS: number;
  closestDeg: number;
  /** At the closest approach. */
  positionKm: Vec3;
}

export interface Beam {
  aim: Aim;
  /** The full width. */
  widthDeg: number;
  startUnixS: number;
}

// A smooth curve has at most one peak within a step of this angle. A path's corners need less.
const PASS_FLOOR_DEG = 2;
const BEAM_FLOOR_DEG = 0.5;
const CORNER_FLOOR_DEG = 0.05;

/** Peaks of elevation are further apart than this, even in an eccentric orbit. */
const PEAK_STEP_S = 300;
const RATE_STEP_S = 20;

/** At the speed `speedKmS` and the range `rangeKm`, with the other end of the angle turning too. */
function leastTimeS(angleDeg: number, rangeKm: number, speedKmS: number, turnRadS = 0): number {
  return (
    (rangeKm * Math.sin(Math.min(angleDeg, 90) * RAD_PER_DEG)) / (speedKmS + rangeKm * turnRadS)
  );
}

function elevationDegOf(positionKm: Vec3): number {
  return DEG_PER_RAD * Math.asin(positionKm[2] / norm(positionKm));
}

export function intervalsAbove(arc: Arc, minElevationDeg: number): Interval[] {
  let rangeKm = 0;
  return findIntervals({
    startS: arc.startS,
    endS: arc.endS,
    floorDeg: PASS_FLOOR_DEG,
    curve(timeS) {
      const positionKm = arc.positionKm(timeS);
      rangeKm = norm(positionKm);
      return elevationDegOf(positionKm) - minElevationDeg;
    },
    leastTimeS: (angleDeg) => leastTimeS(angleDeg, rangeKm, arc.maxSpeedKmS),
  });
}

export function describePass(arc: Arc, { startS, endS }: Interval): Pass {
  const sinElevation = (timeS: number): number => {
    const positionKm = arc.positionKm(timeS);
    return positionKm[2] / norm(positionKm);
  };
  const peakS = highestOf(sinElevation, startS, endS, PEAK_STEP_S).timeS;
  return {
    startS,
    endS,
    peakS,
    peakElevationDeg: directionOf(arc.positionKm(peakS)).elevationDeg,
    riseAzimuthDeg: directionOf(arc.positionKm(startS)).azimuthDeg,
    setAzimuthDeg: directionOf(arc.positionKm(endS)).azimuthDeg,
  };
}

/** The stretches of a pass within half the beamwidth of the pointing, on the great circle. */
export function crossingsOf(
  arc: Arc,
  pass: Interval,
  { aim, widthDeg, startUnixS }: Beam,
): Crossing[] {
  let rangeKm = 0;
  const depthDeg = (timeS: number): number => {
    const positionKm = arc.positionKm(timeS);
    rangeKm = norm(positionKm);
    return widthDeg / 2 - angleBetweenDeg(positionKm, aim.axisAt(startUnixS + timeS));
  };
  const turnTimeS = (angleDeg: number): number =>
    leastTimeS(angleDeg, rangeKm, arc.maxSpeedKmS, aim.fastestRadS);
  const floorDeg = aim.hasCorners ? CORNER_FLOOR_DEG : BEAM_FLOOR_DEG;

  const intervals = findIntervals({
    startS: pass.startS,
    endS: pass.endS,
    floorDeg,
    curve: depthDeg,
    leastTimeS: turnTimeS,
  });
  return intervals.map(({ startS, endS }) => {
    depthDeg(startS);
    const deepest = highestOf(
      depthDeg,
      startS,
      endS,
      Math.min(PEAK_STEP_S, turnTimeS(4 * floorDeg)),
    );
    const closestS = deepest.timeS;
    return {
      startS,
      endS,
      closestS,
      closestDeg: widthDeg / 2 - deepest.value,
      positionKm: arc.positionKm(closestS),
    };
  });
}

export interface DriveRates {
  azimuthRateDegS: number;
  elevationRateDegS: number;
}

/** How fast each axis of a dish must turn, at most, to follow a pass. */
export function driveRates(arc: Arc, { startS, endS }: Interval): DriveRates {
  const ratesAt = (timeS: number): [azimuthRadS: number, elevationRadS: number] => {
    const [east, north, up] = arc.positionKm(timeS);
    const [toEast, toNorth, toUp] = arc.velocityKmS(timeS);
    const level2 = east * east + north * north;
    const climb = level2 * toUp - up * (east * toEast + north * toNorth);
    return [
      (north * toEast - east * toNorth) / level2,
      climb / (Math.sqrt(level2) * (level2 + up * up)),
    ];
  };
  const fastestDegS = (axis: 0 | 1): number => {
    const stepS = Math.max(RATE_STEP_S, (endS - startS) / 200);
    return (
      DEG_PER_RAD * highestOf((timeS) => Math.abs(ratesAt(timeS)[axis]), startS, endS, stepS).value
    );
  };
  return { azimuthRateDegS: fastestDegS(0), elevationRateDegS: fastestDegS(1) };
}
