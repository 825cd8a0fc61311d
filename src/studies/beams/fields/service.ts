import { InputError } from '../../../physics/errors.ts';
import { type AntennaKind, antennaModelField } from '../../blocks/antenna-model.ts';
import { detail, number } from '../../schema/number.ts';
import {
  choice,
  count,
  file,
  flag,
  group,
  quantity,
  type ValueOf,
  variant,
} from '../../schema/fields.ts';
import { mitigationsField } from './mitigations.ts';
import { perField } from './shared.ts';
import { spectrumField } from './spectrum.ts';

const variationFields = {
  per: perField,
  variation: choice({
    label: 'Variation',
    help: 'By range, it is highest at nadir and lowest at the horizon, linearly in dB.',
    options: [
      ['fixed', 'None'],
      ['uniform', 'At random, uniform in dB'],
      ['slantRange', 'With the range to the cell'],
    ],
    default: 'fixed',
    advanced: true,
  }),
  spreadDb: detail('Varies down by', 'From the stated level to the lowest.', 'dB', [0, 10, 100]),
};

const powerField = variant({
  label: 'Power of a beam',
  help: "It is not shared among a satellite's beams.",
  default: 'targetPfd',
  options: {
    targetPfd: group({
      label: 'Target PFD at the cell',
      help: 'Each beam makes up for its range and for the atmosphere.',
      fields: {
        pfdDbwM2: number('PFD', 'At the centre of the cell.', 'dB(W/m²)', [-250, -83.5, 0]),
        per: perField,
      },
    }),
    eirp: group({
      label: 'EIRP',
      help: "On the beam's axis.",
      fields: {
        levelDbw: number('EIRP', 'On the axis.', 'dBW', [-150, 40, 120]),
        ...variationFields,
      },
    }),
    transmit: group({
      label: 'Transmit power',
      help: 'Into the antenna.',
      fields: {
        levelDbw: number('Power', 'Into the antenna.', 'dBW', [-150, 6, 80]),
        ...variationFields,
      },
    }),
  },
});

const SATELLITE_KINDS: AntennaKind[] = [
  's1528Taylor',
  's1528',
  's672',
  'm2101',
  'constant',
  'table',
  'grid',
];

const anyModel = antennaModelField({
  label: 'Pattern',
  help: 'It turns with the beam. An M.2101 array faces nadir and is steered electronically.',
  default: 's1528Taylor',
  frequencyMHzOf(scenario: { systems: { emission: never }[] }, path: string): number {
    return patternFrequencyMHz(scenario.systems[Number(/\d+/.exec(path)?.[0])].emission);
  },
});

export const patternFileField = file({
  label: 'Or a pattern file',
  help: 'A 1-D or 2-D pattern in the JSON format of SCEPTer.',
  content: 'beam-pattern',
  whenEmpty: 'the model',
});

const beamField = group({
  label: 'Satellite antenna',
  help: 'The pattern of one beam.',
  check({ model }) {
    if (model.kind === 'm2101' && (model.steerAzimuthDeg !== 0 || model.steerElevationDeg !== 0)) {
      throw new InputError('Leave the steering at 0°: the study steers the array to each cell.');
    }
  },
  fields: {
    model: {
      ...anyModel,
      options: Object.fromEntries(SATELLITE_KINDS.map((kind) => [kind, anyModel.options[kind]])),
      advanced: true,
    },
    patternFile: { ...patternFileField, advanced: true },
    frequencyMHz: quantity({
      label: 'Frequency of the pattern',
      help: 'With the size of the aperture, it sets the width of a Taylor beam.',
      unit: 'MHz',
      min: 1,
      max: 1e6,
      default: null,
      whenEmpty: 'middle of the service band',
      advanced: true,
    }),
  },
});

export function patternFrequencyMHz({
  beam,
  spectrum,
}: {
  beam: { frequencyMHz: number | null };
  spectrum: { startMHz: number; stopMHz: number };
}): number {
  return beam.frequencyMHz ?? (spectrum.startMHz + spectrum.stopMHz) / 2;
}

const linksField = group({
  label: 'Links',
  help: 'Which satellite serves which cell.',
  fields: {
    nco: count({
      label: 'Links a cell, Nco',
      help: 'Satellites that serve a cell at once.',
      min: 1,
      max: 32,
      default: 1,
    }),
    nbeam: quantity({
      label: 'Beams, Nbeam',
      help: 'The most beams that a satellite can form.',
      unit: '',
      integer: true,
      min: 1,
      max: 1e6,
      default: 60,
      whenEmpty: 'no limit',
    }),
    selection: choice({
      label: 'Selection',
      help: 'The order in which pairs of cell and satellite are linked.',
      options: [
        ['maxElevation', 'Highest elevation first'],
        ['random', 'At random'],
      ],
      default: 'maxElevation',
      advanced: true,
    }),
    aimAtStation: flag({
      label: 'Aim at the station',
      help: "The beams of the station's cell point at the station, not at its centre: the worst case.",
      default: true,
      advanced: true,
    }),
    guardAngleDeg: quantity({
      label: 'Guard angle',
      help: "That satellite's other beams keep this far from the aimed one; 0 for no guard.",
      unit: '°',
      min: 0,
      max: 90,
      default: null,
      whenEmpty: 'the spacing contour',
      advanced: true,
    }),
  },
});

const cellsField = group({
  label: 'Cells',
  help: 'The hexagonal grid on the ground.',
  fields: {
    spacingKm: quantity({
      label: 'Spacing',
      help: 'Between the centres of cells.',
      unit: 'km',
      min: 1,
      max: 5000,
      default: null,
      whenEmpty: 'from the beam',
    }),
    activityPercent: number(
      'Activity',
      'The chance that a cell is active at a step.',
      '%',
      [0, 100, 100],
    ),
    landOnly: flag({ label: 'Serve only land', help: 'By the bundled coastline.', default: false }),
    activityMode: choice({
      label: 'Activity is drawn for',
      help: 'A cell needs a beam if any of its channels is active.',
      options: [
        ['cell', 'The whole cell'],
        ['channel', 'Each channel'],
      ],
      default: 'cell',
      advanced: true,
    }),
    shoreBufferKm: detail(
      'Coastal sea',
      'Served with the land. Below 0 it takes coast away.',
      'km',
      [-1000, 0, 1000],
    ),
    contourDb: detail('Spacing contour', 'Under the peak of the beam.', 'dB', [0.1, 7, 60]),
    spacingRule: choice({
      label: 'Spacing is',
      help: 'Of that contour on the ground, for the median serving beam.',
      options: [
        ['diameter', 'Its diameter'],
        ['centreToContour', 'From its centre outwards'],
      ],
      default: 'diameter',
      advanced: true,
    }),
    footprintDb: detail(
      'Footprint contour',
      'For the footprints that are shown.',
      'dB',
      [0.1, 3, 60],
    ),
  },
});

export const serviceField = group({
  label: 'Steered beams',
  help: 'Each active cell is served by a beam.',
  fields: {
    power: powerField,
    spectrum: spectrumField,
    beam: beamField,
    links: linksField,
    cells: cellsField,
    mitigations: mitigationsField,
  },
});

export type ServiceValues = ValueOf<typeof serviceField>;
