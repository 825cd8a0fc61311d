import { DAY_S } from '../../physics/constants.ts';
import { InputError } from '../../physics/errors.ts';
import {
  choice,
  count,
  flag,
  group,
  type Holding,
  list,
  quantity,
  type QuantityField,
  text,
  time,
  type ValueOf,
  variant,
} from '../schema/fields.ts';
import { arrayField, dishField, seedField } from './array-fields.ts';
import { emittersField } from './emitter-fields.ts';
import { decField, raField, sourcesField } from './sky-fields.ts';

export const MAX_SAMPLES = 100_001;

const observationField = group({
  label: 'Observation',
  help: 'One pointing, which is also the phase centre.',
  check: ({ integrationS, integrationCount }) => {
    if (integrationS * integrationCount > DAY_S) {
      throw new InputError('The integrations together may last at most 24 hours.');
    }
  },
  fields: {
    raDeg: raField,
    decDeg: decField,
    startUtc: time({
      label: 'Start',
      help: 'The centre of the first integration, in UTC.',
      default: '2026-01-01T16:00:00Z',
    }),
    integrationS: quantity({
      label: 'Integration',
      help: 'The length of each.',
      unit: 's',
      min: 0.001,
      max: 600,
      default: 2,
    }),
    integrationCount: count({
      label: 'Integrations',
      help: 'They follow each other without a gap.',
      min: 1,
      max: 100_000,
      default: 90,
    }),
    frequencyMHz: quantity({
      label: 'First channel',
      help: 'Its centre. Each channel is simulated at its centre alone.',
      unit: 'MHz',
      min: 1,
      max: 1e6,
      default: 1227,
    }),
    channelWidthMHz: quantity({
      label: 'Channel width',
      help: 'Also their spacing.',
      unit: 'MHz',
      min: 1e-6,
      max: 10_000,
      default: 0.209,
    }),
    channelCount: count({ label: 'Channels', help: 'How many.', min: 1, max: 32_768, default: 1 }),
    sefdJy: quantity({
      label: 'SEFD',
      help: 'The system equivalent flux density of one antenna. 0 gives no noise.',
      unit: 'Jy',
      min: 0,
      max: 1e10,
      default: 420,
    }),
    targetName: text({
      label: 'Target name',
      help: 'For the exports.',
      default: 'target',
      advanced: true,
    }),
    autocorrelations: flag({
      label: 'Autocorrelations',
      help: 'They are exported, but left out of the plots and images.',
      default: false,
      advanced: true,
    }),
    ignoreW: flag({
      label: 'Set w to zero',
      help: 'For the sky, the exports and the tracking of the delay.',
      default: false,
      advanced: true,
    }),
  },
});

const averagingField = variant({
  label: 'Averaging',
  help: 'How interference is averaged within an integration.',
  default: 'adaptive',
  advanced: true,
  options: {
    adaptive: group({
      label: 'Follow the fringe',
      help: 'The continuous mean, at any fringe rate.',
      fields: {
        tolerancePercent: quantity({
          label: 'Tolerance',
          help: "The error allowed, as a share of a visibility's noise.",
          unit: '%',
          min: 0,
          max: 100,
          default: 1,
        }),
      },
    }),
    fixed: group({
      label: 'Fixed samples',
      help: 'Evenly spaced, as in tab-sim. Too few turn a fast fringe into a false signal.',
      fields: {
        sampleCount: count({
          label: 'Samples',
          help: 'In each integration.',
          min: 1,
          max: MAX_SAMPLES,
          default: 1025,
        }),
      },
    }),
  },
});

function deviationField(
  label: string,
  help: string,
  unit: string,
  max: number,
): QuantityField & Holding<number> {
  return quantity({ label, help, unit, min: 0, max, default: 0 });
}

function correlationField(label: string): QuantityField & Holding<number> {
  const help = 'T in the correlation exp(−Δt²/2T²).';
  return quantity({ label, help, unit: 's', min: 0.1, max: 1e8, default: 10_800 });
}

const gainsField = group({
  label: 'Gains',
  help: 'Unless the mean is 1 and all deviations are 0, each antenna and channel also gets a random phase.',
  advanced: true,
  fields: {
    meanAmplitude: quantity({
      label: 'Mean amplitude',
      help: 'Of the voltage gain.',
      unit: '',
      min: 1e-6,
      max: 1e6,
      default: 1,
    }),
    scatterPercent: deviationField(
      'Scatter',
      'Of the amplitude, between antennas and channels.',
      '%',
      100,
    ),
    amplitudeDriftPercent: deviationField(
      'Amplitude drift',
      'A standard deviation in time.',
      '%',
      100,
    ),
    amplitudeTimeS: correlationField('Time of that drift'),
    phaseDriftDeg: deviationField('Phase drift', 'A standard deviation in time.', '°', 360),
    phaseTimeS: correlationField('Time of the phase drift'),
    seed: seedField('Another number draws other gains.', false),
  },
});

const flagsField = group({
  label: 'Flags',
  help: 'An ideal flagger, which knows the true sky.',
  advanced: true,
  fields: {
    thresholdSigma: quantity({
      label: 'Threshold',
      help: 'Flags calibrated data that are further than this many σ from the sky.',
      unit: '',
      min: 0,
      max: 1e6,
      default: 3,
    }),
    apply: flag({
      label: 'Flag the exports',
      help: 'Sets FLAG in a Measurement Set, and negative weights in UVFITS.',
      default: true,
    }),
  },
});

const imageField = group({
  label: 'Image',
  help: 'Dirty images, with natural weights.',
  advanced: true,
  fields: {
    pixels: choice({
      label: 'Pixels',
      help: 'Along each side. Baselines too long for the pixels are left out of the image.',
      options: [128, 256, 512].map((pixels) => [pixels, String(pixels)] as const),
      default: 256,
    }),
    fieldDeg: quantity({
      label: 'Field',
      help: 'The width of the image.',
      unit: '°',
      min: 1e-6,
      max: 180,
      default: null,
      whenEmpty: 'the primary beam',
    }),
  },
});

export const visibilityFields = group({
  label: 'Interferometer',
  help: 'The visibilities that an array records while emitters pass.',
  fields: {
    array: arrayField,
    dish: dishField,
    observation: observationField,
    emitters: list({
      label: 'Interference',
      help: 'Groups of emitters.',
      item: emittersField,
      minItems: 0,
      maxItems: 100,
      default: [],
    }),
    sources: list({
      label: 'Sky',
      help: 'Groups of sources.',
      item: sourcesField,
      minItems: 0,
      maxItems: 100,
      default: [{}],
    }),
    averaging: averagingField,
    gains: gainsField,
    flags: flagsField,
    image: imageField,
    seed: seedField('For the noise.'),
  },
});

export type VisibilityValues = ValueOf<typeof visibilityFields>;
export type ObservationValues = VisibilityValues['observation'];

export function frequenciesHzOf(observation: ObservationValues): number[] {
  const { frequencyMHz, channelWidthMHz, channelCount } = observation;
  return Array.from(
    { length: channelCount },
    (_, channel) => 1e6 * frequencyMHz + channel * (1e6 * channelWidthMHz),
  );
}
