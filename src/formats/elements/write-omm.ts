import type { ElementSet } from '../../physics/orbits/elements.ts';
import { writeCsv } from '../csv.ts';

type OmmRow = Record<string, string | number>;

/** Always six decimals and no zone, as CelesTrak writes it and other readers expect. */
function epochText(unixS: number): string {
  const microseconds = Math.round(unixS * 1e6);
  const wholeS = Math.floor(microseconds / 1e6);
  const clock = new Date(wholeS * 1000).toISOString().slice(0, 19);
  return `${clock}.${String(microseconds - wholeS * 1e6).padStart(6, '0')}`;
}

/** The columns are CelesTrak's. Those that SGP4 does not use hold neutral values. */
function rowOf(set: ElementSet): OmmRow {
  return {
    OBJECT_NAME: set.name ?? '',
    OBJECT_ID: set.designator ?? '',
    EPOCH: epochText(set.epochUnixS),
    MEAN_MOTION: set.meanMotionRevPerDay,
    ECCENTRICITY: set.eccentricity,
    INCLINATION: set.inclinationDeg,
    RA_OF_ASC_NODE: set.raanDeg,
    ARG_OF_PERICENTER: set.argPerigeeDeg,
    MEAN_ANOMALY: set.meanAnomalyDeg,
    EPHEMERIS_TYPE: 0,
    CLASSIFICATION_TYPE: 'U',
    NORAD_CAT_ID: set.id,
    ELEMENT_SET_NO: 999,
    REV_AT_EPOCH: 0,
    BSTAR: set.bstarPerEarthRadius,
    MEAN_MOTION_DOT: 0,
    MEAN_MOTION_DDOT: 0,
  };
}

export function writeOmmCsv(sets: ElementSet[]): string {
  const rows = sets.map(rowOf);
  return writeCsv([Object.keys(rows.at(0) ?? {}), ...rows.map((row) => Object.values(row))]);
}

export function writeOmmJson(sets: ElementSet[]): string {
  return `[\n${sets.map((set) => JSON.stringify(rowOf(set))).join(',\n')}\n]\n`;
}
