// Antenna patterns in the form that the float32 kernels read. Tables are indexed by the float32
// bits of the squared chord, so their steps are even in the logarithm of the angle: a main lobe
// of 0.02° is resolved as well as the far side lobes, and no trigonometry is needed.
import { angleOfChordDeg, chordOf, RAD_PER_DEG } from '../physics/angles.ts';
import {
  gainOfSquaredChord,
  patternSteps,
  type SymmetricPattern,
} from '../physics/antennas/pattern.ts';

const MANTISSA_BITS = 23;
const EXPONENT_BIAS = 127;

/** The squared chord of 180° is 2². */
const TOP_EXPONENT = 2;

const MAX_JUMPS = 4;
const HEADER_WORDS = 12;

/** Entry `index` of a table that starts at 2^`firstExponent` and has 2^`bits` entries an octave. */
function squaredChordAt(index: number, firstExponent: number, bits: number): number {
  return 2 ** (firstExponent + (index >> bits)) * (1 + (index % 2 ** bits) / 2 ** bits);
}

interface SplitPattern {
  /** A size is the gain inside less the gain outside. */
  jumps: { angleDeg: number; size: number }[];
  /** The gain less the sizes of the jumps that a squared chord is inside. */
  smoothGainAt: (squaredChord: number) => number;
}

function takeOutJumps(pattern: SymmetricPattern): SplitPattern {
  const gainAt = gainOfSquaredChord(pattern);
  const jumps = patternSteps(pattern)
    .slice(0, MAX_JUMPS)
    .map(({ angleDeg, innerGain, outerGain }) => ({ angleDeg, size: innerGain - outerGain }));
  const ends = jumps.map(({ angleDeg }) => chordOf(angleDeg) ** 2);
  return {
    jumps,
    smoothGainAt: (squaredChord) =>
      jumps.reduce(
        (gain, { size }, i) => gain - (squaredChord < ends[i] ? size : 0),
        gainAt(squaredChord),
      ),
  };
}

/**
 * The linear gain, to be interpolated between entries. Interpolation would smear a jump, so the
 * four largest are taken out of the entries, and a kernel adds each where the chord is inside it.
 *
 * | words | content                                             |
 * | ----- | --------------------------------------------------- |
 * | 0     | u32: the shift from float32 bits to an index        |
 * | 1     | u32: the float32 bits of the first squared chord    |
 * | 2     | 2^−shift                                            |
 * | 3     | the beamwidth as a chord                            |
 * | 4–7   | the squared chords of the jumps; 0 where unused     |
 * | 8–11  | the gain inside each jump less the gain outside     |
 * | 12…   | the entries                                         |
 */
function buildGainTable(pattern: SymmetricPattern, bitsPerOctave: number): Float32Array {
  const beamChord = chordOf(Math.min(180, pattern.beamwidthDeg));
  const firstExponent = Math.floor(Math.log2((beamChord / 1000) ** 2));
  const { jumps, smoothGainAt } = takeOutJumps(pattern);

  // Two spare entries take chords that rounding has put just past 180°.
  const entryCount = ((TOP_EXPONENT - firstExponent) << bitsPerOctave) + 2;
  const table = new Float32Array(HEADER_WORDS + entryCount);
  const shift = MANTISSA_BITS - bitsPerOctave;
  new Uint32Array(table.buffer).set([shift, (firstExponent + EXPONENT_BIAS) << MANTISSA_BITS]);
  table.set([2 ** -shift, beamChord], 2);
  jumps.forEach(({ angleDeg, size }, index) => {
    table[4 + index] = chordOf(angleDeg) ** 2;
    table[8 + index] = size;
  });
  for (let index = 0; index < entryCount; index++) {
    table[HEADER_WORDS + index] = smoothGainAt(squaredChordAt(index, firstExponent, bitsPerOctave));
  }
  return table;
}

// The shape of the cluster table. The kernels hold the same three numbers.
const CLUSTER_FIRST_EXPONENT = -26;
const CLUSTER_BITS_PER_OCTAVE = 6;
const CLUSTER_ROWS = 29;
const CLUSTER_COLUMNS = ((TOP_EXPONENT - CLUSTER_FIRST_EXPONENT) << CLUSTER_BITS_PER_OCTAVE) + 1;

// A cluster that lies across a jump gets a part of it. How its flux is really shared is unknown,
// but those errors have either sign and mostly cancel, so they count for less than their worst.
const FILLED_SHARE_OF_REACH = 0.5;
const JUMP_ERROR_SHARE = 0.1;

/** Where the gain is tried across a cluster, in units of its radius. */
const PROBES = [-1, -0.7, -0.35, 0, 0.35, 0.7, 1];

/** How far the mean gain over a cluster can be from the gain at its centroid. */
function centroidError(
  gainAtDeg: (angleDeg: number) => number,
  centreDeg: number,
  radiusDeg: number,
): number {
  const gains = PROBES.map((probe) => gainAtDeg(centreDeg + probe * radiusDeg));
  const isNearPole = Math.min(centreDeg, 180 - centreDeg) < 2 * radiusDeg;
  if (isNearPole) {
    if (centreDeg < radiusDeg) gains.push(gainAtDeg(0));
    return Math.max(...gains) - Math.min(...gains);
  }
  // A gain that is linear across the cluster cancels about the centroid; only the bend counts.
  const centreGain = gains[PROBES.indexOf(0)];
  const rise = (gains[PROBES.length - 1] - gains[0]) / 2;
  const radialBend = gains.reduce(
    (worst, gain, i) => Math.max(worst, Math.abs(gain - centreGain - rise * PROBES[i])),
    0,
  );
  const sidewaysBend = (rise * radiusDeg * RAD_PER_DEG) / (2 * Math.tan(centreDeg * RAD_PER_DEG));
  return radialBend + Math.abs(sidewaysBend);
}

/**
 * Pairs of words: the gain toward a cluster of samples, and how wrong that can be as its mean gain.
 * A row is an octave of the cluster's squared radius, and a column a range of its squared distance
 * from the pointing.
 */
function buildClusterTable(pattern: SymmetricPattern): Float32Array {
  const { jumps, smoothGainAt } = takeOutJumps(pattern);
  const gainAtDeg = (angleDeg: number): number =>
    smoothGainAt(chordOf(Math.min(180, angleDeg)) ** 2);
  const edgeDeg = (column: number): number =>
    angleOfChordDeg(
      Math.sqrt(squaredChordAt(column, CLUSTER_FIRST_EXPONENT, CLUSTER_BITS_PER_OCTAVE)),
    );

  const table = new Float32Array(2 * CLUSTER_ROWS * CLUSTER_COLUMNS);
  for (let column = 0; column < CLUSTER_COLUMNS; column++) {
    const [innerDeg, outerDeg] = [edgeDeg(column), edgeDeg(column + 1)];
    const centreDeg = (innerDeg + outerDeg) / 2;
    const centreGain = gainAtDeg(centreDeg);
    const roundingError = Math.abs(gainAtDeg(innerDeg) - gainAtDeg(outerDeg)) / 2;
    for (let row = 0; row < CLUSTER_ROWS; row++) {
      const radiusDeg = angleOfChordDeg(Math.sqrt(2 ** (CLUSTER_FIRST_EXPONENT + row + 1)));
      const reachDeg = radiusDeg + outerDeg - centreDeg;
      let gain = centreGain;
      let error = Math.max(centroidError(gainAtDeg, centreDeg, reachDeg), roundingError);
      for (const { angleDeg, size } of jumps) {
        const depth = (angleDeg - centreDeg) / reachDeg;
        gain += size * Math.min(1, Math.max(0, 0.5 + depth / (2 * FILLED_SHARE_OF_REACH)));
        error += Math.abs(size) * JUMP_ERROR_SHARE * Math.max(0, 1 - depth ** 2);
      }
      table[2 * (row * CLUSTER_COLUMNS + column)] = gain;
      table[2 * (row * CLUSTER_COLUMNS + column) + 1] = error;
    }
  }
  return table;
}

function oncePerPattern(
  build: (pattern: SymmetricPattern) => Float32Array,
): (pattern: SymmetricPattern) => Float32Array {
  const built = new WeakMap<SymmetricPattern, Float32Array>();
  return (pattern) => {
    const table = built.get(pattern) ?? build(pattern);
    built.set(pattern, table);
    return table;
  };
}

export const receiverTable = oncePerPattern((pattern) => buildGainTable(pattern, 8));

/** Finer, because a Taylor pattern has narrow lobes far from its axis. */
export const emitterTable = oncePerPattern((pattern) => buildGainTable(pattern, 10));

export const clusterTable = oncePerPattern(buildClusterTable);
