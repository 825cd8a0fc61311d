// The loss that a transmitter needs, to stay below the threshold at the telescope.
import { toDb } from '../../physics/decibels.ts';
import { isotropicAreaDbM2 } from '../../physics/radio/free-space.ts';
import { RA769_INTEGRATION_S, ra769Bands } from '../../physics/radio/ra769.ts';
import { MAX_RECOMMENDED_GHZ, type Radio, USUAL_AIR } from '../../physics/terrain/p452/model.ts';
import { protectionOf } from '../epfd/band.ts';
import type { Figure } from '../result.ts';
import type { LinkValues } from './radio-fields.ts';

interface Threshold {
  thresholdDbw: number;
  thresholdNote: string;
  bandwidthMHz: number;
  warnings: string[];
}

export interface Budget extends Threshold {
  /** The power in the protected band that would be received with no path loss. */
  unattenuatedDbw: number;
  /** The path loss that brings it down to the threshold. */
  requiredLossDb: number;
}

function thresholdOf({ protection, transmitter }: LinkValues): Threshold {
  if (protection.kind === 'custom')
    return { ...protection, thresholdNote: 'your own', warnings: [] };
  const offMHz = (centreMHz: number): number => Math.abs(centreMHz - transmitter.frequencyMHz);
  const [{ frequencyMHz, bandwidthMHz }] = ra769Bands(protection.kind).sort(
    (a, b) => offMHz(a.frequencyMHz) - offMHz(b.frequencyMHz),
  );
  const integrationS = protection.kind === 'vlbi' ? RA769_INTEGRATION_S : protection.integrationS;
  const { label, thresholdDbwM2 } = protectionOf({ ...protection, frequencyMHz }, integrationS);
  const name = `${label} at ${frequencyMHz} MHz`;
  // A line's row is one channel of a band that is about a per cent wide.
  const isNear = offMHz(frequencyMHz) <= Math.max(bandwidthMHz / 2, frequencyMHz / 100);
  return {
    thresholdDbw: thresholdDbwM2 + isotropicAreaDbM2(frequencyMHz),
    thresholdNote: name,
    bandwidthMHz,
    warnings: isNear
      ? []
      : [`RA.769 has no row for ${transmitter.frequencyMHz} MHz. The nearest is used: ${name}.`],
  };
}

export function budgetOf(values: LinkValues): Budget {
  const { transmitter, telescope, propagation } = values;
  const threshold = thresholdOf(values);
  const { thresholdDbw, bandwidthMHz, warnings } = threshold;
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
  return { ...threshold, unattenuatedDbw, requiredLossDb: unattenuatedDbw - thresholdDbw };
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
