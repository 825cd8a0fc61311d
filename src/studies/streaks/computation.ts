import { sourceDirection } from '../../physics/sky/celestial.ts';
import { sunDirection } from '../../physics/sky/sun.ts';
import { sum } from '../../physics/statistics.ts';
import type { Exposure } from '../../physics/streaks/exposure.ts';
import { familiesOf } from '../../physics/streaks/families.ts';
import type { StreakFinder } from '../../physics/streaks/finder.ts';
import { bestWaitS, WAIT_GUARD_S } from '../../physics/streaks/gaps.ts';
import type { Streak } from '../../physics/streaks/trace.ts';
import { nightRuns } from '../../physics/survey/visits.ts';
import { crossingOf, crossingTable, trackTable } from '../blocks/crossings.ts';
import type { Table } from '../result.ts';
import type { Computation, StudyContext } from '../study.ts';
import type { StreaksValues } from './fields.ts';
import { MAX_LISTED_STREAKS, reportOf } from './report.ts';
import { exposureOf, finderOf, openSurvey, type SurveyPart, visitFigures } from './survey.ts';

const MAX_TASK_VISITS = 2000;

/** Rough costs on one core, for the estimate. */
const FAMILY_NIGHT_COST_S = 1e-5;
const SATELLITE_VISIT_COST_S = 1e-9;
const VISIT_COST_S = 4e-5;

export interface VisitDetail {
  id: number;
  exposure: Exposure;
  streaks: Table;
  tracks: Table;
}

function totalLengthDeg(streaks: Streak[]): number {
  return sum(streaks.map(({ lengthDeg }) => lengthDeg));
}

function waitFor(finder: StreakFinder, exposure: Exposure, slackS: number): number {
  const { durationS } = exposure;
  const ahead = finder.streaksIn({ ...exposure, durationS: durationS + slackS + WAIT_GUARD_S });
  return bestWaitS(ahead, durationS, slackS);
}

/** The streaks of the visit in one row of the table of visits, with their tracks. */
async function visitDetail(
  row: number,
  values: StreaksValues,
  context: StudyContext,
): Promise<VisitDetail> {
  const survey = await openSurvey(values, context);
  const { sky, frame } = survey;
  const exposure = exposureOf(survey, row);
  const streaks = finderOf(survey).streaksIn(exposure);
  const crossings = streaks.map((streak) => crossingOf(sky, frame, exposure, streak));
  return {
    id: survey.visits[row].id,
    exposure,
    streaks: crossingTable('Streaks of the visit', crossings, sky, values.camera),
    tracks: trackTable('Tracks', streaks, sky),
  };
}

/** A task is the visits of one night, as rows from the first up to the end. */
const computation: Computation<StreaksValues, [first: number, end: number], SurveyPart> = {
  async plan(values, context) {
    const { visits, sky } = await openSurvey(values, context);
    const tasks = nightRuns(visits, MAX_TASK_VISITS);
    const satellites = sky.members.length;
    const costS =
      tasks.length * familiesOf(sky.fleet, sky.members).length * FAMILY_NIGHT_COST_S +
      visits.length * (VISIT_COST_S + satellites * SATELLITE_VISIT_COST_S);
    return { tasks, costS };
  },

  async run([first, end], values, context) {
    const survey = await openSurvey(values, context);
    const { sky, frame } = survey;
    const finder = finderOf(survey);
    const figures = visitFigures(() => new Float64Array(end - first));
    const crossings: SurveyPart['crossings'] = [];
    const listLimit = (MAX_LISTED_STREAKS * (end - first)) / survey.visits.length;

    for (let row = first; row < end; row++) {
      const exposure = exposureOf(survey, row);
      const { startUnixS } = exposure;
      const streaks = finder.streaksIn(exposure);
      const mayWait = streaks.length > 0 && values.slackS > 0;
      const waitS = mayWait ? waitFor(finder, exposure, values.slackS) : 0;
      const left =
        waitS > 0 ? finder.streaksIn({ ...exposure, startUnixS: startUnixS + waitS }) : streaks;
      const { azimuthDeg, elevationDeg } = sourceDirection(frame, exposure, startUnixS);

      const place = row - first;
      figures.streakCount[place] = streaks.length;
      figures.lengthDeg[place] = totalLengthDeg(streaks);
      figures.waitS[place] = waitS;
      figures.countAfter[place] = left.length;
      figures.lengthAfterDeg[place] = totalLengthDeg(left);
      figures.sunDeg[place] = sunDirection(frame, startUnixS).elevationDeg;
      figures.azimuthDeg[place] = azimuthDeg;
      figures.elevationDeg[place] = elevationDeg;
      for (const streak of streaks) {
        if (crossings.length >= listLimit) break;
        crossings.push({ ...crossingOf(sky, frame, exposure, streak), row });
      }
    }
    return { figures, crossings, absentCount: finder.absent.size };
  },

  async merge(parts, values, context) {
    return reportOf(await openSurvey(values, context), parts);
  },

  queries: { visitDetail },
};

export default computation;
