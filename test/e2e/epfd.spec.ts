import { readFileSync } from 'node:fs';
import { runStudy, writeTle } from '../../lib/index.js';
import {
  checkLooks,
  chooseFiles,
  chooseFromMenu,
  downloadOf,
  expect,
  exported,
  exportedResult,
  linkTo,
  openFiles,
  openScenario,
  PHONE,
  setSetting,
  settled,
  test,
  verdict,
} from './fixtures.ts';
import { countTasks, madeUpSets, SMALL_STUDY } from './support.ts';

const figure = (page, key) => page.locator(`[data-figure="${key}"] strong`);
const margin = async (page) =>
  Number((await figure(page, 'marginDb').textContent()).replace('−', '-'));

test('opens on a finished result, in every theme and on a phone', async ({ page }) => {
  await page.goto('./');
  await settled(page);
  await expect(verdict(page)).toHaveText(/Over the limit: [\d.]+ % of observations exceed/);
  await expect(page.locator('[data-provenance]')).toContainText('WASM SIMD');
  await expect(page.getByRole('figure', { name: /EPFD against time/ })).toBeVisible();
  await checkLooks(page, 'epfd');
  for (const theme of ['Dark', 'Red night']) {
    await setSetting(page, 'Theme', theme);
    await checkLooks(page, `epfd-${theme.toLowerCase().replace(' ', '-')}`);
  }
  await setSetting(page, 'Theme', 'Light');
  await page.setViewportSize(PHONE);
  await checkLooks(page, 'epfd-phone');
  await page.getByRole('button', { name: 'Inputs' }).click();
  await expect(page.getByLabel('EIRP', { exact: true })).toBeVisible();
  await checkLooks(page, 'epfd-phone-inputs');
});

test('a colleague gets the same numbers from the link, and so does a script', async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openScenario(page, SMALL_STUDY);
  await page.getByLabel('Observatory: preset').selectOption('Parkes (Murriyang)');
  await expect(page.getByLabel('Diameter', { exact: true })).toHaveValue('64');
  const mine = await exportedResult(page);
  await page.getByRole('button', { name: 'Copy link' }).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const colleague = await browser.newPage();
  await colleague.goto(link);
  expect(await exportedResult(colleague)).toEqual(mine);
  await colleague.close();
  expect((await runStudy(mine.provenance.scenario)).figures.marginDb.value).toBeCloseTo(
    mine.figures.marginDb.value,
    6,
  );
});

test('a change of power or threshold needs no new run', async ({ page }) => {
  const tasks = await countTasks(page);
  await openScenario(page, SMALL_STUDY);
  const [before, run] = [await margin(page), await tasks()];
  expect(run).toBe(SMALL_STUDY.iterations);

  await page.getByLabel('EIRP', { exact: true }).fill('-42 dBm');
  await expect(page.getByText('= -72 dBW')).toBeVisible();
  await expect.poll(() => margin(page)).toBeCloseTo(before + 10, 1);
  await page.getByLabel('Protected band: kind').selectOption('Own threshold');
  await page.getByLabel('Threshold', { exact: true }).fill('-150');
  await expect(verdict(page)).toContainText('Within the limit');
  expect(await tasks()).toBe(run);
});

test('bad input is named at its field, and the form keeps everything', async ({ page }) => {
  await openScenario(page, SMALL_STUDY);
  const diameter = page.getByLabel('Diameter', { exact: true });
  await diameter.fill('25 MHz');
  await expect(diameter).toHaveAccessibleDescription(/is a frequency, but a length/);
  await expect(verdict(page)).toContainText('Out of date');
  await expect(page.getByRole('button', { name: 'Copy link' })).toBeDisabled();
  await page.getByLabel('Latitude').fill('95');
  await expect(page.getByRole('alert')).toContainText(
    '95° is out of range; allowed is -90° to 90°',
  );
  await expect(diameter).toHaveValue('25 MHz');
  await checkLooks(page, 'epfd-bad-input');

  await diameter.fill('2500 cm');
  await page.getByLabel('Latitude').fill('45 30 N');
  const { site, antenna } = (await exportedResult(page)).provenance.scenario;
  expect([site.latitudeDeg, site.name, antenna.diameterM]).toEqual([
    45.5,
    'Effelsberg (edited)',
    25,
  ]);
});

test('a cut link says so, and text in a link stays text', async ({ page }) => {
  const name = '<img src=x onerror="document.title=1">';
  const link = await linkTo({
    ...SMALL_STUDY,
    title: name,
    systems: [{ constellation: { preset: 'gps', name } }],
  });
  await page.goto(link);
  await expect(page.getByRole('cell', { name })).toBeVisible();
  await expect(page.locator('img[src=x]')).toHaveCount(0);

  await page.goto(link.slice(0, -30));
  await expect(page.getByRole('alert')).toContainText('The link is cut short or damaged');
  await expect(page.getByLabel('Title')).toHaveValue(name);
});

test('element sets are loaded with what was skipped, and an error page is refused', async ({
  page,
}) => {
  await openScenario(page, SMALL_STUDY);
  await page.getByLabel('Constellation: kind').selectOption('Real element sets');
  const box = page.getByRole('group', { name: 'Element sets' });
  await box.getByRole('button', { name: 'Paste' }).click();
  await box
    .getByLabel('Pasted text')
    .fill(writeTle(madeUpSets(40)).replace('15.05000000', '15.O5000000'));
  await box.getByRole('button', { name: 'Use this text' }).click();
  await expect(box).toContainText(/39 satellites, TLE. Epochs 2026-01-01; typically \d+ days/);
  await expect(box).toContainText('1 record was skipped, the first at line 2: The mean motion');
  await settled(page);

  const errorPage = {
    name: 'gp.php',
    buffer: Buffer.from('<html><body>403 Forbidden</body></html>'),
  };
  await chooseFiles(page, box.getByRole('button', { name: 'Choose file' }), errorPage);
  await expect(box.getByRole('alert')).toContainText('gp.php: This is a web page');
  expect((await exportedResult(page)).figures.satelliteCount.value).toBe(39);
  await checkLooks(page, 'epfd-elements');

  const csv = await downloadOf(page, () => page.getByRole('button', { name: 'OMM CSV' }).click());
  expect(String(csv).trim().split('\n')).toHaveLength(40);
});

test('a link asks for its missing file, and a scenario file can carry it', async ({
  page,
  browser,
  baseURL,
}) => {
  const tle = { name: 'own.tle', buffer: Buffer.from(writeTle(madeUpSets(40))) };
  await openScenario(page, SMALL_STUDY);
  await openFiles(page, tle);
  await expect(page.getByText('40 satellites, TLE')).toBeVisible();
  const mine = await exportedResult(page);
  const carrying = await downloadOf(page, () =>
    chooseFromMenu(page, 'Save', 'Scenario file with its data'),
  );

  const asked = await browser.newPage({ baseURL });
  await asked.goto(await linkTo(mine.provenance.scenario));
  await expect(asked.getByRole('alert')).toContainText(
    /needs data that are not on this device:\s+own.tle/,
  );
  await chooseFiles(asked, asked.getByRole('button', { name: 'Choose the file' }), {
    ...tle,
    name: 'renamed.txt',
  });
  expect((await exportedResult(asked)).figures).toEqual(mine.figures);
  await asked.close();

  const sent = await browser.newPage({ baseURL });
  await sent.goto('./#/manual');
  const dataTransfer = await sent.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'study.json'));
    return transfer;
  }, String(carrying));
  await sent.getByRole('article').dispatchEvent('drop', { dataTransfer });
  expect((await exportedResult(sent)).figures).toEqual(mine.figures);
  await sent.close();
});

test('shells and systems are edited, and judged alone and together', async ({ page }) => {
  await openScenario(page, SMALL_STUDY);
  await page.getByText('Shells (1)').click();
  await page.getByRole('button', { name: '+ Add shell' }).click();
  await page.getByRole('group', { name: 'Shell 2' }).getByLabel('Planes').fill('2');
  await page.getByRole('button', { name: '+ Add system' }).click();
  await page
    .getByRole('group', { name: 'System 2' })
    .getByLabel('Filed or designed shells: preset')
    .selectOption('gps');
  await expect(verdict(page)).toContainText(/with all systems .*5 % allowed.* alone \(2 % allowed/);
  expect((await exportedResult(page)).tables.systems.columns.satellites.values).toEqual([88, 24]);
  await checkLooks(page, 'epfd-systems');
});

test('a clicked cell is shown against time, and figures export with their provenance', async ({
  page,
}) => {
  await openScenario(page, SMALL_STUDY);
  const map = page.getByRole('figure', { name: 'Where on the sky' });
  await map.getByLabel('Show').selectOption('Data loss');
  const sky = map.getByRole('application');
  const { width, height } = await sky.boundingBox();
  // East is on the left.
  await sky.click({ position: { x: width / 2 - height / 4, y: height / 2 - 5 } });
  await expect(sky.getByRole('status')).toContainText(/ %\s+azimuth 8\d/);
  await expect(page.getByText('The picked cell')).toBeVisible();
  await expect(
    page.getByRole('figure', { name: /against time at azimuth [6-9]\d\./ }),
  ).toBeVisible();

  const svg = String(
    await downloadOf(page, () => map.getByRole('button', { name: 'SVG' }).click()),
  );
  expect(svg).toMatch(
    /<metadata>.*"backends":\["wasm"\].*<\/metadata>.*Data loss, %.*Iridium NEXT: 66 satellites/s,
  );
  const plot = page.getByRole('figure', { name: 'Cumulative distribution' });
  const png = await downloadOf(page, () => plot.getByRole('button', { name: 'PNG' }).click());
  expect(png.readUInt32BE(16)).toBeGreaterThan(3000);
  expect(png.includes('"study":"epfd"')).toBe(true);
  expect(String(await exported(page, 'Sky cells (CSV)'))).toMatch(
    /^# Sky cells[^]*#\/epfd\?s=1\.[^]*\ncell,azimuthLowDeg/,
  );
});

test('a long study waits for Run, fills in, and can be cancelled', async ({ page }) => {
  await page.goto(await linkTo({ study: 'epfd', iterations: 3000 }));
  await expect(page.getByText(/This will take roughly/)).toBeVisible();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(verdict(page)).toContainText('So far');
  await expect(page.getByRole('figure', { name: 'Where on the sky' })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText(/\d+ of 3000 tasks are done/)).toBeVisible();
  expect(String(await exported(page, 'Headline figures (CSV)'))).toContain('UNFINISHED');
});

test('a result file opens as it was', async ({ page }) => {
  const path = 'test/samples/v1/epfd.result.json';
  await openScenario(page, { ...SMALL_STUDY, seed: 9 });
  await openFiles(page, path);
  await expect(verdict(page)).toHaveText(JSON.parse(readFileSync(path, 'utf8')).verdict.text);
  await expect(page.getByRole('figure', { name: /EPFD against time/ })).toBeVisible();
});

test('the manual ships inside the app', async ({ page }) => {
  await openScenario(page, SMALL_STUDY);
  await page.getByRole('link', { name: 'Method and limits' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Data loss (EPFD)');
  await checkLooks(page, 'manual');
  await page.getByRole('link', { name: 'every field' }).click();
  await expect(page.getByRole('cell', { name: 'antenna.diameterM' })).toBeVisible();
  await page.getByRole('link', { name: 'Back to the study' }).click();
  await expect(page.getByLabel('Iterations', { exact: true }).first()).toHaveValue('4');
});
