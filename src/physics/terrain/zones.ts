// The radio-climatic zones of ITU-R P.452 along a profile.

export const COASTAL = 1;
export const INLAND = 2;
export const SEA = 3;

/** Stands for "no coast near". */
export const FAR_FROM_COAST_KM = 50_000;

/** P.452 calls land coastal up to this height, and up to this distance from the sea. */
const COASTAL_HEIGHT_M = 100;
const COASTAL_REACH_KM = 50;

/** For each point, the figures of the path from the first point to that one. */
export interface ZoneRuns {
  /** ω. */
  seaFraction: Float64Array;
  /** The longest unbroken run of land, and that of inland. */
  dtmKm: Float64Array;
  dlmKm: Float64Array;
  /** From each end along the path to the sea. */
  txCoastKm: Float64Array;
  rxCoastKm: Float64Array;
}

/** Each point owns the stretch between the midpoints to its neighbours. */
export function zoneRuns(distanceKm: ArrayLike<number>, zone: ArrayLike<number>): ZoneRuns {
  const { length } = distanceKm;
  const runs = {
    seaFraction: new Float64Array(length),
    dtmKm: new Float64Array(length),
    dlmKm: new Float64Array(length),
    txCoastKm: new Float64Array(length),
    rxCoastKm: new Float64Array(length),
  };
  let [seaKm, landKm, inlandKm, dtmKm, dlmKm, reachedKm] = [0, 0, 0, 0, 0, 0];
  let [firstSeaKm, lastSeaKm] = [FAR_FROM_COAST_KM, -Infinity];
  const advance = (toKm: number, through: number): void => {
    const lengthKm = toKm - reachedKm;
    if (through === SEA) {
      seaKm += lengthKm;
      firstSeaKm = Math.min(firstSeaKm, reachedKm);
      lastSeaKm = toKm;
    }
    landKm = through === SEA ? 0 : landKm + lengthKm;
    inlandKm = through === INLAND ? inlandKm + lengthKm : 0;
    dtmKm = Math.max(dtmKm, landKm);
    dlmKm = Math.max(dlmKm, inlandKm);
    reachedKm = toKm;
  };

  for (let index = 0; index < length; index++) {
    if (index > 0) advance((distanceKm[index - 1] + distanceKm[index]) / 2, zone[index - 1]);
    advance(distanceKm[index], zone[index]);
    runs.seaFraction[index] = index > 0 ? Math.min(1, seaKm / reachedKm) : Number(zone[0] === SEA);
    runs.dtmKm[index] = dtmKm;
    runs.dlmKm[index] = dlmKm;
    runs.txCoastKm[index] = firstSeaKm;
    runs.rxCoastKm[index] = Math.min(FAR_FROM_COAST_KM, reachedKm - lastSeaKm);
  }
  return runs;
}

/** Sea at or below 0 m, and coastal land where the ground stays low from there on. */
export function zonesOfHeights(heightM: ArrayLike<number>, stepKm: number): Uint8Array {
  const { length } = heightM;
  const zone = new Uint8Array(length).fill(INLAND);
  for (const isForward of [true, false]) {
    let fromSeaKm = Infinity;
    for (let count = 0; count < length; count++) {
      const index = isForward ? count : length - 1 - count;
      if (heightM[index] <= 0) fromSeaKm = 0;
      else fromSeaKm = heightM[index] > COASTAL_HEIGHT_M ? Infinity : fromSeaKm + stepKm;
      if (fromSeaKm <= COASTAL_REACH_KM) zone[index] = fromSeaKm === 0 ? SEA : COASTAL;
    }
  }
  return zone;
}
