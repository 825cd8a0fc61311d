import { DAY_S } from '../../../physics/constants.ts';
import { antennaField } from '../../blocks/antenna.ts';
import { detail, number } from '../../schema/number.ts';
import { atmosphereField } from '../../blocks/atmosphere.ts';
import { siteField } from '../../blocks/site.ts';
import { bandField } from '../../epfd/band.ts';
import { emitterField } from '../../epfd/emitter.ts';
import { allowanceFields, gridField } from '../../epfd/fields.ts';
import {
  choice,
  count,
  flag,
  group,
  integers,
  list,
  quantity,
  text,
  time,
  type ValueOf,
  variant,
} from '../../schema/fields.ts';
import { orbitsField } from './orbits.ts';
import { patternFileField, serviceField } from './service.ts';
import { maskPointsField } from './shared.ts';

const emissionField = variant({
  label: 'Emission',
  help: 'How the satellites radiate.',
  default: 'beams',
  options: {
    beams: serviceField,
    plain: group({
      label: 'No beams: isotropic or fixed at nadir',
      help: 'As in the data-loss study, such as unintended radiation from the electronics.',
      fields: {
        emitter: emitterField,
        isRandom: flag({
          label: 'Random power',
          help: 'Times a uniform draw from 0 to 1, for each satellite and step.',
          default: false,
          advanced: true,
        }),
      },
    }),
    nadirCosine: group({
      label: 'No beams: an array far out of band',
      help: 'The EIRP falls as the cosine of the angle from nadir.',
      fields: {
        eirpDbwHz: number(
          'EIRP at nadir',
          'At the reference frequency.',
          'dB(W/Hz)',
          [-250, -55.6, 50],
        ),
        referenceMHz: number(
          'Reference frequency',
          'The EIRP goes as the square of the frequency.',
          'MHz',
          [1, 2000, 1e6],
        ),
      },
    }),
  },
});

const systemField = group({
  label: 'System',
  help: 'Its satellites, and what they emit.',
  fields: {
    name: text({ label: 'Name', help: 'For labels only.', default: '' }),
    orbits: orbitsField,
    emission: emissionField,
  },
});

const receiverField = group({
  label: 'Receiver and paths',
  help: "The telescope's own pattern and filter, and where signals pass.",
  advanced: true,
  fields: {
    patternFile: { ...patternFileField, label: "Telescope's pattern", whenEmpty: 'RA.1631' },
    frequencyMHz: quantity({
      label: "Telescope's frequency",
      help: 'For its pattern, the received power and the atmosphere.',
      unit: 'MHz',
      min: 1,
      max: 1e6,
      default: null,
      whenEmpty: 'middle of the band',
    }),
    response: variant({
      label: 'Receiver response',
      help: 'What it lets in from outside the protected band.',
      default: 'rectangular',
      options: {
        rectangular: group({ label: 'Rectangular', help: 'Nothing from outside.', fields: {} }),
        custom: group({
          label: 'Own response',
          help: 'About the centre of the band. Its last value holds however far away.',
          fields: { points: maskPointsField },
        }),
      },
    }),
    cellHeightM: detail(
      'Height of the cells',
      'For their atmospheric loss only.',
      'm',
      [0, 0, 9000],
    ),
    radioHorizonTecu: quantity({
      label: 'Radio horizon: electron content',
      help: 'In TEC units, usually 30. Satellites then count from about 0.6° below the horizon.',
      unit: '',
      min: 0,
      max: 1000,
      default: null,
      whenEmpty: 'geometric horizon',
      advanced: true,
    }),
  },
});

const sizingField = group({
  label: 'Beam sizing',
  help: 'How many beams a satellite needs.',
  advanced: true,
  fields: {
    lostDemandPercent: number(
      'Target for δ',
      'The share of demand that is lost.',
      '%',
      [0, 0.1, 100],
    ),
    lossyStepsPercent: number(
      'Target for ε',
      'The share of steps with any loss.',
      '%',
      [0, 1, 100],
    ),
    tolerancePercent: number(
      'Tolerance τ',
      'A pool that loses more is a tail risk.',
      '%',
      [0, 0.1, 100],
    ),
    maxBeams: count({
      label: 'Largest cap',
      help: 'The curves end here.',
      min: 1,
      max: 5000,
      default: 260,
    }),
    exactSteps: count({
      label: 'Steps for the exact bound',
      help: 'Spread evenly over the run. Each costs about as much as a hundred ordinary steps.',
      min: 0,
      max: 1e6,
      default: 10,
    }),
  },
});

export const fields = {
  site: siteField,
  antenna: antennaField,
  // A declaration of its own: a band carried over from another study would not suit the service.
  band: { ...bandField, options: { ...bandField.options } },
  systems: list({
    label: 'Satellite systems',
    help: 'They do not compete for cells. Each is judged alone, and all together.',
    item: systemField,
    minItems: 1,
    maxItems: 10,
    default: [{}],
  }),
  durationS: number('Simulated time', 'Of each iteration. It is cut into observations.', 's', [
    1,
    2000,
    30 * DAY_S,
  ]),
  iterations: count({
    label: 'Iterations',
    help: 'The first begins at the start; each other at a random time after it.',
    min: 1,
    max: 1000,
    default: 2,
  }),
  compareMitigations: flag({
    label: 'Compare mitigations',
    help: 'Also runs the scenario with none, with each alone and with all, on the same random draws.',
    default: false,
    advanced: true,
  }),
  stepS: detail('Step', 'Links are selected anew at each.', 's', [0.01, 1, 3600]),
  averaging: choice({
    label: 'Averaging',
    help: 'Single instants misjudge a narrow telescope beam, but reproduce a study made that way.',
    options: [
      ['converged', 'Converged: refined near the beam'],
      ['fixed', 'One instant for each step'],
    ],
    default: 'converged',
    advanced: true,
  }),
  integrationS: detail(
    'Integration time',
    'Of one observation. The RA.769 thresholds follow it.',
    's',
    [1, 2000, DAY_S],
  ),
  startUtc: time({
    label: 'Start',
    help: 'Of the first iteration.',
    default: null,
    whenEmpty: 'epoch of the orbits',
    advanced: true,
  }),
  startSpreadS: detail('Spread of starts', 'Over which the others are drawn.', 's', [
    0,
    DAY_S,
    366 * DAY_S,
  ]),
  seed: count({
    label: 'Seed',
    help: 'The same seed gives the same draws.',
    min: 0,
    max: 2 ** 32 - 1,
    default: 1,
    advanced: true,
  }),
  ...allowanceFields,
  rawSeries: choice({
    label: 'Keep raw series',
    help: 'Every step, for the HDF5 export. Without them only histograms and averages are kept.',
    options: [
      ['none', 'No'],
      ['sky', 'For each pointing'],
      ['all', 'For each pointing and satellite'],
    ],
    default: 'none',
    advanced: true,
  }),
  grid: gridField,
  atmosphere: atmosphereField,
  receiver: receiverField,
  sizing: sizingField,
  groups: list({
    label: 'Groups of systems',
    help: 'Each is added up and reported as well.',
    advanced: true,
    minItems: 0,
    maxItems: 10,
    default: [],
    item: group({
      label: 'Group',
      help: 'Some of the systems.',
      fields: {
        name: text({ label: 'Name', help: 'For labels only.', default: 'Group' }),
        systems: integers({ label: 'Systems', help: 'Their places in the list, from 1.' }),
      },
    }),
  }),
};

export type BeamsValues = { [Key in keyof typeof fields]: ValueOf<(typeof fields)[Key]> };
export type SystemValues = BeamsValues['systems'][number];

export function systemLabel({ name }: SystemValues, index: number): string {
  return name || `System ${index + 1}`;
}
