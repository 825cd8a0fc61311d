import { ShellView } from '../../physics/optical/shell.ts';
import { tallyAlong } from '../../physics/optical/tally.ts';
import type { Vec3 } from '../../physics/vector.ts';
import { type ShellSumInput, sunsOf } from '../shell-sum-input.ts';

function vectorAt(values: Float64Array, start: number): Vec3 {
  return [values[start], values[start + 1], values[start + 2]];
}

export function shellSumFloat64(input: ShellSumInput): Float64Array {
  const { shells, latitudeDeg, detector, measure, sights } = input;
  const { suns, stride } = sunsOf(input);
  const views = shells.map((shell) => new ShellView(shell, latitudeDeg));
  const count = sights.length / 3;
  return Float64Array.from({ length: input.withMirrors ? 2 * count : count }, (_, place) => {
    const index = place % count;
    const [x, y, z] = vectorAt(sights, 3 * index);
    const sight: Vec3 = [x, place < count ? y : -y, z];
    return tallyAlong(views, detector, sight, vectorAt(suns, stride * index)).read(measure);
  });
}
