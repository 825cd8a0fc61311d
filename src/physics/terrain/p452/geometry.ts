// The analysis of a profile, ITU-R P.452 Attachment 2. Distances are in km and heights in m, so
// slopes are in mrad. Short names are the Recommendation's symbols.
import type { Profile } from '../profile.ts';

/** The straight line between two antennas, over an Earth of some radius. */
export interface Chord {
  distanceKm: ArrayLike<number>;
  /** Of whatever may stand in its way. */
  heightM: ArrayLike<number>;
  txM: number;
  rxM: number;
  radiusKm: number;
}

/** How the ground stands to a chord. */
export interface Obstruction {
  /** By how much each end's horizon ray is steeper than the chord; negative if it is clear. */
  txExcess: number;
  rxExcess: number;
  txIndex: number;
  rxIndex: number;
  /** The greatest height of the ground above the chord. */
  heightM: number;
  /** The diffraction parameter of Bullington's one edge, for a wavelength of 1 m. */
  unitNu: number;
  /** Where that parameter is greatest, if the chord is clear. */
  closestIndex: number;
}

export interface Geometry {
  lineOfSight: boolean;
  distanceKm: number;
  aeKm: number;
  /** The antennas above mean sea level. */
  htsM: number;
  hrsM: number;
  /** The elevation at which the path leaves each antenna, and the angular distance. */
  thetaTMrad: number;
  thetaRMrad: number;
  thetaMrad: number;
  /** To each antenna's horizon. */
  dltKm: number;
  dlrKm: number;
  /** The smooth surface under each antenna, for diffraction. */
  hstdM: number;
  hsrdM: number;
  /** For ducting: the effective antenna heights, and the roughness of the terrain. */
  hteM: number;
  hreM: number;
  hmM: number;
  /** Stim − Str. */
  txExcess: number;
}

/** How far the Earth rises above the straight line between the ends of a path. */
export function bulgeM(atKm: number, lengthKm: number, radiusKm: number): number {
  return (500 * atKm * (lengthKm - atKm)) / radiusKm;
}

export function obstructionOf({ distanceKm, heightM, txM, rxM, radiusKm }: Chord): Obstruction {
  const last = distanceKm.length - 1;
  const lengthKm = distanceKm[last];
  const found: Obstruction = {
    txExcess: -Infinity,
    rxExcess: -Infinity,
    txIndex: 1,
    rxIndex: 1,
    heightM: -Infinity,
    unitNu: -Infinity,
    closestIndex: 1,
  };
  for (let index = 1; index < last; index++) {
    const atKm = distanceKm[index];
    const restKm = lengthKm - atKm;
    const chordM = (txM * restKm + rxM * atKm) / lengthKm;
    const aboveM = heightM[index] + bulgeM(atKm, lengthKm, radiusKm) - chordM;
    const unitNu = aboveM * Math.sqrt((0.002 * lengthKm) / (atKm * restKm));
    if (aboveM > found.heightM) found.heightM = aboveM;
    if (aboveM / atKm > found.txExcess) {
      found.txExcess = aboveM / atKm;
      found.txIndex = index;
    }
    if (aboveM / restKm >= found.rxExcess) {
      found.rxExcess = aboveM / restKm;
      found.rxIndex = index;
    }
    if (unitNu >= found.unitNu) {
      found.unitNu = unitNu;
      found.closestIndex = index;
    }
  }
  // The edge is where the two horizon rays cross. In this form, grazing needs no special case.
  if (found.txExcess >= 0) {
    found.unitNu = Math.sqrt(0.002 * lengthKm * found.txExcess * found.rxExcess);
  }
  return found;
}

/** The heights, at the two ends, of the least-squares line through the profile. */
function smoothSurfaceM({ distanceKm, heightM }: Profile): [hst: number, hsr: number] {
  const last = distanceKm.length - 1;
  let [v1, v2] = [0, 0];
  for (let index = 1; index <= last; index++) {
    const fromKm = distanceKm[index - 1];
    const toKm = distanceKm[index];
    const moment = heightM[index] * (2 * toKm + fromKm) + heightM[index - 1] * (toKm + 2 * fromKm);
    v1 += (toKm - fromKm) * (heightM[index] + heightM[index - 1]);
    v2 += (toKm - fromKm) * moment;
  }
  const lengthKm = distanceKm[last];
  return [(2 * v1 * lengthKm - v2) / lengthKm ** 2, (v2 - v1 * lengthKm) / lengthKm ** 2];
}

/** The antenna heights are above the ground. */
export function geometryOf(
  profile: Profile,
  txHeightM: number,
  rxHeightM: number,
  aeKm: number,
): Geometry {
  const { distanceKm, heightM } = profile;
  const last = distanceKm.length - 1;
  const lengthKm = distanceKm[last];
  const [txGroundM, rxGroundM] = [heightM[0], heightM[last]];
  const [htsM, hrsM] = [txGroundM + txHeightM, rxGroundM + rxHeightM];
  const chord = { distanceKm, heightM, txM: htsM, rxM: hrsM, radiusKm: aeKm };

  const curved = obstructionOf(chord);
  const lineOfSight = curved.txExcess <= 0;
  const txIndex = lineOfSight ? curved.closestIndex : curved.txIndex;
  const rxIndex = lineOfSight ? curved.closestIndex : curved.rxIndex;
  const elevationMrad = (riseM: number, excess: number): number => {
    const slope = riseM / lengthKm - (500 * lengthKm) / aeKm + Math.max(0, excess);
    return 1000 * Math.atan(slope / 1000);
  };
  const thetaTMrad = elevationMrad(hrsM - htsM, curved.txExcess);
  const thetaRMrad = elevationMrad(htsM - hrsM, curved.rxExcess);

  const [hstM, hsrM] = smoothSurfaceM(profile);
  const flat = obstructionOf({ ...chord, radiusKm: Infinity });
  const lowering = flat.heightM > 0 ? flat.heightM / (flat.txExcess + flat.rxExcess) : 0;

  const [txBaseM, rxBaseM] = [Math.min(hstM, txGroundM), Math.min(hsrM, rxGroundM)];
  let hmM = -Infinity;
  for (let index = Math.min(txIndex, rxIndex); index <= Math.max(txIndex, rxIndex); index++) {
    const baseM = txBaseM + ((rxBaseM - txBaseM) * distanceKm[index]) / lengthKm;
    hmM = Math.max(hmM, heightM[index] - baseM);
  }

  return {
    lineOfSight,
    distanceKm: lengthKm,
    aeKm,
    htsM,
    hrsM,
    thetaTMrad,
    thetaRMrad,
    thetaMrad: (1000 * lengthKm) / aeKm + thetaTMrad + thetaRMrad,
    dltKm: distanceKm[txIndex],
    dlrKm: lengthKm - distanceKm[rxIndex],
    hstdM: Math.min(txGroundM, hstM - lowering * flat.txExcess),
    hsrdM: Math.min(rxGroundM, hsrM - lowering * flat.rxExcess),
    hteM: htsM - txBaseM,
    hreM: hrsM - rxBaseM,
    hmM,
    txExcess: curved.txExcess,
  };
}
