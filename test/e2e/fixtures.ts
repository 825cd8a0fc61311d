import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';
import { checkScenario, linkFragment } from '../../lib/index.js';

export { expect };

/** The app must work from a sub-path, so every test runs from one. */
const SUB_PATH = '/tools/quiet-sky';

const servers = new Map();

export async function serveApp(folder = 'dist') {
  const host = { serve: sirv(folder, { dev: true }) };
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    host.serve(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  servers.set(origin, {
    url: `${origin}${SUB_PATH}/`,
    deploy: (other) => (host.serve = sirv(other, { dev: true })),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  });
  return servers.get(origin);
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  baseURL: async ({}, use) => {
    const server = await serveApp();
    await use(server.url);
    server.stop();
  },

  /** Fails a test whose page throws, or reaches for any other host without a mock. */
  context: async ({ context }, use) => {
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    await context.route(
      ({ protocol, hostname }) => protocol.startsWith('http') && hostname !== '127.0.0.1',
      (route) => {
        faults.push(`Unmocked request to ${route.request().url()}`);
        return route.abort();
      },
    );
    await use(context);
    expect(faults).toEqual([]);
  },
});

export const verdict = (page) => page.locator('.verdict');

/** Waits until the result on show is the finished one of the form. */
export async function settled(page) {
  await expect(page.locator('.verdict[data-standing="final"][aria-busy="false"]')).toBeVisible();
}

export async function linkTo(scenario) {
  return `./${linkFragment(await checkScenario(scenario))}`;
}

export async function openScenario(page, scenario) {
  await page.goto(await linkTo(scenario));
  await settled(page);
}

export async function openStudy(page, id) {
  await page.goto(`./#/${id}`);
  await settled(page);
  // The view's code may arrive after the result.
  await expect(page.getByRole('figure').first().locator('svg').first()).toBeVisible();
}

export async function downloadOf(page, click) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  return readFileSync(await download.path());
}

export async function chooseFromMenu(page, menu, item) {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.locator('.menu-panel').getByRole('button', { name: item, exact: true }).click();
}

export const exported = (page, label) =>
  downloadOf(page, () => chooseFromMenu(page, 'Export', label));

export async function exportedResult(page) {
  await settled(page);
  return JSON.parse(await exported(page, 'Whole result (JSON)'));
}

/** `files` are paths, or `{ name, buffer }`. */
export async function chooseFiles(page, button, ...files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()]);
  const read = (path) => ({ name: basename(path), buffer: readFileSync(path) });
  const contents = files.map((file) => (typeof file === 'string' ? read(file) : file));
  await chooser.setFiles(
    contents.map((file) => ({ mimeType: 'application/octet-stream', ...file })),
  );
}

export const openFiles = (page, ...files) =>
  chooseFiles(page, page.getByRole('button', { name: 'Open', exact: true }).first(), ...files);

export async function setSetting(page, label, option) {
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.locator('.menu-panel').getByLabel(label).selectOption(option);
  await page.keyboard.press('Escape');
}

/** Stores preferences before the app starts. */
export function prefer(page, preferences) {
  return page.addInitScript(
    (json) => localStorage.setItem('quietsky-preferences-1', json),
    JSON.stringify(preferences),
  );
}

/** Once the maps are drawn: saves a screenshot to look at, and checks what a machine can. */
export async function checkLooks(page, name) {
  await expect(page.locator('[data-deck="loading"]:visible')).toHaveCount(0);
  await page.evaluate(() => scrollTo(0, 0));
  mkdirSync('test-results/screenshots', { recursive: true });
  await page.screenshot({ path: `test-results/screenshots/${name}.png`, fullPage: true });
  const overflowPx = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflowPx, 'the page must not scroll sideways').toBeLessThanOrEqual(0);
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
}

export const PHONE = { width: 390, height: 844 };

export async function checkBothSizes(page, name) {
  await checkLooks(page, name);
  const desktop = page.viewportSize();
  await page.setViewportSize(PHONE);
  await checkLooks(page, `${name}-phone`);
  await page.setViewportSize(desktop);
}

/** Waits until the whole app is on the device, then cuts the network. Needs `serviceWorkers: 'allow'`. */
export async function goOffline(page) {
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null))
    .toBe(true);
  servers.get(new URL(page.url()).origin)?.stop();
  await page.context().setOffline(true);
}
