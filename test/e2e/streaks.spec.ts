import { readFitsUnits } from '../../src/formats/fits/header.ts';
import { headerWith } from '../unit/formats/fits/samples.ts';
import { databaseOf, opsimSample, VISITS_CSV } from '../unit/formats/visits/samples.ts';
import {
  checkBothSizes,
  checkLooks,
  chooseFiles,
  chooseFromMenu,
  downloadOf,
  expect,
  exported,
  exportedResult,
  openFiles,
  openScenario,
  openStudy,
  settled,
  test,
  verdict,
} from './fixtures.ts';
import { countTasks } from './support.ts';

const figure = (page, name) => page.getByRole('figure', { name });

test('a survey opens on generated visits, and shows the streaks of a picked one', async ({
  page,
}) => {
  await openStudy(page, 'streaks');
  await expect(verdict(page)).toHaveText(
    /\d+ streaks in \d+ of \d+ generated visits.*wait up to 30 s/,
  );
  await expect(figure(page, /^Visit \d+/)).toContainText(/[1-9] streaks? in the 34 s/);
  await page.getByLabel('Against').selectOption('Sun elevation');
  await expect(figure(page, 'When the streaks fall')).toContainText('Elevation of the Sun');
  await checkBothSizes(page, 'streaks');

  await page
    .getByRole('table', { name: 'Visits' })
    .getByRole('button', { name: '3', exact: true })
    .click();
  await expect(figure(page, /^Visit 3$/)).toBeVisible();
  expect(String(await exported(page, 'Visits (CSV)'))).toMatch(
    /^id,mjd_utc,streakCount,lengthDeg/m,
  );
});

test('a database or a table of visits opens the survey, and a poor one says what it lacks', async ({
  page,
}) => {
  await openStudy(page, 'sky-tracks');
  await openFiles(page, { name: 'baseline.db', buffer: Buffer.from(await opsimSample()) });
  await expect(verdict(page)).toHaveText(/ 3 visits/);
  await expect(page.getByLabel('Warnings')).toContainText('time scale is ambiguous');
  await page.getByLabel('Time scale').selectOption('UTC');
  const result = await exportedResult(page);
  expect(result.tables.visits.columns.mjd_utc.values[0]).toBeCloseTo(61_056.03, 8);
  expect(result.warnings.join()).not.toContain('ambiguous');

  const twoVisits = VISITS_CSV.split('\n').slice(0, 3).join('\n');
  await openFiles(page, { name: 'plan.csv', buffer: Buffer.from(twoVisits) });
  await expect(verdict(page)).toHaveText(/ 2 visits/);

  const poor = await databaseOf('CREATE TABLE observations (fieldRA, fieldDec)');
  await openFiles(page, { name: 'poor.db', buffer: Buffer.from(poor) });
  await expect(page.getByText(/no column for the start time/).first()).toBeVisible();
});

test('a frame names its satellites and the next gap, typed or from a header', async ({ page }) => {
  await openStudy(page, 'frame');
  await expect(verdict(page)).toHaveText(/satellites cross the frame.*next clean for 120 s from/);
  await expect(figure(page, 'The frame')).toContainText(/S\d-P\d+-\d+/);
  await checkBothSizes(page, 'frame');
  await page.setViewportSize({ width: 1280, height: 800 });

  const buffer = Buffer.from(headerWith({ EXPTIME: 45, TIMESYS: undefined }));
  await chooseFiles(page, page.getByRole('button', { name: 'Read a FITS header…' }), {
    name: 'm42.fits',
    buffer,
  });
  await expect(page.getByText('There is no TIMESYS')).toBeAttached();
  const { scenario } = (await exportedResult(page)).provenance;
  expect(scenario.exposure).toMatchObject({ durationS: 45, timeUtc: '2026-01-16T00:50:00.5Z' });
  expect(scenario.camera.widthDeg).toBeCloseTo(5, 1);
  expect(scenario.constellation.name).toBe('Starlink Gen 2, filed 2022');

  await page.getByLabel('Dec', { exact: true }).fill('+80');
  await expect(verdict(page)).toHaveText(/outside the sky/);
});

test('tracks show the sky at each time, and the Sun limit', async ({ page }) => {
  await openStudy(page, 'sky-tracks');
  await expect(verdict(page)).toHaveText(/satellites are above 20°.*Sun is below −33.8°/);
  await page.getByLabel('Step through the times').press('End');
  await expect(figure(page, 'Satellites in the sky')).toContainText('At 2026-01-16T00:51:00Z.');
  await checkBothSizes(page, 'sky-tracks');
});

test('a dropped image opens the frame study', async ({ page }) => {
  await openScenario(page, { study: 'sky-tracks' });
  await openFiles(page, { name: 'm42.fits', buffer: Buffer.from(headerWith()) });
  await expect(figure(page, 'The frame')).toContainText('RA 83.820°');
});

test('the avoidance map gives values on hover, and exports', async ({ page }) => {
  await openStudy(page, 'avoidance');
  await expect(verdict(page)).toHaveText(/In the next 90 min, sunlit satellites crowd most around/);
  const map = figure(page, 'Avoidance map');
  await map.getByRole('application').hover();
  await expect(map.getByRole('status')).toHaveText(/−[\d.]+\s+RA .* ring pixel \d+/);
  const hovered = await map.getByRole('status').textContent();
  await map.getByRole('application').press('ArrowUp');
  await expect(map.getByRole('status')).not.toHaveText(hovered);
  const picture = await downloadOf(page, () => map.getByRole('button', { name: 'SVG' }).click());
  expect(String(picture)).toContain('data:image/png');
  const [, { header }] = readFitsUnits(await exported(page, 'Avoidance map (HEALPix FITS)'));
  expect(header.get('NAXIS2')).toBe(12_288);
  await checkBothSizes(page, 'avoidance');
});

test('"now" moves through a forecast night without a new run', async ({ page }) => {
  const taskCount = await countTasks(page);
  await openStudy(page, 'avoidance');
  await chooseFromMenu(page, 'Examples', 'A whole night at La Palma under OneWeb, by track length');
  await expect(page.getByRole('slider', { name: 'Now' })).toBeVisible();
  await settled(page);
  const [text, tasks] = [await verdict(page).textContent(), await taskCount()];
  await page.getByRole('slider', { name: 'Now' }).press('End');
  await expect(verdict(page)).not.toContainText(text.trim());
  await settled(page);
  expect(await taskCount()).toBe(tasks);
  await page.getByRole('slider', { name: 'Now' }).press('Home');
  await page.getByLabel('Show').selectOption('Forecast, not smoothed');
  await settled(page);
  await checkLooks(page, 'avoidance-night');
});
