import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { findBrowser } from '../../scripts/find-browser.js';
import { median, sum } from '../../src/physics/statistics.ts';
import { type BenchCase, report } from '../harness.ts';

/** These are fetched beside the first tasks, and the verdict does not wait for them. */
const MAP_AND_PLOT_CHUNKS = /\/(deck|plot-library)-/;

/** A new browser, with nothing cached, and the built app on a port of its own. */
async function withColdPage<T>(action: (page: Page, url: string) => Promise<T>): Promise<T> {
  const server = createServer(sirv('dist')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch(await findBrowser());
  try {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    return await action(page, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}

interface Load {
  firstS: number;
  finishedS: number;
  pageKb: number;
  workerKb: number;
}

function gzippedKb(paths: string[]): number {
  return sum(paths.map((path) => gzipSync(readFileSync(`dist${path}`)).length)) / 1000;
}

async function coldLoad(page: Page, url: string): Promise<Load> {
  const scripts = new Set<string>();
  page.context().on('request', (request) => scripts.add(new URL(request.url()).pathname));
  const reach = async (standing: string): Promise<number> => {
    const selector = `.verdict:is(${standing})`;
    const time = await page.waitForFunction(
      (own) => document.querySelector(own) && performance.now(),
      selector,
      { polling: 10 },
    );
    return Number(await time.jsonValue()) / 1000;
  };
  await page.goto(url, { waitUntil: 'commit' });
  const firstS = await reach('[data-standing=partial], [data-standing=final]');
  const finishedS = await reach('[data-standing=final]');
  const own = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
  );
  const counted = [...scripts].filter(
    (path) => path.endsWith('.js') && !MAP_AND_PLOT_CHUNKS.test(path),
  );
  const isOfPage = (path: string): boolean => own.includes(path) && !path.includes('worker');
  return {
    firstS,
    finishedS,
    pageKb: gzippedKb(counted.filter(isOfPage)),
    workerKb: gzippedKb(counted.filter((path) => !isOfPage(path))),
  };
}

const page: BenchCase = {
  async coldLoad() {
    const loads: Load[] = [];
    for (let round = 0; round < 3; round++) loads.push(await withColdPage(coldLoad));
    report(
      'first result after a cold load, wall time',
      median(loads.map(({ firstS }) => firstS)),
      's',
      { atMost: 3 },
    );
    report('all 20 iterations', median(loads.map(({ finishedS }) => finishedS)), 's');
    report("the page's JavaScript without map and plot, gzipped", loads[0].pageKb, 'kB', {
      atMost: 150,
    });
    report("the workers' JavaScript, gzipped", loads[0].workerKb, 'kB');
  },
};

export default page;
