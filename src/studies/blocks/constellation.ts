import { DEFAULT_MAG_550 } from '../../physics/optical/magnitude.ts';
import { compileNamePattern } from '../../physics/orbits/select.ts';
import {
  checkShell,
  countSatellites,
  MIN_PERIGEE_KM,
  shellSize,
} from '../../physics/orbits/walker.ts';
import {
  choice,
  count,
  file,
  group,
  type Holding,
  integers,
  list,
  quantity,
  type QuantityField,
  text,
  time,
  type ValueOf,
  variant,
  words,
} from '../schema/fields.ts';
import { CONSTELLATION_PRESETS } from './constellation-presets.ts';

function turnField(label: string, help: string, initial = 0): QuantityField & Holding<number> {
  return quantity({
    label,
    help,
    unit: '°',
    min: -360,
    max: 360,
    default: initial,
    advanced: true,
  });
}

const magnitudeField = quantity({
  label: 'Magnitude',
  help: 'Visual, in sunlight, overhead at 550 km. Only optical studies use it.',
  unit: 'mag',
  min: -30,
  max: 30,
  default: DEFAULT_MAG_550,
  advanced: true,
});

const shellField = group({
  label: 'Shell',
  help: 'Evenly spaced planes of evenly spaced satellites (a Walker pattern).',
  check: checkShell,
  fields: {
    altitudeKm: quantity({
      label: 'Altitude',
      help: 'The semi-major axis less 6378.135 km.',
      unit: 'km',
      min: MIN_PERIGEE_KM,
      max: 400_000,
      default: 550,
    }),
    inclinationDeg: quantity({
      label: 'Inclination',
      help: 'Above 90° the orbit is retrograde.',
      unit: '°',
      min: 0,
      max: 180,
      default: 53,
    }),
    planes: count({ label: 'Planes', help: 'Orbital planes, P.', min: 1, max: 1e6, default: 24 }),
    satellitesPerPlane: count({
      label: 'Satellites a plane',
      help: 'S; the shell holds P × S.',
      min: 1,
      max: 1e6,
      default: 20,
    }),
    phasing: quantity({
      label: 'Phasing',
      help: "Walker's F: each plane leads the one before by F × 360°/(P × S).",
      unit: '',
      min: 0,
      max: 1e6,
      default: 0,
      advanced: true,
    }),
    raanSpreadDeg: turnField('Spread of nodes', '360° for a delta pattern, 180° for a star.', 360),
    raanOffsetDeg: turnField('First node', 'Its right ascension at the epoch, not a longitude.'),
    anomalyOffsetDeg: turnField('First anomaly', 'The mean anomaly of the first satellite.'),
    eccentricity: quantity({
      label: 'Eccentricity',
      help: `The perigee must stay ${MIN_PERIGEE_KM} km up.`,
      unit: '',
      min: 0,
      max: 0.99,
      default: 0,
      advanced: true,
    }),
    argPerigeeDeg: turnField('Argument of perigee', 'For eccentric orbits.'),
    mag550: magnitudeField,
  },
});

const filterField = group({
  label: 'Filter',
  help: 'A satellite must pass every test that is filled in. Name tests ignore case.',
  advanced: true,
  fields: {
    nameContains: text({ label: 'Name contains', help: 'Such as DTC.', default: '' }),
    nameExcludes: words({ label: 'Name lacks', help: 'Words parted by commas, such as DEB, R/B.' }),
    nameIs: text({ label: 'Name is', help: 'The whole name.', default: '' }),
    nameRegex: text({
      label: 'Name matches',
      help: 'A regular expression.',
      default: '',
      check: compileNamePattern,
    }),
    ids: integers({ label: 'Catalogue numbers', help: 'Parted by commas or spaces.' }),
    orbitClass: choice({
      label: 'Orbit class',
      help: 'By revolutions a day: low from 5, medium from 1.5, geosynchronous from 0.85.',
      options: [
        ['any', 'Any'],
        ['leo', 'Low'],
        ['meo', 'Medium'],
        ['geo', 'Geosynchronous'],
        ['high', 'Higher'],
      ],
      default: 'any',
    }),
    maxAgeDays: quantity({
      label: 'Greatest age',
      help: 'Drops sets whose epoch is further than this from the time of the study.',
      unit: 'd',
      min: 0,
      max: 100_000,
      default: null,
      whenEmpty: 'no limit',
    }),
  },
});

const nameField = text({ label: 'Name', help: 'For labels only.', default: '', advanced: true });

export const constellationField = variant({
  label: 'Constellation',
  help: 'Designed shells, or real element sets.',
  default: 'shells',
  options: {
    shells: group({
      label: 'Filed or designed shells',
      help: 'Ideal orbits without drag.',
      presets: CONSTELLATION_PRESETS,
      extra: 'Constellation',
      check: ({ shells }) => countSatellites(shells),
      fields: {
        shells: list({
          label: 'Shells',
          help: 'The shells of the constellation.',
          item: shellField,
          minItems: 1,
          maxItems: 500,
          default: [{}],
          summarise: (shell) =>
            `${shell.planes} × ${shell.satellitesPerPlane} at ${shell.altitudeKm} km, ${shell.inclinationDeg}°`,
        }),
        name: nameField,
        epochUtc: time({
          label: 'Epoch',
          help: 'When the satellites stand as designed.',
          default: '2026-01-01T00:00:00Z',
          advanced: true,
        }),
      },
    }),
    elements: group({
      label: 'Real element sets',
      help: 'TLE or OMM, propagated with SGP4.',
      extra: 'Constellation',
      fields: {
        file: file({
          label: 'Element sets',
          help: 'TLE (Alpha-5 too), or OMM as CSV, JSON, XML or KVN.',
          content: 'elements',
        }),
        name: nameField,
        mag550: magnitudeField,
        filter: filterField,
      },
    }),
  },
});

export type Constellation = ValueOf<typeof constellationField>;

export function constellationLabel(constellation: Constellation): string {
  if (constellation.name) return constellation.name;
  return constellation.kind === 'elements' ? constellation.file.name : 'Own shells';
}

/** The magnitude overhead at 550 km of the satellite with this index in the constellation's fleet. */
export function mag550OfMember(constellation: Constellation, index: number): number {
  if (constellation.kind === 'elements') return constellation.mag550;
  let [shell, place] = [0, index];
  const { shells } = constellation;
  while (place >= shellSize(shells[shell])) place -= shellSize(shells[shell++]);
  return shells[shell].mag550;
}
