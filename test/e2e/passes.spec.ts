import { writeTle } from '../../lib/index.js';
import {
  checkLooks,
  chooseFiles,
  downloadOf,
  expect,
  exported,
  exportedResult,
  openFiles,
  openScenario,
  PHONE,
  settled,
  test,
  verdict,
} from './fixtures.ts';
import { madeUpSets } from './support.ts';

const rowsOf = (page, name) =>
  page.getByRole('table', { name, exact: true }).locator('tbody tr[aria-rowindex]');
const QUICK = {
  study: 'passes',
  site: { preset: 'ata' },
  constellations: [{ preset: 'oneweb-gen1' }],
  beam: { beamwidthDeg: 10 },
};

test('opens on crossings, with their tracks, the quietest time and a calendar', async ({
  page,
}) => {
  await page.goto('./#/passes');
  await settled(page);
  await expect(verdict(page)).toHaveText(
    /Satellites cross the 2.38° beam \d+ times.*the quietest 10 min start at 2026-01-02 0\d:.* UTC/,
  );
  const third = rowsOf(page, 'Beam crossings').nth(2).getByRole('button');
  await third.click();
  const track = page.getByRole('figure', { name: `Track of ${await third.textContent()}` });
  await expect(track).toBeVisible();
  await checkLooks(page, 'passes');
  const csv = String(
    await downloadOf(page, () => track.getByRole('button', { name: 'CSV' }).click()),
  );
  expect(csv).toMatch(/\ntime,azimuthDeg,elevationDeg,rangeKm,offAxisDeg\n2026-01-02T05:/);
  expect(String(await exported(page, 'Quiet stretches (iCalendar)'))).toContain(
    'DTSTART:20260102T05',
  );

  await expect(rowsOf(page, 'Beam crossings').first()).toContainText('2026-01-02 05:');
  await page.getByLabel('Times in').selectOption('local');
  await expect(rowsOf(page, 'Beam crossings').first()).toContainText('2026-01-02 18:');
  await page.setViewportSize(PHONE);
  await checkLooks(page, 'passes-phone');
});

test('a table of over 50,000 rows sorts, and scrolls to its end with few rows drawn', async ({
  page,
}) => {
  await openScenario(page, {
    ...QUICK,
    constellations: [{ preset: 'starlink-gen1' }],
    window: { durationH: 48 },
    pointing: { kind: 'none' },
  });
  const table = page.getByRole('table', { name: 'Passes', exact: true });
  const count = Number(await table.getAttribute('aria-rowcount'));
  expect(count).toBeGreaterThan(50_000);
  const names = rowsOf(page, 'Passes').getByRole('button');
  await names.first().press('ArrowDown');
  await expect(names.nth(1)).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(table.locator(':focus')).toHaveCount(0);
  await table.getByRole('button', { name: /At elevation/ }).click();
  await page
    .getByRole('group', { name: 'Passes', exact: true })
    .evaluate((scroller) => scroller.scrollTo(0, 1e9));
  await expect(table.locator(`tr[aria-rowindex="${count}"] td`).nth(5)).toHaveText(
    /^(89\.\d+|90)$/,
  );
  expect(await rowsOf(page, 'Passes').count()).toBeLessThan(50);
});

test('the other examples show received power over a week, and passes to follow', async ({
  page,
}) => {
  await openScenario(page, QUICK);
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('button', { name: /quietest hour of a week/ }).click();
  await expect(verdict(page)).toContainText('the quietest 60 min');
  await settled(page);
  await expect(page.getByRole('figure', { name: /Track of/ })).toContainText('Received power, dBW');
  await checkLooks(page, 'passes-week');
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('button', { name: /can follow/ }).click();
  await expect(verdict(page)).toContainText(/the dish can follow \d+ of them/);
  await expect(rowsOf(page, 'Passes to follow').first()).toBeVisible();
});

test("SOPP's files open unchanged, and a pointing table loads", async ({ page }) => {
  await openScenario(page, QUICK);
  // Scattered, since so few on a lattice leave lanes in the sky that none crosses.
  const sets = madeUpSets(200).map((set, index) => ({
    ...set,
    id: index + 1,
    meanAnomalyDeg: (97.31 * index ** 2) % 360,
  }));
  await openFiles(
    page,
    { name: 'satellites.tle', buffer: Buffer.from(writeTle(sets)) },
    'test/samples/passes/sopp.json',
  );
  await expect(page.getByText('200 satellites, TLE')).toBeVisible();
  await openFiles(page, 'test/samples/passes/transmitters.csv');
  await expect(
    page.getByText(/Transmitters from transmitters.csv .* 1 satellite dropped/),
  ).toBeVisible();
  await expect(verdict(page)).toContainText('the 20° beam');
  await expect(rowsOf(page, 'Beam crossings').first()).toContainText('unknown');

  await page.getByLabel('Pointing: kind').selectOption('path');
  await chooseFiles(
    page,
    page.getByRole('button', { name: 'Load a table' }),
    'test/samples/passes/pointing.csv',
  );
  await expect(page.getByText('Points (3)')).toBeVisible();
  expect((await exportedResult(page)).tables.timeline.columns.elevationDeg.values[0]).toBeCloseTo(
    40.5,
    6,
  );
});

test('a target is typed in any spelling or looked up by name, and Tonight finds the night', async ({
  page,
  context,
}) => {
  await context.route('https://cds.unistra.fr/**', (route) => {
    const isKnown = route.request().url().endsWith('?NGC%201275');
    const body = `<Sesame><Target>${isKnown ? '<jradeg>49.95067</jradeg><jdedeg>+41.51170</jdedeg>' : ''}</Target></Sesame>`;
    return route.fulfill({ body, headers: { 'access-control-allow-origin': '*' } });
  });
  await page.clock.setFixedTime('2026-01-01T20:00:00Z');
  await openScenario(page, QUICK);
  await page.getByLabel('Right ascension').fill('12:30');
  await expect(page.getByLabel('Right ascension')).toHaveAccessibleDescription(/= 187.5 °/);

  await page.getByLabel('Object name').fill('Nowhere 1');
  await page.getByRole('button', { name: 'Look up' }).click();
  await expect(page.getByRole('alert')).toHaveText('Sesame does not know "Nowhere 1".');
  await page.getByLabel('Object name').fill('NGC 1275');
  await page.getByRole('button', { name: 'Look up' }).click();
  await expect(page.getByLabel('Declination')).toHaveValue('41.5117');

  // The Sun sets at Hat Creek at about 16:45 Pacific time, for nearly 15 hours.
  await page.getByRole('button', { name: 'Tonight' }).click();
  await expect(page.getByLabel('Start', { exact: true })).toHaveValue(/^2026-01-02T00:4\d/);
  await expect(page.getByLabel('Duration')).toHaveValue(/^14\.\d$/);
});

test('the live sky plays, scrubs and finds one satellite, and keeps the set-up of another study', async ({
  page,
}) => {
  await page.goto('./#/live');
  await settled(page);
  await expect(
    page.getByRole('figure', { name: 'The sky at 2026-01-01 17:30:00 UTC' }),
  ).toContainText(/\d+ satellites up, \d+ of them sunlit/);
  await page.getByLabel('Search by name or number').fill('s3-p1-1');
  await page.getByRole('button', { name: 'S3-P1-1', exact: true }).click();
  await expect(page.getByRole('region', { name: 'One satellite' })).toContainText(
    /Height\s*5[6-9]\d km/,
  );
  await page.getByLabel('RA/Dec grid').check();
  await checkLooks(page, 'live');

  const dome = page.getByRole('application', { name: /The sky/ });
  const { width, height } = await dome.boundingBox();
  await dome.click({ position: { x: width / 2 + 0.42 * height, y: height / 2 } });
  const hovered = (await dome.getByRole('status').textContent()).split('\n')[0];
  await expect(page.getByRole('heading', { name: `${hovered} (number` })).toBeVisible();

  await page.getByLabel('Time', { exact: true }).fill('7200');
  await expect(
    page.getByRole('figure', { name: 'The Earth at 2026-01-01 19:30:00 UTC' }),
  ).toBeVisible();
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(
    page.getByRole('figure', { name: /The sky at 2026-01-01 (19:30:[2-5]|19:3[1-9]|19:[45]|20)/ }),
  ).toBeVisible();
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.setViewportSize(PHONE);
  await checkLooks(page, 'live-phone');

  await page.setViewportSize({ width: 1440, height: 900 });
  await page.getByLabel('Observatory: preset').selectOption('onsala');
  await page.getByRole('button', { name: /^Study:/ }).click();
  await page.getByRole('link', { name: /Passes and crossings/ }).click();
  await expect(verdict(page)).toContainText('the 6° beam');
  await expect(page.getByLabel('Observatory: preset')).toHaveValue('onsala');
});

test('the shell editor previews its shells on the globe', async ({ page }) => {
  await openScenario(page, { ...QUICK, pointing: { kind: 'none' } });
  await page.getByText('Preview on the globe').click();
  const globe = page.getByRole('application', { name: /The constellation at its epoch/ });
  await expect(globe.locator('[data-deck="drawn"]')).toBeVisible();
  await checkLooks(page, 'shell-preview');
  const before = await globe.screenshot();
  await page.getByText('Shells (1)').click();
  await page.getByText('12 × 49 at 1200 km').click();
  await page.getByLabel('Inclination').fill('10');
  await expect.poll(async () => (await globe.screenshot()).equals(before)).toBe(false);
});
