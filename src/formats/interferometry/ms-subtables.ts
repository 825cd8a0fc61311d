// The twelve subtables that a Measurement Set (version 2) must have.
import { RAD_PER_DEG } from '../../physics/angles.ts';
import { DAY_S } from '../../physics/constants.ts';
import { mjdOfUnixS } from '../../physics/time/scales.ts';
import type { CasaColumn, CasaTable, CasaType, Keywords } from './casa-table.ts';
import type { Dataset } from './dataset.ts';

/** The centres of the first and the last integration of one Measurement Set, in its own seconds. */
type TimeRange = [firstS: number, lastS: number];

function measure(units: string[], type: string, frame: string): Keywords {
  return { QuantumUnits: units, MEASINFO: { record: { type, Ref: frame } } };
}

export function unit(name: string): Keywords {
  return { QuantumUnits: [name] };
}

export const EPOCH = measure(['s'], 'epoch', 'UTC');
export const UVW = measure(['m', 'm', 'm'], 'uvw', 'J2000');
const POSITION = measure(['m', 'm', 'm'], 'position', 'ITRF');
const DIRECTION = measure(['rad', 'rad'], 'direction', 'J2000');
const FREQUENCY = measure(['Hz'], 'frequency', 'TOPO');

const TOPOCENTRIC_CODE = 5;
const XX_AND_YY_CODES = [9, 12];

/** MJD × 86400. */
export function msTimeS(unixS: number): number {
  return unixS + mjdOfUnixS(0) * DAY_S;
}

type Details = Partial<Pick<CasaColumn, 'shape' | 'keywords' | 'values'>>;

/** Columns that are alike but for their names, which spaces part. */
export function columns(names: string, type: CasaType, details: Details = {}): CasaColumn[] {
  return names.split(' ').map((name) => ({ name, type, shape: [], keywords: {}, ...details }));
}

const FLAG_ROW = columns('FLAG_ROW', 'bool');

function table(rowCount: number, ...groups: CasaColumn[][]): CasaTable {
  return { rowCount, columns: groups.flat(), keywords: {}, type: '' };
}

function antennaTables(dataset: Dataset, [firstS, lastS]: TimeRange): Record<string, CasaTable> {
  const { antennasM, antennaNames } = dataset;
  const each = <T>(...values: T[]): T[] => antennasM.flatMap(() => values);
  return {
    ANTENNA: table(
      antennasM.length,
      columns('NAME STATION', 'text', { values: antennaNames }),
      columns('TYPE', 'text', { values: each('GROUND-BASED') }),
      columns('MOUNT', 'text', { values: each('ALT-AZ') }),
      columns('POSITION', 'double', { shape: [3], keywords: POSITION, values: antennasM.flat() }),
      columns('OFFSET', 'double', { shape: [3], keywords: POSITION }),
      columns('DISH_DIAMETER', 'double', {
        keywords: unit('m'),
        values: each(dataset.dishDiameterM),
      }),
      FLAG_ROW,
    ),
    FEED: table(
      antennasM.length,
      columns('ANTENNA_ID', 'int', { values: antennasM.map((_, antenna) => antenna) }),
      columns('FEED_ID', 'int'),
      columns('BEAM_ID SPECTRAL_WINDOW_ID', 'int', { values: each(-1) }),
      columns('NUM_RECEPTORS', 'int', { values: each(2) }),
      columns('TIME', 'double', { keywords: EPOCH, values: each((firstS + lastS) / 2) }),
      columns('INTERVAL', 'double', {
        keywords: unit('s'),
        values: each(lastS - firstS + dataset.integrationS),
      }),
      columns('POSITION', 'double', { shape: [3], keywords: POSITION }),
      columns('BEAM_OFFSET', 'double', { shape: [2, 2], keywords: DIRECTION }),
      columns('POLARIZATION_TYPE', 'text', { shape: [2], values: each('X', 'Y') }),
      columns('POL_RESPONSE', 'complex', { shape: [2, 2], values: each(1, 0, 0, 0, 0, 0, 1, 0) }),
      columns('RECEPTOR_ANGLE', 'double', {
        shape: [2],
        keywords: unit('rad'),
        values: each(0, Math.PI / 2),
      }),
    ),
  };
}

function spectralTables({ frequenciesHz, channelWidthHz }: Dataset): Record<string, CasaTable> {
  const count = frequenciesHz.length;
  const widths = {
    shape: [count],
    keywords: unit('Hz'),
    values: frequenciesHz.map(() => channelWidthHz),
  };
  return {
    DATA_DESCRIPTION: table(1, columns('SPECTRAL_WINDOW_ID POLARIZATION_ID', 'int'), FLAG_ROW),
    POLARIZATION: table(
      1,
      columns('NUM_CORR', 'int', { values: [2] }),
      columns('CORR_TYPE', 'int', { shape: [2], values: XX_AND_YY_CODES }),
      columns('CORR_PRODUCT', 'int', { shape: [2, 2], values: [0, 0, 1, 1] }),
      FLAG_ROW,
    ),
    SPECTRAL_WINDOW: table(
      1,
      columns('NAME FREQ_GROUP_NAME', 'text'),
      columns('NUM_CHAN', 'int', { values: [count] }),
      columns('MEAS_FREQ_REF', 'int', { values: [TOPOCENTRIC_CODE] }),
      columns('NET_SIDEBAND', 'int', { values: [1] }),
      columns('FREQ_GROUP IF_CONV_CHAIN', 'int'),
      columns('CHAN_FREQ', 'double', {
        shape: [count],
        keywords: FREQUENCY,
        values: frequenciesHz,
      }),
      columns('REF_FREQUENCY', 'double', { keywords: FREQUENCY, values: [frequenciesHz[0]] }),
      columns('CHAN_WIDTH EFFECTIVE_BW RESOLUTION', 'double', widths),
      columns('TOTAL_BANDWIDTH', 'double', {
        keywords: unit('Hz'),
        values: [count * channelWidthHz],
      }),
      FLAG_ROW,
    ),
  };
}

function observationTables(
  dataset: Dataset,
  [firstS, lastS]: TimeRange,
): Record<string, CasaTable> {
  const { target, integrationS } = dataset;
  const directionRad = [target.raDeg * RAD_PER_DEG, target.decDeg * RAD_PER_DEG];
  const rangeS = [firstS - integrationS / 2, lastS + integrationS / 2];
  const start = columns('TIME', 'double', { keywords: EPOCH, values: [firstS] });
  return {
    FIELD: table(
      1,
      columns('NAME', 'text', { values: [target.name] }),
      columns('CODE', 'text'),
      start,
      columns('NUM_POLY', 'int'),
      columns('SOURCE_ID', 'int', { values: [-1] }),
      columns('DELAY_DIR PHASE_DIR REFERENCE_DIR', 'double', {
        shape: [2, 1],
        keywords: DIRECTION,
        values: directionRad,
      }),
      FLAG_ROW,
    ),
    OBSERVATION: table(
      1,
      columns('TELESCOPE_NAME', 'text', { values: [dataset.telescope] }),
      columns('OBSERVER PROJECT SCHEDULE_TYPE', 'text'),
      columns('LOG SCHEDULE', 'text', { shape: [1] }),
      columns('TIME_RANGE', 'double', { shape: [2], keywords: EPOCH, values: rangeS }),
      columns('RELEASE_DATE', 'double', { keywords: EPOCH }),
      FLAG_ROW,
    ),
    HISTORY: table(
      1,
      start,
      columns('OBSERVATION_ID OBJECT_ID', 'int'),
      columns('MESSAGE', 'text', { values: ['Simulated from the scenario in APP_PARAMS.'] }),
      columns('PRIORITY', 'text', { values: ['NORMAL'] }),
      columns('ORIGIN APPLICATION', 'text', { values: [`Quiet Sky ${dataset.version}`] }),
      columns('APP_PARAMS', 'text', { shape: [1], values: [dataset.scenarioJson] }),
      columns('CLI_COMMAND', 'text', { shape: [1] }),
    ),
  };
}

const EMPTY_TABLES: Record<string, CasaTable> = {
  FLAG_CMD: table(
    0,
    columns('TIME', 'double', { keywords: EPOCH }),
    columns('INTERVAL', 'double', { keywords: unit('s') }),
    columns('TYPE REASON COMMAND', 'text'),
    columns('LEVEL SEVERITY', 'int'),
    columns('APPLIED', 'bool'),
  ),
  POINTING: table(
    0,
    columns('ANTENNA_ID NUM_POLY', 'int'),
    columns('NAME', 'text'),
    columns('TIME TIME_ORIGIN', 'double', { keywords: EPOCH }),
    columns('INTERVAL', 'double', { keywords: unit('s') }),
    columns('DIRECTION TARGET', 'double', { shape: [2, 1], keywords: DIRECTION }),
    columns('TRACKING', 'bool'),
  ),
  PROCESSOR: table(
    0,
    columns('TYPE SUB_TYPE', 'text'),
    columns('TYPE_ID MODE_ID', 'int'),
    FLAG_ROW,
  ),
  STATE: table(
    0,
    columns('SIG REF FLAG_ROW', 'bool'),
    columns('CAL LOAD', 'double', { keywords: unit('K') }),
    columns('SUB_SCAN', 'int'),
    columns('OBS_MODE', 'text'),
  ),
};

export function subtablesOf(dataset: Dataset, range: TimeRange): Record<string, CasaTable> {
  return {
    ...antennaTables(dataset, range),
    ...spectralTables(dataset),
    ...observationTables(dataset, range),
    ...EMPTY_TABLES,
  };
}
