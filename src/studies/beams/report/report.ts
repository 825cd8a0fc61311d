import { narrowestBeamwidthDeg } from '../../../physics/antennas/antenna.ts';
import { isotropicAreaDbM2 } from '../../../physics/radio/free-space.ts';
import { sum } from '../../../physics/statistics.ts';
import { formatUtc } from '../../../physics/time/scales.ts';
import { describeAtmosphere } from '../../blocks/atmosphere.ts';
import { describeHorizonSource } from '../../blocks/horizon.ts';
import {
  type Assessment,
  averagesGrid,
  cellTable,
  EXCEEDANCE_PERCENTS,
  LEVEL_UNIT,
} from '../../epfd/assessment.ts';
import { closeCallWarnings, verdictOf } from '../../epfd/wording.ts';
import { column, type Figure, type Report, tableOf } from '../../result.ts';
import type { Scene } from '../scene.ts';
import { curvesOf } from '../tally/curves.ts';
import type { Part } from '../tally/task.ts';
import { levelTables } from './levels.ts';
import { mitigationTable } from './mitigations.ts';
import { addServiceSums, assessCurve, averagesOf, type Outcome, outcomeOf } from './outcome.ts';
import { rawGrids, serviceTables } from './service.ts';
import { warningsOf } from './warnings.ts';

function figure(label: string, value: Figure['value'], unit = '', note?: string): Figure {
  return { label, unit, value, ...(note && { note }) };
}

function figuresOf(
  scene: Scene,
  outcome: Outcome,
  total: Assessment,
  isCompliant: boolean,
): Report['figures'] {
  const { loss, criterion } = total;
  const { telescope } = scene.station;
  const { demand, links, inView } = addServiceSums(outcome.service);
  const percentile = `${100 - criterion.allowedLossPercent} % level`;
  const level = (label: string, value: number): Figure =>
    figure(label, value, LEVEL_UNIT, 'referred to 0 dBi');
  return {
    dataLossPercent: {
      ...figure(
        'Data loss',
        loss.dataLossPercent,
        '%',
        `${criterion.allowedLossPercent} % is allowed`,
      ),
      scatter: total.lossScatterPercent,
    },
    marginDb: {
      ...figure('Margin', loss.marginDb, 'dB', `threshold less the ${percentile}`),
      scatter: total.marginScatterDb,
    },
    compliant: figure('Within every limit', isCompliant),
    allowedLossPercent: figure('Allowed loss', criterion.allowedLossPercent, '%'),
    thresholdDbwM2: level('Threshold', criterion.thresholdDbwM2),
    percentileDbwM2: level(`EPFD, ${percentile}`, loss.percentileDbwM2),
    meanDbwM2: level('Mean EPFD', loss.meanDbwM2),
    maxDbwM2: level('Highest EPFD', loss.maxDbwM2),
    ...(demand > 0 && {
      servedPercent: figure(
        'Links served',
        (100 * links) / demand,
        '%',
        'of those that active cells want',
      ),
    }),
    meanLinks: figure('Mean number of links', links / outcome.steps),
    earthCellCount: figure(
      'Cells on the ground',
      sum(scene.systems.map(({ plan }) => plan?.kept.length ?? 0)),
    ),
    satelliteCount: figure(
      'Satellites',
      sum(scene.systems.map(({ satellites }) => satellites.members.length)),
    ),
    meanVisible: figure('Mean number in view', inView / outcome.steps),
    maxGainDbi: figure('Peak gain of the telescope', telescope.peakGainDbi, 'dBi'),
    beamwidthDeg: figure('Beamwidth of the telescope', narrowestBeamwidthDeg(telescope), '°'),
    bandwidthMHz: figure('Protected bandwidth', scene.protection.bandwidthMHz, 'MHz'),
    isotropicAreaDbM2: figure(
      'Received power less EPFD',
      isotropicAreaDbM2(scene.frequencyMHz),
      'dB(m²)',
    ),
    // The views of the data-loss study know an observation as an iteration.
    iterations: figure('Observations in each sky cell', outcome.observations.length),
    cellCount: figure('Sky cells', scene.skyCells.length),
    steps: figure('Steps', outcome.steps),
  };
}

function sourcesOf({ values, systems }: Scene): string[] {
  const files = [
    values.receiver.patternFile,
    ...systems.map(({ plan }) => plan?.own.beam.patternFile),
  ];
  const usesCoast = systems.some(({ plan }) => plan?.own.cells.landOnly);
  return [
    ...systems.map(({ label, source }) => `${label}: ${source}`),
    ...files.flatMap((file) => (file ? `Pattern from ${file.name} (SHA-256 ${file.sha256}).` : [])),
    ...(usesCoast ? ['Coastline: Natural Earth, 1:110 million.'] : []),
    ...[describeAtmosphere(values.atmosphere) ?? []].flat(),
    ...describeHorizonSource(values.site),
  ];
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
  const threshold = values.band.kind === 'custom' ? 'the threshold' : 'the RA.769 threshold';
  const verdict = verdictOf(total, systems, threshold);
  const mitigations = mitigationTable(scene, parts);

  const report: Report = {
    verdict,
    figures: figuresOf(scene, outcome, total, verdict.tone === 'pass'),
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
      cells: cellTable('Sky cells', scene.skyCells, total),
      distribution: {
        label: 'Distribution',
        columns: {
          exceedancePercent: column('Observations above the level', '%', EXCEEDANCE_PERCENTS),
          epfdDbwM2: column(total.label, LEVEL_UNIT, total.distributionDbwM2),
        },
      },
      ...serviceTables(scene, outcome, details),
      ...levelTables(scene, outcome, details),
    },
    grids: {
      averages: averagesGrid('Every average', averagesOf(outcome, total, 'epfdWM2')),
      ...rawGrids(scene, outcome, details),
    },
    warnings: [...warningsOf(scene, outcome), ...closeCallWarnings(curves)],
    sources: sourcesOf(scene),
  };

  for (const [index, curve] of others.entries()) {
    const { key, label, distributionDbwM2 } = curve;
    // By their rows in the table of systems, where groups come last.
    report.tables[`system${index + 1}Cells`] = cellTable(
      `Sky cells, ${label}`,
      scene.skyCells,
      curve,
    );
    report.tables.distribution.columns[`${key}DbwM2`] = column(
      label,
      LEVEL_UNIT,
      distributionDbwM2,
    );
    report.grids[`${key}Averages`] = averagesGrid(
      `Every average, ${label}`,
      averagesOf(outcome, curve, 'epfdWM2'),
    );
  }
  return report;
}
