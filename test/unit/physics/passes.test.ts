import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fleetOfShells } from '../../../src/physics/orbits/fleet.ts';
import { earthFixedState } from '../../../src/physics/orbits/look.ts';
import { legOf, snapshotOf } from '../../../src/physics/orbits/swarm.ts';
import { findIntervals, totalS, unionOf, without } from '../../../src/physics/passes/intervals.ts';
import { quietestSlots } from '../../../src/physics/passes/quietest.ts';
import { illumination } from '../../../src/physics/sky/shadow.ts';
import { siteFrame } from '../../../src/physics/sky/site.ts';
import { sunEarthFixedKm } from '../../../src/physics/sky/sun.ts';
import { norm, subtract } from '../../../src/physics/vector.ts';
import { EPOCH_UNIX_S } from '../support.ts';

test.each([1, -1])(
  'an event or a gap far shorter than a step is found wherever it lies (%i)',
  (sign) => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 9999 }), (hundredths) => {
        const middleS = hundredths / 100;
        const curve = (timeS) => sign * (0.005 - Math.abs(timeS - middleS));
        const found = findIntervals({
          startS: 0,
          endS: 100,
          floorDeg: 0.5,
          curve,
          leastTimeS: (angleDeg) => angleDeg,
        });
        const [{ startS, endS }] = sign > 0 ? found : without([{ startS: 0, endS: 100 }], found);
        expect(found).toHaveLength(sign > 0 ? 1 : 2);
        expect([startS, endS]).toEqual([
          expect.closeTo(middleS - 0.005, 3),
          expect.closeTo(middleS + 0.005, 3),
        ]);
      }),
    );
  },
);

test('the quietest slot is as quiet as the best that trying every start finds', () => {
  const interval = fc
    .tuple(fc.nat(190), fc.integer({ min: 1, max: 10 }))
    .map(([startS, lengthS]) => ({ startS, endS: startS + lengthS }));
  const allowed = [
    { startS: 5, endS: 80 },
    { startS: 110, endS: 200 },
  ];
  fc.assert(
    fc.property(
      fc.array(interval, { maxLength: 30 }),
      fc.integer({ min: 1, max: 70 }),
      (crossings, slotS) => {
        const busy = unionOf(crossings);
        const busyIn = (startS) =>
          slotS - totalS(without([{ startS, endS: startS + slotS }], busy));
        const starts = allowed.flatMap(({ startS, endS }) =>
          Array.from({ length: endS - startS - slotS + 1 }, (_, step) => startS + step),
        );
        const slots = quietestSlots(busy, allowed, slotS, 3);
        expect(slots[0].busyS).toBe(Math.min(...starts.map(busyIn)));
        expect(slots.map(({ startS }) => busyIn(startS))).toEqual(slots.map(({ busyS }) => busyS));
        expect(totalS(unionOf(slots))).toBe(slots.length * slotS);
        expect(without(unionOf(slots), allowed)).toEqual([]);
      },
    ),
  );
});

test('the live sky places satellites within 20 m of SGP4, in the light or the shadow', () => {
  const shell = { planes: 10, satellitesPerPlane: 10, phasing: 3, inclinationDeg: 53 };
  const fleet = fleetOfShells(
    [
      { ...shell, altitudeKm: 350 },
      { ...shell, altitudeKm: 20000 },
    ],
    EPOCH_UNIX_S,
  );
  const leg = legOf([{ fleet, members: fleet.membersAt(0) }], EPOCH_UNIX_S);
  for (const unixS of [0, 37, 120].map((afterS) => EPOCH_UNIX_S + afterS)) {
    const sunKm = sunEarthFixedKm(unixS);
    const frame = siteFrame({ latitudeDeg: 50, longitudeDeg: 7, heightM: 0 });
    const snapshot = snapshotOf(leg, unixS, { frame, minElevationDeg: 0, sunKm });
    expect(snapshot.shadowed.indices.length).toBeGreaterThan(20);
    for (const [name, { indices, positionsKm }] of Object.entries(snapshot)) {
      indices.forEach((member, place) => {
        const { positionKm } = earthFixedState(fleet.orbit(member), unixS);
        expect(norm(subtract(positionsKm.subarray(3 * place), positionKm))).toBeLessThan(0.02);
        expect(illumination(positionKm, sunKm).sunlit).toBe(name === 'sunlit');
      });
    }
  }
});
