import { readFileSync } from 'node:fs';
import { FIRST_PATH_POINT } from '../../../src/compute/path-loss.ts';
import { readClimateMap } from '../../../src/formats/terrain/climate-map.ts';
import { readProfileCsv } from '../../../src/formats/terrain/profile-csv.ts';
import { checkScenario, runStudy } from '../../../src/index.ts';
import {
  annualPercent,
  climateOfMaps,
  ductingPercent,
  logLandFactor,
} from '../../../src/physics/terrain/climate.ts';
import { courseBetween, Geodesic } from '../../../src/physics/terrain/geodesic.ts';
import { p452 } from '../../../src/physics/terrain/p452/loss.ts';
import { skyline } from '../../../src/physics/terrain/skyline.ts';
import { FAR_FROM_COAST_KM } from '../../../src/physics/terrain/zones.ts';
import { openTerrain } from '../../../src/studies/ground/ground.ts';
import { terrainField } from '../../../src/studies/ground/terrain-fields.ts';
import { checkValue } from '../../../src/studies/schema/check.ts';
import { openPathData } from '../../../src/studies/terrain-path/route.ts';
import { mapGridOf } from '../../../src/studies/zone/outline.ts';
import { figureValues, studyContext } from '../inputs.ts';

const txOf = (input) => ({ latitudeDeg: input.txLatitudeDeg, longitudeDeg: input.txLongitudeDeg });
const rxOf = (input) => ({ latitudeDeg: input.rxLatitudeDeg, longitudeDeg: input.rxLongitudeDeg });

const terrainOf = ({ demFiles }) =>
  demFiles ? { kind: 'files', tiles: demFiles } : { kind: 'smooth' };
const openTerrainOf = (input) =>
  openTerrain(checkValue(terrainField, terrainOf(input)), studyContext());

/** The cases' fixed "tx" is the studies' telescope, and their moving "rx" the transmitter. */
function scenarioOf(study, input) {
  const { deltaN, n0, deltaNFile, n0File } = input;
  return {
    study,
    site: txOf(input),
    terrain: terrainOf(input),
    stepM: input.stepM,
    telescope: {
      heightM: input.txHeightM,
      gainDbi: input.txGainDbi,
      clutter: input.txClutter ?? 'none',
    },
    transmitter: {
      frequencyMHz: input.frequencyGHz && `${input.frequencyGHz} GHz`,
      heightM: input.rxHeightM,
      gainDbi: input.rxGainDbi,
      clutter: input.rxClutter ?? 'none',
    },
    propagation: {
      edition: input.edition ?? 16,
      timePercent: input.timePercent,
      polarization: input.polarization,
      temperatureK: input.temperatureK,
      pressureHpa: input.pressureHpa,
      waterVapourGm3: input.baseWaterVapourGm3,
      climate: deltaNFile ? { kind: 'maps', deltaNFile, n0File } : { deltaN, n0 },
    },
  };
}

function pathScenarioOf(input) {
  return {
    ...scenarioOf('terrain-path', input),
    position: { kind: 'coordinates', ...rxOf(input) },
    smooth: input.smooth,
    telescopeCoastKm: input.txCoastKm,
    transmitterCoastKm: input.rxCoastKm,
  };
}

function renamed(names, read) {
  return Object.fromEntries(Object.entries(names).map(([name, key]) => [name, read(key)]));
}

const SHARED_NAMES = {
  distanceKm: 'distanceKm',
  lineOfSight: 'lineOfSight',
  thetaTMrad: 'telescopeElevationMrad',
  thetaRMrad: 'transmitterElevationMrad',
  dltKm: 'telescopeHorizonKm',
  dlrKm: 'transmitterHorizonKm',
  lbdDb: 'diffractionDb',
  lbsDb: 'troposcatterDb',
  lbaDb: 'ductingDb',
  lbDb: 'basicLossDb',
  totalDb: 'lossDb',
};

const LINK_NAMES = {
  ...SHARED_NAMES,
  aeKm: 'effectiveRadiusKm',
  htsM: 'telescopeAltitudeM',
  hrsM: 'transmitterAltitudeM',
  thetaMrad: 'angularDistanceMrad',
  hmM: 'roughnessM',
  hteM: 'telescopeEffectiveHeightM',
  hreM: 'transmitterEffectiveHeightM',
  hstdM: 'telescopeSmoothGroundM',
  hsrdM: 'transmitterSmoothGroundM',
  dtmKm: 'landRunKm',
  dlmKm: 'inlandRunKm',
  lbfsgDb: 'freeSpaceDb',
  lb0pDb: 'lineOfSightDb',
  lb0betaDb: 'lineOfSightBetaDb',
  ld50Db: 'medianExcessDb',
  ldpDb: 'diffractionExcessDb',
  bearingDeg: 'telescopeBearingDeg',
  backBearingDeg: 'transmitterBearingDeg',
};

export default {
  'terrain.geodesicDirect': (input) => new Geodesic(input, input.bearingDeg).at(input.distanceM),

  'terrain.geodesicInverse': (input) => courseBetween(txOf(input), rxOf(input)),

  'terrain.heights': async (input) => {
    const terrain = await openTerrainOf(input);
    return {
      heightM: input.latitudeDeg.map((latitudeDeg, index) =>
        terrain.heightM({ latitudeDeg, longitudeDeg: input.longitudeDeg[index] }),
      ),
    };
  },

  'terrain.horizon': async (input) =>
    skyline(await openTerrainOf(input), { ...input, site: input, azimuthsDeg: input.azimuthDeg }),

  'terrain.radioClimate': (input) => ({
    ...climateOfMaps(
      readClimateMap(readFileSync(input.deltaNFile), 'deltaN'),
      readClimateMap(readFileSync(input.n0File), 'n0'),
    )(input),
    beta0Percent: ductingPercent(input.latitudeDeg, logLandFactor(input.dtmKm, input.dlmKm)),
    annualPercent: annualPercent(input.worstMonthPercent, input.latitudeDeg, input.seaFraction),
  }),

  'terrain.p452': (input) =>
    p452({
      txCoastKm: FAR_FROM_COAST_KM,
      rxCoastKm: FAR_FROM_COAST_KM,
      ...input,
      profile: input.profile ?? readProfileCsv(readFileSync(input.profileFile)),
    }),

  'terrain.pathData': async (input) =>
    openPathData(await checkScenario(pathScenarioOf(input)), studyContext()),

  'terrain.linkLoss': async (input) => {
    const figures = figureValues(await runStudy(pathScenarioOf(input), { workers: 1 }));
    return { ...figures, ...renamed(LINK_NAMES, (key) => figures[key]) };
  },

  'terrain.lossAlongPath': async (input) => {
    const { tables } = await runStudy(pathScenarioOf(input), { workers: 1 });
    return renamed({ ...SHARED_NAMES, lb0pDb: 'freeSpaceDb' }, (key) =>
      input.sampleIndices.map(
        (point) => tables.along.columns[key].values[point - FIRST_PATH_POINT],
      ),
    );
  },

  'terrain.lossMap': async (input) => {
    const { columns, rows, resolutionArcsec, squarePixels } = input;
    const map = { columns, rows, resolutionArcsec, squarePixels };
    const result = await runStudy({ ...scenarioOf('zone', input), map }, { workers: 1 });
    const grid = mapGridOf(result);
    const count = (length, read) => Array.from({ length }, (_, index) => read(index));
    const byRow = (key, read = (value) => value) =>
      count(rows, (row) =>
        count(columns, (at) => read(result.grids[key].values[row * columns + at])),
      );
    return {
      latitudeDeg: count(rows, (row) => grid.latitudeDeg(row)),
      longitudeDeg: count(columns, (column) => grid.longitudeDeg(column)),
      totalDb: byRow('lossDb'),
      lb0pDb: byRow('freeSpaceDb'),
      thetaTMrad: byRow('telescopeElevationMrad'),
      lineOfSight: byRow('lineOfSight', (value) => (Number.isNaN(value) ? null : value === 1)),
    };
  },
};
