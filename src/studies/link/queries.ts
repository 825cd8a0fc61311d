// What a view may ask about a finished run. Each question replays a few steps from a checkpoint.
import type { Link } from '../../physics/link/budget.ts';
import { column, type Table } from '../result.ts';
import type { StudyContext } from '../study.ts';
import { budgetTable, separationDeg, stepUtc, termTables } from './budget-table.ts';
import type { LinkValues } from './fields.ts';
import { MEASURES, type Role } from './measures.ts';
import { momentAt, openScene, resumeScene, satelliteName } from './scene.ts';
import type { StretchQuestion } from './series.ts';
import { type SkyView, skyViewOf } from './sky-view.ts';

export interface InstantQuestion extends StretchQuestion {
  /** One of the stretch. */
  step: number;
}

export interface Instant {
  step: number;
  timeUtc: string;
  /** Of the satellites in use. */
  names: Record<Role, string | null>;
  separationDeg: number;
  skies: Record<Role, SkyView>;
  budgets: Record<Link, Table>;
  /** Every step of the stretch, with the columns of a result's series. */
  nearby: Table;
}

export async function instant(
  { step, firstStep, steps, checkpoint }: InstantQuestion,
  values: LinkValues,
  context: StudyContext,
): Promise<Instant> {
  const scene = resumeScene(await openScene(values, context), checkpoint);
  const nearbySteps = Array.from({ length: steps }, (_, offset) => firstStep + offset);
  const moments = nearbySteps.map((one) => momentAt(scene, one));
  const moment = moments[step - firstStep];
  const nameOf = (role: Role): string | null =>
    moment[role] && satelliteName(scene[role], moment.members[role]);

  const columns: Table['columns'] = { step: column('Step', '', nearbySteps) };
  for (const { key, label, link, ratio } of MEASURES) {
    const levelsDb = moments.map((one) => one[link]?.[ratio] ?? NaN);
    columns[key] = column(label, 'dB', levelsDb);
  }
  return {
    step,
    timeUtc: stepUtc(scene, step),
    names: { victim: nameOf('victim'), interferer: nameOf('interferer') },
    separationDeg: separationDeg(moment),
    skies: {
      victim: skyViewOf(scene, step, moment, 'victim'),
      interferer: skyViewOf(scene, step, moment, 'interferer'),
    },
    budgets: termTables(scene, moment),
    nearby: { label: 'Steps around the instant', columns },
  };
}

export async function budget(
  { link, firstStep, steps, checkpoint }: StretchQuestion & { link: Link },
  values: LinkValues,
  context: StudyContext,
): Promise<Table> {
  const scene = resumeScene(await openScene(values, context), checkpoint);
  return budgetTable(scene, link, firstStep, steps);
}
