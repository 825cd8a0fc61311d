import {
  MAX_TABLE_ANGLES,
  MAX_TABLE_CUTS,
  TABLE_GAIN_RANGE_DBI,
} from '../../../formats/pattern-table.ts';
import { group, list, quantity } from '../../schema/fields.ts';
import { peakGain } from './peak-gain.ts';

const SAMPLE_CUT_DBI = [35, 32, 15, 4, -8, -10];

const offAxisDeg = list({
  label: 'Off-axis angles',
  help: 'Rising. A repeated angle makes a step.',
  item: quantity({
    label: 'Angle',
    help: 'From the axis.',
    unit: '°',
    min: 0,
    max: 180,
    default: 0,
  }),
  minItems: 1,
  maxItems: MAX_TABLE_ANGLES,
  default: [0, 1.5, 4, 12, 60, 180],
  summarise: (angleDeg) => `${angleDeg}°`,
  advanced: true,
});

const cut = list({
  label: 'Gains',
  help: 'One for each off-axis angle.',
  item: quantity({
    label: 'Gain',
    help: 'At that angle.',
    unit: 'dBi',
    ...TABLE_GAIN_RANGE_DBI,
    default: 0,
  }),
  minItems: 1,
  maxItems: MAX_TABLE_ANGLES,
  default: SAMPLE_CUT_DBI,
  summarise: (gainDbi) => `${gainDbi} dBi`,
  advanced: true,
});

const WIDE_CUT_DBI = [35, 34, 28, 10, -5, -10];

export const OWN_MODELS = {
  constant: group({
    label: 'Constant gain',
    help: 'The same in every direction.',
    fields: { peakGainDbi: { ...peakGain(0, -100), label: 'Gain', help: 'In every direction.' } },
  }),
  table: group({
    label: 'Own table, one cut',
    extra: 'PatternTable',
    help: 'Gain against the off-axis angle: linear in dB between the points, constant outside.',
    fields: { offAxisDeg, gainDbi: cut },
  }),
  grid: group({
    label: 'Own table, several cuts',
    extra: 'PatternTable',
    help: 'Gain against the angles off and around the axis, bilinear in dB.',
    fields: {
      offAxisDeg,
      aroundDeg: list({
        label: 'Angles around the axis',
        help: "Rising, below 360°. 0° is the antenna's up, and 90° its right.",
        item: quantity({
          label: 'Angle',
          help: 'Of one cut.',
          unit: '°',
          min: 0,
          max: 360,
          default: 0,
        }),
        minItems: 1,
        maxItems: MAX_TABLE_CUTS,
        default: [0, 90, 180, 270],
        summarise: (angleDeg) => `${angleDeg}°`,
        advanced: true,
      }),
      gainDbi: list({
        label: 'Cuts',
        help: 'One for each angle around the axis. All start with the same gain.',
        item: { ...cut, label: 'Cut', advanced: false },
        minItems: 1,
        maxItems: MAX_TABLE_CUTS,
        default: [SAMPLE_CUT_DBI, WIDE_CUT_DBI, SAMPLE_CUT_DBI, WIDE_CUT_DBI],
        summarise: (gainsDbi) => `${gainsDbi.length} gains`,
        advanced: true,
      }),
    },
  }),
};
