import { formatNumber } from '../../../formats/number-text.ts';
import { apertureOf, sourceStrengthOf } from '../../../physics/radio/aperture.ts';
import { group, type GroupField, type Holding, variant } from '../../schema/fields.ts';
import { number, type NumberField } from '../../schema/number.ts';
import { type Answer, calculator, frequencyMHz, KNOWN, known } from '../calculator.ts';

const efficiencyPercent = number(
  'Aperture efficiency',
  'The effective over the geometric area.',
  '%',
  [0.001, 55, 100],
);
const geometricAreaM2 = number('Geometric area', 'Of the aperture.', 'm²', [1e-12, 7854, 1e9]);
const effectiveAreaM2 = number(
  'Effective area',
  'The received power over the flux density.',
  'm²',
  [1e-12, 4320, 1e9],
);

function measure<Name extends string>(
  name: Name,
  field: NumberField,
): GroupField & Holding<Record<Name | 'efficiencyPercent', number>> {
  const option: GroupField = known(name, field);
  return { ...option, fields: { ...option.fields, efficiencyPercent } };
}

function sensitivityAnswer(value: number): Answer {
  return { label: 'Sensitivity', value, unit: 'K/Jy', formula: 'Γ = Ae / 2k' };
}

export const aperture = calculator({
  name: 'Area and gain',
  field: group({
    label: 'Area, gain and efficiency',
    help: 'Diameter, areas, gain, sensitivity and antenna factor, from any one.',
    fields: {
      frequencyMHz: frequencyMHz(),
      impedanceOhm: number('Load impedance', 'For the antenna factor only.', 'Ω', [0.001, 50, 1e6]),
      known: variant({
        ...KNOWN,
        default: 'diameter',
        options: {
          diameter: measure(
            'diameterM',
            number('Diameter', 'Of a circular aperture.', 'm', [1e-6, 100, 1e5]),
          ),
          geometricArea: measure('geometricAreaM2', geometricAreaM2),
          effectiveArea: measure('effectiveAreaM2', effectiveAreaM2),
          gain: measure('gainDbi', number('Gain', 'On the axis.', 'dBi', [-100, 60, 150])),
          sensitivity: measure(
            'sensitivityKPerJy',
            number(
              'Sensitivity',
              'Antenna temperature over flux density.',
              'K/Jy',
              [1e-15, 1.5, 1e6],
            ),
          ),
          antennaFactor: measure(
            'antennaFactorDbPerM',
            number('Antenna factor', 'Field over voltage, as 20 log.', 'dB/m', [-100, 14, 150]),
          ),
          areas: group({
            label: 'Both areas',
            help: 'They give the efficiency.',
            fields: { geometricAreaM2, effectiveAreaM2 },
          }),
        },
      }),
    },
  }),
  answer(values) {
    const all = apertureOf({ ...values, ...values.known });
    return {
      answers: {
        gainDbi: {
          label: 'Gain',
          value: all.gainDbi,
          unit: 'dBi',
          also: ['dBd', '1'],
          formula: 'G = 4π Ae / λ²',
        },
        effectiveAreaM2: {
          label: 'Effective area',
          value: all.effectiveAreaM2,
          unit: 'm²',
          also: ['dB(m²)'],
          formula: 'Ae = η A',
        },
        geometricAreaM2: {
          label: 'Geometric area',
          value: all.geometricAreaM2,
          unit: 'm²',
          formula: 'A = π D² / 4',
        },
        diameterM: { label: 'Diameter', value: all.diameterM, unit: 'm', formula: 'D = √(4A / π)' },
        efficiencyPercent: {
          label: 'Aperture efficiency',
          value: all.efficiencyPercent,
          unit: '%',
          also: ['dB'],
          formula: 'η = Ae / A',
        },
        sensitivityKPerJy: sensitivityAnswer(all.sensitivityKPerJy),
        antennaFactorDbPerM: {
          label: 'Antenna factor',
          value: all.antennaFactorDbPerM,
          unit: 'dB/m',
          also: ['1/m'],
          formula: 'AF = √(4π Z₀ / (G Z)) / λ',
        },
        isotropicAreaM2: {
          label: 'Isotropic area',
          value: all.isotropicAreaM2,
          unit: 'm²',
          also: ['dB(m²)'],
          formula: 'Aiso = λ² / 4π',
        },
      },
      verdict: (say) =>
        `At ${formatNumber(values.frequencyMHz, 7)} MHz, a ${say('diameterM')} dish of ${say('efficiencyPercent')} efficiency ` +
        `has a gain of ${say('gainDbi')} and an effective area of ${say('effectiveAreaM2')}.`,
      notes: ['λ is the wavelength, k Boltzmann’s constant, Z the load, and Z₀ = 376.73 Ω.'],
    };
  },
});

export const temperature = calculator({
  name: 'Antenna temperature',
  field: group({
    label: 'Antenna temperature and sensitivity',
    help: 'Flux density, antenna temperature and spectral power, from any one.',
    fields: {
      effectiveAreaM2,
      known: variant({
        ...KNOWN,
        default: 'flux',
        options: {
          flux: known(
            'fluxDensityJy',
            number('Flux density', 'Of an unpolarised source.', 'Jy', [0, 1, 1e30]),
          ),
          temperature: known(
            'antennaTemperatureK',
            number('Antenna temperature', 'That the source adds.', 'K', [0, 1, 1e30]),
          ),
          power: known(
            'powerDensityWHz',
            number('Spectral power', 'In both polarisations together.', 'W/Hz', [0, 1e-23, 1e6]),
          ),
        },
      }),
    },
  }),
  answer(values) {
    const all = sourceStrengthOf({ ...values, ...values.known });
    return {
      answers: {
        antennaTemperatureK: {
          label: 'Antenna temperature',
          value: all.antennaTemperatureK,
          unit: 'K',
          formula: 'TA = Γ Sν',
        },
        fluxDensityJy: {
          label: 'Flux density',
          value: all.fluxDensityJy,
          unit: 'Jy',
          also: ['dB(W/m²/Hz)'],
          formula: 'Sν = 2k TA / Ae',
        },
        powerDensityWHz: {
          label: 'Spectral power',
          value: all.powerDensityWHz,
          unit: 'W/Hz',
          also: ['dB(W/Hz)', 'dBm/MHz'],
          formula: 'Pν = Sν Ae = 2k TA',
        },
        sensitivityKPerJy: sensitivityAnswer(all.sensitivityKPerJy),
      },
      verdict: (say) =>
        `At ${say('sensitivityKPerJy')}, a source of ${say('fluxDensityJy')} adds ${say('antennaTemperatureK')}.`,
      notes: [
        'Ae is the effective area and k Boltzmann’s constant.',
        'The source is unpolarised, and the spectral power is that of both polarisations together.',
      ],
    };
  },
});
