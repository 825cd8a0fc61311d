// The delta-Bullington model, ITU-R P.452 §4.2.
import { knifeEdgeLossDb } from '../knife-edge.ts';
import type { Profile } from '../profile.ts';
import { type Chord, type Geometry, obstructionOf } from './geometry.ts';
import type { Model } from './model.ts';

/** Ground cover this close to an antenna is left out. */
const CLEARED_KM = 0.05;

/** A path over a smooth sphere, with the antenna heights above it. */
interface SmoothPath {
  lengthKm: number;
  txM: number;
  rxM: number;
  seaFraction: number;
}

/** What the Bullington construction sees: in edition 18, the ground with its cover. */
export function radioHeightsM(profile: Profile, edition: number): ArrayLike<number> {
  const { distanceKm, heightM, coverM } = profile;
  if (!coverM || edition === 16) return heightM;
  const lengthKm = distanceKm[distanceKm.length - 1];
  return new Float64Array(heightM).map((groundM, index) => {
    const isCleared = distanceKm[index] < CLEARED_KM || distanceKm[index] > lengthKm - CLEARED_KM;
    return isCleared ? groundM : groundM + coverM[index];
  });
}

function bullingtonDb(model: Model, chord: Chord): number {
  const lengthKm = chord.distanceKm[chord.distanceKm.length - 1];
  const edgeDb = knifeEdgeLossDb(obstructionOf(chord).unitNu / Math.sqrt(model.wavelengthM));
  return edgeDb + (1 - Math.exp(-edgeDb / 6)) * (10 + 0.02 * lengthKm);
}

function firstTermDb(model: Model, path: SmoothPath, radiusKm: number): number {
  const { frequencyGHz } = model;
  const overSurfaceDb = (unitAdmittance: number): number => {
    const k = unitAdmittance / Math.cbrt(radiusKm);
    const beta = (1 + 1.6 * k ** 2 + 0.67 * k ** 4) / (1 + 4.5 * k ** 2 + 1.53 * k ** 4);
    const x = 21.88 * beta * Math.cbrt(frequencyGHz / radiusKm ** 2) * path.lengthKm;
    const distanceDb =
      x >= 1.6 ? 11 + 10 * Math.log10(x) - 17.6 * x : -20 * Math.log10(x) - 5.6488 * x ** 1.425;
    const heightGainDb = (heightM: number): number => {
      const b = 0.9575 * beta ** 2 * Math.cbrt(frequencyGHz ** 2 / radiusKm) * heightM;
      const gainDb =
        b > 2
          ? 17.6 * Math.sqrt(b - 1.1) - 5 * Math.log10(b - 1.1) - 8
          : 20 * Math.log10(b + 0.1 * b ** 3);
      return Math.max(gainDb, 2 + 20 * Math.log10(k));
    };
    return -distanceDb - heightGainDb(path.txM) - heightGainDb(path.rxM);
  };
  return (
    path.seaFraction * overSurfaceDb(model.seaAdmittance) +
    (1 - path.seaFraction) * overSurfaceDb(model.landAdmittance)
  );
}

function sphericalDb(model: Model, path: SmoothPath, radiusKm: number): number {
  const { lengthKm, txM, rxM } = path;
  const grazingRadiusKm = 500 * (lengthKm / (Math.sqrt(txM) + Math.sqrt(rxM))) ** 2;
  if (grazingRadiusKm >= radiusKm) return firstTermDb(model, path, radiusKm);

  // Within the horizon, the loss follows the clearance at the point of reflection.
  const c = (txM - rxM) / (txM + rxM);
  const m = (250 * lengthKm ** 2) / (radiusKm * (txM + rxM));
  const angle = Math.PI / 3 + Math.acos(1.5 * c * Math.sqrt((3 * m) / (m + 1) ** 3)) / 3;
  const txSideKm = (lengthKm / 2) * (1 + 2 * Math.sqrt((m + 1) / (3 * m)) * Math.cos(angle));
  const rxSideKm = lengthKm - txSideKm;
  const txClearM = txM - (500 * txSideKm ** 2) / radiusKm;
  const rxClearM = rxM - (500 * rxSideKm ** 2) / radiusKm;
  const clearanceM = (txClearM * rxSideKm + rxClearM * txSideKm) / lengthKm;
  const neededM = 17.456 * Math.sqrt((txSideKm * rxSideKm * model.wavelengthM) / lengthKm);
  if (!(clearanceM <= neededM)) return 0;
  return (1 - clearanceM / neededM) * Math.max(0, firstTermDb(model, path, grazingRadiusKm));
}

/** Gives, for an Earth radius, the whole diffraction loss and that of the smooth sphere alone. */
export function diffractionOver(
  model: Model,
  profile: Profile,
  geometry: Geometry,
  seaFraction: number,
): (radiusKm: number) => { lossDb: number; sphereDb: number } {
  const { distanceKm } = profile;
  const { htsM, hrsM, hstdM, hsrdM } = geometry;
  const actual = {
    distanceKm,
    heightM: radioHeightsM(profile, model.edition),
    txM: htsM,
    rxM: hrsM,
  };
  const ends = { txM: htsM - hstdM, rxM: hrsM - hsrdM };
  const smooth = { distanceKm, heightM: new Float64Array(distanceKm.length), ...ends };
  const path = { lengthKm: geometry.distanceKm, seaFraction, ...ends };
  return (radiusKm) => {
    const sphereDb = sphericalDb(model, path, radiusKm);
    const deltaDb = Math.max(0, sphereDb - bullingtonDb(model, { ...smooth, radiusKm }));
    return { lossDb: bullingtonDb(model, { ...actual, radiusKm }) + deltaDb, sphereDb };
  };
}
