export const SMALL_STUDY = {
  study: 'epfd',
  site: { preset: 'effelsberg' },
  systems: [{ constellation: { preset: 'iridium-next' }, emitter: { eirpDbw: -62 } }],
  grid: { scheme: 'equal-area', stepDeg: 9 },
  iterations: 4,
};

/** Satellites spread over one shell, with an epoch of 2026-01-01. */
export function madeUpSets(count) {
  return Array.from({ length: count }, (_, index) => ({
    id: 70001 + index,
    name: `EXAMPLE-${index + 1}`,
    designator: null,
    epochUnixS: Date.parse('2026-01-01T00:00:00Z') / 1000,
    meanMotionRevPerDay: 15.05,
    eccentricity: 0.0001,
    inclinationDeg: 53,
    raanDeg: (137.508 * index) % 360,
    argPerigeeDeg: 0,
    meanAnomalyDeg: (97.31 * index) % 360,
    bstarPerEarthRadius: 0,
  }));
}

/** Gives a function that tells how many tasks the page has sent to workers since it loaded. */
export async function countTasks(page) {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.taskCount = 0;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] === 'run') window.taskCount++;
      return post.call(this, message, ...rest);
    };
  });
  return () => page.evaluate(() => window.taskCount);
}

/** Puts code in front of that of every worker. */
export function injectIntoWorkers(page, code) {
  return page.context().route('**/study-worker*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${code})();\n${await response.text()}` });
  });
}

/** The largest difference between two results' averages, in dB. */
export function worstDifferenceDb(a, b) {
  const [ours, theirs] = [a, b].map(({ grids }) => grids.averages.values);
  return Math.max(...Array.from(ours, (level, index) => Math.abs(level - theirs[index])));
}
