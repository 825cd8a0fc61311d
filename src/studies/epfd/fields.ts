import { ra1631Pattern } from '../../physics/antennas/ra1631.ts';
import { DAY_S } from '../../physics/constants.ts';
import { InputError, within } from '../../physics/errors.ts';
import { skyRings } from '../../physics/sky/grid.ts';
import { sum } from '../../physics/statistics.ts';
import { antennaField } from '../blocks/antenna.ts';
import { atmosphereField } from '../blocks/atmosphere.ts';
import { constellationField } from '../blocks/constellation.ts';
import { siteField } from '../blocks/site.ts';
import {
  choice,
  count,
  group,
  type Holding,
  list,
  quantity,
  type QuantityField,
  time,
  type ValueOf,
  variant,
} from '../schema/fields.ts';
import { bandField } from './band.ts';
import { emitterField } from './emitter.ts';

/** Every average is kept, for the percentiles and the export: this bounds the memory. */
const MAX_AVERAGES = 10_000_000;
const MAX_ITERATIONS = 10_000;
export const MAX_STEPS = 5_000_000;

type NumberField = QuantityField & Holding<number>;

function elevationField(label: string, help: string, initial: number): NumberField {
  return quantity({ label, help, unit: '°', min: 0, max: 90, default: initial });
}

function allowanceField(label: string, help: string, initial: number): NumberField {
  return quantity({
    label,
    help,
    unit: '%',
    min: 0.001,
    max: 50,
    default: initial,
    advanced: true,
  });
}

export const allowanceFields = {
  allowedLossPercent: allowanceField('Loss allowed a system', 'RA.1513 allows 2 %.', 2),
  allowedTotalLossPercent: allowanceField('Loss allowed in total', 'RA.1513 allows 5 %.', 5),
};

function drawField(label: string, help: string): NumberField {
  return quantity({ label, help, unit: '', min: 0, max: 1, default: 0.5 });
}

export const gridField = group({
  label: 'Sky grid',
  help: 'The cells in which the telescope is pointed.',
  advanced: true,
  check: skyRings,
  fields: {
    minElevationDeg: elevationField('Lowest pointing', "The telescope's limit.", 0),
    maxElevationDeg: elevationField('Highest pointing', 'Usually the zenith.', 90),
    scheme: choice({
      label: 'Cells',
      help: "The 2,334 cells of ITU-R S.1586, or the equal-area cells of CRAF's scripts.",
      options: [
        ['s1586', 'ITU-R S.1586'],
        ['equal-area', 'Equal area'],
      ],
      default: 's1586',
    }),
    stepDeg: quantity({
      label: 'Equal-area cell size',
      help: 'Not used by the S.1586 grid.',
      unit: '°',
      min: 0.5,
      max: 90,
      default: 3,
    }),
  },
});

const averagingField = variant({
  label: 'Averaging',
  help: 'How the mean over the integration time is taken.',
  advanced: true,
  default: 'converged',
  options: {
    converged: group({
      label: 'Converged',
      help: 'The true time average, refined near the beam.',
      fields: {},
    }),
    fixed: group({
      label: 'Fixed step',
      help: 'To reproduce a filed study. It misjudges narrow beams.',
      fields: {
        stepS: quantity({
          label: 'Step',
          help: 'The time between samples.',
          unit: 's',
          min: 0.001,
          max: 3600,
          default: 1,
        }),
      },
    }),
  },
});

export const systemField = group({
  label: 'System',
  help: 'A constellation and what its satellites emit.',
  fields: { constellation: constellationField, emitter: emitterField },
});

const fields = {
  site: siteField,
  antenna: antennaField,
  band: bandField,
  systems: list({
    label: 'Satellite systems',
    help: 'Each is judged alone, and all together.',
    item: systemField,
    minItems: 1,
    maxItems: 20,
    default: [{ constellation: { preset: 'starlink-gen1' } }],
  }),
  iterations: count({
    label: 'Iterations',
    help: 'Each draws one start time, and one pointing in every cell.',
    min: 1,
    max: MAX_ITERATIONS,
    default: 20,
  }),
  integrationS: quantity({
    label: 'Integration time',
    help: 'The length of one observation. The RA.769 thresholds follow it.',
    unit: 's',
    min: 1,
    max: DAY_S,
    default: 2000,
    advanced: true,
  }),
  seed: count({
    label: 'Seed',
    help: 'The same seed gives the same draws.',
    min: 0,
    max: 2 ** 32 - 1,
    default: 1,
    advanced: true,
  }),
  startUtc: time({
    label: 'Earliest start',
    help: 'Start times are drawn from here on.',
    default: null,
    whenEmpty: 'epoch of the elements',
    advanced: true,
  }),
  startSpreadS: quantity({
    label: 'Spread of starts',
    help: 'The length of time over which they are drawn.',
    unit: 's',
    min: 0,
    max: 366 * DAY_S,
    default: DAY_S,
    advanced: true,
  }),
  minSatelliteElevationDeg: quantity({
    label: 'Lowest satellite',
    help: "Satellites count above this: the horizon, or an operator's mask.",
    unit: '°',
    min: -5,
    max: 89,
    default: 0,
    advanced: true,
  }),
  ...allowanceFields,
  grid: gridField,
  averaging: averagingField,
  atmosphere: atmosphereField,
  draws: list({
    label: 'Given draws',
    help: 'To reproduce another study: if there are any, they replace the random iterations.',
    advanced: true,
    minItems: 0,
    maxItems: MAX_ITERATIONS,
    default: [],
    summarise: ({ startUtc }) => startUtc,
    item: group({
      label: 'Draw',
      help: 'One iteration, with the same place in every cell.',
      fields: {
        startUtc: time({
          label: 'Start',
          help: 'Of the observation.',
          default: '2026-01-01T00:00:00Z',
        }),
        u: drawField('u', 'Across the cell in azimuth.'),
        v: drawField('v', 'Up the cell, evenly in solid angle.'),
      },
    }),
  }),
};

export type EpfdValues = { [Key in keyof typeof fields]: ValueOf<(typeof fields)[Key]> };

export function iterationCount({ draws, iterations }: EpfdValues): number {
  return draws.length || iterations;
}

function checkTogether(values: EpfdValues): void {
  const { antenna, band, averaging, integrationS } = values;
  within('antenna', () => ra1631Pattern({ ...antenna, frequencyMHz: band.frequencyMHz }));

  const steps = averaging.kind === 'fixed' ? integrationS / averaging.stepS : 1;
  if (steps < 1 || steps > MAX_STEPS) {
    const limit = MAX_STEPS.toLocaleString('en');
    throw new InputError(`averaging.stepS: The integration time must hold 1 to ${limit} steps.`);
  }

  const cellCount = sum(skyRings(values.grid).map((ring) => ring.cellCount));
  const maxIterations = Math.floor(MAX_AVERAGES / cellCount / values.systems.length);
  if (iterationCount(values) > maxIterations) {
    throw new InputError(
      `iterations: At most ${maxIterations} fit with this grid and these systems, since a study ` +
        `keeps up to ${MAX_AVERAGES.toLocaleString('en')} averages.`,
    );
  }
}

export const epfdFields = group({
  label: 'Data loss (EPFD)',
  help: 'The share of observations in which satellites exceed a threshold.',
  fields,
  check: checkTogether,
});
