// Where the Sun stands, as a block of a scenario.
import { formatFixed } from '../../formats/number-text.ts';
import { parseTime } from '../../formats/time-text.ts';
import { wrap360 } from '../../physics/angles.ts';
import { within } from '../../physics/errors.ts';
import {
  bodyDirection,
  type HourAngleDec,
  settingHourAngleDeg,
  solarTimeH,
  sunAtElevation,
  sunAtTime,
} from '../../physics/optical/sphere.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { siteLabel, type SiteValues } from '../blocks/site.ts';
import type { Figure } from '../result.ts';
import { choice, group, quantity, time, type ValueOf, variant } from '../schema/fields.ts';

export const declinationField = quantity({
  label: 'Declination',
  help: 'The season: 0° at the equinoxes, 23.4° in June, −23.4° in December.',
  unit: '°',
  min: -25,
  max: 25,
  default: 0,
});

export const sunAtTimeField = group({
  label: 'By date and time',
  help: 'The real Sun at an instant.',
  fields: {
    timeUtc: time({ label: 'Time', help: 'In UTC.', default: '2027-03-21T00:30:00Z' }),
  },
});

export const sunField = variant({
  label: 'Sun',
  help: 'It decides which satellites are lit.',
  default: 'elevation',
  options: {
    elevation: group({
      label: 'By elevation',
      help: 'As twilights are defined.',
      fields: {
        elevationDeg: quantity({
          label: 'Elevation (night < 0)',
          help: 'Not the depression: astronomical night begins at −18°.',
          unit: '°',
          min: -90,
          max: 90,
          default: -24,
        }),
        declinationDeg: declinationField,
        half: choice({
          label: 'Half of the night',
          help: 'The Sun passes each elevation twice.',
          options: [
            ['evening', 'Evening'],
            ['morning', 'Morning'],
          ],
          default: 'evening',
          advanced: true,
        }),
      },
    }),
    'hour-angle': group({
      label: 'By hour angle',
      help: 'As the night goes on.',
      fields: {
        hourAngleDeg: quantity({
          label: 'Hour angle',
          help: '15° an hour since noon: 90° is 18:00 solar time, and 180° midnight.',
          unit: '°',
          min: -360,
          max: 360,
          default: 120,
        }),
        declinationDeg: declinationField,
      },
    }),
    time: sunAtTimeField,
  },
});

export type SunValues = ValueOf<typeof sunField>;

type Place = Pick<SiteValues, 'latitudeDeg' | 'longitudeDeg'>;

/** The hour angle is from 0° to 360°. */
export function sunOf(sun: SunValues, site: Place): HourAngleDec {
  if (sun.kind === 'time') return sunAtTime(parseTime(sun.timeUtc), site.longitudeDeg);
  const { declinationDeg } = sun;
  if (sun.kind === 'hour-angle') return { hourAngleDeg: wrap360(sun.hourAngleDeg), declinationDeg };
  const { hourAngleDeg } = within('Sun', () =>
    sunAtElevation(site.latitudeDeg, declinationDeg, sun.elevationDeg),
  );
  const turn = sun.half === 'evening' ? 1 : -1;
  return { hourAngleDeg: wrap360(turn * hourAngleDeg), declinationDeg };
}

/** From sunset to sunrise, or the whole day where the Sun does not rise or set. */
export function nightHourAnglesDeg(site: Place, declinationDeg: number): [number, number] {
  const setDeg = settingHourAngleDeg(site.latitudeDeg, declinationDeg, 0);
  return setDeg < 175 ? [Math.floor(setDeg), 360 - Math.floor(setDeg)] : [0, 359];
}

const SECONDS_PER_DEG = 240;

/** The Sun at another hour angle of the same night. One given by time stays so. */
export function sunMovedTo(sun: SunValues, site: Place, hourAngleDeg: number): SunValues {
  if (sun.kind !== 'time') {
    return { kind: 'hour-angle', hourAngleDeg, declinationDeg: sun.declinationDeg };
  }
  const turnDeg = hourAngleDeg - sunOf(sun, site).hourAngleDeg;
  const unixS = Math.round(parseTime(sun.timeUtc) + SECONDS_PER_DEG * turnDeg);
  return { kind: 'time', timeUtc: formatUtc(unixS) };
}

export function sunFigures(latitudeDeg: number, sun: HourAngleDec): Record<string, Figure> {
  const { azimuthDeg, elevationDeg } = bodyDirection(latitudeDeg, sun);
  return {
    sunElevationDeg: { label: "Sun's elevation", unit: '°', value: elevationDeg },
    sunAzimuthDeg: { label: "Sun's azimuth", unit: '°', value: azimuthDeg },
    sunHourAngleDeg: { label: "Sun's hour angle", unit: '°', value: sun.hourAngleDeg },
    sunDeclinationDeg: { label: "Sun's declination", unit: '°', value: sun.declinationDeg },
    solarTimeH: { label: 'Apparent solar time', unit: 'h', value: solarTimeH(sun.hourAngleDeg) },
  };
}

/** A sentence for a result's sources. */
export function describeSun(site: SiteValues, sun: HourAngleDec): string {
  const { azimuthDeg, elevationDeg } = bodyDirection(site.latitudeDeg, sun);
  return (
    `${siteLabel(site)}: the Sun at elevation ${formatFixed(elevationDeg, 1)}°, ` +
    `azimuth ${formatFixed(azimuthDeg, 1)}°, declination ${formatFixed(sun.declinationDeg, 1)}°.`
  );
}

export function daylightWarnings(latitudeDeg: number, sun: HourAngleDec): string[] {
  return bodyDirection(latitudeDeg, sun).elevationDeg > 0.5
    ? ['The Sun is above the horizon. For the night, its elevation must be negative.']
    : [];
}

/** "19:46". */
export function clockText(timeH: number): string {
  const minutes = Math.round(60 * timeH) % (24 * 60);
  return [Math.floor(minutes / 60), minutes % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
