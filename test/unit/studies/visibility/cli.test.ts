import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportVisibilities } from '../../../../src/cli/export-visibilities.ts';
import { readFitsUnits } from '../../../../src/formats/fits/header.ts';
import { quietsky, scratchFolder } from '../../support.ts';
import { smallArray } from './support.ts';

test("the command line exports tab-sim's YAML, and says what it left out", async () => {
  const out = join(scratchFolder(), 'run.uvfits');
  const args = ['test/samples/tabsim/observation.yaml', '--out', out, '--product', 'sky'];
  const { code, stderr } = await quietsky(['visibilities', ...args]);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/pow_spec[^]*Writing about/)]);
  const [{ header }] = readFitsUnits(readFileSync(out));
  expect([header.get('GCOUNT'), header.get('PRODUCT')]).toEqual([150, 'sky']);
});

test('the file does not depend on the number of workers', async () => {
  const observation = { integrationCount: 31, channelCount: 32 };
  const cwd = scratchFolder({
    'run.json': smallArray({ array: { antennaCount: 24 }, observation }),
  });
  const bytesWith = async (workers) => {
    const out = `${workers}.uvfits`;
    await quietsky(['visibilities', 'run.json', '--out', out, '--workers', workers], { cwd });
    return readFileSync(join(cwd, out));
  };
  expect((await bytesWith('1')).equals(await bytesWith('2'))).toBe(true);
});

test('an export that is cancelled leaves nothing behind', async () => {
  const folder = scratchFolder();
  const onProgress = () => {
    expect(readdirSync(folder)).toEqual(['run.ms']);
    throw new Error('Stopped');
  };
  await expect(
    exportVisibilities(smallArray(), join(folder, 'run.ms'), { workers: 1, onProgress }),
  ).rejects.toThrow('Stopped');
  expect(readdirSync(folder)).toEqual([]);
});
