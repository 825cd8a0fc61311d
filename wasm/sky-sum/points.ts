// Sums groups of weighted points. The definition is in src/compute/float64/point-sum.ts.
// A group is one instant's satellites or one satellite's beams: too few to repay a tree.
import { reserve } from '../memory';
import { all, mulAdd, squaredChord, sumLanes } from '../simd';
import { gain } from './gain';
import { BLOCK_BYTES, FLUX, X, Y, Z } from './samples';

const PROBE_BYTES = 16;
const GROUP = 12;

/** Gives the address of one float32 for each probe. */
export function sumPoints(
  table: usize,
  blocks: usize,
  groupStarts: usize,
  probes: usize,
  probeCount: i32,
): usize {
  const sums = reserve(4 * probeCount);
  for (let index = 0; index < probeCount; index++) {
    const probe = probes + index * PROBE_BYTES;
    const x = v128.load32_splat(probe, 0);
    const y = v128.load32_splat(probe, 4);
    const z = v128.load32_splat(probe, 8);
    const group = groupStarts + 4 * <i32>load<f32>(probe, GROUP);
    const end = blocks + load<i32>(group, 4) * BLOCK_BYTES;
    let total = all(0);
    for (let block = blocks + load<i32>(group) * BLOCK_BYTES; block < end; block += BLOCK_BYTES) {
      const squared = squaredChord(
        v128.load(block, X),
        v128.load(block, Y),
        v128.load(block, Z),
        x,
        y,
        z,
      );
      total = mulAdd(v128.load(block, FLUX), gain(table, squared), total);
    }
    store<f32>(sums + 4 * index, max<f32>(0, sumLanes(total)));
  }
  return sums;
}
