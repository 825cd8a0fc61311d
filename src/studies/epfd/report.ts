import { fromDb, toDb } from '../../physics/decibels.ts';
import { addSystems, type Criterion, lossOf, poolAverages } from '../../physics/radio/data-loss.ts';
import { fieldOfEirpDbuvM } from '../../physics/radio/free-space.ts';
import { extent, mean, sum } from '../../physics/statistics.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { describeAtmosphere } from '../blocks/atmosphere.ts';
import { describeSource } from '../blocks/fleets.ts';
import { describeHorizonSource } from '../blocks/horizon.ts';
import { type Figure, type Report, type Table, tableOf } from '../result.ts';
import { assess, type Assessment, LEVEL_UNIT } from './assessment.ts';
import type { SystemAverages } from './averages.ts';
import { neighbouringProtections, type Protection, protectionOf } from './band.ts';
import { type Emitter, inBandPowerDbw, isIsotropic, statedLevel } from './emitter.ts';
import { cellFigures, lossFigures, plainFigure, skyReport } from './loss-report.ts';
import type { Scene } from './scene.ts';
import { closeCallWarnings, sceneWarnings, systemWarnings, verdictOf } from './wording.ts';

export interface IterationPart {
  startUnixS: number;
  systems: SystemAverages[];
}

interface SystemOutcome {
  assessment: Assessment;
  satelliteCount: number;
  meanVisible: number;
  /** The most in any iteration. */
  absentCount: number;
  /** Everything is linear in the power, so the largest permissible is the given plus the margin. */
  maxEmission: Figure;
  /** As a mean over time in the whole band; NaN unless the emitter is isotropic. */
  maxEirpDbw: number;
}

const EMC_DISTANCE_M = 10;

function maxEmissionOf(emitter: Emitter, { loss, marginScatterDb }: Assessment): Figure {
  const { levelDb, unit, note } = statedLevel(emitter);
  const value = levelDb + loss.marginDb;
  return { label: 'Largest permissible emission', unit, value, scatter: marginScatterDb, note };
}

function systemTable(outcomes: SystemOutcome[]): Table {
  return tableOf('Systems', outcomes, {
    name: ['System', '', (one) => one.assessment.label],
    satellites: ['Satellites', '', (one) => one.satelliteCount],
    meanVisible: ['Mean in view', '', (one) => one.meanVisible],
    dataLossPercent: ['Data loss', '%', (one) => one.assessment.loss.dataLossPercent],
    lossScatterPercent: ['Its scatter', '%', (one) => one.assessment.lossScatterPercent],
    compliant: ['Within limit', '', (one) => one.assessment.loss.compliant],
    marginDb: ['Margin', 'dB', (one) => one.assessment.loss.marginDb],
    marginScatterDb: ['Its scatter', 'dB', (one) => one.assessment.marginScatterDb],
    maxEmission: ['Largest emission', '', (one) => one.maxEmission.value],
    maxEmissionUnit: [
      'Stated as',
      '',
      ({ maxEmission }) => `${maxEmission.unit} ${maxEmission.note}`,
    ],
    maxEirpDbw: ['As EIRP in band', 'dBW', (one) => one.maxEirpDbw],
  });
}

/** The same averages against the other thresholds of the band, if the spectrum is flat. */
function thresholdTable(
  scene: Scene,
  own: Protection,
  pooled: Float64Array,
  criterion: Criterion,
): Table {
  const others = neighbouringProtections(own, scene.values.integrationS);
  const rows = (scene.values.band.kind === 'custom' ? [own, ...others] : others).map((other) => {
    const thresholdDbwM2 = other.thresholdDbwM2 + toDb(own.bandwidthMHz / other.bandwidthMHz);
    return { ...other, ...lossOf(pooled, { ...criterion, thresholdDbwM2 }) };
  });
  return tableOf('Thresholds side by side, for a flat spectrum', rows, {
    name: ['Threshold', '', (row) => row.label],
    frequencyMHz: ['Centre', 'MHz', (row) => row.frequencyMHz],
    bandwidthMHz: ['Bandwidth', 'MHz', (row) => row.bandwidthMHz],
    thresholdDbwM2: ['Level in that bandwidth', LEVEL_UNIT, (row) => row.thresholdDbwM2],
    dataLossPercent: ['Data loss', '%', (row) => row.dataLossPercent],
    marginDb: ['Margin', 'dB', (row) => row.marginDb],
  });
}

function headlineFigures(
  scene: Scene,
  total: Assessment,
  outcomes: SystemOutcome[],
): Report['figures'] {
  const systems = outcomes.map(({ assessment }) => assessment);
  const figures: Report['figures'] = {
    ...lossFigures(total, systems),
    maxGainDbi: plainFigure('Peak gain of the dish', scene.receiver.maxGainDbi, 'dBi'),
    beamwidthDeg: plainFigure('Beamwidth of the dish', scene.receiver.beamwidthDeg, '°'),
    satelliteCount: plainFigure('Satellites', sum(outcomes.map((one) => one.satelliteCount))),
    meanVisible: plainFigure('Mean number in view', sum(outcomes.map((one) => one.meanVisible))),
    iterations: plainFigure('Iterations', total.iterations.length),
    ...cellFigures(total),
  };
  if (outcomes.length > 1) return figures;

  const [{ maxEmission, maxEirpDbw }] = outcomes;
  figures.maxEmission = maxEmission;
  if (!Number.isNaN(maxEirpDbw)) {
    const note = 'mean over time, in the whole band';
    const fieldDbuvM = fieldOfEirpDbuvM(maxEirpDbw, EMC_DISTANCE_M);
    figures.maxEirpDbw = { ...plainFigure('Largest EIRP', maxEirpDbw, 'dBW'), note };
    figures.maxFieldAt10mDbuvM = {
      ...plainFigure('Largest field at 10 m', fieldDbuvM, 'dBµV/m'),
      note,
    };
  }
  return figures;
}

export function reportOf(scene: Scene, parts: IterationPart[]): Report {
  const { values } = scene;
  const protection = protectionOf(values.band, values.integrationS);
  const { thresholdDbwM2 } = protection;
  const isSingle = scene.systems.length === 1;

  let pooled: Float64Array = new Float64Array();
  const outcomes = scene.systems.map(({ label, summary }, index): SystemOutcome => {
    const { emitter } = values.systems[index];
    const powerDbw = inBandPowerDbw(emitter, protection.bandwidthMHz);
    const powerW = fromDb(powerDbw);
    const own = parts.map(({ systems }) => systems[index]);
    const averages = own.map(({ perWatt }) => perWatt.map((flux) => flux * powerW));
    const criterion = { thresholdDbwM2, allowedLossPercent: values.allowedLossPercent };
    pooled = poolAverages(averages);
    const assessment = assess(label, averages, criterion, pooled);
    return {
      assessment,
      satelliteCount: summary.satelliteCount,
      meanVisible: mean(own.map((one) => one.meanVisible)),
      absentCount: extent(own.map((one) => one.absentCount))[1],
      maxEmission: maxEmissionOf(emitter, assessment),
      maxEirpDbw: isIsotropic(emitter) ? powerDbw + assessment.loss.marginDb : NaN,
    };
  });
  const systems = outcomes.map(({ assessment }) => assessment);

  const averages = addSystems(systems.map((one) => one.averages));
  let [total] = systems;
  if (!isSingle) {
    const criterion = { thresholdDbwM2, allowedLossPercent: values.allowedTotalLossPercent };
    pooled = poolAverages(averages);
    total = assess('All systems', averages, criterion, pooled);
  }

  const keyed = systems.map((one, index): [string, Assessment] => [`system${index + 1}`, one]);
  const sky = skyReport(scene.cells, total, isSingle ? [] : keyed);
  return {
    verdict: verdictOf(total, systems, values.band),
    figures: headlineFigures(scene, total, outcomes),
    tables: {
      systems: systemTable(outcomes),
      thresholds: thresholdTable(scene, protection, pooled, total.criterion),
      iterations: tableOf('Iterations', total.iterations, {
        iteration: ['Iteration', '', (_, index) => index + 1],
        startUtc: ['Start', '', (_, index) => formatUtc(parts[index].startUnixS)],
        dataLossPercent: ['Data loss', '%', (loss) => loss.dataLossPercent],
        marginDb: ['Margin', 'dB', (loss) => loss.marginDb],
      }),
      ...sky.tables,
    },
    grids: sky.grids,
    warnings: [
      ...sceneWarnings(scene, parts.length),
      ...closeCallWarnings(isSingle ? systems : [total, ...systems]),
      ...scene.systems.flatMap((system, index) => systemWarnings(scene, system, outcomes[index])),
    ],
    sources: [
      ...scene.systems.map((system) => describeSource(system, system.summary)),
      ...describeHorizonSource(values.site),
      describeAtmosphere(values.atmosphere),
    ].filter((source) => source !== null),
  };
}
