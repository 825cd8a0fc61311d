import { writeSpacedTable } from '../../formats/asteroids/spaced-table.ts';
import { ASTEROID_STANDARDS } from '../blocks/small-bodies.ts';
import { type Result, rowCount } from '../result.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { surveyFields, type SurveyValues } from './fields.ts';

const examples: (Example & { values: Loose<SurveyValues> })[] = [
  {
    id: 'main-belt',
    title: 'Generated main-belt orbits in a generated week at Rubin',
    values: {
      orbits: { kind: 'generated', count: 2000 },
      visits: { kind: 'generated', region: 'ecliptic', nights: 7 },
    },
  },
  {
    id: 'streaks',
    title: 'Generated orbits in a generated night, under OneWeb phase 2 with 5′ masks',
    values: {
      orbits: { kind: 'generated', count: 10_000 },
      visits: { kind: 'generated', region: 'ecliptic', nights: 1 },
      constellations: [{ preset: 'oneweb-phase2' }],
      streakWidthArcsec: 300,
    },
  },
];

/** rubin_sim's name for each column of its observation files, in its order. */
const RUBIN_SIM_COLUMNS = {
  obj_id: 'objectId',
  observationId: 'visitId',
  sedname: 'sed',
  time: 'mjd',
  ra: 'raDeg',
  dec: 'decDeg',
  dradt: 'raRateDegPerDay',
  ddecdt: 'decRateDegPerDay',
  phase: 'phaseDeg',
  solarelon: 'elongationDeg',
  helio_dist: 'heliocentricAu',
  geo_dist: 'rangeAu',
  magV: 'magV',
  trueAnomaly: 'trueAnomalyDeg',
  velocity: 'rateDegPerDay',
  dmag_color: 'colorMag',
  dmag_trail: 'trailLossMag',
  dmag_detect: 'detectLossMag',
  visitExposureTime: 'exposureS',
  fiveSigmaDepth: 'depthMag',
  seeingFwhmGeom: 'seeingArcsec',
  observationStartMJD: 'startMjd',
  night: 'night',
  band: 'band',
};

function rubinSimFile({ tables: { observations } }: Result): string {
  const keys = Object.values(RUBIN_SIM_COLUMNS);
  const rows = Array.from({ length: rowCount(observations) }, (_, row) =>
    keys.map((key) => {
      const value = observations.columns[key].values[row];
      return key === 'sed' ? `${value}.dat` : value;
    }),
  );
  return writeSpacedTable([Object.keys(RUBIN_SIM_COLUMNS), ...rows]);
}

const definition: StudyDefinition<SurveyValues> = {
  standards: ASTEROID_STANDARDS,
  fields: surveyFields,
  examples,
  exporters: [
    {
      label: "Observations in rubin_sim's columns",
      fileName: 'observations.txt',
      mediaType: 'text/plain',
      write: (result) => Promise.resolve(rubinSimFile(result)),
    },
  ],
  taskInputs: (values) => ({
    ...values,
    title: '',
    colors: null,
    defaultSed: '',
    seed: 0,
    minDetections: 0,
  }),
  constellations: {
    get: ({ constellations }) => constellations,
    set: (values, constellations) => ({ ...values, constellations }),
  },
};

export default definition;
