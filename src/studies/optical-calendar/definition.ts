import { followingConstellations, STANDARDS } from '../analytic/fields.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { calendarFields, type OpticalCalendarValues } from './fields.ts';

const examples: (Example & { values: Loose<OpticalCalendarValues> })[] = [
  {
    id: 'magellanic',
    title: 'The Large Magellanic Cloud with VST under 67,000 satellites',
    values: { target: { preset: 'lmc' }, instrument: { preset: 'VST' } },
  },
  {
    id: 'andromeda',
    title: 'Losses on the Andromeda Galaxy with ZTF',
    values: {
      target: { preset: 'm31' },
      instrument: { preset: 'ZTF' },
      constellations: [{ preset: 'SLOW' }],
      output: 'loss',
    },
  },
];

const definition: StudyDefinition<OpticalCalendarValues> = {
  standards: STANDARDS,
  fields: calendarFields,
  examples,
  constellations: followingConstellations(),
};

export default definition;
