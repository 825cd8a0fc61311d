import {
  brightnessField,
  brightnessUnitField,
  constellationsField,
  selectionField,
} from '../analytic/fields.ts';
import { MAP_OUTPUTS } from '../analytic/outputs.ts';
import { sunField, sunOf } from '../analytic/sun.ts';
import { instrumentField } from '../blocks/instrument.ts';
import { siteField } from '../blocks/site.ts';
import { choice, flag, group, list, quantity, type ValueOf } from '../schema/fields.ts';

const elevationField = quantity({
  label: 'Elevation',
  help: 'Above the horizon.',
  unit: '°',
  min: 0,
  max: 90,
  default: 45,
});

export const skyFields = group({
  label: 'Trails over the sky',
  help: 'What satellites do to an exposure in each direction, on average.',
  extra: 'PeerFile',
  check: ({ sun, site }) => sunOf(sun, site),
  fields: {
    instrument: instrumentField,
    constellations: constellationsField,
    sun: sunField,
    site: siteField,
    brightness: brightnessField,
    output: choice({
      label: 'Map of',
      help: 'What the sky map shows.',
      options: MAP_OUTPUTS,
      default: 'trails',
      advanced: true,
    }),
    selection: selectionField,
    brightnessUnit: brightnessUnitField,
    cellDeg: choice({
      label: 'Cell size',
      help: 'Of the map. The totals do not depend on it.',
      options: [
        [0.5, '0.5°'],
        [1, '1°'],
        [2, '2°'],
        [3, '3°'],
      ],
      default: 1,
      advanced: true,
    }),
    showDots: flag({
      label: 'Draw single satellites',
      help: 'One way in which they might stand.',
      default: false,
      advanced: true,
    }),
    showStars: flag({
      label: 'Draw bright stars',
      help: 'For a Sun given by angles, as they stand between December and June.',
      default: false,
      advanced: true,
    }),
    moreElevationsDeg: list({
      label: 'More almucantars',
      help: 'Counts and means are given above these too, besides 60°, 30°, 20°, 10° and 0°.',
      item: quantity({ ...elevationField, max: 89 }),
      minItems: 0,
      maxItems: 20,
      default: [],
      advanced: true,
    }),
    moreDirections: list({
      label: 'More directions',
      help: 'Values are given for these too, besides the zenith and 30° up towards the Sun.',
      item: group({
        label: 'Direction',
        help: 'A line of sight.',
        fields: {
          azimuthDeg: quantity({
            label: 'Azimuth',
            help: 'From north through east.',
            unit: '°',
            min: -360,
            max: 360,
            default: 0,
          }),
          elevationDeg: elevationField,
        },
      }),
      minItems: 0,
      maxItems: 200,
      default: [],
      advanced: true,
    }),
  },
});

export type OpticalSkyValues = ValueOf<typeof skyFields>;
