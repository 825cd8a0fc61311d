// The two ends and the air between them. The path and the zone studies share these blocks.
import { InputError } from '../../physics/errors.ts';
import { RA769_INTEGRATION_S } from '../../physics/radio/ra769.ts';
import { DEFAULT_REFRACTIVITY } from '../../physics/terrain/climate.ts';
import {
  FREQUENCY_RANGE_GHZ,
  TIME_RANGE_PERCENT,
  USUAL_AIR,
} from '../../physics/terrain/p452/model.ts';
import { CLUTTER_CLASSES, type ClutterClass } from '../../physics/terrain/p452/terminal-clutter.ts';
import { siteField } from '../blocks/site.ts';
import { bandField } from '../epfd/band.ts';
import { angle, choice, file, group, quantity, type ValueOf, variant } from '../schema/fields.ts';
import { terrainField } from './terrain-fields.ts';

const ANTENNA_HEIGHT = { label: 'Antenna height', unit: 'm', min: 0.1, max: 5000 };
const GAIN = { unit: 'dBi', min: -60, max: 90, default: 0 };

const clutterField = choice<ClutterClass | 'none'>({
  label: 'Clutter',
  help: 'What surrounds the antenna. Only P.452-16 has these classes.',
  options: [
    ['none', 'None'],
    ...Object.entries(CLUTTER_CLASSES).map(
      ([key, { label, heightM }]) => [key as ClutterClass, `${label}, ${heightM} m`] as const,
    ),
  ],
  default: 'none',
  advanced: true,
});

const transmitterField = group({
  label: 'Transmitter',
  help: 'The planned source of interference.',
  fields: {
    frequencyMHz: quantity({
      label: 'Frequency',
      help: 'Of the emission that the telescope would receive.',
      unit: 'MHz',
      min: 1000 * FREQUENCY_RANGE_GHZ.min,
      max: 1000 * FREQUENCY_RANGE_GHZ.max,
      default: 1413.5,
    }),
    powerDbw: quantity({
      label: 'Power',
      help: 'Into the antenna, at that frequency. With a gain of 0 dBi it is the EIRP.',
      unit: 'dBW',
      min: -250,
      max: 120,
      default: -80,
    }),
    heightM: quantity({ ...ANTENNA_HEIGHT, help: 'Above the ground.', default: 20 }),
    gainDbi: quantity({ ...GAIN, label: 'Gain', help: 'Towards the telescope.' }),
    bandwidthMHz: quantity({
      label: 'Bandwidth',
      help: 'The power is spread evenly over it, and only what fits the protected band counts.',
      unit: 'MHz',
      min: 1e-6,
      max: 1e5,
      default: null,
      whenEmpty: 'all in the protected band',
      advanced: true,
    }),
    extraLossDb: quantity({
      label: 'Further loss',
      help: 'Walls, screening or P.2108 clutter, taken off the power.',
      unit: 'dB',
      min: 0,
      max: 200,
      default: 0,
      advanced: true,
    }),
    clutter: clutterField,
  },
});

const positionField = variant({
  label: 'Where it stands',
  help: "The transmitter's place.",
  default: 'offset',
  options: {
    offset: group({
      label: 'By distance and bearing',
      help: 'From the observatory, along the geodesic.',
      fields: {
        distanceKm: quantity({
          label: 'Distance',
          help: 'From the observatory.',
          unit: 'km',
          min: 0.01,
          max: 10_000,
          default: 30,
        }),
        bearingDeg: quantity({
          label: 'Bearing',
          help: 'From north through east.',
          unit: '°',
          min: 0,
          max: 360,
          default: 300,
        }),
      },
    }),
    coordinates: group({
      label: 'By coordinates',
      help: 'On WGS-84.',
      fields: {
        latitudeDeg: angle({
          label: 'Latitude',
          help: 'North positive.',
          role: 'latitude',
          default: 50.66,
        }),
        longitudeDeg: angle({
          label: 'Longitude',
          help: 'East positive.',
          role: 'longitude',
          default: 6.52,
        }),
      },
    }),
  },
});

export const telescopeField = group({
  label: 'Telescope',
  help: "It stands on the terrain's own ground, whatever the height of the observatory says.",
  fields: {
    heightM: quantity({ ...ANTENNA_HEIGHT, help: 'Of the feed, above the ground.', default: 50 }),
    gainDbi: quantity({
      ...GAIN,
      label: 'Gain',
      help: 'Towards the transmitter. RA.769 assumes side lobes of 0 dBi.',
    }),
    clutter: clutterField,
  },
});

const ra769Fields = {
  integrationS: quantity({
    label: 'Integration time',
    help: 'The Recommendation assumes 2000 s.',
    unit: 's',
    min: 0.001,
    max: 1e7,
    default: RA769_INTEGRATION_S,
    advanced: true,
  }),
  values: bandField.options.continuum.fields.values,
};

const protectionField = variant({
  label: 'Threshold',
  help: 'The received power that is harmful.',
  default: 'continuum',
  options: {
    continuum: group({
      label: 'RA.769 continuum',
      help: 'The row of Table 1 that is nearest to the frequency.',
      fields: ra769Fields,
    }),
    'spectral-line': group({
      label: 'RA.769 spectral line',
      help: 'The row of Table 2 that is nearest to the frequency.',
      fields: ra769Fields,
    }),
    vlbi: group({
      label: 'RA.769 VLBI',
      help: 'One per cent of the noise, in the row of Table 1 that is nearest to the frequency.',
      fields: {},
    }),
    custom: group({
      label: 'Own threshold',
      help: 'Any level.',
      fields: {
        thresholdDbw: quantity({
          label: 'Threshold',
          help: 'At the input of the receiver.',
          unit: 'dBW',
          min: -350,
          max: 50,
          default: -205,
        }),
        bandwidthMHz: quantity({
          label: 'Bandwidth',
          help: 'The width to which the threshold refers.',
          unit: 'MHz',
          min: 1e-6,
          max: 1e5,
          default: 27,
        }),
      },
    }),
  },
});

const climateField = variant({
  label: 'Radio climate',
  help: 'The refractivity of the air.',
  default: 'typed',
  advanced: true,
  options: {
    typed: group({
      label: 'Typed values',
      help: 'The defaults are an assumption, typical of temperate land.',
      fields: {
        deltaN: quantity({
          label: 'ΔN',
          help: 'The lapse through the lowest kilometre, in N-units. The world has 25 to 80.',
          unit: '',
          min: 0,
          max: 156,
          default: DEFAULT_REFRACTIVITY.deltaN,
        }),
        n0: quantity({
          label: 'N0',
          help: 'At sea level, in N-units. The world has 294 to 389.',
          unit: '',
          min: 200,
          max: 500,
          default: DEFAULT_REFRACTIVITY.n0,
        }),
      },
    }),
    maps: group({
      label: "From ITU's maps",
      help: 'They come with Recommendation P.452 on itu.int, and may not be shipped with this app.',
      fields: {
        deltaNFile: file({
          label: 'Map of ΔN',
          help: 'DN50.TXT, or the zip that holds it.',
          content: 'lapse-map',
        }),
        n0File: file({
          label: 'Map of N0',
          help: 'N050.TXT, or the zip that holds it.',
          content: 'refractivity-map',
        }),
      },
    }),
  },
});

const propagationField = group({
  label: 'Propagation',
  help: 'ITU-R P.452, in clear air.',
  fields: {
    edition: choice({
      label: 'Edition',
      help: 'Edition 16 reproduces studies made with pycraf.',
      options: [
        [18, 'P.452-18'],
        [16, 'P.452-16'],
      ],
      default: 18,
    }),
    timePercent: quantity({
      label: 'Share of time',
      help: 'For which the loss may be less than that given. Radio astronomy uses 2 %.',
      unit: '%',
      ...TIME_RANGE_PERCENT,
      default: 2,
    }),
    period: choice({
      label: 'Of which period',
      help: 'A share of the worst month is turned into one of the year.',
      options: [
        ['year', 'An average year'],
        ['worst-month', 'The worst month'],
      ],
      default: 'year',
      advanced: true,
    }),
    polarization: choice({
      label: 'Polarisation',
      help: 'Matters at low frequencies over the sea.',
      options: [
        ['horizontal', 'Horizontal'],
        ['vertical', 'Vertical'],
      ],
      default: 'horizontal',
      advanced: true,
    }),
    temperatureK: quantity({
      label: 'Temperature',
      help: 'Of the air.',
      unit: 'K',
      min: 180,
      max: 340,
      default: USUAL_AIR.temperatureK,
      advanced: true,
    }),
    pressureHpa: quantity({
      label: 'Pressure',
      help: 'Edition 16 takes it as the total, edition 18 as that of dry air.',
      unit: 'hPa',
      min: 300,
      max: 1100,
      default: USUAL_AIR.pressureHpa,
      advanced: true,
    }),
    waterVapourGm3: quantity({
      label: 'Water vapour',
      help: 'Over land. Any value but 7.5 departs from the Recommendation.',
      unit: 'g/m³',
      min: 0,
      max: 50,
      default: USUAL_AIR.baseWaterVapourGm3,
      advanced: true,
    }),
    climate: climateField,
  },
});

const landCoverField = group({
  label: 'Land cover',
  help: 'Gives the transmitter the clutter class of wherever it stands. Only for P.452-16.',
  advanced: true,
  fields: {
    file: file({
      label: 'Land cover',
      help: 'A GeoTIFF of CORINE or IGBP codes, on latitude and longitude.',
      content: 'land-cover',
      whenEmpty: "the transmitter's own class",
    }),
    legend: choice({
      label: 'Its codes are',
      help: 'CORINE codes may have three digits, or run from 1 to 44.',
      options: [
        ['corine', 'CORINE'],
        ['igbp', 'IGBP'],
      ],
      default: 'corine',
    }),
  },
});

export const linkFields = {
  site: siteField,
  terrain: terrainField,
  transmitter: transmitterField,
  position: positionField,
  telescope: telescopeField,
  protection: protectionField,
  propagation: propagationField,
  landCover: landCoverField,
};

export type LinkValues = { [Key in keyof typeof linkFields]: ValueOf<(typeof linkFields)[Key]> };

export function checkClutter({ propagation, transmitter, telescope, landCover }: LinkValues): void {
  if (propagation.edition === 16) return;
  if (transmitter.clutter !== 'none' || telescope.clutter !== 'none') {
    throw new InputError(
      'Clutter classes belong to P.452-16. Choose that edition, or set the clutter at both ends to none.',
    );
  }
  if (landCover.file) {
    throw new InputError('Land cover gives clutter classes, which need the edition P.452-16.');
  }
}
