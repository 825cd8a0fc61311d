import { evenSteps, logSteps } from '../../../physics/interpolate.ts';
import { buildingEntryLossDb } from '../../../physics/terrain/building-entry.ts';
import {
  CLUTTER_ENVIRONMENTS,
  type ClutterEnvironment,
  DEFAULT_STREET_WIDTH_M,
  earthSpaceClutterLossDb,
  firstEditionClutterLossDb,
  heightGainClutterLossDb,
  terrestrialClutterLossDb,
} from '../../../physics/terrain/clutter.ts';
import { tableOf } from '../../result.ts';
import { choice, group, quantity, type ValueOf, variant } from '../../schema/fields.ts';
import { number, type NumberField } from '../../schema/number.ts';
import { calculator, type Outcome } from '../calculator.ts';

const locationPercent = number(
  'Locations',
  'The share of locations at which the loss is not exceeded.',
  '%',
  [0.001, 50, 99.999],
);
const distanceKm = number(
  'Path length',
  'For clutter at both ends, at least 1 km.',
  'km',
  [0.25, 2, 10_000],
);

function frequencyGHz(range: [min: number, defaultGHz: number, max: number]): NumberField {
  return number('Frequency', 'Within the range of the model.', 'GHz', range);
}

const DEVIATE =
  'z is the standard normal deviate that the share p of locations does not exceed, and f is in GHz.';
const NOT_TWICE = 'Do not add this to a P.452 loss that already has clutter at that end.';

/** The outcome of a model that gives the loss as a distribution over locations. */
function distributed(
  label: string,
  percent: number,
  lossDbAt: (percent: number) => number,
  formula: string,
  notes: string[],
): Outcome {
  return {
    answers: { lossDb: { label, value: lossDbAt(percent), unit: 'dB', formula } },
    verdict: (say) =>
      `At ${percent} % of locations, the ${label.toLowerCase()} is at most ${say('lossDb')}.`,
    curve: tableOf(`${label} over locations`, [0.1, ...evenSteps(1, 99, 99), 99.9], {
      locationPercent: ['Locations with no more loss', '%', (share) => share],
      lossDb: [label, 'dB', lossDbAt],
    }),
    notes: [...notes, DEVIATE],
  };
}

const modelField = variant({
  label: 'Model',
  help: 'The models of ITU-R P.2108, each for one end of a path.',
  default: 'terrestrial',
  options: {
    terrestrial: group({
      label: 'Terrestrial path, 0.5–67 GHz',
      help: 'P.2108-1 §3.2: urban and suburban clutter.',
      fields: { frequencyGHz: frequencyGHz([0.5, 3.5, 67]), distanceKm, locationPercent },
    }),
    earthSpace: group({
      label: 'Earth–space path, 10–100 GHz',
      help: 'P.2108-1 §3.3: towards an aircraft or a satellite.',
      fields: {
        frequencyGHz: frequencyGHz([10, 26, 100]),
        elevationDeg: number('Elevation', 'Of the aircraft or satellite.', '°', [0, 20, 90]),
        locationPercent,
      },
    }),
    heightGain: group({
      label: 'Height gain, 0.03–3 GHz',
      help: 'P.2108-1 §3.1: the median loss of an antenna below the clutter.',
      fields: {
        environment: choice({
          label: 'Surroundings',
          help: 'They set the usual height of the clutter.',
          options: Object.entries(CLUTTER_ENVIRONMENTS).map(([id, { label }]) => [
            id as ClutterEnvironment,
            label,
          ]),
          default: 'urban',
        }),
        frequencyGHz: frequencyGHz([0.03, 1.4135, 3]),
        antennaHeightM: number('Antenna height', 'Above the ground.', 'm', [0.01, 2, 1000]),
        clutterHeightM: quantity({
          label: 'Clutter height',
          help: 'Of the buildings or trees around the antenna.',
          unit: 'm',
          min: 0.1,
          max: 500,
          default: null,
          whenEmpty: 'the usual',
        }),
        streetWidthM: number('Street width', 'Not used in the open.', 'm', [
          0.1,
          DEFAULT_STREET_WIDTH_M,
          1000,
        ]),
      },
    }),
    firstEdition: group({
      label: 'Terrestrial path, first edition',
      help: 'P.2108-0 §3.2, 2–67 GHz, as in older studies and in pycraf.',
      fields: { frequencyGHz: frequencyGHz([2, 3.5, 67]), distanceKm, locationPercent },
    }),
  },
});

type ClutterModel = ValueOf<typeof modelField>;

function heightGain(model: Extract<ClutterModel, { kind: 'heightGain' }>): Outcome {
  const { clutterHeightM: usualM, isOpen } = CLUTTER_ENVIRONMENTS[model.environment];
  const clutterHeightM = model.clutterHeightM ?? usualM;
  const lossAtDb = (antennaHeightM: number): number =>
    heightGainClutterLossDb({ ...model, clutterHeightM, antennaHeightM });
  const formula = isOpen
    ? 'L = −(21.8 + 6.2 log f) log(h / R)'
    : 'L = J(ν) − 6.03, ν = 0.342 √(f (R − h) atan((R − h) / w))';
  const heightsM = logSteps(
    Math.min(model.antennaHeightM, clutterHeightM / 20),
    Math.max(model.antennaHeightM, 1.5 * clutterHeightM),
    120,
  );
  return {
    answers: {
      lossDb: { label: 'Clutter loss', value: lossAtDb(model.antennaHeightM), unit: 'dB', formula },
    },
    verdict: (say) =>
      `An antenna ${model.antennaHeightM} m high, in clutter of ${clutterHeightM} m, has a median clutter loss of ${say('lossDb')}.`,
    curve: tableOf('Clutter loss against height', heightsM, {
      antennaHeightM: ['Antenna height', 'm', (heightM) => heightM],
      lossDb: ['Clutter loss', 'dB', lossAtDb],
    }),
    notes: [
      'ITU-R P.2108-1 §3.1. h is the height of the antenna and R that of the clutter; from R up there is no loss.',
      'f is in GHz, w is the street width, the arc tangent is in degrees, and J is the knife-edge loss.',
      NOT_TWICE,
    ],
  };
}

const SHORT_PATH = 'Ls = 32.98 + 23.9 log d + 3 log f, with d in km';
const WEIGHTS = 'wl = 10^(−0.2 Ll) and ws = 10^(−0.2 Ls)';

const CLUTTER_FORMULAS = {
  terrestrial: [
    'L = −5 log(wl + ws) + z √((16 wl + 36 ws) / (wl + ws)), and no more than at 2 km',
    `ITU-R P.2108-1 §3.2. ${WEIGHTS}; Ll = −2 log(10^(−5 log f − 12.5) + 10^−16.5); ${SHORT_PATH}.`,
  ],
  firstEdition: [
    'L = −5 log(wl + ws) + 6 z',
    `ITU-R P.2108-0 §3.2. ${WEIGHTS}; Ll = 23.5 + 9.6 log f; ${SHORT_PATH}.`,
  ],
  earthSpace: [
    'L = (−93 f^0.175 ln(1 − p) cot(0.05 (1 − θ/90) + πθ/180))^((90 − θ)/180) − 1 + 0.6 z',
    'ITU-R P.2108-1 §3.3. θ is the elevation in degrees.',
  ],
};

function clutterLossDb(model: Exclude<ClutterModel, { kind: 'heightGain' }>): number {
  if (model.kind === 'earthSpace') return earthSpaceClutterLossDb(model);
  return model.kind === 'terrestrial'
    ? terrestrialClutterLossDb(model)
    : firstEditionClutterLossDb(model);
}

export const clutter = calculator({
  name: 'Clutter loss',
  field: group({
    label: 'Clutter loss',
    help: 'What buildings and trees add at one end of a path.',
    fields: { model: modelField },
  }),
  answer({ model }) {
    if (model.kind === 'heightGain') return heightGain(model);
    const [formula, symbols] = CLUTTER_FORMULAS[model.kind];
    const lossDbAt = (percent: number): number =>
      clutterLossDb({ ...model, locationPercent: percent });
    return distributed('Clutter loss', model.locationPercent, lossDbAt, formula, [
      NOT_TWICE,
      symbols,
    ]);
  },
});

export const building = calculator({
  name: 'Building entry loss',
  field: group({
    label: 'Building entry loss',
    help: 'The loss between the outside and the inside of a building.',
    fields: {
      building: choice({
        label: 'Building',
        help: 'Metallised glass and foil-backed panels make a building thermally efficient.',
        options: [
          ['traditional', 'Traditional'],
          ['thermallyEfficient', 'Thermally efficient'],
        ],
        default: 'traditional',
      }),
      frequencyGHz: frequencyGHz([0.08, 3.5, 100]),
      elevationDeg: number('Elevation', 'Of the path at the façade.', '°', [-90, 0, 90]),
      locationPercent,
    },
  }),
  answer: (values) =>
    distributed(
      'Building entry loss',
      values.locationPercent,
      (percent) => buildingEntryLossDb({ ...values, locationPercent: percent }),
      'L = 10 log(10^(0.1 A) + 10^(0.1 B) + 10^−0.3)',
      [
        'ITU-R P.2109. A = μ₁ + 0.212 |θ| + z σ₁ and B = μ₂ + z σ₂, where θ is the elevation in degrees, ' +
          'and each μ and σ is a polynomial in log f for the kind of building.',
      ],
    ),
});
