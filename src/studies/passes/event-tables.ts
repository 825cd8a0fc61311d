import { directionOf } from '../../physics/sky/site.ts';
import { norm, type Vec3 } from '../../physics/vector.ts';
import { type Column, column, type Table, TIME_UNIT } from '../result.ts';
import type { Link } from './link.ts';
import { Rows } from './rows.ts';
import type { Scene } from './scene.ts';
import { type CROSSING_KEYS, ELIGIBLE_KEYS, type PASS_KEYS, satelliteOfKey } from './search.ts';

export type PassRows = Rows<(typeof PASS_KEYS)[number]>;
export type CrossingRows = Rows<(typeof CROSSING_KEYS)[number]>;
export type EligibleRows = Rows<(typeof ELIGIBLE_KEYS)[number]>;

interface Identity {
  name: string;
  id: number;
  source: string;
  verdict: string;
}

/** A table that starts with who each event is of, and ends with the key that asks for its track. */
function eventTable(
  label: string,
  scene: Scene,
  satellites: Float64Array,
  own: Record<string, Column>,
): Table {
  const known = new Map<number, Identity>();
  const identities = Array.from(satellites, (key) => {
    let identity = known.get(key);
    if (!identity) {
      const { fleet, member } = satelliteOfKey(key);
      const chosen = scene.fleets[fleet];
      const { id, name } = chosen.fleet.elements(member);
      identity = {
        name: name ?? String(id),
        id,
        source: chosen.label,
        verdict: scene.verdictOf?.(chosen, member) ?? '',
      };
      known.set(key, identity);
    }
    return identity;
  });
  const texts = (key: 'name' | 'source' | 'verdict'): string[] =>
    identities.map((identity) => identity[key]);
  return {
    label,
    columns: {
      name: column('Satellite', '', texts('name')),
      id: column(
        'Number',
        '',
        Uint32Array.from(identities, ({ id }) => id),
      ),
      ...(scene.fleets.length > 1 && { source: column('From', '', texts('source')) }),
      ...own,
      ...(scene.verdictOf && { band: column('In the band', '', texts('verdict')) }),
      satellite: column('Key', '', Uint32Array.from(satellites)),
    },
  };
}

/** Columns of one key each. Float32 holds an angle to 0.00003°, and halves a long table. */
function columnsOf<Key extends string>(
  rows: Rows<Key>,
  startUnixS: number,
): {
  time: (label: string, key: Key) => Column;
  angle: (label: string, key: Key, unit?: string) => Column;
} {
  return {
    time: (label, key) =>
      column(
        label,
        TIME_UNIT,
        rows.map((row) => startUnixS + rows.get(row, key)),
      ),
    angle: (label, key, unit = '°') =>
      column(label, unit, new Float32Array(rows.map((row) => rows.get(row, key)))),
  };
}

export function passTable(scene: Scene, rows: PassRows): Table {
  const { time, angle } = columnsOf(rows, scene.startUnixS);
  return eventTable(
    'Passes',
    scene,
    rows.map((row) => rows.get(row, 'satellite')),
    {
      start: time('Rises', 'startS'),
      riseAzimuthDeg: angle('At azimuth', 'riseAzimuthDeg'),
      peak: time('Peaks', 'peakS'),
      peakElevationDeg: angle('At elevation', 'peakElevationDeg'),
      end: time('Sets', 'endS'),
      setAzimuthDeg: angle('At azimuth', 'setAzimuthDeg'),
    },
  );
}

export function crossingTable(scene: Scene, rows: CrossingRows, link: Link | null): Table {
  const { time, angle } = columnsOf(rows, scene.startUnixS);
  const positionKm = (row: number): Vec3 => [
    rows.get(row, 'eastKm'),
    rows.get(row, 'northKm'),
    rows.get(row, 'upKm'),
  ];
  const receivedDbw =
    link && rows.map((row) => link(positionKm(row), rows.get(row, 'closestDeg')).receivedDbw);
  return eventTable(
    'Beam crossings',
    scene,
    rows.map((row) => rows.get(row, 'satellite')),
    {
      start: time('Enters', 'startS'),
      end: time('Leaves', 'endS'),
      durationS: column(
        'Lasts',
        's',
        rows.map((row) => rows.get(row, 'endS') - rows.get(row, 'startS')),
      ),
      closest: time('Closest at', 'closestS'),
      closestDeg: angle('From the axis', 'closestDeg'),
      azimuthDeg: column(
        'Azimuth',
        '°',
        rows.map((row) => directionOf(positionKm(row)).azimuthDeg),
      ),
      elevationDeg: column(
        'Elevation',
        '°',
        rows.map((row) => directionOf(positionKm(row)).elevationDeg),
      ),
      rangeKm: column(
        'Range',
        'km',
        rows.map((row) => norm(positionKm(row))),
      ),
      ...(receivedDbw && { receivedDbw: column('Power then', 'dBW', receivedDbw) }),
    },
  );
}

/** By peak time: the first eligible pass, then each that peaks long enough after the last one taken. */
export function followTable(scene: Scene, eligible: EligibleRows, minSeparationS: number): Table {
  const taken: number[] = [];
  for (let row = 0, lastS = -Infinity; row < eligible.count; row++) {
    if (eligible.get(row, 'peakS') - lastS < minSeparationS) continue;
    lastS = eligible.get(row, 'peakS');
    taken.push(...ELIGIBLE_KEYS.map((key) => eligible.get(row, key)));
  }
  const rows = new Rows(ELIGIBLE_KEYS, [Float64Array.from(taken)]);
  const { time, angle } = columnsOf(rows, scene.startUnixS);
  return eventTable(
    'Passes to follow',
    scene,
    rows.map((row) => rows.get(row, 'satellite')),
    {
      start: time('Rises', 'startS'),
      peak: time('Peaks', 'peakS'),
      peakElevationDeg: angle('At elevation', 'peakElevationDeg'),
      end: time('Sets', 'endS'),
      azimuthRateDegS: angle('Fastest in azimuth', 'azimuthRateDegS', '°/s'),
      elevationRateDegS: angle('Fastest in elevation', 'elevationRateDegS', '°/s'),
    },
  );
}
