// The four antennas of a system, as data.
import { InputError, within } from '../../physics/errors.ts';
import type { Power, Radios } from '../../physics/link/budget.ts';
import type { SatellitePointing, StationPointing } from '../../physics/link/terminal.ts';
import { type AntennaKind, antennaModelField, antennaOf } from '../blocks/antenna-model.ts';
import {
  choice,
  type ChoiceField,
  group,
  type Holding,
  list,
  quantity,
  text,
  type ValueOf,
  variant,
} from '../schema/fields.ts';
import { number, type NumberField } from '../schema/number.ts';
import { MODEL_PRESETS, SATELLITE_PRESETS, STATION_PRESETS } from './model-presets.ts';

const MAX_POINTS = 200;

export const elevationField = quantity({
  label: 'Elevation',
  help: 'Seen from the ground.',
  unit: '°',
  min: 0,
  max: 90,
  default: 0,
});

export function checkRising({ points }: { points: { elevationDeg: number }[] }): void {
  points.forEach(({ elevationDeg }, index) => {
    if (index > 0 && elevationDeg < points[index - 1].elevationDeg) {
      throw new InputError(`The elevations must rise, but that of point ${index + 1} falls.`);
    }
  });
}

export function levelField(
  label: string,
  help: string,
  unit: string,
  initial: number,
): NumberField {
  return number(label, help, unit, [-300, initial, 200]);
}

export const POINTS = {
  label: 'Points',
  help: 'Linear between them and constant outside. A repeated elevation makes a step.',
  minItems: 1,
  maxItems: MAX_POINTS,
  default: [{}],
};

const maxPowerDbw = quantity({
  label: 'Greatest power',
  help: "A cap on the power at the antenna's input, over the whole bandwidth.",
  unit: 'dBW',
  min: -300,
  max: 200,
  default: null,
  whenEmpty: 'no cap',
});

const powerField = variant({
  label: 'Power',
  help: 'Flat over the bandwidth.',
  default: 'fixed',
  options: {
    fixed: group({
      label: 'Fixed power',
      help: 'The same at every step.',
      fields: { powerDbw: levelField('Power', "At the antenna's input.", 'dBW', 2) },
    }),
    eirp: group({
      label: 'EIRP density by elevation',
      help: "On the antenna's axis, against the elevation of the system's own link.",
      check: checkRising,
      fields: {
        points: list({
          ...POINTS,
          item: group({
            label: 'Point',
            help: 'One point of the table.',
            fields: {
              elevationDeg: elevationField,
              eirpDbwPerHz: levelField('EIRP density', 'On the axis.', 'dB(W/Hz)', -45),
            },
          }),
          summarise: (point) => `${point.elevationDeg}°: ${point.eirpDbwPerHz} dB(W/Hz)`,
        }),
        maxPowerDbw,
      },
    }),
    pfd: group({
      label: 'Power control to a flux density',
      help: "Holds the free-space flux density at the system's own receiver, whatever the range.",
      check: checkRising,
      fields: {
        points: list({
          ...POINTS,
          item: group({
            label: 'Point',
            help: 'One point of the table.',
            fields: {
              elevationDeg: elevationField,
              pfdDbwPerM2Hz: levelField('Flux density', 'At the receiver.', 'dB(W/m²/Hz)', -182),
            },
          }),
          summarise: (point) => `${point.elevationDeg}°: ${point.pfdDbwPerM2Hz} dB(W/m²/Hz)`,
        }),
        maxPowerDbw,
      },
    }),
  },
});

interface Frequencies {
  downlinkGHz: number;
  uplinkGHz: number;
}

function patternField(
  initial: AntennaKind,
  frequency: keyof Frequencies,
): ReturnType<typeof antennaModelField> {
  return antennaModelField({
    label: 'Pattern',
    help: 'Gain against the angle from the boresight.',
    default: initial,
    frequencyMHzOf: (scenario: Frequencies) => 1000 * scenario[frequency],
  });
}

const ALIGNED = ['aligned', 'At every target (worst case)'] as const;

const satellitePointing: ChoiceField & Holding<SatellitePointing> = choice({
  label: 'Pointing',
  help: 'Where the boresight lies.',
  options: [['station', 'At its own station'], ['nadir', 'At the nadir'], ALIGNED],
  default: 'station',
});

const stationPointing: ChoiceField & Holding<StationPointing> = choice({
  label: 'Pointing',
  help: 'Where the boresight lies. A fixed direction takes the place of its satellite.',
  options: [['satellite', 'At its own satellite'], ALIGNED],
  default: 'satellite',
});

const bandwidthMHz = quantity({
  label: 'Bandwidth',
  help: "The interfering carrier is taken to be centred in the victim's band.",
  unit: 'MHz',
  min: 1e-6,
  max: 100_000,
  default: 150,
});

const receiverFields = {
  bandwidthMHz,
  noiseTemperatureK: quantity({
    label: 'Noise temperature',
    help: 'Of the whole system. Atmospheric loss does not raise it.',
    unit: 'K',
    min: 0.001,
    max: 1e7,
    default: 290,
  }),
  lossDb: quantity({
    label: 'Loss',
    help: 'Taken from the wanted and the interfering signal alike.',
    unit: 'dB',
    min: 0,
    max: 100,
    default: 0,
  }),
};

export const modelField = group({
  label: 'Antennas and powers',
  help: 'The transmitter and the receiver of the satellites and of the station.',
  presets: MODEL_PRESETS,
  fields: {
    name: text({ label: 'Name', help: 'For labels only.', default: '', advanced: true }),
    satellite: group({
      label: 'On the satellite',
      help: 'The same on every satellite of the system.',
      advanced: true,
      presets: SATELLITE_PRESETS,
      fields: {
        transmit: group({
          label: "Satellite's transmitter",
          help: 'It sends the downlink.',
          fields: {
            pointing: satellitePointing,
            bandwidthMHz,
            power: powerField,
            pattern: patternField('s1528', 'downlinkGHz'),
          },
        }),
        receive: group({
          label: "Satellite's receiver",
          help: 'It hears the uplink.',
          fields: {
            pointing: satellitePointing,
            ...receiverFields,
            pattern: patternField('s1528', 'uplinkGHz'),
          },
        }),
      },
    }),
    station: group({
      label: 'At the earth station',
      help: 'The one station of the system.',
      advanced: true,
      presets: STATION_PRESETS,
      fields: {
        transmit: group({
          label: "Station's transmitter",
          help: 'It sends the uplink.',
          fields: {
            pointing: stationPointing,
            bandwidthMHz,
            power: powerField,
            pattern: patternField('s1428', 'uplinkGHz'),
          },
        }),
        receive: group({
          label: "Station's receiver",
          help: 'It hears the downlink.',
          fields: {
            pointing: stationPointing,
            ...receiverFields,
            pattern: patternField('s580', 'downlinkGHz'),
          },
        }),
      },
    }),
  },
});

export type ModelValues = ValueOf<typeof modelField>;

function powerOf(power: ValueOf<typeof powerField>): Power {
  if (power.kind === 'fixed') return { mode: 'fixed', powerDbw: power.powerDbw };
  return {
    mode: power.kind,
    elevationsDeg: power.points.map(({ elevationDeg }) => elevationDeg),
    levelsDb: power.points.map((point) =>
      'eirpDbwPerHz' in point ? point.eirpDbwPerHz : point.pfdDbwPerM2Hz,
    ),
    maxPowerDbw: power.maxPowerDbw ?? Infinity,
  };
}

/** The radios at one end of a system, with their patterns made for the two frequencies. */
export function radiosOf<End extends 'satellite' | 'station'>(
  model: ModelValues,
  end: End,
  transmitGHz: number,
  receiveGHz: number,
): Radios<ModelValues[End]['transmit']['pointing']> {
  const { transmit, receive } = model[end];
  return {
    transmit: {
      antenna: within(`${end}.transmit`, () => antennaOf(transmit.pattern, 1000 * transmitGHz)),
      pointing: transmit.pointing,
      power: powerOf(transmit.power),
      bandwidthMHz: transmit.bandwidthMHz,
    },
    receive: {
      antenna: within(`${end}.receive`, () => antennaOf(receive.pattern, 1000 * receiveGHz)),
      pointing: receive.pointing,
      noiseTemperatureK: receive.noiseTemperatureK,
      bandwidthMHz: receive.bandwidthMHz,
      lossDb: receive.lossDb,
    },
  };
}
