import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { readShard, writeShard } from '../../../src/cli/shard-file.ts';
import { mergeShards, runShard } from '../../../src/cli/shards.ts';
import { writeTle } from '../../../src/formats/elements/write-tle.ts';
import { checkScenario, exampleScenario, runStudy, writeJson } from '../../../src/index.ts';
import { STUDIES } from '../../../src/studies/registry.ts';
import {
  elementSet,
  mutationsOf,
  quietsky,
  scratchFolder,
  smallImpact,
  smallStudy,
  valueOrRefusal,
} from '../support.ts';

const bytesOf = (text) => new TextEncoder().encode(text);

/** In place of the slowest examples. */
const SMALLER = { epfd: smallStudy(), impact: smallImpact() };

test.each(STUDIES)('three shards of $id merge into the result of one run', async ({ id }) => {
  const scenario = await (SMALLER[id] ? checkScenario(SMALLER[id]) : exampleScenario(id));
  const shards = [];
  for (const index of [3, 1, 2]) {
    const shard = await runShard(scenario, {}, { index, count: 3 }, { workers: 1 });
    shards.push({ name: `${index}`, ...readShard(bytesOf(writeShard(shard))) });
  }
  const whole = await runStudy(scenario, { workers: 1 });
  expect(shards.reduce((count, { outputs }) => count + outputs.size, 0)).toBe(
    whole.provenance.taskCount,
  );
  expect(writeJson(await mergeShards(shards)) === writeJson(whole)).toBe(true);
});

describe('on the command line', () => {
  const tle = writeTle(
    Array.from({ length: 30 }, (_, index) => elementSet({ id: index + 1, raanDeg: 12 * index })),
  );
  const study = smallStudy({ systems: [{ constellation: { kind: 'elements', file: 'own.tle' } }] });
  const cwd = scratchFolder({
    'study.json': study,
    'other.json': { ...study, seed: 2 },
    'own.tle': tle,
  });
  const run = (line) => quietsky(line.split(' '), { cwd });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  let whole;

  beforeAll(async () => {
    whole = (await run('run study.json')).stdout;
    await run('run study.json --shard 1/2 --out parts');
    await run('run study.json --shard 2/2 --out parts --workers 2');
    writeFileSync(join(cwd, 'a.json'), read('parts/shard-1-of-2.json'));
    writeFileSync(join(cwd, 'b.json'), (await run('run study.json --shard 2/2')).stdout);
    await run('run other.json --shard 2/2 --out seed.json');
    await run('run study.json --shard 2/3 --out third.json');
    await run('run study.json --shard 2/2 --backend float64 --out double.json');
    writeFileSync(join(cwd, 'own.tle'), tle.split('\n').slice(3).join('\n'));
    await run('run study.json --shard 2/2 --out data.json');
    rmSync(join(cwd, 'own.tle'));
    writeFileSync(join(cwd, 'cut.json'), read('b.json').slice(0, -50));
    writeFileSync(join(cwd, 'edited.json'), read('a.json').replace('"index":1', '"index":2'));
    const shard = readShard(bytesOf(read('b.json')));
    writeFileSync(join(cwd, 'old.json'), writeShard({ ...shard, build: '0123' }));
    writeFileSync(join(cwd, 'empty.json'), writeShard({ ...shard, outputs: new Map() }));
  });

  test('a folder, or files in any order, merge without the data file', async () => {
    expect(JSON.parse(whole).provenance.taskCount).toBe(4);
    expect((await run('merge parts')).stdout).toBe(whole);
    expect((await run('merge b.json a.json')).stdout).toBe(whole);
  });

  test.each([
    ['merge b.json', /Of 2 shards, these are missing: 1\n/],
    ['merge parts b.json', /Shard 2\/2 is repeated: in .* and b.json/],
    ['merge a.json seed.json', /seed.json is from another run than a.json: its scenario/],
    ['merge a.json data.json', /data.json is from another run .* data differ/],
    ['merge a.json third.json', /one of 3, not of 2/],
    ['merge a.json double.json', /--backend float64, not auto/],
    ['merge a.json old.json', /old.json: The shard is from another build/],
    ['merge a.json cut.json', /cut.json: The JSON is broken or cut short/],
    ['merge a.json edited.json', /edited.json: The shard is damaged/],
    ['merge a.json empty.json', /only 2 of the 4 tasks/],
    ['merge study.json', /study.json: This is not a shard/],
    ['run a.json', /one shard of a run/],
    ['run study.json --shard 0/2', /i from 1 to n/],
    ['run study.json --shard 3/2', /i from 1 to n/],
    ['run study.json other.json --shard 1/2', /one scenario/],
  ])('%s is refused', async (line, message) => {
    expect(await run(line)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test('a mutated shard is read as it was, or refused', async () => {
    const text = read('b.json');
    await fc.assert(
      fc.asyncProperty(mutationsOf(text), async (mutated) => {
        const shard = await valueOrRefusal(() => readShard(bytesOf(mutated)));
        if (shard) expect(writeShard(shard)).toBe(text);
      }),
    );
  });
});
