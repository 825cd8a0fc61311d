import { followingConstellations, STANDARDS } from '../analytic/fields.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { dotsFields, type OpticalDotsValues } from './fields.ts';

const examples: (Example & { values: Loose<OpticalDotsValues> })[] = [
  {
    id: 'paranal',
    title: '67,000 satellites over Paranal at the end of twilight',
    values: { site: { preset: 'vlt' }, sun: { elevationDeg: -18 } },
  },
  {
    id: 'bright',
    title: 'A few very bright satellites and their glow over Rubin',
    values: {
      site: { preset: 'rubin' },
      constellations: [{ preset: 'AST-243' }],
      sun: { elevationDeg: -15 },
      brightnessUnit: 'magPerSqArcsec',
    },
  },
];

const definition: StudyDefinition<OpticalDotsValues> = {
  standards: STANDARDS,
  fields: dotsFields,
  examples,
  constellations: followingConstellations(),
};

export default definition;
