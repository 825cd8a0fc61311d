import { describe, expect, test } from 'vitest';
import { fleetOfSets } from '../../../../src/physics/orbits/fleet.ts';
import { shellMember } from '../../../../src/physics/orbits/walker.ts';
import { randomStream } from '../../../../src/physics/random.ts';
import { equatorialOf, sourceAt } from '../../../../src/physics/sky/celestial.ts';
import { siteFrame } from '../../../../src/physics/sky/site.ts';
import { ExposureSteps, momentAt, temeToIcrs } from '../../../../src/physics/streaks/exposure.ts';
import { StreakFinder } from '../../../../src/physics/streaks/finder.ts';
import { familiesOf } from '../../../../src/physics/streaks/families.ts';
import { fitRings, RING_SPAN_S, RingLayer } from '../../../../src/physics/streaks/rings.ts';
import { distanceToStreakDeg, traceStreak } from '../../../../src/physics/streaks/trace.ts';
import { norm, subtract, transform } from '../../../../src/physics/vector.ts';

const EPOCH_S = Date.parse('2026-01-16T00:00:00Z') / 1000;
const frame = siteFrame({ latitudeDeg: -30.24, longitudeDeg: -70.75, heightM: 2650 });

/** Shells of every sort: low and high, round and eccentric, with and without drag. */
function mixedFleet(count, draw) {
  const pick = (options) => options[Math.floor(draw() * options.length)];
  const sets = [];
  while (sets.length < count) {
    const altitudeKm = pick([220, 340, 550, 550, 1200, 1200, 5000, 20_200, 35_786]);
    const shell = {
      altitudeKm,
      inclinationDeg: pick([0, 180 * draw(), 180 * draw(), 53]),
      planes: pick([1, 3]),
      satellitesPerPlane: pick([1, 1, 5]),
      phasing: 1,
      raanOffsetDeg: 360 * draw(),
      anomalyOffsetDeg: 360 * draw(),
      argPerigeeDeg: 360 * draw(),
      eccentricity: pick([0, 1e-4, 0.003, 0.016, altitudeKm > 4000 ? 0.35 : 0]),
    };
    const epochUnixS = EPOCH_S + 86_400 * pick([-700, -20, -1, 0.05, 3]);
    const bstarPerEarthRadius = pick([0, 0, 1e-4, 3e-3, -1e-3]);
    for (let index = 0; index < shell.planes * shell.satellitesPerPlane; index++) {
      sets.push({ ...shellMember(shell, epochUnixS, index), id: sets.length, bstarPerEarthRadius });
    }
  }
  return fleetOfSets(sets);
}

describe('culling', () => {
  test('the rings of a family never lose one of its satellites', () => {
    const draw = randomStream(1);
    const fleet = mixedFleet(6000, draw);
    let [heldCount, lostCount] = [0, 0];
    for (const { leader, planes } of familiesOf(fleet, fleet.membersAt(EPOCH_S))) {
      const rings = fitRings(fleet.orbit(leader), planes, EPOCH_S);
      if (!rings) continue;
      const layer = new RingLayer(rings);
      for (const member of planes.flatMap(({ members }) => members)) {
        heldCount++;
        for (let trial = 0; trial < 10; trial++) {
          const timeS = RING_SPAN_S * draw();
          const centreKm = fleet.orbit(member).temeAt(EPOCH_S + timeS)?.positionKm;
          if (!centreKm) continue;
          const found = new Set();
          layer.addCandidates({ centreKm, radiusKm: 0, timeS, halfS: 0 }, found);
          const isInLayer = norm(centreKm) > layer.innerKm && norm(centreKm) < layer.outerKm;
          if (!found.has(member) || !isInLayer) lostCount++;
        }
      }
    }
    expect(heldCount).toBeGreaterThan(3000);
    expect(lostCount).toBe(0);
  });

  test.each([
    { shape: { kind: 'circle', radiusDeg: 7 }, minElevationDeg: 20 },
    { shape: { kind: 'circle', radiusDeg: 70 }, minElevationDeg: 0 },
    {
      shape: { kind: 'rectangle', widthDeg: 20, heightDeg: 3 },
      minElevationDeg: 0,
      includeUnlit: true,
    },
  ])('the finder gives what tracing every satellite gives: %j', (rules) => {
    const draw = randomStream(2);
    const fleet = mixedFleet(rules.shape.radiusDeg > 10 ? 100 : 1500, draw);
    const members = fleet.membersAt(EPOCH_S);
    const finder = new StreakFinder(fleet, members, frame, rules);
    let total = 0;
    for (let visit = 0; visit < 40; visit++) {
      const startUnixS = EPOCH_S + 400 * visit;
      const direction = { azimuthDeg: 360 * draw(), elevationDeg: 90 * draw() };
      const exposure = {
        ...sourceAt(frame, direction, startUnixS),
        startUnixS,
        durationS: visit % 4 === 0 ? 300 : 30,
        positionAngleDeg: 360 * draw(),
      };
      const steps = new ExposureSteps(exposure, frame);
      const all = members.flatMap(
        (member) => traceStreak(fleet.orbit(member), member, steps, rules) ?? [],
      );
      expect(finder.streaksIn(exposure)).toEqual(all);
      total += all.length;
    }
    expect(total).toBeGreaterThan(30);
  });
});

describe('one track', () => {
  const shell = { altitudeKm: 550, inclinationDeg: 53, planes: 30, satellitesPerPlane: 30 };
  const fleet = fleetOfSets(Array.from({ length: 900 }, (_, i) => shellMember(shell, EPOCH_S, i)));
  const offsetKm = (member, unixS) =>
    subtract(fleet.orbit(member).temeAt(unixS).positionKm, momentAt(frame, unixS).siteKm);
  const member = fleet.membersAt(EPOCH_S).find((index) => norm(offsetKm(index, EPOCH_S)) < 900);
  const placeAt = (unixS) => equatorialOf(transform(temeToIcrs(unixS), offsetKm(member, unixS)));
  const centre = placeAt(EPOCH_S);
  const trace = (shape, positionAngleDeg = 0) => {
    const exposure = { ...centre, startUnixS: EPOCH_S - 10.4, durationS: 30, positionAngleDeg };
    const rules = { shape, minElevationDeg: 0, includeUnlit: true };
    return traceStreak(fleet.orbit(member), member, new ExposureSteps(exposure, frame), rules);
  };

  test('a track through the centre of a circle is its diameter, however small', () => {
    for (const radiusDeg of [0.02, 1.75]) {
      const streak = trace({ kind: 'circle', radiusDeg });
      expect(streak.lengthDeg).toBeCloseTo(2 * radiusDeg, 3);
      expect(streak.pieces).toHaveLength(1);
      expect([streak.entryS < 10.4, streak.exitS > 10.4]).toEqual([true, true]);
    }
  });

  test('the height of a rectangle lies along its position angle', () => {
    const later = placeAt(EPOCH_S + 0.01);
    const eastDeg = (later.raDeg - centre.raDeg) * Math.cos((centre.decDeg * Math.PI) / 180);
    const headingDeg = (Math.atan2(eastDeg, later.decDeg - centre.decDeg) * 180) / Math.PI;
    const shape = { kind: 'rectangle', widthDeg: 0.5, heightDeg: 2 };
    expect(trace(shape, headingDeg).lengthDeg).toBeCloseTo(2, 3);
    expect(trace(shape, headingDeg + 90).lengthDeg).toBeCloseTo(0.5, 3);
  });

  test('the distance to a streak is taken to its line, or past its end to the end', () => {
    const streak = trace({ kind: 'circle', radiusDeg: 1 });
    expect(distanceToStreakDeg(streak, placeAt(EPOCH_S + 0.3))).toBeLessThan(0.001);
    const far = trace({ kind: 'circle', radiusDeg: 3 }).pieces[0].at(-1);
    expect(distanceToStreakDeg(streak, far)).toBeCloseTo(2, 3);
  });
});
