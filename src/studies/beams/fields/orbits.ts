import { checkBelt } from '../../../physics/beams/belts.ts';
import { countSatellites } from '../../../physics/orbits/walker.ts';
import { detail, number } from '../../schema/number.ts';
import { constellationField } from '../../blocks/constellation.ts';
import { count, flag, group, list, time, type ValueOf, variant } from '../../schema/fields.ts';
import { BELT_PRESETS } from './belt-presets.ts';

const minElevationDeg = number(
  'Lowest service',
  'The lowest elevation at which a cell is served.',
  '°',
  [0, 20, 89],
);

const beltField = group({
  label: 'Belt',
  help: 'Planes of like orbits.',
  check: checkBelt,
  fields: {
    planes: count({
      label: 'Planes',
      help: 'Their nodes are evenly spread.',
      min: 1,
      max: 100_000,
      default: 12,
    }),
    satellitesPerPlane: count({
      label: 'Satellites in each',
      help: 'Evenly spaced in mean anomaly.',
      min: 1,
      max: 100_000,
      default: 60,
    }),
    altitudeKm: number('Altitude', 'Of the perigee, above 6,378.1 km.', 'km', [100, 680, 100_000]),
    inclinationDeg: number('Inclination', 'Of every plane.', '°', [0, 97, 180]),
    minElevationDeg,
    eccentricity: detail('Eccentricity', '0 is a circle.', '', [0, 0, 0.95]),
    argumentOfPerigeeDeg: detail('Argument of perigee', 'From the node.', '°', [-360, 0, 360]),
    raanMinDeg: detail('First node', 'In TEME, at the epoch.', '°', [0, 0, 360]),
    raanMaxDeg: detail(
      'Nodes up to',
      'Never reached: 360° is a delta, 180° a star.',
      '°',
      [0, 360, 360],
    ),
    adjacentPlaneOffset: flag({
      label: 'Offset every other plane',
      help: 'By half the spacing of its satellites.',
      default: true,
      advanced: true,
    }),
  },
});

export const orbitsField = variant({
  label: 'Orbits',
  help: 'Where the satellites are.',
  default: 'belts',
  options: {
    belts: group({
      label: 'Belts',
      help: 'As SCEPTer and the WRC-27 studies state a system.',
      presets: BELT_PRESETS,
      check: ({ belts }) => countSatellites(belts),
      fields: {
        belts: list({
          label: 'Belts',
          help: 'Their satellites compete for the same cells.',
          item: beltField,
          minItems: 1,
          maxItems: 100,
          default: [{}],
          summarise: (belt) =>
            `${belt.planes} × ${belt.satellitesPerPlane} at ${belt.altitudeKm} km, ${belt.inclinationDeg}°`,
        }),
        epochUtc: time({
          label: 'Epoch',
          help: 'When the satellites stand as given.',
          default: '2025-01-01T00:00:00Z',
          advanced: true,
        }),
      },
    }),
    constellation: group({
      label: 'Walker shells or real satellites',
      help: 'A constellation as the other studies take it.',
      fields: { constellation: constellationField, minElevationDeg },
    }),
  },
});

export type OrbitsValues = ValueOf<typeof orbitsField>;
