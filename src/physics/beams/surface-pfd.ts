// The highest power flux density that a satellite's beams put on the ground, taken as a sphere.
// Vectors are in the satellite's frame, with z to nadir.
import { RAD_PER_DEG } from '../angles.ts';
import { EARTH_FLATTENING, EARTH_RADIUS_KM } from '../constants.ts';
import { fromDb } from '../decibels.ts';
import type { Vec3 } from '../vector.ts';
import type { BeamShape } from './beam-shape.ts';
import type { Transmission } from './transmission.ts';

export interface Overlook {
  earthRadiusKm: number;
  heightKm: number;
}

export interface Beam {
  axis: Vec3;
  eirpW: number;
}

interface Climber {
  at: Vec3;
  pfdWM2: number;
}

/** The area of a sphere of 1 km, in m². */
export const SPHERE_M2_PER_KM2 = 4 * Math.PI * 1e6;

/** After each halving of the step, climbers this far under the best cannot win any more. */
const CLIMB_MARGINS_DB = [2, 0.6, 0.15, 0.05, 0.02, 0.01];
const WIDEST_FIRST_STEP_DEG = 8;

/** The nodes of the table of single beams. */
const ELEVATION_NODES = 256;
const HEIGHT_NODES_PER_E_FOLD = 50;
const SCAN_STEPS_PER_BEAM = 8;
const MAX_SCAN_STEPS = 4000;

/** Of WGS-84, at a geocentric latitude. */
export function earthRadiusKm(sinLatitude: number): number {
  const stretch = 1 / (1 - EARTH_FLATTENING) ** 2 - 1;
  return EARTH_RADIUS_KM / Math.sqrt(1 + stretch * sinLatitude ** 2);
}

/** The factor that brings a peak down to a limit. */
export function capFactor(peakWM2: number, limitWM2: number): number {
  return Math.min(1, limitWM2 / peakWM2);
}

/** Of the satellite, seen from where a direction meets the ground; 0 beyond the limb. */
function sinElevationOf({ earthRadiusKm, heightKm }: Overlook, cosOffNadir: number): number {
  const cosSquared = (1 + heightKm / earthRadiusKm) ** 2 * (1 - cosOffNadir ** 2);
  return cosSquared < 1 && cosOffNadir > 0 ? Math.sqrt(1 - cosSquared) : 0;
}

function towards(x: number, y: number): Vec3 {
  return [x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))];
}

function withinLimb({ earthRadiusKm, heightKm }: Overlook, [x, y]: Vec3): Vec3 {
  const shrink = Math.min(1, 0.9999 / (1 + heightKm / earthRadiusKm) / Math.hypot(x, y));
  return towards(x * shrink, y * shrink);
}

export class SurfacePfd {
  private readonly shape: BeamShape;
  private readonly transmission: Transmission;
  private readonly firstStepRad: number;
  /** By height node: for each elevation node, peak × height² / EIRP, filled in when first needed. */
  private readonly rows = new Map<number, Float64Array>();

  constructor(shape: BeamShape, transmission: Transmission) {
    this.shape = shape;
    this.transmission = transmission;
    this.firstStepRad = Math.min(WIDEST_FIRST_STEP_DEG, shape.beamwidthDeg / 3) * RAD_PER_DEG;
  }

  /** The peak of each beam alone. */
  beamPeaksWM2(overlook: Overlook, beams: Beam[]): number[] {
    if (!this.shape.pattern) return beams.map((beam) => this.jointPeakWM2(overlook, [beam]));

    const { earthRadiusKm, heightKm } = overlook;
    const height = HEIGHT_NODES_PER_E_FOLD * Math.log(heightKm / earthRadiusKm);
    const level = Math.floor(height);
    return beams.map(({ axis, eirpW }) => {
      const place = ELEVATION_NODES * sinElevationOf(overlook, axis[2]);
      if (place === 0) return this.jointPeakWM2(overlook, [{ axis, eirpW }]);
      const [low, high] = [this.tabulated(level, place), this.tabulated(level + 1, place)];
      return (eirpW * (low + (height - level) * (high - low))) / heightKm ** 2;
    });
  }

  /** The peak of their sum, which may lie between them: it is climbed from each axis and nadir. */
  jointPeakWM2(overlook: Overlook, beams: Beam[]): number {
    const starts = [towards(0, 0), ...beams.map(({ axis }) => withinLimb(overlook, axis))];
    let climbers = starts.map((at) => ({ at, pfdWM2: this.pfdWM2(overlook, beams, at) }));
    let peakWM2 = 0;
    CLIMB_MARGINS_DB.forEach((marginDb, halvings) => {
      for (const climber of climbers) {
        this.climb(overlook, beams, climber, this.firstStepRad / 2 ** halvings);
        peakWM2 = Math.max(peakWM2, climber.pfdWM2);
      }
      const leastWM2 = peakWM2 * fromDb(-marginDb);
      climbers = climbers.filter(({ pfdWM2 }) => pfdWM2 >= leastWM2);
    });
    return peakWM2;
  }

  private pfdWM2(overlook: Overlook, beams: Beam[], direction: Vec3): number {
    const sinElevation = sinElevationOf(overlook, direction[2]);
    if (sinElevation === 0) return 0;
    const { earthRadiusKm, heightKm } = overlook;
    const rangeKm = (earthRadiusKm + heightKm) * direction[2] - earthRadiusKm * sinElevation;
    let eirpW = 0;
    for (const beam of beams) eirpW += beam.eirpW * this.shape.relativeGain(beam.axis, direction);
    return (eirpW * this.transmission(sinElevation)) / (SPHERE_M2_PER_KM2 * rangeKm * rangeKm);
  }

  /** Steps towards and round nadir, as the ridges near the limb run, while that gains anything. */
  private climb(overlook: Overlook, beams: Beam[], climber: Climber, stepRad: number): void {
    for (let way = 0, failures = 0; failures < 4;) {
      const [x, y, z] = climber.at;
      const sinOffNadir = Math.sqrt(x * x + y * y);
      const outX = sinOffNadir > 0 ? x / sinOffNadir : 1;
      const outY = sinOffNadir > 0 ? y / sinOffNadir : 0;
      const move = way < 2 ? -stepRad : stepRad;
      const at =
        way % 2 === 0
          ? towards(x + move * z * outX, y + move * z * outY)
          : towards(x - move * outY, y + move * outX);
      const pfdWM2 = this.pfdWM2(overlook, beams, at);
      if (pfdWM2 > climber.pfdWM2 * (1 + 1e-5)) {
        climber.at = at;
        climber.pfdWM2 = pfdWM2;
        failures = 0;
      } else {
        way = (way + 1) % 4;
        failures++;
      }
    }
  }

  private tabulated(level: number, place: number): number {
    let row = this.rows.get(level);
    if (!row) this.rows.set(level, (row = new Float64Array(ELEVATION_NODES + 1).fill(-1)));
    const node = Math.min(ELEVATION_NODES - 1, Math.floor(place));
    if (row[node] < 0) row[node] = this.scanNode(level, node);
    if (row[node + 1] < 0) row[node + 1] = this.scanNode(level, node + 1);
    return row[node] + (place - node) * (row[node + 1] - row[node]);
  }

  /** A circular beam peaks between its axis and nadir, perhaps in a side lobe. */
  private scanNode(level: number, node: number): number {
    const heightKm = EARTH_RADIUS_KM * Math.exp(level / HEIGHT_NODES_PER_E_FOLD);
    const overlook = { earthRadiusKm: EARTH_RADIUS_KM, heightKm };
    const cosElevation = Math.sqrt(1 - (node / ELEVATION_NODES) ** 2);
    const axisRad = Math.asin(cosElevation / (1 + heightKm / EARTH_RADIUS_KM));
    const beams = [{ axis: towards(Math.sin(axisRad), 0), eirpW: 1 }];
    const wanted = Math.ceil((axisRad * SCAN_STEPS_PER_BEAM) / (3 * this.firstStepRad));
    const steps = Math.max(1, Math.min(MAX_SCAN_STEPS, wanted));
    let best: Climber = { at: towards(0, 0), pfdWM2: 0 };
    for (let step = 0; step <= steps; step++) {
      const at = towards(Math.sin((axisRad * step) / steps), 0);
      const pfdWM2 = this.pfdWM2(overlook, beams, at);
      if (pfdWM2 > best.pfdWM2) best = { at, pfdWM2 };
    }
    for (let halvings = 1; halvings <= 8; halvings++) {
      this.climb(overlook, beams, best, this.firstStepRad / 2 ** halvings);
    }
    return best.pfdWM2 * heightKm ** 2;
  }
}
