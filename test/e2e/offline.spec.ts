import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeOmmCsv } from '../../lib/index.js';
import {
  downloadOf,
  expect,
  exported,
  exportedResult,
  goOffline,
  linkTo,
  openFiles,
  openScenario,
  serveApp,
  settled,
  test,
  verdict,
} from './fixtures.ts';
import { madeUpSets, SMALL_STUDY } from './support.ts';

test.use({ serviceWorkers: 'allow' });

test('a catalogue is imported; offline, after a reload, crossings are found and all else works', async ({
  page,
}) => {
  await openScenario(page, {
    study: 'passes',
    constellations: [{ preset: 'gps' }],
    beam: { beamwidthDeg: 10 },
  });
  await openFiles(page, {
    name: 'catalogue.csv',
    buffer: Buffer.from(writeOmmCsv(madeUpSets(1500))),
  });
  await expect(page.getByText('1,500 satellites, OMM CSV')).toBeVisible();
  await goOffline(page);
  await page.reload();

  await page.getByLabel('Duration').fill('3');
  await expect(page.getByText(/ of 3 h/)).toBeVisible();
  const { figures } = await exportedResult(page);
  expect(figures.satelliteCount.value).toBe(1500);
  expect(figures.crossingCount.value).toBeGreaterThan(10);
  expect(String(await exported(page, 'Quiet stretches (iCalendar)'))).toContain('BEGIN:VEVENT');
  const dome = page.getByRole('figure', { name: 'Tracks on the sky' });
  expect(
    String(await downloadOf(page, () => dome.getByRole('button', { name: 'PNG' }).click())),
  ).toContain('PNG');

  await openScenario(page, SMALL_STUDY);
  await expect(verdict(page)).toContainText('of observations');
  await page.getByRole('link', { name: 'Manual', exact: true }).click();
  await page.getByRole('link', { name: 'Library and offline use' }).click();
  await expect(page.getByRole('heading', { name: 'CelesTrak' })).toBeVisible();

  // Whatever any study, exporter or page may load later is on the device too.
  const built = readdirSync('dist', { recursive: true }).filter(
    (name) => name.includes('.') && !['service-worker.js', 'scenario.schema.json'].includes(name),
  );
  const failed = await page.evaluate(async (names) => {
    const isThere = await Promise.all(
      names.map((name) =>
        fetch(name).then(
          ({ ok }) => ok,
          () => false,
        ),
      ),
    );
    return names.filter((_, index) => !isThere[index]);
  }, built);
  expect(failed).toEqual([]);
});

test('it can be installed, and its policy stops a script that is not its own', async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage({ baseURL });
  await page.goto('./#/manual');
  const { errors, data } = await (
    await page.context().newCDPSession(page)
  ).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(JSON.parse(data)).toMatchObject({
    display: 'standalone',
    start_url: './',
    icons: [{ sizes: '192x192' }, { sizes: '512x512' }],
  });
  await expect(page.addScriptTag({ content: 'window.hasRun = true' })).rejects.toThrow(
    /Content Security Policy/,
  );
  expect(await page.evaluate(() => window.hasRun)).toBeUndefined();
  await page.close();
});

/** The built app as a later release would be: every script has a new name, and the old ones are gone. */
function laterRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'quietsky-release-'));
  cpSync('dist', folder, { recursive: true });
  renameSync(join(folder, 'assets'), join(folder, 'later'));
  for (const name of ['index.html', 'service-worker.js']) {
    const path = join(folder, name);
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll('assets/', 'later/'));
  }
  return folder;
}

test('an update is offered, not forced, and an old tab works on after another has updated', async ({
  page,
  context,
}) => {
  const server = await serveApp();
  const folder = laterRelease();
  const release = (tab) => tab.locator('script[type=module]').getAttribute('src');
  await page.goto(`${server.url}#/library`);
  await expect(page.getByText('works without a network')).toBeVisible();
  await page.evaluate(() => (window.isSameLoad = true));

  server.deploy(folder);
  const fresh = await context.newPage();
  await fresh.goto(`${server.url}#/library`);
  await expect(page.getByText('A new version of Quiet Sky is ready')).toBeVisible();
  expect(await release(fresh)).toContain('assets/');
  await fresh.getByRole('button', { name: 'Update' }).click();
  await expect.poll(() => release(fresh)).toContain('later/');

  // This needs parts of the old release that the tab has never loaded, and the server no longer has.
  await page.goto(new URL(await linkTo(SMALL_STUDY), server.url).href);
  await settled(page);
  await expect(page.getByRole('img', { name: 'Cumulative distribution' })).toBeVisible();
  expect(await page.evaluate(() => window.isSameLoad)).toBe(true);

  await page.close();
  await expect
    .poll(async () => {
      await fresh.reload();
      return fresh.evaluate(async () => (await caches.keys()).length);
    })
    .toBe(1);
  server.stop();
  rmSync(folder, { recursive: true });
});
