import { unzipSync } from 'fflate';
import {
  checkLooks,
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
import { runStudy } from '../../lib/index.js';

const SMALL = {
  study: 'visibility',
  title: 'Small',
  array: { site: { preset: 'meerkat' }, antennaCount: 7, diameterM: 600 },
  observation: { integrationCount: 6, channelCount: 3 },
  sources: ['point', 'gaussian', 'exponential'].map((shape) => ({ count: 3, shape })),
  emitters: [
    {
      constellation: { preset: 'oneweb-gen1' },
      maxSeparationDeg: 40,
      spectrum: { eirpWPerHz: 1e-6 },
    },
  ],
  image: { pixels: 128 },
};

const exportCard = (page) => page.getByRole('region', { name: 'Export the visibilities' });
const figure = (page, name) => page.getByRole('figure', { name, exact: true });

test('the example runs to its images, with the brightest source in its place', async ({ page }) => {
  await page.goto('./#/visibility');
  const result = await exportedResult(page);
  await expect(verdict(page)).toContainText('Interference adds');
  const { imageErrorJy, imageNoiseJy } = result.figures;
  expect(imageErrorJy.value).toBeGreaterThan(10 * imageNoiseJy.value);
  await checkLooks(page, 'visibility');

  // The pointer is put on the brightest pixel, and must read the brightest source.
  const { values } = result.grids.withoutInterference;
  const peak = values.indexOf(values.reduce((a, b) => Math.max(a, b)));
  const image = figure(page, 'Without interference').getByRole('application');
  const sidePx = (await image.boundingBox()).width - 66;
  const along = (pixel) => ((pixel + 0.5) / 256) * sidePx;
  await image.hover({ position: { x: 48 + along(peak % 256), y: 8 + along(peak >> 8) } });
  const [brightness, raDeg, decDeg] = (await image.locator('.text').innerText())
    .replace('−', '-')
    .match(/-?[\d.]+/g)
    .map(Number);
  const sources = result.tables.sources.columns;
  const brightest = sources.apparentJy.values.indexOf(Math.max(...sources.apparentJy.values));
  expect(raDeg).toBeCloseTo(sources.raDeg.values[brightest], 1.7);
  expect(decDeg).toBeCloseTo(sources.decDeg.values[brightest], 1.7);
  expect(Math.abs(brightness / sources.apparentJy.values[brightest] - 1)).toBeLessThan(0.25);

  await page.getByLabel('Show', { exact: true }).selectOption('After ideal flagging');
  const flagged = figure(page, 'With interference, flagged');
  const picture = await downloadOf(page, () =>
    flagged.getByRole('button', { name: 'SVG' }).click(),
  );
  expect(picture.toString()).toContain('data:image/png');
  await figure(page, 'Amplitude').getByLabel('Against').selectOption('Frequency');
  await expect(figure(page, 'Amplitude')).toContainText('Frequency, MHz');
  await figure(page, 'Flagged share').getByLabel('Against').selectOption('Baseline length');
  await expect(figure(page, 'Flagged share')).toContainText('Baseline length, m');
  expect(String(await exported(page, 'Tracks (DS9 regions)'))).toMatch(/^line\(.+\) # text=\{S1-/m);

  await page.setViewportSize(PHONE);
  await checkLooks(page, 'visibility-phone');
});

for (const backend of ['webgpu', 'wasm', 'float64']) {
  test(`${backend} gives the images of double precision`, async ({ page }) => {
    await prefer(page, { backend });
    await openScenario(page, SMALL);
    const result = await exportedResult(page);
    expect(result.provenance.backends).toEqual([backend]);
    const exact = await runStudy(SMALL, { backend: 'float64', workers: 1 });
    for (const layer of ['withoutInterference', 'interferenceAlone']) {
      const wanted = Array.from(exact.grids[layer].values);
      const worst = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      const errors = wanted.map((value, pixel) => value - result.grids[layer].values[pixel]);
      expect(worst(wanted)).toBeGreaterThan(0.01);
      expect(worst(errors)).toBeLessThan(1e-4 * worst(wanted));
    }
  });
}

test('an export written to disk is the same as the download, and is never written over', async ({
  page,
}) => {
  // The browser's private file system stands in for the folder that a user would choose.
  await page.addInitScript(() => {
    const root = () => navigator.storage.getDirectory();
    window.showDirectoryPicker = root;
    window.showSaveFilePicker = async ({ suggestedName }) =>
      (await root()).getFileHandle(suggestedName, { create: true });
  });
  const onDisk = (path) =>
    page.evaluate(async (parts) => {
      let folder = await navigator.storage.getDirectory();
      for (const part of parts.slice(0, -1)) folder = await folder.getDirectoryHandle(part);
      const file = await (await folder.getFileHandle(parts.at(-1))).getFile();
      return Array.from(new Uint8Array(await file.arrayBuffer()));
    }, path.split('/'));
  await openScenario(page, SMALL);
  const card = exportCard(page);
  const write = () => card.getByRole('button', { name: 'Write to disk' }).click();

  for (const [format, path] of [
    ['UVFITS', 'small.uvfits'],
    ['Zarr (xarray)', 'small.zarr/vis_obs/0.0.0'],
    ['Measurement Set', 'small.ms/table.f0'],
  ]) {
    await card.getByLabel('Format').selectOption(format);
    await write();
    await expect(page.getByText(`Exported ${path.split('/')[0]}.`)).toBeVisible();
    const bytes = await downloadOf(page, () =>
      card.getByRole('button', { name: 'Download' }).click(),
    );
    const downloaded = format === 'UVFITS' ? bytes : unzipSync(bytes)[path];
    expect(downloaded.length).toBeGreaterThan(3000);
    expect(Buffer.from(await onDisk(path)).equals(downloaded)).toBe(true);
  }
  await write();
  await expect(page.getByText('That folder holds small.ms already')).toBeVisible();
});

test('a browser that cannot write to disk states the size, and refuses a large export', async ({
  page,
}) => {
  await page.addInitScript(() => {
    delete window.showSaveFilePicker;
    delete window.showDirectoryPicker;
  });
  const array = { ...SMALL.array, antennaCount: 64 };
  const observation = { integrationCount: 32, channelCount: 64 };
  await page.goto(await linkTo({ ...SMALL, array, observation, sources: [], emitters: [] }));
  await settled(page);
  const card = exportCard(page);
  await expect(card).toContainText(/About 4\d\d MB/);
  await expect(card).toContainText('This browser cannot write to disk');
  await expect(card.getByRole('button')).toBeDisabled();
  await card.getByLabel('Columns').selectOption('DATA alone');
  await expect(card.getByRole('button')).toBeEnabled();
});

test("tab-sim's YAML opens, lists what it left out, and asks for the files that it names", async ({
  page,
}) => {
  await openScenario(page, SMALL);
  await openFiles(page, 'test/samples/tabsim/observation.yaml');
  await expect(
    page.getByText('Not imported, as not supported: ast_sources.pow_spec.'),
  ).toBeVisible();
  await expect(page.getByText('five.enu.txt').first()).toBeVisible();
  const names = [
    'five.enu.txt',
    'field.skymodel',
    'orbits.ole',
    'orbits.rfimodel',
    'masts.loc',
    'masts.rfimodel',
  ];
  await openFiles(page, ...names.map((name) => `test/samples/tabsim/${name}`));
  await expect(page.getByRole('cell', { name: 'Mast, north' })).toBeVisible();
  const result = await exportedResult(page);
  expect(result.tables.emitters.columns.name.values.sort()).toEqual(['Mast, north', 'Navigator']);
  expect(result.tables.sources.columns.shape.values).toEqual([
    'point',
    'point',
    'point',
    'gaussian',
    'gaussian',
  ]);
});
