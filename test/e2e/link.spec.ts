import { runStudy, writeTle } from '../../lib/index.js';
import { commandText, elementSets, simdataBytes } from '../unit/formats/kosia/samples.ts';
import {
  checkLooks,
  chooseFromMenu,
  downloadOf,
  expect,
  exportedResult,
  chooseFiles,
  openFiles,
  openScenario,
  PHONE,
  settled,
  test,
  verdict,
} from './fixtures.ts';

const figure = (page, name) => page.getByRole('figure', { name });
const curves = (page, name) => figure(page, name).locator('g[stroke-width="2"] > path');
const file = (name, text) => ({ name, buffer: Buffer.from(text) });

const POLAR = writeTle(elementSets(87, 13.1));
const INCLINED = writeTle(elementSets(55, 13.6));

const SMALL = {
  study: 'link',
  title: 'Small',
  durationH: 0.5,
  victim: { constellation: { preset: 'iridium-next' }, model: { preset: 'steered-terminal' } },
  interferer: { constellation: { preset: 'oneweb-gen1' }, model: { preset: 'steered-terminal' } },
};

test('the study opens on curves, a time series and the worst instant', async ({ page }) => {
  await page.goto('./#/link');
  await settled(page);
  await expect(verdict(page)).toContainText('I/N is −12.2 dB or more for');
  await expect(curves(page, 'Uplink I/N exceedance')).toHaveCount(1);
  await expect(figure(page, /^Sky at/)).toContainText('apart');
  await expect(page.getByRole('table', { name: 'PFD limits' })).toContainText('47 CFR § 25.208(b)');
  await checkLooks(page, 'link');
  await page.setViewportSize(PHONE);
  await checkLooks(page, 'link-phone');
});

test('a command file asks for its element sets, and draws both curves', async ({ page }) => {
  await openScenario(page, SMALL);
  await openFiles(page, file('run.bat', commandText({ duration: 0.05 }, '^\r\n ')));
  await expect(page.getByText('template_custom is Python, which cannot be read')).toBeVisible();
  await expect(page.getByText('orbits/polar.txt').first()).toBeVisible();
  await openFiles(page, file('polar.txt', POLAR));
  await expect(page.getByText('orbits/inclined.txt').first()).toBeVisible();
  await openFiles(page, file('inclined.txt', INCLINED));

  const result = await exportedResult(page);
  for (const link of ['Downlink', 'Uplink']) {
    await expect(curves(page, `${link} I/N exceedance`)).toHaveAttribute('d', /(L[\d.,]+){50}/);
  }
  const files = { 'orbits/polar.txt': POLAR, 'orbits/inclined.txt': INCLINED };
  const inNode = await runStudy(result.provenance.scenario, { files, workers: 1 });
  expect(result.verdict).toEqual(inNode.verdict);
  expect(result.figures.stepCount.value).toBe(4320);

  await openFiles(page, file('template_custom.py', 'import numpy\n'));
  await expect(page.getByText('choose the built-in model "KOSIA template_custom"')).toBeVisible();
});

test('a queue and its element sets open together, and share the files', async ({ page }) => {
  await openScenario(page, SMALL);
  const queue = [{ name: 'one' }, { gs: null }, { name: 'three' }].map((one) => commandText(one));
  const sets = [file('polar.txt', POLAR), file('inclined.txt', INCLINED)];
  await openFiles(page, ...sets, file('queue.sh', queue.join('')));
  await expect(page.getByText('The library now has its 2 scenarios')).toBeVisible();
  await expect(page.getByText('line 18 has no value for --gs')).toBeVisible();
  await expect(page.locator('.result')).toContainText('Polar One: 80 satellites');

  await openFiles(page, file('next.sh', commandText({ vic_const_name: 'Next' })));
  await expect(page.locator('.result')).toContainText('Next: 80 satellites');
});

test('a click on a peak shows its sky and budget, which the CSV has too', async ({ page }) => {
  await openScenario(page, SMALL);
  const { tables } = await exportedResult(page);
  const instant = page.getByLabel('Instant, in steps');
  const worstStep = await instant.inputValue();

  const line = figure(page, 'I/N against time').locator('g[stroke="#12a37f"] > path');
  await line.scrollIntoViewIfNeeded();
  const [x, y] = await line.evaluate((path) => {
    const point = path.getPointAtLength(0.1 * path.getTotalLength());
    const { x, y } = point.matrixTransform(path.getScreenCTM());
    return [x, y];
  });
  await page.mouse.move(x, y, { steps: 2 });
  await page.mouse.click(x, y);
  await expect(instant).not.toHaveValue(worstStep);

  const step = Number(await instant.inputValue());
  const levelDb = tables.series.columns.downlinkIOverNDb.values[step];
  const timeUtc = new Date(Date.UTC(2026, 0, 1, 0, 0, step)).toISOString().slice(0, 19);
  await expect(figure(page, `Sky at ${timeUtc}`)).toBeVisible();
  const budget = page.getByRole('table', { name: 'Downlink budget' });
  await expect(budget.getByRole('row', { name: /^I\/N/ })).toContainText(
    levelDb.toFixed(2).replace('-', '−'),
  );

  const button = page.getByRole('button', { name: 'Downlink budget (CSV)' });
  const csv = String(await downloadOf(page, () => button.click()));
  const [header, ...rows] = csv.match(/^[^#].*$/gm).map((row) => row.split(','));
  expect(rows).toHaveLength(1800);
  expect(Number(rows[step][header.indexOf('iOverNDb')])).toBeCloseTo(levelDb, 3);
});

test('pinned, saved and KOSIA curves are overlaid on an edited model', async ({ page }) => {
  await openScenario(page, SMALL);
  const before = await exportedResult(page);
  await page.getByRole('button', { name: 'Pin these curves' }).click();
  await chooseFromMenu(page, 'Save', 'Result to the library');

  const model = page
    .getByRole('group', { name: 'Victim', exact: true })
    .getByRole('group', { name: 'Antennas and powers' });
  await model.getByText('More', { exact: true }).first().click();
  const receiver = model.getByRole('group', { name: "Station's receiver" });
  await expect(receiver.getByRole('img', { name: 'Preview of the pattern' })).toBeVisible();
  await receiver.getByLabel('Noise temperature').fill('1400');
  await expect(page.locator('.result')).toContainText('1400.00');
  const after = await exportedResult(page);
  expect(after.figures.downlinkMaxIOverNDb.value).toBeCloseTo(
    before.figures.downlinkMaxIOverNDb.value - 10,
  );

  await page.getByLabel('Overlay a saved result').selectOption({ label: 'Small' });
  const buffer = simdataBytes({ levelsDb: [-60, -50, -40], percents: [100, 10, 1] });
  const button = figure(page, 'Downlink I/N exceedance').getByRole('button', { name: '.simdata' });
  await chooseFiles(page, button, { name: 'old.simdata', buffer });
  await expect(curves(page, 'Downlink I/N exceedance')).toHaveCount(4);
  await expect(curves(page, 'Uplink I/N exceedance')).toHaveCount(3);
  await checkLooks(page, 'link-overlays');

  await page.getByRole('button', { name: 'Remove KOSIA: old.simdata' }).click();
  await page.getByLabel('Show', { exact: true }).selectOption('C/(N+I)');
  await expect(curves(page, 'Downlink C/(N+I) exceedance')).toHaveCount(3);
});
