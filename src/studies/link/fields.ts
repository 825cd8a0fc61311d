import { DAY_S } from '../../physics/constants.ts';
import { InputError } from '../../physics/errors.ts';
import { PFD_MASKS } from '../../physics/link/pfd-limits.ts';
import { airField } from '../blocks/atmosphere.ts';
import { constellationField } from '../blocks/constellation.ts';
import { siteField } from '../blocks/site.ts';
import {
  choice,
  count,
  group,
  list,
  quantity,
  text,
  time,
  type ValueOf,
  variant,
} from '../schema/fields.ts';
import { number, type NumberField } from '../schema/number.ts';
import { RATIO_OPTIONS } from './measures.ts';
import { checkRising, elevationField, levelField, modelField, POINTS } from './model.ts';

export const MAX_STEPS = 100_000_000;
export const MAX_BUDGET_STEPS = 50_000;

function frequencyField(label: string, initial: number): NumberField {
  const help = 'The frequency that both systems use on this link.';
  return number(label, help, 'GHz', [0.001, initial, 1000]);
}

function zenithLossField(label: string): NumberField {
  return number(label, 'Straight up.', 'dB', [0, 0, 100]);
}

const choosingFields = {
  minElevationDeg: {
    ...elevationField,
    label: 'Minimum elevation',
    help: 'The station uses only satellites above it.',
    default: 25,
  } as typeof elevationField,
  geoExclusionDeg: quantity({
    label: 'Arc angle',
    help: 'The station uses no satellite closer than this to the geostationary arc.',
    unit: '°',
    min: 0,
    max: 180,
    default: 0,
  }),
  strategy: choice({
    label: 'Tracking',
    help: 'Which of the usable satellites the station takes.',
    options: [
      ['highestElevation', 'Highest elevation'],
      ['longestHold', 'Longest hold'],
      ['random', 'Random'],
    ],
    default: 'highestElevation',
  }),
};

const aimField = variant({
  label: 'Pointing of the station',
  help: 'A fixed station still chooses a satellite, and that link then runs off its axis.',
  default: 'tracking',
  options: {
    tracking: group({ label: 'Follows its satellite', help: 'It tracks.', fields: {} }),
    fixed: group({
      label: 'Fixed direction',
      help: 'The boresight does not move.',
      fields: {
        azimuthDeg: quantity({
          label: 'Azimuth',
          help: 'From north through east.',
          unit: '°',
          min: -360,
          max: 360,
          default: 0,
        }),
        elevationDeg: { ...elevationField, default: 45 },
      },
    }),
  },
});

const systemFields = {
  ...choosingFields,
  constellation: constellationField,
  model: modelField,
  aim: aimField,
};

const victimField = group({
  label: 'Victim',
  help: 'The system whose links are studied.',
  fields: systemFields,
});

const { latitudeDeg, longitudeDeg, heightM, name } = siteField.fields;
const placeFields = { latitudeDeg, longitudeDeg, heightM, name };

const interfererField = group({
  label: 'Interferer',
  help: 'The system whose satellite and station are heard by the victim.',
  fields: {
    ...systemFields,
    site: variant({
      label: "Interferer's earth station",
      help: 'Two stations at one place are usually the worst case.',
      default: 'shared',
      options: {
        shared: group({ label: "At the victim's", help: 'Both stand at one place.', fields: {} }),
        own: group({ label: 'Elsewhere', help: 'On WGS-84.', fields: placeFields }),
      },
    }),
  },
});

const criterionField = group({
  label: 'Criterion',
  help: 'A level, and the share of time for which it may be reached.',
  fields: {
    ratio: choice({
      label: 'Ratio',
      help: 'I/N harms at or above the level, the others at or below it.',
      options: RATIO_OPTIONS,
      default: 'iOverNDb',
    }),
    link: choice({
      label: 'Link',
      help: 'Each link is judged by itself.',
      options: [
        ['both', 'Both'],
        ['downlink', 'Downlink'],
        ['uplink', 'Uplink'],
      ],
      default: 'both',
    }),
    levelDb: levelField('Level', 'An I/N of −12.2 dB raises the noise by 6 %.', 'dB', -12.2),
    allowedPercent: quantity({
      label: 'Allowed time',
      help: 'The share of time for which the level may be reached.',
      unit: '%',
      min: 0,
      max: 100,
      default: 10,
    }),
  },
});

export const pfdMaskField = group({
  label: 'Limit',
  help: "On one satellite's flux density at the ground, against the angle of arrival.",
  presets: PFD_MASKS.map(({ id, name, source, referenceBandwidthKHz, points, firstPoint }) => ({
    id,
    label: name,
    values: { name, source, referenceBandwidthKHz, points, firstPoint },
  })),
  check: checkRising,
  fields: {
    name: text({ label: 'Name', help: 'For labels only.', default: 'Own limit' }),
    source: text({ label: 'Source', help: 'Where the limit is laid down.', default: '' }),
    referenceBandwidthKHz: quantity({
      label: 'Reference bandwidth',
      help: 'The limit is on the flux in any band this wide.',
      unit: 'kHz',
      min: 0.001,
      max: 1e7,
      default: 1000,
    }),
    firstPoint: choice({
      label: 'First point',
      help: 'At 18.8–19.3 GHz it is lowered by X, which grows with the number of satellites.',
      options: [
        ['plain', 'As given'],
        ['crowded', 'Lowered by X'],
      ],
      default: 'plain',
    }),
    points: list({
      ...POINTS,
      item: group({
        label: 'Point',
        help: 'One point of the mask.',
        fields: {
          elevationDeg: elevationField,
          limitDbwPerM2: levelField('Limit', 'In the reference bandwidth.', 'dB(W/m²)', -116),
        },
      }),
      summarise: (point) => `${point.elevationDeg}°: ${point.limitDbwPerM2} dB(W/m²)`,
    }),
  },
});

/** The steps that start within the duration. */
export function stepCountOf({ durationH, stepS }: { durationH: number; stepS: number }): number {
  return Math.ceil(((3600 * durationH) / stepS) * (1 - 1e-12));
}

export const linkFields = group({
  label: 'Interference between two satellite systems',
  help: 'I/N, C/N, C/I and C/(N+I) of both links against time.',
  check(values) {
    if (stepCountOf(values) <= MAX_STEPS) return;
    const steps = stepCountOf(values).toLocaleString('en');
    throw new InputError(
      `durationH and stepS make ${steps} steps; the limit is ${MAX_STEPS.toLocaleString('en')}.`,
    );
  },
  fields: {
    downlinkGHz: frequencyField('Downlink', 11.2),
    uplinkGHz: frequencyField('Uplink', 14.25),
    durationH: quantity({
      label: 'Duration',
      help: 'Such as 6 h or 30 d.',
      unit: 'h',
      min: 1e-6,
      max: 3660 * 24,
      default: 6,
    }),
    stepS: quantity({
      label: 'Time step',
      help: 'In-line events last seconds.',
      unit: 's',
      min: 0.01,
      max: DAY_S,
      default: 1,
    }),
    site: {
      ...siteField,
      label: "Victim's earth station",
      help: 'Where it stands, on WGS-84.',
    },
    victim: victimField,
    interferer: interfererField,
    criteria: list({
      label: 'Criteria',
      help: 'The verdict is on the one with the least margin.',
      item: criterionField,
      minItems: 1,
      maxItems: 8,
      default: [{}],
    }),
    basis: choice({
      label: 'Percentages of',
      help: 'Linked time leaves out the steps at which a ratio has no value.',
      options: [
        ['linked', 'Linked time'],
        ['all', 'All the time'],
      ],
      default: 'linked',
    }),
    startUtc: time({
      label: 'Start',
      help: "The first step. The epoch is that of the first element set, the victim's if it has any.",
      default: null,
      whenEmpty: '00:00 UTC on the epoch day',
      advanced: true,
    }),
    seed: count({
      label: 'Seed',
      help: 'For random tracking.',
      min: 0,
      max: 2 ** 32 - 1,
      default: 1,
      advanced: true,
    }),
    atmosphere: variant({
      label: 'Atmospheric loss',
      help: 'The zenith loss over the sine of the elevation, which is taken as at least 5°.',
      advanced: true,
      default: 'none',
      options: {
        none: group({ label: 'None', help: 'Free space all the way.', fields: {} }),
        profile: {
          ...airField,
          help: "The zenith loss of ITU-R P.676 at the victim's station, in a profile of P.835.",
        },
        zenith: group({
          label: 'Given zenith loss',
          help: 'For both stations.',
          fields: {
            downlinkDb: zenithLossField('Downlink loss'),
            uplinkDb: zenithLossField('Uplink loss'),
          },
        }),
      },
    }),
    pfdLimits: list({
      label: 'PFD limits',
      help: "Both systems' satellites are checked against each.",
      item: pfdMaskField,
      minItems: 0,
      maxItems: 8,
      default: [{ preset: 'ku-ngso' }],
      summarise: ({ name }) => name,
      advanced: true,
    }),
    seriesRows: count({
      label: 'Rows of the series',
      help: 'With more steps than this, a row holds the worst of several. Statistics use every step.',
      min: 1,
      max: 200_000,
      default: 4000,
      advanced: true,
    }),
    budgetSteps: count({
      label: 'Steps of the budget',
      help: 'Puts the link budget of this many steps in the result, for export.',
      min: 0,
      max: MAX_BUDGET_STEPS,
      default: 0,
      advanced: true,
    }),
    budgetFirstStep: count({
      label: 'From step',
      help: 'The first step of that budget, counted from 0.',
      min: 0,
      max: MAX_STEPS,
      default: 0,
      advanced: true,
    }),
  },
});

export type LinkValues = ValueOf<typeof linkFields>;
export type SystemValues = ValueOf<typeof victimField>;
export type Criterion = ValueOf<typeof criterionField>;
export type PfdMaskValues = ValueOf<typeof pfdMaskField>;
