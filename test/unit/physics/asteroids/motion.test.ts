import { describe, expect, test } from 'vitest';
import { Compute } from '../../../../src/compute/compute.ts';
import { followOrbits } from '../../../../src/compute/trajectories.ts';
import { magnitudeV, signalToNoise } from '../../../../src/physics/asteroids/brightness.ts';
import { syntheticColorMag } from '../../../../src/physics/asteroids/colors.ts';
import { conicState } from '../../../../src/physics/asteroids/conics.ts';
import { ephemerisOf, sight } from '../../../../src/physics/asteroids/ephemeris.ts';
import {
  cameraFootprint,
  circleFootprint,
  lsstDetectors,
  rectangleFootprint,
} from '../../../../src/physics/asteroids/footprint.ts';
import { findMatches, indexVisits } from '../../../../src/physics/asteroids/matching.ts';
import { findObservatory } from '../../../../src/physics/asteroids/observatories.ts';
import { observerAt } from '../../../../src/physics/asteroids/observer.ts';
import { generatedBody } from '../../../../src/physics/asteroids/population.ts';
import { elementsAt } from '../../../../src/physics/asteroids/trajectory.ts';
import { AU_KM } from '../../../../src/physics/constants.ts';
import { randomStream } from '../../../../src/physics/random.ts';
import { equatorialOf } from '../../../../src/physics/sky/celestial.ts';
import { norm, subtract } from '../../../../src/physics/vector.ts';
import { nearEarth } from './flybys.ts';

const EPOCH_MJD = 61000;
const RUBIN = findObservatory('X05').earthFixedKm;
const ONE_KM = 1 / AU_KM;

const follow = (orbits, firstMjd, lastMjd, backend = 'wasm', model = 'nbody') =>
  followOrbits(orbits, model, { firstMjd, lastMjd }, new Compute(backend));

const mixed = ['mainBelt', 'nearEarth', 'distant'].flatMap((kind) =>
  [0, 1, 2].map((index) => generatedBody(kind, 4, index, EPOCH_MJD)),
);
const flyby = nearEarth(EPOCH_MJD + 1, [3e-4, 0, 1e-4], [0, 0.004, 0.001]);

describe('n-body motion', () => {
  test('the SIMD kernel agrees with float64 to a metre after three years', async () => {
    const mjd = EPOCH_MJD + 1100;
    const [simd, plain] = await Promise.all(
      ['wasm', 'float64'].map((backend) => follow([...mixed, flyby], mjd, mjd, backend)),
    );
    for (const [index, trajectory] of simd.entries()) {
      expect(
        norm(subtract(trajectory.stateAt(mjd).positionAu, plain[index].stateAt(mjd).positionAu)),
      ).toBeLessThan(ONE_KM / 1000);
    }
  });

  test('going ten years on and back returns within a kilometre, even from a flyby', async () => {
    const mjd = EPOCH_MJD + 3652.3;
    for (const orbit of [...mixed, flyby]) {
      const [there] = await follow([orbit], mjd, mjd);
      const [back] = await follow([elementsAt(there, mjd, 'CAR')], orbit.epochMjd, orbit.epochMjd);
      const { positionAu } = elementsAt(back, orbit.epochMjd, 'CAR');
      expect(
        norm(subtract(positionAu, conicState(orbit, orbit.epochMjd).positionAu)),
        orbit.id,
      ).toBeLessThan(ONE_KM);
    }
  });

  test('an impact ends the trajectory and is named, unless it comes after the span', async () => {
    const impactor = nearEarth(EPOCH_MJD, [0.01, 0, 0], [-0.005, 0, 0]);
    const [whole] = await follow([impactor], EPOCH_MJD, EPOCH_MJD + 10);
    expect(whole.fault).toMatch(/^hits the Earth at MJD 61001\.9/);
    expect(sight(whole, observerAt(RUBIN, EPOCH_MJD + 1, 'tt'))).not.toBeNull();
    expect(sight(whole, observerAt(RUBIN, EPOCH_MJD + 3, 'tt'))).toBeNull();
    expect((await follow([impactor], EPOCH_MJD, EPOCH_MJD + 1))[0].fault).toBeNull();
  });

  test('dates without planets are refused, and such an epoch is reported', async () => {
    await expect(follow(mixed, 61000, 90000)).rejects.toThrow(/outside the years 1900 to 2100/);
    const [old] = await follow([{ ...mixed[0], epochMjd: 0 }], 61000, 61001);
    expect(old.fault).toMatch(/epoch MJD 0 is outside/);
  });

  test('rates are the derivatives of the places', async () => {
    const [trajectory] = await follow([flyby], EPOCH_MJD, EPOCH_MJD + 5);
    const stepDays = 2 ** -14;
    const [before, now, after] = [-1, 0, 1].map((step) => {
      const observer = observerAt(RUBIN, EPOCH_MJD + 4 + step * stepDays, 'tt');
      return ephemerisOf(sight(trajectory, observer), observer, flyby, 'iau');
    });
    expect((after.decDeg - before.decDeg) / (2 * stepDays)).toBeCloseTo(now.decRateDegPerDay, 6);
    expect(
      ((after.rangeAu - before.rangeAu) * AU_KM) / (2 * stepDays * 86_400) / now.rangeRateKmS,
    ).toBeCloseTo(1, 5);
  });
});

describe.each([
  ['circle', circleFootprint(1.75)],
  ['rectangle', rectangleFootprint(2, 1)],
  ['camera', cameraFootprint(lsstDetectors(), null)],
])('matching with a %s', (_, footprint) => {
  test.each(['nbody', 'twoBody'])('finds just what brute force finds, %s', async (model) => {
    const fast = [0.002, 0.011, 0.03, 0.1].map((au) =>
      nearEarth(EPOCH_MJD + 1, [0, au / 3, au], [0.04, 0.01, 0]),
    );
    const trajectories = await follow(
      [...mixed, flyby, ...fast],
      EPOCH_MJD,
      EPOCH_MJD + 3,
      'wasm',
      model,
    );
    const random = randomStream(5);
    // Each visit aims near some object, so that many lie close to an edge.
    const pointings = Array.from({ length: 1400 }, (_, visit) => {
      const mjd = EPOCH_MJD + visit / 600;
      const aim = equatorialOf(
        sight(trajectories[visit % trajectories.length], observerAt(RUBIN, mjd, 'tt')).offsetAu,
      );
      const decDeg = Math.min(90, Math.max(-90, aim.decDeg + 4 * random() - 2));
      return { mjd, raDeg: aim.raDeg + 5 * random() - 2.5, decDeg, rotationDeg: 360 * random() };
    });
    const expected = pointings.flatMap((pointing, visit) => {
      const observer = observerAt(RUBIN, pointing.mjd, 'tt');
      return trajectories.flatMap((trajectory, object) =>
        footprint.contains(pointing, equatorialOf(sight(trajectory, observer).offsetAu))
          ? [[visit, object]]
          : [],
      );
    });
    const matches = [...findMatches(trajectories, indexVisits(pointings, 'tt'), footprint, RUBIN)];
    expect(expected.length).toBeGreaterThan(400);
    expect(matches.map(({ visit, object }) => [visit, object])).toEqual(expected);
  });
});

test('the built-in camera has 189 detectors that cover 9.49 square degrees', () => {
  const camera = cameraFootprint(lsstDetectors(), null);
  const random = randomStream(1);
  const field = { raDeg: 180, decDeg: 0, rotationDeg: 0 };
  const hits = Array.from({ length: 40_000 }, () => ({
    raDeg: 178 + 4 * random(),
    decDeg: 4 * random() - 2,
  })).filter((point) => camera.contains(field, point));
  expect(lsstDetectors()).toHaveLength(189);
  expect(Math.abs((16 * hits.length) / 40_000 - 9.49)).toBeLessThan(0.1);
  expect(camera.outerRadiusDeg).toBeCloseTo(2.048, 2);
});

describe('brightness', () => {
  test('a source at the 5σ depth has a signal-to-noise of 5', () => {
    expect(signalToNoise(24, 24)).toBeCloseTo(5, 12);
  });

  test('a comet follows its own law, whatever the phase', () => {
    expect(magnitudeV({ hMag: 5, g: 0.15, cometK: 4 }, 10, 100, 30, 'iau')).toBeCloseTo(25, 12);
  });

  test('a spectrum flat in frequency has no AB colour, and must cover the band', () => {
    const wavelengthsNm = Array.from({ length: 701 }, (_, step) => 300 + step);
    const flat = { wavelengthsNm, values: wavelengthsNm.map((nm) => nm ** -2) };
    const band = (nm) => ({ wavelengthsNm: [nm - 50, nm, nm + 50], values: [0.2, 1, 0.4] });
    expect(syntheticColorMag(flat, band(400), band(800))).toBeCloseTo(0, 10);
    expect(
      syntheticColorMag({ ...flat, values: flat.values.map(() => 1) }, band(400), band(800)),
    ).toBeCloseTo(1.505, 1);
    expect(() => syntheticColorMag(flat, band(990), band(800))).toThrow(/covers 300 to 1000 nm/);
  });
});
