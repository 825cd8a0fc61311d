// Limits on radiated emission. Class A is industrial equipment, and class B residential.
import { toDb } from '../decibels.ts';
import { InputError, requirePositive, requireRange } from '../errors.ts';
import { eirpOfFieldDbw, fieldOfEirpDbuvM } from './free-space.ts';

export type EmcStandard = 'cispr11' | 'cispr22' | 'cispr32';

export interface EmcLimitOptions {
  /** CISPR 11 is for group 1 equipment. */
  standard: EmcStandard;
  equipmentClass: 'A' | 'B';
  /** `rms` lowers quasi-peak limits by a rule of thumb that is no part of the standards. */
  detector?: 'standard' | 'rms';
  frequencyMHz: number;
  distanceM: number;
}

export interface EmcLimit {
  /** At the distance asked for. */
  fieldDbuvM: number;
  /** In the measuring bandwidth. */
  eirpDbw: number;
  bandwidthKHz: number;
  /** The entry of the standard's table. */
  stated: { fieldDbuvM: number; distanceM: number; detector: 'quasi-peak' | 'average' };
}

type Level = [fieldDbuvM: number, distanceM: number];

interface Row {
  untilMHz: number;
  A: Level;
  B: Level;
}

export const EMC_START_MHZ = 30;
export const QUASI_PEAK_OVER_RMS_DB = 5.5;
const QUASI_PEAK_END_MHZ = 1000;

const MULTIMEDIA_ROWS: Row[] = [
  { untilMHz: 230, A: [40, 10], B: [30, 10] },
  { untilMHz: 1000, A: [47, 10], B: [37, 10] },
  { untilMHz: 3000, A: [56, 3], B: [50, 3] },
  { untilMHz: 6000, A: [60, 3], B: [54, 3] },
];

const TABLES: Record<EmcStandard, Row[]> = {
  cispr11: [
    { untilMHz: 230, A: [30, 30], B: [30, 10] },
    { untilMHz: 1000, A: [37, 30], B: [37, 10] },
  ],
  cispr22: MULTIMEDIA_ROWS,
  cispr32: MULTIMEDIA_ROWS,
};

/** The upper end of each band of a standard. */
export function emcBandEndsMHz(standard: EmcStandard): number[] {
  if (Object.hasOwn(TABLES, standard)) return TABLES[standard].map(({ untilMHz }) => untilMHz);
  throw new InputError(`standard must be one of ${Object.keys(TABLES).join(', ')}.`);
}

/** At the edge between two bands, the limit of the lower band holds. */
export function emcLimit(options: EmcLimitOptions): EmcLimit {
  const { standard, equipmentClass, detector = 'standard', frequencyMHz, distanceM } = options;
  const endsMHz = emcBandEndsMHz(standard);
  if (!['A', 'B'].includes(equipmentClass)) throw new InputError('equipmentClass must be A or B.');
  if (!['standard', 'rms'].includes(detector))
    throw new InputError('detector must be standard or rms.');
  requireRange(
    'The frequency for this standard, in MHz,',
    frequencyMHz,
    EMC_START_MHZ,
    Math.max(...endsMHz),
  );

  const row = TABLES[standard][endsMHz.findIndex((endMHz) => frequencyMHz <= endMHz)];
  const [statedDbuvM, statedM] = row[equipmentClass];
  const isQuasiPeak = row.untilMHz <= QUASI_PEAK_END_MHZ;
  const correctionDb = isQuasiPeak && detector === 'rms' ? QUASI_PEAK_OVER_RMS_DB : 0;
  const eirpDbw = eirpOfFieldDbw(statedDbuvM - correctionDb, statedM);
  return {
    fieldDbuvM: fieldOfEirpDbuvM(eirpDbw, distanceM),
    eirpDbw,
    bandwidthKHz: isQuasiPeak ? 120 : 1000,
    stated: {
      fieldDbuvM: statedDbuvM,
      distanceM: statedM,
      detector: isQuasiPeak ? 'quasi-peak' : 'average',
    },
  };
}

/** The EIRP of noise that stays at the limit all across a band. */
export function broadbandEirpDbw(limit: EmcLimit, bandwidthMHz: number): number {
  requirePositive('bandwidthMHz', bandwidthMHz);
  return limit.eirpDbw + toDb((1000 * bandwidthMHz) / limit.bandwidthKHz);
}
