import { gainOfSquaredChord } from '../../physics/antennas/pattern.ts';
import {
  BLOCK_POINTS,
  POINT_BLOCK_WORDS,
  type PointSumInput,
  PROBE_WORDS,
} from '../point-sum-input.ts';

export function pointSumFloat64(input: PointSumInput): Float64Array {
  const { blocks, probes, groupStarts } = input;
  const gainAt = gainOfSquaredChord(input.pattern);
  return Float64Array.from({ length: probes.length / PROBE_WORDS }, (_, probe) => {
    const [x, y, z, group] = probes.subarray(PROBE_WORDS * probe, PROBE_WORDS * (probe + 1));
    let total = 0;
    for (let block = groupStarts[group]; block < groupStarts[group + 1]; block++) {
      for (let lane = 0; lane < BLOCK_POINTS; lane++) {
        const at = block * POINT_BLOCK_WORDS + lane;
        const squaredChord =
          (blocks[at] - x) ** 2 +
          (blocks[at + BLOCK_POINTS] - y) ** 2 +
          (blocks[at + 2 * BLOCK_POINTS] - z) ** 2;
        total += blocks[at + 3 * BLOCK_POINTS] * gainAt(squaredChord);
      }
    }
    return total;
  });
}
