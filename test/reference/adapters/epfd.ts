import { parseTime } from '../../../src/formats/time-text.ts';
import { checkScenario, runStudy } from '../../../src/index.ts';
import { ra1631Pattern } from '../../../src/physics/antennas/ra1631.ts';
import { fromDb, toDb } from '../../../src/physics/decibels.ts';
import { addSystems } from '../../../src/physics/radio/data-loss.ts';
import { instantEpfd } from '../../../src/physics/radio/epfd.ts';
import {
  cellAreaDeg2,
  cellIndexAt,
  directionInCell,
  skyCells,
  skyRings,
} from '../../../src/physics/sky/grid.ts';
import { assess, cellsOverAllowance } from '../../../src/studies/epfd/assessment.ts';
import { averageSystem } from '../../../src/studies/epfd/averages.ts';
import { inBandPowerDbw } from '../../../src/studies/epfd/emitter.ts';
import { openScene } from '../../../src/studies/epfd/scene.ts';
import { columnsOf, figureValues, studyContext } from '../inputs.ts';

const PASTED = 'pasted.tle';

const directionOf = ([azimuthDeg, elevationDeg]) => ({ azimuthDeg, elevationDeg });
const filesOf = ({ constellation }) => ({ [PASTED]: constellation.tle?.join('\n') ?? '' });

function constellationOf({ tle, tleFile, maxAgeDays = null, epochUtc, shells }) {
  if (shells) return { kind: 'shells', epochUtc, shells };
  return { kind: 'elements', file: tle ? PASTED : tleFile, filter: { maxAgeDays } };
}

function emitterOf({ s1528Envelope, s1528Taylor, ...level }) {
  if (s1528Envelope) return { kind: 's1528-envelope', ...level, ...s1528Envelope };
  if (!s1528Taylor) return { kind: 'eirpDbw' in level ? 'eirp' : 'field', ...level };
  const { radialSizeM, transverseSizeM, farStartDeg = 180, ...rest } = s1528Taylor;
  if (radialSizeM !== transverseSizeM) throw new Error('The study takes circular apertures.');
  return { kind: 's1528-taylor', ...level, ...rest, diameterM: radialSizeM, farStartDeg };
}

function scenarioOf(input) {
  return {
    study: 'epfd',
    site: input.site,
    antenna: input.receiver,
    band: { kind: input.ra769Mode ?? 'custom', frequencyMHz: input.frequencyMHz },
    systems: [
      { constellation: constellationOf(input.constellation), emitter: emitterOf(input.emitter) },
    ],
    integrationS: input.durationS,
    minSatelliteElevationDeg: input.minSatelliteElevationDeg,
    averaging: 'stepS' in input ? { kind: 'fixed', stepS: input.stepS } : { kind: 'converged' },
  };
}

/** One iteration of the study, at given pointings in place of drawn ones. */
async function averagesAt(input, startUtc) {
  const values = await checkScenario({ ...scenarioOf(input), startUtc });
  const context = studyContext(filesOf(input));
  const scene = await openScene(values, context);
  const observation = {
    startUnixS: parseTime(startUtc),
    pointings: input.pointings.map(directionOf),
  };
  const { perWatt, meanVisible } = await averageSystem(
    scene,
    scene.systems[0],
    observation,
    context.compute,
  );
  const powerDbw = inBandPowerDbw(values.systems[0].emitter, values.band.bandwidthMHz);
  return { epfdDbwM2: perWatt.map((flux) => toDb(flux) + powerDbw), meanVisible };
}

export default {
  'epfd.average': async (input) => {
    const rows = [];
    for (const startUtc of input.startsUtc) rows.push(await averagesAt(input, startUtc));
    return columnsOf(rows);
  },

  'epfd.converged': (input) => averagesAt(input, input.startUtc),

  'epfd.study': async (input) => {
    const scenario = {
      ...scenarioOf(input),
      grid: input.grid,
      allowedLossPercent: input.allowedLossPercent,
      iterations: input.iterations.length,
      draws: input.iterations,
    };
    const result = await runStudy(scenario, { files: filesOf(input), workers: 1 });
    return {
      ...figureValues(result),
      iterationMarginDb: result.tables.iterations.columns.marginDb.values,
      cellMeanDbwM2: result.tables.cells.columns.meanDbwM2.values,
    };
  },

  'epfd.instant': ({ receiver, frequencyMHz, satellites, pointings }) => {
    const pattern = ra1631Pattern({ ...receiver, frequencyMHz });
    const rows = pointings.map((pointing) =>
      instantEpfd(satellites, { pattern, frequencyMHz, pointing: directionOf(pointing) }),
    );
    return { ...columnsOf(rows), pfdDbwM2: rows[0].pfdDbwM2 };
  },

  'epfd.sky-grid': ({ grid, draws, directions }) => {
    const rings = skyRings(grid);
    const cells = skyCells(rings);
    return {
      cellCount: cells.length,
      ringLowDeg: rings.map((ring) => ring.lowDeg),
      ringHighDeg: rings.map((ring) => ring.highDeg),
      ringCells: rings.map((ring) => ring.cellCount),
      ringCellAreaDeg2: rings.map(cellAreaDeg2),
      pointings: draws.map(([cell, u, v]) => Object.values(directionInCell(cells[cell], u, v))),
      directionCells: directions.map((direction) => cellIndexAt(rings, directionOf(direction))),
    };
  },

  'epfd.statistics': ({ systemsDbwM2, ...criterion }) => {
    const linear = (row) => Float64Array.from(row, (levelDb) => fromDb(levelDb ?? -Infinity));
    const assessment = assess(
      '',
      addSystems(systemsDbwM2.map((rows) => rows.map(linear))),
      criterion,
    );
    const iterations = columnsOf(assessment.iterations);
    const cells = columnsOf(assessment.cells);
    return {
      ...assessment.loss,
      cellsOverAllowance: cellsOverAllowance(assessment),
      iterationDataLossPercent: iterations.dataLossPercent,
      iterationMarginDb: iterations.marginDb,
      cellDataLossPercent: cells.dataLossPercent,
      cellMeanDbwM2: cells.meanDbwM2,
      cellPercentileDbwM2: cells.percentileDbwM2,
      cellMaxDbwM2: cells.maxDbwM2,
    };
  },
};
