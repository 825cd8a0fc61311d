import { describe, expect, test } from 'vitest';
import { chordOf } from '../../../src/physics/angles.ts';
import { airyChannels } from '../../../src/physics/interferometry/beam.ts';
import { Imager } from '../../../src/physics/interferometry/dirty-image.ts';
import { antennaGains } from '../../../src/physics/interferometry/gains.ts';
import { generateLayout } from '../../../src/physics/interferometry/layouts.ts';
import { drawSources } from '../../../src/physics/interferometry/random-sky.ts';
import { randomStream } from '../../../src/physics/random.ts';
import { equatorialUnitVector } from '../../../src/physics/sky/celestial.ts';
import { mean, median, standardDeviation } from '../../../src/physics/statistics.ts';
import { angleBetweenDeg, norm } from '../../../src/physics/vector.ts';

test('the envelope of the Airy beam is never below it', () => {
  const [{ voltage, envelope }] = airyChannels(13.5, [1.4e9]);
  const chords = Array.from({ length: 18_000 }, (_, step) => chordOf(step / 100) ** 2);
  expect(chords.filter((chord) => Math.abs(voltage(chord)) > envelope(chord) + 1e-12)).toEqual([]);
});

test.each(['spiral', 'random', 'arms', 'ring'])(
  'the %s layout fills its circle with distinct antennas',
  (layout) => {
    const offsetsM = generateLayout(layout, 40, 1000, randomStream(1));
    expect(new Set(offsetsM.map(String)).size).toBe(40);
    expect(Math.max(...offsetsM.map(norm))).toBeGreaterThan(450);
    expect(Math.max(...offsetsM.map(norm))).toBeLessThan(500.001);
  },
);

test('a gridded image is the direct Fourier sum, with east to the left and north at the top', () => {
  const [pixels, width, random] = [32, 0.02, randomStream(3)];
  const reach = Imager.reach(pixels, width);
  const [l, m] = [(11 * width) / pixels, (5 * width) / pixels];
  const imager = new Imager(pixels, width, 2);
  const points = Array.from({ length: 200 }, (_, index) =>
    index < 2
      ? [0, reach * (index ? 0.9999 : -0.9999)]
      : [1.4 * reach * (random() - 0.5), 1.4 * reach * (random() - 0.5)],
  );
  for (const [u, v] of points) {
    const phase = 2 * Math.PI * (u * l + v * m);
    imager.add(imager.placeOf(u, v), Float64Array.of(7, 7, Math.cos(phase), Math.sin(phase)));
  }
  const image = imager.images()[1].map((total) => total / points.length);
  expect(image.indexOf(Math.max(...image))).toBe((16 - 5) * pixels + (16 - 11));
  const errors = image.map((value, pixel) => {
    const [east, north] = [16 - (pixel % pixels), 16 - Math.floor(pixel / pixels)].map(
      (steps) => (steps * width) / pixels,
    );
    return Math.abs(
      value -
        mean(points.map(([u, v]) => Math.cos(2 * Math.PI * (u * (l - east) + v * (m - north))))),
    );
  });
  expect(Math.max(...errors)).toBeLessThan(0.005);
});

describe('a random sky', () => {
  const sky = {
    shape: 'gaussian',
    count: 1000,
    centre: { raDeg: 359.9, decDeg: -80 },
    fieldDiameterDeg: 4,
    minSeparationDeg: 0.02,
    minFluxJy: 0.01,
    maxFluxJy: 1,
    countSlope: 2,
    referenceHz: 1e9,
    spectralIndex: { mean: -0.7, deviation: 0.2 },
    majorArcsec: { mean: 30, deviation: 5 },
    minorArcsec: { mean: 30, deviation: 5 },
  };

  test('fills its disc evenly, keeps its spacing and follows its laws', () => {
    const sources = drawSources(sky, [], randomStream(5));
    const directions = sources.map(equatorialUnitVector);
    const radiiDeg = directions.map((one) =>
      angleBetweenDeg(one, equatorialUnitVector(sky.centre)),
    );
    expect(Math.max(...radiiDeg)).toBeLessThanOrEqual(2);
    expect(median(radiiDeg)).toBeCloseTo(Math.SQRT2, 1);
    const gapsDeg = directions
      .slice(0, 200)
      .map((one, at) =>
        Math.min(...directions.slice(at + 1).map((other) => angleBetweenDeg(one, other))),
      );
    expect(Math.min(...gapsDeg)).toBeGreaterThanOrEqual(0.02);
    expect(median(sources.map(({ fluxJy }) => fluxJy))).toBeCloseTo(0.01 / (1 - 0.99 / 2), 2.4);
    expect(sources.every((one) => one.fluxJy <= 1 && one.majorArcsec >= one.minorArcsec)).toBe(
      true,
    );
    expect(mean(sources.map(({ spectralIndex }) => spectralIndex))).toBeCloseTo(-0.7, 1.3);
  });

  test('is refused if its sources do not fit', () => {
    expect(() => drawSources({ ...sky, minSeparationDeg: 1 }, [], randomStream(5))).toThrow(
      /do not fit/,
    );
  });
});

describe('gains', () => {
  const ideal = {
    meanAmplitude: 1,
    scatterPercent: 0,
    amplitudeDriftPercent: 0,
    phaseDriftDeg: 0,
    amplitudeTimeS: 100,
    phaseTimeS: 100,
    seed: 2,
  };

  test('are exactly 1 without deviations', () => {
    expect([...antennaGains(ideal, 2, 1)(50)]).toEqual([1, 0, 1, 0]);
  });

  test('drift with the given deviation and correlation, and the last antenna has no phase', () => {
    const gainsAt = antennaGains({ ...ideal, amplitudeDriftPercent: 10, phaseDriftDeg: 5 }, 300, 1);
    const [before, after] = [gainsAt(0), gainsAt(100)];
    const each = (read) => Array.from({ length: 299 }, (_, antenna) => read(2 * antenna));
    const rises = each((at) => Math.hypot(before[at], before[at + 1]) - 1);
    const turnsRad = each(
      (at) => Math.atan2(after[at + 1], after[at]) - Math.atan2(before[at + 1], before[at]),
    );
    expect(standardDeviation(rises)).toBeCloseTo(0.1, 1.6);
    expect((standardDeviation(turnsRad) * 180) / Math.PI).toBeCloseTo(
      5 * Math.sqrt(2 - 2 * Math.exp(-0.5)),
      0,
    );
    expect(after.at(-1)).toBe(0);
  });
});
