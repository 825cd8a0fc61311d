import { writeOmmCsv, writeTle } from '../../lib/index.js';
import {
  checkLooks,
  chooseFiles,
  chooseFromMenu,
  downloadOf,
  expect,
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
import { countTasks, madeUpSets, SMALL_STUDY } from './support.ts';

const tleFile = (name, count) => ({ name, buffer: Buffer.from(writeTle(madeUpSets(count))) });
const item = (page, name) => page.getByRole('group', { name });
const addElements = (page, ...files) =>
  chooseFiles(page, page.getByRole('button', { name: 'Add a file' }).first(), ...files);

/** Long enough to be caught in the middle, and to have its tasks stored. */
const LONG_STUDY = { study: 'epfd', grid: { scheme: 'equal-area', stepDeg: 9 }, iterations: 36 };

test('keeps files, presets, scenarios and results, through rename, undo, export and import', async ({
  page,
  browser,
  baseURL,
}) => {
  await openScenario(page, SMALL_STUDY);
  await page.getByLabel('Latitude').fill('45');
  await page.getByLabel('Diameter', { exact: true }).fill('12');
  await page.getByRole('button', { name: 'Keep as a preset' }).click();
  await page.getByLabel('Name of the preset').fill('Roof dish');
  await page.getByRole('button', { name: 'Keep', exact: true }).click();
  await page.getByLabel('Title').fill('My study');
  await openFiles(page, tleFile('own.tle', 30));
  await expect(page.getByText('30 satellites, TLE')).toBeVisible();
  await page.getByLabel('Title').fill('My study');
  const saved = await exportedResult(page);
  await chooseFromMenu(page, 'Save', 'Scenario to the library');
  await chooseFromMenu(page, 'Save', 'Result to the library');

  await page.getByRole('link', { name: 'Library' }).click();
  await expect(item(page, 'My study')).toHaveCount(2);
  await expect(item(page, 'own.tle')).toContainText(/4.\d+ kB · added just now/);
  await item(page, 'own.tle').getByRole('button', { name: 'Rename' }).click();
  await page.getByLabel('New name').fill('January');
  await page.keyboard.press('Enter');
  await item(page, 'January').getByRole('button', { name: 'Delete' }).click();
  await expect(item(page, 'January')).toHaveCount(0);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(item(page, 'January')).toContainText('30 satellites');
  await checkLooks(page, 'library');
  await page.setViewportSize(PHONE);
  await checkLooks(page, 'library-phone');
  const buffer = await downloadOf(page, () =>
    page.getByRole('button', { name: 'Export all' }).click(),
  );

  const other = await browser.newPage({ baseURL });
  await other.goto('./#/library');
  await chooseFiles(other, other.getByRole('button', { name: 'Import', exact: true }), {
    name: 'library.zip',
    buffer,
  });
  await other
    .getByRole('region', { name: 'Scenarios' })
    .getByRole('button', { name: 'Open' })
    .click();
  expect(await exportedResult(other)).toEqual(saved);
  await other.getByLabel('Observatory: preset').selectOption('gbt');
  await other.getByLabel('Observatory: preset').selectOption('Roof dish');
  await expect(other.getByLabel('Diameter', { exact: true })).toHaveValue('12');
  await other.close();
});

test('CelesTrak is asked once across tabs, and a failure keeps the copy and offers the link', async ({
  page,
  context,
}) => {
  const asked = [];
  const replies = [
    { status: 200, body: writeOmmCsv(madeUpSets(25)) },
    { status: 200, body: '<html><body>Down for maintenance</body></html>' },
  ];
  await context.route('https://celestrak.org/**', (route) => {
    asked.push(route.request().url());
    return route.fulfill({
      ...replies[asked.length - 1],
      headers: { 'access-control-allow-origin': '*' },
    });
  });
  const fetchIn = (tab) => tab.getByRole('button', { name: 'Fetch from CelesTrak' }).click();
  await page.goto('./#/library');
  await fetchIn(page);
  await expect(item(page, 'All active satellites')).toContainText(
    /fetched just now\s*25 satellites, OMM CSV/,
  );

  const second = await context.newPage();
  await second.goto('./#/library');
  await fetchIn(second);
  await expect(second.getByRole('alert')).toContainText(
    /less than two hours ago.*Your copy .* is kept/,
  );
  await expect(second.getByRole('link', { name: 'download it yourself' })).toHaveAttribute(
    'href',
    asked[0],
  );

  await second.clock.setFixedTime(Date.now() + 7300_000);
  await fetchIn(second);
  await expect(second.getByRole('alert')).toContainText(
    'This is a web page, not element sets. It says "Down for maintenance"',
  );
  await expect(item(second, 'All active satellites')).toHaveCount(1);

  await second.getByRole('button', { name: 'Settings' }).click();
  await second.getByLabel('Forbid all downloads').check();
  await page.getByLabel('CelesTrak set').selectOption('OneWeb');
  await fetchIn(page);
  await expect(page.getByRole('alert')).toContainText('Downloads are forbidden in Settings');
  expect(asked).toEqual(
    Array(2).fill('https://celestrak.org/NORAD/elements/gp.php?GROUP=active&FORMAT=CSV'),
  );
});

test('the form survives a reload, even from the bare address', async ({ page }) => {
  await openScenario(page, SMALL_STUDY);
  await page.getByLabel('Diameter', { exact: true }).fill('42');
  await expect(page).toHaveURL(await linkTo({ ...SMALL_STUDY, antenna: { diameterM: 42 } }));
  await page.reload();
  await expect(page.getByLabel('Diameter', { exact: true })).toHaveValue('42');
  await page.goto('./');
  await expect(page.getByLabel('Diameter', { exact: true })).toHaveValue('42');
});

test('a reload in mid-run, and then a worker that dies, change nothing in the result', async ({
  page,
  browser,
  baseURL,
}) => {
  const unbroken = await browser.newPage({ baseURL });
  await openScenario(unbroken, LONG_STUDY);
  const expected = await exportedResult(unbroken);
  await unbroken.close();

  await prefer(page, { workers: 1 });
  const tasks = await countTasks(page);
  // The sixth task of each load is held back, so that the run is sure to be under way.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    let sent = 0;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] !== 'run' || ++sent !== 6) return post.call(this, message, ...rest);
      window.stalledWorker = this;
    };
  });
  const stalled = () =>
    expect.poll(() => page.evaluate(() => 'stalledWorker' in window)).toBe(true);
  await page.goto(await linkTo(LONG_STUDY));
  await stalled();
  await expect(verdict(page)).toContainText('So far');
  await page.reload();
  await stalled();
  // As when the browser kills it: no event tells the page.
  await page.evaluate(() => window.stalledWorker.terminate());

  expect(await exportedResult(page)).toEqual(expected);
  expect(await tasks()).toBeLessThanOrEqual(LONG_STUDY.iterations - 4);
});

test('with the quota full, it says so and still computes', async ({ page, context, baseURL }) => {
  const devTools = await context.newCDPSession(page);
  await devTools.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(baseURL).origin,
    quotaSize: 1,
  });
  await openScenario(page, SMALL_STUDY);
  await openFiles(page, tleFile('own.tle', 300));
  await expect(
    page.getByText(`"own.tle" could not be stored: the browser's storage is full`),
  ).toBeVisible();
  await expect(page.getByText('300 satellites, TLE')).toBeVisible();
  expect((await exportedResult(page)).figures.satelliteCount.value).toBe(300);
});

test('with storage refused altogether, it still computes', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await openScenario(page, SMALL_STUDY);
  await openFiles(page, tleFile('own.tle', 30));
  await expect(
    page.getByText(/could not be stored: this browser allows the app no storage/),
  ).toBeVisible();
  await expect(page.getByText('30 satellites, TLE')).toBeVisible();
  await settled(page);
  await expect(page.getByRole('cell', { name: '30', exact: true })).toBeVisible();
});

test('two tabs writing at once lose nothing, and see what the other wrote', async ({
  page,
  context,
}) => {
  const tabs = [page, await context.newPage()];
  await Promise.all(tabs.map((tab) => tab.goto('./#/library')));
  const filesOf = (tab) =>
    [1, 2, 3, 4].map((number) => tleFile(`tab-${tab}-${number}.tle`, 10 * tab + number));
  await Promise.all(
    tabs.map((tab, index) => addElements(tab, ...filesOf(index), tleFile('same.tle', 50))),
  );
  for (const tab of tabs) {
    await expect(item(tab, /^tab-/)).toHaveCount(8);
    await expect(item(tab, 'same.tle')).toHaveCount(1);
  }
});
