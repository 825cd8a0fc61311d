// Cuts an ephemeris into segments short enough for their series to meet a tolerance on the sky.
// From the ground it is the daily parallax, not the orbit, that sets their length.
import { cosDeg, wrap180 } from '../angles.ts';
import { InputError } from '../errors.ts';
import { percentileOfSorted } from '../statistics.ts';
import type { TimeScale } from '../time/scales.ts';
import type { Vec3 } from '../vector.ts';
import type { PhaseLaw } from './brightness.ts';
import { applyFit, type FitMatrices, fitMatrices, largestSize } from './chebyshev-fit.ts';
import { ephemerisOf, sight } from './ephemeris.ts';
import { type Observer, observerAt } from './observer.ts';
import type { Photometry } from './orbit.ts';
import { FITTED, type Fitted, type Segment } from './segments.ts';
import type { Trajectory } from './trajectory.ts';

export interface FitSettings {
  earthFixedKm: Vec3;
  timeScale: TimeScale;
  phaseLaw: PhaseLaw;
  toleranceMas: number;
  /** The steps between the samples of a segment. */
  stepCount: number;
  terms: Record<Fitted, number>;
}

export interface FitTarget {
  trajectory: Trajectory;
  body: Photometry;
}

export interface FittedSegment extends Segment {
  /** The largest at the samples. Only the one on the sky is held to the tolerance. */
  residuals: { skyMas: number; rangeAu: number; magV: number; elongationDeg: number };
}

type Interval = Pick<Segment, 'startMjd' | 'endMjd'>;

export interface ObjectFit {
  segments: FittedSegment[];
  failures: Interval[];
}

const MAX_SEGMENTS = 200_000;
const MAS_PER_DEG = 3_600_000;

/** About five seconds. Files give times to 1e-10 d. */
const MIN_SEGMENT_DAYS = 2 ** -14;

/** The common length must suit this share of the objects. The others are cut up on their own. */
const COMMON_PERCENTILE = 99;

function countIn({ startMjd, endMjd }: Interval, lengthDays: number): number {
  return Math.max(1, Math.ceil((endMjd - startMjd) / lengthDays - 1e-9));
}

function partOf({ startMjd, endMjd }: Interval, index: number, count: number): Interval {
  const at = (part: number): number =>
    part === count ? endMjd : startMjd + ((endMjd - startMjd) * part) / count;
  return { startMjd: at(index), endMjd: at(index + 1) };
}

export function firstLengthDays(toleranceMas: number): number {
  if (toleranceMas < 5) return 2;
  return toleranceMas < 5000 ? 4 : 60;
}

export function checkSegmentCount(count: number): void {
  if (count <= MAX_SEGMENTS) return;
  throw new InputError(
    `The fit needs more than ${MAX_SEGMENTS.toLocaleString('en')} segments. Take fewer objects, a shorter span or a looser tolerance.`,
  );
}

function byQuantity<T>(make: (key: Fitted) => T): Record<Fitted, T> {
  return Object.fromEntries(FITTED.map((key) => [key, make(key)])) as Record<Fitted, T>;
}

export class SegmentFitter {
  private readonly settings: FitSettings;
  private readonly matrices: Record<Fitted, FitMatrices>;
  private readonly samples: Record<Fitted, Float64Array>;
  private readonly residuals: Record<Fitted, Float64Array>;
  private readonly raRates: Float64Array;
  private readonly decRates: Float64Array;
  private readonly cosines: Float64Array;
  private segmentCount = 0;

  constructor(settings: FitSettings) {
    const pointCount = settings.stepCount + 1;
    const samples = (): Float64Array => new Float64Array(pointCount);
    this.settings = settings;
    this.matrices = byQuantity((key) =>
      fitMatrices(pointCount, settings.terms[key], key === 'raDeg' || key === 'decDeg'),
    );
    this.samples = byQuantity(samples);
    this.residuals = byQuantity(samples);
    this.raRates = samples();
    this.decRates = samples();
    this.cosines = samples();
  }

  /** `lengthDays` is shortened to fit the span a whole number of times. Null chooses it. */
  fit(
    targets: FitTarget[],
    span: Interval,
    lengthDays: number | null,
  ): { segmentDays: number; objects: ObjectFit[] } {
    const count = lengthDays === null ? this.chooseCount(targets, span) : countIn(span, lengthDays);
    const objects = targets.map((): ObjectFit => ({ segments: [], failures: [] }));
    this.fitParts(targets, span, count, objects);
    return { segmentDays: (span.endMjd - span.startMjd) / count, objects };
  }

  private chooseCount(targets: FitTarget[], span: Interval): number {
    const { toleranceMas } = this.settings;
    let count = countIn(span, firstLengthDays(toleranceMas));
    for (; (span.endMjd - span.startMjd) / count >= 2 * MIN_SEGMENT_DAYS; count *= 2) {
      const first = partOf(span, 0, count);
      const observers = this.observersOver(first);
      const residualsMas = Float64Array.from(
        targets.flatMap((target) => this.fitOne(target, first, observers)?.residuals.skyMas ?? []),
      ).sort();
      if (!(percentileOfSorted(residualsMas, COMMON_PERCENTILE) > toleranceMas)) break;
    }
    return count;
  }

  private fitParts(
    targets: FitTarget[],
    span: Interval,
    count: number,
    objects: ObjectFit[],
  ): void {
    this.segmentCount += count * targets.length;
    checkSegmentCount(this.segmentCount);
    for (let index = 0; index < count; index++) {
      const part = partOf(span, index, count);
      const observers = this.observersOver(part);
      const canSplit = part.endMjd - part.startMjd >= 2 * MIN_SEGMENT_DAYS;
      targets.forEach((target, object) => {
        const segment = this.fitOne(target, part, observers);
        const skyMas = segment?.residuals.skyMas ?? NaN;
        if (segment && skyMas <= this.settings.toleranceMas) {
          objects[object].segments.push(segment);
        } else if (canSplit && skyMas > this.settings.toleranceMas) {
          this.fitParts([target], part, this.chooseCount([target], part), [objects[object]]);
        } else {
          objects[object].failures.push(part);
        }
      });
    }
  }

  private observersOver(part: Interval): Observer[] {
    const { earthFixedKm, timeScale, stepCount } = this.settings;
    const stepDays = (part.endMjd - part.startMjd) / stepCount;
    return Array.from({ length: stepCount + 1 }, (_, step) =>
      observerAt(earthFixedKm, part.startMjd + step * stepDays, timeScale),
    );
  }

  /** Gives whether the trajectory is known all along. */
  private sample({ trajectory, body }: FitTarget, observers: Observer[]): boolean {
    const { samples, raRates, decRates, cosines } = this;
    for (let step = 0; step < observers.length; step++) {
      const sighting = sight(trajectory, observers[step]);
      if (!sighting) return false;
      const place = ephemerisOf(sighting, observers[step], body, this.settings.phaseLaw);
      const lastRaDeg = step === 0 ? place.raDeg : samples.raDeg[step - 1];
      samples.raDeg[step] = lastRaDeg + wrap180(place.raDeg - lastRaDeg);
      samples.decDeg[step] = place.decDeg;
      samples.rangeAu[step] = place.rangeAu;
      samples.magV[step] = place.magV;
      samples.elongationDeg[step] = place.elongationDeg;
      cosines[step] = cosDeg(place.decDeg);
      raRates[step] = place.raRateDegPerDay / cosines[step];
      decRates[step] = place.decRateDegPerDay;
    }
    return true;
  }

  private fitOne(
    target: FitTarget,
    { startMjd, endMjd }: Interval,
    observers: Observer[],
  ): FittedSegment | null {
    if (!this.sample(target, observers)) return null;
    const { matrices, samples, residuals, cosines } = this;
    const fit = (key: Fitted, rates: Float64Array | null = null): Float64Array =>
      applyFit(matrices[key], samples[key], rates, (endMjd - startMjd) / 2, residuals[key])
        .coefficients;
    const coefficients = {
      raDeg: fit('raDeg', this.raRates),
      decDeg: fit('decDeg', this.decRates),
      rangeAu: fit('rangeAu'),
      magV: fit('magV'),
      elongationDeg: fit('elongationDeg'),
    };
    let worstSquare = 0;
    for (let step = 0; step < cosines.length; step++) {
      const eastDeg = residuals.raDeg[step] * cosines[step];
      const northDeg = residuals.decDeg[step];
      worstSquare = Math.max(worstSquare, eastDeg * eastDeg + northDeg * northDeg);
    }
    return {
      startMjd,
      endMjd,
      coefficients,
      residuals: {
        skyMas: Math.sqrt(worstSquare) * MAS_PER_DEG,
        rangeAu: largestSize(residuals.rangeAu),
        magV: largestSize(residuals.magV),
        elongationDeg: largestSize(residuals.elongationDeg),
      },
    };
  }
}
