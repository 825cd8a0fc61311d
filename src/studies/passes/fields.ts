import { InputError, within } from '../../physics/errors.ts';
import { antennaModelField, antennaOf } from '../blocks/antenna-model.ts';
import { atmosphereField } from '../blocks/atmosphere.ts';
import { observationFields, type ObservationValues } from '../blocks/observation-fields.ts';
import {
  choice,
  file,
  flag,
  group,
  type Holding,
  quantity,
  type QuantityField,
  type ValueOf,
  variant,
} from '../schema/fields.ts';

const frequencyMHzOf = ({ beam }: ObservationValues): number => beam.frequencyMHz;

const transmittersField = group({
  label: 'Filter by frequency',
  help: 'Drops satellites that a transmitter list puts outside the band.',
  advanced: true,
  fields: {
    file: file({
      label: 'Transmitter list',
      help: "SOPP's CSV, or a SatNOGS export.",
      content: 'transmitters',
      whenEmpty: 'no filter',
    }),
    bandwidthMHz: quantity({
      label: 'Bandwidth',
      help: 'The full width of the observing band.',
      unit: 'MHz',
      min: 1e-6,
      max: 1e7,
      default: 10,
    }),
    keep: choice({
      label: 'Keep',
      help: 'Lists are incomplete, and most satellites are in none.',
      options: [
        ['possible', 'Those in the band, and the unknown'],
        ['known', 'Only those in the band'],
        ['all', 'All, with their verdict'],
      ],
      default: 'possible',
    }),
  },
});

const quietField = group({
  label: 'Quietest time',
  help: 'Finds the slots of the window with the least time in crossings.',
  fields: {
    lengthMin: quantity({
      label: 'Length',
      help: 'Of the observation that you want to place.',
      unit: 'min',
      min: 0.1,
      max: 44_640,
      default: 10,
    }),
    minElevationDeg: quantity({
      label: 'Source above',
      help: 'A tracked source must be this high all through the slot.',
      unit: '°',
      min: -90,
      max: 90,
      default: 15,
    }),
  },
});

const linkFields = {
  powerDbw: quantity({
    label: 'Power',
    help: 'Into the antenna below. At 0 dBi it is the EIRP.',
    unit: 'dBW',
    min: -250,
    max: 100,
    default: 0,
  }),
  transmitAntenna: antennaModelField({
    label: "Satellite's antenna",
    help: "Aimed at the Earth's centre.",
    default: 'constant',
    frequencyMHzOf,
  }),
  atmosphere: atmosphereField,
};

const powerField = variant({
  label: 'Received power',
  help: 'A free-space link from each satellite, at the frequency of the beam.',
  advanced: true,
  default: 'none',
  options: {
    none: group({ label: 'Not computed', help: 'Geometry only.', fields: {} }),
    dish: group({
      label: 'With the dish (RA.1631)',
      help: 'The dish above receives.',
      fields: linkFields,
    }),
    model: group({
      label: 'With another antenna',
      help: 'A constant gain, a table, or any model.',
      fields: {
        ...linkFields,
        receiveAntenna: antennaModelField({
          label: "Telescope's antenna",
          help: 'Aimed at the pointing.',
          default: 'constant',
          frequencyMHzOf,
        }),
      },
    }),
  },
});

function driveField(axis: string): QuantityField & Holding<number | null> {
  const help = `The fastest that the dish can turn in ${axis.toLowerCase()}.`;
  return quantity({
    label: `${axis} rate`,
    help,
    unit: '°/s',
    min: 0.0001,
    max: 1000,
    default: null,
    whenEmpty: 'no limit',
  });
}

const followField = variant({
  label: 'Passes to follow',
  help: 'Plans a series of passes that a dish can track.',
  advanced: true,
  default: 'none',
  options: {
    none: group({ label: 'Not planned', help: 'No plan.', fields: {} }),
    plan: group({
      label: 'Plan them',
      help: 'Takes each eligible pass that peaks long enough after the last one taken.',
      check({ minPeakDeg, maxPeakDeg }) {
        if (minPeakDeg > maxPeakDeg)
          throw new InputError('The lowest peak must not be above the highest.');
      },
      fields: {
        minPeakDeg: quantity({
          label: 'Lowest peak',
          help: 'In elevation.',
          unit: '°',
          min: -90,
          max: 90,
          default: 20,
        }),
        maxPeakDeg: quantity({
          label: 'Highest peak',
          help: 'In elevation.',
          unit: '°',
          min: -90,
          max: 90,
          default: 90,
        }),
        maxAzimuthRateDegS: driveField('Azimuth'),
        maxElevationRateDegS: driveField('Elevation'),
        minSeparationS: quantity({
          label: 'Separation',
          help: 'The least time between two peaks.',
          unit: 's',
          min: 0,
          max: 1e7,
          default: 840,
        }),
        completeOnly: flag({
          label: 'Only whole passes',
          help: 'Those that touch neither end of the window.',
          default: true,
        }),
      },
    }),
  },
});

const fields = {
  ...observationFields,
  quiet: quietField,
  listPasses: flag({
    label: 'List every pass',
    help: 'Without the list, a long window takes much less memory.',
    default: true,
    advanced: true,
  }),
  transmitters: transmittersField,
  power: powerField,
  follow: followField,
};

export type PassesValues = { [Key in keyof typeof fields]: ValueOf<(typeof fields)[Key]> };

function checkTogether({ pointing, power, beam, listPasses, follow }: PassesValues): void {
  if (!listPasses && (pointing.kind === 'none' || follow.kind === 'plan')) {
    throw new InputError(
      'listPasses: The list of passes is needed without a pointing, and to plan passes to follow.',
    );
  }
  for (const [key, model] of Object.entries(power)) {
    if (!key.endsWith('Antenna')) continue;
    within(`power.${key}`, () => {
      if (!antennaOf(model as never, beam.frequencyMHz).isSymmetric) {
        throw new InputError('Choose a pattern that depends on the off-axis angle alone.');
      }
    });
  }
}

export const passesFields = group({
  label: 'Passes and crossings',
  help: 'Satellites above the horizon, and in the beam.',
  fields,
  check: checkTogether,
});
