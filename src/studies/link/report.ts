import { LINKS } from '../../physics/link/budget.ts';
import { Exceedance } from '../../physics/link/exceedance.ts';
import { sum } from '../../physics/statistics.ts';
import { column, type Report, type Table, tableOf } from '../result.ts';
import {
  BASIS_WORDS,
  decidingFinding,
  describeLevel,
  type Distribution,
  type Finding,
  findingsOf,
  verdictOf,
} from './assessment.ts';
import { budgetTable, stepUtc } from './budget-table.ts';
import { fluxReport } from './flux-report.ts';
import { measureOf, MEASURES } from './measures.ts';
import { gapSteps, remarksOf } from './remarks.ts';
import { resumeScene, type Scene } from './scene.ts';
import { checkpointBefore, seriesTable, worstOf } from './series.ts';
import type { Part } from './stretch.ts';

/** Twenty a decade from 0.0001 %, and every whole percentage from 10. */
const CURVE_PERCENTS = [
  ...Array.from({ length: 100 }, (_, place) => Number((10 ** (place / 20 - 4)).toPrecision(3))),
  ...Array.from({ length: 91 }, (_, place) => 10 + place),
];

function exceedanceTable(distributions: Distribution[], basisWords: string): Table {
  const columns: Table['columns'] = {
    percent: column(`Share of ${basisWords}`, '%', CURVE_PERCENTS),
  };
  for (const { measure, exceedance } of distributions) {
    const levelsDb = CURVE_PERCENTS.map((percent) => measure.sign * exceedance.levelDb(percent));
    columns[measure.key] = column(measure.label, 'dB', Float64Array.from(levelsDb));
  }
  return { label: `Levels reached for shares of ${basisWords}`, columns };
}

function criteriaTable(findings: Finding[], basisWords: string): Table {
  return tableOf(`Criteria, in shares of ${basisWords}`, findings, {
    ratio: ['Ratio', '', ({ measure }) => measure.label],
    level: ['Level', '', ({ measure, criterion }) => describeLevel(measure, criterion.levelDb)],
    percent: ['Reached', '%', ({ percent }) => percent],
    allowedPercent: ['Allowed', '%', ({ criterion }) => criterion.allowedPercent],
    marginDb: ['Margin', 'dB', ({ marginDb }) => marginDb],
    isMet: ['Met', '', ({ exceedance, isMet }) => (exceedance.valueCount > 0 ? isMet : null)],
  });
}

function ratiosTable(scene: Scene, distributions: Distribution[], series: Table): Table {
  const rows = distributions.map((one) => ({ ...one, ...worstOf(series, one.measure) }));
  const levelAt =
    (percent: number) =>
    ({ measure, exceedance }: Distribution): number =>
      measure.sign * exceedance.levelDb(percent);
  return tableOf('Ratios, and the levels that they reach for a share of the time', rows, {
    ratio: ['Ratio', '', ({ measure }) => measure.label],
    worstDb: ['Worst', 'dB', ({ levelDb }) => levelDb],
    worstUtc: ['When', '', ({ step }) => (Number.isNaN(step) ? null : stepUtc(scene, step))],
    tenthPercentDb: ['0.1 %', 'dB', levelAt(0.1)],
    onePercentDb: ['1 %', 'dB', levelAt(1)],
    tenPercentDb: ['10 %', 'dB', levelAt(10)],
    medianDb: ['50 %', 'dB', levelAt(50)],
    valueSteps: ['Steps with a value', '', ({ exceedance }) => exceedance.valueCount],
    basisSteps: ['Steps in 100 %', '', ({ exceedance }) => exceedance.total],
  });
}

interface StepCounts {
  all: number;
  shared: number;
  noVictim: number;
  noInterferer: number;
}

function coverTable(counts: StepCounts, distributions: Distribution[]): Table {
  const hidden = distributions
    .filter(({ measure }) => measure.ratio === 'iOverNDb')
    .map(({ measure, exceedance }): [string, number] => [
      `Both have one, but the ${measure.link}'s interfering path is below the horizon`,
      counts.shared - exceedance.valueCount,
    ]);
  const rows: [string, number][] = [
    ['Both systems have a satellite', counts.shared],
    ['The victim has no usable satellite', counts.noVictim],
    ['The interferer has no usable satellite', counts.noInterferer],
    ['Neither has one', counts.shared + counts.noVictim + counts.noInterferer - counts.all],
    ...hidden,
  ];
  return tableOf('Time with and without satellites', rows, {
    state: ['State', '', ([state]) => state],
    steps: ['Steps', '', ([, steps]) => steps],
    percent: ['Of all', '%', ([, steps]) => (100 * steps) / counts.all],
  });
}

function whyEmpty({ all, shared, noVictim, noInterferer }: StepCounts): string {
  if (noVictim === all) return 'the victim never has a usable satellite';
  if (noInterferer === all) return 'the interferer never has a usable satellite';
  if (shared === 0) return 'the two systems never have a satellite at the same time';
  return 'the interfering path is always below the horizon';
}

function figuresOf(counts: StepCounts, series: Table, deciding?: Finding): Report['figures'] {
  const figures: Report['figures'] = {
    marginDb: {
      label: 'Least margin',
      unit: 'dB',
      value: deciding?.marginDb ?? null,
      note: deciding?.measure.label ?? '',
    },
    sharedPercent: {
      label: 'Both have a satellite',
      unit: '%',
      value: (100 * counts.shared) / counts.all,
      note: `${counts.shared.toLocaleString('en')} of ${counts.all.toLocaleString('en')} steps`,
    },
    stepCount: { label: 'Steps', unit: '', value: counts.all },
    victimGapSteps: { label: "Steps with no victim's satellite", unit: '', value: counts.noVictim },
    interfererGapSteps: {
      label: "Steps with no interferer's satellite",
      unit: '',
      value: counts.noInterferer,
    },
  };
  for (const link of LINKS) {
    const { levelDb } = worstOf(series, measureOf(link, 'iOverNDb'));
    figures[`${link}MaxIOverNDb`] = { label: `Highest ${link} I/N`, unit: 'dB', value: levelDb };
  }
  return figures;
}

function budgetTables(scene: Scene, series: Table): Report['tables'] {
  const { budgetFirstStep, budgetSteps } = scene.values;
  const checkpoint = checkpointBefore(series, budgetFirstStep);
  return Object.fromEntries(
    LINKS.map((link) => [
      `${link}Budget`,
      budgetTable(resumeScene(scene, checkpoint), link, budgetFirstStep, budgetSteps),
    ]),
  );
}

export function reportOf(scene: Scene, parts: Part[]): Report {
  const { values, clock } = scene;
  const counts: StepCounts = {
    all: parts.at(-1)?.endStep ?? 0,
    shared: sum(parts.map(({ sharedSteps }) => sharedSteps)),
    noVictim: gapSteps(parts, 'victim'),
    noInterferer: gapSteps(parts, 'interferer'),
  };
  const distributions = MEASURES.map((measure, index) => {
    const tallies = parts.map(({ measures }) => measures[index].tally);
    return { measure, exceedance: new Exceedance(tallies, values.basis, counts.all) };
  });
  const findings = findingsOf(values.criteria, distributions);
  const deciding = decidingFinding(findings);
  const series = seriesTable(values, parts);
  const flux = fluxReport(scene, parts);
  const remarks = remarksOf(scene, parts, findings);
  const hasBudget = values.budgetSteps > 0 && counts.all === clock.stepCount;
  return {
    verdict: verdictOf(deciding, values.basis, whyEmpty(counts)),
    figures: { ...figuresOf(counts, series, deciding), ...flux.figures },
    tables: {
      criteria: criteriaTable(findings, BASIS_WORDS[values.basis]),
      ratios: ratiosTable(scene, distributions, series),
      cover: coverTable(counts, distributions),
      exceedance: exceedanceTable(distributions, BASIS_WORDS[values.basis]),
      series,
      ...flux.tables,
      ...(hasBudget ? budgetTables(scene, series) : {}),
    },
    grids: {},
    warnings: [...remarks.warnings, ...flux.warnings],
    sources: [...remarks.sources, ...flux.sources],
  };
}
