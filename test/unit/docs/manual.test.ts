import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runStudy } from '../../../src/index.ts';
import { STUDIES } from '../../../src/studies/registry.ts';

const PAGES = readdirSync('docs').filter((name) => name.endsWith('.md'));
const read = (path) => readFileSync(path, 'utf8');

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

  const scenarios = Array.from(
    markdown.matchAll(/```json\n([^]*?)```/g),
    ([, json]) => json,
  ).filter((json) => json.includes('"study"'));
  for (const [index, json] of scenarios.entries()) {
    test(`its scenario ${index + 1} runs`, async () => {
      const { verdict, provenance } = await runStudy(JSON.parse(json), { workers: 1 });
      expect(provenance.tasksDone).toBe(provenance.taskCount);
      expect(verdict.text).not.toMatch(/NaN|undefined/);
    });
  }
});
