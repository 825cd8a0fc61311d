import type { Example, Loose, StudyDefinition } from '../study.ts';
import { linkFields, type LinkValues } from './fields.ts';

const STATION = { latitudeDeg: 43.65, longitudeDeg: -79.38, name: 'Toronto' };

const ONEWEB: Loose<LinkValues['victim']> = {
  constellation: { preset: 'oneweb-gen1' },
  model: { preset: 'steered-terminal' },
  minElevationDeg: 30,
  geoExclusionDeg: 6,
};

const STARLINK: Loose<LinkValues['victim']> = {
  constellation: { preset: 'starlink-gen1' },
  model: { preset: 'steered-terminal' },
  geoExclusionDeg: 18,
  strategy: 'longestHold',
};

/** The antennas, powers and rules here are illustrations, not those of the systems named. */
const examples: (Example & { values: Loose<LinkValues> })[] = [
  {
    id: 'one-site',
    title: 'Starlink Gen 1 into OneWeb, Ku band (illustrative antennas)',
    values: { site: STATION, victim: ONEWEB, interferer: STARLINK },
  },
  {
    id: 'two-sites',
    title: 'A gateway 40 km from the interferer, with air (illustrative antennas)',
    values: {
      site: STATION,
      victim: { ...ONEWEB, model: { preset: 'steered-gateway' }, strategy: 'longestHold' },
      interferer: {
        ...STARLINK,
        strategy: 'highestElevation',
        site: { kind: 'own', latitudeDeg: 44.01, longitudeDeg: -79.38 },
      },
      durationH: 3,
      stepS: 0.25,
      atmosphere: { kind: 'profile' },
      criteria: [{}, { levelDb: 0, allowedPercent: 0.1 }],
    },
  },
  {
    id: 'sparse',
    title: 'A small constellation with gaps in its cover (illustrative antennas)',
    values: {
      site: STATION,
      victim: { ...ONEWEB, constellation: { preset: 'iridium-next' }, minElevationDeg: 20 },
      interferer: { ...ONEWEB, strategy: 'random' },
      durationH: 12,
      basis: 'all',
    },
  },
];

const definition: StudyDefinition<LinkValues> = {
  standards: 'the ITU-R patterns and the PFD limits that the scenario names, with SGP4 orbits',
  fields: linkFields,
  examples,

  taskInputs: (values) => ({
    ...values,
    title: '',
    criteria: [],
    basis: '',
    budgetSteps: 0,
    budgetFirstStep: 0,
  }),

  // The constellation of another study is the one that interferes.
  constellations: {
    get: ({ victim, interferer }) => [interferer.constellation, victim.constellation],
    set: ({ victim, interferer, ...rest }, constellations) => ({
      ...rest,
      victim: { ...victim, constellation: constellations.at(1) ?? victim.constellation },
      interferer: { ...interferer, constellation: constellations[0] },
    }),
  },
};

export default definition;
