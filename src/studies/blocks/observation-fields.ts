import { list, quantity, type ValueOf } from '../schema/fields.ts';
import type { StudyDefinition } from '../study.ts';
import { antennaField } from './antenna.ts';
import { constellationField } from './constellation.ts';
import { beamField, pointingField } from './pointing.ts';
import { siteField } from './site.ts';
import { windowField } from './window.ts';

/** The fields of a telescope at work, which the passes study and the live sky share. */
export const observationFields = {
  site: siteField,
  window: windowField,
  constellations: list({
    label: 'Satellites',
    help: 'One or more constellations or files.',
    item: constellationField,
    minItems: 1,
    maxItems: 20,
    default: [{ preset: 'starlink-gen1' }],
  }),
  pointing: pointingField,
  beam: beamField,
  antenna: antennaField,
  minElevationDeg: quantity({
    label: 'Elevation mask',
    help: 'Satellites count from here up. It may be negative on a mountain.',
    unit: '°',
    min: -90,
    max: 90,
    default: 0,
    advanced: true,
  }),
};

export type ObservationValues = {
  [Key in keyof typeof observationFields]: ValueOf<(typeof observationFields)[Key]>;
};

export function listedConstellations<
  Values extends ObservationValues,
>(): StudyDefinition<Values>['constellations'] {
  return {
    get: ({ constellations }) => constellations,
    set: (values, constellations) => ({ ...values, constellations }),
  };
}
