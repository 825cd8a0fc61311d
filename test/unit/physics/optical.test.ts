import { describe, expect, test } from 'vitest';
import { cosDeg, DEG_PER_RAD, sinDeg } from '../../../src/physics/angles.ts';
import { binCatalogue } from '../../../src/physics/optical/bin-catalogue.ts';
import { brightStars, northboundSunRaDeg } from '../../../src/physics/optical/bright-stars.ts';
import { countAbove } from '../../../src/physics/optical/circles.ts';
import { dotsInSight } from '../../../src/physics/optical/dots.ts';
import { fluxOfMagnitude, satelliteMagnitude } from '../../../src/physics/optical/magnitude.ts';
import { pointSources, scatteredCdM2, scatteredMap } from '../../../src/physics/optical/scatter.ts';
import { ShellView } from '../../../src/physics/optical/shell.ts';
import { skyGrid } from '../../../src/physics/optical/sky-grid.ts';
import { ALMUCANTARS_DEG, sampleRings } from '../../../src/physics/optical/sky-points.ts';
import { skyTotals } from '../../../src/physics/optical/sky-totals.ts';
import { sightVector, SPIN_RAD_S, sunAtElevation } from '../../../src/physics/optical/sphere.ts';
import { fleetOfShells } from '../../../src/physics/orbits/fleet.ts';
import { earthFixedState } from '../../../src/physics/orbits/look.ts';
import { directionInCell } from '../../../src/physics/sky/grid.ts';
import { directionOf, localPositionKm, siteFrame } from '../../../src/physics/sky/site.ts';
import { mean } from '../../../src/physics/statistics.ts';
import { angleBetweenDeg, rotationZ, transform } from '../../../src/physics/vector.ts';
import { elementSet, EPOCH_UNIX_S } from '../support.ts';

const SHELL = { count: 1584, altitudeKm: 550, inclinationDeg: 53, mag550: 7 };
const DOTTED = { ...SHELL, planes: 72, phasing: 17 };
const SUN = { hourAngleDeg: 112, declinationDeg: 10 };
const SEES_ALL = { elementsPerRate: 0, limitFlux: 0, saturationFlux: Infinity };
const DENSITY = { classWeights: [1, 1, 1], termWeights: [1, 0, 0] };

const offBy = (value, expected) => Math.abs(value / expected - 1);

const counted = (shells, latitudeDeg, minElevationDeg, sun = SUN) =>
  countAbove(shells, {
    latitudeDeg,
    minElevationDeg,
    sunDeclinationDeg: sun.declinationDeg,
    sunHourAnglesDeg: [sun.hourAngleDeg],
  });

describe('the smooth shell against single satellites', () => {
  test.each([0, 25, 50])(
    'as many stand above 20° as SGP4 flies over latitude %d°',
    (latitudeDeg) => {
      const fleet = fleetOfShells([{ ...DOTTED, satellitesPerPlane: 22 }], EPOCH_UNIX_S);
      const frames = [0, 40, 80, 120, 160, 200, 240, 280, 320].map((longitudeDeg) =>
        siteFrame({ latitudeDeg, longitudeDeg, heightM: 0 }),
      );
      const counts = Array.from({ length: 20 }, (_, round) => {
        const unixS = EPOCH_UNIX_S + 1013 * round;
        const places = fleet
          .membersAt(unixS)
          .map((index) => earthFixedState(fleet.orbit(index), unixS).positionKm);
        const isUp = (frame) => (place) =>
          directionOf(localPositionKm(frame, place)).elevationDeg > 20;
        return mean(frames.map((frame) => places.filter(isUp(frame)).length));
      });
      expect(offBy(mean(counts), counted([SHELL], latitudeDeg, 20).all)).toBeLessThan(0.03);
    },
  );

  test('as many dots are lit, on average, as the integral says', () => {
    const counts = Array.from({ length: 400 }, (_, round) => {
      const dots = dotsInSight(DOTTED, { latitudeDeg: 35, sun: SUN, elapsedS: 977 * round }, 10);
      return dots.filter(({ isLit }) => isLit).length;
    });
    expect(offBy(mean(counts), counted([SHELL], 35, 10).lit[0])).toBeLessThan(0.01);
  });

  test('each dot moves against the stars at one of the two rates, with the flux of its magnitude', () => {
    const stepS = 0.01;
    const [now, later] = [0, stepS].map((elapsedS) =>
      dotsInSight(DOTTED, { latitudeDeg: 35, sun: SUN, elapsedS }, 0),
    );
    const view = new ShellView(SHELL, 35);
    expect(now.length).toBeGreaterThan(50);
    now.forEach((dot, row) => {
      const turned = transform(
        rotationZ(-SPIN_RAD_S * stepS * DEG_PER_RAD),
        sightVector(35, later[row]),
      );
      const rate = angleBetweenDeg(sightVector(35, dot), turned) / stepS;
      view.lookAlong(sightVector(35, dot), [1, 0, 0]);
      const misses = [view.northboundDegPerS, view.southboundDegPerS].map((own) =>
        offBy(rate, own),
      );
      expect(Math.min(...misses)).toBeLessThan(1e-3);
      expect(
        offBy(view.flux, fluxOfMagnitude(satelliteMagnitude(7, dot.rangeKm, 550))),
      ).toBeLessThan(1e-9);
    });
  });
});

describe('totals', () => {
  test.each([
    [53, 50],
    [90, 89],
    [0, 3],
    [148, -30],
    [87.9, -90],
  ])(
    'rings give the closed-form count for inclination %d° at latitude %d°',
    (inclinationDeg, latitudeDeg) => {
      const shells = [{ ...SHELL, inclinationDeg }];
      const { means } = skyTotals(sampleRings(shells, latitudeDeg, ALMUCANTARS_DEG), SUN, SEES_ALL);
      const areaDeg2 = 2 * Math.PI * (1 - sinDeg(10)) * DEG_PER_RAD ** 2;
      const [lit] = counted(shells, latitudeDeg, 10).lit;
      expect(lit).toBeGreaterThan(1);
      expect(offBy(means[3].read(DENSITY) * areaDeg2, lit)).toBeLessThan(2e-3);
    },
  );

  test('over the whole Earth, the share in sight is that of the visible cap', () => {
    const latitudesDeg = Array.from({ length: 360 }, (_, row) => (row + 0.5) / 2 - 90);
    const weighted = latitudesDeg.map((own) => cosDeg(own) * counted([SHELL], own, 0).all);
    const capShare = (1 - 6378.137 / (6378.137 + 550)) / 2;
    expect(
      offBy(mean(weighted) / mean(latitudesDeg.map(cosDeg)), SHELL.count * capShare),
    ).toBeLessThan(1e-3);
  });

  test('a map of scattered light equals the exact sum, for a smooth shell and for one mirror', () => {
    const smooth = skyTotals(sampleRings([SHELL], 35, ALMUCANTARS_DEG), SUN, SEES_ALL).sources;
    const mirror = pointSources([{ azimuthDeg: 250, elevationDeg: 33, magnitude: -4 }]);
    for (const sources of [smooth, mirror]) {
      const map = scatteredMap(sources, 10);
      const errors = skyGrid(10).map((cell, index) => {
        const elevationDeg = (cell.elevationLowDeg + cell.elevationHighDeg) / 2;
        return offBy(
          map[index],
          scatteredCdM2(sources, { ...directionInCell(cell, 0.5, 0), elevationDeg }),
        );
      });
      expect(Math.max(...errors)).toBeLessThan(0.01);
    }
  });
});

test('the Sun may stand at its very lowest, but a white night is refused with the range', () => {
  expect(sunAtElevation(50, 23, -17).hourAngleDeg).toBeCloseTo(180, 4);
  expect(() => sunAtElevation(60, 23, -18)).toThrow('between -7.0° and 53.0°');
});

test('Sirius culminates at midnight at the turn of the year', () => {
  const stars = brightStars(-30, 180 + northboundSunRaDeg(-23.05));
  const sirius = stars.find(({ name }) => name === 'Sirius');
  expect(sirius.elevationDeg).toBeCloseTo(90 - (30 - 16.72), 1);
});

describe('binning a catalogue', () => {
  test('keeps the count, parts distinct orbits, and leaves out eccentric ones', () => {
    const sets = [
      ...[15.05, 15.051, 15.052].map((meanMotionRevPerDay) => elementSet({ meanMotionRevPerDay })),
      elementSet({ inclinationDeg: 70 }),
      elementSet({ meanMotionRevPerDay: 2, eccentricity: 0.7 }),
    ];
    const { bins, leftOut } = binCatalogue(sets);
    expect(bins.map(({ count, inclinationDeg }) => [count, inclinationDeg])).toEqual([
      [3, 53],
      [1, 70],
    ]);
    expect(bins[0].altitudeKm).toBeCloseTo(551, 0);
    expect(leftOut).toBe(1);
  });

  test('widens the bins of a varied one', () => {
    const sets = Array.from({ length: 3000 }, (_, n) =>
      elementSet({
        inclinationDeg: (n * 7.3) % 110,
        meanMotionRevPerDay: 12 + ((n * 0.377) % 3.5),
      }),
    );
    const { bins } = binCatalogue(sets);
    expect(bins.length).toBeLessThanOrEqual(250);
    expect(bins.reduce((total, { count }) => total + count, 0)).toBe(3000);
  });
});
