import { parseTime } from '../../formats/time-text.ts';
import { InputError } from '../../physics/errors.ts';
import { fleetOfShells } from '../../physics/orbits/fleet.ts';
import { exportElements } from '../blocks/fleets.ts';
import { oneConstellation, redesign, STREAK_STANDARDS } from '../blocks/sky-fleet.ts';
import type { Example, Exporter, Loose, Scenario, StudyDefinition } from '../study.ts';
import { streaksFields, type StreaksValues } from './fields.ts';

type StreaksExample = Example & { values: Loose<StreaksValues> };
type ShellRow = [planes: number, perPlane: number, altitudeKm: number, inclinationDeg: number];

const AT_RUBIN = { site: { preset: 'rubin' }, camera: { preset: 'rubin' } };

/** The first mean anomaly of each shell in rubin_sim's constellations. */
const RUBIN_ANOMALIES_DEG = [
  278.6242, 157.9962, 309.0953, 251.0525, 33.9038, 351.224, 274.0103, 282.9831, 46.1209,
];

function rubinExample(name: string, rows: ShellRow[]): StreaksExample {
  const shells = rows.map(([planes, satellitesPerPlane, altitudeKm, inclinationDeg], shell) => ({
    planes,
    satellitesPerPlane,
    altitudeKm,
    inclinationDeg,
    anomalyOffsetDeg: RUBIN_ANOMALIES_DEG[shell],
  }));
  const epochUtc = '2023-10-01T00:00:00Z';
  return {
    id: name.toLowerCase(),
    title: `${name} as rubin_sim builds it, on a generated night`,
    values: {
      ...AT_RUBIN,
      visits: { kind: 'generated', firstNightUtc: epochUtc },
      constellation: { kind: 'shells', name, shells, epochUtc },
      design: { recipe: 'rubin', bstarPerEarthRadius: 5e-5 },
    },
  };
}

const examples: StreaksExample[] = [
  {
    id: 'night',
    title: 'A generated night at Rubin under Starlink Gen 2',
    values: { ...AT_RUBIN, constellation: { preset: 'starlink-gen2-2022' } },
  },
  {
    id: 'month',
    title: 'A generated month at Palomar under OneWeb',
    values: {
      site: { preset: 'hale' },
      camera: { preset: 'ZTF' },
      visits: { kind: 'generated', firstNightUtc: '2026-06-01T00:00:00Z', nights: 30 },
      constellation: { preset: 'oneweb-gen1' },
    },
  },
  rubinExample('Starlink-4408', [
    [72, 22, 550, 53],
    [72, 22, 540, 53.2],
    [36, 20, 570, 70],
    [6, 58, 560, 97.6],
    [4, 43, 560, 97.6],
  ]),
  rubinExample('Starlink-29988', [
    [48, 110, 340, 53],
    [48, 110, 345, 46],
    [48, 110, 350, 38],
    [30, 120, 360, 96.9],
    [28, 120, 525, 53],
    [28, 120, 530, 43],
    [28, 120, 535, 33],
    [12, 12, 604, 148],
    [18, 18, 614, 115.7],
  ]),
  rubinExample('OneWeb-6372', [
    [49, 36, 1200, 87.9],
    [72, 32, 1200, 40],
    [72, 32, 1200, 55],
  ]),
];

/** The form's own export knows nothing of the recipe and the drag. */
const designedTle: Exporter = {
  label: 'Designed satellites, as used (TLE)',
  fileName: 'satellites.tle',
  mediaType: 'text/plain',
  write({ provenance }) {
    const { constellation, design } = provenance.scenario as Scenario & StreaksValues;
    if (constellation.kind !== 'shells') {
      return Promise.reject(new InputError('These are real element sets, not designed shells.'));
    }
    const { shells, epochUtc } = constellation;
    const fleet = redesign(fleetOfShells(shells, parseTime(epochUtc)), shells, design);
    return Promise.resolve(exportElements(fleet, 'tle'));
  },
};

const definition: StudyDefinition<StreaksValues> = {
  standards: STREAK_STANDARDS,
  fields: streaksFields,
  examples,
  exporters: [designedTle],
  constellations: oneConstellation(),
  taskInputs: (values) => ({
    ...values,
    title: '',
    camera: { ...values.camera, name: '', resolutionArcsec: 0, trailWidthArcsec: 0 },
  }),
};

export default definition;
