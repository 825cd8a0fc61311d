import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeTle } from '../../../../src/formats/elements/write-tle.ts';
import { runStudy } from '../../../../src/index.ts';
import { openDocument } from '../../../../src/studies/documents.ts';
import { commandText, elementSets } from '../../formats/kosia/samples.ts';
import { quietsky, scratchFolder } from '../../support.ts';

const open = (name, text) => openDocument({ name, bytes: Buffer.from(text) });

const FILES = {
  'orbits/polar.txt': writeTle(elementSets(87, 13.1)),
  'orbits/inclined.txt': writeTle(elementSets(55, 13.6)),
};

test('a command becomes a scenario with the matching models and limit', async () => {
  const { scenarios, notes } = await open('a.sh', commandText({ vic_fixed_params: '30,270' }));
  expect(scenarios).toMatchObject([
    {
      title: 'first run',
      durationH: 0.3,
      victim: {
        constellation: { name: 'Polar One', file: { name: 'orbits/polar.txt' } },
        aim: { kind: 'fixed', elevationDeg: 30, azimuthDeg: 270 },
        model: { name: 'KOSIA template_standard' },
      },
      interferer: { strategy: 'longestHold', model: { name: 'KOSIA template_custom' } },
      pfdLimits: [{ name: '10.7–11.7 GHz, non-GSO' }],
    },
  ]);
  expect(notes.join()).toContain('43 dB');
  const { sources } = await runStudy(scenarios[0], { files: FILES, workers: 1 });
  expect(sources).toContain('1,080 steps of 1 s from 2024-03-05T00:00:00Z.');
});

test('a result says that a model stands in for an unknown module', async () => {
  const { scenarios } = await open('a.sh', commandText({ inter_module: 'our_gateway' }));
  const { warnings } = await runStudy(scenarios[0], { files: FILES, workers: 1 });
  expect(warnings.join()).toContain('not its own ("Stand-in for our_gateway")');
});

test('a command past a limit of the study is left out of a queue', async () => {
  const { scenarios, notes } = await open('a.bat', commandText({ duration: 2000 }) + commandText());
  expect(scenarios).toHaveLength(1);
  expect(notes[0]).toMatch(/left out.*line 1.*the limit is/);
});

test.each([
  ['mine.py', 'import numpy', 'choose the built-in model "KOSIA template_standard"'],
  ['settings.ini', '# Settings\n<run_mode> cli', 'open all its command files at once'],
  ['other.sh', 'ls -l', 'no KOSIA command'],
])('%s is explained', async (name, text, message) => {
  await expect(open(name, text)).rejects.toThrow(message);
});

test('quietsky run finds the element sets above a command file, and writes the budgets', async () => {
  const folder = scratchFolder();
  for (const name of ['orbits', 'runs']) mkdirSync(join(folder, name));
  const files = { ...FILES, 'runs/a.bat': commandText({}, '^\r\n ') };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const out = join(folder, 'out');
  const { code, stderr } = await quietsky(['run', join(folder, 'runs/a.bat'), '--out', out]);
  expect([code, stderr]).toEqual([0, expect.stringContaining('polar.txt is read')]);
  expect(readdirSync(out)).toContain('uplinkBudget.csv');
  const csv = readFileSync(join(out, 'downlinkBudget.csv'), 'utf8');
  expect(csv.match(/^\d+,2024-03-05T.*SAT 87-/gm)).toHaveLength(1080);
});
