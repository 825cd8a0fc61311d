import { InputError } from '../../physics/errors.ts';
import { checkClutter, linkFields } from '../ground/radio-fields.ts';
import { stepField } from '../ground/terrain-fields.ts';
import { choice, file, flag, group, quantity, type ValueOf } from '../schema/fields.ts';

const COAST = {
  help: 'Along the path. It matters within 5 km, on a path that is mostly sea.',
  unit: 'km',
  min: 0,
  max: 50_000,
  default: null,
  whenEmpty: 'as the profile has it',
  advanced: true,
};

export const pathFields = group({
  label: 'Path over terrain',
  help: 'One transmitter and one telescope.',
  check(values) {
    checkClutter(values);
    if (values.profile.file && values.landCover.file) {
      throw new InputError('A profile file has no place on a map, so it cannot take land cover.');
    }
  },
  fields: {
    ...linkFields,
    stepM: stepField,
    smooth: flag({
      label: 'Smooth coarse steps',
      help: 'For the loss along the path, over .hgt data, as pycraf does. It lowers ridges.',
      default: false,
      advanced: true,
    }),
    telescopeCoastKm: quantity({ label: 'Telescope to coast', ...COAST }),
    transmitterCoastKm: quantity({ label: 'Transmitter to coast', ...COAST }),
    profile: group({
      label: 'Own profile',
      help: 'Takes the place of the terrain, and gives the length of the path.',
      advanced: true,
      fields: {
        file: file({
          label: 'Profile',
          help: 'CSV of d (km), h (m), and perhaps ground cover (m) and zone.',
          content: 'terrain-profile',
          whenEmpty: 'heights from the terrain',
        }),
        startsAt: choice({
          label: 'It starts at',
          help: "ITU's profiles start at the transmitter.",
          options: [
            ['transmitter', 'The transmitter'],
            ['telescope', 'The telescope'],
          ],
          default: 'transmitter',
        }),
      },
    }),
  },
});

export type PathValues = ValueOf<typeof pathFields>;
