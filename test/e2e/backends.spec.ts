import { runStudy } from '../../lib/index.js';
import { expect, exportedResult, openScenario, prefer, setSetting, test } from './fixtures.ts';
import { injectIntoWorkers, SMALL_STUDY, worstDifferenceDb } from './support.ts';

const SCENARIOS = {
  'a narrow beam, converged': { ...SMALL_STUDY, band: { frequencyMHz: 10650 }, iterations: 2 },
  'a nadir beam behind a mask, at a fixed step': {
    ...SMALL_STUDY,
    antenna: { diameterM: 25, overlap: 'side-lobe' },
    band: { frequencyMHz: 408.05 },
    systems: [
      {
        constellation: { preset: 'oneweb-gen1' },
        emitter: { kind: 's1528-envelope', diameterM: 8 },
      },
    ],
    minSatelliteElevationDeg: 10,
    atmosphere: { kind: 'opacity', zenithOpacity: 0.3 },
    averaging: { kind: 'fixed', stepS: 2 },
    iterations: 1,
  },
};

for (const [name, scenario] of Object.entries(SCENARIOS)) {
  test(`the three back ends agree within 0.05 dB on ${name}`, async ({ page }) => {
    await openScenario(page, scenario);
    const results = [];
    for (const backend of ['float64', 'wasm', 'webgpu']) {
      await setSetting(page, 'Back end', backend);
      const label = { float64: 'Double precision', wasm: 'WASM SIMD', webgpu: 'WebGPU' }[backend];
      await expect(page.locator('[data-provenance]')).toContainText(label);
      const result = await exportedResult(page);
      expect(result.provenance.backends).toEqual([backend]);
      results.push(result);
    }
    const [float64, wasm, webgpu] = results;
    for (const [a, b] of [
      [wasm, float64],
      [webgpu, float64],
      [webgpu, wasm],
    ]) {
      expect(worstDifferenceDb(a, b)).toBeLessThan(0.05);
      expect(a.figures.meanVisible.value).toBeCloseTo(b.figures.meanVisible.value, 2);
    }
  });
}

test('losing the GPU in mid-run still gives the right answer', async ({ page }) => {
  await prefer(page, { backend: 'webgpu', workers: 1 });
  await injectIntoWorkers(page, () => {
    // An iteration takes four encoders, so this is between the kernels of the second.
    const create = GPUDevice.prototype.createCommandEncoder;
    let calls = 0;
    GPUDevice.prototype.createCommandEncoder = function () {
      if (++calls === 6) this.destroy();
      return create.call(this);
    };
  });
  await openScenario(page, SMALL_STUDY);
  const result = await exportedResult(page);
  expect(result.provenance.backends).toEqual(['webgpu', 'wasm']);
  await expect(page.getByRole('list', { name: 'Warnings' })).toContainText('The GPU failed');
  expect(
    worstDifferenceDb(result, await runStudy(SMALL_STUDY, { backend: 'float64' })),
  ).toBeLessThan(0.05);
});

test('the benchmark page measures WASM, and claims nothing for a software GPU', async ({
  page,
}) => {
  await page.goto('./#/bench');
  await page.getByRole('button', { name: 'Measure' }).click();
  await expect(page.getByRole('row', { name: /WASM SIMD 1 s step \d/ })).toBeVisible();
  await expect(
    page.getByRole('row', { name: /WebGPU 1 s step (– – No graphics card|\d)/ }),
  ).toBeVisible();
});
