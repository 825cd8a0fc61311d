import { parseTime } from '../../formats/time-text.ts';
import { constellationField } from '../blocks/constellation.ts';
import { siteField } from '../blocks/site.ts';
import { designField, includeUnlitField, lowestElevationField } from '../blocks/sky-fleet.ts';
import { count, group, list, quantity, time, type ValueOf, variant } from '../schema/fields.ts';

const FIRST_UTC = '2026-01-16T00:50:00Z';
const MAX_TIMES = 10_000;

const timesField = variant({
  label: 'Times',
  help: 'When the satellites are wanted.',
  default: 'steps',
  options: {
    steps: group({
      label: 'Evenly spaced',
      help: 'From a start, in equal steps.',
      fields: {
        startUtc: time({ label: 'Start', help: 'The first of the times.', default: FIRST_UTC }),
        stepS: quantity({
          label: 'Step',
          help: 'From one time to the next.',
          unit: 's',
          min: 0.001,
          max: 86_400,
          default: 5,
        }),
        count: count({
          label: 'Number of times',
          help: '1 gives all that is up at the start.',
          min: 1,
          max: MAX_TIMES,
          default: 13,
        }),
      },
    }),
    list: group({
      label: 'Listed',
      help: 'Any times, in any order.',
      fields: {
        timesUtc: list({
          label: 'Times',
          help: 'Dates or MJDs; UTC, unless TAI or TT follows.',
          item: time({ label: 'Time', help: 'A date and time, or an MJD.', default: FIRST_UTC }),
          minItems: 1,
          maxItems: MAX_TIMES,
          default: [FIRST_UTC],
        }),
      },
    }),
  },
});

export const skyTracksFields = group({
  label: 'Tracks and Sun limits',
  help: 'The place of every satellite at given times.',
  fields: {
    times: timesField,
    constellation: constellationField,
    site: siteField,
    minElevationDeg: { ...lowestElevationField(20, -90), advanced: false },
    includeUnlit: includeUnlitField(true),
    design: designField,
  },
});

export type SkyTracksValues = ValueOf<typeof skyTracksFields>;

export function timesOf({ times }: SkyTracksValues): number[] {
  if (times.kind === 'list') return times.timesUtc.map(parseTime);
  const startUnixS = parseTime(times.startUtc);
  return Array.from({ length: times.count }, (_, step) => startUnixS + step * times.stepS);
}
