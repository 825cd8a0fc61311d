import { runStudy } from '../../lib/index.js';
import { hgtBytes, hillsM } from '../unit/terrain-support.ts';
import {
  expect,
  exportedResult,
  goOffline,
  openFiles,
  openScenario,
  settled,
  test,
  verdict,
} from './fixtures.ts';

test.use({ serviceWorkers: 'allow' });

/** Empties a file of the library, so that whatever reads it again fails. */
function spoil(page, sha256) {
  return page.evaluate(async (key) => {
    const opening = indexedDB.open('quietsky');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('contents', 'readwrite');
    transaction.objectStore('contents').put(new Blob(), key);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    opening.result.close();
  }, sha256);
}

test('a zone over an imported tile is redrawn offline at another frequency, from the cache', async ({
  page,
}) => {
  const tile = { name: 'N50E006.hgt', buffer: hgtBytes(hillsM) };
  await openScenario(page, {
    study: 'zone',
    site: { latitudeDeg: 50.5, longitudeDeg: 6.5 },
    map: { columns: 61, rows: 61, resolutionArcsec: 20 },
  });
  await openFiles(page, tile);
  await expect(verdict(page)).toContainText('Over this terrain the zone covers');
  const before = await exportedResult(page);
  await spoil(page, before.provenance.scenario.terrain.tiles[0].sha256);

  await goOffline(page);
  await page.reload();
  await settled(page);
  await page.getByLabel('Frequency', { exact: true }).fill('4.995 GHz');
  await expect(page.locator('[data-figure="thresholdDbw"]')).toContainText('4995 MHz');
  await expect(page.locator('[data-deck="drawn"]')).toBeVisible();

  const after = await exportedResult(page);
  const fresh = await runStudy(after.provenance.scenario, {
    files: { [tile.name]: tile.buffer },
    workers: 1,
  });
  expect(after.grids.lossDb.values[0]).toBeGreaterThan(before.grids.lossDb.values[0] + 10);
  expect(after.grids.lossDb.values[0]).toBeCloseTo(fresh.grids.lossDb.values[0], 3);
  expect(after.figures.zoneAreaKm2.value).toBeCloseTo(fresh.figures.zoneAreaKm2.value, 3);
});
