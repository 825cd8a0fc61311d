import { followingConstellations, STANDARDS } from '../analytic/fields.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { earthFields, type OpticalEarthValues } from './fields.ts';

const examples: (Example & { values: Loose<OpticalEarthValues> })[] = [
  {
    id: 'solstice',
    title: '67,000 satellites at the June solstice',
    values: { sun: { declinationDeg: 23.4 } },
  },
  {
    id: 'oneweb',
    title: 'OneWeb phase 2 above the horizon, satellite by satellite',
    values: {
      constellations: [{ preset: 'OW2r' }],
      sun: { kind: 'time', timeUtc: '2027-01-15T03:00:00Z' },
      minElevationDeg: 0,
      showDots: true,
    },
  },
];

const definition: StudyDefinition<OpticalEarthValues> = {
  standards: STANDARDS,
  fields: earthFields,
  examples,
  constellations: followingConstellations(),
};

export default definition;
