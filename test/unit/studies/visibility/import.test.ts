import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runScenario } from '../../../../src/cli/run-study.ts';
import { openDocument } from '../../../../src/studies/documents.ts';
import { numbersOf } from '../../../../src/studies/result.ts';
import { mutationsOf, valueOrRefusal } from '../../support.ts';

const FOLDER = 'test/samples/tabsim';
const YAML = readFileSync(`${FOLDER}/observation.yaml`, 'utf8');

const openText = (text) => openDocument({ name: 'sim.yaml', bytes: Buffer.from(text) });
const openModel = (name, open) =>
  openDocument({ name, bytes: readFileSync(`${FOLDER}/${name}`) }, open);

test('a configuration runs with its model files, and names what was left out', async () => {
  const { scenarios, notes } = await openText(YAML);
  expect(scenarios[0]).toMatchObject({
    averaging: { kind: 'fixed', sampleCount: 17 },
    gains: { scatterPercent: 0.5, amplitudeTimeS: 7200, phaseTimeS: 10_800, seed: 999 },
    sources: [{ minFlux: 10, minFluxUnit: 'sigma', indexMean: -0.7 }, { shape: 'gaussian' }],
  });
  expect(notes.join('\n')).toMatch(
    /supported: ast_sources.pow_spec\.\n.*known: observation.colour\.\n.*: dask\./,
  );

  const { tables } = await runScenario(scenarios[0], { baseDirectory: FOLDER, workers: 1 });
  expect([...tables.emitters.columns.name.values].sort()).toEqual(['Mast, north', 'Navigator']);
  // 10° of hour angle from the meridian, and 0.3° of precession, at latitude 30.7°.
  expect(numbersOf(tables.integrations, 'elevationDeg')[0]).toBeCloseTo(81.1, 0.7);
});

test('numbers survive a round trip', () =>
  fc.assert(
    fc.asyncProperty(fc.double({ min: 1, max: 1e9, noNaN: true }), async (sefdJy) => {
      const { scenarios } = await openText(YAML.replace('420', sefdJy.toExponential()));
      expect(scenarios[0].observation.sefdJy).toBe(sefdJy);
    }),
    { seed: 8, numRuns: 20 },
  ));

test('a damaged configuration is read or refused', () =>
  fc.assert(
    fc.asyncProperty(
      mutationsOf(YAML),
      async (damaged) => void (await valueOrRefusal(() => openText(damaged))),
    ),
    { seed: 8 },
  ));

test.each([
  ['  n_freq: 2\n', '', /observation.n_freq is missing/],
  ['n_time: 10', 'n_time: many', /observation.n_time must be a number/],
  ['  dish_d: 12\n', '', /"Five" is none of MeerKAT/],
  ['gains:', 'gains: [', /The YAML is broken/],
])('a faulty configuration is refused (%#)', async (from, to, message) => {
  await expect(openText(YAML.replace(from, to))).rejects.toThrow(message);
});

test('model files join the open scenario one by one', async () => {
  let open;
  for (const name of ['five.enu.txt', 'masts.loc', 'masts.rfimodel', 'field.skymodel']) {
    [open] = (await openModel(name, open)).scenarios;
  }
  expect(open).toMatchObject({
    array: { kind: 'enu', file: { name: 'five.enu.txt' } },
    emitters: [
      { kind: 'satellites' },
      { kind: 'groundFile', spectrum: { file: { name: 'masts.rfimodel' } } },
    ],
    sources: [{ kind: 'file' }],
  });
});

test('spectra may come before their emitters, which are then asked for', async () => {
  const [waiting] = (await openModel('orbits.rfimodel')).scenarios;
  expect(waiting.emitters[1]).toMatchObject({ kind: 'circularFile', file: { sha256: null } });
  const [whole] = (await openModel('orbits.ole', waiting)).scenarios;
  const { tables } = await runScenario(whole, { baseDirectory: FOLDER, workers: 1 });
  const { name, peakJy } = tables.emitters.columns;
  expect(name.values).toContain('Navigator');
  expect(whole.emitters[1].spectrum.file.name).toBe('orbits.rfimodel');
  expect(peakJy.values[name.values.indexOf('Navigator')]).toBeGreaterThan(0);
});

test('tables are known by their content, and an array brings its dish', async () => {
  const open = async (text) =>
    (await openDocument({ name: 'table.txt', bytes: Buffer.from(text) })).scenarios[0];
  expect(await open('5109243 2006797 -3239112 15\n5109256 2006813 -3239082 15')).toMatchObject({
    array: { kind: 'itrf' },
    dish: { diameterM: 15 },
  });
  const { emitters } = await open(readFileSync(`${FOLDER}/masts.loc`));
  expect(emitters[1].kind).toBe('groundFile');
});
