import { ASTEROID_STANDARDS } from '../blocks/small-bodies.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { ephemerisFields, type EphemerisValues } from './fields.ts';

const examples: (Example & { values: Loose<EphemerisValues> })[] = [
  {
    id: 'main-belt',
    title: 'A made-up main-belt asteroid from Rubin, through one opposition',
    values: { object: { kind: 'keplerian', name: 'a made-up asteroid', hMag: 15 } },
  },
  {
    id: 'interstellar',
    title: 'A made-up interstellar object from Pan-STARRS, with all columns',
    values: {
      object: {
        kind: 'cometary',
        name: 'a made-up visitor',
        qAu: 0.9,
        e: 2.5,
        inclinationDeg: 130,
        hMag: 18,
      },
      observer: { kind: 'code', code: 'F51' },
      detail: 'full',
    },
  },
];

const definition: StudyDefinition<EphemerisValues> = {
  standards: ASTEROID_STANDARDS,
  fields: ephemerisFields,
  examples,
};

export default definition;
