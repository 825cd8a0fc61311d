import { choice, count, flag, group, quantity } from '../../schema/fields.ts';
import { antennaField } from '../antenna.ts';
import { detail, number } from '../../schema/number.ts';
import { peakGain } from './peak-gain.ts';

const MAX_ELEMENTS = 1024;

export const GROUND_MODELS = {
  ra1631: group({
    label: 'Radio telescope, RA.1631',
    help: 'The average pattern of a large dish.',
    fields: {
      ...antennaField.fields,
      diameterM: { ...antennaField.fields.diameterM, help: 'Of the dish.' },
      bessel: flag({
        label: 'Bessel form near the axis',
        help: 'Replaces the inner degree by a pattern with true nulls.',
        default: false,
        advanced: true,
      }),
    },
  }),
  f699: group({
    label: 'Fixed link, F.699',
    help: 'The envelope of a point-to-point dish, 100 MHz to 86 GHz.',
    fields: {
      dishDiameterM: number('Diameter', 'Of the dish.', 'm', [0.01, 1.2, 100]),
      statedGainDbi: quantity({
        label: 'Peak gain',
        help: 'If it is known.',
        unit: 'dBi',
        min: 0,
        max: 90,
        default: null,
        whenEmpty: 'from the size',
      }),
      widthDeg: quantity({
        label: 'Beamwidth',
        help: 'The full width at half power. If given, the diameter is not used.',
        unit: '°',
        min: 0.01,
        max: 110,
        default: null,
        whenEmpty: 'from the diameter',
        advanced: true,
      }),
    },
  }),
  f1336: group({
    label: 'Sector antenna, F.1336',
    help: 'A base station without beam forming, 400 MHz to 6 GHz.',
    fields: {
      peakGainDbi: peakGain(18, 0, 30),
      azimuthBeamwidthDeg: number(
        'Azimuth beamwidth',
        'The full width at half power.',
        '°',
        [1, 65, 360],
      ),
      mechanicalDowntiltDeg: number(
        'Mechanical downtilt',
        'The whole antenna leans.',
        '°',
        [-89, 0, 89],
      ),
      electricalDowntiltDeg: number(
        'Electrical downtilt',
        'The beam is lowered all round.',
        '°',
        [-89, 0, 89],
      ),
      sideLobes: choice({
        label: 'Side lobes',
        help: 'Peak for one interferer, average for the sum of many.',
        options: [
          ['peak', 'Peak'],
          ['average', 'Average'],
        ],
        default: 'peak',
        advanced: true,
      }),
      elevationBeamwidthDeg: quantity({
        label: 'Elevation beamwidth',
        help: 'The full width at half power. A sector wider than 120° needs it.',
        unit: '°',
        min: 0.1,
        max: 180,
        default: null,
        whenEmpty: 'from the gain',
        advanced: true,
      }),
      k: detail('k', 'kp or ka: raises the back lobe.', '', [0, 0.7, 1]),
      kh: detail('kh', 'Leakage in azimuth.', '', [0, 0.7, 1]),
      kv: detail('kv', 'Leakage in elevation.', '', [0, 0.3, 1]),
    },
  }),
  m2101: group({
    label: 'Beam-forming array, M.2101',
    help: 'An IMT panel with its beam steered one way.',
    fields: {
      columns: count({
        label: 'Columns',
        help: 'Elements side by side.',
        min: 1,
        max: MAX_ELEMENTS,
        default: 8,
      }),
      rows: count({
        label: 'Rows',
        help: 'Elements, or sub-arrays, above each other.',
        min: 1,
        max: MAX_ELEMENTS,
        default: 8,
      }),
      steerAzimuthDeg: number(
        'Steering azimuth',
        'From broadside, right positive.',
        '°',
        [-180, 0, 180],
      ),
      steerElevationDeg: number(
        'Steering elevation',
        'From broadside. A downtilt is negative.',
        '°',
        [-90, 0, 90],
      ),
      columnSpacingWavelengths: detail('Column spacing', 'In wavelengths.', '', [0.01, 0.5, 20]),
      rowSpacingWavelengths: detail(
        'Row spacing',
        'In wavelengths, between elements or sub-arrays.',
        '',
        [0.01, 0.5, 20],
      ),
      correlation: detail(
        'Correlation',
        "1 in band; 0 leaves the element's pattern, for spurious emission.",
        '',
        [0, 1, 1],
      ),
      elementGainDbi: detail('Element gain', 'GE,max.', 'dBi', [-20, 5, 40]),
      elementAzimuthWidthDeg: detail(
        'Element width, azimuth',
        'The full width at half power.',
        '°',
        [1, 65, 360],
      ),
      elementElevationWidthDeg: detail(
        'Element width, elevation',
        'The full width at half power.',
        '°',
        [1, 65, 360],
      ),
      frontToBackDb: detail('Front-to-back ratio', 'Am of an element.', 'dB', [0, 30, 100]),
      sideLobeLimitDb: detail('Side-lobe limit', 'SLAv of an element.', 'dB', [0, 30, 100]),
      factor: detail(
        'Roll-off factor',
        "Of the element's parabolas: 12 in the Recommendation.",
        '',
        [0.1, 12, 100],
      ),
      subarrayRows: count({
        label: 'Rows of a sub-array',
        help: 'Above 1, each element is a fixed vertical stack.',
        min: 1,
        max: 64,
        default: 1,
        advanced: true,
      }),
      subarraySpacingWavelengths: detail(
        'Spacing in a sub-array',
        'In wavelengths.',
        '',
        [0.01, 0.7, 20],
      ),
      subarrayDowntiltDeg: detail(
        'Downtilt of a sub-array',
        'Fixed, whatever the steering.',
        '°',
        [-90, 0, 90],
      ),
    },
  }),
};
