import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeTle } from '../../../src/formats/elements/write-tle.ts';
import { parseJson } from '../../../src/formats/json.ts';
import { decodeLink } from '../../../src/formats/link.ts';
import { runStudy } from '../../../src/index.ts';
import { gatherFiles } from '../../../src/studies/data-files.ts';
import { openDocument, writeScenario } from '../../../src/studies/documents.ts';
import { STUDIES } from '../../../src/studies/registry.ts';
import {
  checkScenario,
  exampleScenario,
  scenarioJsonSchema,
} from '../../../src/studies/scenario.ts';
import { elementSet, mutationsOf, smallStudy, valueOrRefusal } from '../support.ts';

const sample = (name) => readFileSync(`test/samples/v1/${name}`);
const withShell = (shell) => smallStudy({ systems: [{ constellation: { shells: [shell] } }] });

test('quantities may be typed in any fitting unit', async () => {
  const scenario = await checkScenario(
    smallStudy({
      site: { latitudeDeg: `30°42'36"S`, longitudeDeg: '338.5', heightM: '1.1 km' },
      band: { kind: 'custom', frequencyMHz: '1.4135 GHz', thresholdDbwM2: '1e-18 W/m2' },
      systems: [{ emitter: { eirpDbw: '-30 dBm', referenceBandwidthMHz: '4 kHz' } }],
      startUtc: '2026-05-31 11:00 +02:00',
    }),
  );
  expect(scenario).toMatchObject({
    site: { latitudeDeg: expect.closeTo(-30.71, 9), longitudeDeg: -21.5, heightM: 1100 },
    band: { frequencyMHz: 1413.5, thresholdDbwM2: -180 },
    systems: [{ emitter: { eirpDbw: -60, referenceBandwidthMHz: 0.004 } }],
    startUtc: '2026-05-31T09:00:00Z',
  });
});

test("an observatory's preset brings its dish, unless another is given", async () => {
  expect((await checkScenario(smallStudy({ site: { preset: 'meerkat' } }))).antenna.diameterM).toBe(
    13.5,
  );
  const own = await checkScenario(
    smallStudy({ site: { preset: 'meerkat' }, antenna: { diameterM: 15 } }),
  );
  expect(own.antenna.diameterM).toBe(15);
});

test.each([
  [{ antenna: { diameterM: '3 GHz' } }, /antenna.diameterM: .* is a frequency, but a length/],
  [{ antenna: { diameterM: 0 } }, /antenna.diameterM: .* allowed is 0.1 to 1000 m/],
  [{ antenna: { diameterM: '1 000 m' } }, /two numbers/],
  [{ antenna: { diameter: 25 } }, /antenna.diameter: There is no such field.*diameterM/],
  [{ band: { frequencyMHz: 1400 } }, /band.frequencyMHz: 1400 is not one of the choices/],
  [{ band: { kind: 'constructor' } }, /band: kind must be one of/],
  [{ site: { preset: 'atlantis' } }, /site: There is no such preset/],
  [{ iterations: 2.5 }, /iterations: A whole number/],
  [{ iterations: 9000, grid: {} }, /iterations: At most 4284 fit/],
  [{ grid: { minElevationDeg: 50, maxElevationDeg: 40 } }, /grid: The lowest pointing/],
  [{ systems: [] }, /systems: The list has 0 items/],
  [
    withShell({ planes: 2000, satellitesPerPlane: 1000 }),
    /2,000,000 satellites; the limit is 1,000,000/,
  ],
  [withShell({ eccentricity: 0.5 }), /systems\[0\].constellation.shells\[0\]: The perigee/],
  [{ version: 2 }, /from a newer Quiet Sky/],
  [{ study: 'tides' }, /There is no study "tides"/],
])('%j is refused with its field and cause', async (changes, message) => {
  await expect(checkScenario(smallStudy(changes))).rejects.toThrow(message);
});

describe.each(STUDIES)('$id', ({ id }) => {
  test('its JSON Schema takes its example, and no unknown field', async () => {
    const validate = new Ajv({ strict: false }).compile(
      JSON.parse(JSON.stringify(await scenarioJsonSchema(id))),
    );
    const example = await exampleScenario(id);
    expect(validate(example), JSON.stringify(validate.errors)).toBe(true);
    expect(validate({ ...example, unheardOf: 1 })).toBe(false);
  });

  test('its damaged scenario gives a scenario or a refusal', async () => {
    const damaged = mutationsOf(JSON.stringify(await exampleScenario(id)));
    await fc.assert(
      fc.asyncProperty(
        damaged,
        async (text) => void (await valueOrRefusal(() => checkScenario(parseJson(text)))),
      ),
    );
  });
});

describe('data files', () => {
  const tle = writeTle([elementSet()]);
  const withFile = (file) =>
    smallStudy({ systems: [{ constellation: { kind: 'elements', file } }] });

  test('travel inside a scenario file', async () => {
    const { scenario, files } = await gatherFiles(
      await checkScenario(withFile('own.tle')),
      {},
      async () => Buffer.from(tle),
    );
    const text = await writeScenario(scenario, files);
    const carried = await runStudy(JSON.parse(text), { workers: 1 });
    expect(carried).toEqual(
      await runStudy(withFile('own.tle'), { files: { 'own.tle': tle }, workers: 1 }),
    );
  });

  test('are never replaced by others of the same name', async () => {
    const pinned = withFile({ name: 'own.tle', sha256: 'a'.repeat(64) });
    await expect(runStudy(pinned, { files: { 'own.tle': tle } })).rejects.toThrow(
      /not the file that the scenario was made with/,
    );
  });
});

describe('what version 1 stored', () => {
  test('a link opens whole, and gives the numbers that it gave', async () => {
    const frozen = JSON.parse(sample('epfd.result.json'));
    const scenario = await checkScenario(
      decodeLink(String(sample('epfd.link.txt')).trim().split('?s=')[1]),
    );
    expect(scenario).toMatchObject(frozen.provenance.scenario);
    const result = await runStudy(scenario, { workers: 1 });
    expect(result.tables.iterations.columns.startUtc.values).toEqual(
      frozen.tables.iterations.columns.startUtc.values,
    );
    expect(result.figures.marginDb.value).toBeCloseTo(frozen.figures.marginDb.value, 1);
  });

  test('a result file opens whole', async () => {
    const { result } = await openDocument({
      name: 'result.json',
      bytes: sample('epfd.result.json'),
    });
    expect(result).toMatchObject(JSON.parse(sample('epfd.result.json')));
  });

  test('a scenario file with its data opens whole', async () => {
    const { scenarios, files } = await openDocument({
      name: 'with-data.json',
      bytes: sample('with-data.json'),
    });
    expect(await files[scenarios[0].systems[0].constellation.file.sha256].text()).toContain(
      'EXAMPLE-1',
    );
  });
});
