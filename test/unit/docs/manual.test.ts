import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { writeTle } from '../../../src/formats/elements/write-tle.ts';
import { runStudy } from '../../../src/index.ts';
import { STUDIES } from '../../../src/studies/registry.ts';
import { elementSet, scratchFolder } from '../support.ts';

const PAGES = readdirSync('docs').filter((name) => name.endsWith('.md'));
const read = (path) => readFileSync(path, 'utf8');

const run = promisify(execFile);

const TLE = writeTle(
  Array.from({ length: 30 }, (_, index) => elementSet({ id: index + 1, raanDeg: 12 * index })),
);

function blocksOf(markdown, language) {
  const fences = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm');
  return Array.from(markdown.matchAll(fences), ([, code]) => code);
}

/** A folder in which the package is installed. */
function userFolder(files) {
  const folder = scratchFolder(files);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules', 'quietsky'), 'junction');
  return folder;
}

function anchorsOf(markdown) {
  const headings = Array.from(markdown.matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading.toLowerCase(),
  );
  return headings.map((heading) => heading.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-'));
}

test('every study has its page', () => {
  expect(PAGES).toEqual(
    expect.arrayContaining(STUDIES.map(({ manualPage }) => `${manualPage}.md`)),
  );
});

test('the contents list every page', () => {
  const contents = read('docs/index.md');
  expect(PAGES.filter((name) => !contents.includes(`(${name}`))).toEqual(['index.md']);
});

describe.each(['README.md', ...PAGES.map((name) => join('docs', name))])('%s', (path) => {
  const markdown = read(path);

  test('links only to pages and headings that exist', () => {
    const prose = markdown.replace(/```[^]*?```|`[^`\n]*`/g, '');
    const links = Array.from(prose.matchAll(/\]\((?![a-z]+:)([^)#]*)#?([^)]*)\)/g));
    const broken = links.filter(([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(target) || (anchor && !anchorsOf(read(target)).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  for (const [index, code] of blocksOf(markdown, 'js').entries()) {
    test(`its program ${index + 1} runs`, async () => {
      const cwd = userFolder({ 'example.mjs': code });
      const { stdout } = await run(process.execPath, ['example.mjs'], { cwd });
      expect(stdout).not.toMatch(/NaN|undefined/);
    });
  }

  // A block that starts with our command is an example. Others install, serve or submit jobs.
  const scripts = blocksOf(markdown, 'sh').filter((script) =>
    script.startsWith('quietsky example'),
  );
  for (const [index, script] of scripts.entries()) {
    test(`its commands ${index + 1} run`, async () => {
      const cwd = userFolder({ 'starlink.txt': TLE });
      const command = `quietsky() { "${process.execPath}" "${resolve('lib/cli.js')}" "$@"; }`;
      const running = run('bash', ['-euo', 'pipefail', '-c', `${command}\n${script}`], {
        cwd,
        maxBuffer: 1e9,
      });
      await expect(running).resolves.toBeDefined();
    });
  }

  const scenarios = blocksOf(markdown, 'json').filter((json) => json.includes('"study"'));
  for (const [index, json] of scenarios.entries()) {
    test(`its scenario ${index + 1} runs`, async () => {
      const { verdict, provenance } = await runStudy(JSON.parse(json), { workers: 1 });
      expect(provenance.tasksDone).toBe(provenance.taskCount);
      expect(verdict.text).not.toMatch(/NaN|undefined/);
    });
  }
});
