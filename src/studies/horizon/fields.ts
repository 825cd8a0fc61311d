import { siteField } from '../blocks/site.ts';
import { telescopeField } from '../ground/radio-fields.ts';
import { stepField, terrainField } from '../ground/terrain-fields.ts';
import { count, group, quantity, type ValueOf } from '../schema/fields.ts';

export const horizonFields = group({
  label: 'Horizon from terrain',
  help: 'The elevation of the ground in every direction.',
  fields: {
    site: siteField,
    terrain: terrainField,
    antennaHeightM: { ...telescopeField.fields.heightM },
    rangeKm: quantity({
      label: 'Range',
      help: 'Ground further away is not looked at.',
      unit: 'km',
      min: 0.1,
      max: 500,
      default: 30,
    }),
    earthRadiusFactor: quantity({
      label: 'Earth radius factor',
      help: 'Refraction: 4/3 for radio, about 1.15 for light, 1 for none.',
      unit: '',
      min: 0.5,
      max: 10,
      default: 4 / 3,
      advanced: true,
    }),
    azimuthCount: count({
      label: 'Azimuths',
      help: 'Evenly spaced, from north.',
      min: 4,
      max: 3600,
      default: 360,
      advanced: true,
    }),
    stepM: stepField,
  },
});

export type HorizonValues = ValueOf<typeof horizonFields>;
