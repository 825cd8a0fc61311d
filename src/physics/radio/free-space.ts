// Far field, matched polarisation.
import { SPEED_OF_LIGHT_M_S, VACUUM_IMPEDANCE_OHM } from '../constants.ts';
import { toDb } from '../decibels.ts';
import { requireFinite, requirePositive } from '../errors.ts';
import { onlyGiven } from './only-given.ts';

/** From dB(W/m²) to dB(µV/m). The EMC shorthand with 120π Ω would be 0.003 dB higher. */
const FIELD_OVER_PFD_DB = toDb(VACUUM_IMPEDANCE_OHM) + 120;

export function wavelengthM(frequencyMHz: number): number {
  requirePositive('frequencyMHz', frequencyMHz);
  return SPEED_OF_LIGHT_M_S / (frequencyMHz * 1e6);
}

/** The effective area of an isotropic antenna, λ²/4π. */
export function isotropicAreaDbM2(frequencyMHz: number): number {
  return toDb(wavelengthM(frequencyMHz) ** 2 / (4 * Math.PI));
}

/** The sphere over which power has spread, 4πd². */
export function spreadingDbM2(distanceM: number): number {
  requirePositive('distanceM', distanceM);
  return toDb(4 * Math.PI * distanceM ** 2);
}

export function freeSpaceLossDb(distanceM: number, frequencyMHz: number): number {
  return spreadingDbM2(distanceM) - isotropicAreaDbM2(frequencyMHz);
}

export function fieldOfPfdDbuvM(pfdDbwM2: number): number {
  return pfdDbwM2 + FIELD_OVER_PFD_DB;
}

export function pfdOfFieldDbwM2(fieldDbuvM: number): number {
  return fieldDbuvM - FIELD_OVER_PFD_DB;
}

export function eirpOfFieldDbw(fieldDbuvM: number, distanceM: number): number {
  return pfdOfFieldDbwM2(fieldDbuvM) + spreadingDbM2(distanceM);
}

export function fieldOfEirpDbuvM(eirpDbw: number, distanceM: number): number {
  return fieldOfPfdDbuvM(eirpDbw - spreadingDbM2(distanceM));
}

export function distanceOfLossM(lossDb: number, frequencyMHz: number): number {
  requireFinite('lossDb', lossDb);
  return 10 ** ((lossDb - freeSpaceLossDb(1, frequencyMHz)) / 20);
}

export interface LinkLevels {
  txPowerDbw: number;
  eirpDbw: number;
  pfdDbwM2: number;
  /** Root mean square. */
  fieldDbuvM: number;
  rxPowerDbw: number;
}

export interface FreeSpacePath {
  frequencyMHz: number;
  distanceM: number;
  txGainDbi: number;
  rxGainDbi: number;
}

/** All the levels along a link, from exactly one of them. The loss is positive. */
export function freeSpaceLink(
  link: FreeSpacePath & Partial<LinkLevels>,
): LinkLevels & { lossDb: number } {
  const { frequencyMHz, distanceM, txGainDbi, rxGainDbi } = link;
  requireFinite('txGainDbi', txGainDbi);
  requireFinite('rxGainDbi', rxGainDbi);
  const overPfdDb: LinkLevels = {
    txPowerDbw: spreadingDbM2(distanceM) - txGainDbi,
    eirpDbw: spreadingDbM2(distanceM),
    pfdDbwM2: 0,
    fieldDbuvM: FIELD_OVER_PFD_DB,
    rxPowerDbw: isotropicAreaDbM2(frequencyMHz) + rxGainDbi,
  };
  const [name, level] = onlyGiven(link, [
    'txPowerDbw',
    'eirpDbw',
    'pfdDbwM2',
    'fieldDbuvM',
    'rxPowerDbw',
  ]);
  const levelOf = (other: keyof LinkLevels): number => level + (overPfdDb[other] - overPfdDb[name]);
  return {
    txPowerDbw: levelOf('txPowerDbw'),
    eirpDbw: levelOf('eirpDbw'),
    pfdDbwM2: levelOf('pfdDbwM2'),
    fieldDbuvM: levelOf('fieldDbuvM'),
    rxPowerDbw: levelOf('rxPowerDbw'),
    lossDb: freeSpaceLossDb(distanceM, frequencyMHz),
  };
}
