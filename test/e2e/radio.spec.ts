import {
  checkLooks,
  chooseFiles,
  chooseFromMenu,
  downloadOf,
  expect,
  exportedResult,
  openScenario,
  PHONE,
  settled,
  test,
  verdict,
} from './fixtures.ts';

const input = (page, label) => page.getByRole('textbox', { name: label, exact: true });
const answer = (page, label) => page.locator(`[data-answer="${label}"]:visible`);
const figure = (page, name) => page.getByRole('figure', { name });

test('a link budget follows typing in any unit, answers in any unit, and keeps its link', async ({
  page,
}) => {
  await page.goto('./#/calculator');
  await settled(page);
  await input(page, 'Frequency').fill('1 GHz');
  await input(page, 'Distance').fill('1000 m');
  await input(page, 'Transmitted power').fill('30 dBm');
  await expect(answer(page, 'Free-space loss')).toContainText('92.45 dB');
  await expect(answer(page, 'Free-space loss')).toContainText('L = (4π d / λ)²');
  await input(page, 'Answer in').fill('pW, mV/m');
  await expect(verdict(page)).toContainText('569.14 pW received');
  await expect(answer(page, 'Field strength')).toContainText('5.4753 mV/m');
  await checkLooks(page, 'calculator');

  await expect(page).toHaveURL(/\?s=/);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(verdict(other)).toContainText('569.14 pW received');
  await other.close();

  await input(page, 'Distance').fill('3 W');
  await expect(
    page.getByText('is a power, but a length (such as km) is needed').first(),
  ).toBeVisible();
  await expect(verdict(page)).toContainText('Out of date');
});

test('each calculator has a link of its own, and a range is refused with the range', async ({
  page,
}) => {
  await page.goto('./#/calculator');
  await settled(page);
  const links = page.getByRole('navigation', { name: 'Calculators' }).getByRole('link');
  await expect(links).toHaveCount(11);
  const verdicts = new Set();
  for (const link of await links.all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await settled(page);
    verdicts.add(await verdict(page).innerText());
  }
  expect(verdicts.size).toBe(11);

  await links.getByText('RA.769 thresholds').click();
  await input(page, 'Integration time').fill('10 h');
  await expect(verdict(page)).toContainText('in 36000 s, the threshold is −260.65 dB(W/m²/Hz)');
  await checkLooks(page, 'calculator-ra769');

  await links.getByText('CISPR limits').click();
  await page.getByLabel('Standard', { exact: true }).selectOption('cispr11');
  await input(page, 'Frequency').fill('1.4 GHz');
  await expect(page.getByText('must be from 30 to 1000; got 1400').first()).toBeVisible();
});

test('on a phone the answers stand under the inputs', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto('./#/calculator');
  await settled(page);
  await page.getByRole('button', { name: 'Inputs', exact: true }).click();
  await page.getByLabel('Known: kind').selectOption('field');
  await input(page, 'Distance').fill('10 m');
  await expect(answer(page, 'EIRP')).toContainText('−84.77 dBW');
  await checkLooks(page, 'calculator-phone-inputs');
  await page.getByRole('button', { name: 'Result', exact: true }).click();
  await checkLooks(page, 'calculator-phone');
});

test('patterns are compared in cuts and on a map that reads out and exports', async ({ page }) => {
  await page.goto('./#/patterns');
  await settled(page);
  await expect(verdict(page)).toContainText('from 4.0 dBi (Radio telescope, RA.1631) to 10.7 dBi');
  await expect(page.getByRole('img', { name: 'Preview of the pattern' })).toHaveCount(2);
  await expect(figure(page, /Gain map/)).toBeVisible();
  await checkLooks(page, 'patterns');

  await chooseFromMenu(page, 'Examples', 'A steered array and a sector antenna at 3.5 GHz');
  const map = figure(page, 'Gain map: Beam-forming array, M.2101');
  await map.getByLabel('Extent').selectOption('beam');
  await expect(async () => {
    // The middle of the frame, which the axes push to the right and up.
    const { width, height } = await map.getByRole('application').boundingBox();
    await map
      .getByRole('application')
      .hover({ position: { x: width / 2 + 15, y: height / 2 - 15 } });
    await expect(map.getByRole('status')).toContainText(
      /2[12]\.\d\d dBi\s+azimuth (1[5-9]|2[0-4])/,
      {
        timeout: 500,
      },
    );
  }).toPass({ timeout: 30_000 });
  await map.getByLabel('Extent').selectOption('sphere');
  const svg = await downloadOf(page, () => map.getByRole('button', { name: 'SVG' }).click());
  expect(String(svg)).toContain('data:image/png');
  await checkLooks(page, 'patterns-array');
  await page.setViewportSize(PHONE);
  await checkLooks(page, 'patterns-phone');
});

test('a table of one’s own comes from a CSV file, and a bad file changes nothing', async ({
  page,
}) => {
  await openScenario(page, { study: 'patterns', antennas: [{ pattern: { kind: 'table' } }] });
  const load = (text) =>
    chooseFiles(page, page.getByRole('button', { name: 'Import CSV' }), {
      name: 'mine.csv',
      buffer: Buffer.from(text),
    });
  await load('aroundDeg;offAxisDeg;gainDbi\r\n0;0;30\r\n0;20;10\r\n90;0;30\r\n90;20;-5,5\r\n');
  await expect(verdict(page)).toContainText('peaks at 30.0 dBi, and is 12.3 dBi at azimuth 10°');
  await expect(page.getByLabel('Model: kind')).toHaveValue('grid');
  await load('offAxisDeg,gainDbi\n0,30\n200,1\n');
  await expect(page.getByText('Line 3: the off-axis angle "200"')).toBeVisible();
  await expect(verdict(page)).toContainText('12.3 dBi');
});

test('the atmosphere is plotted against frequency, elevation and height', async ({ page }) => {
  await page.goto('./#/atmosphere');
  await settled(page);
  await page.getByText('More figures, and the ray').click();
  await expect(figure(page, 'The ray')).toBeVisible();
  await checkLooks(page, 'atmosphere');

  await input(page, 'From a height of').fill('0');
  await input(page, 'Frequency').fill('1420 MHz');
  await input(page, 'Elevation').fill('30');
  await expect(verdict(page)).toContainText('absorbs 0.0669 dB, the sky adds 6.63 K');
  expect((await exportedResult(page)).figures.refractionDeg.value).toBeCloseTo(0.031397, 5);
  await page.getByLabel('Spectrum of').selectOption('Sky brightness');
  await expect(figure(page, 'Sky brightness against frequency')).toBeVisible();

  await input(page, 'Elevation').fill('-3');
  await expect(page.getByText(/meets the ground/)).toBeVisible();
  await chooseFromMenu(page, 'Examples', 'ALMA up to 1 THz, with 0.5 mm of water');
  await expect(verdict(page)).toContainText('345 GHz');
  await page.setViewportSize(PHONE);
  await checkLooks(page, 'atmosphere-phone');
});
