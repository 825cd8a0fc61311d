// The service itself: links, beams and how many of them a satellite needs.
import { addCounts } from '../../../physics/beams/histogram.ts';
import { addTallies, sizingOf } from '../../../physics/beams/sizing.ts';
import { toDb } from '../../../physics/decibels.ts';
import { LEVEL_UNIT } from '../../epfd/assessment.ts';
import { type Grid, type Table, tableOf } from '../../result.ts';
import type { Scene } from '../scene.ts';
import { beamBins, type Detail, type RawSeries, SERIES_WORDS } from '../tally/detail.ts';
import { POLICIES, POLICY_LABELS } from '../tally/sizing.ts';
import { iterationStartUnixS, timelineOf } from '../timeline.ts';
import type { Outcome } from './outcome.ts';

function servingSystems({ systems }: Scene): number[] {
  return [...systems.keys()].filter((index) => systems[index].plan);
}

function serviceTable(scene: Scene, { service, steps }: Outcome): Table {
  const rows = servingSystems(scene).map((index) => ({
    ...scene.systems[index],
    ...service[index],
  }));
  return tableOf('Service', rows, {
    name: ['System', '', (row) => row.label],
    cells: ['Cells', '', (row) => row.plan?.kept.length ?? 0],
    demand: ['Links wanted', '', (row) => row.demand / steps],
    links: ['Links served', '', (row) => row.links / steps],
    beamsInView: ['Beams in view', '', (row) => row.beamsInView / steps],
    cappedPercent: [
      'Of those, capped',
      '%',
      (row) => (100 * row.cappedBeams) / (row.beamsInView || 1),
    ],
    backOffDb: ['Mean back-off', 'dB', (row) => row.backOffDb / (row.beamsInView || 1)],
    maxBackOffDb: ['Largest back-off', 'dB', (row) => row.maxBackOffDb],
  });
}

function beamCountTable(scene: Scene, details: Detail[]): Table {
  const rows = servingSystems(scene).flatMap((system) => {
    const [fleet, inView] = (['fleetBeams', 'inViewBeams'] as const).map((key) =>
      addCounts(
        details.map(({ systems }) => systems[system][key]),
        beamBins(scene.systems[system]),
      ),
    );
    const length = 1 + fleet.findLastIndex((count) => count > 0);
    return Array.from({ length }, (_, beams) => ({ system, beams, fleet, inView }));
  });
  return tableOf('Beams per satellite', rows, {
    system: ['System', '', (row) => row.system + 1],
    beams: ['Beams', '', (row) => row.beams],
    fleetCount: ['Satellite-steps, whole fleet', '', (row) => row.fleet[row.beams]],
    inViewCount: ['Satellite-steps, in view', '', (row) => row.inView[row.beams]],
  });
}

function seriesTable(scene: Scene, details: Detail[]): Table {
  const { values } = scene;
  const { iterationSteps } = timelineOf(values);
  const startsUnixS = Array.from({ length: values.iterations }, (_, iteration) =>
    iterationStartUnixS(values, scene.startUnixS, iteration),
  );
  const rows = scene.systems.flatMap((_, system) => {
    const words = details.flatMap(({ systems }) => systems[system].series);
    return Array.from({ length: words.length / SERIES_WORDS }, (_, row) => {
      const [step, demand, links, inView, pfdWM2] = words.slice(
        row * SERIES_WORDS,
        (row + 1) * SERIES_WORDS,
      );
      const iteration = Math.floor(step / iterationSteps);
      const timeS = (step % iterationSteps) * values.stepS;
      return { system, iteration, timeS, demand, links, inView, pfdWM2 };
    });
  });
  return tableOf('Against time', rows, {
    system: ['System', '', (row) => row.system + 1],
    iteration: ['Iteration', '', (row) => row.iteration + 1],
    timeS: ['Time in it', 's', (row) => row.timeS],
    unixS: ['Unix time', 's', (row) => startsUnixS[row.iteration] + row.timeS],
    demand: ['Links wanted', '', (row) => row.demand],
    links: ['Beams formed', '', (row) => row.links],
    inView: ['Satellites in view', '', (row) => row.inView],
    pfdDbwM2: ['Total PFD', LEVEL_UNIT, (row) => toDb(row.pfdWM2)],
  });
}

function sizingTables(scene: Scene, details: Detail[]): Record<string, Table> {
  const { lostDemandPercent, lossyStepsPercent, maxBeams } = scene.values.sizing;
  const targets = { deltaTarget: lostDemandPercent / 100, epsilonTarget: lossyStepsPercent / 100 };
  const curves = servingSystems(scene).flatMap((system) =>
    POLICIES.flatMap((policy) => {
      const tally = details.map(({ systems }) => systems[system].sizing[policy]).reduce(addTallies);
      return tally.steps > 0
        ? [{ system, policy, steps: tally.steps, ...sizingOf(tally, targets) }]
        : [];
    }),
  );
  // A curve ends at the first cap that loses nothing.
  const points = curves.flatMap((curve) => {
    const length = 1 + curve.epsilon.indexOf(0) || curve.epsilon.length;
    return Array.from({ length }, (_, cap) => ({ ...curve, cap }));
  });
  return {
    beamsNeeded: tableOf('Beams that a satellite needs', curves, {
      name: ['System', '', (row) => scene.systems[row.system].label],
      policy: ['Policy', '', (row) => POLICY_LABELS[row.policy]],
      beams: ['Beams', '', (row) => row.recommendedCap],
      steps: ['From steps', '', (row) => row.steps],
      note: [
        'Note',
        '',
        (row) => (row.recommendedCap === null ? `No cap up to ${maxBeams} is enough` : ''),
      ],
    }),
    sizing: tableOf('Beam sizing curves', points, {
      system: ['System', '', (row) => row.system + 1],
      policy: ['Policy', '', (row) => POLICY_LABELS[row.policy]],
      cap: ['Beams allowed', '', (row) => row.cap],
      deltaPercent: ['δ, demand lost', '%', (row) => 100 * row.delta[row.cap]],
      epsilonPercent: ['ε, steps with any loss', '%', (row) => 100 * row.epsilon[row.cap]],
      tailRiskPercent: ['Tail risk', '%', (row) => 100 * row.tailRisk[row.cap]],
    }),
  };
}

export function serviceTables(
  scene: Scene,
  outcome: Outcome,
  details: Detail[],
): Record<string, Table> {
  return {
    service: serviceTable(scene, outcome),
    beamCounts: beamCountTable(scene, details),
    series: seriesTable(scene, details),
    ...sizingTables(scene, details),
  };
}

const RAW_GRIDS: [key: keyof RawSeries, name: string, label: string, unit: string][] = [
  ['epfdWM2', 'RawEpfd', 'EPFD at 0 dBi', 'W/m²'],
  ['satellitePfdWM2', 'RawSatellitePfd', 'PFD of each satellite', 'W/m²'],
  ['satelliteElevationDeg', 'RawElevation', 'Elevation of each satellite', '°'],
  ['satelliteBeams', 'RawBeams', 'Beams of each satellite', ''],
];

export function rawGrids(
  scene: Scene,
  { steps }: Outcome,
  details: Detail[],
): Record<string, Grid> {
  const grids: Record<string, Grid> = {};
  for (const [system, { label: of }] of scene.systems.entries()) {
    for (const [key, name, label, unit] of RAW_GRIDS) {
      const rows = details.map(({ systems }) => systems[system].raw[key]);
      const values = new Float32Array(rows.reduce((length, own) => length + own.length, 0));
      if (values.length === 0) continue;
      let at = 0;
      for (const own of rows) {
        values.set(own, at);
        at += own.length;
      }
      const across = { label: key === 'epfdWM2' ? 'cells' : 'satellites', length: at / steps };
      const axes = [{ label: 'steps', length: steps }, across];
      grids[`system${system + 1}${name}`] = {
        label: `${label}, every step, ${of}`,
        unit,
        axes,
        values,
      };
    }
  }
  return grids;
}
