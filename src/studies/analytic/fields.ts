// The inputs that the studies of the analytic optical model share.
import { MEASURED_MAG_550 } from '../blocks/constellation-presets.ts';
import { constellationField } from '../blocks/constellation.ts';
import { choice, group, list, type Preset, quantity, type ValueOf } from '../schema/fields.ts';
import type { StudyDefinition } from '../study.ts';

export const STANDARDS = 'Bassa, Hainaut & Galadí-Enríquez 2022; Krisciunas & Schaefer 1991';

function magnitudePreset(id: string, label: string, mag550: number | null): Preset {
  return { id, label, section: 'Measured means', values: { mag550 } };
}

const MAGNITUDE_PRESETS: Preset[] = [
  { ...magnitudePreset('own', 'As each shell says', null), section: 'No override' },
  magnitudePreset('starlink-mini', 'Starlink V2 Mini, mitigated', MEASURED_MAG_550.starlinkMini),
  magnitudePreset('starlink-dtc', 'Starlink direct-to-cell', MEASURED_MAG_550.starlinkDirectToCell),
  magnitudePreset(
    'starlink-dtc-early',
    'Starlink direct-to-cell, early',
    MEASURED_MAG_550.starlinkDirectToCellEarly,
  ),
  magnitudePreset('qianfan', 'Qianfan', MEASURED_MAG_550.qianfan),
  magnitudePreset('bluebird', 'AST BlueBird 1–5', MEASURED_MAG_550.blueBird),
];

export const constellationsField = list({
  label: 'Satellites',
  help: 'Their effects add up. Element sets are binned into shells.',
  item: constellationField,
  minItems: 1,
  maxItems: 12,
  default: [{ preset: 'SLOWGWAK' }],
});

export const brightnessField = group({
  label: 'Brightness of all satellites',
  help: 'One magnitude in place of those of the shells.',
  presets: MAGNITUDE_PRESETS,
  advanced: true,
  fields: {
    mag550: quantity({
      label: 'Magnitude for all',
      help: 'Visual, in sunlight, overhead at 550 km: 1.3 less than at 1000 km.',
      unit: 'mag',
      min: -30,
      max: 30,
      default: null,
      whenEmpty: 'no override',
    }),
  },
});

export interface SatelliteValues {
  constellations: ValueOf<typeof constellationsField>;
  brightness?: ValueOf<typeof brightnessField>;
}

export function followingConstellations<Values extends SatelliteValues>(): NonNullable<
  StudyDefinition<Values>['constellations']
> {
  return {
    get: ({ constellations }) => constellations,
    set: (values, constellations) => ({
      ...values,
      constellations: constellations.slice(0, constellationsField.maxItems),
    }),
  };
}

export const SELECTIONS = [
  ['all', 'All'],
  ['detected', 'Detected'],
  ['oversaturated', 'Oversaturated'],
  ['notDetected', 'Not detected'],
] as const;

export const selectionField = choice({
  label: 'Selection',
  help: 'Which satellites count, by how bright their trails are. Loss and scattered light ignore it.',
  options: SELECTIONS,
  default: 'all',
  advanced: true,
});

export const BRIGHTNESS_UNITS = [
  ['skyFraction', '× dark sky'],
  ['magPerSqArcsec', 'mag/arcsec²'],
  ['nanoLambert', 'nL'],
  ['microCandelaPerM2', 'µcd/m²'],
] as const;

export const brightnessUnitField = choice({
  label: 'Unit of sky brightness',
  help: 'The dark sky is taken as 22 mag/arcsec².',
  options: BRIGHTNESS_UNITS,
  default: 'skyFraction',
  advanced: true,
});
