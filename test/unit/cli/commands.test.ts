import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeTle } from '../../../src/formats/elements/write-tle.ts';
import { checkScenario, linkFragment } from '../../../src/index.ts';
import { elementSet, quietsky, scratchFolder, smallStudy } from '../support.ts';

const TLE = writeTle(
  Array.from({ length: 30 }, (_, index) => elementSet({ id: index + 1, raanDeg: 12 * index })),
);

test('the example runs on a file of element sets, with progress on standard error', async () => {
  const cwd = scratchFolder({ 'own.tle': TLE });
  const example = await quietsky(['example', 'epfd', '--elements', 'own.tle']);
  const { code, stdout, stderr } = await quietsky(['run', '-'], { cwd, input: example.stdout });
  expect(code).toBe(0);
  expect(stderr).toMatch(/20 of 20 tasks done/);
  const { figures, provenance } = JSON.parse(stdout);
  expect(figures.satelliteCount.value).toBe(30);
  expect(provenance.backends).toEqual(['wasm']);
  expect(provenance.scenario.systems[0].constellation.file.sha256).toMatch(/^[0-9a-f]{64}$/);
});

test('one thread, two threads and a link give the very same result', async () => {
  const scenario = smallStudy({
    systems: [{ constellation: { kind: 'elements', file: 'own.tle' } }],
  });
  const cwd = scratchFolder({ 'study.json': scenario, 'own.tle': TLE });
  const one = await quietsky(['run', join(cwd, 'study.json'), '--workers', '1']);
  expect(JSON.parse(one.stdout).format).toBe('quietsky-result');
  expect((await quietsky(['run', 'study.json', '--workers', '2'], { cwd })).stdout).toBe(
    one.stdout,
  );
  const link = `https://example.org/app/${linkFragment(await checkScenario(scenario))}`;
  expect((await quietsky(['run', link], { cwd })).stdout).toBe(one.stdout);
});

test('--out writes a folder of files, or one file', async () => {
  const cwd = scratchFolder({ 'study.json': smallStudy() });
  expect((await quietsky(['run', 'study.json', '--out', 'out'], { cwd })).stdout).toBe('');
  expect(readdirSync(join(cwd, 'out'))).toEqual(
    expect.arrayContaining(['result.json', 'figures.csv', 'cells.csv', 'averages.csv']),
  );
  await quietsky(['run', 'out/result.json', '--out', 'again.json'], { cwd });
  expect(readFileSync(join(cwd, 'again.json'))).toEqual(readFileSync(join(cwd, 'out/result.json')));
});

test.each([
  [['run', 'missing.json'], /Cannot read missing.json: there is no such file/],
  [['run', 'cut.json'], /JSON is broken or cut short/],
  [['run', 'wrong.json'], /antenna.diameterM: .* a length/],
  [['run', 'huge.json'], /the limit for a file is 250 MB/],
  [['run', 'wrong.json', '--backend', 'cuda'], /backend must be one of/],
  [['run', 'wrong.json', '--fast'], /Unknown option '--fast'/],
  [['elements', 'page.html'], /page.html: This is a web page/],
  [['example', 'tides'], /There is no study "tides"/],
  [['launch'], /There is no command "launch"/],
])('%j ends with code 2 and a message, not a stack', async (args, message) => {
  const cwd = scratchFolder({
    'cut.json': '{"study": "epfd", ',
    'wrong.json': smallStudy({ antenna: { diameterM: '3 s' } }),
    'page.html': '<html><body>Not found</body></html>',
    'huge.json': '',
  });
  truncateSync(join(cwd, 'huge.json'), 300_000_000);
  const { code, stdout, stderr } = await quietsky(args, { cwd });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('with no command it serves the app', async () => {
  const server = spawn(process.execPath, ['lib/cli.js', '--port', '0', '--host', '127.0.0.1']);
  try {
    const [address] = /http:\S+/.exec(String((await once(server.stdout, 'data'))[0]));
    expect(await (await fetch(address)).text()).toContain('<title>Quiet Sky</title>');
  } finally {
    server.kill();
  }
});
