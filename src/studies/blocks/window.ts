import { parseTime } from '../../formats/time-text.ts';
import { DAY_S } from '../../physics/constants.ts';
import { InputError } from '../../physics/errors.ts';
import { group, quantity, time } from '../schema/fields.ts';

const MAX_DAYS = 31;

export interface WindowValues {
  startUtc: string;
  durationH: number;
  endUtc: string | null;
}

export interface TimeWindow {
  startUnixS: number;
  durationS: number;
}

export function timeWindowOf({ startUtc, durationH, endUtc }: WindowValues): TimeWindow {
  const startUnixS = parseTime(startUtc);
  const durationS = endUtc === null ? 3600 * durationH : parseTime(endUtc) - startUnixS;
  if (durationS <= 0) throw new InputError('The end must be after the start.');
  if (durationS > MAX_DAYS * DAY_S)
    throw new InputError(`The window may last at most ${MAX_DAYS} days.`);
  return { startUnixS, durationS };
}

export const windowField = group({
  label: 'When',
  help: 'The time of the observation.',
  extra: 'Window',
  check: timeWindowOf,
  fields: {
    startUtc: time({
      label: 'Start',
      help: 'UTC, unless you add an offset: 2026-05-31 21:00 +02:00.',
      default: '2026-01-01T20:00:00Z',
    }),
    durationH: quantity({
      label: 'Duration',
      help: 'Such as 90 min or 7 d. Not used if an end is given.',
      unit: 'h',
      min: 0.0001,
      max: 24 * MAX_DAYS,
      default: 1,
    }),
    endUtc: time({
      label: 'End',
      help: 'In place of the duration.',
      default: null,
      whenEmpty: 'after the duration',
      advanced: true,
    }),
  },
});
