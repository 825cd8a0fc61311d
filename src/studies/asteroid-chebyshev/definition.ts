import { ASTEROID_STANDARDS } from '../blocks/small-bodies.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { chebyshevFields, type ChebyshevValues } from './fields.ts';
import { FIT_FILES } from './files.ts';

const examples: (Example & { values: Loose<ChebyshevValues> })[] = [
  {
    id: 'main-belt',
    title: 'Generated main-belt orbits from Rubin, for 30 days',
    values: { task: { kind: 'fit', orbits: { kind: 'generated', count: 50 } } },
  },
  {
    id: 'geocentric',
    title: 'Generated near-Earth orbits from the centre of the Earth, for a year',
    values: {
      task: {
        kind: 'fit',
        orbits: { kind: 'generated', population: 'nearEarth', count: 50 },
        observer: { kind: 'code', code: '500' },
        spanDays: 360,
        segmentDays: 30,
        toleranceMas: 100,
      },
    },
  },
];

const definition: StudyDefinition<ChebyshevValues> = {
  standards: ASTEROID_STANDARDS,
  fields: chebyshevFields,
  examples,
  exporters: FIT_FILES,
};

export default definition;
