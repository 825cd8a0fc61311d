import { expect, test } from 'vitest';
import { equatorialUnitVector } from '../../../../src/physics/sky/celestial.ts';
import { pixelCount, ringPixelCentre } from '../../../../src/physics/sky/healpix.ts';
import { smoothMap } from '../../../../src/physics/streaks/avoidance.ts';
import { angleBetweenDeg } from '../../../../src/physics/vector.ts';

test.each([20, 120])(
  'smoothing by %i° is the direct sum, at the poles and the seam too',
  (fwhmDeg) => {
    const [nside, sigmaDeg] = [8, fwhmDeg / Math.sqrt(8 * Math.LN2)];
    const map = Float64Array.from({ length: pixelCount(nside) }, (_, pixel) =>
      pixel % 5 ? 0 : pixel + 1,
    );
    const centres = Array.from(map, (_, pixel) =>
      equatorialUnitVector(ringPixelCentre(nside, pixel)),
    );
    const peak = 41_252.961 / map.length / (2 * Math.PI * sigmaDeg ** 2);
    smoothMap(nside, map, fwhmDeg).forEach((value, pixel) => {
      const direct = map.reduce((total, count, other) => {
        const sigmas = count && angleBetweenDeg(centres[pixel], centres[other]) / sigmaDeg;
        return total + count * peak * Math.exp(-0.5 * sigmas ** 2);
      }, 0);
      expect(value).toBeCloseTo(direct, 1);
    });
  },
);
