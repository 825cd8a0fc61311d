import { InputError } from '../../physics/errors.ts';
import { MapGrid } from '../../physics/terrain/map-grid.ts';
import { checkClutter, linkFields } from '../ground/radio-fields.ts';
import { count, flag, group, quantity, type ValueOf } from '../schema/fields.ts';

const MAX_PIXELS = 4_200_000;
const SIDE = { min: 2, max: 4001, default: 241 };

const mapField = group({
  label: 'Map',
  help: 'Centred on the observatory.',
  extra: 'MapExtent',
  check: ({ columns, rows }) => {
    if (columns * rows <= MAX_PIXELS) return;
    throw new InputError(`A map may have at most ${MAX_PIXELS.toLocaleString('en')} pixels.`);
  },
  fields: {
    columns: count({ label: 'Columns', help: 'Pixels from west to east.', ...SIDE }),
    rows: count({ label: 'Rows', help: 'Pixels from south to north.', ...SIDE }),
    resolutionArcsec: quantity({
      label: 'Pixel size',
      help: 'In latitude: 1″ is 31 m.',
      unit: 'arcsec',
      min: 0.1,
      max: 1800,
      default: 12,
    }),
    squarePixels: flag({
      label: 'Square on the ground',
      help: 'Otherwise a pixel spans as much longitude as latitude.',
      default: true,
      advanced: true,
    }),
  },
});

const rayStepField = quantity({
  label: 'Step along rays',
  help: 'The distance between heights. Half the step takes four times as many.',
  unit: 'm',
  min: 1,
  max: 20_000,
  default: null,
  whenEmpty: 'as the terrain data, 30 to 90 m',
  advanced: true,
});

const { site, terrain, ...radioFields } = linkFields;

export const zoneFields = group({
  label: 'Coordination zone',
  help: 'The loss from every pixel of a map to one telescope.',
  check: (values) => {
    checkClutter(values);
    return new MapGrid(values.site, values.map);
  },
  fields: { site, terrain, map: mapField, ...radioFields, stepM: rayStepField },
});

export type ZoneValues = ValueOf<typeof zoneFields>;
