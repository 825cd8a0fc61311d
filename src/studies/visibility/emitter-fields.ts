import { MAX_ALTITUDE_M, MIN_ALTITUDE_M } from '../../formats/interferometry/model-tables.ts';
import { constellationField } from '../blocks/constellation.ts';
import { siteField } from '../blocks/site.ts';
import {
  file,
  group,
  type Holding,
  integers,
  list,
  quantity,
  type QuantityField,
  text,
  type ValueOf,
  variant,
  words,
} from '../schema/fields.ts';

type Amount = QuantityField & Holding<number>;

function densityField(label: string): Amount {
  const help = 'EIRP density towards the array: 1e-9, or -90 dB(W/Hz).';
  return quantity({ label, help, unit: 'W/Hz', min: 0, max: 1e9, default: 1e-9 });
}

function frequencyField(label: string, help: string, initial: number): Amount {
  return quantity({ label, help, unit: 'MHz', min: 1e-6, max: 1e7, default: initial });
}

function angleField(label: string, help: string, [min, max, initial]: number[]): Amount {
  return quantity({ label, help, unit: '°', min, max, default: initial });
}

const powerScale = quantity({
  label: 'Power scale',
  help: 'Multiplies every power.',
  unit: '',
  min: 0,
  max: 1e12,
  default: 1,
  advanced: true,
});

const spectrum = variant({
  label: 'Spectrum',
  help: 'What each emitter radiates, alike in all directions.',
  default: 'flat',
  options: {
    flat: group({
      label: 'Flat',
      help: 'The same in every channel.',
      fields: { eirpWPerHz: densityField('Power density') },
    }),
    lines: group({
      label: 'Gaussian lines',
      help: 'They add up.',
      fields: {
        lines: list({
          label: 'Lines',
          help: 'Each is a Gaussian in frequency.',
          minItems: 1,
          maxItems: 100,
          default: [{}],
          item: group({
            label: 'Line',
            help: 'A Gaussian in frequency.',
            fields: {
              peakWPerHz: densityField('Peak'),
              centreMHz: frequencyField('Centre', 'The frequency of the peak.', 1227.6),
              widthMHz: frequencyField('Width', 'Two standard deviations.', 10),
            },
          }),
        }),
        powerScale,
      },
    }),
    file: group({
      label: 'From a file',
      help: "tab-sim's .rfimodel, with rows for each emitter's number.",
      fields: {
        file: file({
          label: 'Spectra',
          help: 'CSV: an id, sig_type, power (W/Hz), freq and band_width (Hz).',
          content: 'spectra',
        }),
        powerScale,
      },
    }),
  },
});

export type SpectrumValues = ValueOf<typeof spectrum>;

const name = text({ label: 'Name', help: 'For labels only.', default: '', advanced: true });
const rowIds = integers({ label: 'Ids', help: 'The rows to use. Empty means all.' });

export const emittersField = variant({
  label: 'Emitters',
  help: 'Satellites or ground transmitters, which are mutually incoherent.',
  default: 'satellites',
  options: {
    satellites: group({
      label: 'Satellites',
      help: 'Those of a constellation that pass near the target.',
      fields: {
        maxSeparationDeg: angleField(
          'Passing within',
          'A satellite is simulated if it ever comes this near the target.',
          [0, 180, 90],
        ),
        constellation: constellationField,
        spectrum,
        minElevationDeg: {
          ...angleField('Passing above', 'It must be this high at that moment.', [-90, 90, 0]),
          advanced: true,
        },
        names: words({
          label: 'Chosen by name',
          help: 'Parts of names. If names or numbers are given, a satellite must match one of them.',
          advanced: true,
        }),
        ids: integers({ label: 'Chosen by number', help: 'Catalogue numbers.', advanced: true }),
        idsFile: file({
          label: 'Chosen by a list',
          help: 'Catalogue numbers, one a line.',
          content: 'catalogue-numbers',
          whenEmpty: 'no list',
          advanced: true,
        }),
        maxCount: quantity({
          label: 'At most',
          help: 'Of the satellites that pass, keeps those with the lowest numbers.',
          unit: '',
          integer: true,
          min: 0,
          max: 1e6,
          default: null,
          whenEmpty: 'all',
          advanced: true,
        }),
      },
    }),
    circular: group({
      label: 'One circular orbit',
      help: 'Unperturbed, on ICRS axes.',
      fields: {
        altitudeKm: quantity({
          label: 'Altitude',
          help: 'Above a sphere of 6371 km.',
          unit: 'km',
          min: MIN_ALTITUDE_M / 1000,
          max: MAX_ALTITUDE_M / 1000,
          default: 20_200,
        }),
        inclinationDeg: angleField('Inclination', 'To the equator.', [0, 180, 55]),
        ascendingNodeDeg: angleField('Node', 'Its right ascension.', [-360, 360, 0]),
        argumentOfLatitudeDeg: angleField('Angle from the node', 'At the start.', [-360, 360, 0]),
        spectrum,
        name,
      },
    }),
    ground: group({
      label: 'One ground transmitter',
      help: 'In free space and never hidden. Take terrain loss off its power.',
      fields: {
        latitudeDeg: { ...siteField.fields.latitudeDeg, default: -30.8473 },
        longitudeDeg: { ...siteField.fields.longitudeDeg, default: 21.4281 },
        heightM: { ...siteField.fields.heightM, default: 1200, advanced: false },
        spectrum,
        name,
      },
    }),
    circularFile: group({
      label: 'Circular orbits from a file',
      help: "tab-sim's .ole.",
      fields: {
        file: file({
          label: 'Orbits',
          help: 'CSV: sat_id, elevation (m), inclination, lon_asc_node, periapsis.',
          content: 'circular-orbits',
        }),
        ids: rowIds,
        spectrum,
      },
    }),
    groundFile: group({
      label: 'Ground transmitters from a file',
      help: "tab-sim's .loc.",
      fields: {
        file: file({
          label: 'Sites',
          help: 'CSV: loc_id, latitude, longitude, elevation (m).',
          content: 'ground-sites',
        }),
        ids: rowIds,
        spectrum,
      },
    }),
  },
});

export type EmittersValues = ValueOf<typeof emittersField>;
