import { cosDeg, sinDeg } from '../angles.ts';
import type { Random } from '../random.ts';
import type { Vec3 } from '../vector.ts';

export type Layout = 'spiral' | 'random' | 'arms' | 'ring';

type Placer = (index: number, count: number, random: Random) => [radius: number, angleDeg: number];

const GOLDEN_ANGLE_DEG = 180 * (3 - Math.sqrt(5));

/** The power law by which the stations of the Very Large Array are spaced along its arms. */
const ARM_EXPONENT = 1.716;

/** Each gives an antenna's distance from the middle, up to 1, and its azimuth. */
const PLACERS: Record<Layout, Placer> = {
  spiral: (index, count) => [((index + 1) / count) ** 1.25, index * GOLDEN_ANGLE_DEG],
  random: (_index, _count, random) => [Math.sqrt(random()), 360 * random()],
  arms: (index, count) => [
    ((Math.floor(index / 3) + 1) / Math.ceil(count / 3)) ** ARM_EXPONENT,
    120 * (index % 3) - 5,
  ],
  ring: (index, count) => [1, (360 * index) / count],
};

/** East, north and up of antennas on level ground, within a circle. */
export function generateLayout(
  layout: Layout,
  count: number,
  diameterM: number,
  random: Random,
): Vec3[] {
  return Array.from({ length: count }, (_, index) => {
    const [radius, azimuthDeg] = PLACERS[layout](index, count, random);
    const radiusM = (radius * diameterM) / 2;
    return [radiusM * sinDeg(azimuthDeg), radiusM * cosDeg(azimuthDeg), 0];
  });
}
