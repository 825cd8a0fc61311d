import { choice, group, quantity, type ValueOf } from '../schema/fields.ts';

export const antennaField = group({
  label: 'Dish',
  help: 'The receiving antenna, with the pattern of ITU-R RA.1631.',
  fields: {
    diameterM: quantity({
      label: 'Diameter',
      help: 'Choosing an observatory with a dish fills this in.',
      unit: 'm',
      min: 0.1,
      max: 1000,
      default: 100,
    }),
    efficiencyPercent: quantity({
      label: 'Aperture efficiency',
      help: 'The Recommendation assumes 100 %.',
      unit: '%',
      min: 1,
      max: 100,
      default: 100,
      advanced: true,
    }),
    overlap: choice({
      label: 'Where ranges overlap',
      help: 'Matters below 77 wavelengths. Cutting the main lobe short reproduces pycraf.',
      options: [
        ['main-lobe', 'Keep the whole main lobe'],
        ['side-lobe', 'Cut the main lobe short'],
      ],
      default: 'main-lobe',
      advanced: true,
    }),
  },
});

export type AntennaValues = ValueOf<typeof antennaField>;
