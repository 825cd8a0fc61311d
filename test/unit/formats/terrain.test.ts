import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { fromArrayBuffer, writeArrayBuffer } from 'geotiff';
import { describe, expect, test } from 'vitest';
import { readClimateMap } from '../../../src/formats/terrain/climate-map.ts';
import { readElevation, readElevationFiles } from '../../../src/formats/terrain/elevation.ts';
import { readLandCover } from '../../../src/formats/terrain/land-cover.ts';
import { readProfileCsv } from '../../../src/formats/terrain/profile-csv.ts';
import { tileBounds, tilesOver } from '../../../src/formats/terrain/terrarium-tiles.ts';
import { writeGeoTiff } from '../../../src/formats/terrain/write-geotiff.ts';
import { landCoverCode } from '../../../src/physics/terrain/land-cover.ts';
import { MapGrid } from '../../../src/physics/terrain/map-grid.ts';
import { Terrain } from '../../../src/physics/terrain/terrain.ts';
import { mutationsOf, valueOrRefusal } from '../support.ts';
import {
  climateMapText,
  hgtBytes,
  landCoverBytes,
  PROFILE_CSV,
  terrariumBytes,
} from '../terrain-support.ts';

const SEEDED = { seed: 452, numRuns: 60 };

async function heightsOf(...files) {
  const terrain = new Terrain(
    await readElevationFiles(files.map(([name, bytes]) => ({ name, bytes }))),
  );
  return (latitudeDeg, longitudeDeg) => terrain.heightM({ latitudeDeg, longitudeDeg });
}

/** The bytes with a few overwritten, and perhaps cut short. */
function damagedCopiesOf(bytes) {
  const edits = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 4 });
  return fc.tuple(edits, fc.option(fc.nat(bytes.length), { freq: 2 })).map(([changes, length]) => {
    const copy = Uint8Array.from(bytes);
    for (const [at, value] of changes) copy[at] = value;
    return copy.subarray(0, length ?? copy.length);
  });
}

describe('.hgt', () => {
  const ramp = hgtBytes((row, column) =>
    row === 600 && column === 600 ? -32768 : 2 * row - column,
  );
  const zipped = zipSync(
    { 'tiles/s24w068.HGT': ramp, '__MACOSX/._s24w068.HGT': Uint8Array.of(0) },
    { level: 1 },
  );

  test.each([
    ['S24W068.hgt', ramp],
    ['data/S24W068.hgt.gz', gzipSync(ramp, { level: 1 })],
    ['download.zip', zipped],
  ])('%s is placed by its south-west corner, with its edges and its void', async (name, bytes) => {
    const heightM = await heightsOf([name, bytes]);
    expect([heightM(-23, -68), heightM(-24, -68), heightM(-23, -67)]).toEqual([0, 2400, -1200]);
    expect(heightM(-23.25 - 0.5 / 1200, -67.75)).toBeCloseTo(301, 6);
    expect([heightM(-23.5, -67.5), heightM(-22.99, -67.5)]).toEqual([null, null]);
  });

  test('a wrong size, a lost name and an empty zip are refused with the cause', async () => {
    await expect(readElevation('N50E006.hgt', ramp.subarray(2))).rejects.toThrow('2,884,800');
    await expect(heightsOf(['hills.hgt', ramp])).rejects.toThrow(/hills.hgt: .*south-west corner/);
    await expect(readElevation('a.zip', zipSync({ 'a.txt': Uint8Array.of(1) }))).rejects.toThrow(
      'holds no',
    );
  });

  test('±32767 is a void too, and the bytes given are left as they are', async () => {
    const bytes = hgtBytes((row) => [32767, -32767, 258][Math.min(row, 2)]);
    const heightM = await heightsOf(['N00E000.hgt', bytes]);
    expect([0, 1, 2].map((row) => heightM(1 - row / 1200, 0.5))).toEqual([null, null, 258]);
    expect(bytes.readInt16BE(bytes.length - 2)).toBe(258);
  });

  test('a zip that would expand past the limit is refused unread', async () => {
    const claiming = Buffer.from(zipSync({ 'N00E000.hgt': new Uint8Array(100) }, { level: 0 }));
    claiming.writeUInt32LE(3e8, claiming.indexOf('PK\x01\x02') + 24);
    await expect(readElevation('a.zip', claiming)).rejects.toThrow('past the limit of 250 MB');
  });

  test('a damaged zip is read or refused', () => {
    const level = zipSync({ 'N00E000.hgt': new Uint8Array(ramp.length) });
    const read = async (bytes) => void (await valueOrRefusal(() => readElevation('a.zip', bytes)));
    return fc.assert(fc.asyncProperty(damagedCopiesOf(level), read), { ...SEEDED, numRuns: 20 });
  });
});

describe('GeoTIFF', () => {
  const grid = new MapGrid(
    { latitudeDeg: -30.7, longitudeDeg: 21.4 },
    { columns: 5, rows: 4, resolutionArcsec: 30, squarePixels: true },
  );

  test('what is written is read back at the centre of each pixel', () => {
    const height = fc.option(fc.integer({ min: -400, max: 8000 }), { nil: NaN });
    const roundTrip = async (values) => {
      const heightM = await heightsOf(['a.tif', writeGeoTiff(grid, [values], ['Ω'.repeat(900)])]);
      for (const [pixel, value] of values.entries()) {
        const place = grid.placeOf(pixel % 5, Math.floor(pixel / 5));
        const found = heightM(place.latitudeDeg, place.longitudeDeg);
        expect(found).toEqual(Number.isNaN(value) ? null : expect.closeTo(value, 3));
      }
    };
    const values = fc.array(height, { minLength: 20, maxLength: 20 });
    return fc.assert(fc.asyncProperty(values, roundTrip), { ...SEEDED, numRuns: 20 });
  });

  test('bands stay apart, with north at the top', async () => {
    const bands = [0, 100].map((base) => Array.from({ length: 20 }, (_, pixel) => base + pixel));
    const image = await (await fromArrayBuffer(writeGeoTiff(grid, bands, []).buffer)).getImage();
    expect((await image.readRasters()).map((band) => band[0])).toEqual([15, 115]);
  });

  test('a projected file is refused, and its system named', async () => {
    const utm = { width: 2, height: 2, GTModelTypeGeoKey: 1, ProjectedCSTypeGeoKey: 32632 };
    const bytes = new Uint8Array(await writeArrayBuffer(Float32Array.of(1, 2, 3, 4), utm));
    await expect(readElevation('utm.tif', bytes)).rejects.toThrow('EPSG:32632');
  });

  test("GDAL's scale and offset are applied", async () => {
    const metadata =
      '<Item name="SCALE" sample="0">0.1</Item><Item name="OFFSET" sample="0">-5</Item>';
    const bytes = Buffer.from(writeGeoTiff(grid, [new Float32Array(20).fill(1250)], [metadata]));
    // The description, tag 270 of type text, becomes GDAL's metadata.
    bytes.writeUInt16LE(42112, bytes.indexOf(Buffer.from([14, 1, 2, 0])));
    expect((await heightsOf(['a.tif', bytes]))(-30.7, 21.4)).toBeCloseTo(120, 4);
  });

  test('a damaged file is read or refused', () => {
    const bytes = writeGeoTiff(grid, [new Float32Array(20)], []);
    const read = async (copy) => void (await valueOrRefusal(() => readElevation('a.tif', copy)));
    return fc.assert(fc.asyncProperty(damagedCopiesOf(bytes), read), SEEDED);
  });
});

describe('land cover', () => {
  const codesOf = (cover) =>
    [50.9, 50.1].flatMap((latitudeDeg) =>
      [6.01, 6.99].map((longitudeDeg) => landCoverCode(cover, { latitudeDeg, longitudeDeg })),
    );

  test('any IGBP codes come back in their places', () => {
    const roundTrip = async (codes) => {
      const bytes = landCoverBytes([codes.slice(0, 2), codes.slice(2)]);
      expect(codesOf(await readLandCover(bytes, 'igbp'))).toEqual(codes);
    };
    const codes = fc.array(fc.integer({ min: 1, max: 17 }), { minLength: 4, maxLength: 4 });
    return fc.assert(fc.asyncProperty(codes, roundTrip), { ...SEEDED, numRuns: 10 });
  });

  const corine = landCoverBytes([
    [1, 24],
    [44, 48],
  ]);

  test("CORINE's running numbers become its codes, and are not taken for IGBP or for heights", async () => {
    expect(codesOf(await readLandCover(corine, 'corine'))).toEqual([111, 312, 523, 0]);
    await expect(readLandCover(corine, 'igbp')).rejects.toThrow('those of CORINE');
    await expect(readElevation('a.tif', corine)).rejects.toThrow('not heights');
    const picture = landCoverBytes([
      [1, 2],
      [3, 77],
    ]);
    await expect(readLandCover(picture, 'corine')).rejects.toThrow('the value 77');
  });

  test('a damaged file is read or refused', () => {
    const read = async (copy) => void (await valueOrRefusal(() => readLandCover(copy, 'corine')));
    return fc.assert(fc.asyncProperty(damagedCopiesOf(corine), read), SEEDED);
  });
});

describe('Terrarium', () => {
  const level = (heightM) => terrariumBytes(() => heightM);

  test('any height survives its three colours', () => {
    const roundTrip = async (code) => {
      const heightM = await heightsOf(['terrarium_0_0_0.png', level(code / 256)]);
      expect(heightM(10, 20)).toBe(code / 256);
    };
    const codes = fc.integer({ min: -11_000 * 256, max: 8800 * 256 });
    return fc.assert(fc.asyncProperty(codes, roundTrip), { ...SEEDED, numRuns: 4 });
  });

  test('heights run on across the corner of four tiles, and hold at an outer edge', async () => {
    const heightM = await heightsOf(
      ['terrarium_3_3_3.png', level(100)],
      ['terrarium_3_4_3.png', level(200)],
      ['terrarium_3_3_4.png', level(300)],
      ['terrarium_3_4_4.png', level(800)],
    );
    expect([heightM(0, 0), heightM(10, 0), heightM(10, 45)]).toEqual([350, 150, 200]);
  });

  test('the tiles over an area on the date line lie on both sides of it', () => {
    const tiles = tilesOver(
      [{ southDeg: -17, northDeg: -16.9, westDeg: 179.9, eastDeg: 180.1 }],
      8,
    );
    expect(tiles.map(({ x }) => x)).toEqual([255, 0]);
    expect(tileBounds(tiles[0]).southDeg).toBeLessThan(-17);
    expect(tileBounds(tiles[0]).northDeg).toBeGreaterThan(-16.9);
  });

  test('a damaged tile is read or refused', () => {
    const read = async (copy) =>
      void (await valueOrRefusal(() => readElevation('1_0_0.png', copy)));
    return fc.assert(fc.asyncProperty(damagedCopiesOf(level(5)), read), { ...SEEDED, numRuns: 20 });
  });
});

describe('profile CSV', () => {
  test('as a spreadsheet saves it, it gives the same profile', () => {
    const saved = `\uFEFFMy path\r\n\r\n${PROFILE_CSV.replaceAll(',', ';').replaceAll('.', ',').toUpperCase()}`;
    expect(readProfileCsv(Buffer.from(saved, 'utf16le'))).toEqual(readProfileCsv(PROFILE_CSV));
    expect([...readProfileCsv(PROFILE_CSV).zone]).toEqual([1, 1, 3, 3, 2, 2, 2]);
  });

  test.each([
    ['4,0,0,B', '1,0,0,B', 'Line 4: Distances must rise'],
    ['4,0,0,B', '4,,0,B', 'Line 4: The height'],
    ['4,0,0,B', '4,0,0,7', 'Line 4: The zone'],
    ['d (km)', 'd (m)', 'must be in km'],
    ['h (m)', 'h (ft)', 'must be in m'],
  ])('%s changed to %s is refused', (from, to, message) => {
    expect(() => readProfileCsv(PROFILE_CSV.replace(from, to))).toThrow(message);
  });

  test('any heights come back', () => {
    const heights = fc.array(fc.double({ min: 1e-3, max: 8000, noNaN: true }), { minLength: 4 });
    const roundTrip = (heightM) => {
      const text = `distanceKm,heightM\n${heightM.map((value, at) => `${at / 8},${value}`).join('\n')}`;
      expect([...readProfileCsv(text).heightM]).toEqual(heightM);
    };
    fc.assert(fc.property(heights, roundTrip), SEEDED);
  });

  test('a mutated file is read or refused', () => {
    const read = async (text) => void (await valueOrRefusal(() => readProfileCsv(text)));
    return fc.assert(fc.asyncProperty(mutationsOf(PROFILE_CSV), read), SEEDED);
  });
});

describe("ITU's climate maps", () => {
  const text = climateMapText((row, column) => 30 + row / 4 + column / 16);

  test('they are read plain or from their zip, and not in place of each other', () => {
    const map = readClimateMap(Buffer.from(text), 'deltaN');
    expect(map[241 * 8 + 32]).toBe(34);
    expect(readClimateMap(zipSync({ 'P452/dn50.txt': Buffer.from(text) }), 'deltaN')).toEqual(map);
    expect(() => readClimateMap(Buffer.from(text), 'n0')).toThrow('not N050.TXT');
  });

  test('a mutated map is read or refused', () => {
    const read = async (copy) =>
      void (await valueOrRefusal(() => readClimateMap(Buffer.from(copy), 'deltaN')));
    return fc.assert(fc.asyncProperty(mutationsOf(text), read), { ...SEEDED, numRuns: 15 });
  });
});
