import { ArcFinder } from '../../physics/passes/arc.ts';
import {
  crossingsOf,
  describePass,
  driveRates,
  intervalsAbove,
  type Pass,
} from '../../physics/passes/events.ts';
import type { PassesValues } from './fields.ts';
import { addRow } from './rows.ts';
import type { Scene } from './scene.ts';

// Each row starts with the time by which its table is sorted.
export const PASS_KEYS = [
  'startS',
  'endS',
  'peakS',
  'peakElevationDeg',
  'riseAzimuthDeg',
  'setAzimuthDeg',
  'satellite',
] as const;
export const CROSSING_KEYS = [
  'startS',
  'endS',
  'closestS',
  'closestDeg',
  'eastKm',
  'northKm',
  'upKm',
  'satellite',
] as const;
export const ELIGIBLE_KEYS = [
  'peakS',
  'startS',
  'endS',
  'peakElevationDeg',
  'azimuthRateDegS',
  'elevationRateDegS',
  'satellite',
] as const;

/** Some of the members of one fleet, for the whole window. */
export interface Task {
  fleet: number;
  from: number;
  to: number;
}

export interface Part {
  satelliteCount: number;
  absentCount: number;
  passCount: number;
  passes: Float64Array;
  crossings: Float64Array;
  /** The passes that meet the limits for following. */
  eligible: Float64Array;
}

/** More than any fleet has members. */
const FLEET_STRIDE = 10_000_000;

/** One number for a member of a fleet. */
function satelliteKey(fleet: number, member: number): number {
  return fleet * FLEET_STRIDE + member;
}

export function satelliteOfKey(key: number): { fleet: number; member: number } {
  return { fleet: Math.floor(key / FLEET_STRIDE), member: key % FLEET_STRIDE };
}

type Plan = Extract<PassesValues['follow'], { kind: 'plan' }>;

function suitsPlan(pass: Pass, plan: Plan, durationS: number): boolean {
  const isComplete = pass.startS > 0 && pass.endS < durationS;
  const { peakElevationDeg } = pass;
  return (
    (isComplete || !plan.completeOnly) &&
    peakElevationDeg >= plan.minPeakDeg &&
    peakElevationDeg <= plan.maxPeakDeg
  );
}

export function searchSatellites(scene: Scene, task: Task): Part {
  const { values, aim, widthDeg, startUnixS, durationS } = scene;
  const { minElevationDeg, listPasses, follow } = values;
  const { fleet, members } = scene.fleets[task.fleet];
  const finder = new ArcFinder({
    frame: scene.frame,
    horizon: scene.horizon,
    startUnixS,
    durationS,
    minElevationDeg,
  });
  const [passes, crossings, eligible]: number[][] = [[], [], []];
  let passCount = 0;

  for (const member of members.slice(task.from, task.to)) {
    const satellite = satelliteKey(task.fleet, member);
    for (const arc of finder.arcsOf(fleet.orbit(member))) {
      for (const interval of intervalsAbove(arc, minElevationDeg)) {
        passCount++;
        for (const crossing of aim
          ? crossingsOf(arc, interval, { aim, widthDeg, startUnixS })
          : []) {
          const [eastKm, northKm, upKm] = crossing.positionKm;
          addRow(crossings, CROSSING_KEYS, { ...crossing, eastKm, northKm, upKm, satellite });
        }
        if (!listPasses) continue;
        const pass = Object.assign(describePass(arc, interval), { satellite });
        addRow(passes, PASS_KEYS, pass);

        if (follow.kind !== 'plan' || !suitsPlan(pass, follow, durationS)) continue;
        const rates = driveRates(arc, interval);
        const isSlowEnough =
          rates.azimuthRateDegS < (follow.maxAzimuthRateDegS ?? Infinity) &&
          rates.elevationRateDegS < (follow.maxElevationRateDegS ?? Infinity);
        if (isSlowEnough) addRow(eligible, ELIGIBLE_KEYS, { ...pass, ...rates });
      }
    }
  }
  return {
    satelliteCount: task.to - task.from,
    absentCount: finder.absentCount,
    passCount,
    passes: Float64Array.from(passes),
    crossings: Float64Array.from(crossings),
    eligible: Float64Array.from(eligible),
  };
}
