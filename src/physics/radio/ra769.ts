// Thresholds of harmful interference, ITU-R RA.769-2, for reception at 0 dBi.
import { BOLTZMANN_J_K } from '../constants.ts';
import { toDb } from '../decibels.ts';
import { InputError, requirePositive, requireRange } from '../errors.ts';
import { interpolate, intervalOf } from '../interpolate.ts';
import { fieldOfPfdDbuvM, isotropicAreaDbM2 } from './free-space.ts';

export type Ra769Mode = 'continuum' | 'spectral-line' | 'vlbi';

export interface Receiver {
  frequencyMHz: number;
  bandwidthMHz: number;
  antennaTemperatureK: number;
  receiverTemperatureK: number;
}

export interface Ra769Band extends Receiver {
  /** The whole decibels of the Recommendation's table, for 2000 s. There is none for VLBI. */
  publishedSpfdDbwM2Hz: number | null;
}

export interface Ra769Threshold {
  rmsTemperatureMk: number;
  rmsPowerDensityDbwHz: number;
  powerDbw: number;
  powerDensityDbwHz: number;
  pfdDbwM2: number;
  spfdDbwM2Hz: number;
  fieldDbuvM: number;
  fieldPerMHzDbuvM: number;
}

export const RA769_INTEGRATION_S = 2000;

type Row = [centreMHz: number, widthMHz: number, antennaK: number, receiverK: number, spfd: number];

const CONTINUUM_ROWS: Row[] = [
  [13.385, 0.05, 50_000, 60, -248],
  [25.61, 0.12, 15_000, 60, -249],
  [73.8, 1.6, 750, 60, -258],
  [151.525, 2.95, 150, 60, -259],
  [325.3, 6.6, 40, 60, -258],
  [408.05, 3.9, 25, 60, -255],
  [611, 6, 20, 60, -253],
  [1413.5, 27, 12, 10, -255],
  [1665, 10, 12, 10, -251],
  [2695, 10, 12, 10, -247],
  [4995, 10, 12, 10, -241],
  [10_650, 100, 12, 10, -240],
  [15_375, 50, 15, 15, -233],
  [22_355, 290, 35, 30, -231],
  [23_800, 400, 15, 30, -233],
  [31_550, 500, 18, 65, -228],
  [43_000, 1000, 25, 65, -227],
  [89_000, 8000, 12, 30, -228],
  [150_000, 8000, 14, 30, -223],
  [224_000, 8000, 20, 43, -218],
  [270_000, 8000, 25, 50, -216],
];

const SPECTRAL_LINE_ROWS: Row[] = [
  [327, 0.01, 40, 60, -244],
  [1420, 0.02, 12, 10, -239],
  [1612, 0.02, 12, 10, -238],
  [1665, 0.02, 12, 10, -237],
  [4830, 0.05, 12, 10, -230],
  [14_488, 0.15, 15, 15, -221],
  [22_200, 0.25, 35, 30, -216],
  [23_700, 0.25, 35, 30, -215],
  [43_000, 0.5, 25, 65, -210],
  [48_000, 0.5, 30, 65, -209],
  [88_600, 1, 12, 30, -208],
  [150_000, 1, 14, 30, -204],
  [220_000, 1, 20, 43, -199],
  [265_000, 1, 25, 50, -197],
];

const ROWS = new Map<Ra769Mode, Row[]>([
  ['continuum', CONTINUUM_ROWS],
  ['spectral-line', SPECTRAL_LINE_ROWS],
  ['vlbi', CONTINUUM_ROWS],
]);

/** The built-in bands, by rising frequency. VLBI takes the receivers of the continuum table. */
export function ra769Bands(mode: Ra769Mode): Ra769Band[] {
  const rows = ROWS.get(mode);
  if (!rows) throw new InputError(`The mode must be one of ${[...ROWS.keys()].join(', ')}.`);
  return rows.map(([frequencyMHz, bandwidthMHz, antennaK, receiverK, spfd]) => ({
    frequencyMHz,
    bandwidthMHz,
    antennaTemperatureK: antennaK,
    receiverTemperatureK: receiverK,
    publishedSpfdDbwM2Hz: mode === 'vlbi' ? null : spfd,
  }));
}

function systemTemperatureK(receiver: Omit<Receiver, 'bandwidthMHz'>): number {
  requireRange('antennaTemperatureK', receiver.antennaTemperatureK, 0, Infinity);
  requireRange('receiverTemperatureK', receiver.receiverTemperatureK, 0, Infinity);
  const totalK = receiver.antennaTemperatureK + receiver.receiverTemperatureK;
  requirePositive('The sum of the two temperatures', totalK);
  return totalK;
}

/** Continuum and spectral line: interference may reach 10 % of the fluctuation of the noise. */
export function ra769Threshold(receiver: Receiver, integrationS: number): Ra769Threshold {
  requirePositive('bandwidthMHz', receiver.bandwidthMHz);
  requirePositive('integrationS', integrationS);
  const bandwidthHz = receiver.bandwidthMHz * 1e6;
  const rmsTemperatureK = systemTemperatureK(receiver) / Math.sqrt(bandwidthHz * integrationS);
  const rmsPowerDensityDbwHz = toDb(BOLTZMANN_J_K * rmsTemperatureK);
  const powerDensityDbwHz = rmsPowerDensityDbwHz + toDb(0.1);
  const spfdDbwM2Hz = powerDensityDbwHz - isotropicAreaDbM2(receiver.frequencyMHz);
  const pfdDbwM2 = spfdDbwM2Hz + toDb(bandwidthHz);
  return {
    rmsTemperatureMk: 1000 * rmsTemperatureK,
    rmsPowerDensityDbwHz,
    powerDbw: powerDensityDbwHz + toDb(bandwidthHz),
    powerDensityDbwHz,
    pfdDbwM2,
    spfdDbwM2Hz,
    fieldDbuvM: fieldOfPfdDbuvM(pfdDbwM2),
    fieldPerMHzDbuvM: fieldOfPfdDbuvM(spfdDbwM2Hz + toDb(1e6)),
  };
}

/** VLBI: interference may reach 1 % of the noise itself, whatever the bandwidth and the time. */
export function vlbiSpfdDbwM2Hz(receiver: Omit<Receiver, 'bandwidthMHz'>): number {
  const powerDensityDbwHz = toDb(0.01 * BOLTZMANN_J_K * systemTemperatureK(receiver));
  return powerDensityDbwHz - isotropicAreaDbM2(receiver.frequencyMHz);
}

/** The published figure of a band, moved from 2000 s to another integration time. */
export function publishedSpfdDbwM2Hz(band: Ra769Band, integrationS: number): number | null {
  if (band.publishedSpfdDbwM2Hz === null) return null;
  return band.publishedSpfdDbwM2Hz - toDb(integrationS / RA769_INTEGRATION_S) / 2;
}

/** The threshold of any mode as a spectral flux density. */
export function ra769SpfdDbwM2Hz(
  mode: Ra769Mode,
  receiver: Receiver,
  integrationS: number,
): number {
  return mode === 'vlbi'
    ? vlbiSpfdDbwM2Hz(receiver)
    : ra769Threshold(receiver, integrationS).spfdDbwM2Hz;
}

export interface Ra769Estimate {
  spfdDbwM2Hz: number;
  /** The band that holds the frequency; or the two between which the threshold is interpolated. */
  bands: Ra769Band[];
}

/**
 * The threshold at any frequency that the table spans. Between bands the Recommendation gives none,
 * and it is interpolated in decibels against the logarithm of the frequency.
 */
export function ra769AtFrequency(
  mode: Ra769Mode,
  frequencyMHz: number,
  integrationS: number,
): Ra769Estimate {
  const bands = ra769Bands(mode);
  const levelOf = (band: Ra769Band): number => ra769SpfdDbwM2Hz(mode, band, integrationS);
  const own = bands.find(
    (band) => Math.abs(band.frequencyMHz - frequencyMHz) <= band.bandwidthMHz / 2 + 1e-9,
  );
  if (own) return { spfdDbwM2Hz: levelOf(own), bands: [own] };

  const centresMHz = bands.map((band) => band.frequencyMHz);
  requireRange(
    'The frequency for this table, in MHz,',
    frequencyMHz,
    centresMHz[0],
    centresMHz[bands.length - 1],
  );
  const below = intervalOf(centresMHz, frequencyMHz);
  return {
    spfdDbwM2Hz: interpolate(centresMHz.map(Math.log), bands.map(levelOf), Math.log(frequencyMHz)),
    bands: bands.slice(below, below + 2),
  };
}
