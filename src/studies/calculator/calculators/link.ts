import { formatNumber } from '../../../formats/number-text.ts';
import { logSteps } from '../../../physics/interpolate.ts';
import {
  distanceOfLossM,
  freeSpaceLink,
  freeSpaceLossDb,
  wavelengthM,
} from '../../../physics/radio/free-space.ts';
import { tableOf } from '../../result.ts';
import { group, variant } from '../../schema/fields.ts';
import { number } from '../../schema/number.ts';
import { type Answer, calculator, frequencyMHz, KNOWN, known, POWER_UNITS } from '../calculator.ts';

const distanceKm = number('Distance', 'In a straight line.', 'km', [1e-6, 10, 1e9]);
const FAR_FIELD = 'Free space, in the far field of both antennas, with matched polarisation.';

function lossAnswer(lossDb: number): Answer {
  return { label: 'Free-space loss', value: lossDb, unit: 'dB', formula: 'L = (4π d / λ)²' };
}

function nearFieldWarnings(distanceM: number, atMHz: number): string[] {
  if (distanceM >= wavelengthM(atMHz)) return [];
  return ['The distance is less than a wavelength. These far-field formulas do not hold there.'];
}

export const link = calculator({
  name: 'Link budget',
  field: group({
    label: 'Link budget',
    help: 'Transmitted power, EIRP, flux density, field strength and received power, from any one.',
    fields: {
      frequencyMHz: frequencyMHz(),
      distanceKm,
      txGainDbi: number('Transmit gain', 'Towards the receiver.', 'dBi', [-200, 0, 200]),
      rxGainDbi: number('Receive gain', 'Towards the transmitter.', 'dBi', [-200, 0, 200]),
      known: variant({
        ...KNOWN,
        default: 'txPower',
        options: {
          txPower: known(
            'txPowerDbw',
            number('Transmitted power', 'Into the antenna.', 'dBW', [-400, 0, 400]),
          ),
          eirp: known('eirpDbw', number('EIRP', 'Towards the receiver.', 'dBW', [-400, 0, 400])),
          pfd: known(
            'pfdDbwM2',
            number('Power flux density', 'At the receiver.', 'dB(W/m²)', [-400, -180, 200]),
          ),
          field: known(
            'fieldDbuvM',
            number('Field strength', 'At the receiver, r.m.s.', 'dBµV/m', [-300, 30, 300]),
          ),
          rxPower: known(
            'rxPowerDbw',
            number('Received power', 'Out of the antenna.', 'dBW', [-400, -205, 200]),
          ),
        },
      }),
    },
  }),
  answer(values) {
    const distanceM = 1000 * values.distanceKm;
    const levels = freeSpaceLink({ ...values, ...values.known, distanceM });
    const power = { unit: 'dBW', also: POWER_UNITS };
    const warnings = nearFieldWarnings(distanceM, values.frequencyMHz);
    if (levels.rxPowerDbw > levels.txPowerDbw) {
      warnings.push(
        'More is received than is sent: antennas of such gain are not in each other’s far field.',
      );
    }
    return {
      answers: {
        txPowerDbw: {
          label: 'Transmitted power',
          value: levels.txPowerDbw,
          ...power,
          formula: 'Pt = EIRP / Gt',
        },
        eirpDbw: { label: 'EIRP', value: levels.eirpDbw, ...power, formula: 'EIRP = Pt Gt' },
        lossDb: lossAnswer(levels.lossDb),
        pfdDbwM2: {
          label: 'Power flux density',
          value: levels.pfdDbwM2,
          unit: 'dB(W/m²)',
          also: ['W/m²'],
          formula: 'S = EIRP / (4π d²)',
        },
        fieldDbuvM: {
          label: 'Field strength',
          value: levels.fieldDbuvM,
          unit: 'dBµV/m',
          also: ['µV/m'],
          formula: 'E = √(S Z₀)',
        },
        rxPowerDbw: {
          label: 'Received power',
          value: levels.rxPowerDbw,
          ...power,
          formula: 'Pr = S Gr λ² / 4π',
        },
      },
      verdict: (say) =>
        `${say('txPowerDbw')} sent gives ${say('pfdDbwM2')} at ${formatNumber(values.distanceKm, 6)} km, ` +
        `and ${say('rxPowerDbw')} received.`,
      warnings,
      notes: [
        'd is the distance, λ the wavelength, Gt and Gr the gains, and Z₀ = 376.73 Ω.',
        FAR_FIELD,
      ],
    };
  },
});

export const loss = calculator({
  name: 'Free-space loss',
  field: group({
    label: 'Free-space loss',
    help: 'The loss over a distance, or the distance for a loss.',
    fields: {
      frequencyMHz: frequencyMHz(),
      known: variant({
        ...KNOWN,
        default: 'distance',
        options: {
          distance: known('distanceKm', distanceKm),
          loss: known(
            'lossDb',
            number('Loss', 'Between isotropic antennas, positive.', 'dB', [0, 150, 500]),
          ),
        },
      }),
    },
  }),
  answer({ frequencyMHz: atMHz, known: given }) {
    const distanceM =
      given.kind === 'loss' ? distanceOfLossM(given.lossDb, atMHz) : 1000 * given.distanceKm;
    const lossAtDb = (km: number): number => freeSpaceLossDb(1000 * km, atMHz);
    return {
      answers: {
        lossDb: lossAnswer(freeSpaceLossDb(distanceM, atMHz)),
        distanceKm: {
          label: 'Distance',
          value: distanceM / 1000,
          unit: 'km',
          formula: 'd = λ √L / 4π',
        },
        wavelengthM: {
          label: 'Wavelength',
          value: wavelengthM(atMHz),
          unit: 'm',
          formula: 'λ = c / f',
        },
      },
      verdict: (say) =>
        `Over ${say('distanceKm')} at ${formatNumber(atMHz, 7)} MHz, the free-space loss is ${say('lossDb')}.`,
      curve: tableOf('Loss against distance', logSteps(distanceM / 1e4, distanceM / 10, 61), {
        distanceKm: ['Distance', 'km', (km) => km],
        lossDb: ['Free-space loss', 'dB', lossAtDb],
      }),
      warnings: nearFieldWarnings(distanceM, atMHz),
      notes: ['f is the frequency and c the speed of light.', FAR_FIELD],
    };
  },
});
