import { InputError, isInputError, requirePositive, requireRange } from '../../physics/errors.ts';
import { type ElementSet, MAX_SATELLITES } from '../../physics/orbits/elements.ts';

export interface SkippedRecord {
  /** "line 12" or "record 3". */
  place: string;
  reason: string;
}

const MAX_LISTED_SKIPS = 200;

/** Input with this many bad records and no good one is not a file of element sets. */
const MAX_FRUITLESS_SKIPS = 10_000;

function checkOrbit(set: ElementSet): void {
  requirePositive('The mean motion', set.meanMotionRevPerDay);
  requireRange('The inclination', set.inclinationDeg, 0, 180);
  if (!(set.eccentricity >= 0 && set.eccentricity < 1)) {
    throw new InputError(`The eccentricity must be from 0 to below 1; got ${set.eccentricity}.`);
  }
}

export function checkEphemerisType(type: string): void {
  if (Number(type) === 4) {
    throw new InputError('Ephemeris type 4 is SGP4-XP, a theory that SGP4 cannot propagate.');
  }
}

/** Gathers the records of one file: a bad one is skipped and counted, and the others load. */
export class Collector {
  readonly sets: ElementSet[] = [];
  /** The first few; `skippedCount` counts them all. */
  readonly skipped: SkippedRecord[] = [];
  skippedCount = 0;
  badChecksumCount = 0;

  /** Gives whether the record was usable. */
  add(place: string, read: () => ElementSet): boolean {
    let set: ElementSet;
    try {
      set = read();
      checkOrbit(set);
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.skip(place, error.message);
      return false;
    }
    if (this.sets.push(set) > MAX_SATELLITES) {
      const limit = MAX_SATELLITES.toLocaleString('en');
      throw new InputError(`The file holds more than ${limit} element sets, which is the limit.`);
    }
    return true;
  }

  skip(place: string, reason: string): void {
    if (this.skippedCount++ < MAX_LISTED_SKIPS) this.skipped.push({ place, reason });
    if (this.skippedCount >= MAX_FRUITLESS_SKIPS) this.refuseIfAllSkipped();
  }

  refuseIfAllSkipped(): void {
    if (this.sets.length > 0 || this.skippedCount === 0) return;
    const { place, reason } = this.skipped[0];
    throw new InputError(`No element set is usable. The first fault is at ${place}: ${reason}`);
  }
}
