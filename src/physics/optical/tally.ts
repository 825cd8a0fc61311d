// Every output of the model but scattered light is a weighted sum of nine numbers: the satellites,
// their angular rates and their fluxes, each summed over the faint, the detected and the saturating.
import type { Vec3 } from '../vector.ts';
import { ZERO_MAG_CD_M2 } from './brightness.ts';
import {
  ARCSEC_PER_DEG,
  checkInstrument,
  crossSectionDeg,
  fieldAreaDeg2,
  type Instrument,
} from './instrument.ts';
import { fluxOfMagnitude } from './magnitude.ts';
import type { ShellView } from './shell.ts';

/** What decides the class of a satellite. Fluxes have magnitude 0 as 1. */
export interface Detector {
  /** Times a rate in degrees a second, it gives the resolution elements that a trail crosses. */
  elementsPerRate: number;
  limitFlux: number;
  saturationFlux: number;
}

export function detectorOf(instrument: Instrument): Detector {
  checkInstrument(instrument);
  return {
    elementsPerRate: (instrument.exposureS * ARCSEC_PER_DEG) / instrument.resolutionArcsec,
    limitFlux: fluxOfMagnitude(instrument.limitMag),
    saturationFlux: fluxOfMagnitude(instrument.saturationMag),
  };
}

export type Selection = 'all' | 'detected' | 'oversaturated' | 'notDetected';

export type Output = 'trails' | 'inField' | 'loss' | 'density' | 'trailDensity' | 'diffuse';

/** What one satellite per square degree adds to an output. */
export interface Measure {
  /** For one that is not detected, one that is detected but does not saturate, and one that does. */
  classWeights: Vec3;
  /** For the satellite itself, for each degree a second of its rate, and for each unit of flux. */
  termWeights: Vec3;
}

const CLASS_WEIGHTS: Record<Selection, Vec3> = {
  all: [1, 1, 1],
  detected: [0, 1, 1],
  oversaturated: [0, 0, 1],
  notDetected: [1, 0, 0],
};

/** Diffuse light is in cd/m². The loss takes no selection, and can pass 1. */
export function measureOf(output: Output, selection: Selection, instrument: Instrument): Measure {
  const areaDeg2 = fieldAreaDeg2(instrument);
  const trails: Vec3 = [areaDeg2, crossSectionDeg(instrument) * instrument.exposureS, 0];
  if (output === 'loss') {
    return { classWeights: [0, instrument.trailFraction, 1], termWeights: trails };
  }
  const terms: Record<typeof output, Vec3> = {
    trails,
    inField: [areaDeg2, 0, 0],
    density: [1, 0, 0],
    trailDensity: [0, 1, 0],
    diffuse: [0, 0, ZERO_MAG_CD_M2 / ARCSEC_PER_DEG ** 2],
  };
  return { classWeights: CLASS_WEIGHTS[selection], termWeights: terms[output] };
}

export class Tally {
  private readonly sums = new Float64Array(9);
  private readonly detector: Detector;

  constructor(detector: Detector) {
    this.detector = detector;
  }

  read({ classWeights, termWeights }: Measure): number {
    let total = 0;
    for (let index = 0; index < this.sums.length; index++) {
      total += classWeights[Math.floor(index / 3)] * termWeights[index % 3] * this.sums[index];
    }
    return total;
  }

  scaledBy(factor: number): Tally {
    const scaled = new Tally(this.detector);
    scaled.sums.set(this.sums.map((value) => value * factor));
    return scaled;
  }

  /** Takes those of one orbit, northbound or southbound. */
  add(satellites: number, rateDegPerS: number, flux: number): void {
    const { detector, sums } = this;
    const elements = rateDegPerS * detector.elementsPerRate;
    const trailedFlux = elements > 1 ? flux / elements : flux;
    let start = 0;
    if (trailedFlux >= detector.limitFlux) start = trailedFlux >= detector.saturationFlux ? 6 : 3;
    sums[start] += satellites;
    sums[start + 1] += satellites * rateDegPerS;
    sums[start + 2] += satellites * flux;
  }
}

/** Per square degree along a line of sight. Without a Sun, every satellite counts as lit. */
export function tallyAlong(
  views: ShellView[],
  detector: Detector,
  sight: Vec3,
  sun: Vec3 | null,
): Tally {
  const tally = new Tally(detector);
  for (const view of views) {
    const { isLit, densityPerSqDeg } = view.lookAlong(sight, sun ?? [0, 0, 0]);
    if (!isLit) continue;
    tally.add(densityPerSqDeg / 2, view.northboundDegPerS, view.flux);
    tally.add(densityPerSqDeg / 2, view.southboundDegPerS, view.flux);
  }
  return tally;
}
