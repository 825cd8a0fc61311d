import { BOLTZMANN_J_K, JANSKY_W_M2_HZ, VACUUM_IMPEDANCE_OHM } from '../constants.ts';
import { fromDb, toDb } from '../decibels.ts';
import { requirePositive, requireRange } from '../errors.ts';
import { isotropicAreaDbM2 } from './free-space.ts';
import { onlyGiven } from './only-given.ts';

/** The equivalent measures of an antenna's size. */
export interface ApertureMeasures {
  diameterM: number;
  geometricAreaM2: number;
  effectiveAreaM2: number;
  gainDbi: number;
  sensitivityKPerJy: number;
  /** Field over voltage at the load, as 20 log. */
  antennaFactorDbPerM: number;
}

export interface Aperture extends ApertureMeasures {
  efficiencyPercent: number;
  isotropicAreaM2: number;
}

/** Exactly one measure and the efficiency, 100 % by default; or both areas and no efficiency. */
export interface ApertureOptions extends Partial<ApertureMeasures> {
  frequencyMHz: number;
  efficiencyPercent?: number;
  /** Of the load, for the antenna factor: 50 by default. */
  impedanceOhm?: number;
}

/** For an unpolarised source, of which one polarisation is received. */
const AREA_M2_PER_K_PER_JY = (2 * BOLTZMANN_J_K) / JANSKY_W_M2_HZ;

export function apertureOf(options: ApertureOptions): Aperture {
  const { frequencyMHz, efficiencyPercent = 100, impedanceOhm = 50 } = options;
  const { geometricAreaM2, ...others } = options;
  if (
    geometricAreaM2 !== undefined &&
    others.effectiveAreaM2 !== undefined &&
    others.efficiencyPercent === undefined
  ) {
    requirePositive('geometricAreaM2', geometricAreaM2);
    requireRange('The effective area, in m²,', others.effectiveAreaM2, 0, geometricAreaM2);
    return apertureOf({
      ...others,
      efficiencyPercent: 100 * (others.effectiveAreaM2 / geometricAreaM2),
    });
  }
  requirePositive('efficiencyPercent', efficiencyPercent);
  requireRange('efficiencyPercent', efficiencyPercent, 0, 100);
  requirePositive('impedanceOhm', impedanceOhm);
  const efficiency = efficiencyPercent / 100;
  const isotropicAreaM2 = fromDb(isotropicAreaDbM2(frequencyMHz));
  const impedanceRatio = VACUUM_IMPEDANCE_OHM / impedanceOhm;

  const effectiveAreaOf: Record<keyof ApertureMeasures, (measure: number) => number> = {
    diameterM: (diameterM) => (efficiency * Math.PI * diameterM ** 2) / 4,
    geometricAreaM2: (areaM2) => efficiency * areaM2,
    effectiveAreaM2: (areaM2) => areaM2,
    gainDbi: (gainDbi) => fromDb(gainDbi) * isotropicAreaM2,
    sensitivityKPerJy: (sensitivity) => sensitivity * AREA_M2_PER_K_PER_JY,
    antennaFactorDbPerM: (factorDb) => impedanceRatio / fromDb(factorDb),
  };
  const [name, measure] = onlyGiven(
    options,
    Object.keys(effectiveAreaOf) as (keyof ApertureMeasures)[],
  );
  if (name !== 'gainDbi' && name !== 'antennaFactorDbPerM') requirePositive(name, measure);
  const effectiveAreaM2 = effectiveAreaOf[name](measure);
  requirePositive('The effective area', effectiveAreaM2);
  return {
    efficiencyPercent,
    isotropicAreaM2,
    diameterM: Math.sqrt((4 * effectiveAreaM2) / (efficiency * Math.PI)),
    geometricAreaM2: effectiveAreaM2 / efficiency,
    effectiveAreaM2,
    gainDbi: toDb(effectiveAreaM2 / isotropicAreaM2),
    sensitivityKPerJy: effectiveAreaM2 / AREA_M2_PER_K_PER_JY,
    antennaFactorDbPerM: toDb(impedanceRatio / effectiveAreaM2),
    [name]: measure,
  };
}

/** The equivalent measures of an unpolarised source's strength. */
export interface SourceStrength {
  fluxDensityJy: number;
  antennaTemperatureK: number;
  /** In both polarisations together. */
  powerDensityWHz: number;
}

/** All three from exactly one. */
export function sourceStrengthOf(
  options: { effectiveAreaM2: number } & Partial<SourceStrength>,
): SourceStrength & { sensitivityKPerJy: number } {
  const { effectiveAreaM2 } = options;
  requirePositive('effectiveAreaM2', effectiveAreaM2);
  const perJy: SourceStrength = {
    fluxDensityJy: 1,
    antennaTemperatureK: effectiveAreaM2 / AREA_M2_PER_K_PER_JY,
    powerDensityWHz: effectiveAreaM2 * JANSKY_W_M2_HZ,
  };
  const [name, level] = onlyGiven(options, [
    'fluxDensityJy',
    'antennaTemperatureK',
    'powerDensityWHz',
  ]);
  requireRange(name, level, 0, Infinity);
  return {
    fluxDensityJy: level / perJy[name],
    antennaTemperatureK: level * (perJy.antennaTemperatureK / perJy[name]),
    powerDensityWHz: level * (perJy.powerDensityWHz / perJy[name]),
    sensitivityKPerJy: perJy.antennaTemperatureK,
  };
}
