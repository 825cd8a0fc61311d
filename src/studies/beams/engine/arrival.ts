// What one system sends to the station at one instant.
import { sinDeg } from '../../../physics/angles.ts';
import type { Candidates } from '../../../physics/beams/candidates.ts';
import { SPHERE_M2_PER_KM2 } from '../../../physics/beams/surface-pfd.ts';
import { horizonElevationDeg } from '../../../physics/sky/horizon.ts';
import { directionOf } from '../../../physics/sky/site.ts';
import { norm, scale, type Vec3 } from '../../../physics/vector.ts';
import type { Station } from './model.ts';

export interface Source {
  /** Its number in the system. */
  satellite: number;
  positionKm: Vec3;
  /** From the station; null if it is not in view. */
  direction: Vec3 | null;
  /** Those that it serves. */
  cells: number[];
  /** At the station, in the receiver's band. */
  pfdWM2: number;
  /** For each beam that the cap has turned down, the factor. Known only in view. */
  backOffs: number[];
}

/** The pointings at which boresight avoidance changes the same satellites. */
export interface Detour {
  pointings: number[];
  changes: { before: Source; after: Source }[];
}

export interface Arrival {
  /** Those in view or serving, as they are for every pointing without a detour. */
  sources: Source[];
  detours: Detour[];
  /** For each pointing, referred to 0 dBi. */
  epfdWM2: Float64Array;
  /** The same as a mean over the step, which is what observations average. */
  stepMeanWM2: Float64Array;
  absentCount: number;
  /** Null for a system without beams. */
  demand: {
    /** Nco for each active cell. */
    links: number;
    /** The satellites' beam counts with no limit on them, and no avoidance. */
    unlimited: { satellite: number; positionKm: Vec3; beams: number }[];
    /** They hold only until the next arrival is asked for. */
    candidates: Candidates;
    weights: ArrayLike<number>;
  } | null;
}

/** Gives a silent source at a position. */
export function sourceMaker(station: Station): (satellite: number, positionKm: Vec3) => Source {
  const sinLowest = sinDeg(station.lowestElevationDeg);
  const { horizon } = station;
  const clearsSkyline = (positionKm: Vec3): boolean => {
    if (!horizon) return true;
    const { azimuthDeg, elevationDeg } = directionOf(positionKm);
    return elevationDeg > horizonElevationDeg(horizon, azimuthDeg);
  };
  return (satellite, positionKm) => {
    const rangeKm = norm(positionKm);
    const isInView = positionKm[2] > sinLowest * rangeKm && clearsSkyline(positionKm);
    const direction = isInView ? scale(positionKm, 1 / rangeKm) : null;
    return { satellite, positionKm, direction, cells: [], pfdWM2: 0, backOffs: [] };
  };
}

/** The PFD at the station for each watt of EIRP towards it. */
export function pathGainPerM2(station: Station, { positionKm }: Source): number {
  const rangeKm = norm(positionKm);
  return station.transmission(positionKm[2] / rangeKm) / (SPHERE_M2_PER_KM2 * rangeKm * rangeKm);
}
