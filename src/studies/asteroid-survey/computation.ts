import { evenSteps } from '../../physics/interpolate.ts';
import { sum } from '../../physics/statistics.ts';
import { ephemerisTable } from '../asteroid-ephemeris/table.ts';
import { type Run, runsOf } from '../blocks/runs.ts';
import { motionCostS } from '../blocks/small-body-sources.ts';
import type { Table } from '../result.ts';
import type { Computation, StudyContext } from '../study.ts';
import type { SurveyValues } from './fields.ts';
import { observe, type SurveyPart } from './observe.ts';
import { reportOf } from './report.ts';
import { openScene } from './scene.ts';
import { openConstellations } from './streaks.ts';

const OBJECTS_A_TASK = 1000;

/** Rough costs on one core, for the estimate. */
const OBJECT_NIGHT_COST_S = 1e-6;
const OBJECT_VISIT_COST_S = 5e-9;
const SATELLITE_NIGHT_COST_S = 1e-4;

/** A track has a point a day, within these bounds. */
const TRACK_STEPS = { least: 400, most: 4000 };

/** A track runs this far beyond the survey, so that even one night shows where the object is going. */
const TRACK_MARGIN_DAYS = 1;

/** The path of one object, by its place among the orbits, over the whole survey. */
async function track(object: number, values: SurveyValues, context: StudyContext): Promise<Table> {
  const { orbits, observatory, index, survey } = await openScene(values, context);
  const firstMjd = index.firstMjd - TRACK_MARGIN_DAYS;
  const lastMjd = index.lastMjd + TRACK_MARGIN_DAYS;
  const days = Math.ceil(lastMjd - firstMjd);
  const count = Math.min(TRACK_STEPS.most, Math.max(TRACK_STEPS.least, days));
  const timesMjd = evenSteps(firstMjd, lastMjd, count);
  const request = {
    ...values,
    ...observatory,
    body: orbits.at(object),
    timesMjd,
    timeScale: survey.timeScale,
  };
  return (await ephemerisTable({ ...request, detail: 'basic' }, context.compute)).table;
}

const computation: Computation<SurveyValues, Run, SurveyPart> = {
  async plan(values, context) {
    const scene = await openScene(values, context);
    const { orbits, index, survey } = scene;
    const fleets = (await openConstellations(scene, context)).map(({ fleet }) => fleet);
    const satelliteCount = sum(
      fleets.map((fleet) => fleet.membersAt(survey.startsUnixS[0]).length),
    );
    const nightCostS = orbits.count * OBJECT_NIGHT_COST_S + satelliteCount * SATELLITE_NIGHT_COST_S;
    return {
      tasks: runsOf(orbits.count, OBJECTS_A_TASK),
      costS:
        motionCostS(orbits, values.model, index.lastMjd) +
        index.nights.length * nightCostS +
        orbits.count * survey.visits.length * OBJECT_VISIT_COST_S,
    };
  },
  run: async (task, values, context) => observe(task, await openScene(values, context), context),
  merge: async (parts, values, context) =>
    reportOf(await openScene(values, context), parts, context),
  queries: { track },
};

export default computation;
