import type { Example, Loose, StudyDefinition } from '../study.ts';
import { pathFields, type PathValues } from './fields.ts';

const examples: (Example & { values: Loose<PathValues> })[] = [
  {
    id: 'mast',
    title: "A mast's unwanted emission at 1.4 GHz, over generated terrain",
    values: { site: { preset: 'effelsberg' } },
  },
  {
    id: 'radar',
    title: 'A car radar at 76.5 GHz over a smooth Earth (illustrative power)',
    values: {
      site: { preset: 'noema' },
      terrain: { kind: 'smooth' },
      transmitter: { frequencyMHz: 76_500, powerDbw: 0, heightM: 0.7 },
      position: { distanceKm: 80 },
      telescope: { heightM: 10 },
      protection: { kind: 'custom', thresholdDbw: -189, bandwidthMHz: 8000 },
    },
  },
  {
    id: 'sea',
    title: 'A ship at 1.6 GHz across the sea (illustrative power)',
    values: {
      site: { preset: 'onsala' },
      terrain: { kind: 'smooth', surface: 'sea' },
      transmitter: { frequencyMHz: 1612, powerDbw: -75, heightM: 30 },
      position: { distanceKm: 250, bearingDeg: 285 },
      telescope: { heightM: 15 },
      protection: { kind: 'spectral-line' },
    },
  },
];

const definition: StudyDefinition<PathValues> = {
  standards: 'ITU-R P.452, P.676, RA.769-2',
  fields: pathFields,
  examples,
  // The terrain itself is the horizon here.
  obeysHorizon: true,
};

export default definition;
