import { group, quantity } from '../../schema/fields.ts';
import { number } from '../../schema/number.ts';
import { peakGain } from './peak-gain.ts';

const dish = { peakGainDbi: peakGain(42) };

const diameterWavelengths = quantity({
  label: 'Diameter in wavelengths',
  help: 'D/λ, if it is known.',
  unit: '',
  min: 1,
  max: 1e5,
  default: null,
  whenEmpty: 'from the gain',
});

const MAX_MOBILE_GAIN_DBI = 25;
const MOBILE_HELP = "From the pattern library of the ITU's Radiocommunication Bureau.";
const INFERRED_HELP = `${MOBILE_HELP} Its constants are inferred from where its pieces meet.`;

export const STATION_MODELS = {
  s1428: group({
    label: 'Earth station, S.1428',
    help: 'For interference with non-geostationary systems; from 20 wavelengths.',
    fields: {
      ...dish,
      diameterWavelengths: {
        ...diameterWavelengths,
        help: 'D/λ. If given, it sets the peak gain too.',
      },
    },
  }),
  s465: group({ label: 'Earth station, S.465', help: 'S.465-6 as APEREC025V01.', fields: dish }),
  s580: group({ label: 'Earth station, S.580', help: 'S.580-6 as APEREC015V01.', fields: dish }),
  ap7: group({
    label: 'Earth station, Appendix 7',
    help: 'Of the Radio Regulations; from 35 wavelengths.',
    fields: { ...dish, diameterWavelengths },
  }),
  ap8: group({
    label: 'Earth station, Appendix 8',
    help: 'Of the Radio Regulations.',
    fields: { ...dish, diameterWavelengths },
  }),
  s465Generic: group({
    label: 'Earth station, A − 25 log φ',
    help: 'APENST806V01.',
    fields: {
      ...dish,
      a: number('A', 'The side-lobe envelope at 1°: usually 29 or 32.', 'dBi', [0, 29, 60]),
    },
  }),
  abcdPhi: group({
    label: 'Earth station, two slopes',
    help: 'A − B log φ, then C − D log φ: APENST807V01.',
    fields: {
      ...dish,
      breakDeg: number('Break', 'φ1, where the second slope takes over.', '°', [1, 7, 180]),
      a: number('A', 'The first slope at 1°.', 'dBi', [0, 29, 60]),
      b: number('B', 'Its fall for a tenfold angle.', 'dB', [0, 25, 100]),
      c: number('C', 'The second slope at 1°.', 'dBi', [-10, 32, 100]),
      d: number('D', 'Its fall for a tenfold angle.', 'dB', [0, 25, 100]),
    },
  }),
  APEMLA240V01: group({ label: 'Mobile terminal, APEMLA240V01', help: MOBILE_HELP, fields: {} }),
  APEMLA242V01: group({
    label: 'Mobile terminal, APEMLA242V01 (inferred)',
    help: INFERRED_HELP,
    fields: {},
  }),
  APEMLA244V01: group({
    label: 'Mobile terminal, APEMLA244V01 (inferred)',
    help: INFERRED_HELP,
    fields: { peakGainDbi: peakGain(20, 0, MAX_MOBILE_GAIN_DBI) },
  }),
  APEREC028V01: group({
    label: 'Mobile terminal, APEREC028V01',
    help: MOBILE_HELP,
    fields: { peakGainDbi: peakGain(6, 0, MAX_MOBILE_GAIN_DBI) },
  }),
  APEUAE229V01: group({
    label: 'Mobile terminal, APEUAE229V01',
    help: MOBILE_HELP,
    fields: { peakGainDbi: peakGain(12, 0, MAX_MOBILE_GAIN_DBI) },
  }),
  APEUAE230V01: group({
    label: 'Mobile terminal, APEUAE230V01',
    help: MOBILE_HELP,
    fields: { peakGainDbi: peakGain(6, 0, MAX_MOBILE_GAIN_DBI) },
  }),
  APEUAE235V01: group({
    label: 'Mobile terminal, APEUAE235V01',
    help: MOBILE_HELP,
    fields: { peakGainDbi: peakGain(16, 0, MAX_MOBILE_GAIN_DBI) },
  }),
};
