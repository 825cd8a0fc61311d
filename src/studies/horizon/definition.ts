import type { StudyDefinition } from '../study.ts';
import { horizonFields, type HorizonValues } from './fields.ts';

const definition: StudyDefinition<HorizonValues> = {
  standards: 'ITU-R P.452 for the angle of the horizon',
  fields: horizonFields,
  examples: [
    {
      id: 'hills',
      title: 'A dish among generated hills',
      values: { site: { preset: 'effelsberg' }, antennaHeightM: 10 },
    },
  ],
  // It makes the mask.
  obeysHorizon: true,
};

export default definition;
