import { parseTime } from '../../formats/time-text.ts';
import { DAY_S } from '../../physics/constants.ts';
import {
  brightnessField,
  brightnessUnitField,
  constellationsField,
  selectionField,
} from '../analytic/fields.ts';
import { POINTING_OUTPUTS } from '../analytic/outputs.ts';
import { instrumentField } from '../blocks/instrument.ts';
import { siteField } from '../blocks/site.ts';
import {
  angle,
  choice,
  count,
  group,
  type Preset,
  quantity,
  text,
  time,
  type ValueOf,
} from '../schema/fields.ts';

const TARGETS: [id: string, name: string, raDeg: number, decDeg: number][] = [
  ['galactic-centre', 'Galactic centre', 266.417, -29.008],
  ['lmc', 'Large Magellanic Cloud', 80.894, -69.756],
  ['m31', 'Andromeda Galaxy', 10.685, 41.269],
  ['m42', 'Orion Nebula', 83.822, -5.391],
  ['cosmos', 'COSMOS field', 150.119, 2.206],
  ['cdfs', 'Chandra Deep Field South', 53.117, -27.808],
];

const targetField = group({
  label: 'Target',
  help: 'A fixed position on the sky.',
  presets: TARGETS.map(([id, name, raDeg, decDeg]): Preset => ({
    id,
    label: name,
    values: { name, raDeg, decDeg },
  })),
  fields: {
    raDeg: angle({
      label: 'Right ascension',
      help: 'J2000: 266.417 or 17h45m40s.',
      role: 'ra',
      default: 266.417,
    }),
    decDeg: angle({
      label: 'Declination',
      help: 'J2000: -29.008 or -29°00\'28".',
      role: 'dec',
      default: -29.008,
    }),
    name: text({ label: 'Name', help: 'For labels only.', default: '', advanced: true }),
  },
});

export const calendarFields = group({
  label: 'Trails through the year',
  help: 'What satellites do to exposures of one target, by date and time of night.',
  extra: 'PeerFile',
  fields: {
    target: targetField,
    instrument: instrumentField,
    constellations: constellationsField,
    site: siteField,
    brightness: brightnessField,
    output: choice({
      label: 'Calendar of',
      help: 'What the calendar shows.',
      options: POINTING_OUTPUTS,
      default: 'trails',
      advanced: true,
    }),
    selection: selectionField,
    brightnessUnit: brightnessUnitField,
    firstDate: time({
      label: 'First date',
      help: 'The date of the first evening. A time of day is ignored.',
      default: '2027-01-01T00:00:00Z',
      advanced: true,
    }),
    dayCount: count({
      label: 'Nights',
      help: 'The rows of the calendar.',
      min: 1,
      max: 366,
      default: 365,
      advanced: true,
    }),
    stepMin: quantity({
      label: 'Step',
      help: 'Between columns.',
      unit: 'min',
      min: 1,
      max: 720,
      default: 5,
      advanced: true,
    }),
    firstTimeH: quantity({
      label: 'First time',
      help: 'Local mean solar time after 0 h of the date. A row runs for 24 h from it.',
      unit: 'h',
      min: 0,
      max: 48,
      default: 12,
      advanced: true,
    }),
    minElevationDeg: quantity({
      label: 'Lowest useful elevation',
      help: 'The totals count only the time in which the target is higher.',
      unit: '°',
      min: 0,
      max: 90,
      default: 30,
      advanced: true,
    }),
    maxSunElevationDeg: quantity({
      label: 'Highest useful Sun',
      help: 'The totals count only the time in which the Sun is lower.',
      unit: '°',
      min: -90,
      max: 0,
      default: -18,
      advanced: true,
    }),
  },
});

export type OpticalCalendarValues = ValueOf<typeof calendarFields>;

export function firstDayUnixS({ firstDate }: OpticalCalendarValues): number {
  return DAY_S * Math.floor(parseTime(firstDate) / DAY_S);
}

/** "2027-01-31". */
export function dateOfRow(values: OpticalCalendarValues, row: number): string {
  return new Date(1000 * (firstDayUnixS(values) + row * DAY_S)).toISOString().slice(0, 10);
}

export function solarTimesH({ firstTimeH, stepMin }: OpticalCalendarValues): number[] {
  const length = Math.ceil((24 * 60) / stepMin - 1e-9);
  return Array.from({ length }, (_, column) => firstTimeH + (column * stepMin) / 60);
}
