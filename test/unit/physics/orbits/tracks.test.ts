import fc from 'fast-check';
import { json2satrec, sgp4 } from 'satellite.js';
import { describe, expect, test } from 'vitest';
import { writeOmmJson } from '../../../../src/formats/elements/write-omm.ts';
import { fleetOfSets } from '../../../../src/physics/orbits/fleet.ts';
import { earthFixedState } from '../../../../src/physics/orbits/look.ts';
import { Orbit } from '../../../../src/physics/orbits/sgp4.ts';
import { spanPositionKm } from '../../../../src/physics/orbits/span.ts';
import { Tracker } from '../../../../src/physics/orbits/tracks.ts';
import { meanMotionRevPerDay } from '../../../../src/physics/orbits/elements.ts';
import { horizonElevationDeg } from '../../../../src/physics/sky/horizon.ts';
import { directionOf, localPositionKm, siteFrame } from '../../../../src/physics/sky/site.ts';
import { norm, subtract } from '../../../../src/physics/vector.ts';
import { elementSet, EPOCH_UNIX_S } from '../../support.ts';

const whole = (min, max) => fc.integer({ min, max });

const anySet = fc
  .record({
    perigeeKm: fc.oneof(whole(250, 1500), whole(1500, 36000)),
    eccentricity: fc.constantFrom(0, 0.001, 0.02, 0.3, 0.72),
    inclinationDeg: whole(0, 170),
    raanDeg: whole(0, 359),
    argPerigeeDeg: whole(0, 359),
    meanAnomalyDeg: whole(0, 359),
  })
  .map(({ perigeeKm, ...rest }) =>
    elementSet({
      ...rest,
      meanMotionRevPerDay: meanMotionRevPerDay((6378 + perigeeKm) / (1 - rest.eccentricity)),
    }),
  );

function track(set, window) {
  const tracker = new Tracker({ startUnixS: EPOCH_UNIX_S, minElevationDeg: 0, ...window });
  const spans = [];
  tracker.addSpans(new Orbit(set), 0, spans);
  const spanAt = (timeS) => spans.find(({ startS, endS }) => startS <= timeS && timeS < endS);
  return { tracker, spans, spanAt };
}

function truePositionKm(orbit, frame, unixS) {
  const state = earthFixedState(orbit, unixS);
  return state && localPositionKm(frame, state.positionKm);
}

describe('tracks', () => {
  test('cover every moment at which a satellite is up, to within two metres of SGP4', () => {
    let checked = 0;
    fc.assert(
      fc.property(anySet, whole(-90, 90), whole(-3, 60), (set, latitudeDeg, minElevationDeg) => {
        const frame = siteFrame({ latitudeDeg, longitudeDeg: 10, heightM: 2000 });
        const { spanAt } = track(set, { frame, durationS: 86400, minElevationDeg });
        const orbit = new Orbit(set);
        for (let timeS = 3; timeS < 86400; timeS += 67) {
          const positionKm = truePositionKm(orbit, frame, EPOCH_UNIX_S + timeS);
          if (!positionKm || directionOf(positionKm).elevationDeg < minElevationDeg) continue;
          const errorKm = norm(subtract(spanPositionKm(spanAt(timeS), timeS), positionKm));
          if (errorKm > 0.002) throw new Error(`${errorKm} km off at ${timeS} s`);
          checked++;
        }
      }),
    );
    expect(checked).toBeGreaterThan(10000);
  });

  test('skip most of a low orbit', () => {
    const frame = siteFrame({ latitudeDeg: 50, longitudeDeg: 7, heightM: 0 });
    const { spans } = track(elementSet(), { frame, durationS: 86400 });
    expect(spans.length).toBeGreaterThan(20);
    expect(spans.length).toBeLessThan(70);
  });

  test('end when a satellite decays, and count it', () => {
    const set = elementSet({ meanMotionRevPerDay: 16.3, bstarPerEarthRadius: 0.02 });
    const orbit = new Orbit(set);
    let decayS = 0;
    while (orbit.temeAt(EPOCH_UNIX_S + decayS)) decayS++;
    const frame = siteFrame({ latitudeDeg: 0, longitudeDeg: 0, heightM: 0 });
    const { spanAt, tracker } = track(set, {
      frame,
      durationS: decayS + 600,
      minElevationDeg: -90,
    });
    expect(spanAt(decayS - 3)).toBeDefined();
    expect(spanAt(decayS + 1)).toBeUndefined();
    expect(tracker.absentCount).toBe(1);
  });

  test('stop at the skyline', () => {
    const horizon = { azimuthsDeg: [10, 120, 200, 300], elevationsDeg: [2, 25, 4, 12] };
    const frame = siteFrame({ latitudeDeg: 50, longitudeDeg: 7, heightM: 0 });
    const { spanAt } = track(elementSet(), { frame, durationS: 86400, horizon });
    const orbit = new Orbit(elementSet());
    const seen = { clear: 0, hidden: 0 };
    for (let timeS = 0.5; timeS < 86400; timeS += 5) {
      const { azimuthDeg, elevationDeg } = directionOf(
        truePositionKm(orbit, frame, EPOCH_UNIX_S + timeS),
      );
      if (elevationDeg < 0) continue;
      const isClear = elevationDeg > horizonElevationDeg(horizon, azimuthDeg);
      expect(spanAt(timeS) !== undefined).toBe(isClear);
      seen[isClear ? 'clear' : 'hidden']++;
    }
    expect(Math.min(seen.clear, seen.hidden)).toBeGreaterThan(100);
    expect(horizonElevationDeg(horizon, 335)).toBeCloseTo(7, 9);
  });
});

test('an orbit gives exactly what the full record of satellite.js gives', () => {
  fc.assert(
    fc.property(anySet, whole(-3000, 3000), (set, minutes) => {
      const full = sgp4(json2satrec(JSON.parse(writeOmmJson([set]))[0]), minutes);
      expect(new Orbit(set).temeAfter(minutes)?.positionKm).toEqual(
        full ? Object.values(full.position) : undefined,
      );
    }),
  );
});

test('a fleet takes the set nearest in time of each satellite, then filters', () => {
  const day = (days) => EPOCH_UNIX_S + 86400 * days;
  const sets = [
    elementSet({ epochUnixS: day(0) }),
    elementSet({ epochUnixS: day(2) }),
    elementSet({ id: 2, name: 'Example DEB', epochUnixS: day(-9) }),
    elementSet({ id: 3, name: null, meanMotionRevPerDay: 1.0027 }),
  ];
  const members = (filter, days = 0) => fleetOfSets(sets, filter).membersAt(day(days));
  expect(members({})).toEqual([0, 2, 3]);
  expect(members({}, 1)).toEqual([1, 2, 3]);
  expect(members({ maxAgeDays: 5 })).toEqual([0, 3]);
  expect(members({ nameContains: 'example', nameExcludes: ['deb'] })).toEqual([0]);
  expect(members({ orbitClass: 'geo' })).toEqual([3]);
  expect(() => members({ nameRegex: '(' })).toThrow(/not a valid pattern/);
});
