// SatConAnalytic's constellations.json and telescopes.json.
import { InputError, quote, requireCount, requireRange, within } from '../../physics/errors.ts';
import { ARCSEC_PER_DEG } from '../../physics/optical/instrument.ts';
import { DEFAULT_MAG_550 } from '../../physics/optical/magnitude.ts';
import { parseJson } from '../json.ts';
import {
  type Entry,
  labelOf,
  type ListedConstellation,
  type ListedInstrument,
  optionalNumber,
  recordOf,
  requiredNumber,
  shortText,
} from './records.ts';

type Fields = Record<string, unknown>;

const MAX_ENTRIES = 500;

/** That program's defaults. */
const LATITUDE_DEG = -24.62;
const EXPOSURE_S = 1;
const ANGLE_DEG = 1 / ARCSEC_PER_DEG;
const TRAIL_ARCSEC = 5;

function entriesOf<Value>(text: string, read: (fields: Fields) => Value): Entry<Value>[] {
  // JavaScript would sort keys that are whole numbers, and shells must stay in the file's order.
  const list = parseJson(text.replace(/"(\d+)"(?=\s*:)/g, '"#$1"'));
  if (!Array.isArray(list)) throw new InputError('The file must hold a list of entries.');
  if (list.length > MAX_ENTRIES) {
    throw new InputError(`The file has ${list.length} entries; the limit is ${MAX_ENTRIES}.`);
  }
  return list.map((item, index) =>
    within(`Entry ${index + 1}`, () => {
      const fields = recordOf(item);
      const code = labelOf(fields.code);
      if (!code) throw new InputError('code is missing.');
      return { code, read: () => read(fields) };
    }),
  );
}

/** `nSat` is often at odds with the total, and is not read. */
function readShell(fields: Fields): ListedConstellation['shells'][number] {
  const count = requiredNumber(fields, 'totSat');
  if (count !== 0) requireCount('totSat', count);
  const planes = optionalNumber(fields, 'nPlane') ?? Math.sqrt(count);
  requireRange('nPlane', planes, 0, Infinity);
  return {
    count,
    planes: Math.max(1, Math.round(planes)),
    altitudeKm: requiredNumber(fields, 'alt'),
    inclinationDeg: requiredNumber(fields, 'inc'),
    mag550: optionalNumber(fields, 'mag550') ?? DEFAULT_MAG_550,
  };
}

export function readConstellationJson(content: Uint8Array | string): Entry<ListedConstellation>[] {
  return entriesOf(shortText(content), (fields) => ({
    name: labelOf(fields.name) || labelOf(fields.code),
    shells: Object.entries(within('shells', () => recordOf(fields.shells))).map(([key, shell]) =>
      within(`Shell ${quote(key)}`, () => readShell(recordOf(shell))),
    ),
  }));
}

/** Where an angle is given both ways, the one in arcseconds counts. */
function angleDeg(fields: Fields, key: string): number | null {
  const arcsec = optionalNumber(fields, `${key}_arcsec`);
  return arcsec === null ? optionalNumber(fields, key) : arcsec / ARCSEC_PER_DEG;
}

function readInstrument(fields: Fields): ListedInstrument {
  const trailWidthArcsec = optionalNumber(fields, 'trail_arcsec');
  const trailFraction = trailWidthArcsec === null ? optionalNumber(fields, 'trailf') : null;
  const name = labelOf(`${labelOf(fields.telescope)} ${labelOf(fields.instrument)}`);
  return {
    instrument: {
      name: name || labelOf(fields.code),
      exposureS: optionalNumber(fields, 'expt') ?? EXPOSURE_S,
      fieldLengthDeg: angleDeg(fields, 'fovl') ?? ANGLE_DEG,
      fieldWidthDeg: angleDeg(fields, 'fovw'),
      resolutionArcsec:
        optionalNumber(fields, 'resol_arcsec') ??
        (optionalNumber(fields, 'resol') ?? ANGLE_DEG) * ARCSEC_PER_DEG,
      limitMag: optionalNumber(fields, 'maglim'),
      saturationMag: optionalNumber(fields, 'magbloom'),
      trailWidthArcsec: trailWidthArcsec ?? TRAIL_ARCSEC,
      trailFraction: trailFraction === null ? null : Math.min(1, trailFraction),
    },
    site: { name: '', latitudeDeg: optionalNumber(fields, 'lat') ?? LATITUDE_DEG },
  };
}

export function readInstrumentJson(content: Uint8Array | string): Entry<ListedInstrument>[] {
  return entriesOf(shortText(content), readInstrument);
}
