import computation from '../../../../src/studies/beams/computation.ts';
import { checkScenario } from '../../../../src/studies/scenario.ts';
import { studyContext } from '../../../reference/inputs.ts';

/** A few hundred cells, for a few steps. */
export function smallBeams(emission = {}, changes = {}) {
  return checkScenario({
    study: 'beams',
    site: { preset: 'meerkat' },
    band: { frequencyMHz: 2695 },
    durationS: 24,
    integrationS: 12,
    iterations: 1,
    grid: { scheme: 'equal-area', stepDeg: 15 },
    sizing: { exactSteps: 2 },
    systems: [
      {
        emission: {
          links: { nbeam: 8 },
          ...emission,
          cells: { spacingKm: 450, ...emission.cells },
        },
      },
    ],
    ...changes,
  });
}

export async function runBeams(
  values,
  { backend = 'auto', files = {}, cut = (tasks) => tasks } = {},
) {
  const context = studyContext(files, backend);
  const parts = [];
  for (const task of cut((await computation.plan(values, context)).tasks)) {
    parts.push(await computation.run(task, values, context));
  }
  const provenance = { version: '0', scenario: values, backends: [], tasksDone: 1, taskCount: 1 };
  return { ...(await computation.merge(parts, values, context)), provenance };
}

export const columnOf = (result, table, key) =>
  Array.from(result.tables[table].columns[key].values);

export function worstGapDb(a, b, offsetDb = 0) {
  const [own, other] = [a, b].map(({ grids }) => grids.averages.values);
  return Math.max(...own.map((levelDb, at) => Math.abs(levelDb - other[at] - offsetDb)));
}
