import type { Example, Loose, StudyDefinition } from '../study.ts';
import { atmosphereFields, type AtmosphereStudyValues } from './fields.ts';

const examples: (Example & { values: Loose<AtmosphereStudyValues> })[] = [
  {
    id: 'water-line',
    title: 'Effelsberg at 23.8 GHz, beside the water line',
    values: { site: { preset: 'effelsberg' } },
  },
  {
    id: 'submillimetre',
    title: 'ALMA up to 1 THz, with 0.5 mm of water',
    values: {
      site: { preset: 'alma' },
      air: { profile: 'midLatitudeWinter', precipitableWaterMm: 0.5 },
      path: { frequencyGHz: 345, elevationDeg: 60 },
      spectrum: { fromGHz: 70, toGHz: 1000, points: 1500 },
    },
  },
  {
    id: 'rising-satellite',
    title: 'A satellite on the horizon of MeerKAT, 11.7 GHz',
    values: {
      site: { preset: 'meerkat' },
      air: { profile: 'midLatitudeSummer' },
      path: { frequencyGHz: 11.7, elevationDeg: 0, elevationIs: 'geometric', targetHeightKm: 550 },
      spectrum: { fromGHz: 1, toGHz: 50 },
    },
  },
];

const definition: StudyDefinition<AtmosphereStudyValues> = {
  standards: 'ITU-R P.676-13 Annex 1, P.835-6, P.453',
  fields: atmosphereFields,
  examples,
  taskInputs: () => null,
};

export default definition;
