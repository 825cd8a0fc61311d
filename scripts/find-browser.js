import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

/** WebGPU and WebGL must work without a graphics card, and nothing may call home. */
const FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
];

async function findExecutable() {
  const { QUIETSKY_BROWSER: setting, PATH = '' } = process.env;
  if (setting) {
    if (!existsSync(setting)) throw new Error(`QUIETSKY_BROWSER names no file: ${setting}`);
    return setting;
  }
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = [...onPath, chromium.executablePath()].find((path) => existsSync(path));
  if (installed) return installed;

  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'No browser found. Set QUIETSKY_BROWSER, or run: npx playwright install chromium',
    );
  }
  const { default: shipped } = await import('@sparticuz/chromium');
  return shipped.executablePath();
}

/** Launch options for Chromium: from QUIETSKY_BROWSER, PATH, Playwright, or else an npm package. */
export async function findBrowser() {
  return { executablePath: await findExecutable(), args: FLAGS };
}
