import { formatNumber } from '../../../formats/number-text.ts';
import {
  broadbandEirpDbw,
  EMC_START_MHZ,
  emcBandEndsMHz,
  emcLimit,
  type EmcStandard,
  QUASI_PEAK_OVER_RMS_DB,
} from '../../../physics/radio/emc-limits.ts';
import { pfdOfFieldDbwM2 } from '../../../physics/radio/free-space.ts';
import { tableOf } from '../../result.ts';
import { choice, group, quantity } from '../../schema/fields.ts';
import { number } from '../../schema/number.ts';
import { type Answer, calculator, frequencyMHz, POWER_UNITS } from '../calculator.ts';

const STANDARDS: Record<EmcStandard, string> = {
  cispr11: 'CISPR 11 (group 1)',
  cispr22: 'CISPR 22',
  cispr32: 'CISPR 32',
};

/** Both ends of each band, so that a line through them draws the steps. */
function cornersMHz(standard: EmcStandard): number[] {
  const edgesMHz = emcBandEndsMHz(standard).flatMap((endMHz) => [endMHz, endMHz + 0.001]);
  return [EMC_START_MHZ, ...edgesMHz.slice(0, -1)];
}

export const emc = calculator({
  name: 'CISPR limits',
  field: group({
    label: 'CISPR emission limits',
    help: 'What equipment may radiate, at any distance and as an EIRP.',
    fields: {
      standard: choice({
        label: 'Standard',
        help: 'CISPR 11 covers 30 MHz to 1 GHz; CISPR 22 and its successor 32 go on to 6 GHz.',
        options: Object.entries(STANDARDS) as [EmcStandard, string][],
        default: 'cispr32',
      }),
      equipmentClass: choice({
        label: 'Class',
        help: 'Where the equipment is meant to be used.',
        options: [
          ['A', 'A, industrial'],
          ['B', 'B, residential'],
        ],
        default: 'B',
      }),
      frequencyMHz: frequencyMHz(EMC_START_MHZ, 6000, 151.525),
      distanceM: number('Distance', 'From the equipment, in free space.', 'm', [0.01, 10, 1e9]),
      detector: choice({
        label: 'Detector',
        help: `For comparison with RA.769, a rule of thumb takes ${QUASI_PEAK_OVER_RMS_DB} dB off a quasi-peak limit.`,
        options: [
          ['standard', 'As in the standard'],
          ['rms', 'R.m.s., by rule of thumb'],
        ],
        default: 'standard',
        advanced: true,
      }),
      noiseBandwidthMHz: quantity({
        label: 'Noise across a band of',
        help: 'Gives the EIRP of broadband noise at the limit. A single line needs no such sum.',
        unit: 'MHz',
        min: 1e-6,
        max: 6000,
        default: null,
        whenEmpty: 'a single line',
        advanced: true,
      }),
    },
  }),
  answer(values) {
    const limit = emcLimit(values);
    const { stated } = limit;
    const isCorrected = values.detector === 'rms' && stated.detector === 'quasi-peak';
    const formula = `E = E₀ + 20 log(d₀ / d)${isCorrected ? ` − ${QUASI_PEAK_OVER_RMS_DB} dB` : ''}`;
    const power = { unit: 'dBW', also: POWER_UNITS };
    const answers: Record<string, Answer> = {
      fieldDbuvM: {
        label: 'Field strength',
        value: limit.fieldDbuvM,
        unit: 'dBµV/m',
        also: ['µV/m'],
        formula,
      },
      pfdDbwM2: {
        label: 'Power flux density',
        value: pfdOfFieldDbwM2(limit.fieldDbuvM),
        unit: 'dB(W/m²)',
        formula: 'S = E² / Z₀',
      },
      eirpDbw: { label: 'EIRP', value: limit.eirpDbw, ...power, formula: 'EIRP = 4π d² S' },
      bandwidthKHz: {
        label: 'Measuring bandwidth',
        value: limit.bandwidthKHz,
        unit: 'kHz',
        formula: 'b, from the standard',
      },
    };
    if (values.noiseBandwidthMHz !== null) {
      const value = broadbandEirpDbw(limit, values.noiseBandwidthMHz);
      answers.broadbandEirpDbw = {
        label: 'EIRP of noise across the band',
        value,
        ...power,
        formula: 'EIRP × band / b',
      };
    }
    const name = `${STANDARDS[values.standard]} class ${values.equipmentClass}`;
    const distance = `${formatNumber(values.distanceM, 6)} m`;
    return {
      answers,
      verdict: (say) =>
        `At ${formatNumber(values.frequencyMHz, 7)} MHz, ${name} allows ${say('fieldDbuvM')} ` +
        `(${isCorrected ? 'r.m.s.' : stated.detector}) at ${distance}: an EIRP of ${say('eirpDbw')} in ${say('bandwidthKHz')}.`,
      curve: tableOf(`${name} at ${distance}`, cornersMHz(values.standard), {
        frequencyMHz: ['Frequency', 'MHz', (atMHz) => atMHz],
        fieldDbuvM: [
          'Field strength',
          'dBµV/m',
          (atMHz) => emcLimit({ ...values, frequencyMHz: atMHz }).fieldDbuvM,
        ],
      }),
      notes: [
        `${name} states E₀ = ${stated.fieldDbuvM} dBµV/m, ${stated.detector}, at d₀ = ${stated.distanceM} m. Z₀ = 376.73 Ω.`,
      ],
    };
  },
});
