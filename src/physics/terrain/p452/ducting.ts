// Ducting and layer reflection, ITU-R P.452 §4.4.
import { inlandness } from '../climate.ts';
import type { Geometry } from './geometry.ts';
import type { Model, Surroundings } from './model.ts';

function shieldingDb({ frequencyGHz }: Model, thetaMrad: number, horizonKm: number): number {
  const excessMrad = thetaMrad - 0.1 * horizonKm;
  if (excessMrad <= 0) return 0;
  return (
    20 * Math.log10(1 + 0.361 * excessMrad * Math.sqrt(frequencyGHz * horizonKm)) +
    0.264 * excessMrad * Math.cbrt(frequencyGHz)
  );
}

/** A low antenna on the shore couples better into a duct over the sea. */
function shoreDb(seaFraction: number, coastKm: number, horizonKm: number, heightM: number): number {
  if (seaFraction < 0.75 || coastKm > Math.min(5, horizonKm)) return 0;
  return -3 * Math.exp(-0.25 * coastKm ** 2) * (1 + Math.tanh(0.07 * (50 - heightM)));
}

/** Ap: how the loss in the duct varies with the percentage of time. */
function variabilityDb(model: Model, geometry: Geometry, around: Surroundings): number {
  const { distanceKm, aeKm, hteM, hreM, hmM, dltKm, dlrKm } = geometry;
  const alpha = Math.max(-3.4, -0.6 - 3.5e-9 * distanceKm ** 3.1 * inlandness(around.dlmKm));
  const reach = (500 * distanceKm ** 2) / (aeKm * (Math.sqrt(hteM) + Math.sqrt(hreM)) ** 2);
  const betweenKm = Math.min(distanceKm - dltKm - dlrKm, 40);
  const roughness = hmM > 10 ? Math.exp(-4.6e-5 * (hmM - 10) * (43 + 6 * betweenKm)) : 1;
  const beta = around.beta0Percent * Math.min(1, reach ** alpha) * roughness;

  const logBeta = Math.log10(beta);
  const decay = (9.51 - 4.8 * logBeta + 0.198 * logBeta ** 2) * 1e-6 * distanceKm ** 1.13;
  const gamma = (1.076 / (2.0058 - logBeta) ** 1.012) * Math.exp(-decay);
  const ratio = model.timePercent / beta;
  return -12 + (1.2 + 3.7e-3 * distanceKm) * Math.log10(ratio) + 12 * ratio ** gamma;
}

/** Lba. */
export function ductingDb(model: Model, geometry: Geometry, around: Surroundings): number {
  const { distanceKm, aeKm, thetaTMrad, thetaRMrad, dltKm, dlrKm, htsM, hrsM } = geometry;
  const couplingDb =
    model.ductBaseDb +
    20 * Math.log10(dltKm + dlrKm) +
    shieldingDb(model, thetaTMrad, dltKm) +
    shieldingDb(model, thetaRMrad, dlrKm) +
    shoreDb(around.seaFraction, around.txCoastKm, dltKm, htsM) +
    shoreDb(around.seaFraction, around.rxCoastKm, dlrKm, hrsM);
  const angleMrad =
    (1000 * distanceKm) / aeKm +
    Math.min(thetaTMrad, 0.1 * dltKm) +
    Math.min(thetaRMrad, 0.1 * dlrKm);
  const bendingDb = 5e-5 * aeKm * Math.cbrt(model.frequencyGHz) * angleMrad;
  return (
    couplingDb + bendingDb + variabilityDb(model, geometry, around) + around.gasDbKm * distanceKm
  );
}
