import { fromArrayBuffer } from 'geotiff';
import { runStudy } from '../../lib/index.js';
import {
  hgtBytes,
  hillsM,
  KERNEL_CASES,
  PROFILE_CSV,
  terrariumBytes,
} from '../unit/terrain-support.ts';
import {
  checkLooks,
  chooseFiles,
  downloadOf,
  expect,
  exported,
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

const TILE = { name: 'N50E006.hgt', buffer: hgtBytes(hillsM) };
const SMALL_ZONE = {
  study: 'zone',
  site: { latitudeDeg: 50.5, longitudeDeg: 6.5 },
  map: { columns: 61, rows: 61, resolutionArcsec: 20 },
  position: { distanceKm: 10 },
};

const button = (page, name) => page.getByRole('button', { name, exact: true });
const figure = (page, key) => page.locator(`[data-figure="${key}"] strong`);

async function lookAtBothSizes(page, name) {
  await checkLooks(page, name);
  await page.setViewportSize(PHONE);
  await checkLooks(page, `${name}-phone`);
}

/** The share of values that differ by more than 0.01, or of which only one is a number. */
function shareApart(shown, exact) {
  const isApart = (value, at) =>
    !(Math.abs((value ?? -1) - (Number.isNaN(exact[at]) ? -1 : exact[at])) <= 0.01);
  return shown.filter(isApart).length / shown.length;
}

test('the zone opens on generated terrain, and says so', async ({ page }) => {
  await page.goto('./#/zone');
  await settled(page);
  await expect(verdict(page)).toContainText(/Over generated terrain .* km², out to/);
  await lookAtBothSizes(page, 'zone');
});

test('clicks place both ends, the zone exports, and its path opens', async ({ page }) => {
  await openScenario(page, SMALL_ZONE);
  const map = page.getByRole('application');
  const { width, height } = await map.boundingBox();
  const northEast = { position: { x: width / 2 + 120, y: height / 2 - 100 } };
  await map.hover(northEast);
  const [, marginDb] = /margin \+?(\S+) dB/.exec(await map.getByRole('status').textContent());
  await map.click(northEast);
  const { figures, provenance, grids } = await exportedResult(page);
  const { position } = provenance.scenario;
  expect(Math.min(position.latitudeDeg - 50.5, position.longitudeDeg - 6.5)).toBeGreaterThan(0.03);
  expect(figures.marginDb.value).toBeCloseTo(Number(marginDb.replace('−', '-')), 0);

  const tiff = await fromArrayBuffer(
    new Uint8Array(await exported(page, 'Loss map (GeoTIFF)')).buffer,
  );
  const [band] = await (await tiff.getImage()).readRasters();
  expect(band[0]).toBeCloseTo(grids.lossDb.values[60 * 61], 3);
  expect(String(await exported(page, 'Zone (KML)'))).toContain('<outerBoundaryIs>');
  expect(
    JSON.parse(await exported(page, 'Zone (GeoJSON)')).features[0].properties.description,
  ).toContain('generated, not real');
  expect((await downloadOf(page, () => button(page, 'PNG').click())).length).toBeGreaterThan(
    100_000,
  );

  await page.getByLabel('A click places').selectOption('observatory');
  await button(page, 'Zoom in').click();
  await map.press('ArrowLeft');
  await map.press('Enter');
  const moved = (await exportedResult(page)).provenance.scenario;
  expect(moved.site.longitudeDeg).toBeLessThan(6.5);

  await button(page, 'Open the path to the transmitter').click();
  await expect(figure(page, 'lossDb')).toBeVisible();
  expect((await exportedResult(page)).provenance.scenario).toMatchObject({
    site: moved.site,
    position,
  });
});

test('missing terrain is named, and tiles are fetched only on request', async ({ page }) => {
  const requests = [];
  const body = terrariumBytes(hillsM);
  await page.context().route('https://s3.amazonaws.com/**', (route) => {
    requests.push(route.request().url());
    return route.fulfill({ body, headers: { 'access-control-allow-origin': '*' } });
  });
  await openScenario(page, { ...SMALL_ZONE, site: { latitudeDeg: 50.5, longitudeDeg: 6.95 } });
  await chooseFiles(page, button(page, 'Add elevation files'), TILE, {
    name: 'notes.hgt',
    buffer: Buffer.from('x'),
  });
  await expect(page.getByText(/Could not read notes.hgt. An .hgt file has/)).toBeVisible();
  await expect(page.getByText('Terrain is missing in N50E007.')).toBeVisible();

  await button(page, 'Fetch tiles…').click();
  await page.getByLabel('Heights').selectOption({ index: 1 });
  await checkLooks(page, 'zone-fetch');
  expect(requests).toEqual([]);
  await button(page, 'Fetch 2 tiles').click();
  await expect(verdict(page)).toContainText('Over this terrain');
  expect(requests.map((url) => url.split('/terrarium/')[1])).toEqual([
    '8/132/86.png',
    '8/133/86.png',
  ]);
  expect((await exportedResult(page)).sources[0]).toContain('U.S. Geological Survey');
});

test('with downloads off, no tile can be fetched', async ({ page }) => {
  await prefer(page, { allowDownloads: false });
  await page.goto(await linkTo(SMALL_ZONE));
  await button(page, 'Fetch tiles…').click();
  await expect(page.getByText('Downloads are forbidden in Settings.')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Fetch \d/ })).toHaveCount(0);
});

for (const backend of ['webgpu', 'wasm']) {
  test(`${backend} gives the losses of double precision`, async ({ page }) => {
    await prefer(page, { backend });
    const paths = Object.values(KERNEL_CASES).map((changes) => ({
      study: 'terrain-path',
      ...changes,
    }));
    for (const [index, given] of [SMALL_ZONE, ...paths].entries()) {
      const scenario = { ...given, title: `Case ${index}` };
      await page.goto(await linkTo(scenario));
      await expect(page).toHaveTitle(new RegExp(scenario.title));
      const shown = await exportedResult(page);
      const exact = await runStudy(scenario, { backend: 'float64', workers: 1 });
      // The heights of a map are sampled on the processor, whatever solves its paths.
      const backends = new Set([backend, ...(given.map ? ['wasm'] : [])]);
      expect(new Set(shown.provenance.backends)).toEqual(backends);
      const seriesOf = ({ grids, tables }) => tables.along?.columns ?? grids;
      for (const [key, { values }] of Object.entries(seriesOf(shown))) {
        expect(shareApart(values, seriesOf(exact)[key].values), `${index} ${key}`).toBeLessThan(
          0.01,
        );
      }
    }
  });
}

test('a path shows its profile, mechanisms and sweeps, and takes a profile file', async ({
  page,
}) => {
  await page.goto('./#/terrain-path');
  await settled(page);
  await expect(page.getByRole('img', { name: 'Loss by frequency' })).toBeVisible();
  await checkLooks(page, 'terrain-path');
  await page.getByLabel('Sweep').selectOption('transmitterHeightM');
  await expect(page.getByRole('img', { name: 'Loss by transmitter height' })).toBeVisible();

  await openFiles(page, { name: 'bay.csv', buffer: Buffer.from(PROFILE_CSV) });
  await expect(verdict(page)).toContainText('Over this profile');
  await expect(page.locator('[data-figure="lossDb"]')).toContainText('18 km');
  await page.setViewportSize(PHONE);
  await checkLooks(page, 'terrain-path-phone');
});

test('the horizon goes with the observatory to the data-loss study', async ({ page }) => {
  await page.goto('./#/horizon');
  await settled(page);
  await button(page, "Use as the observatory's horizon").click();
  await expect(page.getByText('Its mask is now effelsberg-generated-horizon.csv.')).toBeVisible();
  await lookAtBothSizes(page, 'horizon');
  await page.evaluate(() => (location.hash = '#/epfd'));
  await expect(page.getByText(/Horizon mask from effelsberg-generated-horizon.csv/)).toBeAttached();
});
