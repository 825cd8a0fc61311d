import type { Fitted } from '../../physics/asteroids/segments.ts';
import { timesField } from '../blocks/ephemeris-times.ts';
import {
  modelField,
  observerField,
  orbitsField,
  phaseLawField,
  timeScaleField,
} from '../blocks/small-bodies.ts';
import {
  count,
  file,
  flag,
  group,
  type Holding,
  quantity,
  type QuantityField,
  time,
  type ValueOf,
  variant,
  words,
} from '../schema/fields.ts';

function termsField(label: string, min: number, initial: number): QuantityField & Holding<number> {
  return count({ label, help: 'The number of coefficients.', min, max: 24, default: initial });
}

const fitField = group({
  label: 'Fit orbits',
  help: 'Makes the coefficient, residual and failure files.',
  fields: {
    orbits: orbitsField,
    observer: observerField,
    startUtc: time({
      label: 'Start',
      help: 'A date or an MJD, in UTC unless TAI or TT follows it.',
      default: '2026-01-01T00:00:00Z',
    }),
    spanDays: quantity({
      label: 'Span',
      help: 'How long the ephemerides last.',
      unit: 'd',
      min: 0.01,
      max: 36_525,
      default: 30,
    }),
    toleranceMas: quantity({
      label: 'Tolerance',
      help: 'The largest error on the sky that the fit may add.',
      unit: 'mas',
      min: 0.01,
      max: 1e7,
      default: 2.5,
    }),
    segmentDays: quantity({
      label: 'Segment length',
      help: 'Segments that miss the tolerance are still cut up.',
      unit: 'd',
      min: 0.001,
      max: 36_525,
      default: null,
      whenEmpty: 'automatic',
      advanced: true,
    }),
    timeScale: { ...timeScaleField, advanced: true },
    model: modelField,
    phaseLaw: phaseLawField,
    series: group({
      label: 'Series',
      help: 'The samples and terms of each segment.',
      advanced: true,
      fields: {
        stepCount: count({
          label: 'Steps',
          help: 'Between the samples of a segment.',
          min: 48,
          max: 512,
          default: 64,
        }),
        positionTerms: termsField('RA and Dec', 4, 14),
        rangeTerms: termsField('Range', 2, 5),
        magnitudeTerms: termsField('V', 2, 9),
        elongationTerms: termsField('Elongation', 2, 6),
      },
    }),
  },
});

const lookupField = group({
  label: 'Read a coefficient file',
  help: 'Set the time scale to that of the fit: the file does not record it.',
  fields: {
    file: file({
      label: 'Coefficient file',
      help: "In rubin_sim's layout.",
      content: 'chebyshev-coefficients',
    }),
    ids: words({ label: 'Objects', help: 'Ids, parted by commas. Empty takes all.' }),
    times: timesField,
    extrapolate: flag({
      label: 'Extrapolate',
      help: 'Beyond the first and last segments. It diverges within a fraction of a segment.',
      default: false,
      advanced: true,
    }),
  },
});

export const chebyshevFields = group({
  label: 'Chebyshev ephemerides',
  help: 'Compact ephemerides that need no orbit to evaluate.',
  fields: {
    task: variant({
      label: 'Task',
      help: 'Write ephemerides, or read them.',
      default: 'fit',
      options: { fit: fitField, lookup: lookupField },
    }),
  },
});

export type ChebyshevValues = ValueOf<typeof chebyshevFields>;
export type FitValues = ValueOf<typeof fitField>;
export type LookupValues = ValueOf<typeof lookupField>;

/** The number of terms of each fitted quantity. */
export function termsOf({ series }: FitValues): Record<Fitted, number> {
  return {
    raDeg: series.positionTerms,
    decDeg: series.positionTerms,
    rangeAu: series.rangeTerms,
    magV: series.magnitudeTerms,
    elongationDeg: series.elongationTerms,
  };
}
