// Aims, powers and caps the beams of one satellite.
import { DRAW_PURPOSES, drawOf, wordOf } from '../../../physics/beams/draws.ts';
import {
  type Beam,
  capFactor,
  earthRadiusKm,
  type Overlook,
  SPHERE_M2_PER_KM2,
  SurfacePfd,
} from '../../../physics/beams/surface-pfd.ts';
import { EARTH_RATE_RAD_S } from '../../../physics/constants.ts';
import { fromDb } from '../../../physics/decibels.ts';
import { spanVelocityKmS } from '../../../physics/orbits/span.ts';
import { sum } from '../../../physics/statistics.ts';
import {
  add,
  cross,
  dot,
  type Matrix3,
  norm,
  scale,
  transform,
  unit,
  type Vec3,
} from '../../../physics/vector.ts';
import type { Moment } from './batches.ts';
import type { Location, Service } from './model.ts';

/** A satellite at one instant. */
export interface Platform extends Overlook {
  number: number;
  step: number;
  positionKm: Vec3;
  /** To its own frame: x along its inertial velocity, z to nadir. */
  toBody: Matrix3;
  /** The way to the station, in that frame. */
  toStation: Vec3;
}

interface PoweredBeams {
  /**
   * In the satellite's frame, and in the order of their cells. Each has its power per channel.
   * They hold only until the next satellite's are asked for.
   */
  beams: Beam[];
  /** For each beam that the cap has turned down, the factor. */
  backOffs: number[];
}

/** A target is its position in km, then its vertical. */
const TARGET_WORDS = 6;
const STATION_TARGET = [0, 0, 0, 0, 0, 1];

interface ReusedBeam extends Beam {
  axis: [x: number, y: number, z: number];
}

/** Its table of single beams takes a while to fill, so it is kept for as long as its service. */
const surfaces = new WeakMap<Service, SurfacePfd>();

export function platformOf(
  { siteLocalKm, spinAxis }: Location,
  moment: Moment,
  index: number,
  number: number,
): Platform | null {
  const [span, positionKm] = [moment.spans[index], moment.positionsKm[index]];
  if (!span || !positionKm) return null;
  const fromCentreKm = add(positionKm, siteLocalKm);
  const radiusKm = norm(fromCentreKm);
  const nadir = scale(fromCentreKm, -1 / radiusKm);
  const carriedKmS = scale(cross(spinAxis, fromCentreKm), EARTH_RATE_RAD_S);
  const right = unit(cross(nadir, add(spanVelocityKmS(span, moment.timeS), carriedKmS)));
  const toBody: Matrix3 = [cross(right, nadir), right, nadir];
  const surfaceKm = earthRadiusKm(dot(nadir, spinAxis));
  return {
    number,
    step: moment.step,
    positionKm,
    toBody,
    toStation: transform(toBody, scale(positionKm, -1 / norm(positionKm))),
    earthRadiusKm: surfaceKm,
    heightKm: radiusKm - surfaceKm,
  };
}

/** Where each cell's beams are aimed, in one array: thousands are read at every step. */
function targetsOf({ ground, aimed }: Service): Float64Array {
  const targets = new Float64Array(TARGET_WORDS * ground.keys.length);
  ground.positionsKm.forEach((positionKm, cell) => {
    targets.set(positionKm, TARGET_WORDS * cell);
    targets.set(ground.verticals[cell], TARGET_WORDS * cell + 3);
  });
  if (aimed) targets.set(STATION_TARGET, TARGET_WORDS * aimed.cell);
  return targets;
}

export class BeamPower {
  private readonly service: Service;
  private readonly seedWord: number;
  private readonly surface: SurfacePfd;
  private readonly targets: Float64Array;
  private readonly spareBeams: ReusedBeam[] = [];

  constructor(service: Service, seedWord: number) {
    [this.service, this.seedWord] = [service, seedWord];
    this.surface =
      surfaces.get(service) ?? new SurfacePfd(service.shape, service.groundTransmission);
    surfaces.set(service, this.surface);
    this.targets = targetsOf(service);
  }

  beamsOf(platform: Platform, cells: number[]): PoweredBeams {
    const beams = this.aimedBeams(platform, cells);
    const { cap } = this.service;
    if (!cap) return { beams, backOffs: [] };

    const peaksWM2 =
      cap.mode === 'perBeam'
        ? this.surface.beamPeaksWM2(platform, beams)
        : new Array<number>(beams.length).fill(
            this.worstSlotWM2(platform, cells, beams, cap.limitWM2),
          );
    const factors = peaksWM2.map((peakWM2) => capFactor(peakWM2, cap.limitWM2));
    beams.forEach((beam, index) => (beam.eirpW *= factors[index]));
    return { beams, backOffs: factors.filter((factor) => factor < 1) };
  }

  private aimedBeams(platform: Platform, cells: number[]): Beam[] {
    const { targets, spareBeams } = this;
    const { power, shape, groundTransmission } = this.service;
    const { positionKm, toBody } = platform;
    const [isByPfd, isByEirp] = [power.kind === 'targetPfd', power.kind === 'eirp'];
    while (spareBeams.length < cells.length) spareBeams.push({ axis: [NaN, NaN, NaN], eirpW: NaN });

    for (let index = 0; index < cells.length; index++) {
      const beam = spareBeams[index];
      const at = TARGET_WORDS * cells[index];
      const x = targets[at] - positionKm[0];
      const y = targets[at + 1] - positionKm[1];
      const z = targets[at + 2] - positionKm[2];
      const rangeKm = Math.sqrt(x * x + y * y + z * z);
      const perKm = 1 / rangeKm;
      for (let row = 0; row < 3; row++) {
        beam.axis[row] = perKm * (toBody[row][0] * x + toBody[row][1] * y + toBody[row][2] * z);
      }
      if (isByPfd) {
        const sinElevation =
          -perKm * (x * targets[at + 3] + y * targets[at + 4] + z * targets[at + 5]);
        const areaM2 = SPHERE_M2_PER_KM2 * rangeKm * rangeKm;
        beam.eirpW = (power.level * areaM2) / groundTransmission(sinElevation);
      } else {
        const loweredDb = power.spreadDb * this.lowering(platform, cells[index], rangeKm);
        beam.eirpW = power.level * fromDb(-loweredDb) * (isByEirp ? 1 : shape.peakGain(beam.axis));
      }
    }
    return spareBeams.slice(0, cells.length);
  }

  /** From 0 at the highest power to 1 at the lowest. */
  private lowering(platform: Platform, cell: number, rangeKm: number): number {
    const { power, ground } = this.service;
    if (power.variation === 'fixed') return 0;
    if (power.variation === 'uniform') {
      const word = wordOf(this.seedWord, DRAW_PURPOSES.power, platform.step);
      return drawOf(word, ground.keys[cell], platform.number);
    }
    const { heightKm, earthRadiusKm } = platform;
    const horizonKm = Math.sqrt(heightKm * (heightKm + 2 * earthRadiusKm));
    return Math.max(0, Math.min(1, (rangeKm - heightKm) / (horizonKm - heightKm)));
  }

  /** Only beams of one slot add. A slot that cannot matter is not searched. */
  private worstSlotWM2(
    platform: Platform,
    cells: number[],
    beams: Beam[],
    limitWM2: number,
  ): number {
    const slots = cells.map((cell) => this.service.slots[cell]);
    let worstWM2 = 0;
    for (const slot of new Set(slots)) {
      const own = beams.filter((_, index) => slots[index] === slot);
      const boundWM2 = this.service.shape.pattern
        ? sum(this.surface.beamPeaksWM2(platform, own))
        : Infinity;
      if (boundWM2 <= Math.max(limitWM2, worstWM2)) continue;
      worstWM2 = Math.max(worstWM2, this.surface.jointPeakWM2(platform, own));
    }
    return worstWM2;
  }
}
