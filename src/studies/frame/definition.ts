import { oneConstellation, STREAK_STANDARDS } from '../blocks/sky-fleet.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { frameFields, type FrameValues } from './fields.ts';

const examples: (Example & { values: Loose<FrameValues> })[] = [
  {
    id: 'orion',
    title: 'The Orion Nebula at dusk from La Silla, under Starlink Gen 2',
    values: {
      site: { preset: 'la-silla' },
      constellation: { preset: 'starlink-gen2-2022' },
      camera: {
        shape: 'rectangle',
        widthDeg: 5,
        heightDeg: 3.4,
        positionAngleDeg: 15,
        resolutionArcsec: 3,
      },
    },
  },
  {
    id: 'wide',
    title: 'The summer Milky Way through a wide lens, under OneWeb',
    values: {
      site: { preset: 'gtc' },
      constellation: { preset: 'oneweb-gen1' },
      camera: { preset: 'Photo' },
      exposure: { timeUtc: '2026-06-15T23:00:00Z', durationS: 30, raDeg: 300, decDeg: 40 },
    },
  },
];

const definition: StudyDefinition<FrameValues> = {
  standards: STREAK_STANDARDS,
  fields: frameFields,
  examples,
  constellations: oneConstellation(),
};

export default definition;
