import { checkValue } from '../schema/check.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { emitterField, emitterShape } from './emitter.ts';
import { epfdFields, type EpfdValues } from './fields.ts';

/** The levels here are illustrations, not measurements of the systems named. */
const examples: (Example & { values: Loose<EpfdValues> })[] = [
  {
    id: 'hydrogen',
    title: 'Starlink Gen 1 at Effelsberg, 1.4 GHz (illustrative EIRP)',
    values: {
      site: { preset: 'effelsberg' },
      band: { kind: 'continuum', frequencyMHz: 1413.5 },
      systems: [{ constellation: { preset: 'starlink-gen1' }, emitter: { eirpDbw: -80 } }],
    },
  },
  {
    id: 'unintended',
    title: 'Unintended emission at LOFAR, 150 MHz (CISPR class B level)',
    values: {
      site: { preset: 'lofar' },
      antenna: { diameterM: 25 },
      band: { kind: 'continuum', frequencyMHz: 151.525 },
      systems: [
        {
          constellation: { preset: 'iridium-next' },
          emitter: { kind: 'field', fieldDbuvM: 30, distanceM: 10, referenceBandwidthMHz: 0.12 },
        },
      ],
      iterations: 50,
    },
  },
  {
    id: 'two-systems',
    title: 'Two systems at MeerKAT, 10.65 GHz (illustrative powers)',
    values: {
      site: { preset: 'meerkat' },
      band: { kind: 'continuum', frequencyMHz: 10_650 },
      systems: [
        {
          constellation: { preset: 'oneweb-gen1' },
          emitter: { kind: 's1528-envelope', powerDbw: -62, maxGainDbi: 34, diameterM: 0.6 },
        },
        { constellation: { preset: 'amazon-leo-2020' }, emitter: { eirpDbw: -56 } },
      ],
      grid: { minElevationDeg: 15 },
    },
  },
];

const definition: StudyDefinition<EpfdValues> = {
  standards: 'ITU-R S.1586, M.1583, RA.1513, RA.769-2, RA.1631, S.1528',
  fields: epfdFields,
  examples,
  obeysHorizon: true,

  taskInputs: (values) => [
    { ...values.site, name: '' },
    values.antenna,
    values.band.frequencyMHz,
    values.systems.map(({ constellation, emitter }) => [
      { ...constellation, name: '' },
      emitterShape(emitter),
    ]),
    values.grid,
    values.averaging,
    values.atmosphere,
    values.integrationS,
    values.minSatelliteElevationDeg,
    [values.seed, values.startUtc, values.startSpreadS, values.draws],
  ],

  constellations: {
    get: ({ systems }) => systems.map(({ constellation }) => constellation),
    set: (values, constellations) => ({
      ...values,
      systems: constellations.map((constellation, index) => ({
        constellation,
        emitter: values.systems.at(index)?.emitter ?? checkValue(emitterField, {}),
      })),
    }),
  },
};

export default definition;
