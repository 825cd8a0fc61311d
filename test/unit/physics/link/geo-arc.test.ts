import { expect, test } from 'vitest';
import { GeoArc } from '../../../../src/physics/link/geo-arc.ts';
import { randomStream } from '../../../../src/physics/random.ts';
import { localUnitVector } from '../../../../src/physics/sky/site.ts';

const arcAt = (latitudeDeg) => new GeoArc({ latitudeDeg, longitudeDeg: 20, heightM: 0 });

test('south of the equator the arc lies in the north', () => {
  const angleDeg = (azimuthDeg) =>
    arcAt(-30).angleDeg(localUnitVector({ azimuthDeg, elevationDeg: 55 }));
  expect(angleDeg(0)).toBeLessThan(0.1);
  expect(angleDeg(180)).toBeGreaterThan(69);
});

test.each([0, 35, -60, 80, 81.2, 85])('at %d° the quick test agrees with the angle', (latitude) => {
  const arc = arcAt(latitude);
  const random = randomStream(1);
  for (const limitDeg of [0.3, 6, 20, 95]) {
    const isClear = arc.clearanceTest(limitDeg);
    const wrong = Array.from({ length: 1500 }, () =>
      localUnitVector({ azimuthDeg: 360 * random(), elevationDeg: 90 * random() ** 2 }),
    ).filter((direction) => isClear(direction) !== (arc.angleDeg(direction) ?? 180) >= limitDeg);
    expect(wrong).toEqual([]);
  }
});
