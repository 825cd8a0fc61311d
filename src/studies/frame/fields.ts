import { parseTime } from '../../formats/time-text.ts';
import type { Exposure } from '../../physics/streaks/exposure.ts';
import { MAX_VISIT_S } from '../../physics/survey/visits.ts';
import { cameraField } from '../blocks/camera.ts';
import { constellationField } from '../blocks/constellation.ts';
import { siteField } from '../blocks/site.ts';
import { designField, includeUnlitField, lowestElevationField } from '../blocks/sky-fleet.ts';
import { angle, choice, group, quantity, time, type ValueOf } from '../schema/fields.ts';

const SHARES_BEFORE = { start: 0, middle: 0.5, end: 1 };

const exposureField = group({
  label: 'Exposure',
  help: 'Typed, or read from the header of a FITS image.',
  extra: 'FitsHeader',
  fields: {
    timeUtc: time({
      label: 'Time',
      help: 'UTC, unless TAI or TT follows it. A second matters.',
      default: '2026-01-16T00:50:00Z',
    }),
    raDeg: angle({
      label: 'RA',
      help: 'Of the centre, ICRS: 5h35m17s or 83.82.',
      role: 'ra',
      default: 83.82,
    }),
    decDeg: angle({
      label: 'Dec',
      help: 'Of the centre, ICRS: -5d23m or -5.39.',
      role: 'dec',
      default: -5.39,
    }),
    durationS: quantity({
      label: 'Exposure',
      help: 'From the opening of the shutter to its closing.',
      unit: 's',
      min: 0.001,
      max: MAX_VISIT_S,
      default: 120,
    }),
    timeMarks: choice({
      label: 'The time is that of the',
      help: 'Some cameras stamp the middle or the end of an exposure.',
      options: [
        ['start', 'Start'],
        ['middle', 'Middle'],
        ['end', 'End'],
      ],
      default: 'start',
      advanced: true,
    }),
  },
});

export const frameFields = group({
  label: 'What crossed my frame?',
  help: 'The satellites in one exposure.',
  fields: {
    exposure: exposureField,
    constellation: constellationField,
    site: siteField,
    camera: cameraField,
    nearMissDeg: quantity({
      label: 'Near misses within',
      help: 'Of the circle around the field. Elements are uncertain, so these may have crossed it.',
      unit: '°',
      min: 0,
      max: 10,
      default: 0.5,
      advanced: true,
    }),
    gapS: quantity({
      label: 'Clean gap wanted',
      help: 'The length of the next stretch without a satellite.',
      unit: 's',
      min: 0.001,
      max: MAX_VISIT_S,
      default: null,
      whenEmpty: 'as the exposure',
      advanced: true,
    }),
    searchS: quantity({
      label: 'Search for gaps during',
      help: 'From the start of the exposure. The search ends when the field sets or the Sun rises.',
      unit: 's',
      min: 0,
      max: 86_400,
      default: 3600,
      advanced: true,
    }),
    minElevationDeg: lowestElevationField(0),
    includeUnlit: includeUnlitField(false),
    design: designField,
  },
});

export type FrameValues = ValueOf<typeof frameFields>;

export function exposureOf({ exposure, camera }: FrameValues): Exposure {
  const { timeUtc, timeMarks, durationS, raDeg, decDeg } = exposure;
  const startUnixS = parseTime(timeUtc) - SHARES_BEFORE[timeMarks] * durationS;
  return { startUnixS, durationS, raDeg, decDeg, positionAngleDeg: camera.positionAngleDeg };
}
