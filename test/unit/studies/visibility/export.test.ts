// test/exports/check.sh reads the exports with other people's software. These tests need none.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportVisibilities } from '../../../../src/cli/export-visibilities.ts';
import { readFitsUnits } from '../../../../src/formats/fits/header.ts';
import { MemorySink } from '../../../../src/formats/interferometry/memory-sink.ts';
import { sum } from '../../../../src/physics/statistics.ts';
import { checkScenario } from '../../../../src/studies/scenario.ts';
import { planExport, runExport } from '../../../../src/studies/visibility/export.ts';
import { chunk, dataset } from '../../../../src/studies/visibility/queries.ts';
import { studyContext } from '../../../reference/inputs.ts';
import { scratchFolder } from '../../support.ts';
import { smallArray, visibilitiesOf } from './support.ts';

/** Just over one chunk. */
const TWO_CHUNKS = smallArray({
  array: { antennaCount: 24 },
  observation: { integrationCount: 31, channelCount: 32 },
  emitters: [],
});

async function exportInMemory(scenario, format) {
  const [values, context, sink] = [await checkScenario(scenario), studyContext(), new MemorySink()];
  const plan = planExport(await dataset(null, values, context), format, 'run');
  await runExport(plan, sink, { ask: (question) => chunk(question, values, context), ahead: 1 });
  return { plan, files: sink.files };
}

test.each([
  { kind: 'zarr', fineSamples: 3, isDouble: true },
  { kind: 'ms', hasExtraColumns: true },
  { kind: 'uvfits', product: 'sky' },
])('the size of a $kind export is known beforehand', async (format) => {
  const { plan, files } = await exportInMemory(
    smallArray({ observation: { channelCount: 200 } }),
    format,
  );
  expect(sum([...files.values()].map(({ length }) => length)) / plan.bytes).toBeCloseTo(1, 0.9);
});

test('a large Measurement Set is split by time, and each part holds its own rows', async () => {
  const { plan, files } = await exportInMemory(TWO_CHUNKS, {
    kind: 'ms',
    hasExtraColumns: false,
    maxTableBytes: 3e6,
  });
  expect(plan.paths).toEqual(['run-1.ms', 'run-2.ms']);
  const { observed } = await visibilitiesOf(TWO_CHUNKS, { first: 16, count: 1 });
  const firstCell = Buffer.from(Float32Array.of(observed[0], -observed[1]).buffer).swap32();
  const [first, second] = plan.paths.map((path) => Buffer.from(files.get(`${path}/table.f0`)));
  expect(first.indexOf(firstCell)).toBe(-1);
  // The count of all values stands just before the first.
  expect(second.readInt32BE(second.indexOf(firstCell) - 4)).toBe(15 * 276 * 32 * 4);
});

test('Zarr goes to disk with channels last, and is never written over', async () => {
  const path = join(scratchFolder(), 'new', 'run.zarr');
  expect(await exportVisibilities(smallArray(), path)).toEqual([path]);
  const { observed } = await visibilitiesOf(smallArray());
  const stored = readFileSync(join(path, 'vis_obs/0.0.0'));
  expect(stored.readFloatLE(8)).toBe(Math.fround(observed[2 * 10]));
  const attributes = JSON.parse(readFileSync(join(path, '.zattrs'), 'utf8'));
  expect(await checkScenario(JSON.parse(attributes.quietsky_scenario))).toEqual(
    await checkScenario(smallArray()),
  );
  await expect(exportVisibilities(smallArray(), path)).rejects.toThrow(/exists already/);
});

test.each([true, false])(
  'UVFITS has negative weights only if flags are applied (%s)',
  async (apply) => {
    const { files } = await exportInMemory(smallArray({ flags: { apply } }), {
      kind: 'uvfits',
      product: 'observed',
    });
    const bytes = Buffer.from(files.get('run.uvfits'));
    const [groups, antennas] = readFitsUnits(bytes);
    expect([groups.header.get('GCOUNT'), antennas.header.get('NAXIS2')]).toEqual([60, 5]);
    const weights = Array.from({ length: 60 }, (_, row) =>
      bytes.readFloatBE(groups.dataOffset + 4 * (19 * row + 9)),
    );
    expect(weights.some((weight) => weight < 0)).toBe(apply);
  },
);

test.each([
  [smallArray({ array: { antennaCount: 256 } }), 'run.uvfits', {}, /at most 255 antennas/],
  [smallArray(), 'run.zarr', { fineSamples: 4 }, /must be odd/],
  [smallArray(), 'run.h5', {}, /must end in/],
  [{ study: 'epfd' }, 'run.ms', {}, /has no visibilities/],
])('an export that cannot be made is refused (%#)', async (scenario, name, options, message) => {
  await expect(exportVisibilities(scenario, join(scratchFolder(), name), options)).rejects.toThrow(
    message,
  );
});
