import { requireRange } from '../errors.ts';
import type { Equatorial } from '../sky/celestial.ts';
import { icrsToMeanOfDate, meanOfDateToTeme, temeToEarthFixed } from '../sky/precession.ts';
import type { SiteFrame } from '../sky/site.ts';
import { sunTemeKm } from '../sky/sun.ts';
import { fieldAxes } from '../survey/field.ts';
import { MAX_VISIT_S } from '../survey/visits.ts';
import {
  add,
  type Matrix3,
  multiply,
  scale,
  subtract,
  transform,
  transpose,
  type Vec3,
} from '../vector.ts';

/** A field that is held fixed among the stars for a time. */
export interface Exposure extends Equatorial {
  startUnixS: number;
  durationS: number;
  /** Of a rectangle's height, from north through east. */
  positionAngleDeg?: number;
}

/** The site and the Sun at one instant, in TEME. */
export interface Moment {
  unixS: number;
  siteKm: Vec3;
  zenith: Vec3;
  sunKm: Vec3;
}

export function momentAt(frame: SiteFrame, unixS: number, sunKm = sunTemeKm(unixS)): Moment {
  const toTeme = transpose(temeToEarthFixed(unixS));
  return {
    unixS,
    siteKm: transform(toTeme, frame.earthFixedKm),
    zenith: transform(toTeme, frame.toLocal[2]),
    sunKm,
  };
}

/** It changes by under 0.3″ in a day. */
export function temeToIcrs(unixS: number): Matrix3 {
  return transpose(multiply(meanOfDateToTeme(unixS), icrsToMeanOfDate(unixS)));
}

/** Within a step this long, a track is taken as straight. */
const MAX_STEP_S = 1;

/** An exposure cut into steps, with all that is the same for every satellite. */
export class ExposureSteps {
  readonly exposure: Exposure;
  readonly frame: SiteFrame;
  readonly stepCount: number;
  readonly stepS: number;
  readonly temeToField: Matrix3;
  readonly fieldToIcrs: Matrix3;

  private readonly startSunKm: Vec3;
  private readonly sunStepKm: Vec3;
  private readonly moments = new Map<number, Moment>();

  constructor(exposure: Exposure, frame: SiteFrame) {
    const { startUnixS, durationS } = exposure;
    requireRange('durationS', durationS, 0, 2 * MAX_VISIT_S);
    this.exposure = exposure;
    this.frame = frame;
    this.stepCount = Math.max(1, Math.ceil(durationS / MAX_STEP_S));
    this.stepS = durationS / this.stepCount;
    const icrsToField = fieldAxes(exposure, exposure.positionAngleDeg ?? 0);
    this.temeToField = multiply(icrsToField, temeToIcrs(startUnixS));
    this.fieldToIcrs = transpose(icrsToField);
    this.startSunKm = sunTemeKm(startUnixS);
    const sunMoveKm = subtract(sunTemeKm(startUnixS + durationS), this.startSunKm);
    this.sunStepKm = scale(sunMoveKm, 1 / this.stepCount);
  }

  /** Step 0 is the start, and step `stepCount` the end. */
  moment(step: number): Moment {
    let moment = this.moments.get(step);
    if (!moment) {
      const sunKm = add(this.startSunKm, scale(this.sunStepKm, step));
      moment = momentAt(this.frame, this.exposure.startUnixS + step * this.stepS, sunKm);
      this.moments.set(step, moment);
    }
    return moment;
  }
}
