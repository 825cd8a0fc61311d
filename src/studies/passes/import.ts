import { isRecord, parseJson } from '../../formats/json.ts';
import { decodeText } from '../../formats/text.ts';
import { readPointingTable } from '../../formats/pointing-table.ts';
import { InputError } from '../../physics/errors.ts';
import { loadDefinition } from '../registry.ts';
import { MAX_PATH_POINTS } from '../blocks/pointing.ts';
import type { Imported, NamedBytes, Scenario } from '../study.ts';
import type { PassesValues } from './fields.ts';

type Section = Record<string, unknown>;

const SOPP_BEAMWIDTH_DEG = 3;

/** For SOPP, null and an empty list or object are all absent. */
function isGiven(value: unknown): boolean {
  return (
    value !== null &&
    value !== undefined &&
    !(typeof value === 'object' && Object.keys(value).length === 0)
  );
}

/** The named keys of a section, all of which must be there. */
function needed(section: unknown, name: string, ...keys: string[]): unknown[] {
  if (!isRecord(section)) throw new InputError(`The section ${name} is missing.`);
  return keys.map((key) => {
    if (!isGiven(section[key])) throw new InputError(`${name}.${key} is missing.`);
    return section[key];
  });
}

function pointingOf({
  antennaPositionTimes,
  staticAntennaPosition,
  observationTarget,
}: Section): object {
  if (Array.isArray(antennaPositionTimes) && isGiven(antennaPositionTimes)) {
    const points = antennaPositionTimes.map((point, index) => {
      const [timeUtc, azimuthDeg, elevationDeg] = needed(
        point,
        `antennaPositionTimes[${index}]`,
        'time',
        'azimuth',
        'altitude',
      );
      return { timeUtc, azimuthDeg, elevationDeg };
    });
    return { kind: 'path', points };
  }
  if (isGiven(staticAntennaPosition)) {
    const [azimuthDeg, elevationDeg] = needed(
      staticAntennaPosition,
      'staticAntennaPosition',
      'azimuth',
      'altitude',
    );
    return { kind: 'fixed', azimuthDeg, elevationDeg };
  }
  if (!isGiven(observationTarget)) {
    throw new InputError(
      'One of antennaPositionTimes, staticAntennaPosition and observationTarget is needed.',
    );
  }
  const [raDeg, decDeg] = needed(
    observationTarget,
    'observationTarget',
    'rightAscension',
    'declination',
  );
  return { kind: 'track', raDeg, decDeg };
}

/** The passes scenario of SOPP's observation file. Its `elevation` is a height, and its `altitude` an angle. */
export function soppScenario(content: Uint8Array | string): Section {
  const config = parseJson(decodeText(content));
  if (!isRecord(config)) throw new InputError('An observation file is a JSON object.');
  const [latitudeDeg, longitudeDeg] = needed(config.facility, 'facility', 'latitude', 'longitude');
  const [startUtc, endUtc] = needed(
    config.reservationWindow,
    'reservationWindow',
    'startTimeUtc',
    'endTimeUtc',
  );
  const [frequencyMHz, bandwidthMHz] = needed(
    config.frequencyRange,
    'frequencyRange',
    'frequency',
    'bandwidth',
  );
  const { name, elevation, beamwidth } = config.facility as Section;
  const settings = isRecord(config.runtimeSettings) ? config.runtimeSettings : {};
  return {
    study: 'passes',
    site: { name: name ?? '', latitudeDeg, longitudeDeg, heightM: elevation ?? 0 },
    window: { startUtc, endUtc },
    pointing: pointingOf(config),
    beam: { frequencyMHz, beamwidthDeg: beamwidth ?? SOPP_BEAMWIDTH_DEG },
    transmitters: { bandwidthMHz },
    minElevationDeg: settings.min_altitude ?? 0,
  };
}

function asPasses(open: Scenario): (Scenario & PassesValues) | null {
  return open.study === 'passes' ? (open as Scenario & PassesValues) : null;
}

/** The file names no satellites: on the page those in use are kept, and otherwise SOPP's usual file is asked for. */
export function importSopp({ bytes }: NamedBytes): Imported {
  const scenario = soppScenario(bytes);
  const constellations = [{ kind: 'elements', file: 'satellites.tle' }];
  return {
    scenarios: [{ ...scenario, constellations }],
    notes: [
      'The file names no element sets: real ones in use are kept, or else satellites.tle is needed.',
    ],
    addTo(open) {
      const passes = asPasses(open);
      if (!passes?.constellations.some(({ kind }) => kind === 'elements')) return null;
      const transmitters = { ...passes.transmitters, ...(scenario.transmitters as object) };
      return { ...scenario, constellations: passes.constellations, transmitters };
    },
  };
}

export async function importTransmitters(file: NamedBytes): Promise<Imported> {
  const [{ values }] = (await loadDefinition('passes')).examples;
  return {
    scenarios: [{ study: 'passes', ...values, transmitters: { file: file.name } }],
    files: [file],
    notes: [
      'A transmitter list goes by catalogue number, so it applies only to real element sets.',
    ],
    addTo(open) {
      const passes = asPasses(open);
      return passes && { ...passes, transmitters: { ...passes.transmitters, file: file.name } };
    },
  };
}

export function importPointingTable({ bytes }: NamedBytes): Imported {
  const points = readPointingTable(bytes, MAX_PATH_POINTS);
  const pointing = { kind: 'path', points };
  const endUtc = points.length > 1 ? points[points.length - 1].timeUtc : null;
  return {
    scenarios: [{ study: 'passes', pointing, window: { startUtc: points.at(0)?.timeUtc, endUtc } }],
    files: [],
    notes: ['A pointing table names no observatory or satellites: check those in the form.'],
    addTo: (open) => (['passes', 'live'].includes(open.study) ? { ...open, pointing } : null),
  };
}

export function importHorizon(file: NamedBytes): Imported {
  return {
    scenarios: [{ study: 'passes', site: { horizon: file.name } }],
    files: [file],
    notes: ['A horizon mask names no observatory: choose it in the form, then the mask again.'],
    addTo: (open) =>
      'site' in open && isRecord(open.site) && 'horizon' in open.site
        ? { ...open, site: { ...open.site, horizon: file.name } }
        : null,
  };
}
