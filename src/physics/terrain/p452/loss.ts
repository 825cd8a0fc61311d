// ITU-R P.452-16 and -18: the clear-air basic transmission loss that is not exceeded for a
// percentage of an average year. It is the same in both directions. Rain scatter is not covered.
import { requireRange } from '../../errors.ts';
import {
  BETA_RADIUS_KM,
  ductingPercent,
  effectiveRadiusKm,
  logLandFactor,
  type Refractivity,
} from '../climate.ts';
import { roughNormalQuantile } from '../normal.ts';
import { checkProfile, type Profile } from '../profile.ts';
import { INLAND, zoneRuns } from '../zones.ts';
import { diffractionOver } from './diffraction.ts';
import { ductingDb } from './ducting.ts';
import { type Geometry, geometryOf } from './geometry.ts';
import { gasDbKm, type Model, modelOf, type Radio, type Surroundings } from './model.ts';
import { type ClutterClass, terminalOf } from './terminal-clutter.ts';

export interface Losses {
  /** Free space with gases; then with focusing, for p % and for β0 % of the time. */
  lbfsgDb: number;
  lb0pDb: number;
  lb0betaDb: number;
  /** What diffraction adds: over the smooth sphere alone, in the median, and for p %. */
  ldsphDb: number;
  ld50Db: number;
  ldpDb: number;
  /** The whole loss by diffraction, by troposcatter and by ducting. */
  lbdDb: number;
  lbsDb: number;
  lbaDb: number;
  /** Their blend. */
  lbDb: number;
}

export interface P452Input extends Radio, Refractivity {
  profile: Profile;
  midLatitudeDeg: number;
  /** Edition 16 only. */
  txClutter?: ClutterClass | null;
  rxClutter?: ClutterClass | null;
  /** From each end along the path to the coast. Default: as the zones of the profile have it. */
  txCoastKm?: number | null;
  rxCoastKm?: number | null;
}

export interface P452Result extends Geometry, Losses, Surroundings {
  dtmKm: number;
  txClutterDb: number;
  rxClutterDb: number;
  /** Lb and the clutter at both ends. */
  totalDb: number;
}

/** scale × ln(exp(a/scale) + exp(b/scale)) without overflow; a negative scale seeks the lesser. */
function softExtreme(a: number, b: number, scale: number): number {
  const extreme = scale > 0 ? Math.max(a, b) : Math.min(a, b);
  return extreme + scale * Math.log1p(Math.exp(-Math.abs((a - b) / scale)));
}

export function lossesOf(
  model: Model,
  profile: Profile,
  geometry: Geometry,
  around: Surroundings,
): Losses {
  const { timePercent } = model;
  const { distanceKm, htsM, hrsM, dltKm, dlrKm } = geometry;
  const { beta0Percent, seaFraction } = around;

  const riseKm = model.edition === 16 ? 0 : (htsM - hrsM) / 1000;
  const rayKm = Math.hypot(distanceKm, riseKm);
  const lbfsgDb = model.freeSpaceBaseDb + 20 * Math.log10(rayKm) + around.gasDbKm * rayKm;
  const focusing = 2.6 * (1 - Math.exp(-0.1 * (dltKm + dlrKm)));
  const lb0pDb = lbfsgDb + focusing * Math.log10(timePercent / 50);
  const lb0betaDb = lbfsgDb + focusing * Math.log10(beta0Percent / 50);

  const diffraction = diffractionOver(model, profile, geometry, seaFraction);
  const { lossDb: ld50Db, sphereDb: ldsphDb } = diffraction(geometry.aeKm);
  const rarity =
    timePercent > beta0Percent ? model.timeDeviate / roughNormalQuantile(beta0Percent / 100) : 1;
  const ldpDb =
    timePercent === 50 ? ld50Db : ld50Db + rarity * (diffraction(BETA_RADIUS_KM).lossDb - ld50Db);
  const lbdDb = lb0pDb + ldpDb;

  const lbsDb =
    model.scatterBaseDb +
    20 * Math.log10(distanceKm) +
    0.573 * geometry.thetaMrad -
    0.15 * around.n0 +
    model.scatterGasDbKm * distanceKm;
  const lbaDb = ductingDb(model, geometry, around);

  const medianDb = lbfsgDb + ld50Db;
  const overLandDb = (1 - seaFraction) * ldpDb;
  const inSightDb =
    timePercent < beta0Percent
      ? lb0pDb + overLandDb
      : medianDb + (lb0betaDb + overLandDb - medianDb) * rarity;
  const enhancedDb = softExtreme(lbaDb, lb0pDb, 2.5);
  const shortness = 0.5 * (1 - Math.tanh(0.075 * (distanceKm - 20)));
  const beyondDb = enhancedDb > lbdDb ? lbdDb : enhancedDb + (lbdDb - enhancedDb) * shortness;
  const clearness = 0.5 * (1 - Math.tanh(8 * geometry.txExcess));
  const blendDb = beyondDb + (inSightDb - beyondDb) * clearness;
  const lbDb = softExtreme(lbsDb, blendDb, -5 / Math.LN10);
  return { lbfsgDb, lb0pDb, lb0betaDb, ldsphDb, ld50Db, ldpDb, lbdDb, lbsDb, lbaDb, lbDb };
}

/** The zones of a whole profile, summed up. */
export function zonesOfProfile({
  distanceKm,
  zone,
}: Profile): Record<'seaFraction' | 'dtmKm' | 'dlmKm' | 'txCoastKm' | 'rxCoastKm', number> {
  const last = distanceKm.length - 1;
  const runs = zoneRuns(distanceKm, zone ?? new Uint8Array(last + 1).fill(INLAND));
  return {
    seaFraction: runs.seaFraction[last],
    dtmKm: runs.dtmKm[last],
    dlmKm: runs.dlmKm[last],
    txCoastKm: runs.txCoastKm[last],
    rxCoastKm: runs.rxCoastKm[last],
  };
}

export function p452(input: P452Input): P452Result {
  const { profile, deltaN, n0, midLatitudeDeg } = input;
  const model = modelOf(input);
  checkProfile(profile);
  requireRange('n0', n0, 150, 500);
  requireRange('midLatitudeDeg', midLatitudeDeg, -90, 90);
  const tx = terminalOf(input, input.txHeightM, input.txClutter);
  const rx = terminalOf(input, input.rxHeightM, input.rxClutter);

  const zones = zonesOfProfile(profile);
  const around = {
    ...zones,
    n0,
    txCoastKm: input.txCoastKm ?? zones.txCoastKm,
    rxCoastKm: input.rxCoastKm ?? zones.rxCoastKm,
    beta0Percent: ductingPercent(midLatitudeDeg, logLandFactor(zones.dtmKm, zones.dlmKm)),
    gasDbKm: gasDbKm(input, zones.seaFraction),
  };
  requireRange('txCoastKm', around.txCoastKm, 0, Infinity);
  requireRange('rxCoastKm', around.rxCoastKm, 0, Infinity);

  const geometry = geometryOf(profile, tx.heightM, rx.heightM, effectiveRadiusKm(deltaN));
  const losses = lossesOf(model, profile, geometry, around);
  return {
    ...geometry,
    ...around,
    ...losses,
    txClutterDb: tx.clutterDb,
    rxClutterDb: rx.clutterDb,
    totalDb: losses.lbDb + tx.clutterDb + rx.clutterDb,
  };
}
