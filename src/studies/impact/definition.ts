import { emitterShape } from '../epfd/emitter.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { impactFields, type ImpactValues } from './fields.ts';

const examples: (Example & { values: Loose<ImpactValues> })[] = [
  {
    id: 'effelsberg',
    title: 'Starlink Gen 1 at Effelsberg (illustrative emission)',
    values: {
      site: { preset: 'effelsberg' },
      constellation: { preset: 'starlink-gen1' },
      bands: [
        { band: { frequencyMHz: 1413.5 }, emitter: { eirpDbw: -80 } },
        { band: { frequencyMHz: 4995 }, emitter: { eirpDbw: -78 } },
      ],
      instrument: { preset: 'VST' },
    },
  },
  {
    id: 'rubin',
    title: 'OneWeb at Rubin Observatory, optical only',
    values: {
      site: { preset: 'rubin' },
      constellation: { preset: 'oneweb-gen1' },
      bands: [],
      instrument: { preset: 'LSST' },
    },
  },
];

const definition: StudyDefinition<ImpactValues> = {
  standards:
    'ITU-R S.1586, M.1583, RA.1513, RA.769-2, RA.1631, S.1528; SGP4 (Vallado et al. 2006); ' +
    'Bassa, Hainaut & Galadí-Enríquez 2022; Krisciunas & Schaefer 1991',
  fields: impactFields,
  examples,
  // The radio part does; the report itself says that the optical part does not.
  obeysHorizon: true,
  taskInputs: (values) => ({
    ...values,
    title: '',
    allowedLossPercent: null,
    bands: values.bands.map(({ band, emitter }) => [band.frequencyMHz, emitterShape(emitter)]),
  }),
  constellations: {
    get: ({ constellation }) => [constellation],
    set: (values, [constellation]) => ({ ...values, constellation }),
  },
};

export default definition;
