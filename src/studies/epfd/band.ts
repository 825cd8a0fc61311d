import { toDb } from '../../physics/decibels.ts';
import {
  publishedSpfdDbwM2Hz,
  type Ra769Band,
  ra769Bands,
  type Ra769Mode,
  ra769Threshold,
  vlbiSpfdDbwM2Hz,
} from '../../physics/radio/ra769.ts';
import {
  choice,
  type ChoiceField,
  group,
  type Holding,
  quantity,
  type ValueOf,
  variant,
} from '../schema/fields.ts';

export const MODE_NAMES: Record<Ra769Mode, string> = {
  continuum: 'RA.769 continuum',
  'spectral-line': 'RA.769 spectral line',
  vlbi: 'RA.769 VLBI',
};

export function frequencyText(frequencyMHz: number): string {
  if (frequencyMHz < 1) return `${frequencyMHz * 1000} kHz`;
  return frequencyMHz < 10_000 ? `${frequencyMHz} MHz` : `${frequencyMHz / 1000} GHz`;
}

function rowField(mode: Ra769Mode, initialMHz: number): ChoiceField & Holding<number> {
  return choice({
    label: 'Band',
    help: 'The centre of a row of the Recommendation, in MHz.',
    options: ra769Bands(mode).map(({ frequencyMHz, bandwidthMHz }) => [
      frequencyMHz,
      `${frequencyText(frequencyMHz)}, ${frequencyText(bandwidthMHz)} wide`,
    ]),
    default: initialMHz,
  });
}

const valuesField = choice({
  label: 'Threshold values',
  help: 'The published spectral flux densities are whole decibels, up to 0.8 dB from the formula.',
  options: [
    ['computed', 'From the formula, unrounded'],
    ['published', 'As published, rounded'],
  ],
  default: 'computed',
  advanced: true,
});

export const bandField = variant({
  label: 'Protected band',
  help: 'The band and the threshold that protects it.',
  default: 'continuum',
  options: {
    continuum: group({
      label: MODE_NAMES.continuum,
      help: 'Table 1 of the Recommendation.',
      fields: { frequencyMHz: rowField('continuum', 1413.5), values: valuesField },
    }),
    'spectral-line': group({
      label: MODE_NAMES['spectral-line'],
      help: 'Table 2: the band is one channel.',
      fields: { frequencyMHz: rowField('spectral-line', 1420), values: valuesField },
    }),
    vlbi: group({
      label: MODE_NAMES.vlbi,
      help: 'One per cent of the system noise, over the continuum band.',
      fields: { frequencyMHz: rowField('vlbi', 1413.5) },
    }),
    custom: group({
      label: 'Own threshold',
      help: 'Any band and level.',
      fields: {
        frequencyMHz: quantity({
          label: 'Frequency',
          help: 'The centre of the band.',
          unit: 'MHz',
          min: 1,
          max: 1e6,
          default: 1413.5,
        }),
        bandwidthMHz: quantity({
          label: 'Bandwidth',
          help: 'The width to which the threshold refers.',
          unit: 'MHz',
          min: 1e-6,
          max: 1e5,
          default: 27,
        }),
        thresholdDbwM2: quantity({
          label: 'Threshold',
          help: 'Power flux density in the whole band, referred to 0 dBi.',
          unit: 'dB(W/m²)',
          min: -350,
          max: 0,
          default: -180,
        }),
      },
    }),
  },
});

export type Band = ValueOf<typeof bandField>;

export interface Protection {
  label: string;
  frequencyMHz: number;
  bandwidthMHz: number;
  /** In the whole band, at 0 dBi. */
  thresholdDbwM2: number;
}

/** A row's threshold from the formula and, if there is one, from its published figure. */
function rowProtections(mode: Ra769Mode, row: Ra769Band, integrationS: number): Protection[] {
  const { frequencyMHz, bandwidthMHz } = row;
  const protection = (label: string, spfdDbwM2Hz: number): Protection => ({
    label,
    frequencyMHz,
    bandwidthMHz,
    thresholdDbwM2: spfdDbwM2Hz + toDb(bandwidthMHz * 1e6),
  });
  const published = publishedSpfdDbwM2Hz(row, integrationS);
  if (published === null) return [protection(MODE_NAMES[mode], vlbiSpfdDbwM2Hz(row))];
  return [
    protection(MODE_NAMES[mode], ra769Threshold(row, integrationS).spfdDbwM2Hz),
    protection(`${MODE_NAMES[mode]}, published`, published),
  ];
}

export function protectionOf(band: Band, integrationS: number): Protection {
  if (band.kind === 'custom') return { ...band, label: 'Own threshold' };
  const [row] = ra769Bands(band.kind).filter((one) => one.frequencyMHz === band.frequencyMHz);
  const isPublished = 'values' in band && band.values === 'published';
  return rowProtections(band.kind, row, integrationS)[isPublished ? 1 : 0];
}

/** Every threshold of RA.769 whose band overlaps this one. */
export function neighbouringProtections(own: Protection, integrationS: number): Protection[] {
  const overlaps = ({ frequencyMHz, bandwidthMHz }: Ra769Band): boolean =>
    Math.abs(frequencyMHz - own.frequencyMHz) < (bandwidthMHz + own.bandwidthMHz) / 2;
  return (Object.keys(MODE_NAMES) as Ra769Mode[]).flatMap((mode) =>
    ra769Bands(mode)
      .filter(overlaps)
      .flatMap((row) => rowProtections(mode, row, integrationS)),
  );
}
