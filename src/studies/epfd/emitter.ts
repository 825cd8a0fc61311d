import type { SymmetricPattern } from '../../physics/antennas/pattern.ts';
import { s1528EnvelopePattern } from '../../physics/antennas/s1528-envelope.ts';
import { s1528TaylorPattern } from '../../physics/antennas/s1528-taylor.ts';
import { toDb } from '../../physics/decibels.ts';
import { eirpOfFieldDbw } from '../../physics/radio/free-space.ts';
import { choice, count, group, quantity, type ValueOf, variant } from '../schema/fields.ts';

const spectrumFields = {
  referenceBandwidthMHz: quantity({
    label: 'In a bandwidth of',
    help: 'Makes the level a density, spread evenly over the band: 120 kHz for EMC limits.',
    unit: 'MHz',
    min: 1e-6,
    max: 1e5,
    default: null,
    whenEmpty: 'the whole band',
  }),
  dutyCyclePercent: quantity({
    label: 'Duty cycle',
    help: 'The share of the time that a satellite emits. It scales the mean power.',
    unit: '%',
    min: 1e-6,
    max: 100,
    default: 100,
    advanced: true,
  }),
};

const powerField = quantity({
  label: 'Power',
  help: "Into the antenna, which points at the Earth's centre.",
  unit: 'dBW',
  min: -250,
  max: 100,
  default: -75,
});

const apertureFields = {
  maxGainDbi: quantity({
    label: 'Peak gain',
    help: "On the axis of the satellite's antenna.",
    unit: 'dBi',
    min: 0,
    max: 80,
    default: 34,
  }),
  diameterM: quantity({
    label: 'Antenna diameter',
    help: 'With the frequency, it sets the width of the beam.',
    unit: 'm',
    min: 0.01,
    max: 100,
    default: 0.6,
  }),
};

export const emitterField = variant({
  label: 'Emission',
  help: 'What each satellite emits in the protected band.',
  default: 'eirp',
  options: {
    eirp: group({
      label: 'Isotropic EIRP',
      help: 'The same in every direction.',
      fields: {
        eirpDbw: quantity({
          label: 'EIRP',
          help: 'Of one satellite.',
          unit: 'dBW',
          min: -250,
          max: 100,
          default: -75,
        }),
        ...spectrumFields,
      },
    }),
    field: group({
      label: 'Field strength (unintended)',
      help: 'Isotropic leakage, stated as EMC engineers do.',
      fields: {
        fieldDbuvM: quantity({
          label: 'Field strength',
          help: 'Of one satellite, r.m.s.',
          unit: 'dBµV/m',
          min: -130,
          max: 220,
          default: 30,
        }),
        distanceM: quantity({
          label: 'At a distance of',
          help: 'Usually 10 m.',
          unit: 'm',
          min: 0.01,
          max: 1e8,
          default: 10,
        }),
        ...spectrumFields,
      },
    }),
    's1528-envelope': group({
      label: 'Power into an S.1528 envelope',
      help: 'ITU-R S.1528 recommends 1.2, circular beam.',
      fields: {
        powerDbw: powerField,
        ...spectrumFields,
        ...apertureFields,
        nearSideLobeDb: choice({
          label: 'Near side lobes',
          help: 'LN, in dB from the peak.',
          options: [-15, -20, -25, -30].map((levelDb) => [levelDb, `−${-levelDb} dB`]),
          default: -20,
          advanced: true,
        }),
        farSideLobeDbi: quantity({
          label: 'Far side lobes',
          help: 'LF.',
          unit: 'dBi',
          min: -50,
          max: 20,
          default: 0,
          advanced: true,
        }),
        halfBeamwidthDeg: quantity({
          label: 'Half beamwidth',
          help: 'Half the 3 dB width. If given, the diameter is not used.',
          unit: '°',
          min: 0.01,
          max: 90,
          default: null,
          whenEmpty: 'from the diameter',
          advanced: true,
        }),
      },
    }),
    's1528-taylor': group({
      label: 'Power into an S.1528 Taylor beam',
      help: 'ITU-R S.1528 recommends 1.4, circular aperture.',
      fields: {
        powerDbw: powerField,
        ...spectrumFields,
        ...apertureFields,
        sideLobeRatioDb: quantity({
          label: 'Side-lobe ratio',
          help: 'The peak over the first side lobe.',
          unit: 'dB',
          min: 1,
          max: 60,
          default: 20,
          advanced: true,
        }),
        lobes: count({
          label: 'Lobes',
          help: "The Recommendation's l.",
          min: 1,
          max: 30,
          default: 4,
          advanced: true,
        }),
        farStartDeg: quantity({
          label: 'Constant gain from',
          help: 'The off-axis angle from which the far gain holds.',
          unit: '°',
          min: 1,
          max: 180,
          default: 90,
          advanced: true,
        }),
        farGainDbi: quantity({
          label: 'Far gain',
          help: 'The gain beyond that angle.',
          unit: 'dBi',
          min: -60,
          max: 20,
          default: -20,
          advanced: true,
        }),
      },
    }),
  },
});

export type Emitter = ValueOf<typeof emitterField>;

/** The fields that only scale the result, so that changing them needs no new run. */
const LEVEL_KEYS = [
  'eirpDbw',
  'fieldDbuvM',
  'distanceM',
  'powerDbw',
  ...Object.keys(spectrumFields),
];

export function isIsotropic(emitter: Emitter): emitter is Emitter & { kind: 'eirp' | 'field' } {
  return emitter.kind === 'eirp' || emitter.kind === 'field';
}

/** All of an emitter that shapes its pattern. */
export function emitterShape(emitter: Emitter): unknown {
  if (isIsotropic(emitter)) return null;
  return Object.entries(emitter).filter(([key]) => !LEVEL_KEYS.includes(key));
}

/** Null for an isotropic emitter. */
export function emitterPattern(emitter: Emitter, frequencyMHz: number): SymmetricPattern | null {
  if (isIsotropic(emitter)) return null;
  if (emitter.kind === 's1528-envelope') {
    const halfBeamwidthDeg = emitter.halfBeamwidthDeg ?? undefined;
    return s1528EnvelopePattern({ ...emitter, frequencyMHz, halfBeamwidthDeg });
  }
  const sizes = { radialSizeM: emitter.diameterM, transverseSizeM: emitter.diameterM };
  return s1528TaylorPattern({ ...emitter, ...sizes, frequencyMHz });
}

/** The level as the user stated it, and what it refers to. */
export function statedLevel(emitter: Emitter): { levelDb: number; unit: string; note: string } {
  const { referenceBandwidthMHz: widthMHz, dutyCyclePercent } = emitter;
  const width =
    widthMHz &&
    (widthMHz < 1 ? `${Number((1000 * widthMHz).toPrecision(9))} kHz` : `${widthMHz} MHz`);
  const duty = dutyCyclePercent < 100 ? `, ${dutyCyclePercent} % of the time` : '';
  const scope = `in ${width ?? 'the whole band'}${duty}`;
  if (emitter.kind === 'eirp')
    return { levelDb: emitter.eirpDbw, unit: 'dBW', note: `EIRP ${scope}` };
  if (emitter.kind === 'field') {
    return {
      levelDb: emitter.fieldDbuvM,
      unit: 'dBµV/m',
      note: `at ${emitter.distanceM} m ${scope}`,
    };
  }
  return { levelDb: emitter.powerDbw, unit: 'dBW', note: `into the antenna ${scope}` };
}

/** The mean power in the protected band, before the gain of the emitter's pattern. */
export function inBandPowerDbw(emitter: Emitter, bandwidthMHz: number): number {
  const statedDbw =
    emitter.kind === 'field'
      ? eirpOfFieldDbw(emitter.fieldDbuvM, emitter.distanceM)
      : statedLevel(emitter).levelDb;
  const bands = bandwidthMHz / (emitter.referenceBandwidthMHz ?? bandwidthMHz);
  return statedDbw + toDb((bands * emitter.dutyCyclePercent) / 100);
}
