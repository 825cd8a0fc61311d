import { formatNumber } from '../../../formats/number-text.ts';
import {
  publishedSpfdDbwM2Hz,
  ra769AtFrequency,
  type Ra769Band,
  ra769Bands,
  type Ra769Mode,
  ra769SpfdDbwM2Hz,
  ra769Threshold,
  type Ra769Threshold,
} from '../../../physics/radio/ra769.ts';
import { bandField, MODE_NAMES } from '../../epfd/band.ts';
import { type Table, tableOf } from '../../result.ts';
import { choice, group, type ValueOf, variant } from '../../schema/fields.ts';
import { number } from '../../schema/number.ts';
import { type Answer, calculator, frequencyMHz, POWER_UNITS } from '../calculator.ts';

const modeField = choice({
  label: 'Observation',
  help: 'VLBI tolerates 1 % of the noise; the others 10 % of its fluctuation.',
  options: Object.entries(MODE_NAMES) as [Ra769Mode, string][],
  default: 'continuum',
});

function rowOption(mode: Ra769Mode): typeof bandField.options.vlbi {
  const option = bandField.options[mode];
  return group({
    label: option.label,
    help: option.help,
    fields: { frequencyMHz: option.fields.frequencyMHz },
  });
}

const receiverField = variant({
  label: 'Receiver',
  help: 'A row of the Recommendation, a frequency between its rows, or a receiver of your own.',
  default: 'continuum',
  options: {
    continuum: rowOption('continuum'),
    'spectral-line': rowOption('spectral-line'),
    vlbi: rowOption('vlbi'),
    between: group({
      label: 'Any frequency, interpolated',
      help: 'Between its bands the Recommendation gives no threshold.',
      fields: { mode: modeField, frequencyMHz: frequencyMHz(13, 274_000, 2000) },
    }),
    own: group({
      label: 'Own receiver',
      help: "The Recommendation's method, with your figures.",
      fields: {
        mode: modeField,
        frequencyMHz: frequencyMHz(),
        bandwidthMHz: number(
          'Bandwidth',
          'Of the band, or of one channel.',
          'MHz',
          [1e-9, 27, 1e6],
        ),
        antennaTemperatureK: number(
          'Antenna temperature',
          'From the sky and the ground.',
          'K',
          [0, 12, 1e9],
        ),
        receiverTemperatureK: number('Receiver temperature', 'Its own noise.', 'K', [0, 10, 1e9]),
      },
    }),
  },
});

type ReceiverValues = ValueOf<typeof receiverField>;

const SPFD = { label: 'Spectral flux density', unit: 'dB(W/m²/Hz)', also: ['Jy'] };

const LEVELS: Record<keyof Ra769Threshold, Omit<Answer, 'value'>> = {
  spfdDbwM2Hz: { ...SPFD, formula: 'Sν = SH / Δf' },
  pfdDbwM2: {
    label: 'Power flux density',
    unit: 'dB(W/m²)',
    also: ['W/m²'],
    formula: 'SH = PH 4π / λ²',
  },
  powerDbw: { label: 'Input power', unit: 'dBW', also: POWER_UNITS, formula: 'PH = 0.1 ΔP Δf' },
  powerDensityDbwHz: {
    label: 'Input power density',
    unit: 'dB(W/Hz)',
    also: ['dBm/MHz'],
    formula: 'PH / Δf',
  },
  fieldDbuvM: { label: 'Field strength', unit: 'dBµV/m', also: ['µV/m'], formula: 'E = √(SH Z₀)' },
  fieldPerMHzDbuvM: {
    label: 'Field strength in 1 MHz',
    unit: 'dBµV/m',
    formula: 'E √(1 MHz / Δf)',
  },
  rmsTemperatureMk: { label: 'Noise fluctuation', unit: 'mK', formula: 'ΔT = (TA + TR) / √(Δf t)' },
  rmsPowerDensityDbwHz: { label: 'Its power density', unit: 'dB(W/Hz)', formula: 'ΔP = k ΔT' },
};

function bandAnswers(
  mode: Ra769Mode,
  band: Ra769Band,
  integrationS: number,
): Record<string, Answer> {
  if (mode === 'vlbi') {
    const value = ra769SpfdDbwM2Hz(mode, band, integrationS);
    return { spfdDbwM2Hz: { ...SPFD, value, formula: 'Sν = 0.01 k (TA + TR) 4π / λ²' } };
  }
  const levels = ra769Threshold(band, integrationS);
  const answers: Record<string, Answer> = {};
  for (const [key, level] of Object.entries(LEVELS))
    answers[key] = { ...level, value: levels[key as keyof Ra769Threshold] };
  const published = publishedSpfdDbwM2Hz(band, integrationS);
  if (published === null) return answers;
  const formula = 'The table’s whole decibels − 5 log(t / 2000 s)';
  return {
    spfdDbwM2Hz: answers.spfdDbwM2Hz,
    publishedSpfdDbwM2Hz: {
      ...SPFD,
      label: 'The same, from the published table',
      value: published,
      formula,
    },
    ...answers,
  };
}

function bandsTable(mode: Ra769Mode, integrationS: number): Table {
  const table = tableOf(`${MODE_NAMES[mode]}: all bands`, ra769Bands(mode), {
    frequencyMHz: ['Frequency', 'MHz', (band) => band.frequencyMHz],
    bandwidthMHz: ['Bandwidth', 'MHz', (band) => band.bandwidthMHz],
    antennaTemperatureK: ['TA', 'K', (band) => band.antennaTemperatureK],
    receiverTemperatureK: ['TR', 'K', (band) => band.receiverTemperatureK],
  });
  const rows = ra769Bands(mode).map((band) => bandAnswers(mode, band, integrationS));
  for (const [key, { label, unit }] of Object.entries(rows[0])) {
    const heading = key.startsWith('published') ? 'From the published table' : label;
    table.columns[key] = { label: heading, unit, values: rows.map((row) => row[key].value) };
  }
  return table;
}

function describeBand(band: Ra769Band): string {
  return `Δf = ${band.bandwidthMHz} MHz, TA = ${band.antennaTemperatureK} K and TR = ${band.receiverTemperatureK} K.`;
}

function answersOf(
  receiver: ReceiverValues,
  mode: Ra769Mode,
  integrationS: number,
): { answers: Record<string, Answer>; note: string; isInterpolated: boolean } {
  const { spfdDbwM2Hz: value, bands } =
    receiver.kind === 'own'
      ? { spfdDbwM2Hz: NaN, bands: [{ ...receiver, publishedSpfdDbwM2Hz: null }] }
      : ra769AtFrequency(mode, receiver.frequencyMHz, integrationS);
  if (bands.length === 1) {
    const note = `The band is centred on ${bands[0].frequencyMHz} MHz, with ${describeBand(bands[0])}`;
    return { answers: bandAnswers(mode, bands[0], integrationS), note, isInterpolated: false };
  }
  const formula = 'Linear in dB against log f';
  return {
    answers: { spfdDbwM2Hz: { ...SPFD, label: `${SPFD.label}, interpolated`, value, formula } },
    note: `RA.769 has no band here. The threshold is interpolated between its rows at ${bands[0].frequencyMHz} and ${bands[1].frequencyMHz} MHz.`,
    isInterpolated: true,
  };
}

export const ra769 = calculator({
  name: 'RA.769 thresholds',
  field: group({
    label: 'RA.769 thresholds',
    help: 'The level at which interference harms radio astronomy, for any integration time.',
    fields: {
      integrationS: number(
        'Integration time',
        'The Recommendation takes 2000 s. VLBI does not depend on it.',
        's',
        [1e-6, 2000, 1e9],
      ),
      receiver: receiverField,
    },
  }),
  answer({ integrationS, receiver }) {
    const mode = 'mode' in receiver ? receiver.mode : receiver.kind;
    const { answers, note, isInterpolated } = answersOf(receiver, mode, integrationS);
    const bands = bandsTable(mode, integrationS);
    const { frequencyMHz: frequencies, spfdDbwM2Hz } = bands.columns;
    const time = mode === 'vlbi' ? 'for VLBI' : `in ${formatNumber(integrationS, 6)} s`;
    return {
      answers,
      verdict: (say) =>
        `At ${formatNumber(receiver.frequencyMHz, 7)} MHz ${time}, the ${isInterpolated ? 'interpolated ' : ''}threshold is ` +
        `${say('spfdDbwM2Hz')}${'pfdDbwM2' in answers ? `, or ${say('pfdDbwM2')} in the band` : ''}.`,
      curve: {
        label: `${MODE_NAMES[mode]}: thresholds`,
        columns: { frequencyMHz: frequencies, spfdDbwM2Hz },
      },
      tables: { bands },
      warnings: isInterpolated ? [note] : [],
      notes: [
        ...(isInterpolated ? [] : [note]),
        'ITU-R RA.769-2, for reception at 0 dBi. t is the integration time, λ the wavelength and k Boltzmann’s constant.',
      ],
    };
  },
});
