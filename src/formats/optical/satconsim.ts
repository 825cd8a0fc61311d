// satconsim's YAML files, each of one constellation or one instrument.
import { parse } from 'yaml';
import {
  InputError,
  messageOf,
  requireCount,
  requirePositive,
  within,
} from '../../physics/errors.ts';
import { DEFAULT_MAG_550 } from '../../physics/optical/magnitude.ts';
import {
  labelOf,
  type ListedConstellation,
  type ListedInstrument,
  recordOf,
  requiredNumber,
  shortText,
} from './records.ts';

function parseYaml(content: Uint8Array | string): Record<string, unknown> {
  const text = shortText(content);
  let parsed: unknown;
  try {
    parsed = parse(text, { logLevel: 'error' });
  } catch (error) {
    throw new InputError(`The YAML is broken: ${messageOf(error).split('\n')[0].slice(0, 200)}`);
  }
  return recordOf(parsed);
}

function readShell(fields: Record<string, unknown>): ListedConstellation['shells'][number] {
  const [planes, perPlane] = ['number_of_planes', 'satellites_per_plane'].map((key) => {
    const value = requiredNumber(fields, key);
    requireCount(key, value);
    return value;
  });
  return {
    count: planes * perPlane,
    planes,
    altitudeKm: requiredNumber(fields, 'altitude_km'),
    inclinationDeg: requiredNumber(fields, 'inclination_deg'),
    mag550: DEFAULT_MAG_550,
  };
}

export function readConstellationYaml(content: Uint8Array | string): ListedConstellation {
  const { name, shells } = parseYaml(content);
  if (!Array.isArray(shells)) throw new InputError('shells must be a list.');
  return {
    name: labelOf(name),
    shells: shells.map((shell, index) =>
      within(`Shell ${index + 1}`, () => readShell(recordOf(shell))),
    ),
  };
}

/** The field is a circle of the given area. */
export function readInstrumentYaml(content: Uint8Array | string): ListedInstrument {
  const fields = parseYaml(content);
  const areaDeg2 = requiredNumber(fields, 'fov_deg_sq');
  requirePositive('fov_deg_sq', areaDeg2);
  return {
    instrument: {
      name: labelOf(fields.name),
      exposureS: requiredNumber(fields, 'texp_s'),
      fieldLengthDeg: 2 * Math.sqrt(areaDeg2 / Math.PI),
      fieldShape: 'circle',
    },
    site: {
      name: labelOf(fields.site),
      latitudeDeg: requiredNumber(fields, 'latitude_deg'),
      longitudeDeg: requiredNumber(fields, 'longitude_deg'),
      heightM: requiredNumber(fields, 'elevation_m'),
    },
  };
}
