// The inputs of ITU-R P.452 that are not terrain, and the terms that follow from them alone.
import { specificAttenuationFit } from '../../atmosphere/absorption-fit.ts';
import { specificAttenuation } from '../../atmosphere/absorption.ts';
import { SPEED_OF_LIGHT_M_S } from '../../constants.ts';
import { InputError, requirePositive, requireRange } from '../../errors.ts';
import { roughNormalQuantile } from '../normal.ts';

export const FREQUENCY_RANGE_GHZ = { min: 0.1, max: 100 };
/** The Recommendation itself ends here, though its formulas hold on. */
export const MAX_RECOMMENDED_GHZ = 50;
export const TIME_RANGE_PERCENT = { min: 0.001, max: 50 };
export const USUAL_AIR = { temperatureK: 288.15, pressureHpa: 1013, baseWaterVapourGm3: 7.5 };

const SEA_VAPOUR_GM3 = 2.5;
const SCATTER_VAPOUR_GM3 = 3;
const LAND = { permittivity: 22, conductivitySM: 0.003 };
const SEA = { permittivity: 80, conductivitySM: 5 };

export interface Radio extends Partial<typeof USUAL_AIR> {
  edition: 16 | 18;
  frequencyGHz: number;
  /** The share of an average year for which the loss is not exceeded. */
  timePercent: number;
  /** Above the ground. */
  txHeightM: number;
  rxHeightM: number;
  polarization: 'horizontal' | 'vertical';
  /** Towards the horizon. They enter only the troposcatter, and are not taken off the loss. */
  txGainDbi?: number;
  rxGainDbi?: number;
}

export interface Model {
  edition: number;
  frequencyGHz: number;
  wavelengthM: number;
  timePercent: number;
  /** I(p/100). */
  timeDeviate: number;
  /** The parts of Lbfsg, Lbs and Af that do not depend on the path. */
  freeSpaceBaseDb: number;
  scatterBaseDb: number;
  ductBaseDb: number;
  scatterGasDbKm: number;
  /** The surface admittance K, for an Earth radius of 1 km. */
  landAdmittance: number;
  seaAdmittance: number;
}

/** The climate and the surface of one path. */
export interface Surroundings {
  n0: number;
  beta0Percent: number;
  dlmKm: number;
  seaFraction: number;
  txCoastKm: number;
  rxCoastKm: number;
  gasDbKm: number;
}

/** Edition 16 takes the pressure as the total; edition 18 takes the same number as that of dry air. */
function absorptionDbKm(radio: Radio, waterVapourGm3: number): number {
  const { frequencyGHz } = radio;
  const { temperatureK = USUAL_AIR.temperatureK, pressureHpa = USUAL_AIR.pressureHpa } = radio;
  const air = { temperatureK, waterVapourGm3 };
  const { dryDbPerKm, wetDbPerKm } =
    radio.edition === 16
      ? specificAttenuationFit(frequencyGHz, { ...air, pressureHpa })
      : specificAttenuation(frequencyGHz, { ...air, dryPressureHpa: pressureHpa });
  return dryDbPerKm + wetDbPerKm;
}

export function gasDbKm(radio: Radio, seaFraction: number): number {
  const { baseWaterVapourGm3 = USUAL_AIR.baseWaterVapourGm3 } = radio;
  return absorptionDbKm(radio, baseWaterVapourGm3 + SEA_VAPOUR_GM3 * seaFraction);
}

function admittance({ frequencyGHz, polarization }: Radio, surface: typeof LAND): number {
  const loss = (18 * surface.conductivitySM) / frequencyGHz;
  const horizontal =
    0.036 / Math.cbrt(frequencyGHz) / Math.sqrt(Math.hypot(surface.permittivity - 1, loss));
  return polarization === 'vertical'
    ? horizontal * Math.hypot(surface.permittivity, loss)
    : horizontal;
}

function checkRadio(radio: Radio): void {
  if (![16, 18].includes(radio.edition)) throw new InputError('edition must be 16 or 18.');
  if (!['horizontal', 'vertical'].includes(radio.polarization)) {
    throw new InputError('polarization must be horizontal or vertical.');
  }
  requireRange(
    'frequencyGHz',
    radio.frequencyGHz,
    FREQUENCY_RANGE_GHZ.min,
    FREQUENCY_RANGE_GHZ.max,
  );
  requireRange('timePercent', radio.timePercent, TIME_RANGE_PERCENT.min, TIME_RANGE_PERCENT.max);
  requirePositive('txHeightM', radio.txHeightM);
  requirePositive('rxHeightM', radio.rxHeightM);
  requireRange('txGainDbi', radio.txGainDbi ?? 0, -100, 100);
  requireRange('rxGainDbi', radio.rxGainDbi ?? 0, -100, 100);
}

export function modelOf(radio: Radio): Model {
  checkRadio(radio);
  const { edition, frequencyGHz, timePercent, txGainDbi = 0, rxGainDbi = 0 } = radio;
  const logFrequency = Math.log10(frequencyGHz);
  const scatterFrequencyDb = 25 * logFrequency - 2.5 * Math.log10(frequencyGHz / 2) ** 2;
  const apertureCouplingDb = 0.051 * Math.exp(0.055 * (txGainDbi + rxGainDbi));
  const scatterTimeDb = 10.1 * Math.log10(50 / timePercent) ** 0.7;
  const longWaveDb =
    frequencyGHz < 0.5 ? 45.375 - 137 * frequencyGHz + 92.5 * frequencyGHz ** 2 : 0;
  return {
    edition,
    frequencyGHz,
    wavelengthM: (edition === 16 ? SPEED_OF_LIGHT_M_S / 1e9 : 0.2998) / frequencyGHz,
    timePercent,
    timeDeviate: roughNormalQuantile(timePercent / 100),
    freeSpaceBaseDb: (edition === 16 ? 92.5 : 92.4) + 20 * logFrequency,
    scatterBaseDb: 190 + scatterFrequencyDb + apertureCouplingDb - scatterTimeDb,
    ductBaseDb: 102.45 + 20 * logFrequency + longWaveDb,
    scatterGasDbKm: absorptionDbKm(radio, SCATTER_VAPOUR_GM3),
    landAdmittance: admittance(radio, LAND),
    seaAdmittance: admittance(radio, SEA),
  };
}
