import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  checkLooks,
  downloadOf,
  expect,
  exportedResult,
  openScenario,
  PHONE,
  prefer,
  settled,
  test,
  verdict,
} from './fixtures.ts';
import { SMALL_STUDY } from './support.ts';

const HOSTILE_NAME = '<img src=x onerror=alert(1)> & Sons';

test('one click makes a report, which prints and saves as one file', async ({ page }, info) => {
  await prefer(page, { theme: 'dark' });
  await openScenario(page, { ...SMALL_STUDY, site: { preset: 'effelsberg', name: HOSTILE_NAME } });
  const study = await exportedResult(page);
  await page.getByRole('button', { name: 'Impact report' }).click();
  await expect(verdict(page)).toContainText('optical exposure');
  const report = await exportedResult(page);
  expect(report.figures.dataLossPercent.value).toBe(study.figures.dataLossPercent.value);
  await checkLooks(page, 'impact-dark');

  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.inputs')).toBeHidden();
  await expect(page.locator('.report .finding')).toHaveCSS('color', 'rgb(26, 33, 48)');
  await expect(page.getByRole('button').filter({ visible: true })).toHaveCount(0);
  await page.pdf({ path: 'test-results/screenshots/impact.pdf', format: 'A4' });
  await page.emulateMedia({ media: 'screen' });

  const save = page.getByRole('button', { name: 'Save as one HTML file' });
  const path = info.outputPath('report.html');
  writeFileSync(path, await downloadOf(page, () => save.click()));
  const file = await page.context().newPage();
  const requests = [];
  file.on('request', (request) => requests.push(request.url()));
  await file.goto(pathToFileURL(path).href);
  await expect(file.getByRole('heading', { level: 2 })).toContainText(HOSTILE_NAME);
  await expect(file.locator('.finding')).toHaveText(report.verdict.text);
  await expect(file.getByRole('heading', { level: 3 })).toHaveText([
    'Radio data loss',
    'Beam crossings',
    'Optical trails and losses',
    'Sky brightness',
    'Assumptions',
    'Standards and methods',
    'Data and their epochs',
    'Reproducing this report',
    'Inputs',
  ]);
  await expect(file.locator('figure svg[role=img]')).toHaveCount(10);
  await expect(file.locator('script, img')).toHaveCount(0);
  expect(requests).toHaveLength(1);
  await checkLooks(file, 'impact-file');

  await file.getByRole('link').click();
  expect((await exportedResult(file)).figures).toEqual(report.figures);
});

test('an optical report on a phone, with a link to the study behind it', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openScenario(page, {
    study: 'impact',
    site: { preset: 'rubin' },
    constellation: { preset: 'oneweb-gen1' },
    bands: [],
    instrument: { preset: 'LSST' },
  });
  await expect(page.locator('.report')).not.toContainText('Radio data loss');
  await checkLooks(page, 'impact-phone');
  await page.getByRole('link', { name: 'Open the sky study' }).click();
  await expect(verdict(page)).toContainText('With the Sun at −18.0°');
  await settled(page);
});
