import { oneConstellation } from '../blocks/sky-fleet.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { skyTracksFields, type SkyTracksValues } from './fields.ts';

const examples: (Example & { values: Loose<SkyTracksValues> })[] = [
  {
    id: 'dusk',
    title: 'A minute of Starlink Gen 1 over Rubin at dusk',
    values: { site: { preset: 'rubin' }, constellation: { preset: 'starlink-gen1' } },
  },
  {
    id: 'horizon',
    title: 'All of OneWeb above the horizon at La Palma',
    values: {
      site: { preset: 'gtc' },
      constellation: { preset: 'oneweb-phase2' },
      times: { kind: 'steps', startUtc: '2026-03-20T22:00:00Z', count: 1 },
      minElevationDeg: 0,
    },
  },
];

const definition: StudyDefinition<SkyTracksValues> = {
  standards: 'SGP4; geometric tracks on ICRS axes; the shadow of a spherical Earth',
  fields: skyTracksFields,
  examples,
  constellations: oneConstellation(),
};

export default definition;
