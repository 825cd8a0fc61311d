import { followingConstellations, STANDARDS } from '../analytic/fields.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { type OpticalSkyValues, skyFields } from './fields.ts';

const examples: (Example & { values: Loose<OpticalSkyValues> })[] = [
  {
    id: 'fors',
    title: 'VLT FORS2 under 67,000 satellites, early in the night',
    values: { instrument: { preset: 'FORSimg' } },
  },
  {
    id: 'rubin',
    title: 'Losses of Rubin at the end of twilight',
    values: {
      instrument: { preset: 'LSST' },
      constellations: [{ preset: 'SLOW' }],
      sun: { elevationDeg: -18 },
      output: 'loss',
    },
  },
  {
    id: 'summer',
    title: 'A summer midnight at 50° north, with satellites and stars',
    values: {
      instrument: { name: 'Small refractor', exposureS: 120, fieldLengthDeg: 2 },
      site: { latitudeDeg: 50, longitudeDeg: 0 },
      constellations: [{ preset: 'SL1' }],
      sun: { kind: 'time', timeUtc: '2027-06-21T23:30:00Z' },
      output: 'density',
      showDots: true,
      showStars: true,
    },
  },
  {
    id: 'mirrors',
    title: 'Sky glow from 50,000 mirrors over Paranal',
    values: {
      instrument: { preset: 'VST' },
      constellations: [{ preset: 'ReflectOrbital_2035' }],
      sun: { elevationDeg: -18 },
      output: 'scattered',
    },
  },
];

const definition: StudyDefinition<OpticalSkyValues> = {
  standards: STANDARDS,
  fields: skyFields,
  examples,
  constellations: followingConstellations(),
};

export default definition;
