import type { SymmetricPattern } from '../physics/antennas/pattern.ts';
import type { Vec3 } from '../physics/vector.ts';

/** A block holds four points, field by field, as the sky sum's samples do: x, y, z and weight. */
export const BLOCK_POINTS = 4;
export const POINT_BLOCK_WORDS = 16;
export const PROBE_WORDS = 4;

/** Sums of weight × gain, the gain being a pattern's at the angle between a point and a probe. */
export interface PointSumInput {
  pattern: SymmetricPattern;
  /** Unit vectors and their weights. A group of points starts on a new block. */
  blocks: Float64Array;
  /** Unit vectors, each followed by the number of the group that it sums. */
  probes: Float64Array;
  /** The first block of each group, and the end of the last. */
  groupStarts: Int32Array;
}

function withRoom(values: Float64Array, length: number): Float64Array {
  if (length <= values.length) return values;
  const grown = new Float64Array(2 * length);
  grown.set(values);
  return grown;
}

/** Collects the input: the points of a group, then its probes, then the next group. */
export class PointSumBuilder {
  probeCount = 0;
  private pointCount = 0;
  private blocks: Float64Array = new Float64Array();
  private probes: Float64Array = new Float64Array();
  private groupStarts = [0];

  addPoint(direction: Vec3, weight: number): void {
    const lane = this.pointCount % BLOCK_POINTS;
    const at = BLOCK_POINTS * (this.pointCount++ - lane) + lane;
    if (lane === 0) this.blocks = withRoom(this.blocks, at + POINT_BLOCK_WORDS);
    const { blocks } = this;
    blocks[at] = direction[0];
    blocks[at + BLOCK_POINTS] = direction[1];
    blocks[at + 2 * BLOCK_POINTS] = direction[2];
    blocks[at + 3 * BLOCK_POINTS] = weight;
  }

  /** Ends the group. Gives the place among the sums of its first probe; the others follow. */
  sumToward(directions: Vec3[]): number {
    while (this.pointCount % BLOCK_POINTS !== 0) this.addPoint([0, 0, 1], 0);
    const first = this.probeCount;
    this.probeCount += directions.length;
    const probes = (this.probes = withRoom(this.probes, PROBE_WORDS * this.probeCount));
    const group = this.groupStarts.length - 1;
    for (let index = 0; index < directions.length; index++) {
      const at = PROBE_WORDS * (first + index);
      const direction = directions[index];
      probes[at] = direction[0];
      probes[at + 1] = direction[1];
      probes[at + 2] = direction[2];
      probes[at + 3] = group;
    }
    this.groupStarts.push(this.pointCount / BLOCK_POINTS);
    return first;
  }

  /** Starts afresh. What it gives holds until the next point is added. */
  take(pattern: SymmetricPattern): PointSumInput {
    const input = {
      pattern,
      blocks: this.blocks.subarray(0, BLOCK_POINTS * this.pointCount),
      probes: this.probes.subarray(0, PROBE_WORDS * this.probeCount),
      groupStarts: Int32Array.from(this.groupStarts),
    };
    [this.pointCount, this.probeCount, this.groupStarts] = [0, 0, [0]];
    return input;
  }
}
