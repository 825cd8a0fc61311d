import {
  checkBothSizes,
  checkLooks,
  chooseFiles,
  chooseFromMenu,
  downloadOf,
  expect,
  exportedResult,
  openFiles,
  openScenario,
  openStudy,
  prefer,
  settled,
  test,
  verdict,
} from './fixtures.ts';
import { runStudy } from '../../lib/index.js';

const figure = (page, name) => page.getByRole('figure', { name, exact: true });

async function openExample(page, title) {
  const before = await verdict(page).innerText();
  await chooseFromMenu(page, 'Examples', title);
  await expect(verdict(page)).not.toHaveText(before);
  await settled(page);
}

/** The readout at a place of a map, given as shares of its width and height. */
async function readoutAt(map, across, down) {
  const area = map.getByRole('application');
  const { width, height } = await area.boundingBox();
  await area.hover({ position: { x: across * width, y: down * height } });
  return map.getByRole('status');
}

const jsonFile = (name, content) => ({ name, buffer: Buffer.from(JSON.stringify(content)) });

test('the sky map follows the Sun slider and the choice of output', async ({ page }) => {
  await openStudy(page, 'optical-sky');
  await expect(verdict(page)).toContainText('With the Sun at −24.0°, an exposure of 300 s');
  await checkBothSizes(page, 'optical-sky');
  const map = figure(page, 'Where on the sky');
  const slider = page.getByLabel('Drag the Sun through the night');

  await slider.fill('180');
  await expect(verdict(page)).toContainText('−65.4°, the instrument detects no satellite');
  await expect(await readoutAt(map, 0.5, 0.45)).toContainText('Trails per exposure: 0\n');
  await slider.fill('255');
  await expect(verdict(page)).toContainText('−13.6°, an exposure');

  await map.getByLabel('Show').selectOption('diffuse');
  await map.getByLabel('Of', { exact: true }).selectOption('detected');
  await map.getByLabel('In', { exact: true }).selectOption('magPerSqArcsec');
  await settled(page);
  await expect(await readoutAt(map, 0.5, 0.4)).toContainText(
    /Diffuse brightness \(detected\): 29\.\d\d mag\/arcsec²/,
  );
});

test('the sky map draws dots and stars, and exports them', async ({ page }) => {
  await openStudy(page, 'optical-sky');
  await openExample(page, 'A summer midnight at 50° north, with satellites and stars');
  await checkLooks(page, 'optical-sky-dots');
  const map = figure(page, 'Where on the sky');
  const svg = String(
    await downloadOf(page, () => map.getByRole('button', { name: 'SVG' }).click()),
  );
  for (const text of ['Vega', 'Satellite density', '6 to 7 mag']) expect(svg).toContain(text);
  await map.getByLabel('Stars').uncheck();
  await expect(map).not.toContainText('Vega');
});

for (const backend of ['wasm', 'webgpu']) {
  test(`the sky map on ${backend} equals that in float64`, async ({ page }) => {
    await prefer(page, { backend });
    // The polar and equatorial shells of E-Space take the kernel's rarer branches.
    for (const [latitudeDeg, output] of [
      [-2, 'loss'],
      [84, 'diffuse'],
    ]) {
      const scenario = {
        study: 'optical-sky',
        instrument: { preset: 'LSST' },
        site: { latitudeDeg },
        constellations: [{ preset: 'ALL' }],
        sun: { kind: 'hour-angle', hourAngleDeg: 110, declinationDeg: -18 },
        cellDeg: 3,
        output,
      };
      await openScenario(page, scenario);
      await expect(page.getByText(`${Math.abs(latitudeDeg)}.000°`)).toBeAttached();
      const { provenance, grids } = await exportedResult(page);
      expect(provenance.backends).toEqual([backend]);
      const exact = (await runStudy(scenario, { backend: 'float64' })).grids.map.values;
      const off = exact.filter(
        (value, cell) => Math.abs(grids.map.values[cell] - value) > 2e-3 * value,
      );
      expect(exact.filter((value) => value > 0).length).toBeGreaterThan(1000);
      expect(off.length).toBeLessThanOrEqual(4);
    }
  });
}

test("SatConAnalytic's files open, alone or into the form", async ({ page }) => {
  await openScenario(page, { study: 'optical-sky', cellDeg: 3 });
  const shells = { low: { totSat: 1001, nPlane: 20, nSat: 7, inc: 50, alt: 900, mag550: 5 } };
  await openFiles(
    page,
    jsonFile('constellations.json', [{ code: 'MINE', name: 'My fleet', shells }]),
  );
  await expect(page.getByText('My fleet: 1,001 satellites in 1 shell.')).toBeAttached();

  const telescopes = jsonFile('telescopes.json', [
    { code: 'HUGE', fovl: 450 },
    { code: 'CAM', telescope: 'Garden', instrument: 'camera', lat: -33, expt: 45, fovl: 2 },
  ]);
  await chooseFiles(page, page.getByRole('button', { name: /Use a SatConAnalytic/ }), telescopes);
  await page.getByLabel('Entry of telescopes.json').selectOption('HUGE');
  await expect(page.getByText(/450 ° is out of range/)).toBeVisible();
  await page.getByLabel('Entry of telescopes.json').selectOption('CAM');
  await expect(verdict(page)).toContainText('an exposure of 45 s');
  await expect(page.getByText('My fleet: 1,001 satellites in 1 shell.')).toBeAttached();
});

test('the calendar shows a year, with values on hover', async ({ page }) => {
  await openStudy(page, 'optical-calendar');
  await expect(verdict(page)).toContainText('that the target is above 30°');
  await checkBothSizes(page, 'optical-calendar');
  const calendar = figure(page, 'By date and time of night');
  await expect(await readoutAt(calendar, 0.35, 0.1)).toContainText(
    /Trails per exposure: [\d.]+\nNight of 2027-02-/,
  );
  await openExample(page, 'Losses on the Andromeda Galaxy with ZTF');
  await expect(calendar).toContainText('Data lost, %');
  const png = await downloadOf(page, () => calendar.getByRole('button', { name: 'PNG' }).click());
  expect(png.length).toBeGreaterThan(100_000);
});

test('the Earth map follows the seasons', async ({ page }) => {
  await openStudy(page, 'optical-earth');
  await expect(verdict(page)).toContainText(/near latitude \d+° N/);
  await checkBothSizes(page, 'optical-earth');
  const map = figure(page, 'Sunlit satellites in the sky of each place');
  await expect(await readoutAt(map, 0.52, 0.6)).toContainText('above 30°: 0\nSun at −8');
  await page.getByLabel('Drag the Sun through the seasons').fill('-23.4');
  await expect(verdict(page)).toContainText(/near latitude \d+° S/);
  await openExample(page, 'OneWeb phase 2 above the horizon, satellite by satellite');
  await expect(map).toContainText('Under a sunlit satellite');
  await checkLooks(page, 'optical-earth-dots');
});

test('the dots fly, and are shown from the side and by magnitude', async ({ page }) => {
  await openStudy(page, 'optical-dots');
  await expect(verdict(page)).toContainText(/the sky holds [\d,]+ sunlit satellites/);
  await expect(figure(page, 'Magnitudes').locator('svg[role="img"] rect').first()).toBeAttached();
  await checkBothSizes(page, 'optical-dots');

  await openExample(page, 'A few very bright satellites and their glow over Rubin');
  const before = await exportedResult(page);
  await page.getByLabel('Fly the satellites on').fill('60');
  const after = await exportedResult(page);
  expect(after.provenance.scenario.elapsedS).toBe(60);
  expect(after.tables.dots.columns.azimuthDeg).not.toEqual(before.tables.dots.columns.azimuthDeg);
  await page.getByLabel('Seen').selectOption('close');
  await expect(figure(page, 'The shells from the side')).toContainText('km from the site');
  await checkLooks(page, 'optical-dots-bright');
});
