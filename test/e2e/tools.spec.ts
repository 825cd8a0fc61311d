import { checkScenario, runStudy, writeJson } from '../../lib/index.js';
import {
  checkLooks,
  chooseFiles,
  chooseFromMenu,
  downloadOf,
  expect,
  openFiles,
  openScenario,
  PHONE,
  settled,
  test,
  verdict,
} from './fixtures.ts';
import { SMALL_STUDY } from './support.ts';

const jsonFile = (name, value) => ({ name, buffer: Buffer.from(writeJson(value)) });
const rowsOf = (page, name) => page.getByRole('table', { name }).locator('tbody tr[aria-rowindex]');

test('the first screen leads to every study, by keyboard too', async ({ page }) => {
  await page.goto('./');
  await settled(page);
  await checkLooks(page, 'first-screen');
  const all = page.getByRole('link', { name: /Another question/ });
  while (!(await all.evaluate((link) => link === document.activeElement))) {
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Which question do you have?' })).toBeVisible();
  await checkLooks(page, 'studies');
  await page.getByRole('link', { name: /Which satellites cross my beam/ }).press('Enter');
  await expect(verdict(page)).toContainText('beam');
});

test('a sweep plots a figure, exports, and lives in its address', async ({ page }) => {
  await openScenario(page, SMALL_STUDY);
  await chooseFromMenu(page, 'Tools', 'Sweep a number over a range');
  const start = page.getByRole('button', { name: 'Run the sweep' });
  await expect(page.getByLabel('From')).toHaveValue('-72');
  await page.getByLabel('To,').fill('5 km');
  await start.click();
  await expect(page.getByRole('alert')).toContainText('to: ');
  await page.getByLabel('To,').fill('-22 dBm');
  await page.getByLabel('Points').fill('5');
  await start.click();
  await expect(rowsOf(page, 'The figures that change')).toHaveCount(5);
  await expect(page.getByRole('img', { name: /^Data loss against .*EIRP/ })).toBeVisible();
  await checkLooks(page, 'sweep');

  const csv = await downloadOf(page, () => page.getByRole('button', { name: 'CSV' }).click());
  const [header, ...rows] = String(csv)
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split(','));
  const marginDb = Number(rows[2][header.indexOf('marginDb')]);
  expect(marginDb).toBeCloseTo((await runStudy(SMALL_STUDY)).figures.marginDb.value, 6);

  await page.setViewportSize(PHONE);
  await page.reload();
  await expect(page.getByLabel('To,')).toHaveValue('-22 dBm');
  await start.click();
  await page.getByLabel('Plot').selectOption('marginDb');
  await expect(page.getByRole('img', { name: /^Margin against/ })).toBeVisible();
  await checkLooks(page, 'sweep-phone');
});

test('a queue survives a reload, gets past a failure, and leads to a comparison', async ({
  page,
}) => {
  const lacking = { kind: 'elements', file: 'absent.tle' };
  const louder = { ...SMALL_STUDY.systems[0], emitter: { eirpDbw: -56 } };
  await openScenario(page, { ...SMALL_STUDY, title: 'Quiet' });
  await chooseFromMenu(page, 'Tools', 'Add to the queue');
  await expect(page.getByRole('link', { name: 'Queue (1)' })).toBeVisible();
  await openFiles(
    page,
    jsonFile('a.json', { ...SMALL_STUDY, title: 'Lacking', systems: [{ constellation: lacking }] }),
    jsonFile('b.json', { ...SMALL_STUDY, title: 'Loud', systems: [louder] }),
  );
  await expect(page.getByText('Opened b.json')).toBeVisible();
  await page.getByRole('link', { name: 'Queue (3)' }).click();
  await page.reload();
  await page.getByRole('button', { name: 'Run 3 scenarios' }).click();
  await expect(page.getByRole('region', { name: 'Lacking' })).toContainText('needs absent.tle');
  await expect(page.getByRole('region', { name: 'Loud' })).toContainText('the margin is');
  await checkLooks(page, 'queue');

  await page.getByRole('link', { name: 'Compare the last two' }).click();
  await expect(rowsOf(page, 'Inputs that differ')).toHaveText([/EIRP\s*−62 dBW\s*−56 dBW/]);
  await expect(rowsOf(page, 'Headline figures').nth(1)).toContainText('−6.00 dB');
  const map = page.getByRole('figure', { name: 'Difference, B − A' }).getByRole('application');
  await map.hover();
  await expect(map).toContainText('6.00 dB');
  await checkLooks(page, 'compare');
});

test('a result is compared with one from a file, but not with one of another study', async ({
  page,
}) => {
  const sky = { study: 'optical-sky', constellations: [{ preset: 'oneweb-gen1' }] };
  await openScenario(page, sky);
  await chooseFromMenu(page, 'Tools', 'Save the result and compare');
  const fromFile = page.getByRole('region', { name: 'Result A' }).getByRole('button').first();
  await chooseFiles(page, fromFile, jsonFile('scenario.json', await checkScenario(sky)));
  await expect(page.getByRole('alert')).toContainText('It is not a result');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await chooseFiles(page, fromFile, jsonFile('radio.json', await runStudy(SMALL_STUDY)));
  await expect(page.getByRole('alert')).toContainText('different studies');

  const later = await runStudy({ ...sky, sun: { elevationDeg: -35 } });
  await chooseFiles(page, fromFile, jsonFile('later.json', later));
  await expect(rowsOf(page, 'Inputs that differ')).toHaveText([/Sun.*−35°\s*−24°/]);
  await expect(page.getByRole('figure', { name: 'Difference, B − A' })).toBeVisible();
  await page.setViewportSize(PHONE);
  await checkLooks(page, 'compare-phone');
});
