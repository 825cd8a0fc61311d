import {
  type Instrument,
  NO_LIMIT_MAG,
  NO_SATURATION_MAG,
  trailFractionOfWidth,
} from '../../physics/optical/instrument.ts';
import { choice, flag, group, quantity, text, type ValueOf } from '../schema/fields.ts';
import { INSTRUMENT_PRESETS } from './instrument-presets.ts';

const FIELD_SIDE = { unit: '°', min: 1e-7, max: 180 };
const MAGNITUDE = { unit: 'mag', min: NO_SATURATION_MAG, max: NO_LIMIT_MAG, advanced: true };

export const instrumentField = group({
  label: 'Instrument',
  help: 'A camera or spectrograph and its exposure. A preset also sets the observatory.',
  presets: INSTRUMENT_PRESETS,
  fields: {
    exposureS: quantity({
      label: 'Exposure',
      help: 'The time for which the shutter is open.',
      unit: 's',
      min: 0,
      max: 86_400,
      default: 300,
    }),
    fieldLengthDeg: quantity({
      ...FIELD_SIDE,
      label: 'Field length',
      help: 'The longer side, or the diameter of a circle: 0.1 or 360 arcsec.',
      default: 0.1,
    }),
    fieldWidthDeg: quantity({
      ...FIELD_SIDE,
      label: 'Field width',
      help: 'The shorter side, such as the width of a slit.',
      default: null,
      whenEmpty: 'as the length',
      advanced: true,
    }),
    fieldShape: choice({
      label: 'Field shape',
      help: 'Published figures take the nominal shape, in which every trail meets the full length.',
      options: [
        ['nominal', 'Nominal'],
        ['circle', 'Circle'],
        ['rectangle', 'Rectangle, turned at random'],
      ],
      default: 'nominal',
      advanced: true,
    }),
    resolutionArcsec: quantity({
      label: 'Resolution',
      help: 'One resolution element: the seeing disc, a pixel or a fibre.',
      unit: 'arcsec',
      min: 1e-6,
      max: 648_000,
      default: 1,
      advanced: true,
    }),
    limitMag: quantity({
      ...MAGNITUDE,
      label: 'Limiting magnitude',
      help: 'The faintest fixed star in this exposure. It does not follow a change of exposure.',
      default: null,
      whenEmpty: 'all is detected',
    }),
    saturationMag: quantity({
      ...MAGNITUDE,
      label: 'Saturation magnitude',
      help: 'A trail as bright as a fixed star of this magnitude costs the whole exposure.',
      default: null,
      whenEmpty: 'none saturates',
    }),
    trailWidthArcsec: quantity({
      label: 'Trail width',
      help: 'The strip that is masked along a detected trail.',
      unit: 'arcsec',
      min: 0,
      max: 648_000,
      default: 5,
      advanced: true,
    }),
    trailFraction: quantity({
      label: 'Share lost to a trail',
      help: 'Replaces the trail width; for a fibre spectrograph, the share of fibres that are hit.',
      unit: '',
      min: 0,
      max: 1,
      default: null,
      whenEmpty: 'width over length',
      advanced: true,
    }),
    seesUnlit: flag({
      label: 'Count unlit satellites too',
      help: 'Thermal-infrared and radio instruments also see satellites in the shadow.',
      default: false,
      advanced: true,
    }),
    name: text({ label: 'Name', help: 'For labels only.', default: '', advanced: true }),
  },
});

export type InstrumentValues = ValueOf<typeof instrumentField>;

/** With whatever was left empty filled in. */
export function instrumentOf(values: InstrumentValues): Instrument {
  const { exposureS, fieldLengthDeg, fieldShape, resolutionArcsec, trailWidthArcsec } = values;
  return {
    exposureS,
    fieldLengthDeg,
    fieldWidthDeg: values.fieldWidthDeg ?? fieldLengthDeg,
    fieldShape,
    resolutionArcsec,
    limitMag: values.limitMag ?? NO_LIMIT_MAG,
    saturationMag: values.saturationMag ?? NO_SATURATION_MAG,
    trailFraction: values.trailFraction ?? trailFractionOfWidth(trailWidthArcsec, fieldLengthDeg),
  };
}
