import { expect, test } from 'vitest';
import { checkScenario, exampleScenario, runStudy } from '../../../src/index.ts';
import { STUDIES } from '../../../src/studies/registry.ts';
import { numbersOf } from '../../../src/studies/result.ts';
import { withValueAt } from '../../../src/studies/schema/places.ts';
import { numericFields, runSweep, SWEPT_KEY, sweptValues } from '../../../src/studies/sweep.ts';
import { quietsky, scratchFolder, smallStudy } from '../support.ts';

const POWER = 'systems[0].emitter.eirpDbw';
const run = (scenario) => runStudy(scenario, { workers: 1 });
const scenario = await checkScenario(smallStudy());
const fields = await numericFields(scenario);
const sweepOf = (path, from, to, more) => ({ path, from, to, points: 3, ...more });
const valuesOf = (...args) =>
  sweptValues(
    fields.find(({ path }) => path === args[0]),
    sweepOf(...args),
  );

test('the margin falls by a decibel for each decibel of power', async () => {
  const sweep = await runSweep(scenario, sweepOf(POWER, '-42 dBm', -52), run);
  const [power, margin] = [SWEPT_KEY, 'marginDb'].map((key) => numbersOf(sweep.tables.sweep, key));
  expect([...power]).toEqual([-72, -62, -52]);
  expect(margin[1]).toBe((await run(scenario)).figures.marginDb.value);
  expect(margin[0] - margin[2]).toBeCloseTo(20, 6);
  expect(sweep.provenance.scenario).toEqual(scenario);
});

test('values are spaced evenly or by a factor, and fit the field', () => {
  expect(valuesOf('antenna.diameterM', 1, 100, { isLogarithmic: true })).toEqual([1, 10, 100]);
  expect(valuesOf('site.latitudeDeg', '30°S', '30°N')).toEqual([-30, 0, 30]);
  expect(valuesOf('iterations', 1, 3, { points: 20 })).toEqual([1, 2, 3]);
  expect(valuesOf('band.frequencyMHz', 1413.5, 2695)).toEqual([1413.5, 1665, 2695]);
});

test.each([
  [sweepOf('title', 1, 2), /no numeric field "title"/],
  [sweepOf(POWER, '3 m', 2), /^from: /],
  [sweepOf(POWER, -70, 500), /^to: .*100/],
  [sweepOf(POWER, -70, -70), /must differ/],
  [sweepOf(POWER, -70, -60, { points: 1e9 }), /^points: .*500/],
  [sweepOf(POWER, -70, -60, { isLogarithmic: true }), /above 0/],
  [sweepOf('grid.maxElevationDeg', 90, 0), /^At 0°: grid/],
])('%j is refused before anything runs', async (sweep, message) => {
  const never = () => expect.unreachable();
  await expect(runSweep(scenario, sweep, never)).rejects.toThrow(message);
});

test('a warning of some points names them', async () => {
  const { warnings } = await runSweep(scenario, sweepOf('iterations', 1, 2), run);
  expect(warnings).toContain('At 1: One iteration gives no measure of the scatter.');
});

test.each(STUDIES)('every number of $id can be addressed', async ({ id }) => {
  const example = await exampleScenario(id);
  const own = await numericFields(example);
  expect(new Set(own.map(({ path }) => path)).size).toBe(own.length);
  for (const { keys, value } of own) {
    expect(withValueAt(example, keys, value)).toEqual(example);
    expect(withValueAt(example, keys, 12345.678)).not.toEqual(example);
  }
});

test('the command lists the fields, and prints CSV', async () => {
  const cwd = scratchFolder({ 'study.json': smallStudy() });
  const listing = await quietsky(['sweep', 'study.json'], { cwd });
  expect(listing.stdout).toContain(`${POWER}: System 1 › Emission › EIRP\n`);
  const args = ['sweep', 'study.json', '--field', POWER, '--from=-70', '--to=-60', '--points', '2'];
  const { stdout } = await quietsky(args, { cwd });
  const rows = stdout.split(/\r?\n/).filter((line) => line && !line.startsWith('#'));
  expect(rows.map((row) => row.split(',')[0])).toEqual([SWEPT_KEY, '-70', '-60']);
});
