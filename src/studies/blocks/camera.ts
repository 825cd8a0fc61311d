// A field of view with a definite outline, for studies of particular exposures.
import { ARCSEC_PER_DEG } from '../../physics/optical/instrument.ts';
import { trailedMagnitude } from '../../physics/optical/magnitude.ts';
import { type FieldShape, MAX_FIELD_SIDE_DEG } from '../../physics/survey/field.ts';
import { choice, group, type Preset, quantity, text, type ValueOf } from '../schema/fields.ts';
import { INSTRUMENT_PRESETS } from './instrument-presets.ts';
import type { InstrumentValues } from './instrument.ts';

const FIELD_SIDE = { unit: '°', min: 1e-7, max: MAX_FIELD_SIDE_DEG };

const RUBIN_CIRCLE: Preset = {
  id: 'rubin',
  label: 'Rubin, 3.5° circle',
  section: INSTRUMENT_PRESETS[0].section,
  values: {
    name: 'Rubin',
    shape: 'circle',
    widthDeg: 3.5,
    heightDeg: null,
    resolutionArcsec: 0.8,
    trailWidthArcsec: 10,
  },
};

/** Choosing a camera leaves the site alone: an instrument's own is too rough for single tracks. */
function cameraPreset({ id, label, section, values }: Preset): Preset {
  const instrument = values as InstrumentValues;
  const { name, resolutionArcsec, trailWidthArcsec } = instrument;
  const shape = instrument.fieldShape === 'circle' ? 'circle' : 'rectangle';
  const sides = { widthDeg: instrument.fieldLengthDeg, heightDeg: instrument.fieldWidthDeg };
  return {
    id,
    label,
    section,
    values: { name, shape, ...sides, resolutionArcsec, trailWidthArcsec },
  };
}

export const cameraField = group({
  label: 'Camera',
  help: 'The outline of the field of view.',
  presets: [RUBIN_CIRCLE, ...INSTRUMENT_PRESETS.map(cameraPreset)],
  fields: {
    shape: choice({
      label: 'Field shape',
      help: 'Take a circle around a rectangle whose orientation is unknown.',
      options: [
        ['circle', 'Circle'],
        ['rectangle', 'Rectangle'],
      ],
      default: 'circle',
    }),
    widthDeg: quantity({
      ...FIELD_SIDE,
      label: 'Diameter or width',
      help: 'Such as 3.5 or 6 arcmin.',
      default: 3.5,
    }),
    heightDeg: quantity({
      ...FIELD_SIDE,
      label: 'Height',
      help: 'Of a rectangle.',
      default: null,
      whenEmpty: 'as the width',
    }),
    positionAngleDeg: quantity({
      label: 'Position angle',
      help: "Of a rectangle's height, from north through east. A visit's own rotation is added.",
      unit: '°',
      min: -360,
      max: 360,
      default: 0,
      advanced: true,
    }),
    resolutionArcsec: quantity({
      label: 'Resolution',
      help: 'The seeing disc or a pixel, for the effective magnitude of a streak.',
      unit: 'arcsec',
      min: 1e-6,
      max: 648_000,
      default: 0.8,
      advanced: true,
    }),
    trailWidthArcsec: quantity({
      label: 'Mask width',
      help: 'The strip that is masked along a streak, for the share of pixels lost.',
      unit: 'arcsec',
      min: 0,
      max: 648_000,
      default: 10,
      advanced: true,
    }),
    name: text({ label: 'Name', help: 'For labels only.', default: '', advanced: true }),
  },
});

export type CameraValues = ValueOf<typeof cameraField>;

export function shapeOf({ shape, widthDeg, heightDeg }: CameraValues): FieldShape {
  if (shape === 'circle') return { kind: 'circle', radiusDeg: widthDeg / 2 };
  return { kind: 'rectangle', widthDeg, heightDeg: heightDeg ?? widthDeg };
}

/** The star that would leave as much light on a resolution element as a moving satellite does. */
export function effectiveMagnitude(
  { resolutionArcsec }: CameraValues,
  magnitude: number,
  trailDeg: number,
): number {
  return trailedMagnitude(magnitude, (trailDeg * ARCSEC_PER_DEG) / resolutionArcsec);
}
