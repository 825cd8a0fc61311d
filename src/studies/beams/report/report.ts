import { isotropicAreaDbM2 } from '../../../physics/radio/free-space.ts';
import { sum } from '../../../physics/statistics.ts';
import { formatUtc } from '../../../physics/time/scales.ts';
import { describeAtmosphere } from '../../blocks/atmosphere.ts';
import { nameAndHash } from '../../blocks/files.ts';
import { describeHorizonSource } from '../../blocks/horizon.ts';
import type { Assessment } from '../../epfd/assessment.ts';
import { cellFigures, lossFigures, plainFigure, skyReport } from '../../epfd/loss-report.ts';
import { closeCallWarnings, verdictOf } from '../../epfd/wording.ts';
import { type Report, tableOf } from '../../result.ts';
import type { BeamsValues } from '../fields/scenario.ts';
import type { Scene } from '../scene.ts';
import { curvesOf } from '../tally/curves.ts';
import type { Part } from '../tally/task.ts';
import { levelTables } from './levels.ts';
import { mitigationTable } from './mitigations.ts';
import { addServiceSums, assessCurve, type Outcome, outcomeOf } from './outcome.ts';
import { rawGrids, serviceTables } from './service.ts';
import { warningsOf } from './warnings.ts';

function figuresOf(
  scene: Scene,
  outcome: Outcome,
  total: Assessment,
  systems: Assessment[],
): Report['figures'] {
  const { telescope, beamwidthDeg } = scene.station;
  const { demand, links, inView } = addServiceSums(outcome.service);
  const servedPercent = {
    ...plainFigure('Links served', (100 * links) / demand, '%'),
    note: 'of those that active cells want',
  };
  return {
    ...lossFigures(total, systems),
    ...(demand > 0 && { servedPercent }),
    meanLinks: plainFigure('Mean number of links', links / outcome.steps),
    earthCellCount: plainFigure(
      'Cells on the ground',
      sum(scene.systems.map(({ plan }) => plan?.kept.length ?? 0)),
    ),
    satelliteCount: plainFigure(
      'Satellites',
      sum(scene.systems.map(({ satellites }) => satellites.members.length)),
    ),
    meanVisible: plainFigure('Mean number in view', inView / outcome.steps),
    maxGainDbi: plainFigure('Peak gain of the telescope', telescope.peakGainDbi, 'dBi'),
    beamwidthDeg: plainFigure('Beamwidth of the telescope', beamwidthDeg, '°'),
    bandwidthMHz: plainFigure('Protected bandwidth', scene.protection.bandwidthMHz, 'MHz'),
    isotropicAreaDbM2: plainFigure(
      'Received power less EPFD',
      isotropicAreaDbM2(scene.frequencyMHz),
      'dB(m²)',
    ),
    // The views of the data-loss study know an observation as an iteration.
    iterations: plainFigure('Observations in each sky cell', outcome.observations.length),
    ...cellFigures(total),
    steps: plainFigure('Steps', outcome.steps),
  };
}

function describeSteps({ stepS, averaging }: BeamsValues): string {
  const how =
    averaging === 'converged'
      ? 'without avoidance are refined near the beam'
      : 'are of those instants';
  return `Links are selected every ${stepS} s, and averages ${how}.`;
}

function sourcesOf({ values, systems }: Scene): string[] {
  const files = [
    values.receiver.patternFile,
    ...systems.map(({ plan }) => plan?.own.beam.patternFile),
  ];
  const usesCoast = systems.some(({ plan }) => plan?.own.cells.landOnly);
  return [
    ...systems.map(({ label, source }) => `${label}: ${source}`),
    ...files.flatMap((file) => (file ? `Pattern from ${nameAndHash(file)}.` : [])),
    ...(usesCoast ? ['Coastline: Natural Earth, 1:110 million.'] : []),
    describeAtmosphere(values.atmosphere),
    ...describeHorizonSource(values.site),
    describeSteps(values),
  ].filter((source) => source !== null);
}

export function reportOf(scene: Scene, parts: Part[]): Report {
  const { values } = scene;
  const ownParts = parts.filter(({ isOwn }) => isOwn);
  const details = ownParts.flatMap(({ detail }) => detail ?? []);
  const outcome = outcomeOf(scene, ownParts);
  const curves = curvesOf(values).map((curve) => ({
    ...curve,
    ...assessCurve(scene, outcome, curve),
  }));
  const [total, ...others] = curves;
  const rows = others.length > 0 ? others : [total];
  const systems = rows.slice(0, scene.systems.length);
  const sky = skyReport(
    scene.skyCells,
    total,
    others.map((curve) => [curve.key, curve]),
  );
  const mitigations = mitigationTable(scene, parts);

  return {
    verdict: verdictOf(total, systems, values.band),
    figures: figuresOf(scene, outcome, total, systems),
    tables: {
      systems: tableOf('Systems', rows, {
        name: ['System', '', (row) => row.label],
        dataLossPercent: ['Data loss', '%', (row) => row.loss.dataLossPercent],
        lossScatterPercent: ['Its scatter', '%', (row) => row.lossScatterPercent],
        allowedLossPercent: ['Allowed', '%', (row) => row.criterion.allowedLossPercent],
        compliant: ['Within limit', '', (row) => row.loss.compliant],
        marginDb: ['Margin', 'dB', (row) => row.loss.marginDb],
        marginScatterDb: ['Its scatter', 'dB', (row) => row.marginScatterDb],
      }),
      ...(mitigations && { mitigations }),
      observations: tableOf('Observations', total.iterations, {
        startUtc: ['Start', '', (_, index) => formatUtc(outcome.observations[index].startUnixS)],
        dataLossPercent: ['Data loss', '%', (loss) => loss.dataLossPercent],
        marginDb: ['Margin', 'dB', (loss) => loss.marginDb],
      }),
      ...sky.tables,
      ...serviceTables(scene, outcome, details),
      ...levelTables(scene, outcome, details),
    },
    grids: {
      ...sky.grids,
      ...rawGrids(scene, outcome, details),
    },
    warnings: [...warningsOf(scene, outcome), ...closeCallWarnings(curves)],
    sources: sourcesOf(scene),
  };
}
