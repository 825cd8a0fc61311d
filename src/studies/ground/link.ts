// From the shared blocks to P.452 and a link budget. The model is reciprocal, so the telescope,
// which stays where it is, takes the part of P.452's "transmitter" (tx) in all that follows.
import { formatNumber } from '../../formats/number-text.ts';
import { readClimateMap } from '../../formats/terrain/climate-map.ts';
import { toDb } from '../../physics/decibels.ts';
import { InputError, within } from '../../physics/errors.ts';
import { ra769Bands, ra769Threshold } from '../../physics/radio/ra769.ts';
import {
  annualPercent,
  type Climate,
  climateOfMaps,
  DEFAULT_REFRACTIVITY,
  type Refractivity,
} from '../../physics/terrain/climate.ts';
import { Geodesic, type Place } from '../../physics/terrain/geodesic.ts';
import {
  MAX_RECOMMENDED_GHZ,
  type Radio,
  TIME_RANGE_PERCENT,
  USUAL_AIR,
} from '../../physics/terrain/p452/model.ts';
import type { ClutterClass } from '../../physics/terrain/p452/terminal-clutter.ts';
import type { Figure } from '../result.ts';
import type { StudyContext } from '../study.ts';
import type { LinkValues } from './radio-fields.ts';

export interface Budget {
  thresholdDbw: number;
  thresholdNote: string;
  /** The power in the protected band that would be received with no path loss. */
  unattenuatedDbw: number;
  /** The path loss that brings it down to the threshold. */
  requiredLossDb: number;
  warnings: string[];
}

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

export function clutterOf({
  telescope,
  transmitter,
}: LinkValues): Record<'txClutter' | 'rxClutter', ClutterClass | null> {
  return {
    txClutter: telescope.clutter === 'none' ? null : telescope.clutter,
    rxClutter: transmitter.clutter === 'none' ? null : transmitter.clutter,
  };
}

export function openClimate({ propagation }: LinkValues, context: StudyContext): Promise<Climate> {
  const { climate } = propagation;
  return context.cached('radio climate', climate, async (): Promise<Climate> => {
    if (climate.kind === 'typed') return () => ({ deltaN: climate.deltaN, n0: climate.n0 });
    const [lapse, surface] = await Promise.all(
      [climate.deltaNFile, climate.n0File].map((reference) => context.readFile(reference)),
    );
    return climateOfMaps(
      within(climate.deltaNFile.name, () => readClimateMap(lapse, 'deltaN')),
      within(climate.n0File.name, () => readClimateMap(surface, 'n0')),
    );
  });
}

function thresholdOf({ protection, transmitter }: LinkValues): Pick<
  Budget,
  'thresholdDbw' | 'thresholdNote' | 'warnings'
> & {
  bandwidthMHz: number;
} {
  if (protection.kind === 'custom') return { ...protection, thresholdNote: 'own', warnings: [] };
  const offMHz = (centreMHz: number): number => Math.abs(centreMHz - transmitter.frequencyMHz);
  const [row] = ra769Bands(protection.kind).sort(
    (a, b) => offMHz(a.frequencyMHz) - offMHz(b.frequencyMHz),
  );
  const name = `RA.769 ${protection.kind.replace('-', ' ')} at ${row.frequencyMHz} MHz`;
  // A line's row is one channel of a band that is about a per cent wide.
  const isNear = offMHz(row.frequencyMHz) <= Math.max(row.bandwidthMHz / 2, row.frequencyMHz / 100);
  return {
    thresholdDbw: ra769Threshold(row, protection.integrationS).powerDbw,
    thresholdNote: name,
    bandwidthMHz: row.bandwidthMHz,
    warnings: isNear
      ? []
      : [`RA.769 has no row for ${transmitter.frequencyMHz} MHz. The nearest is used: ${name}.`],
  };
}

export function budgetOf(values: LinkValues): Budget {
  const { transmitter, telescope, propagation } = values;
  const { thresholdDbw, thresholdNote, bandwidthMHz, warnings } = thresholdOf(values);
  const inBandDb = Math.min(0, toDb(bandwidthMHz / (transmitter.bandwidthMHz ?? bandwidthMHz)));
  const gainsDb = transmitter.gainDbi + telescope.gainDbi - transmitter.extraLossDb;
  const unattenuatedDbw = transmitter.powerDbw + inBandDb + gainsDb;
  if (transmitter.frequencyMHz > 1000 * MAX_RECOMMENDED_GHZ) {
    warnings.push(`P.452 ends at ${MAX_RECOMMENDED_GHZ} GHz; its formulas are used beyond that.`);
  }
  if (propagation.waterVapourGm3 !== USUAL_AIR.baseWaterVapourGm3) {
    warnings.push(
      `P.452 prescribes ${USUAL_AIR.baseWaterVapourGm3} g/m³ of water vapour over land.`,
    );
  }
  const requiredLossDb = unattenuatedDbw - thresholdDbw;
  return { thresholdDbw, thresholdNote, unattenuatedDbw, requiredLossDb, warnings };
}

export function budgetFigures(budget: Budget, { timePercent }: Radio): Record<string, Figure> {
  return {
    requiredLossDb: {
      label: 'Required loss',
      unit: 'dB',
      value: budget.requiredLossDb,
      note: 'power and gains, less the threshold',
    },
    thresholdDbw: {
      label: 'Threshold',
      unit: 'dBW',
      value: budget.thresholdDbw,
      note: budget.thresholdNote,
    },
    annualPercent: { label: 'Share of an average year', unit: '%', value: timePercent },
  };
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
