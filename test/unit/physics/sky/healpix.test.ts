import { expect, test } from 'vitest';
import {
  nestedMap,
  nestedPixel,
  pixelCount,
  ringPixel,
  ringPixelCentre,
} from '../../../../src/physics/sky/healpix.ts';

const pixelsOf = (nside) => Array.from({ length: pixelCount(nside) }, (_, pixel) => pixel);

test.each([1, 2, 16])('at nside %i every centre lies in its own pixel, in both orders', (nside) => {
  const pixels = pixelsOf(nside);
  expect(pixels.map((pixel) => ringPixel(nside, ringPixelCentre(nside, pixel)))).toEqual(pixels);
  expect([...nestedMap(nside, pixels).sort()]).toEqual(pixels);
});

test('the children of nested pixel p are 4p to 4p + 3', () => {
  for (const pixel of pixelsOf(8)) {
    const centre = ringPixelCentre(8, pixel);
    expect(Math.floor(nestedPixel(8, centre) / 4)).toBe(nestedPixel(4, centre));
  }
});

test('the poles and the seam have pixels', () => {
  expect(ringPixel(64, { raDeg: 0, decDeg: 90 })).toBe(0);
  expect(ringPixel(64, { raDeg: 359.999, decDeg: -90 })).toBe(pixelCount(64) - 1);
  expect(ringPixel(64, { raDeg: 360, decDeg: 10 })).toBe(ringPixel(64, { raDeg: 0, decDeg: 10 }));
});
