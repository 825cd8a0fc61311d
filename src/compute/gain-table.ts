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

const MAX_STEPS = 4;
const HEADER_WORDS = 12;

/** Entry `index` of a table that starts at 2^`firstExponent` and has 2^`bits` entries an octave. */
function squaredChordAt(index: number, firstExponent: number, bits: number): number {
  return 2 ** (firstExponent + (index >> bits)) * (1 + (index % 2 ** bits) / 2 ** bits);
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
  const steps = patternSteps(pattern)
    .slice(0, MAX_STEPS)
    .map((step) => ({ at: chordOf(step.angleDeg) ** 2, jump: step.innerGain - step.outerGain }));

  // Two spare entries take chords that rounding has put just past 180°.
  const entryCount = ((TOP_EXPONENT - firstExponent) << bitsPerOctave) + 2;
  const table = new Float32Array(HEADER_WORDS + entryCount);
  const shift = MANTISSA_BITS - bitsPerOctave;
  new Uint32Array(table.buffer).set([shift, (firstExponent + EXPONENT_BIAS) << MANTISSA_BITS]);
  table.set([2 ** -shift, beamChord], 2);
  steps.forEach(({ at, jump }, index) => {
    table[4 + index] = at;
    table[8 + index] = jump;
  });

  const gainAt = gainOfSquaredChord(pattern);
  for (let index = 0; index < entryCount; index++) {
    const squaredChord = squaredChordAt(index, firstExponent, bitsPerOctave);
    const jumps = steps.reduce((total, { at, jump }) => total + (squaredChord < at ? jump : 0), 0);
    table[HEADER_WORDS + index] = gainAt(squaredChord) - jumps;
  }
  return table;
}

// The shape of the error table. The kernels hold the same three numbers.
const ERROR_FIRST_EXPONENT = -26;
const ERROR_BITS_PER_OCTAVE = 6;
const ERROR_ROWS = 29;
const ERROR_COLUMNS = ((TOP_EXPONENT - ERROR_FIRST_EXPONENT) << ERROR_BITS_PER_OCTAVE) + 1;

/** Where the gain is tried across a cluster, in units of its radius. */
const PROBES = [-1, -0.7, -0.35, 0, 0.35, 0.7, 1];

/** How wrong the gain at a cluster's centroid can be as the mean gain over the cluster. */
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
 * The error, per unit of flux, of taking a cluster of samples as one point. A row is an octave of
 * the cluster's squared radius, and a column a range of its squared distance from the pointing.
 */
function buildErrorTable(pattern: SymmetricPattern): Float32Array {
  const gainAt = gainOfSquaredChord(pattern);
  const gainAtDeg = (angleDeg: number): number => gainAt(chordOf(Math.min(180, angleDeg)) ** 2);
  const edgesDeg = Array.from({ length: ERROR_COLUMNS + 1 }, (_, column) =>
    angleOfChordDeg(Math.sqrt(squaredChordAt(column, ERROR_FIRST_EXPONENT, ERROR_BITS_PER_OCTAVE))),
  );
  const table = new Float32Array(ERROR_ROWS * ERROR_COLUMNS);
  for (let row = 0; row < ERROR_ROWS; row++) {
    const radiusDeg = angleOfChordDeg(Math.sqrt(2 ** (ERROR_FIRST_EXPONENT + row + 1)));
    for (let column = 0; column < ERROR_COLUMNS; column++) {
      const halfWidthDeg = (edgesDeg[column + 1] - edgesDeg[column]) / 2;
      table[row * ERROR_COLUMNS + column] = centroidError(
        gainAtDeg,
        edgesDeg[column] + halfWidthDeg,
        radiusDeg + halfWidthDeg,
      );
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

export const errorTable = oncePerPattern(buildErrorTable);
