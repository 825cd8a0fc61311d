import { readFileSync } from 'node:fs';
import { runStudy } from '../../lib/index.js';
import {
  checkLooks,
  expect,
  exported,
  exportedResult,
  linkTo,
  openFiles,
  openScenario,
  PHONE,
  prefer,
  settled,
  test,
  verdict,
} from './fixtures.ts';

const PROJECT = JSON.parse(readFileSync('test/samples/scepter-project.json', 'utf8'));

const small = (emission = {}) => ({
  study: 'beams',
  site: { preset: 'meerkat' },
  band: { frequencyMHz: 2695 },
  durationS: 40,
  integrationS: 20,
  iterations: 1,
  grid: { scheme: 'equal-area', stepDeg: 10 },
  systems: [{ emission: { cells: { spacingKm: 400 }, links: { nbeam: 6 }, ...emission } }],
});

const figure = (page, name) => page.getByRole('figure', { name });
const show = (page, name) =>
  page.getByRole('group', { name: 'Parts of the result' }).getByRole('button', { name }).click();

test('the first example opens finished', async ({ page }) => {
  await page.goto('./#/beams');
  await settled(page);
  await expect(verdict(page)).toContainText('of observations exceed the RA.769 threshold');
  await checkLooks(page, 'beams');
});

test('the cells, their reuse slots and the leakage are drawn', async ({ page }) => {
  await prefer(page, { theme: 'dark' });
  await openScenario(page, small({ spectrum: { reuseFactor: 3 } }));
  await show(page, 'Cells and spectrum');
  const cells = figure(page, 'Cells on the ground');
  await expect(cells).toContainText(/Served \([\d,]+\).*Station/s);
  await expect(figure(page, 'Spectrum and leakage')).toContainText('slot by slot');
  await checkLooks(page, 'beams-cells');
  await cells.getByLabel('Colour by').selectOption('slot');
  await expect(cells).toContainText('Slot 2');
});

test('every quantity has its distribution, which can be pinned', async ({ page }) => {
  await openScenario(page, { ...small(), title: 'First run' });
  await show(page, 'Levels');
  const levels = figure(page, 'Distribution of levels');
  await levels.getByLabel('Quantity').selectOption('power');
  await expect(levels).toContainText(/2 % of samples exceed −\d+\.\d\d dBW/);
  await page.getByRole('button', { name: 'Pin these curves' }).click();
  await expect(levels).toContainText('First run');
  await expect(figure(page, 'Received power by elevation').locator('rect').nth(50)).toBeVisible();
});

test('the beams of any instant are drawn, and sized', async ({ page }) => {
  await prefer(page, { theme: 'night' });
  await openScenario(page, small());
  await show(page, 'Beams');
  const globe = figure(page, 'Beams at one instant');
  await globe.getByRole('slider', { name: 'Instant' }).fill('30');
  await expect(globe).toContainText(/\d+ beams at 2025-01-01T00:00:30Z/);
  await expect(figure(page, 'Beam sizing')).toContainText('Exact bound');
  await checkLooks(page, 'beams-beams');
});

test('a click on a sky cell shows it against time', async ({ page }) => {
  await openScenario(page, small());
  await figure(page, 'Where on the sky').locator('[data-deck]').click();
  await expect(figure(page, /^EPFD against time at/)).toContainText('The picked cell');
});

test('one click compares the mitigations, on a phone too', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openScenario(page, small({ mitigations: { quietZone: { radiusKm: 600 } } }));
  await page.getByRole('button', { name: 'Compare mitigations' }).click();
  await expect(page.getByText('All together')).toBeVisible();
  const { columns } = (await exportedResult(page)).tables.mitigations;
  expect(columns.mitigation.values.slice(0, 3)).toEqual(['None', 'Quiet zone', 'Guard band']);
  expect(columns.linksLostPercent.values[1]).toBeGreaterThan(0);
  expect(columns.gainDb.values[2]).toBeGreaterThan(10);
  await checkLooks(page, 'beams-phone');
});

test('a SCEPTer project shows its cells before the run, and exports HDF5 after it', async ({
  page,
}) => {
  const open = (project) =>
    openFiles(page, { name: 'karoo.json', buffer: Buffer.from(JSON.stringify(project)) });
  await openScenario(page, small());
  await open({
    ...PROJECT,
    runtime: { ...PROJECT.runtime, base_end_utc_iso: '2025-03-20T00:00:00Z', timestep_s: 1 },
  });
  await expect(page.getByText(/Not imported: .*system_color/)).toBeVisible();
  await expect(figure(page, 'Cells on the ground')).toContainText('Quiet zone (7)');
  await expect(page.getByRole('button', { name: 'Compare mitigations' })).toBeVisible();
  await checkLooks(page, 'beams-before-run');

  await open(PROJECT);
  await settled(page);
  const file = await exported(page, 'HDF5, in the layout of SCEPTer');
  expect(file.subarray(1, 4).toString()).toBe('HDF');
  expect(file.includes('epfd_distribution')).toBe(true);
});

test('a grid with no cell is refused before it starts', async ({ page }) => {
  await page.goto(
    await linkTo(small({ mitigations: { quietZone: { isOn: true, radiusKm: 9000 } } })),
  );
  await expect(page.getByText(/No cell is left to serve.*Make the zone smaller/)).toBeVisible();
});

for (const [backend, selection] of [
  ['webgpu', 'maxElevation'],
  ['webgpu', 'random'],
  ['wasm', 'random'],
]) {
  test(`${backend} agrees with float64, selecting by ${selection}`, async ({ page }) => {
    const scenario = small({
      links: { nbeam: 6, nco: 2, selection },
      mitigations: { avoidance: { isOn: true, theta1Deg: 3, theta2Deg: 8 } },
    });
    await prefer(page, { backend });
    await openScenario(page, scenario);
    const result = await exportedResult(page);
    const exact = await runStudy(scenario, { backend: 'float64', workers: 1 });
    expect(result.provenance.backends).toEqual([backend]);
    expect(result.figures.meanLinks.value).toBeCloseTo(exact.figures.meanLinks.value, 6);
    const gapsDb = result.grids.averages.values.map((db, at) =>
      Math.abs(db - exact.grids.averages.values[at]),
    );
    expect(Math.max(...gapsDb)).toBeLessThan(0.01);
  });
}
