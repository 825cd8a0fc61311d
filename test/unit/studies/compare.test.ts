import { expect, test } from 'vitest';
import { exampleScenario, runStudy, writeJson } from '../../../src/index.ts';
import {
  differenceOf,
  figureDifferences,
  inputDifferences,
  overlaysOf,
} from '../../../src/studies/compare.ts';
import { readResult } from '../../../src/studies/result-files.ts';
import { smallStudy } from '../support.ts';

/** As the library gives it back. */
async function saved(scenario) {
  return readResult(JSON.parse(writeJson(await runStudy(scenario, { workers: 1 }))));
}

const withEmitter = (emitter, more) =>
  smallStudy({ systems: [{ constellation: { preset: 'iridium-next' }, emitter }], ...more });

const rowsOf = ({ columns }) =>
  columns.label.values.map((_, row) => Object.values(columns).map(({ values }) => values[row]));

test('6 dB more power shows in the inputs, the figures and every cell of the sky', async () => {
  const [a, b] = [await saved(smallStudy()), await saved(withEmitter({ eirpDbw: -56 }))];
  expect(rowsOf(await inputDifferences(a, b))).toEqual([
    ['System 1 › Emission › EIRP', '−62 dBW', '−56 dBW', 'systems[0].emitter.eirpDbw'],
  ]);
  const margin = rowsOf(figureDifferences(a, b)).find(([label]) => label === 'Margin');
  expect(margin.at(-1)).toBeCloseTo(-6, 9);
  const [sky] = overlaysOf(a, b);
  expect(sky).toMatchObject({ kind: 'sky', label: 'Sky cells: Mean EPFD' });
  expect(sky.cells).toHaveLength(a.figures.cellCount.value);
  for (const difference of differenceOf(sky)) expect(difference).toBeCloseTo(6, 9);
});

test('unlike things are never subtracted', async () => {
  const a = await saved(smallStudy());
  const b = await saved(
    withEmitter({ kind: 'field' }, { grid: { scheme: 'equal-area', stepDeg: 30 } }),
  );
  expect(overlaysOf(a, b).map(({ kind }) => kind)).toEqual(['curve']);
  const emissions = rowsOf(figureDifferences(a, b)).filter(([label]) => /permissible/.test(label));
  expect(emissions.map((row) => row.slice(3))).toEqual([
    ['dBW', null],
    ['dBµV/m', null],
  ]);
  expect(rowsOf(await inputDifferences(a, b))).toContainEqual([
    'System 1 › Emission › EIRP',
    '−62 dBW',
    '(not used)',
    'systems[0].emitter.eirpDbw',
  ]);
});

test.each([
  'optical-sky',
  'optical-earth',
  'optical-calendar',
  'avoidance',
  'zone',
  'visibility',
  'patterns',
])('a saved result of %s has a map, which does not differ from itself', async (study) => {
  const result = await saved(await exampleScenario(study));
  const [map] = overlaysOf(result, result);
  expect(map.kind).toBe('map');
  expect(map.a.length % map.columns).toBe(0);
  expect(new Set(differenceOf(map).filter(Number.isFinite))).toEqual(new Set([0]));
});
