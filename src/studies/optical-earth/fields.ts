import { parseTime } from '../../formats/time-text.ts';
import { type HourAngleDec, sunAtTime } from '../../physics/optical/sphere.ts';
import { constellationsField } from '../analytic/fields.ts';
import { declinationField, sunAtTimeField } from '../analytic/sun.ts';
import { angle, choice, flag, group, quantity, type ValueOf, variant } from '../schema/fields.ts';

export const earthFields = group({
  label: 'Lit satellites over the Earth',
  help: 'The number of sunlit satellites in the sky of every place.',
  extra: 'PeerFile',
  fields: {
    constellations: constellationsField,
    sun: variant({
      label: 'Sun',
      help: 'It decides where it is night, and which satellites are lit.',
      default: 'angles',
      options: {
        angles: group({
          label: 'By angles',
          help: 'The place that has the Sun overhead.',
          fields: {
            declinationDeg: declinationField,
            noonLongitudeDeg: angle({
              label: 'Longitude of noon',
              help: 'East positive. At 180° the night is in the middle of the map.',
              role: 'longitude',
              default: 180,
            }),
          },
        }),
        time: sunAtTimeField,
      },
    }),
    minElevationDeg: quantity({
      label: 'Count above',
      help: 'The elevation above which satellites are counted; 60°, 30°, 20°, 10° and 0° are usual.',
      unit: '°',
      min: 0,
      max: 89,
      default: 30,
    }),
    showDots: flag({
      label: 'Draw single satellites',
      help: 'The places under the sunlit ones, in one way in which they might stand.',
      default: false,
      advanced: true,
    }),
    cellDeg: choice({
      label: 'Cell size',
      help: 'Of the map.',
      options: [
        [0.5, '0.5°'],
        [1, '1°'],
        [2, '2°'],
        [5, '5°'],
      ],
      default: 2,
      advanced: true,
    }),
  },
});

export type OpticalEarthValues = ValueOf<typeof earthFields>;

/** With its hour angle at longitude 0°. */
export function greenwichSun({ sun }: OpticalEarthValues): HourAngleDec {
  if (sun.kind === 'time') return sunAtTime(parseTime(sun.timeUtc), 0);
  return { hourAngleDeg: -sun.noonLongitudeDeg, declinationDeg: sun.declinationDeg };
}
