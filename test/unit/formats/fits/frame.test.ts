import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readFrame } from '../../../../src/formats/fits/frame.ts';
import { concatBytes } from '../../../../src/formats/gzip.ts';
import { mutationsOf, valueOrRefusal } from '../../support.ts';
import { asText, FRAME_CARDS, headerWith } from './samples.ts';

const START_S = Date.parse('2026-01-16T00:50:00.5Z') / 1000;
const UNSOLVED = { CTYPE1: undefined, OBJCTRA: '05 35 16.8', OBJCTDEC: '-05 23 24' };
const read = (changes) => readFrame(headerWith(changes));

describe('time', () => {
  test.each([
    [{}, 0],
    [{ TIMESYS: 'TAI' }, -37],
    [{ 'DATE-OBS': '2026-01-16', 'TIME-OBS': '00:50:00.5' }, 0],
    [{ 'DATE-OBS': '2026-01-16', 'MJD-OBS': 61_056 + 3000.5 / 86_400 }, 0],
    [{ 'DATE-OBS': undefined, 'DATE-AVG': '2026-01-16T00:51:00.5' }, 0],
  ])('%j', (changes, offsetS) => {
    expect(read(changes).startUnixS).toBeCloseTo(START_S + offsetS, 3);
  });

  test('what is assumed or contradictory is noted', () => {
    const { notes } = read({ TIMESYS: undefined, 'DATE-END': '2026-01-16T00:50:00.5' });
    expect(notes.join(' ')).toMatch(/no TIMESYS.*by DATE-END, the start differs by -120.0 s/);
  });
});

describe('field', () => {
  test('a plate solution gives the centre of the image, not the reference pixel', () => {
    const frame = read({ CRPIX1: 900.5, CRVAL2: 0 });
    expect(frame.raDeg).toBeCloseTo(83.82 - 1, 3);
    expect(frame.size.widthDeg).toBeCloseTo(5, 1);
    expect(frame.size.heightDeg).toBeCloseTo(10 / 3, 1);
  });

  // With east to the left, a CROTA2 of 30° turns the image's y axis 30° toward the west.
  test('CROTA2, PC and CD say the same', () => {
    const [sin, cos, step] = [0.5, Math.sqrt(3) / 2, 6 / 3600];
    for (const changes of [
      { CROTA2: 30 },
      { PC1_1: cos, PC1_2: sin, PC2_1: -sin, PC2_2: cos },
      { CD1_1: -step * cos, CD1_2: -step * sin, CD2_1: -step * sin, CD2_2: step * cos },
    ]) {
      expect(read(changes).positionAngleDeg).toBeCloseTo(330, 6);
    }
  });

  test("without one, the mount's position and the optics serve", () => {
    const frame = read({ ...UNSOLVED, FOCALLEN: 400, XPIXSZ: 4 });
    expect(frame).toMatchObject({ raDeg: expect.closeTo(83.82, 6), positionAngleDeg: null });
    expect(frame.size.widthDeg).toBeCloseTo(1.7187, 3);
  });

  // 3C 273 is at 12h26m33.25s +02°19′43.3″ (B1950) and 187.27792° +2.05239° (ICRS).
  test('an old equinox is precessed', () => {
    const frame = read({
      ...UNSOLVED,
      OBJCTRA: '12:26:33.25',
      OBJCTDEC: '02:19:43.3',
      EQUINOX: 1950,
    });
    expect(frame.raDeg).toBeCloseTo(187.27792, 2);
    expect(frame.decDeg).toBeCloseTo(2.05239, 2);
  });
});

test('a longitude that counts west is recognised by the night', () => {
  const frame = read({ 'OBSGEO-B': undefined, 'OBS-LAT': -29.25, 'OBS-LONG': 70.73 });
  expect(frame.site.longitudeDeg).toBeCloseTo(-70.73, 6);
  expect(frame.notes.join(' ')).toMatch(/west positive/);
});

test('gzip, an extension and a text dump give the same frame', () => {
  const { SIMPLE, ...cards } = FRAME_CARDS;
  const extended = concatBytes([
    headerWith({}, { SIMPLE, BITPIX: 8, NAXIS: 0 }),
    headerWith({}, { XTENSION: 'IMAGE', ...cards }),
  ]);
  for (const bytes of [gzipSync(headerWith()), extended, Buffer.from(asText(headerWith()))]) {
    expect(readFrame(bytes)).toEqual(read({}));
  }
});

test('a mosaic is the rectangle around its detectors', () => {
  const { SIMPLE, ...cards } = FRAME_CARDS;
  const detector = (CRPIX1) =>
    concatBytes([
      headerWith(
        {},
        { XTENSION: 'IMAGE', ...cards, BITPIX: 8, NAXIS1: 90, NAXIS2: 32, CRPIX1, CRPIX2: 16.5 },
      ),
      new Uint8Array(90 * 32),
    ]);
  const primary = headerWith({}, { SIMPLE, BITPIX: 8, NAXIS: 0 });
  const frame = readFrame(concatBytes([primary, detector(95.5), detector(95.5), detector(-4.5)]));
  expect([frame.raDeg, frame.decDeg]).toEqual([expect.closeTo(83.82, 6), expect.closeTo(-5.39, 6)]);
  expect(frame.size.widthDeg).toBeCloseTo((190 * 6) / 3600, 5);
  expect(frame.size.heightDeg).toBeCloseTo((32 * 6) / 3600, 5);
  expect(frame.notes.join(' ')).toMatch(/all 2 detectors/);
});

test('a written time and field come back', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const given = fc.tuple(fc.nat(2e9), between(1, 359), between(-89, 89), between(1, 359));
  fc.assert(
    fc.property(given, ([unixS, CRVAL1, CRVAL2, CROTA2]) => {
      const stamp = new Date(1000 * unixS).toISOString().slice(0, -1);
      expect(read({ 'DATE-OBS': stamp, CRVAL1, CRVAL2, CROTA2 })).toMatchObject({
        startUnixS: unixS,
        raDeg: expect.closeTo(CRVAL1, 6),
        decDeg: expect.closeTo(CRVAL2, 6),
        positionAngleDeg: expect.closeTo(360 - CROTA2, 5),
      });
    }),
    { seed: 1 },
  );
});

test.each([
  [{ TIMESYS: 'LOCAL' }, /time scale is ambiguous/],
  [{ 'DATE-OBS': '2026-01-16' }, /no time of day/],
  [{ EXPTIME: undefined }, /no exposure time/],
  [{ CRVAL2: 95 }, /outside the sky/],
  [{ CTYPE1: undefined }, /no position/],
])('%j is refused', (changes, message) => {
  expect(() => read(changes)).toThrow(message);
});

test('a damaged header gives a frame or an InputError', async () => {
  await fc.assert(
    fc.asyncProperty(mutationsOf(asText(headerWith()).replace(/ +/g, ' ')), async (text) => {
      await valueOrRefusal(() => readFrame(Buffer.from(text)));
    }),
    { seed: 1, numRuns: 500 },
  );
});
