import { formatFixed, formatNumber } from '../../formats/number-text.ts';
import { courseBetween } from '../../physics/terrain/geodesic.ts';
import { p452 } from '../../physics/terrain/p452/loss.ts';
import type { LinkProfile } from '../../physics/terrain/profile.ts';
import { budgetFigures, budgetOf } from '../ground/budget.ts';
import { clutterAt, describeLandCover } from '../ground/clutter.ts';
import { groundPhrase, seaWarnings, summariseTerrain, terrainWarnings } from '../ground/ground.ts';
import { modelSource, timePhrase, transmitterPlace } from '../ground/link.ts';
import { type Figure, numbersOf, type Report, type Table, type Verdict } from '../result.ts';
import type { Computation, StudyContext } from '../study.ts';
import { alongTable, separationKm } from './along.ts';
import type { PathValues } from './fields.ts';
import { describePath } from './figures.ts';
import { profileTables } from './picture.ts';
import { openRoute, p452InputOf, stepOfPathM } from './route.ts';
import { sweep } from './sweep.ts';

/** Rough costs on one core: of a point, and of one point's part in the profile of another. */
const POINT_COST_S = 2e-5;
const PAIR_COST_S = 4e-10;
const FLOAT64_PAIR_COST_S = 4e-8;
const FILE_COST_S = 0.2;

async function describeGround(
  values: PathValues,
  { gaps, profile }: LinkProfile,
  context: StudyContext,
): Promise<{ phrase: string; source: string; warnings: string[] }> {
  const { file, startsAt } = values.profile;
  if (file) {
    const hasCover = Array.from(profile.coverM ?? []).some(Boolean);
    const isIgnored = hasCover && values.propagation.edition === 16;
    return {
      phrase: 'Over this profile',
      source: `Profile: ${file.name}, which starts at the ${startsAt}. It takes the place of the terrain and of the transmitter's distance.`,
      warnings: isIgnored ? ["P.452-16 leaves out the profile's ground cover."] : [],
    };
  }
  const summary = await summariseTerrain(values.terrain, context);
  const stepM = await stepOfPathM(values, context);
  return {
    phrase: groundPhrase(values.terrain),
    source: `${summary.source} Profile step: ${formatNumber(stepM)} m.`,
    warnings: [
      ...terrainWarnings(values.terrain, summary, stepM, gaps),
      ...seaWarnings(values.terrain, new Float64Array(profile.heightM)),
    ],
  };
}

function separationFigure(along: Table, requiredLossDb: number): Figure {
  const distanceKm = numbersOf(along, 'distanceKm');
  const value = separationKm(distanceKm, numbersOf(along, 'lossDb'), requiredLossDb);
  const note =
    value === null
      ? 'beyond this path; lengthen it to find out'
      : `${value === distanceKm[0] ? 'or less; ' : ''}the limit holds from there to the path's end`;
  return { label: 'Separation distance', unit: 'km', value, note };
}

function verdictOf(values: PathValues, ground: string, lossDb: number, marginDb: number): Verdict {
  const loss = `the loss is at least ${formatFixed(lossDb, 1)} dB for all but ${timePhrase(values)}`;
  const outcome = `${formatFixed(Math.abs(marginDb), 1)} dB ${marginDb < 0 ? 'over' : 'under'}`;
  return {
    text: `${ground} ${loss}, which leaves the transmitter ${outcome} the threshold.`,
    tone: marginDb < 0 ? 'fail' : 'pass',
  };
}

async function reportOf(values: PathValues, context: StudyContext): Promise<Report> {
  const route = await openRoute(values, context);
  const input = await p452InputOf(values, route, context);
  const path = p452(input);
  const along = await alongTable(values, input, context);
  const ground = await describeGround(values, route, context);
  const { uncoveredCount } = await clutterAt([transmitterPlace(values)], values, context);
  const landCover = await describeLandCover(uncoveredCount, values, context);
  const budget = budgetOf(values);
  const marginDb = path.totalDb - budget.requiredLossDb;
  const { figures, tables } = describePath(route, input, path);
  const sight = path.lineOfSight ? 'in line of sight' : 'beyond the horizon';
  return {
    verdict: verdictOf(values, ground.phrase, path.totalDb, marginDb),
    figures: {
      lossDb: {
        label: 'Path loss',
        unit: 'dB',
        value: path.totalDb,
        note: `${formatNumber(path.distanceKm)} km, ${sight}`,
      },
      receivedDbw: { label: 'Received', unit: 'dBW', value: budget.unattenuatedDbw - path.totalDb },
      marginDb: { label: 'Margin', unit: 'dB', value: marginDb },
      separationKm: separationFigure(along, budget.requiredLossDb),
      ...budgetFigures(budget, input),
      ...figures,
    },
    tables: { ...tables, along, ...profileTables(input, path) },
    grids: {},
    warnings: [...ground.warnings, ...landCover.warnings, ...budget.warnings],
    sources: [ground.source, modelSource(values, input), ...landCover.sources],
  };
}

/** One task does it all: the terrain work is kept by itself, and the rest takes milliseconds. */
const computation: Computation<PathValues, 'path', Report> = {
  async plan(values, context) {
    if (values.profile.file) return { tasks: ['path'], costS: FILE_COST_S };
    const { distanceM } = courseBetween(values.site, transmitterPlace(values));
    const points = distanceM / (await stepOfPathM(values, context));
    const pairCostS = context.compute.choice === 'float64' ? FLOAT64_PAIR_COST_S : PAIR_COST_S;
    return { tasks: ['path'], costS: points * (POINT_COST_S + points * pairCostS) };
  },
  run: (_, values, context) => reportOf(values, context),
  merge: ([report]) => Promise.resolve(report),
  queries: { sweep },
};

export default computation;
