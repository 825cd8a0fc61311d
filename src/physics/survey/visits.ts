/** One pointing of a telescope. A number that the source does not give is NaN. */
export interface Visit {
  id: number;
  /** On the time scale of the source. */
  startMjd: number;
  /** The centre of the field, on ICRS axes. */
  raDeg: number;
  decDeg: number;
  /** The position angle of the camera's +y axis, from north through east. */
  rotSkyPosDeg: number;
  /** Empty if unknown. */
  band: string;
  /** The time for which the shutter is open. */
  exposureS: number;
  /** From start to end, with any readout between exposures. */
  visitS: number;
  /** The geometric FWHM. */
  seeingArcsec: number;
  /** The 5σ depth for a point source. */
  depthMag: number;
  night: number;
}

/** The most visits that one file or one generated survey may hold. */
export const MAX_VISITS = 3_000_000;

/** The longest visit. */
export const MAX_VISIT_S = 86_400;

/** A whole number that changes at local mean noon, so that one night has one number. */
export function nightNumber(mjd: number, longitudeDeg: number): number {
  return Math.floor(mjd - 0.5 + longitudeDeg / 360);
}

/** Cuts visits, in order of time, into runs of one night and at most `maxLength`: [first, end). */
export function nightRuns(visits: Visit[], maxLength = Infinity): [first: number, end: number][] {
  const runs: [number, number][] = [];
  let first = 0;
  for (let index = 1; index <= visits.length; index++) {
    const goesOn = index < visits.length && visits[index].night === visits[first].night;
    if (goesOn && index - first < maxLength) continue;
    runs.push([first, index]);
    first = index;
  }
  return runs;
}
