import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/find-browser.js';

export default defineConfig({
  testDir: 'test/e2e',
  reporter: 'list',
  forbidOnly: true,
  // Each test keeps every core busy by itself.
  workers: 1,
  // Only against a hang: no test judges speed.
  timeout: 240_000,
  expect: { timeout: 90_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    // Far from UTC, so that any use of the browser's own zone shows.
    timezoneId: 'Pacific/Auckland',
    serviceWorkers: 'block',
    launchOptions: await findBrowser(),
  },
});
