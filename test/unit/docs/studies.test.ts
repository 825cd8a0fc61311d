import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeJson } from '../../../src/formats/json.ts';
import { decodeLink, encodeLink } from '../../../src/formats/link.ts';
import { loadDefinition, STUDIES } from '../../../src/studies/registry.ts';
import { checkScenario, exampleScenario, scenarioFields } from '../../../src/studies/scenario.ts';
import { fieldTable } from '../../../src/studies/schema/describe.ts';

describe.each(STUDIES)('$id', ({ id, name, manualPage }) => {
  test('its field table is up to date (`npm run docs` writes it)', async () => {
    const table = fieldTable(scenarioFields(await loadDefinition(id)));
    const intro = `The scenario fields of \`"study": "${id}"\`. [The study's page](../${manualPage}.md) explains them.`;
    await expect(`# ${name}: fields\n\n${intro}\n\n${table}\n`).toMatchFileSnapshot(
      `../../../docs/fields/${id}.md`,
    );
  });

  test('every example survives a link unchanged', async () => {
    for (const example of (await loadDefinition(id)).examples) {
      const scenario = await exampleScenario(id, example.id);
      expect(await checkScenario(decodeLink(encodeLink(scenario)))).toEqual(scenario);
    }
  });

  // A sample is written once, by `npm run docs`, and never changed after a release.
  test('its frozen scenario still opens with every value kept', async () => {
    const path = `test/samples/v1/${id}.scenario.json`;
    if (!existsSync(path) && process.env.npm_lifecycle_event === 'docs') {
      writeFileSync(path, writeJson(await exampleScenario(id), 2));
    }
    const frozen = JSON.parse(readFileSync(path, 'utf8'));
    expect(await checkScenario(frozen)).toMatchObject(frozen);
  });
});

test('no frozen scenario has lost its study', () => {
  const frozen = readdirSync('test/samples/v1').flatMap(
    (name) => /^(.*)\.scenario\.json$/.exec(name)?.[1] ?? [],
  );
  expect(frozen.sort()).toEqual(STUDIES.map(({ id }) => id).sort());
});
