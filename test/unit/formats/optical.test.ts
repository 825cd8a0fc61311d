import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import {
  readConstellationJson,
  readInstrumentJson,
} from '../../../src/formats/optical/satconanalytic.ts';
import { readConstellationYaml } from '../../../src/formats/optical/satconsim.ts';
import { openDocument } from '../../../src/studies/documents.ts';
import { mutationsOf, valueOrRefusal } from '../support.ts';

const SAMPLES = {
  'constellations.json': JSON.stringify([
    { code: 'A', name: 'Ålesund', shells: { a: { totSat: 75, nPlane: 10, inc: 81, alt: 560 } } },
    { code: 'EMPTY', shells: {} },
  ]),
  'telescopes.json': JSON.stringify([
    { code: 'HUGE', fovl: 450 },
    { code: 'SLIT', lat: 20, expt: 600, fovl: 1, fovl_arcsec: 36, fovw_arcsec: 1, trailf: 7 },
  ]),
  'fleet.yaml': stringify({
    name: 'Fleet',
    shells: [
      { altitude_km: 600, inclination_deg: 50, number_of_planes: 4, satellites_per_plane: 5 },
    ],
  }),
  'camera.yaml': stringify({
    name: 'Camera',
    site: 'Hill',
    longitude_deg: 10,
    latitude_deg: 45,
    elevation_m: 900,
    fov_deg_sq: Math.PI,
    texp_s: 30,
  }),
};

const open = (name, content = SAMPLES[name]) => openDocument({ name, bytes: Buffer.from(content) });

const shells = fc.array(
  fc.record({
    planes: fc.integer({ min: 1, max: 99 }),
    perPlane: fc.integer({ min: 1, max: 99 }),
    altitudeKm: fc.double({ min: 200, max: 2000, noNaN: true }),
    inclinationDeg: fc.double({ min: 1, max: 180, noNaN: true }),
  }),
  { maxLength: 12 },
);

test('shells survive both formats in their order, also under keys that are numbers', () => {
  fc.assert(
    fc.property(shells, (given) => {
      const expected = given.map(({ perPlane, ...own }) => ({
        ...own,
        count: own.planes * perPlane,
        mag550: 7,
      }));
      const members = expected.map(
        (own, index) =>
          `"${99 - index}": ${JSON.stringify({ totSat: own.count, nPlane: own.planes, alt: own.altitudeKm, inc: own.inclinationDeg })}`,
      );
      const [entry] = readConstellationJson(`[{"code": "X", "shells": {${members.join()}}}]`);
      expect(entry.read().shells).toEqual(expected);
      const listed = given.map((own) => ({
        altitude_km: own.altitudeKm,
        inclination_deg: own.inclinationDeg,
        number_of_planes: own.planes,
        satellites_per_plane: own.perPlane,
      }));
      expect(readConstellationYaml(stringify({ shells: listed })).shells).toEqual(expected);
    }),
  );
});

test('an instrument survives its file', () => {
  const positive = fc.double({ min: 1e-3, max: 100, noNaN: true });
  fc.assert(
    fc.property(positive, positive, positive, (expt, fovl, maglim) => {
      const [entry] = readInstrumentJson(JSON.stringify([{ code: 'X', expt, fovl, maglim }]));
      expect(entry.read().instrument).toMatchObject({
        exposureS: expt,
        fieldLengthDeg: fovl,
        limitMag: maglim,
      });
    }),
  );
});

test('a total that its planes do not divide is kept, and an empty entry is named', async () => {
  const { scenarios, notes } = await open('constellations.json');
  expect(scenarios[0].constellations[0].shells).toMatchObject([
    { planes: 15, satellitesPerPlane: 5 },
  ]);
  expect(notes.join()).toMatch(/EMPTY was left out. It has no satellites.*the total is kept/);
});

test('a faulty instrument does not spoil the others, and arcseconds win', async () => {
  const { scenarios, notes } = await open('telescopes.json');
  expect(notes[0]).toMatch(/HUGE was left out. fieldLengthDeg: 450/);
  expect(scenarios).toMatchObject([
    {
      site: { latitudeDeg: 20, name: '' },
      instrument: { fieldLengthDeg: 0.01, trailFraction: 1, limitMag: null },
    },
  ]);
});

test('an instrument far north opens with a Sun that it can have', async () => {
  const { scenarios } = await open('t.json', '[{"code": "POLE", "lat": -89.99}]');
  expect(scenarios[0].site.latitudeDeg).toBe(-89.99);
});

test("satconsim's field is a circle of the given area", async () => {
  expect((await open('camera.yaml')).scenarios).toMatchObject([
    {
      site: { name: 'Hill', longitudeDeg: 10 },
      instrument: { fieldLengthDeg: 2, fieldShape: 'circle' },
    },
  ]);
});

test('a missing value is named with its place', async () => {
  const text = '[{"code": "X", "shells": {"low": {"totSat": 5, "inc": 50}}}]';
  await expect(open('c.json', text)).rejects.toThrow(
    'X was left out. Shell "low": alt is missing.',
  );
});

test('a file past the limit is refused', () => {
  expect(() => readInstrumentJson(`[${' '.repeat(3e6)}]`)).toThrow('at most');
});

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  test('reads alike as UTF-16 with Windows line ends', async () => {
    const saved = Buffer.from(`\uFEFF\r\n${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(await open(name, saved)).toEqual(await open(name));
  });

  test('gives scenarios or a refusal however it is damaged', async () => {
    await fc.assert(
      fc.asyncProperty(mutationsOf(text), async (damaged) => {
        await valueOrRefusal(() => open(name, damaged));
      }),
    );
  });
});
