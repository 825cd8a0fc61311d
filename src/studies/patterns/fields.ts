import type { Antenna } from '../../physics/antennas/antenna.ts';
import {
  type AntennaModel,
  antennaModelField,
  antennaModelLabel,
  antennaOf,
} from '../blocks/antenna-model.ts';
import { group, list, quantity, text, type ValueOf } from '../schema/fields.ts';

/** As many as there are colours for series. */
export const MAX_ANTENNAS = 6;

const entryField = group({
  label: 'Antenna',
  help: 'One model at one frequency.',
  fields: {
    pattern: antennaModelField({
      label: 'Model',
      help: 'A reference pattern, or a table of your own.',
      default: 'ra1631',
      frequencyMHzOf: (scenario: { antennas: { frequencyMHz: number }[] }, path) =>
        scenario.antennas[Number(/\d+/.exec(path)?.[0])].frequencyMHz,
    }),
    frequencyMHz: quantity({
      label: 'Frequency',
      help: 'It shapes the models whose size is in metres, and must be within the range of F.699 and F.1336.',
      unit: 'MHz',
      min: 1,
      max: 1e6,
      default: 1413.5,
    }),
    name: text({ label: 'Name', help: 'For the legend.', default: '' }),
  },
  check: (entry) => antennaOf(entry.pattern, entry.frequencyMHz),
});

export function entryName({ name, pattern }: { name: string; pattern: AntennaModel }): string {
  return name || antennaModelLabel(pattern);
}

export const patternsFields = group({
  label: 'Antenna patterns',
  help: 'Antennas to plot and compare.',
  fields: {
    antennas: list({
      label: 'Antennas',
      help: 'They are drawn together.',
      item: entryField,
      minItems: 1,
      maxItems: MAX_ANTENNAS,
      default: [{}],
    }),
    probe: group({
      label: 'Read off',
      help: 'What the table gives for each antenna.',
      fields: {
        azimuthDeg: quantity({
          label: 'Gain at azimuth',
          help: 'From the axis, right positive. At elevation 0 it is the off-axis angle.',
          unit: '°',
          min: -180,
          max: 180,
          default: 10,
        }),
        elevationDeg: quantity({
          label: 'And elevation',
          help: 'From the axis, up positive.',
          unit: '°',
          min: -90,
          max: 90,
          default: 0,
        }),
        dropDb: quantity({
          label: 'Beamwidth at',
          help: 'How far below the peak the width of the beam is measured.',
          unit: 'dB',
          min: 0.01,
          max: 150,
          default: 3,
        }),
      },
    }),
  },
});

export type PatternsValues = ValueOf<typeof patternsFields>;

export function antennaAt({ antennas }: PatternsValues, index: number): Antenna {
  return antennaOf(antennas[index].pattern, antennas[index].frequencyMHz);
}
