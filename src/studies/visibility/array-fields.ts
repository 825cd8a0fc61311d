import type { Layout } from '../../physics/interferometry/layouts.ts';
import { siteField } from '../blocks/site.ts';
import {
  choice,
  count,
  file,
  group,
  type Preset,
  quantity,
  text,
  type ValueOf,
  variant,
} from '../schema/fields.ts';

export const MAX_ANTENNAS = 1024;

export function seedField(help: string, advanced = true): ReturnType<typeof count> {
  return count({ label: 'Seed', help, min: 0, max: 2 ** 32 - 1, default: 1, advanced });
}

const nameField = text({
  label: 'Name',
  help: 'The telescope, as the exports name it.',
  default: '',
  advanced: true,
});

const firstRowsField = quantity({
  label: 'Antennas',
  help: 'Keeps the first rows of the table.',
  unit: '',
  integer: true,
  min: 2,
  max: MAX_ANTENNAS,
  default: null,
  whenEmpty: 'all',
});

type LikenessRow = [
  id: string,
  name: string,
  site: string,
  layout: Layout,
  antennaCount: number,
  diameterM: number,
  dishM: number,
];

/** Of about the size of real arrays, whose own positions come from their tables. */
const LIKENESSES: LikenessRow[] = [
  ['meerkat-core-like', 'MeerKAT-like core', 'meerkat', 'spiral', 24, 900, 13.5],
  ['meerkat-like', 'MeerKAT-like', 'meerkat', 'spiral', 64, 8000, 13.5],
  ['vla-d-like', 'VLA-like, compact', 'vla', 'arms', 27, 1200, 25],
  ['mwa-like', 'MWA-like', 'mwa', 'spiral', 128, 3000, 4],
  ['eda2-like', 'EDA2-like', 'mwa', 'random', 256, 35, 0.1],
];

function presetOf([id, name, site, layout, antennaCount, diameterM, dishM]: LikenessRow): Preset {
  return {
    id,
    label: `${name}: ${antennaCount} antennas`,
    values: { site: { preset: site }, layout, antennaCount, diameterM, name },
    related: { dish: { diameterM: dishM } },
  };
}

export const arrayField = variant({
  label: 'Array',
  help: 'Where the antennas stand.',
  default: 'generated',
  options: {
    generated: group({
      label: 'Generated layout',
      help: 'Antennas on level ground round an observatory.',
      presets: LIKENESSES.map(presetOf),
      fields: {
        site: siteField,
        layout: choice({
          label: 'Layout',
          help: 'The spiral is densest in the middle.',
          options: [
            ['spiral', 'Spiral'],
            ['random', 'Random'],
            ['arms', 'Three arms'],
            ['ring', 'Ring'],
          ],
          default: 'spiral',
        }),
        antennaCount: count({
          label: 'Antennas',
          help: 'How many.',
          min: 2,
          max: MAX_ANTENNAS,
          default: 16,
        }),
        diameterM: quantity({
          label: 'Extent',
          help: 'The diameter of the circle that holds them.',
          unit: 'm',
          min: 1,
          max: 200_000,
          default: 1000,
        }),
        name: nameField,
        seed: seedField('For the random layout.'),
      },
    }),
    itrf: group({
      label: 'Table of ITRF positions',
      help: 'Earth-fixed x, y and z.',
      fields: {
        file: file({
          label: 'Antenna table',
          help: 'One antenna a line: x, y and z in metres.',
          content: 'antenna-table',
        }),
        antennaCount: firstRowsField,
        name: nameField,
      },
    }),
    enu: group({
      label: 'Table of east, north, up',
      help: 'Offsets from an observatory.',
      fields: {
        site: siteField,
        file: file({
          label: 'Antenna table',
          help: 'One antenna a line: east, north and up in metres.',
          content: 'antenna-table',
        }),
        antennaCount: firstRowsField,
        name: nameField,
      },
    }),
  },
});

export type ArrayValues = ValueOf<typeof arrayField>;

/** Those that tab-sim knows by name. It gives no size for MWA's tiles; 4 m stands in. */
export const TELESCOPES = [
  { name: 'MeerKAT', diameterM: 13.5 },
  { name: 'EDA2', diameterM: 0.1 },
  { name: 'MWA', diameterM: 4 },
];

export const dishField = group({
  label: 'Dish',
  help: 'Every antenna is alike, and points at the target.',
  presets: TELESCOPES.map(({ name, diameterM }) => ({
    id: name.toLowerCase(),
    label: name,
    values: { diameterM },
  })),
  fields: {
    diameterM: quantity({
      label: 'Diameter',
      help: 'It sets the primary beam, and the field that random sources fill.',
      unit: 'm',
      min: 0.01,
      max: 1000,
      default: 13.5,
    }),
    beam: choice({
      label: 'Beam',
      help: 'The far side lobes of a real dish are nearer to the ITU patterns than to the Airy one.',
      options: [
        ['airy', 'Airy'],
        ['ra1631', 'ITU-R RA.1631'],
        ['f699', 'ITU-R F.699'],
        ['none', 'None (isotropic)'],
      ],
      default: 'airy',
    }),
  },
});

export type DishValues = ValueOf<typeof dishField>;
