// One task: a run of objects, through every visit.
import { followOrbits } from '../../compute/trajectories.ts';
import { countOf } from '../../formats/number-text.ts';
import {
  ephemerisOf,
  totalRateDegPerDay,
  trueAnomalyDeg,
} from '../../physics/asteroids/ephemeris.ts';
import { findMatches } from '../../physics/asteroids/matching.ts';
import { InputError } from '../../physics/errors.ts';
import { concatenated, sum } from '../../physics/statistics.ts';
import type { Run } from '../blocks/runs.ts';
import { bodiesIn, faultsOf } from '../blocks/small-body-sources.ts';
import type { StudyContext } from '../study.ts';
import type { Scene } from './scene.ts';
import { openStreakTest } from './streaks.ts';

const MAX_OBSERVATIONS = 1_500_000;

const PLACE_KEYS = [
  'raDeg',
  'decDeg',
  'raRateDegPerDay',
  'decRateDegPerDay',
  'rangeAu',
  'rangeRateKmS',
  'heliocentricAu',
  'phaseDeg',
  'elongationDeg',
  'magV',
] as const;

/** `object` and `visit` are places in the lists of orbits and of visits. `isSpoilt` is 0 or 1. */
const KEYS = [
  ...PLACE_KEYS,
  'rateDegPerDay',
  'trueAnomalyDeg',
  'object',
  'visit',
  'isSpoilt',
] as const;

/** By object, then by time. */
export type Rows = Record<(typeof KEYS)[number], Float64Array>;

export interface SurveyPart {
  rows: Rows;
  /** Of every object of the task, seen or not. */
  hMags: Float64Array;
  faults: string[];
}

function checkCount(count: number): void {
  if (count <= MAX_OBSERVATIONS) return;
  throw new InputError(
    `There are more than ${countOf(MAX_OBSERVATIONS, 'observation')}. Take fewer objects or visits at a time.`,
  );
}

function rowsOf(columnOf: (key: keyof Rows, index: number) => Float64Array): Rows {
  return Object.fromEntries(KEYS.map((key, index) => [key, columnOf(key, index)])) as Rows;
}

export function joinRows(parts: SurveyPart[]): Rows {
  checkCount(sum(parts.map(({ rows }) => rows.object.length)));
  return rowsOf((key) => concatenated(parts.map(({ rows }) => rows[key])));
}

export async function observe(run: Run, scene: Scene, context: StudyContext): Promise<SurveyPart> {
  const { values, index, footprint, observatory } = scene;
  const bodies = bodiesIn(scene.orbits, run);
  const trajectories = await followOrbits(bodies, values.model, index, context.compute);
  const isUnderStreak = await openStreakTest(scene, context);

  const byObject = bodies.map((): number[][] => []);
  let count = 0;
  for (const { object, visit, sighting, observer } of findMatches(
    trajectories,
    index,
    footprint,
    observatory.earthFixedKm,
  )) {
    checkCount(++count);
    const place = ephemerisOf(sighting, observer, bodies[object], values.phaseLaw);
    const row = PLACE_KEYS.map((key) => place[key]);
    row.push(totalRateDegPerDay(place), trueAnomalyDeg(sighting, observer));
    row.push(run[0] + object, visit, Number(isUnderStreak(visit, place)));
    byObject[object].push(row);
  }
  const rows = byObject.flat();
  return {
    rows: rowsOf((_, column) => new Float64Array(rows.map((row) => row[column]))),
    hMags: new Float64Array(bodies.map(({ hMag }) => hMag)),
    faults: faultsOf(bodies, trajectories),
  };
}
