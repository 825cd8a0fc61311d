import { parseTime } from '../../formats/time-text.ts';
import { DEG_PER_RAD } from '../../physics/angles.ts';
import { type Aim, fixedAim, pathAim, trackingAim } from '../../physics/passes/aim.ts';
import { wavelengthM } from '../../physics/radio/free-space.ts';
import type { SiteFrame } from '../../physics/sky/site.ts';
import {
  angle,
  group,
  list,
  type Preset,
  quantity,
  text,
  time,
  type ValueOf,
  variant,
} from '../schema/fields.ts';

export const MAX_PATH_POINTS = 20_000;

/** J2000 positions, good to a few arcseconds; for an extended source, about its centre. */
const TARGETS: [id: string, name: string, ra: string, dec: string][] = [
  ['cyg-a', 'Cygnus A', '19:59:28.36', '+40:44:02.1'],
  ['cas-a', 'Cassiopeia A', '23:23:24.0', '+58:48:54'],
  ['tau-a', 'Taurus A (Crab)', '05:34:31.94', '+22:00:52.2'],
  ['vir-a', 'Virgo A (M87)', '12:30:49.42', '+12:23:28.0'],
  ['cen-a', 'Centaurus A', '13:25:27.6', '-43:01:09'],
  ['sgr-a', 'Sagittarius A*', '17:45:40.04', '-29:00:28.1'],
  ['orion-kl', 'Orion KL', '05:35:14.2', '-05:22:22'],
  ['m31', 'Andromeda Galaxy (M31)', '00:42:44.3', '+41:16:09'],
  ['3c48', '3C 48', '01:37:41.30', '+33:09:35.1'],
  ['3c147', '3C 147', '05:42:36.14', '+49:51:07.2'],
  ['3c273', '3C 273', '12:29:06.70', '+02:03:08.6'],
  ['3c286', '3C 286', '13:31:08.29', '+30:30:33.0'],
  ['pks1934', 'PKS 1934−638', '19:39:25.03', '-63:42:45.6'],
  ['vela', 'Vela pulsar', '08:35:20.6', '-45:10:35'],
  ['b0329', 'PSR B0329+54', '03:32:59.4', '+54:34:43'],
];

const TARGET_PRESETS: Preset[] = TARGETS.map(([id, name, raDeg, decDeg]) => ({
  id,
  label: name,
  section: 'Sources',
  values: { name, raDeg, decDeg },
}));

const directionFields = {
  azimuthDeg: quantity({
    label: 'Azimuth',
    help: 'From north through east.',
    unit: '°',
    min: -360,
    max: 720,
    default: 180,
  }),
  elevationDeg: quantity({
    label: 'Elevation',
    help: 'Geometric, without refraction.',
    unit: '°',
    min: -90,
    max: 90,
    default: 45,
  }),
};

function aimOfPath(points: { timeUtc: string; azimuthDeg: number; elevationDeg: number }[]): Aim {
  return pathAim(points.map((point) => ({ ...point, unixS: parseTime(point.timeUtc) })));
}

export const pointingField = variant({
  label: 'Pointing',
  help: 'Where the telescope looks.',
  default: 'track',
  options: {
    track: group({
      label: 'Tracking a source',
      help: 'At a J2000 (ICRS) position.',
      presets: TARGET_PRESETS,
      extra: 'NameLookUp',
      fields: {
        raDeg: angle({
          label: 'Right ascension',
          help: '19h59m28s or 19:59:28; one plain number is degrees.',
          role: 'ra',
          default: 0,
        }),
        decDeg: angle({
          label: 'Declination',
          help: '40d44m02s, +40:44:02 or 40.734.',
          role: 'dec',
          default: 60,
        }),
        name: text({ label: 'Name', help: 'For labels only.', default: '', advanced: true }),
      },
    }),
    fixed: group({ label: 'Fixed', help: 'In azimuth and elevation.', fields: directionFields }),
    path: group({
      label: 'Table of times and directions',
      help: 'Linear between its points, and the shorter way round in azimuth.',
      extra: 'PointingTable',
      check: ({ points }) => aimOfPath(points),
      fields: {
        points: list({
          label: 'Points',
          help: 'In order of time. The dish stands still before the first and after the last.',
          minItems: 1,
          maxItems: MAX_PATH_POINTS,
          default: [{}],
          summarise: ({ timeUtc, azimuthDeg, elevationDeg }) =>
            `${timeUtc}: ${azimuthDeg}°, ${elevationDeg}°`,
          item: group({
            label: 'Point',
            help: 'A time and a direction.',
            fields: {
              timeUtc: time({ label: 'Time', help: 'UTC.', default: '2026-01-01T20:00:00Z' }),
              ...directionFields,
            },
          }),
        }),
      },
    }),
    none: group({ label: 'None', help: 'The whole sky, with no beam.', fields: {} }),
  },
});

export type Pointing = ValueOf<typeof pointingField>;

export function aimOf(pointing: Pointing, frame: SiteFrame): Aim | null {
  if (pointing.kind === 'track') return trackingAim(pointing, frame);
  if (pointing.kind === 'fixed') return fixedAim(pointing);
  return pointing.kind === 'path' ? aimOfPath(pointing.points) : null;
}

export const beamField = group({
  label: 'Beam',
  help: 'The cone in which a satellite counts as crossing.',
  fields: {
    frequencyMHz: quantity({
      label: 'Frequency',
      help: 'The centre of the observing band.',
      unit: 'MHz',
      min: 0.001,
      max: 1e7,
      default: 1420,
    }),
    beamwidthDeg: quantity({
      label: 'Beamwidth',
      help: 'The full width; 1.2 λ/D if empty. Strong satellites matter far outside that.',
      unit: '°',
      min: 0.0001,
      max: 360,
      default: null,
      whenEmpty: 'from the dish',
    }),
    marginDeg: quantity({
      label: 'Margin',
      help: 'Added on each side, for the error of the elements: 0.1° or more.',
      unit: '°',
      min: 0,
      max: 90,
      default: 0,
      advanced: true,
    }),
  },
});

/** The full width of the cone, margin included. */
export function coneWidthDeg(beam: ValueOf<typeof beamField>, diameterM: number): number {
  const halfPowerDeg = (1.2 * DEG_PER_RAD * wavelengthM(beam.frequencyMHz)) / diameterM;
  return Math.min(360, (beam.beamwidthDeg ?? halfPowerDeg) + 2 * beam.marginDeg);
}
