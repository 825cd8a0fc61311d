// The spacing of cells that suits a beam.
import { cosDeg, DEG_PER_RAD } from '../angles.ts';
import type { Antenna } from '../antennas/antenna.ts';
import { angleOfFallDeg } from '../antennas/pattern.ts';
import { bisect } from '../bisect.ts';
import type { BeltOutline } from './belts.ts';
import { centralAngleDeg, groundLengthKm, offNadirDeg, offNadirOfCentralDeg } from './sphere.ts';

export type Selection = 'maxElevation' | 'random';
export type SpacingRule = 'diameter' | 'centreToContour';

export interface Footprint {
  /** The full ground length of the contour at nadir, and at the lowest elevation served. */
  nadirFootprintKm: number;
  edgeFootprintKm: number;
  /** Of a serving beam. */
  medianOffNadirDeg: number;
  spacingKm: number;
}

const CUT_STEP_DEG = 15;

/** Where the gain is first `dropDb` under that on the axis, in the widest cut; null if nowhere. */
export function contourHalfAngleDeg(antenna: Antenna, dropDb: number): number | null {
  const levelDbi = antenna.gainDbi(0) - dropDb;
  let widestDeg = 0;
  for (let aroundDeg = 0; aroundDeg < (antenna.isSymmetric ? 1 : 360); aroundDeg += CUT_STEP_DEG) {
    const angleDeg = angleOfFallDeg((offDeg) => antenna.gainDbi(offDeg, aroundDeg), levelDbi);
    if (angleDeg === null) return null;
    widestDeg = Math.max(widestDeg, angleDeg);
  }
  return widestDeg;
}

type ServingBelt = Pick<BeltOutline, 'altitudeKm' | 'minElevationDeg' | 'satelliteCount'>;

/** The share of the sphere over which one satellite can serve. */
export function servedShare({ altitudeKm, minElevationDeg }: ServingBelt): number {
  return (1 - cosDeg(centralAngleDeg(altitudeKm, minElevationDeg))) / 2;
}

/** The share of a satellite's service area that holds half of the cells it serves. */
function medianAreaShare(belt: ServingBelt, selection: Selection): number {
  if (selection === 'random') return 0.5;
  // The number in view is Poisson, with none read as one.
  const inView = Math.max(1, belt.satelliteCount * servedShare(belt));
  return bisect((share) => Math.exp(-inView * share) - share * Math.exp(-inView) < 0.5, 0, 1);
}

export function footprintOf(
  belt: ServingBelt,
  halfAngleDeg: number,
  selection: Selection,
  rule: SpacingRule,
): Footprint {
  const { altitudeKm, minElevationDeg } = belt;
  const lengthKm = (axisDeg: number, inwardDeg = halfAngleDeg): number =>
    groundLengthKm(altitudeKm, axisDeg - inwardDeg, axisDeg + halfAngleDeg);
  const cosCentral = 1 - 2 * servedShare(belt) * medianAreaShare(belt, selection);
  const medianOffNadirDeg = offNadirOfCentralDeg(altitudeKm, Math.acos(cosCentral) * DEG_PER_RAD);
  return {
    nadirFootprintKm: lengthKm(0),
    edgeFootprintKm: lengthKm(offNadirDeg(altitudeKm, minElevationDeg)),
    medianOffNadirDeg,
    spacingKm: lengthKm(medianOffNadirDeg, rule === 'diameter' ? halfAngleDeg : 0),
  };
}
