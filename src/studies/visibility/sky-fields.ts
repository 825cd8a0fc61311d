import {
  angle,
  choice,
  count,
  file,
  group,
  type Holding,
  quantity,
  type QuantityField,
  type ValueOf,
  variant,
} from '../schema/fields.ts';
import { seedField } from './array-fields.ts';

type Amount = QuantityField & Holding<number>;

const shapeField = choice({
  label: 'Shape',
  help: 'An exponential fades as exp(−distance / size).',
  options: [
    ['point', 'Point'],
    ['gaussian', 'Gaussian'],
    ['exponential', 'Exponential'],
  ],
  default: 'point',
});

function sizeField(label: string, help: string, initial: number): Amount {
  return quantity({
    label,
    help,
    unit: 'arcsec',
    min: 0,
    max: 1e6,
    default: initial,
    advanced: true,
  });
}

function numberField(label: string, help: string, [min, max, initial]: number[]): Amount {
  return quantity({ label, help, unit: '', min, max, default: initial, advanced: true });
}

function fluxUnitField(
  label: string,
  initial: 'Jy' | 'sigma',
): ReturnType<typeof choice<'Jy' | 'sigma'>> {
  return choice({
    label,
    help: 'σ here is the noise of a visibility over the root of integrations × baselines.',
    options: [
      ['Jy', 'Jy'],
      ['sigma', 'Multiples of σ'],
    ],
    default: initial,
    advanced: true,
  });
}

export const raField = angle({
  label: 'Right ascension',
  help: 'ICRS: 1h48m or 27.',
  role: 'ra',
  default: 27,
});

export const decField = angle({
  label: 'Declination',
  help: 'ICRS: -30d00m or -30.',
  role: 'dec',
  default: -30,
});

export const sourcesField = variant({
  label: 'Sources',
  help: 'Celestial sources, which are unpolarised and steady.',
  default: 'random',
  options: {
    random: group({
      label: 'Drawn at random',
      help: 'Spread evenly over a disc of 1.22 λ/D about the target.',
      fields: {
        count: count({ label: 'Number', help: 'Of sources.', min: 0, max: 5000, default: 50 }),
        shape: shapeField,
        minFlux: numberField('Faintest', 'Flux density in the first channel.', [0, 1e9, 3]),
        minFluxUnit: fluxUnitField('Unit of the faintest', 'sigma'),
        maxFlux: numberField('Brightest', 'Flux density in the first channel.', [0, 1e9, 1]),
        maxFluxUnit: fluxUnitField('Unit of the brightest', 'Jy'),
        countSlope: numberField(
          'Slope of counts',
          'dN/dS goes as S to the minus this.',
          [1.01, 10, 1.6],
        ),
        indexMean: numberField('Spectral index', 'The mean of α in S ∝ f^α.', [-5, 5, -0.7]),
        indexDeviation: numberField('Spread of indices', 'A standard deviation.', [0, 2, 0.2]),
        spacingBeams: numberField('Least spacing', 'In synthesised beams.', [0, 1000, 5]),
        maxSpacingArcsec: sizeField('Cap on that spacing', 'The lesser of the two holds.', 50),
        majorMeanArcsec: sizeField(
          'Mean size',
          "A Gaussian's FWHM, or an exponential's scale.",
          30,
        ),
        majorDeviationArcsec: sizeField('Spread of sizes', 'A standard deviation.', 5),
        minorMeanArcsec: sizeField('Mean second size', "A Gaussian's other axis.", 30),
        minorDeviationArcsec: sizeField('Spread of second sizes', 'A standard deviation.', 5),
        seed: seedField('Another number draws another sky.'),
      },
    }),
    single: group({
      label: 'One source',
      help: 'At a position of your choice.',
      fields: {
        raDeg: raField,
        decDeg: decField,
        fluxJy: quantity({
          label: 'Flux density',
          help: 'In total, before the primary beam.',
          unit: 'Jy',
          min: 0,
          max: 1e12,
          default: 1,
        }),
        shape: shapeField,
        spectralIndex: numberField('Spectral index', 'α in S ∝ f^α.', [-10, 10, 0]),
        referenceMHz: quantity({
          label: 'Reference frequency',
          help: 'Where the flux density holds.',
          unit: 'MHz',
          min: 0.1,
          max: 1e7,
          default: null,
          whenEmpty: 'the first channel',
          advanced: true,
        }),
        majorArcsec: sizeField('Size', "A Gaussian's major FWHM, or an exponential's scale.", 30),
        minorArcsec: sizeField('Minor size', "A Gaussian's minor FWHM.", 30),
        positionAngleDeg: quantity({
          label: 'Position angle',
          help: "Of a Gaussian's major axis, north through east.",
          unit: '°',
          min: -360,
          max: 360,
          default: 0,
          advanced: true,
        }),
      },
    }),
    file: group({
      label: 'From a file',
      help: "tab-sim's .skymodel.",
      fields: {
        file: file({
          label: 'Sky model',
          help: 'CSV: id, I, Q, U, V, index, reference Hz, RA, Dec, major, minor, angle.',
          content: 'sky-model',
        }),
        shape: shapeField,
      },
    }),
  },
});

export type SourcesValues = ValueOf<typeof sourcesField>;
