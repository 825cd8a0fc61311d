import { formatNumber } from '../../../formats/number-text.ts';
import {
  MAX_FREQUENCY_GHZ,
  specificAttenuation,
  specificAttenuations,
} from '../../../physics/atmosphere/absorption.ts';
import { airOfHumidity, dryPressureHpa, humidityOf } from '../../../physics/atmosphere/air.ts';
import {
  airmass,
  attenuationOfOpacityDb,
  DB_PER_NEPER,
} from '../../../physics/atmosphere/airmass.ts';
import { fromDb } from '../../../physics/decibels.ts';
import { evenSteps, logSteps } from '../../../physics/interpolate.ts';
import { tableOf } from '../../result.ts';
import { choice, group, variant } from '../../schema/fields.ts';
import { number } from '../../schema/number.ts';
import { calculator, KNOWN, known } from '../calculator.ts';

export const air = calculator({
  name: 'Humidity and gas loss',
  field: group({
    label: 'Humidity and loss on a level path',
    help: 'Absorption by oxygen and water vapour, in air of one temperature and pressure.',
    fields: {
      frequencyGHz: number('Frequency', 'The ITU states the method from 1 GHz.', 'GHz', [
        0.01,
        22.235,
        MAX_FREQUENCY_GHZ,
      ]),
      distanceKm: number('Path length', 'Through this air.', 'km', [0, 10, 10_000]),
      temperatureK: number('Temperature', 'Or type 15 °C.', 'K', [150, 288.15, 350]),
      pressureHpa: number(
        'Pressure',
        'In total, at the height of the path.',
        'hPa',
        [0.001, 1013.25, 1200],
      ),
      known: variant({
        ...KNOWN,
        default: 'density',
        options: {
          density: known(
            'waterVapourGm3',
            number('Water vapour', 'Its density.', 'g/m³', [0, 7.5, 300]),
          ),
          humidity: known(
            'relativeHumidityPercent',
            number('Relative humidity', 'Of saturation.', '%', [0, 60, 100]),
          ),
        },
      }),
      over: choice({
        label: 'Saturation over',
        help: 'Weather reports refer to water, even in frost.',
        options: [
          ['water', 'Water'],
          ['ice', 'Ice'],
        ],
        default: 'water',
        advanced: true,
      }),
    },
  }),
  answer(values) {
    const { known: given, over, frequencyGHz, distanceKm } = values;
    const parcel =
      given.kind === 'density'
        ? { ...values, ...given }
        : airOfHumidity(values, given.relativeHumidityPercent, over);
    const humidity = humidityOf(parcel, over);
    const absorbing = { ...parcel, dryPressureHpa: dryPressureHpa(parcel) };
    const { dryDbPerKm, wetDbPerKm } = specificAttenuation(frequencyGHz, absorbing);
    const plottedGHz = logSteps(Math.min(1, frequencyGHz), MAX_FREQUENCY_GHZ, 800);
    const spectrum = specificAttenuations(plottedGHz, absorbing);
    return {
      answers: {
        lossDb: {
          label: 'Loss on the path',
          value: (dryDbPerKm + wetDbPerKm) * distanceKm,
          unit: 'dB',
          formula: 'A = γ d',
        },
        totalDbPerKm: {
          label: 'Specific attenuation',
          value: dryDbPerKm + wetDbPerKm,
          unit: 'dB per km',
          formula: 'γ = γo + γw',
        },
        dryDbPerKm: {
          label: 'By dry air',
          value: dryDbPerKm,
          unit: 'dB per km',
          formula: 'γo = 0.182 f (Σ S F + ND), over 44 lines',
        },
        wetDbPerKm: {
          label: 'By water vapour',
          value: wetDbPerKm,
          unit: 'dB per km',
          formula: 'γw = 0.182 f Σ S F, over 35 lines',
        },
        waterVapourGm3: {
          label: 'Water vapour',
          value: humidity.waterVapourGm3,
          unit: 'g/m³',
          formula: 'ρ = 216.7 e / T',
        },
        relativeHumidityPercent: {
          label: 'Relative humidity',
          value: humidity.relativeHumidityPercent,
          unit: '%',
          formula: 'H = e / es',
        },
        vapourPressureHpa: {
          label: 'Vapour pressure',
          value: humidity.vapourPressureHpa,
          unit: 'hPa',
          formula: 'e = ρ T / 216.7',
        },
        saturationPressureHpa: {
          label: 'Saturation pressure',
          value: humidity.saturationPressureHpa,
          unit: 'hPa',
          formula: 'es = EF a exp((b − t/d) t / (t + c))',
        },
        refractivity: {
          label: 'Refractivity',
          value: humidity.refractivity,
          unit: 'N-units',
          formula: 'N = 77.6 p/T + 72 e/T + 3.75×10⁵ e/T²',
        },
      },
      verdict: (say) =>
        `At ${formatNumber(frequencyGHz, 7)} GHz this air absorbs ${say('totalDbPerKm')}: ${say('lossDb')} over ${formatNumber(distanceKm, 6)} km.`,
      curve: tableOf('Specific attenuation', spectrum, {
        frequencyGHz: ['Frequency', 'GHz', (_, index) => plottedGHz[index]],
        totalDbPerKm: [
          'Specific attenuation',
          'dB per km',
          (row) => row.dryDbPerKm + row.wetDbPerKm,
        ],
        dryDbPerKm: ['Dry air', 'dB per km', (row) => row.dryDbPerKm],
        wetDbPerKm: ['Water vapour', 'dB per km', (row) => row.wetDbPerKm],
      }),
      warnings:
        humidity.relativeHumidityPercent > 100.001
          ? ['This is more water vapour than the air can hold.']
          : [],
      notes: [
        'ITU-R P.676-13 Annex 1: S is the strength of a line, F its shape, and ND the dry continuum.',
        'ITU-R P.453: T is in K and t in °C; p is the pressure less e, in hPa; EF and a to d are its constants.',
      ],
    };
  },
});

export const opacity = calculator({
  name: 'Opacity and airmass',
  field: group({
    label: 'Opacity and airmass',
    help: 'A measured opacity or loss, at the zenith and at any elevation.',
    fields: {
      elevationDeg: number('Elevation', 'Of the line of sight.', '°', [0, 20, 90]),
      known: variant({
        ...KNOWN,
        default: 'opacity',
        options: {
          opacity: known(
            'zenithOpacity',
            number('Zenith opacity', 'In nepers.', 'Np', [0, 0.05, 100]),
          ),
          zenithLoss: known(
            'zenithLossDb',
            number('Zenith loss', 'Straight up.', 'dB', [0, 0.2, 400]),
          ),
          slantLoss: known(
            'lossDb',
            number('Loss at that elevation', 'Along the line of sight.', 'dB', [0, 0.6, 400]),
          ),
        },
      }),
    },
  }),
  answer({ elevationDeg, known: given }) {
    let zenithOpacity: number;
    if (given.kind === 'opacity') zenithOpacity = given.zenithOpacity;
    else if (given.kind === 'zenithLoss') zenithOpacity = given.zenithLossDb / DB_PER_NEPER;
    else zenithOpacity = given.lossDb / attenuationOfOpacityDb(1, elevationDeg);
    const lossDb = attenuationOfOpacityDb(zenithOpacity, elevationDeg);
    const formula =
      elevationDeg >= 32 ? 'X = 1 / sin θ' : 'X = −0.02344 + 1.014 / sin(θ + 5.18 / (θ + 3.35))';
    return {
      answers: {
        lossDb: { label: 'Loss', value: lossDb, unit: 'dB', formula: 'A = 4.343 τ₀ X' },
        transmissionPercent: {
          label: 'Transmission',
          value: 100 * fromDb(-lossDb),
          unit: '%',
          formula: 'exp(−τ₀ X)',
        },
        airmass: { label: 'Airmass', value: airmass(elevationDeg), unit: '', formula },
        zenithOpacity: {
          label: 'Zenith opacity',
          value: zenithOpacity,
          unit: 'Np',
          formula: 'τ₀ = A / (4.343 X)',
        },
        zenithLossDb: {
          label: 'Zenith loss',
          value: DB_PER_NEPER * zenithOpacity,
          unit: 'dB',
          formula: 'A₀ = 4.343 τ₀',
        },
      },
      verdict: (say) =>
        `A zenith opacity of ${say('zenithOpacity')} gives a loss of ${say('lossDb')} at ${elevationDeg}° elevation.`,
      curve: tableOf('Loss against elevation', evenSteps(0, 90, 181), {
        elevationDeg: ['Elevation', '°', (angleDeg) => angleDeg],
        lossDb: ['Loss', 'dB', (angleDeg) => attenuationOfOpacityDb(zenithOpacity, angleDeg)],
      }),
      notes: [
        'θ is the elevation in degrees. Below 32°, the airmass is the fit of Maddalena and Johnson.',
      ],
    };
  },
});
