import {
  listedConstellations,
  observationFields,
  type ObservationValues,
} from '../blocks/observation-fields.ts';
import { group } from '../schema/fields.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';

const examples: (Example & { values: Loose<ObservationValues> })[] = [
  {
    id: 'dusk',
    title: 'Starlink Gen 1 and OneWeb over Effelsberg at dusk',
    values: {
      site: { preset: 'effelsberg' },
      window: { startUtc: '2026-01-01T17:30:00Z', durationH: 3 },
      constellations: [{ preset: 'starlink-gen1' }, { preset: 'oneweb-gen1' }],
      pointing: { kind: 'track', preset: 'cas-a' },
      beam: { beamwidthDeg: 6 },
    },
  },
];

const definition: StudyDefinition<ObservationValues> = {
  standards: "SGP4 (Vallado et al. 2006), with a spherical Earth's shadow and no refraction",
  fields: group({ label: 'Live sky', help: 'Every satellite, moving.', fields: observationFields }),
  examples,
  constellations: listedConstellations(),
};

export default definition;
