// From the shared blocks to P.452. The model is reciprocal, so the telescope,
// which stays where it is, takes the part of P.452's "transmitter" (tx) in all that follows.
import { formatNumber } from '../../formats/number-text.ts';
import { readClimateMap } from '../../formats/terrain/climate-map.ts';
import { InputError } from '../../physics/errors.ts';
import {
  annualPercent,
  type Climate,
  climateOfMaps,
  DEFAULT_REFRACTIVITY,
  type Refractivity,
} from '../../physics/terrain/climate.ts';
import { Geodesic, type Place } from '../../physics/terrain/geodesic.ts';
import { type Radio, TIME_RANGE_PERCENT } from '../../physics/terrain/p452/model.ts';
import { readWith } from '../blocks/files.ts';
import type { StudyContext } from '../study.ts';
import type { LinkValues } from './radio-fields.ts';

export function placeOf({ latitudeDeg, longitudeDeg }: Place): Place {
  return { latitudeDeg, longitudeDeg };
}

export function transmitterPlace({ site, position }: Pick<LinkValues, 'site' | 'position'>): Place {
  if (position.kind === 'coordinates') return placeOf(position);
  return placeOf(new Geodesic(site, position.bearingDeg).at(1000 * position.distanceKm));
}

function yearPercent(
  { propagation }: LinkValues,
  latitudeDeg: number,
  seaFraction: number,
): number {
  if (propagation.period === 'year') return propagation.timePercent;
  const percent = annualPercent(propagation.timePercent, latitudeDeg, seaFraction);
  if (percent >= TIME_RANGE_PERCENT.min) return percent;
  throw new InputError(
    `${propagation.timePercent} % of the worst month is ${formatNumber(percent, 2)} % of the year; ` +
      `P.452 takes ${TIME_RANGE_PERCENT.min} to ${TIME_RANGE_PERCENT.max} %.`,
  );
}

/** The latitude and the share of sea serve only to turn a worst month into a year. */
export function radioOf(values: LinkValues, latitudeDeg: number, seaFraction: number): Radio {
  const { propagation, telescope, transmitter } = values;
  return {
    edition: propagation.edition,
    frequencyGHz: transmitter.frequencyMHz / 1000,
    timePercent: yearPercent(values, latitudeDeg, seaFraction),
    txHeightM: telescope.heightM,
    rxHeightM: transmitter.heightM,
    txGainDbi: telescope.gainDbi,
    rxGainDbi: transmitter.gainDbi,
    polarization: propagation.polarization,
    temperatureK: propagation.temperatureK,
    pressureHpa: propagation.pressureHpa,
    baseWaterVapourGm3: propagation.waterVapourGm3,
  };
}

export function openClimate({ propagation }: LinkValues, context: StudyContext): Promise<Climate> {
  const { climate } = propagation;
  return context.cached('radio climate', climate, async (): Promise<Climate> => {
    if (climate.kind === 'typed') return () => ({ deltaN: climate.deltaN, n0: climate.n0 });
    return climateOfMaps(
      await readWith((bytes) => readClimateMap(bytes, 'deltaN'), climate.deltaNFile, context),
      await readWith((bytes) => readClimateMap(bytes, 'n0'), climate.n0File, context),
    );
  });
}

export function timePhrase({ propagation }: LinkValues): string {
  const period = propagation.period === 'year' ? 'the time' : 'the worst month';
  return `${formatNumber(propagation.timePercent)} % of ${period}`;
}

export function modelSource({ propagation }: LinkValues, { deltaN, n0 }: Refractivity): string {
  const isDefault = deltaN === DEFAULT_REFRACTIVITY.deltaN && n0 === DEFAULT_REFRACTIVITY.n0;
  const typed = isDefault ? 'assumed' : 'as typed';
  const origin = propagation.climate.kind === 'maps' ? "from ITU's maps" : typed;
  return `ITU-R P.452-${propagation.edition}, with ΔN = ${formatNumber(deltaN)} and N0 = ${formatNumber(n0)} (${origin}).`;
}
