import { InputError, quote, within } from '../../physics/errors.ts';
import type { ElementSet } from '../../physics/orbits/elements.ts';
import { parseDecimal } from '../text.ts';
import { parseCalendarTime } from '../time-text.ts';
import { checkEphemerisType } from './collector.ts';

/** The keys of one orbit mean-elements message, in upper case, with their values as text. */
export type OmmRecord = Map<string, string>;

/** Elements with any other value here would be propagated wrongly. */
const ASSUMPTIONS: Record<string, string[]> = {
  MEAN_ELEMENT_THEORY: ['SGP4', 'SGP/SGP4'],
  REF_FRAME: ['TEME'],
  TIME_SYSTEM: ['UTC'],
  CENTER_NAME: ['EARTH'],
};

export function elementsOfOmm(record: OmmRecord): ElementSet {
  const optional = (key: string): string => record.get(key)?.trim() ?? '';

  function needed(key: string): string {
    const text = optional(key);
    if (text === '') throw new InputError(`${key} is missing.`);
    return text;
  }

  function number(key: string): number {
    const value = parseDecimal(needed(key));
    if (!Number.isFinite(value)) {
      throw new InputError(`${key} ${quote(needed(key))} is not a number.`);
    }
    return value;
  }

  for (const [key, allowed] of Object.entries(ASSUMPTIONS)) {
    const value = optional(key);
    if (value !== '' && !allowed.includes(value.toUpperCase())) {
      throw new InputError(`${key} is ${quote(value)}, but only ${allowed[0]} can be used.`);
    }
  }
  checkEphemerisType(optional('EPHEMERIS_TYPE'));
  const id = needed('NORAD_CAT_ID');
  if (!/^\d{1,9}([.,]0{1,2})?$/.test(id)) {
    throw new InputError(`NORAD_CAT_ID ${quote(id)} is not a whole number of up to nine digits.`);
  }
  const epoch = needed('EPOCH');

  return {
    id: parseInt(id, 10),
    name: optional('OBJECT_NAME') || null,
    designator: optional('OBJECT_ID') || null,
    epochUnixS: within('EPOCH', () => parseCalendarTime(epoch.replace(/ *UTC$/i, ''))),
    meanMotionRevPerDay: number('MEAN_MOTION'),
    eccentricity: number('ECCENTRICITY'),
    inclinationDeg: number('INCLINATION'),
    raanDeg: number('RA_OF_ASC_NODE'),
    argPerigeeDeg: number('ARG_OF_PERICENTER'),
    meanAnomalyDeg: number('MEAN_ANOMALY'),
    bstarPerEarthRadius: optional('BSTAR') === '' ? 0 : number('BSTAR'),
  };
}
